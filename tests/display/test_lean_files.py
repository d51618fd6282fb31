"""Standalone files and ALPS's form, checked by Lean.

The judge checks each file inside a namespace, without its first lines, which declare `Magma` as the
judge does. The native Lean, if `setup` has installed it, checks the files as they are, too."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from harness import NEARLY_FITS, TAUTOLOGY, Case, sha256

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
LEANS = Path(os.environ.get("TRACETREE_LEAN_DIR") or CACHE / "tracetree/lean")
MAGMA = 'class Magma (α : Type _) where\n  op : α → α → α\n\ninfix:65 " ◇ " => Magma.op\n'
SECTION = "@[expose] public noncomputable section\n"
ALPS = """namespace Problem
def Law {{M : Type}} (op : M → M → M) : Prop := {}
def AustinGoal : Prop := ∃ (M : Type) (op : M → M → M), (∃ a b : M, a ≠ b) ∧ Law op
def TrivialGoal : Prop := ∀ (M : Type) (op : M → M → M), Law op → ∀ a b : M, a = b
end Problem
"""


class LeanFiles(Case):
    def written(self, *words):
        self.tracetree(*words, "-o", "out.lean")
        return (self.folder / "out.lean").read_text()

    def alps(self, law, statement, goal):
        body = self.written("solve", law, "--form", "alps")
        self.assertNotRegex(body, r"\bLaw\b|\bimport\b")
        return f"{SECTION}{ALPS.format(statement)}{body}\nexample : Problem.{goal} := solution\n"

    def pretend_acceptance(self):
        """Spares a Lean: the files that come of this have all the certificates in them."""
        coordinator = self.coordinator()
        slot = self.slot(coordinator, judges=True)
        while job := slot.take():
            finite = "finite\n" if job.get("finite") else ""
            slot.receipt(job, problem_sha256=sha256(f"{job['law']}\n{job['target']}\n{finite}"))
        self.finish(coordinator)

    def statuses_of(self, texts):
        cases = []
        for text in texts:
            self.assertEqual((text.count(MAGMA), text.count(SECTION)), (1, 1))
            self.assertNotRegex(text, r"(?m)^#", "a Lean that reads it as a module refuses these")
            cases.append((f"import JudgeProblem\nnamespace File\n{text.replace(MAGMA, '')}\nend\nend File\n"
                          "theorem submission : Goal := fun _ _ h => h\n", TAUTOLOGY))
        return [(r["status"], r["message"]) for r in self.judge_all(cases)]

    def check_plainly(self, lean, text):
        path = self.folder / "plain.lean"
        path.write_text(text)
        result = subprocess.run([lean, path], capture_output=True, text=True, check=False)
        self.assertEqual(result.returncode, 0, result.stdout)
        self.assertNotRegex(result.stdout, "error|sorry")
        if "namespace Problem" not in text:  # ALPS's form leaves the linters on
            self.assertEqual(result.stdout, "")

    def test_lean_accepts_each_form_and_no_file_whose_statement_is_changed(self):
        self.problems("E7755", {"law": "E7755", "target": "E43"})
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--both-sides", "--judge", "none")
        unjudged = self.tracetree("show", "#1", "--db", "c.db", "--lean", "--standalone").stdout
        self.assertNotIn("Austin", unjudged)
        self.pretend_acceptance()
        austin, pair, finite = (
            self.tracetree("show", *words, "--db", "c.db", "--lean", "--standalone").stdout
            for words in (["#1"], ["#2"], ["#1", "--finite"])
        )
        self.assertIn("theorem austin_law : IsAustinLaw", austin)
        self.assertLess(austin.index("SatisfiesLaw G ∧ ¬ IsFinite G"), austin.index("namespace submission"))
        self.assertIn("theorem holds_only_if_finite", pair)
        self.assertTrue(finite.startswith("/- Every finite magma that satisfies"))
        tight = self.written("solve", NEARLY_FITS, "--standalone")
        self.assertIn("abbrev Tr:=True", tight)
        good = [
            tight,
            austin,
            pair,
            finite,
            self.written("solve", "E3", "--assume", "E43", "--finite", "--standalone"),
            self.alps("x = y * z", "∀ a b c : M, op a b = c", "TrivialGoal"),
            self.alps("E7755", "∀ a b c : M, a = op b (op b (op (op c (op a a)) b))", "AustinGoal"),
        ]
        changed = finite.replace("(∀ x : G, x ∈ elements)", "True")
        self.assertNotEqual(changed, finite)
        *accepted, rejected = self.statuses_of([*good, changed])
        self.assertEqual([status for status, _ in accepted], ["accepted"] * len(good), accepted)
        self.assertEqual(rejected[0], "rejected")
        for lean in LEANS.glob("native-*/bin/lean"):
            for text in good:
                self.check_plainly(lean, text)


if __name__ == "__main__":
    unittest.main()
