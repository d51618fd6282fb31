"""Lean checks every theorem of the preludes in its printed form, however rarely a proof needs it."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from harness import TAUTOLOGY, Case

TREES = Path(__file__).resolve().parents[2] / "solver/trees"
RULES = "noncomputable instance rules:Rules:=⟨λ_ _ _ _=>C⟩\n"
CLOSURE = "instance closed:Closed:=⟨λR _ _=>O R⟩\n"
END = "end submission\ntheorem submission:Goal:=λ_ _=>id\n"


def whole_prelude(measure, carrier):
    """In a certificate's order, with all the optional theorems."""
    files = ["trees", measure, "bounds", f"{measure}_bounds", *carrier, "magma"]
    text = "".join((TREES / f"lean/prelude/{name}.lean").read_text() for name in files)
    declarations = re.split(r"(?m)^(?=\S)", text)
    fixed = [line for line in declarations if not line.startswith("? ")]
    optional = [line[2:] for line in declarations if line.startswith("? ")]
    return "".join([*fixed, RULES, CLOSURE if "normal" in carrier else "", *optional])


def printed(text, *words):
    return subprocess.check_output([os.environ["PRINT_PRELUDE"], *words], input=text, text=True)


PRELUDES = [whole_prelude(measure, carrier) for measure in ["size", "height"]
            for carrier in [["all_trees"], ["normal", "normal_atoms"]]]


class Preludes(Case):
    def test_each_inference_names_a_theorem_of_a_prelude(self):
        named = set(re.findall(r'\] = \{"([^"]+)"', (TREES / "inference/inference.c").read_text()))
        text = "".join([*PRELUDES, *(path.read_text() for path in TREES.glob("*/*.lean"))])
        self.assertGreater(len(named), 50)
        self.assertEqual(named - set(re.findall(r"theorem ([\w.]+)", text)), set())

    def assert_accepted(self, cases):
        receipts = self.judge_all(cases, "-j1")
        self.assertEqual([r["status"] for r in receipts], ["accepted"] * len(cases), [r["message"] for r in receipts])

    def test_lean_accepts_each_prelude_with_all_its_optional_theorems_and_tightened_too(self):
        texts = [f"/- -/\nimport JudgeProblem\n{printed(prelude)}{END}" for prelude in PRELUDES]
        texts += [printed(text, "tighten") for text in texts]
        self.assert_accepted([(text, TAUTOLOGY) for text in texts])

    def test_lean_accepts_a_tightened_proof_of_each_kind(self):
        cases = []
        for law, stage in [("E28626", "descent"), ("x = ((y * (y * (x * z))) * x) * y", "all-trees"), ("E6895", "normal-trees")]:
            text = self.json("solve", law, "--stage", stage)["certificate"]
            tight = text  # the solver has tightened one that lacks its comment
            if text.startswith("/-"):
                tight = printed(text, "tighten")
                self.assertLess(len(tight.encode()), len(text.encode()) - 1000)
            self.assertIn("abbrev Tr:=True", tight)
            cases.append((tight, {"equation1": law, "verdict": "false"}))
        self.assert_accepted(cases)


if __name__ == "__main__":
    unittest.main()
