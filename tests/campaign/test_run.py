"""Whole campaigns on one machine, with the real solver and no judge."""

import json
import os
import pty
import random
import shutil
import signal
import subprocess
import time
import unittest

from harness import E7755, SEARCH_ONLY, SOLVED, TRACETREE, TRIVIAL, Case, sha256


class Run(Case):
    def test_results_have_the_documented_columns(self):
        self.problems({"id": "p1", "equation1": "E7755", "partition": "a"}, TRIVIAL)
        self.search("--time", "30")
        found, undecided = self.json("query", "--db", "c.db", "SELECT * FROM results ORDER BY position")
        expected = {"problem_id": "p1", "eq1_id": 7755, "law": E7755, "target": "x = y"}
        expected |= {"partition": "a", "status": "found", "verdict": "false", "method": "trace"}
        self.assertEqual(found | expected | {"judge_seconds": None, "infinite": 1}, found)
        (lean,) = self.column("SELECT lean FROM certificates")
        self.assertEqual(found["certificate_sha256"], sha256(lean))
        self.assertEqual(found["certificate_bytes"], len(lean.encode()))
        self.assertGreater(found["search_seconds"], 0)
        self.assertGreater(found["peak_rss_bytes"], 0)
        self.assertTrue(json.loads(found["rules"]) and found["carrier"] and found["witness"])
        self.assertIn(found["solver_build"], self.tracetree("--version").stdout)
        self.assertEqual((undecided["status"], undecided["verdict"]), ("no_candidate", None))
        self.assertTrue(undecided["cause"])

    def test_duplicates_are_solved_once_and_all_stay_visible(self):
        exchanged = "b * (b * ((c * (a * a)) * b)) = a"
        self.problems("E7755", exchanged, {"equation1": "E7755", "equation2": "x * y = y * x"})
        self.search()
        self.assertEqual(self.statuses(), ["found"] * 3)
        self.assertEqual(self.column("SELECT duplicate_of FROM results"), [None, 1, None])
        self.assertEqual(self.column("SELECT count(DISTINCT problem) FROM attempts"), [2])

    def test_running_a_finished_campaign_again_searches_nothing(self):
        self.problems(*SOLVED, TRIVIAL)
        first = self.search("--json").stdout
        self.assertEqual(self.search("--json").stdout, first)

    def test_killing_it_again_and_again_ends_as_an_undisturbed_run(self):
        self.problems(*SOLVED, *(f"E{n}" for n in range(2, 100)))
        words = ["run", "problems.jsonl", *SEARCH_ONLY, "--rungs", "none", "-j2", "--db"]
        self.tracetree(*words, "calm.db")
        chance = random.Random(1)
        for done, how in (0, signal.SIGKILL), (10, signal.SIGKILL), (30, signal.SIGINT), (50, 9):
            process = self.start(*words, "c.db")
            if done:
                self.until(lambda: self.column("SELECT count(*) FROM attempts")[0] >= done)
            time.sleep(chance.random() / 50)
            process.send_signal(how)
            process.wait()
        self.tracetree(*words, "c.db")
        results = "SELECT law, status, certificate_sha256 FROM results ORDER BY position"
        self.assertEqual(self.sql(results), self.sql(results, "calm.db"))
        self.assertEqual(self.column("SELECT count(*) FROM attempts"), [101])

    def test_each_search_is_a_process_with_its_own_account(self):
        self.problems("E7755", *({"equation1": "x = y", "equation2": f"E{n}"} for n in range(2, 300)))
        self.search("-j1")
        self.assertEqual(self.statuses()[1:], ["no_candidate"] * 298)
        self.assertEqual(len(self.sql("SELECT DISTINCT limiter, walls FROM attempts")), 1)
        self.assertEqual(self.sql("SELECT 1 FROM attempts WHERE cpu_seconds > wall_seconds + 0.02"), [])
        self.assertGreater(min(self.column("SELECT peak_rss_bytes FROM attempts")), 0)

    def test_a_search_program_that_is_missing_or_stale_is_done_without(self):
        self.problems(*SOLVED)
        (self.folder / "worker").mkdir()
        program, stale = shutil.copy(TRACETREE, self.folder), self.folder / "worker/tracetree-search"
        for db in "missing.db", "stale.db":
            self.tracetree("run", "problems.jsonl", "--db", db, *SEARCH_ONLY, "-j1", executable=program)
            self.assertEqual(self.sql("SELECT status FROM results", db), [("found",)] * 3)
            stale.write_text("#!/bin/sh\nexit 87\n")
            stale.chmod(0o755)

    def test_a_search_that_fails_in_a_used_sandbox_spoils_no_other(self):
        # A script plays the search program, and fails as the problem's target tells it to.
        (self.folder / "worker").mkdir()
        script = self.folder / "worker/tracetree-search"
        script.write_text(
            """#!/bin/sh
            while read -r order; do case $order in
                *'"x = x * x"'*) kill -SEGV $$;;
                *'"x = x * y"'*) exit 86;;
                *'"x = y * x"'*) sleep 600;;
                *) printf '{"status": "no_candidate", "search_seconds": 0}\\n{}\\n';;
            esac; done"""
        )
        script.chmod(0o755)
        self.problems(*({"equation1": "x = y", "equation2": f"E{n}"} for n in (8, 9, 3, 10, 4, 11, 5, 12)))
        words = ["run", "problems.jsonl", "--db", "c.db", *SEARCH_ONLY, "-j1", "--time", "0.1"]
        self.tracetree(*words, executable=shutil.copy(TRACETREE, self.folder))
        self.assertEqual(self.statuses()[2::2], ["crashed", "memory_limit", "timeout"])
        self.assertEqual(self.statuses()[1::2], ["no_candidate"] * 4)

    def test_other_limits_are_another_setting_and_do_not_mix(self):
        self.problems("E7755")
        self.search()
        self.assertIn("setting 2", self.search("--certificate-bytes", "100").stderr)
        self.assertEqual(self.statuses(), ["output_limit"])
        self.assertEqual(self.column("SELECT status FROM all_results"), ["found", "output_limit"])
        self.assertEqual(self.json("status", "--db", "c.db", "--setting", "1")["counts"]["found"], 1)
        self.refused("status", "--db", "c.db", "--setting", "3", saying="has no setting 3")
        self.search()
        self.assertEqual(self.statuses(), ["found"])

    def test_a_new_solver_build_tries_again_only_what_was_undecided(self):
        self.problems("E7755", TRIVIAL)
        self.search("--rungs", "none", "-j1")
        self.sql("UPDATE attempts SET solver_build = 'older'")
        result = self.search("--rungs", "none")
        self.assertIn("2 solver builds", result.stdout)
        self.assertEqual(self.column("SELECT problem FROM attempts"), [1, 2, 2])

    def test_the_summary_counts_by_partition_in_the_order_given(self):
        laws = zip(["E7755", TRIVIAL, "E4952"], "zaz")
        self.problems(*({"equation1": law, "partition": name} for law, name in laws))
        result = self.search()
        self.assertRegex(result.stdout, r"\nz +2 +0 +2 +0\na +1 +0 +0 +1\ntotal +3 +0 +2 +1\n")
        self.assertEqual(self.tracetree("status", "--db", "c.db").stdout, result.stdout)
        self.assertIn("3/3 searched, 0 accepted, 2 found\n", result.stderr)
        self.assertNotIn("\033", result.stderr)
        self.assertEqual(self.search("-q").stderr, "")

    def test_progress_is_one_live_line_on_a_terminal(self):
        self.problems("E7755")
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        words = [TRACETREE, "run", "problems.jsonl", "--db", "c.db", *SEARCH_ONLY]
        streams = {"stdout": subprocess.DEVNULL, "stderr": terminal}
        subprocess.run(words, cwd=self.folder, env=os.environ | {"TERM": "xterm"}, **streams, check=True)
        shown = b""
        while not shown.endswith(b"\n"):
            shown += os.read(screen, 4096)
        self.assertEqual(shown.count(b"\n"), 1)
        self.assertIn(b"\r\033[K", shown)


