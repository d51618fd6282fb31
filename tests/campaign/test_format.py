"""A store of format 1 against a current one with the same rows, for a reader and for a writer."""

import contextlib
import sqlite3
import unittest
from pathlib import Path

from harness import Case

FORMAT_1 = Path(__file__).parents[2] / "schemas/001_campaign.sql"
DEFINITIONS = "SELECT name, sql FROM sqlite_schema ORDER BY name"


class Format1(Case):
    def setUp(self):
        super().setUp()
        self.problems({"equation1": "E10", "finite_models": "trivial"}, "E11", "E10", "E12")
        results = {1: {"infinite": True}, 2: {"verdict": "true"}, 4: "no_candidate"}
        self.play(lambda job: results[job["lease"]["problem"]])
        self.old = self.folder / "old.db"
        with contextlib.closing(sqlite3.connect(self.old, isolation_level=None)) as old:
            old.executescript(FORMAT_1.read_text())
            tables = [name for name, in old.execute("SELECT name FROM sqlite_schema WHERE type = 'table'")]
            old.execute("ATTACH ? AS new", [str(self.folder / "c.db")])
            for table in tables:
                columns = ", ".join(row[1] for row in old.execute(f"PRAGMA main.table_info({table})"))
                old.execute(f"INSERT INTO main.{table} SELECT {columns} FROM new.{table}")
            (application,) = self.column("PRAGMA application_id")
            old.executescript(f"PRAGMA application_id = {application}; PRAGMA user_version = 1")

    def everything(self, db):
        names = "problems", "inputs", "settings", "attempts", "all_findings", "by_cause", "implications"
        rows = {name: self.json("query", "--db", db, f"SELECT * FROM {name}") for name in names}
        return {name: sorted(map(str, rows[name])) for name in names}, self.json("status", "--db", db)

    def test_a_reader_sees_all_of_today_and_a_writer_migrates_to_it(self):
        current, before = self.everything("c.db"), self.old.read_bytes()
        self.assertEqual(current[1]["findings"], {"austin_law": 1, "infinite_model": 1, "trivial": 1})
        self.assertEqual(self.everything("old.db"), current)
        self.tracetree("show", "E11", "--db", "old.db")
        self.tracetree("report", "--db", "old.db", "-o", "old.html")
        self.tracetree("export", "--db", "old.db", "-o", "out", "--standalone")
        self.tracetree("verify", "out")
        self.assertEqual(self.old.read_bytes(), before)

        self.tracetree("run", "problems.jsonl", "--db", "old.db", "--judge", "none")
        for statement in DEFINITIONS, "PRAGMA user_version":
            self.assertEqual(self.sql(statement, "old.db"), self.sql(statement))
        for name in self.column("SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')"):
            self.assertCountEqual(self.sql(f"SELECT * FROM {name}", "old.db"), self.sql(f"SELECT * FROM {name}"))

    def test_a_migration_that_fails_leaves_the_old_format(self):
        self.sql("CREATE TABLE attempts_with_faults (note)", "old.db")
        before = self.sql(DEFINITIONS, "old.db")
        self.refused("run", "--db", "old.db", "--judge", "none", saying="attempts_with_faults", status=3)
        self.assertEqual(self.sql(DEFINITIONS, "old.db"), before)
        self.assertEqual(self.json("status", "--db", "old.db")["problems"], 4)


if __name__ == "__main__":
    unittest.main()
