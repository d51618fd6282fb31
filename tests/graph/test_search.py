"""A graph's searches, with the real solver unless a slot is scripted to fail."""

import collections
import json
import random
import unittest

from graphs import ORDER_TWO, GraphCase, shape


class Search(GraphCase):
    def test_graph_agrees_with_a_search_of_every_pair(self):
        numbers = random.Random(1).sample(range(1, 406), 11) + [4, 5]  # some duals are missing
        self.laws(numbers)
        summary = self.graph()
        self.problems(*({"equation1": f"E{a}", "equation2": f"E{b}"} for a in numbers for b in numbers))
        self.tracetree("run", "problems.jsonl", "--db", "all.db", "--judge", "none", "-j2")
        columns = "eq1_id, eq2_id, law, target, verdict"
        self.assertCountEqual(self.sql(f"SELECT {columns} FROM implications"),
                              self.sql(f"SELECT {columns} FROM results", "all.db"))
        self.assertEqual(summary["graph"]["found"]["open"], 0)
        self.assertLess(summary["attempts"], len(numbers) ** 2 / 2)

    def test_unjudged_verdicts_are_only_found(self):
        self.laws(ORDER_TWO)
        counts = self.graph()["graph"]
        self.assertEqual(self.sql("SELECT DISTINCT eq1_id = eq2_id, status FROM implications ORDER BY 1"),
                         [(0, "found"), (1, "accepted")])
        self.assertEqual(counts["accepted"], {"classes": 46, "true": 46, "false": 0, "open": 46 * 45, "conflicts": 0})
        self.assertEqual(counts["found"]["true"], *self.column("SELECT sum(verdict = 'true') FROM implications"))
        mutual = collections.defaultdict(list)
        for a, b in self.sql("SELECT a.eq1_id, a.eq2_id FROM implications a JOIN implications b "
                             "ON (a.eq1_id, a.eq2_id) = (b.eq2_id, b.eq1_id) AND a.verdict = 'true' AND b.verdict = 'true'"):
            mutual[a].append(b)
        self.assertCountEqual(self.sql("SELECT eq1_id, size FROM equivalence_classes"),
                              {(min(members), len(members)) for members in mutual.values()})
        for law, target in ("E7", "E43"), ("E43", "E40"), ("E25", "E5"):
            pair = self.json("show", law, "--target", target, "--db", "c.db")
            self.assertEqual(pair["status"], "found")
            self.assert_chain_shows(pair)

    def test_killed_and_resumed_run_gives_the_same_graph(self):
        self.laws(range(1, 61))
        self.graph(db="whole.db")
        for searches in 5, 30, 60:
            process = self.start("graph", "problems.jsonl", "--db", "c.db", "--judge", "none", "-j2", "-q")
            self.until(lambda: self.column("SELECT count(*) FROM attempts")[0] >= searches)
            process.kill()
            process.wait()
        attempts = self.json("run", "--db", "c.db", "--judge", "none")["attempts"]
        self.assertEqual(self.verdicts(), self.verdicts(db="whole.db"))
        self.assertEqual(len(self.verdicts()), 60 * 60)
        self.assertEqual(self.graph()["attempts"], attempts)

    def test_workers_of_a_coordinator_make_the_graph(self):
        self.laws(range(1, 21))
        coordinator = self.coordinator("--graph", "--judge", "none")
        self.tracetree("worker", "--connect", coordinator.endpoint, "-j3", "--judge", "none")
        self.finish(coordinator)
        self.graph(db="own.db")
        self.assertEqual(self.verdicts(), self.verdicts(db="own.db"))
        self.assertEqual(len(self.verdicts()), 20 * 20)

    def test_hard_source_gets_the_full_time_only_a_few_times(self):
        self.laws([4, *range(47, 57)])
        searches, _ = self.play(lambda job: "timeout", "--graph", "--judge", "none", "--time", "10")
        asked = [(job["law"], job["target"], job["lease"]["seconds"]) for job in searches]
        self.assertEqual(len(asked), len(set(asked)))
        full = collections.Counter(law for law, _, seconds in asked if seconds == 10)
        self.assertEqual(set(full.values()), {8})
        self.assertEqual(self.sql("SELECT DISTINCT verdict, status FROM implications WHERE eq1_id <> eq2_id"),
                         [(None, "open")])
        self.assertEqual(self.json("show", "E4", "--target", "E47", "--db", "c.db", status=1)["chain"], [])
        again, _ = self.play(lambda job: "timeout", "--graph", "--judge", "none", "--time", "10")
        self.assertEqual(again, [])

    def test_export_of_a_young_graph_does_not_list_all_open_pairs(self):
        self.laws(range(1, 151))
        self.slot(self.coordinator("--graph", "--judge", "none")).take()
        self.tracetree("export", "--db", "c.db", "-o", "out")
        classes = json.loads((self.folder / "out/graph.json").read_text())["classes"]
        self.assertEqual({(len(each["open"]), each["open_count"]) for each in classes}, {(100, 149)})

    def test_pair_and_its_dual_are_one_question(self):
        self.laws([2, 4, 5])
        searches, _ = self.play(lambda job: "no_candidate", "--graph", "--judge", "none")
        self.assertEqual(len(searches), 3)

    def test_contradicting_results_are_loud(self):
        self.laws([2, 3])
        # The table satisfies x = x * x and not x = y, whatever the slot claims of that pair.
        model = {"method": "finite", "carrier": "the 2 numbers from 0 to 1", "rules": ["0·y = 0 0", "1·y = 1 1"]}
        _, printed = self.play(lambda job: "timeout" if job["law"] == "x = y" else model | {"verdict": "true"},
                               "--graph", "--judge", "none", status=3)
        self.assertIn("CONFLICT", printed)

    def test_another_setting_has_a_graph_of_its_own(self):
        self.laws(range(1, 9))
        self.graph()
        whole = self.verdicts()
        self.graph("--method", "prove", "--time", "0.1")
        self.assertEqual(self.verdicts(), {pair: "true" for pair in whole if whole[pair] == "true"})
        for setting in "1", "2":
            self.tracetree("export", "--db", "c.db", "--setting", setting, "-o", setting)
            self.assertEqual(self.json("verify", setting)["graph"]["found"]["open"] == 0, setting == "1")