class Refusals(Case):
    def test_a_malformed_law_is_placed_and_leaves_no_store(self):
        (self.folder / "laws.txt").write_text("x = x * y\nx = (y * x\n")
        self.refused("run", "laws.txt", "--db", "c.db", *SEARCH_ONLY, saying="laws.txt:2")
        self.assertFalse((self.folder / "c.db").exists())

    def test_changed_problems_are_refused_with_the_way_forward(self):
        self.problems("E7755")
        self.search()
        self.problems("E7755", "E4952")
        self.assertRegex(self.search(status=2).stderr, "--extend .* another --db")
        self.assertEqual(self.statuses(), ["found"])

    def test_a_file_that_is_no_store_is_left_alone(self):
        self.problems("E7755")
        store = self.folder / "c.db"
        store.touch()
        self.sql("CREATE TABLE notes (text)")
        for content in store.read_bytes(), b"my notes\n" * 100, b"\n":
            store.write_bytes(content)
            self.assertIn("not a tracetree store", self.search(status=2).stderr)
            self.assertEqual(store.read_bytes(), content)

    def test_a_newer_format_is_refused(self):
        self.problems("E7755")
        self.search()
        self.sql("PRAGMA user_version = 99")
        self.refused("status", "--db", "c.db", saying="format 99")

    def test_a_damaged_store_is_named_as_such(self):
        self.problems("E7755")
        self.search()
        (page,) = self.column("SELECT rootpage FROM sqlite_schema WHERE name = 'certificates'")
        with open(self.folder / "c.db", "r+b") as store:
            store.seek(4096 * (page - 1))
            store.write(b"\xff" * 4096)
        self.assertIn("is damaged", self.search(status=3).stderr)

    def test_looking_at_a_missing_store_creates_none(self):
        for words in ["status"], ["judge"], ["query", "SELECT 1"], ["export", "-o", "out"]:
            self.refused(*words, "--db", "c.db", saying="cannot open the store c.db")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_any_name_of_a_store_is_a_file_name(self):
        self.problems(TRIVIAL)
        for name in ":memory:", "a?mode=ro#%41.db":
            self.tracetree("run", "problems.jsonl", "--db", name, *SEARCH_ONLY)
            self.assertEqual(self.json("status", "--db", name)["problems"], 1)
            self.assertGreater((self.folder / name).stat().st_size, 0)


if __name__ == "__main__":
    unittest.main()
