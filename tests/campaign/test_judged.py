"""The whole way of a problem, with real Lean. Each judging command pays for Lean's start."""

import json
import unittest

from harness import TRIVIAL, Case

LEAN = {"timeout": 900}

# Fails in three ways, and passes what it was told on in a comment of its last certificate.
LEARNER = """import json
budget = json.loads(input())["budget"]
def submit(code, verdict="true"):
    print(json.dumps({"call": "judge", "verdict": verdict, "code": code}), flush=True)
    reply = json.loads(input())
    assert reply["stderr"]
    return reply["status"]
head = "import JudgeProblem\\ntheorem submission : Goal := "
told = [
    submit("-" * (budget["max_false_cert_bytes"] + 1), "false"),
    submit("sorry".ljust(budget["max_code_length"])),
    submit(head + "fun _ _ law x => law x"),
]
submit(head + "fun _ _ law x => law x x -- " + " ".join(told))
"""


class Judged(Case):
    def test_a_campaign_is_judged_in_parts_and_its_export_verifies(self):
        laws = zip(["E7755", "E4952", "E4957", TRIVIAL], "abbb")
        self.problems(*({"equation1": law, "partition": name} for law, name in laws))
        self.search()
        self.refused("judge", "--db", "c.db", "--partition", "c", saying="no partition 'c'")

        sample = ["judge", "--db", "c.db", "--partition", "b", "--sample", "1", "-j1"]
        for _ in range(2):  # the second time finds its sample done
            self.assertEqual(self.json(*sample, **LEAN)["counts"]["accepted"], 1)
        self.assertEqual(self.statuses()[0], "found")

        attempts = self.sql("SELECT * FROM attempts")
        self.search("--judge", "lean", "--judge-jobs", "1", **LEAN)
        self.assertEqual(self.statuses(), ["accepted"] * 3 + ["no_candidate"])
        self.assertEqual(self.sql("SELECT * FROM attempts"), attempts)

        self.tracetree("export", "--db", "c.db", "-o", "out")
        self.assertEqual(self.json("verify", "out")["verdicts"], {"false": 3, "true": 0})
        self.assertTrue(json.loads((self.folder / "out/receipts/000001.json").read_text())["lean_version"])

    def test_both_sides_make_an_austin_law_wholly_in_lean(self):
        self.problems("E5093")
        summary = self.json("run", "problems.jsonl", "--db", "c.db", "--both-sides", "-j1", **LEAN)
        self.assertEqual(summary["findings"], {"austin_law": 1, "finite_trivial": 1})
        self.assertEqual(summary["proved_austin_laws"], 1)
        self.tracetree("export", "--db", "c.db", "-o", "out", "--standalone")
        self.tracetree("verify", "out")
        shown = self.tracetree("show", "E5093", "--db", "c.db", "--lean", "--standalone").stdout
        self.assertEqual((self.folder / "out/standalone/000001.lean").read_text(), shown)
        self.assertIn("austin", shown.lower())

    def test_a_sair_solver_hears_each_rejection_and_is_judged_apart(self):
        self.problems({"equation1": "x = x * y", "equation2": "x = x * x"})
        (self.folder / "solver.py").write_text(LEARNER)
        words = ["--db", "c.db", "--solver", "solver.py", "--policy", "official", "-j1"]
        self.tracetree("run", "problems.jsonl", *words, **LEAN)
        self.assertEqual(self.statuses(), ["accepted"])
        (lean,) = self.column("SELECT lean FROM certificates")
        self.assertTrue(lean.endswith("-- malformed incomplete_proof incorrect"), lean)
        (receipt,) = map(json.loads, self.column("SELECT body FROM receipts"))
        self.assertEqual((receipt["isolated"], receipt["policy"]), (True, "official"))
        self.assertEqual(self.column("SELECT submissions FROM attempts"), [4])

    def test_solve_with_a_judge_prints_the_receipt(self):
        answer = self.json("solve", "E7755", "--judge", "lean", **LEAN)
        self.assertEqual(answer["status"], "accepted")
        self.assertEqual(answer["receipt"]["certificate_sha256"], answer["certificate_sha256"])


if __name__ == "__main__":
    unittest.main()
