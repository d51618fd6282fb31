"""Lean checks every theorem of the preludes in its printed form, however rarely a proof needs it."""

import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from harness import Case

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


PRELUDES = [whole_prelude(measure, carrier) for measure in ["size", "height"]
            for carrier in [["all_trees"], ["normal", "normal_atoms"]]]


class Preludes(Case):
    def test_each_inference_names_a_theorem_of_a_prelude(self):
        named = set(re.findall(r'\] = \{"([^"]+)"', (TREES / "inference/inference.c").read_text()))
        text = "".join([*PRELUDES, *(path.read_text() for path in TREES.glob("*/*.lean"))])
        self.assertGreater(len(named), 50)
        self.assertEqual(named - set(re.findall(r"theorem ([\w.]+)", text)), set())

    def test_lean_accepts_each_prelude_with_all_its_optional_theorems(self):
        with (self.folder / "list.jsonl").open("w") as batch:
            for i, prelude in enumerate(PRELUDES):
                printed = subprocess.check_output([os.environ["PRINT_PRELUDE"]], input=prelude, text=True)
                (self.folder / f"{i}.lean").write_text(f"import JudgeProblem\n{printed}{END}")
                row = {"equation1": "E1", "equation2": "E1", "verdict": "true", "file": f"{i}.lean"}
                print(json.dumps(row), file=batch)
        output = self.start("judge", "--batch", "list.jsonl", "-j1").communicate(timeout=800)[0]
        receipts = list(map(json.loads, output.splitlines()))
        self.assertEqual([r["status"] for r in receipts], ["accepted"] * len(PRELUDES), [r["message"] for r in receipts])


if __name__ == "__main__":
    unittest.main()
