"""The warm native Lean against the cold steps, with real Lean."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from validation import valid

HEADER = "import JudgeProblem\n"
PROOF = "⟨Bool, ⟨fun a _ => a⟩, fun _ _ => rfl, fun h => Bool.noConfusion (h true false)⟩"
SUBMISSION = f"theorem submission : Goal := {PROOF}\n"
LEMMA = "theorem lemma (a b : Nat) (h : a < b) : ¬ b ≤ a := by omega\n"
USING = f"theorem submission : Goal := (fun _ => ({PROOF} : Goal)) @lemma\n"
FOR_THE_KERNEL = "inductive Bad | mk : (Bad → False) → Bad\n"
# Its error comes from a task, after the command has returned.
UNFINISHED = "theorem open' : True := by skip\n"

WARM = [HEADER + LEMMA + USING, HEADER + LEMMA + USING, HEADER + LEMMA + SUBMISSION,
        HEADER + "theorem lemma (p : Prop) : p ∨ ¬ p := Classical.em p\n" + USING]
COLD = [HEADER + "import Init.Core\n" + SUBMISSION,
        HEADER + "#guard 1 < 2\n" + SUBMISSION]
REJECTED = [
    (HEADER + "def some' : Nat := Classical.choice ⟨0⟩\n" + SUBMISSION, "noncomputable"),
    (HEADER + FOR_THE_KERNEL + SUBMISSION, "(kernel)"),
    (HEADER + SUBMISSION + UNFINISHED, "unsolved goals"),
    (HEADER + "set_option warningAsError true\ndef first (a b : Nat) := a\n" + SUBMISSION, "linter"),
    (HEADER + SUBMISSION + "attribute [irreducible] Goal\n", "Goal"),
    (HEADER + "attribute [inline] Magma.op\n" + SUBMISSION, "imported"),
    (HEADER + 'def text := include_str "Main.lean"\n' + SUBMISSION, "Submission.lean:2:"),
    (HEADER + "example := Audit.say\n" + SUBMISSION, "Audit.say"),
    ("module\n" + HEADER + SUBMISSION, "module"),
    (HEADER + "import Absent\n" + SUBMISSION, "only JudgeProblem"),
]


def tracetree(*words, text=None):
    return subprocess.run([os.environ["TRACETREE"], *words], input=text, text=True, capture_output=True,
                          env=os.environ | {"TRACETREE_LEAN_BACKEND": "native"}, check=False)


class WarmAndCold(unittest.TestCase):
    def judge(self, texts, *words):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        rows = []
        for i, text in enumerate(texts):
            (folder / f"{i}.lean").write_text(text)
            rows.append(json.dumps({"equation1": "E4", "verdict": "false", "file": f"{folder}/{i}.lean"}))
        run = tracetree("judge", "--batch", "-", *words, text="\n".join(rows))
        if "native Lean is not installed" in run.stderr:
            self.skipTest("no native Lean is installed")
        receipts = [valid("receipt", json.loads(line)) for line in run.stdout.splitlines()]
        self.assertEqual(len(receipts), len(texts), run.stderr)
        return receipts

    def test_both_ways_find_the_same_axioms_and_names(self):
        keys = ("error_code", "axioms", "direct_declarations", "checks", "lean_version")
        warm, cold = self.judge(WARM), self.judge(WARM, "--cold")
        self.assertEqual([[r[key] for key in keys] for r in warm], [[r[key] for key in keys] for r in cold])
        self.assertEqual([(r["status"], r["isolated"], r["commands_reused"]) for r in warm],
                         [("accepted", True, 0), ("accepted", False, 1), ("accepted", False, 1),
                          ("accepted", False, 0)])
        self.assertEqual({(r["isolated"], r["commands_reused"]) for r in cold}, {(True, 0)})
        self.assertEqual([r["axioms"] for r in warm[2:]], [[], ["Classical.choice", "Quot.sound", "propext"]])

    def test_what_the_warm_lean_declines_is_decided_cold_and_it_stays_warm(self):
        texts = [WARM[0], *COLD, *(text for text, _ in REJECTED), WARM[0]]
        _, *declined, last = self.judge(texts)
        expected = [("accepted", "")] * len(COLD) + [("rejected", phrase) for _, phrase in REJECTED]
        for text, receipt, (status, phrase) in zip(texts[1:], declined, expected):
            with self.subTest(text):
                self.assertEqual((receipt["status"], receipt["isolated"]), (status, True))
                self.assertIn(phrase, receipt["message"])
        self.assertEqual((last["status"], last["commands_reused"]), ("accepted", 1))

    def test_limit_in_the_warm_lean_is_met_again_cold(self):
        endless = ("def spin : Nat → Nat → Bool\n  | 0, k => k + 1 != 0\n"
                   "  | n + 1, k => spin n (2 * k) && spin n (2 * k + 1)\n"
                   "example : spin 60 0 := by native_decide\n")
        (receipt,) = self.judge([HEADER + endless + SUBMISSION], "--judge-time", "1")
        self.assertEqual(receipt["error_code"], "LEAN_TIMEOUT")


if __name__ == "__main__":
    unittest.main()
