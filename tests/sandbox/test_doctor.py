"""`tracetree doctor`, without starting Lean."""

import contextlib
import json
import os
import re
import shutil
import sqlite3
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock


class Doctor(unittest.TestCase):
    def setUp(self):
        self.folder = self.enterContext(tempfile.TemporaryDirectory())

    def run_tracetree(self, status, *words, **environment):
        run = subprocess.run([os.path.abspath(os.environ["TRACETREE"]), *words], text=True,
                             capture_output=True, check=False, cwd=self.folder,
                             env=os.environ | {"TRACETREE_LEAN_DIR": self.folder} | environment)
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        return run.stdout

    def report(self, status, *words, **environment):
        report = json.loads(self.run_tracetree(status, "doctor", "--json", *words, **environment))
        self.assertEqual(report["ready"], status == 0)
        for check in report["checks"]:
            self.assertEqual(check["advice"] is None, check["status"] == "ok", check)
        return report | {check["name"]: check for check in report["checks"]}

    def test_limits_are_those_that_a_search_then_gets(self):
        report = self.report(0, "--judge", "none")
        Path(self.folder, "laws.txt").write_text("E7755\n")
        self.run_tracetree(0, "run", "laws.txt", "--db", "c.db", "--judge", "none")
        with contextlib.closing(sqlite3.connect(Path(self.folder, "c.db"))) as store:
            self.assertEqual(store.execute("SELECT DISTINCT limiter, walls FROM attempts").fetchall(),
                             [(report["limiter"], report["walls"])])

    def moved(self, program, library):
        """Copies the program, so that it needs the library under a name that only lib/ has."""
        name = library.replace("lib", "mod", 1)
        listing = subprocess.check_output(["ldd", program], text=True)
        Path(self.folder, "lib").mkdir(exist_ok=True)
        shutil.copy(re.search(rf"{library} => (\S+)", listing)[1], Path(self.folder, "lib", name))
        copy = Path(shutil.copy(program, self.folder))
        copy.write_bytes(copy.read_bytes().replace(library.encode(), name.encode()))
        return str(copy)

    def test_searches_and_solvers_get_the_libraries_of_a_module(self):
        program = self.moved(os.environ["TRACETREE"], "libsodium.so.23")
        self.enterContext(mock.patch.dict(os.environ, TRACETREE=program, LD_LIBRARY_PATH="lib:."))
        self.assertEqual(self.report(0, "--judge", "none")["search"]["status"], "ok")
        Path(self.folder, "laws.txt").write_text("E7755\n")
        solver = self.moved("/bin/bash", "libtinfo.so.6") + " -c 'echo SZS status Theorem'"
        summary = self.run_tracetree(0, "run", "laws.txt", "--db", "c.db", "--json", "--solver", f"tptp:{solver}")
        self.assertEqual(json.loads(summary)["counts"]["claimed"], 1)

    def test_search_that_cannot_run_is_missing(self):
        self.enterContext(mock.patch.dict(os.environ, TRACETREE=shutil.copy(os.environ["TRACETREE"], self.folder)))
        Path(self.folder, "worker").mkdir()
        shutil.copy("/bin/false", Path(self.folder, "worker/tracetree-search"))
        report = self.report(1, "--judge", "none")
        self.assertEqual([report[name]["status"] for name in ("sandbox", "search")], ["ok", "missing"])

    def test_missing_lean_comes_with_the_way_forward(self):
        judge = self.report(1)["judge"]
        self.assertEqual(judge["status"], "missing")
        self.assertIn("tracetree setup", judge["advice"])
        self.assertRegex(self.run_tracetree(1, "doctor"), r"judge +missing +Lean is not installed")

    def test_misconfigured_lean_is_named(self):
        self.assertIn("TRACETREE_LEAN: ", self.report(1, TRACETREE_LEAN="/usr")["judge"]["detail"])

    def test_unusable_scratch_folder_is_named(self):
        report = self.report(1, "--judge", "none", TMPDIR=self.folder + "/absent")
        self.assertEqual([report[name]["status"] for name in ("scratch", "sandbox")], ["missing"] * 2)
        self.assertIn("TMPDIR", report["scratch"]["advice"])
        self.assertIsNone(report["limiter"])

    def test_unknown_judge_is_bad_usage(self):
        self.assertEqual(self.run_tracetree(2, "doctor", "--judge", "leen"), "")


if __name__ == "__main__":
    unittest.main()
