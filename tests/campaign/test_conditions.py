"""Assumed laws, finite magmas and both sides. A scripted slot's results test the bookkeeping."""

import json
import shutil
import unittest

from harness import Case, problem_sha256
from stand_in import StandIn
from validation import valid

COMMUTATIVE, IDEMPOTENT = "x * y = y * x", "x = x * x"
PROOF = {"verdict": "true"}
INFINITE, FINITE = {"infinite": True}, {"infinite": False}


def by_side(*sides):
    """For the n-th row, `sides[n]` is the result for all magmas and that for finite ones."""
    return lambda job: sides[(job["lease"]["problem"] - 1) % len(sides)][job.get("finite", False)]


class Conditions(Case):
    def test_a_rows_assumed_laws_come_before_those_of_the_options(self):
        self.problems({"equation1": "E10", "assume": ["a * b = b * a"]}, "E10")
        jobs, _ = self.play(lambda job: PROOF, "--assume", "E3", "--finite")
        self.assertEqual([job["assume"] for job in jobs], [[COMMUTATIVE, IDEMPOTENT], [IDEMPOTENT]])
        self.assertTrue(all(valid("message", job)["finite"] for job in jobs))
        self.assertEqual(self.sql("SELECT finding, duplicate_of FROM findings"), [("finite_trivial", None)] * 2)

    def test_a_receipt_for_other_conditions_does_not_count(self):
        self.problems("E10")
        slot = self.slot(self.coordinator("--assume", "E3", "--finite"), judges=True)
        slot.found(slot.take())
        job = slot.take()
        for other in {"finite": False}, {"assume": []}, {"assume": [COMMUTATIVE]}:
            self.assertEqual(slot.receipt(job, problem_sha256=problem_sha256(job | other)), "refused")
        self.assertEqual(slot.receipt(job), "ack")
        self.assertEqual(self.statuses(), ["accepted"])

    def test_an_export_verifies_only_with_its_conditions(self):
        self.problems("E10")
        self.play(lambda job: PROOF, "--assume", "E3", "--finite")
        valid("manifest", self.json("export", "--db", "c.db", "-o", "out"))
        self.tracetree("verify", "out")
        results = self.folder / "out/results.jsonl"
        row = json.loads(results.read_text())
        self.assertEqual((row["assume"], row["finite"]), ([IDEMPOTENT], True))
        for change in {"finite": False}, {"assume": None}:
            results.write_text(json.dumps(row | change) + "\n")
            self.assertIn("'problem_sha256' differs", self.tracetree("verify", "out", status=1).stdout)

    def test_a_store_tells_the_same_file_under_other_conditions(self):
        self.problems("E10")
        self.search("--finite")
        self.assertIn("for finite magmas", self.search("--finite").stdout)
        for words in [], ["--finite", "--assume", "E3"]:
            self.assertIn("--extend", self.search(*words, status=2).stderr)
        self.search("--extend")
        self.assertEqual(self.sql("SELECT finite, duplicate_of FROM results"), [(1, None), (0, None)])

    def test_the_real_search_gets_the_conditions(self):
        self.problems("x = x * y", {"equation1": "x = x * y", "assume": ["x = y * x"]})
        self.search("--method", "auto", "-j1")
        self.assertEqual(self.column("SELECT verdict FROM results"), ["false", "true"])
        self.assertIn("=", self.column("SELECT proof FROM results")[1])

    def test_a_judge_that_cannot_state_the_goal_says_so_and_is_sent_nothing(self):
        server = self.enterContext(StandIn())
        self.problems("E10")
        words = ["--db", "c.db", "--judge", server.url]
        self.refused("run", "problems.jsonl", *words, "--both-sides", saying="goal for finite magmas")
        self.assertFalse((self.folder / "c.db").exists())
        self.search("--assume", "E3")
        for command in "run", "judge":
            self.refused(command, *words, saying="goal with assumed laws")
        claim = ["--law", "E10", "--verdict", "true", "--finite", "--judge", server.url]
        self.refused("judge", "problems.jsonl", *claim, saying="goal for finite magmas")
        self.assertEqual(server.times_of("POST"), [])

    def test_a_solver_that_cannot_be_given_the_goal_says_so(self):
        self.problems("E10")
        words = ["--db", "c.db", "--judge", "none", "--solver", f"sair:{shutil.which('true')}"]
        self.refused("run", "problems.jsonl", *words, "--finite", saying="goal for finite magmas")
        self.refused("run", "problems.jsonl", *words, "--assume", "E3", saying="with assumed laws")
        self.search("--finite")
        self.tracetree("run", *words)
        self.assertIn("finite magmas", self.column("SELECT cause FROM undecided")[0])

    @unittest.skipUnless(shutil.which("eprover"), "eprover is not installed")
    def test_a_prover_is_given_the_assumed_laws(self):
        self.problems("x = x * y")
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--solver", "eprover", "--assume", "x = y * x")
        self.assertEqual(self.sql("SELECT status, verdict FROM results"), [("claimed", "true")])

    def test_a_bad_assumed_law_is_named(self):
        self.problems("E10")
        stderr = self.search("--assume", "E3", "--assume", "x = (", status=2).stderr
        self.assertIn("assumed law 2", stderr)


