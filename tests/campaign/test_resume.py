"""Campaigns that live on: extended, resumed without their file, and worked on in parts."""

import random
import shutil
import unittest

from harness import TRIVIAL, Case

ROWS = "SELECT problem_id, eq1_id, partition FROM results ORDER BY position"


class Extend(Case):
    def test_new_rows_are_added_under_every_setting_and_every_result_stays(self):
        self.problems("E7755", TRIVIAL)
        self.search("--memory", "999")
        self.search()
        attempts = self.sql("SELECT * FROM attempts")
        self.problems("E4952", "E7755", TRIVIAL)
        self.assertIn("rows added to the campaign: 1", self.search("--extend").stderr)
        self.assertEqual(self.sql("SELECT * FROM attempts")[:-1], attempts)
        self.assertEqual(self.sql("SELECT setting, status FROM all_results WHERE position = 3"),
                         [(1, "pending"), (2, "found")])
        # The file has all the rows, so it is the campaign's from now on.
        self.assertEqual(self.json("status", "--db", "c.db")["set_sha256"],
                         self.json("run", "problems.jsonl", "--db", "new.db", "--judge=none", "--method=trace")["set_sha256"])
        self.search()

    def test_a_file_of_only_the_new_rows_adds_them_once(self):
        self.problems("E7755")
        self.search()
        (self.folder / "more.txt").write_text("E4952\n")
        more = ["run", "more.txt", "--db", "c.db", "--method", "trace", "--judge", "none", "--extend"]
        first = self.json(*more)
        self.assertEqual((first["set"], first["problems"]), ("problems.jsonl + more.txt", 2))
        self.assertEqual(self.json(*more), first)
        self.tracetree("export", "--db", "c.db", "-o", "out")
        self.tracetree("verify", "out")

    def test_each_row_is_kept_as_often_as_any_file_had_it(self):
        chance, expected = random.Random(3), []
        for _ in range(5):
            rows = [(chance.choice([None, "a"]), chance.choice([4, 5]), chance.choice("pq")) for _ in range(8)]
            self.problems(*({"id": name, "eq1_id": law, "partition": part} for name, law, part in rows))
            self.search("--extend")
            for row in rows:
                if expected.count(row) < rows.count(row):
                    expected.append(row)
            self.assertCountEqual(self.sql(ROWS), expected)
        self.assertEqual(self.column("SELECT count(*) FROM problems"), [2])

    def test_a_refused_run_adds_nothing(self):
        self.problems("E7755")
        self.search()
        self.problems("E4952")
        self.assertIn("no partition 'z'", self.search("--extend", "--partition", "z", status=2).stderr)
        self.assertEqual(self.statuses(), ["found"])


class WithoutTheFile(Case):
    def test_run_resumes_with_the_latest_setting(self):
        self.problems("E7755", "E4952")
        self.search("--sample", "1", "--memory", "999", "--time", "7", "--policy", "official", "--set", "trace=20")
        (self.folder / "problems.jsonl").unlink()
        settings = self.sql("SELECT * FROM settings")
        self.tracetree("run", "--db", "c.db", "--judge", "none")
        self.assertEqual(self.statuses(), ["found"] * 2)
        self.assertEqual(self.sql("SELECT * FROM settings"), settings)
        setting = self.json("run", "--db", "c.db", "--judge", "none", "--method", "auto")["setting"]
        self.assertEqual((setting["id"], setting["memory_bytes"], setting["tuning"]), (2, 999 << 20, None))

    def test_a_coordinator_resumes_with_more_time(self):
        self.problems("E10")
        self.play(lambda job: "timeout", "--time", "1", "--method", "cnf")
        (job,), _ = self.play(lambda job: "timeout", "--time", "2", source=())
        self.assertEqual((job["lease"]["seconds"], job["search"]["method"]), (2, "cnf"))

    def test_a_command_that_a_store_names_is_not_run_unasked(self):
        self.problems("E10")
        words = ["--db", "c.db", "--judge", "none"]
        self.tracetree("run", "problems.jsonl", *words, "--solver", f"sair:{shutil.which('true')}")
        self.refused("run", *words, saying="give --solver again")

    def test_what_needs_a_set_says_so(self):
        self.refused("run", "--db", "c.db", saying="needs SET")
        self.assertEqual(list(self.folder.iterdir()), [])
        self.problems("E7755")
        self.search()
        for option in "--extend", "--finite", "--assume=E3":
            self.refused("run", "--db", "c.db", option, saying="needs SET")


class Parts(Case):
    def setUp(self):
        super().setUp()
        self.problems(*({"equation1": law, "partition": law} for law in ("E10", "E11")))

    def test_more_time_for_one_part_leaves_the_others_timed_out(self):
        self.play(lambda job: "timeout", "--time", "1")
        for seconds, part in ("2", "--partition=E10"), ("3", "--sample=1"):
            jobs, _ = self.play(lambda job: "timeout", "--time", seconds, part)
            self.assertEqual((len(jobs), self.statuses()), (1, ["timeout"] * 2))

    def test_a_new_build_and_a_retry_reopen_only_the_part_in_hand(self):
        self.play(lambda job: "crashed")
        self.play(lambda job: "memory_limit", "--partition", "E10", "--retry")
        self.assertEqual(self.statuses(), ["memory_limit", "crashed"])
        self.sql("UPDATE attempts SET solver_build = 'older'")
        self.play(lambda job: "no_candidate", "--partition", "E11")
        self.assertEqual(self.statuses(), ["memory_limit", "no_candidate"])
        self.play(lambda job: "output_limit")
        self.assertEqual(self.statuses(), ["output_limit", "no_candidate"])


if __name__ == "__main__":
    unittest.main()