class Input(GraphCase):
    def test_laws_keep_their_ids_wording_and_repeats(self):
        self.problems({"id": "left", "equation1": "a * b = a"}, {"id": "again", "equation1": "x = x * y"},
                      {"id": "long", "equation1": "x = x * (y * (x * (y * (z * (x * w)))))"})
        self.assertEqual(self.graph()["graph"]["laws"], 2)
        self.assertEqual(self.sql("SELECT target_id, eq2_id, verdict FROM implications WHERE law_id = 'left' "
                                  "ORDER BY target_position"),
                         [("left", 4, "true"), ("again", 4, "true"), ("long", None, "true")])
        pair = self.json("show", "again", "--target", "long", "--db", "c.db")
        self.assertEqual((shape(pair["law"]), pair["verdict"]), (shape("x * y = x"), "true"))
        self.refused("show", "left", "--target", "E3", "--db", "c.db", saying="x = x * x is not among the laws")

    def test_single_law_is_a_graph(self):
        self.laws([3])
        self.assertEqual(self.graph()["graph"]["accepted"]["open"], 0)
        self.tracetree("export", "--db", "c.db", "-o", "out")
        self.tracetree("verify", "out")
        self.tracetree("report", "--db", "c.db", "-o", "r.html")

    def test_bad_sets_are_refused_before_a_store_is_made(self):
        words = "graph", "problems.jsonl", "--db", "c.db"
        self.laws(range(1, 8194))
        self.refused(*words, saying="has 8193 laws, and a graph takes at most 8192")
        self.problems("E3", {"equation1": "E4", "equation2": "E3"})
        self.refused(*words, saying="problems.jsonl:2: a graph takes laws alone")
        self.assertFalse((self.folder / "c.db").exists())

    def test_graphs_and_other_campaigns_keep_to_their_own_stores(self):
        self.laws([3, 4])
        self.graph()
        self.refused("run", "problems.jsonl", "--db", "c.db", "--judge", "none", saying="holds a graph")
        self.refused("run", "--db", "c.db", "--both-sides", saying="does not go with a graph")
        self.tracetree("run", "problems.jsonl", "--db", "plain.db", "--judge", "none")
        self.refused("graph", "problems.jsonl", "--db", "plain.db", "--judge", "none", saying="ordinary campaign")
        self.refused("report", "--db", "plain.db", "--graphviz", "g.dot", saying="plain.db is none")
        self.laws([3, 5])
        self.refused("graph", "problems.jsonl", "--db", "c.db", "--judge", "none", saying="differ from those")


if __name__ == "__main__":
    unittest.main()