class BothSides(Case):
    def test_findings_tell_leans_finite_side_from_a_datasets(self):
        recorded, unknown = {"finite_models": "trivial"}, {"finite_models": "open"}
        rows = [
            ({}, INFINITE, PROOF, "austin_law", "proved"),
            (unknown, INFINITE, PROOF, "austin_law", "proved"),
            (recorded, INFINITE, "no_candidate", "austin_law", "recorded"),
            (unknown, INFINITE, "no_candidate", "finite_side_open", "open"),
            ({}, INFINITE, "no_candidate", "infinite_model", None),
            (recorded, INFINITE, FINITE, "infinite_model", "refuted"),
            ({"equation2": "E3"}, INFINITE, PROOF, "finite_only", "proved"),
            ({"assume": ["E3"]}, INFINITE, PROOF, "finite_only", "proved"),
            ({}, "no_candidate", PROOF, None, "proved"),
            ({}, PROOF, PROOF, "trivial", "proved"),
        ]
        self.problems(*({"equation1": f"E{10 + n}"} | row[0] for n, row in enumerate(rows)))
        _, printed = self.play(by_side(*(row[1:3] for row in rows)), "--both-sides")
        found = self.sql("SELECT finding, finite_side FROM all_findings WHERE NOT finite ORDER BY position")
        self.assertEqual(found, [row[3:] for row in rows])
        self.assertIn("proved trivial, both in Lean): 2.", printed)
        self.assertIn("recorded as trivial): 1.", printed)
        manifest = valid("manifest", self.json("export", "--db", "c.db", "-o", "out"))
        self.assertEqual(manifest["proved_austin_laws"], 2)
        self.assertEqual(manifest["magmas"]["finite"]["verdicts"], {"false": 1, "true": 6})
        self.tracetree("verify", "out")

    def test_a_finite_side_that_is_only_found_proves_nothing(self):
        self.problems("E10")
        self.play(lambda job: INFINITE)
        self.play(lambda job: PROOF, "--both-sides", "--judge", "none")
        self.assertEqual(self.statuses(), ["accepted", "found"])
        self.assertEqual(self.sql("SELECT finding, finite_side FROM findings"), [("infinite_model", None)])

    def test_sides_that_exclude_each_other_conflict(self):
        self.problems("E10", "E11", "E12")
        self.play(by_side((PROOF, FINITE), (FINITE, PROOF), (INFINITE, PROOF)), "--both-sides", status=1)
        self.assertEqual(self.column("SELECT eq1_id FROM conflicts ORDER BY 1"), [10, 11])

    def test_every_row_gets_one_finite_side_whenever_it_came(self):
        self.problems("E10", "E10")
        self.search()
        for _ in range(2):
            self.tracetree("run", "--db", "c.db", "--judge", "none", "--both-sides")
        self.problems("E10", "E10", "E11")
        self.search("--extend")
        self.assertEqual(
            self.sql("SELECT eq1_id, finite, side_of, duplicate_of FROM results ORDER BY position"),
            [(10, 0, None, None), (10, 0, None, 1), (10, 1, 1, None), (10, 1, 2, 3),
             (11, 0, None, None), (11, 1, 5, None)])
        self.search()

    def test_a_sample_has_the_same_laws_with_both_their_sides(self):
        self.problems(*(f"E{n}" for n in range(10, 40)))
        sample = ["--sample", "4", "--seed", "7"]
        first, _ = self.play(lambda job: "no_candidate", *sample)
        second, _ = self.play(lambda job: "no_candidate", *sample, "--both-sides")
        self.assertEqual(len(first), 4)
        self.assertEqual([(job["law"], True) for job in first], [(job["law"], job["finite"]) for job in second])

    def test_finite_alone_has_no_other_side(self):
        self.problems("E10")
        self.assertIn("give one", self.search("--both-sides", "--finite", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
