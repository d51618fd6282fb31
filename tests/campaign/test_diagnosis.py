"""What a campaign tells beside its verdicts: stages, faults, tuning, and a file's own answers."""

import json
import shutil
import unittest

from harness import SEARCH_ONLY, TRACETREE, TRIVIAL, Case
from validation import valid


class Stages(Case):
    def test_sql_groups_the_failures_of_real_searches(self):
        self.problems("E7755", TRIVIAL, "x = y * y")
        self.search()
        self.assertEqual(self.column("SELECT DISTINCT position FROM undecided_stages"), [2, 3])
        self.assertEqual(self.sql("SELECT DISTINCT method, work >= 0 FROM undecided_stages"), [("trace", 1)])
        self.assertEqual(self.column("SELECT sum(problems) FROM by_cause WHERE stage LIKE 'trace%'"), [2])

    def test_the_stored_form_is_short_and_cut_between_characters(self):
        self.problems("E10")
        slot = self.slot(self.coordinator())
        stage = {"name": "s", "work": 3, "outcome": "diverging rules", "limit": "rules"}
        job = slot.take()
        self.assertEqual(slot.attempt(job, "no_candidate", stages=[{"name": "s"}]), "refused")
        slot.attempt(job, "no_candidate", stage="s", stages=[stage | {"rules": ["r"], "obstacle": "◇" * 999}])
        (stored,) = map(json.loads, self.column("SELECT stages FROM results"))
        self.assertEqual(stored, [stage | {"obstacle": "◇" * 66 + "…"}])
        self.assertEqual(self.sql("SELECT stage, limit_met, problems FROM by_cause"), [("s", "rules", 1)])

    def test_a_stage_or_a_constant_is_another_setting(self):
        self.problems("E7755")
        self.search()
        self.search("--stage", "trace")
        self.assertIn("tuning trace=5,trace-general=9",
                      self.search("--set", "trace=5", "--set", "trace-general=9").stdout)
        self.search("--stage", "trace")
        self.assertEqual(self.sql("SELECT stage, tuning FROM settings"),
                         [(None, None), ("trace", None), (None, "trace=5,trace-general=9")])
        for words in ["--stage", "magic"], ["--set", "magic=1"]:
            self.assertIn("magic", self.search(*words, status=2).stderr)

    def test_the_search_is_told_its_stage_and_the_official_size(self):
        # A script plays the search program, and gives as its cause what it was told.
        (self.folder / "worker").mkdir()
        script = self.folder / "worker/tracetree-search"
        script.write_text(
            r"""#!/bin/sh
            while read -r order; do
                told=
                case $order in *'"countermodel_fit": 20000'*) told=fit;; esac
                case $order in *'"stage": "trace"'*) told=$told+stage;; esac
                printf '{"status": "no_candidate", "search_seconds": 0, "cause": "%s"}\n{}\n' "$told"
            done"""
        )
        script.chmod(0o755)
        self.problems("E10")
        program = shutil.copy(TRACETREE, self.folder)
        for words in ["--policy", "official"], ["--stage", "trace"]:
            self.tracetree("run", "problems.jsonl", "--db", "c.db", *SEARCH_ONLY, *words, executable=program)
        self.assertEqual(self.column("SELECT cause FROM all_results ORDER BY setting"), ["fit", "+stage"])


class Faults(Case):
    def test_a_fault_is_loud_even_if_a_later_rung_decides_and_until_a_new_build_searches(self):
        self.problems("E10", "E11")
        coordinator = self.coordinator("--judge", "none", "--rungs", "1", "--time", "2")
        slot = self.slot(coordinator)
        slot.attempt(slot.take(), "timeout", fault="a refused proof")
        slot.attempt(slot.take(), "no_candidate", fault="another\033[2J")
        slot.found(slot.take())
        output, errors = self.finish(coordinator)
        self.assertIn("FAULT of the solver on problem 1: a refused proof", errors)
        self.assertRegex(output, r"(?s)FAULTS: 2\..*a refused proof.*another")
        self.assertNotIn("\033", output + errors)
        self.assertEqual(self.sql("SELECT position, status FROM faults"), [(1, "found"), (2, "no_candidate")])
        self.assertEqual(len(valid("manifest", self.json("export", "--db", "c.db", "-o", "out"))["faults"]), 2)

        self.sql("UPDATE attempts SET solver_build = 'older'")
        self.play(lambda job: "no_candidate", "--judge", "none")
        self.assertEqual(self.column("SELECT position FROM faults"), [1])


class Answers(Case):
    def test_a_contradicted_answer_is_a_conflict(self):
        rows = [("E4", "E3", False), ("E4", "E3", True), ("E3", "E4", True), ("E3", "E2", None)]
        self.problems(*({"equation1": a, "equation2": b, "answer": answer} for a, b, answer in rows))
        result = self.search("--method", "auto", status=1)
        self.assertIn("the input's answer is false", result.stderr)
        self.assertIn("CONFLICTS: 2", result.stdout)
        self.assertEqual(self.sql("SELECT position, proof_solver, model_solver FROM conflicts ORDER BY 1"),
                         [(1, "tracetree", "input"), (3, "input", "tracetree")])
        manifest = valid("manifest", self.json("export", "--db", "c.db", "-o", "out"))
        self.assertEqual(manifest["answers"], {"given": 3, "agreeing": 1, "contradicted": 2})

    def test_under_further_conditions_only_true_still_binds(self):
        self.problems({"equation1": "E10", "answer": False}, {"equation1": TRIVIAL, "answer": True})
        for n, words in enumerate([["--finite"], ["--assume", "E3"], ["--both-sides"]]):
            self.search(*words, "--db", f"{n}.db")
            answers = self.sql("SELECT answer FROM results ORDER BY position", f"{n}.db")
            self.assertEqual(answers[-2:], [(None,), ("true",)])

    def test_other_columns_can_be_queried_and_a_corrected_file_resumes(self):
        row = {"equation1": "E4", "equation2": "E3", "answer": False, "level": "it's \"hard\""}
        self.problems(row)
        self.search("--method", "auto", status=1)
        level = "SELECT json_extract(columns, '$.level') FROM results"
        self.assertEqual(self.column(level), [row["level"]])
        self.problems(row | {"answer": True, "level": 2})
        self.search("--method", "auto")
        self.assertEqual(self.column(level), [2])
        self.assertEqual(self.column("SELECT count(*) FROM attempts"), [1])


if __name__ == "__main__":
    unittest.main()
