"""The back ends for a native Lean and for the official judge's checkout, against stand-ins: for
what a real Lean does not do on demand."""

import hashlib
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from validation import valid

STAND_INS = Path(__file__).resolve().parent / "stand_ins"
HEADER = "import JudgeProblem\n"


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.toolchain = self.folder / "elan/toolchains/leanprover--lean4---v4.99.0"
        for module in ["Init", "Init/Core", "Lean", "Lean/Init", "Initial"]:
            self.write(self.toolchain / f"lib/lean/{module}.olean")
        (self.toolchain / "bin").mkdir()
        self.lean = shutil.copy(STAND_INS / "lean", self.toolchain / "bin")
        self.environment = {"TRACETREE_LEAN": self.lean}
        self.enterContext(mock.patch.dict(os.environ, XDG_CACHE_HOME=str(self.folder / "home"),
                                          TRACETREE_LEAN_BACKEND=""))

    def write(self, path, text=""):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)

    def tracetree(self, status, *words, text=None):
        run = subprocess.run([os.environ["TRACETREE"], *words, "--json"], input=text, text=True,
                             capture_output=True, env=os.environ | self.environment, check=False)
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return json.loads(run.stdout) if status < 2 else run.stderr

    def judge(self, status, text, *words):
        result = self.tracetree(status, "judge", "/dev/stdin", "--law", "E4", "--verdict", "false",
                                *words, text=text)
        return valid("receipt", result) if status < 2 else result


class Native(Case):
    def test_lean_that_cannot_stay_warm_gives_a_whole_receipt(self):
        receipt = self.judge(0, HEADER + "import Init.Core\n", "--policy", "official")
        expected = {"backend": "native", "lean_version": "4.99.0-stand-in", "isolated": True,
                    "checks": ["size", "encoding", "banned_words", "lean", "goal", "axioms",
                               "declarations"],
                    "axioms": ["propext"], "direct_declarations": ["Goal", "submission.goal"]}
        self.assertEqual({key: receipt[key] for key in expected}, expected)

    def test_toolchain_may_be_named_by_its_folder_and_setup_installs_nothing(self):
        self.environment = {"TRACETREE_LEAN": str(self.toolchain), "PATH": "/nonexistent",
                            "TRACETREE_LEAN_DIR": str(self.folder / "cache")}
        self.assertEqual(self.tracetree(0, "setup")["backend"], "native")
        self.assertFalse((self.folder / "cache").exists())

    def test_unusable_toolchain_is_an_error_and_no_other_lean_steps_in(self):
        for path, phrase in [("/bin/sh", "elan which lean"), ("/nonexistent", "cannot find")]:
            self.environment["TRACETREE_LEAN"] = path
            self.assertIn(phrase, self.judge(3, HEADER))

    def test_import_that_only_looks_like_a_part_of_init_is_refused(self):
        for name in "Lean.Init", "Initial":
            receipt = self.judge(1, f"{HEADER}import {name}\n-- compile: exit 64\n")
            self.assertEqual(receipt["error_code"], "BAD_IMPORTS")

    def test_audit_is_compiled_once_and_needs_no_cache(self):
        self.judge(0, HEADER)
        (cached,) = self.folder.glob("home/tracetree/compiled/Audit-*.olean")
        cached.write_text("from the cache")
        self.judge(0, HEADER + "-- audit: grep -q cache Audit.olean\n")
        self.environment["XDG_CACHE_HOME"] = "/dev/null"
        self.judge(0, HEADER + "-- audit: grep -q audit Audit.olean\n")

    def test_long_message_is_cut_between_characters(self):
        act = "echo 'Submission.lean:2:0: error:'; yes ◇◇ | head -n 9999; exit 1"
        self.assertNotIn("?", self.judge(1, f"{HEADER}-- compile: {act}\n")["message"])

    def test_warnings_do_not_crowd_out_the_error(self):
        act = "yes 'Submission.lean:1:0: warning: w' | head -n 999; echo 'Submission.lean:2:0: error: e'; exit 1"
        self.assertEqual(self.judge(1, f"{HEADER}-- compile: {act}\n")["message"], "Submission.lean:2:0: error: e")

    def test_failure_of_lean_itself_gives_no_receipt(self):
        for act, phrase in [("compile: echo 'no space left'; exit 1", "no space left"),
                            ("compile: kill -SEGV $$", "signal 11"),
                            ("audit: exit", "no audit"), ("audit: echo '{}'; exit", "no audit")]:
            with self.subTest(act):
                self.assertIn(phrase, self.judge(3, f"{HEADER}-- {act}\n"))

    def test_certificate_cannot_change_the_problem_that_is_audited(self):
        self.judge(0, HEADER + "-- compile: echo easier >JudgeProblem.olean\n")


class Official(Case):
    def setUp(self):
        super().setUp()
        self.checkout = self.folder / "checkout"
        self.write(self.checkout / "judge/verify.py", (STAND_INS / "verify.py").read_text())
        self.write(self.checkout / "pipeline/proxy.py",
                   "import absent\nDEFAULT_PROOF_POLICY = {'allowed_axioms': ['its own']}\n")
        self.write(self.checkout / "lean-toolchain", "leanprover/lean4:v4.99.0\n")
        self.libraries = [self.checkout / ".lake/packages/a/.lake/build/lib/lean",
                          self.checkout / ".lake/build/lib/lean"]
        for library in self.libraries:
            library.mkdir(parents=True)
        self.environment = {"TRACETREE_OFFICIAL_JUDGE": str(self.checkout), "TRACETREE_LEAN": "",
                            "ELAN_HOME": str(self.folder / "elan")}

    def test_receipt_names_the_judges_source_and_its_pinned_lean(self):
        receipt = self.judge(0, "accept")
        digest = hashlib.sha256((STAND_INS / "verify.py").read_bytes()).hexdigest()
        self.assertEqual([receipt[key] for key in ("backend", "lean_version", "judge", "checks")],
                         ["official", "4.99.0-stand-in",
                          {"status": "accepted", "verify_sha256": digest},
                          ["size", "encoding", "banned_words", "official_judge", "axioms"]])

    def test_judge_gets_the_exact_certificate_and_the_limits(self):
        given = json.loads(self.judge(1, '"◇"\n', "--judge-time", "9")["message"])
        self.assertEqual(given["answer"], {"verdict": "false", "code": '"◇"\n'})
        self.assertEqual(given["problem"]["equation1"], "x = x ◇ y")
        self.assertEqual(given["problem"]["proof_policy"],
                         {"allowed_axioms": ["propext", "Quot.sound", "Classical.choice"]})
        self.assertEqual([given["config"][key] for key in ("lean_bin", "lean_timeout_seconds")],
                         [self.lean, 9])
        self.assertEqual(given["path"], ":".join(map(str, self.libraries)))

    def test_official_policy_is_the_checkouts_own(self):
        given = json.loads(self.judge(1, "text", "--policy", "official")["message"])
        self.assertEqual(given["problem"]["proof_policy"], {"allowed_axioms": ["its own"]})

    def test_failure_of_the_judge_gives_no_receipt(self):
        self.assertIn("the toolchain is broken", self.judge(3, "raise"))

    def test_what_a_checkout_lacks_is_named(self):
        for part, phrase in [("../elan", "set TRACETREE_LEAN"), (".lake", "is not built"),
                             ("judge", "has no judge/verify.py")]:
            shutil.rmtree(self.checkout / part)
            self.assertIn(phrase, self.judge(3, "accept"))


if __name__ == "__main__":
    unittest.main()
