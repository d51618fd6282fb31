"""A store, an export and keys of the released version open whole."""

import contextlib
import json
import shutil
import sqlite3
import unittest
from pathlib import Path

from harness import Case

RELEASED = Path(__file__).resolve().parent / "released"


def released(sql):
    uri = f"{(RELEASED / 'campaign.db').as_uri()}?immutable=1"
    with contextlib.closing(sqlite3.connect(uri, uri=True)) as connection:
        connection.row_factory = sqlite3.Row
        return [dict(row) for row in connection.execute(sql)]


def rounded(value):
    return round(value, 9) if isinstance(value, float) else value


class Released(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(RELEASED, self.folder, dirs_exist_ok=True)
        (self.folder / "campaign.db").rename(self.folder / "c.db")
        for key in self.folder.glob("keys/*"):
            key.chmod(0o600)

    def assert_holds(self, new, old, place):
        """Fields may be added, and nothing else may change."""
        if isinstance(old, dict):
            for name, value in old.items():
                self.assertIn(name, new, place)
                self.assert_holds(new[name], value, f"{place}.{name}")
        elif isinstance(old, list):
            self.assertEqual(len(new), len(old), place)
            for index, pair in enumerate(zip(new, old)):
                self.assert_holds(*pair, f"{place}[{index}]")
        else:
            self.assertEqual(rounded(new), rounded(old), place)

    def assert_whole(self):
        names = released("SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')")
        self.assertEqual(len(names), 23)
        for name in (row["name"] for row in names):
            sql = f"SELECT * FROM {name}"
            self.assert_holds(self.json("query", "--db", "c.db", sql), released(sql), name)
        self.assert_holds(self.json("status", "--db", "c.db"),
                          json.loads((RELEASED / "status.json").read_text()), "status")

    def assert_exports_the_same(self):
        self.tracetree("export", "--db", "c.db", "-o", "again")
        self.tracetree("verify", "again")
        for old in RELEASED.glob("export/*/*"):
            self.assertEqual((self.folder / "again" / old.parent.name / old.name).read_bytes(),
                             old.read_bytes())
        rows = [[json.loads(line) for line in (self.folder / name / "results.jsonl").read_text().splitlines()]
                for name in ("again", "export")]
        self.assert_holds(*rows, "results.jsonl")

    def test_reading_shows_everything_and_changes_no_byte(self):
        self.assert_whole()
        self.assert_exports_the_same()
        self.tracetree("report", "--db", "c.db", "-o", "page.html")
        self.assertIn("<title>problems.jsonl", (self.folder / "page.html").read_text())
        self.assertEqual((self.folder / "c.db").read_bytes(), (RELEASED / "campaign.db").read_bytes())

    def test_migration_keeps_every_row_and_column(self):
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--partition", "models", "--judge", "none")
        self.assert_whole()
        self.assert_exports_the_same()
        self.assertEqual(self.sql("PRAGMA foreign_key_check"), [])

    def test_campaign_resumes_with_its_keys_and_searches_only_what_is_left(self):
        coordinator = self.coordinator("--judge", "none", "--keys", "keys")
        tally = self.json("worker", "--connect", coordinator.endpoint, "--keys", "keys", "-j1")
        self.finish(coordinator)
        self.assertEqual(tally["searches"], 1)
        self.assertEqual(self.statuses(), ["accepted"] * 4 + ["found"] * 2)

    def test_export_verifies(self):
        report = self.json("verify", "export")
        self.assertEqual((report["ok"], report["counts"]["accepted"], report["files"]), (True, 4, 11))


if __name__ == "__main__":
    unittest.main()
