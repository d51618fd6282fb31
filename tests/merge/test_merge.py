"""Joining stores. The receipts are a scripted slot's: these tests are about bookkeeping."""

import contextlib
import sqlite3
import unittest
from pathlib import Path

from harness import SEARCH_ONLY, Case

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"
IDS = {"id", "position", "problem", "setting", "attempt", "receipt", "side_of"}
COPIED = ["problems", "inputs", "settings", "certificates", "attempts", "receipts", "failures"]
COPIED += ["remote_jobs", "outcomes"]


class Merge(Case):
    def store(self, name, rows, *words, answer=lambda job: {}):
        self.problems(*rows)
        self.play(answer, *words)
        (self.folder / "c.db").rename(self.folder / name)

    def unjudged(self, name, rows, verdict="false", receipt=None):
        self.problems(*rows)
        coordinator = self.coordinator()
        slot = self.slot(coordinator, judges=True)
        slot.found(slot.take(), verdict=verdict)
        if receipt:
            slot.receipt(slot.take(), receipt)
        coordinator.terminate()
        coordinator.communicate()
        (self.folder / "c.db").rename(self.folder / name)

    def merge(self, *names, into="all.db", **options):
        return self.json("merge", *names, "--db", into, **options)

    def content(self, db, without=()):
        """Every column of every table, so that one which merge does not copy is noticed."""
        tables = {}
        for table in COPIED:
            names = [row[1] for row in self.sql(f"PRAGMA table_info({table})", db)]
            columns = ", ".join(f'"{name}"' for name in names if name not in without)
            tables[table] = sorted(self.sql(f"SELECT {columns} FROM {table}", db), key=repr)
        return tables

    def results(self, columns="eq1_id, status", db="all.db"):
        return self.sql(f"SELECT {columns} FROM results ORDER BY position", db)

    def test_one_store_is_copied_whole(self):
        rows = [{"law": "E4", "id": "a", "year": 2024, "answer": False}, "a = a * b", "E4"]
        rows += [{"law": "E5", "assume": ["E3"], "partition": "p", "finite_models": "open"}]
        self.store("a.db", rows, "--both-sides", answer=lambda job: {"rules": ["r"], "infinite": True})
        self.sql("INSERT INTO failures VALUES (1, 1, 1, 'judge', 'w', 'why', 'then'),"
                 " (2, 1, 1, 'judge', 'w', 'why', 'then')", "a.db")
        self.sql("INSERT INTO remote_jobs SELECT 1, min(sha256), 'true', 'p', 'u', 'j' FROM certificates", "a.db")
        for table in ("attempts", "settings"):
            for _, name, kind, *_ in self.sql(f"PRAGMA table_info({table})", "a.db"):
                self.sql(f"UPDATE {table} SET {name} = coalesce({name}, {'1' if kind != 'TEXT' else repr('[]')})", "a.db")
        self.merge("a.db")
        self.assertEqual(self.content("all.db"), self.content("a.db"))
        tables = {name for (name,) in self.sql("SELECT name FROM sqlite_schema WHERE type = 'table'", "a.db")}
        self.assertEqual({name for name in tables if not name.startswith("graph_")}, {"campaign", *COPIED})

    def test_overlapping_stores_lose_nothing_and_merge_only_once(self):
        self.store("a.db", ["E4", "E5"], "--both-sides")
        self.store("b.db", ["E9", "E5", "E9"], "--both-sides")
        before = (self.folder / "b.db").read_bytes()
        summary = self.merge("a.db", "b.db")
        self.assertEqual([(new["rows"], new["attempts"]) for new in summary["merged"]], [(4, 4), (4, 4)])
        self.assertEqual(
            self.results("eq1_id, side_of, duplicate_of"),
            [(4, None, None), (5, None, None), (4, 1, None), (5, 2, None)]
            + [(9, None, None), (9, None, 5), (9, 5, None), (9, 6, 7)],
        )
        self.assertEqual(summary["counts"]["accepted"], 8)
        a, b, both = (self.content(db, IDS) for db in ("a.db", "b.db", "all.db"))
        self.assertCountEqual(both["attempts"], a["attempts"] + b["attempts"])
        self.assertCountEqual(both["receipts"], set(a["receipts"] + b["receipts"]))
        self.assertEqual((self.folder / "b.db").read_bytes(), before)
        once = self.content("all.db"), self.sql("SELECT * FROM campaign", "all.db")
        self.merge("b.db", "all.db", "a.db", "b.db")
        self.assertEqual((self.content("all.db"), self.sql("SELECT * FROM campaign", "all.db")), once)
        self.tracetree("export", "--db", "all.db", "-o", "out")
        self.tracetree("verify", "out")

    def test_shards_of_one_set_make_a_store_that_the_set_resumes(self):
        self.problems({"law": "E7755", "partition": "a"}, {"law": "E4952", "partition": "b"})
        for part in "ab":
            self.tracetree("run", "problems.jsonl", "--db", f"{part}.db", "--partition", part, *SEARCH_ONLY)
        self.merge("b.db", into="a.db")
        self.assertEqual(self.results(db="a.db"), [(7755, "found"), (4952, "found")])
        self.assertEqual(self.json("run", "problems.jsonl", "--db", "a.db", *SEARCH_ONLY)["attempts"], 2)

    def test_the_outcome_that_got_further_stands_in_either_order(self):
        self.store("short.db", ["E4"], "--time", "1", answer=lambda job: "timeout")
        self.store("long.db", ["E4"], "--time", "2", answer=lambda job: "timeout")
        self.unjudged("found.db", ["E4"])
        self.unjudged("rejected.db", ["E4"], receipt="rejected")
        self.store("accepted.db", ["E4"])
        order = ["short", "long", "found", "rejected", "accepted"]
        for worse, better in zip(order, order[1:]):
            for first, second in ((worse, better), (better, worse)):
                into = f"{first}-{second}.db"
                self.merge(f"{first}.db", f"{second}.db", into=into)
                columns = "status, limit_seconds"
                self.assertEqual(self.results(columns, into), self.results(columns, f"{better}.db"))

    def test_each_wording_keeps_its_own_receipt(self):
        self.store("a.db", ["x = x * y"])
        self.store("b.db", ["x * y = x"])
        self.merge("a.db", "b.db", "b.db")
        self.merge("all.db", "a.db", into="b.db")
        expected = [("x = x * y", "accepted"), ("x * y = x", "accepted")]
        self.assertEqual(self.results("solved_law, status"), expected)
        self.assertEqual(self.results("solved_law, status", "b.db"), expected[::-1])
        self.tracetree("export", "--db", "all.db", "-o", "out")
        self.tracetree("verify", "out")

    def test_settings_stay_apart_and_rows_keep_what_they_say(self):
        self.store("a.db", ["E4", {"law": "E5", "year": 1}])
        self.store("b.db", [{"law": "E4", "year": 1}, {"law": "E5", "year": 2}, "E9"], "--method", "trace")
        self.assertIn("several settings", self.tracetree("merge", "a.db", "b.db", "--db", "all.db").stderr)
        self.assertEqual(
            self.results("eq1_id, json_extract(columns, '$.year'), status"),
            [(4, 1, "accepted"), (5, 1, "accepted"), (5, 2, "accepted"), (9, None, "pending")],
        )
        self.assertEqual(self.sql("SELECT accepted FROM comparison", "all.db"), [(3,), (4,)])

    def test_a_store_of_format_1_is_read_and_left_alone(self):
        self.store("new.db", ["E4", "E5"])
        with contextlib.closing(sqlite3.connect(self.folder / "old.db")) as old:
            old.executescript((SCHEMAS / "001_campaign.sql").read_text())
            old.executescript(f"PRAGMA application_id = {0x54547265}; PRAGMA user_version = 1")
            old.execute("ATTACH ? AS new", [str(self.folder / "new.db")])
            for table in ["campaign", *COPIED]:
                columns = ", ".join(row[1] for row in old.execute(f"PRAGMA main.table_info({table})"))
                old.execute(f"INSERT INTO main.{table} SELECT {columns} FROM new.{table}")
            old.commit()
        self.merge("old.db")
        self.assertEqual(self.content("all.db"), self.content("new.db"))
        self.assertEqual(self.sql("PRAGMA user_version", "old.db"), [(1,)])
        self.merge("new.db", into="old.db")
        self.assertEqual(self.content("old.db"), self.content("new.db"))

    def test_what_cannot_be_joined_changes_nothing(self):
        self.store("a.db", ["E4"])
        self.store("b.db", ["E5"])
        self.unjudged("opposed.db", ["E4"], verdict="true")
        self.store("damaged.db", ["E9"])
        self.sql("UPDATE certificates SET lean = 'other'", "damaged.db")
        before = self.content("a.db")
        for name, cause in [
            ("opposed.db", "opposed.db has true (found) for x = x * y => x = y"),
            ("damaged.db", "a certificate does not have its SHA-256"),
            ("problems.jsonl", "not a tracetree store"),
            ("missing.db", "cannot open the store missing.db"),
        ]:
            self.refused("merge", "b.db", name, "--db", "a.db", saying=cause)
            self.refused("merge", "a.db", name, "--db", "all.db", saying=cause)
        self.assertEqual(self.content("a.db"), before)
        self.assertEqual(list(self.folder.glob("all.db*")), [])


if __name__ == "__main__":
    unittest.main()
