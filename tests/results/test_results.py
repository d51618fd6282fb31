"""The published table: it agrees with its receipts, and the solver still reaches its verdicts."""

import csv
import hashlib
import json
import os
import random
import subprocess
import unittest
from pathlib import Path

from harness import Case

ROOT = Path(__file__).resolve().parents[2]
RESULTS = ROOT / "results"
BENCHMARK = Path(os.environ.get("TRACETREE_DATA", "TRACETREE_DATA")) / "all_4187.jsonl"
FIRST_ALPS_ID = 9000000

with (RESULTS / "canonical-4187.csv").open(newline="") as table:
    ROWS = list(csv.DictReader(table))
ACCEPTED = {int(row["eq1_id"]): row for row in ROWS if row["status"] == "accepted"}


class Results(Case):
    def test_the_files_match_their_sums(self):
        subprocess.run(["sha256sum", "--quiet", "--strict", "-c", "SHA256SUMS"], cwd=RESULTS, check=True)
        self.assertEqual(len({row["eq1_id"] for row in ROWS}), 4187)

    def test_each_accepted_row_has_a_receipt_for_its_certificate(self):
        lines = map(json.loads, (RESULTS / "receipts.jsonl").read_text().splitlines())
        receipts = {line["eq1_id"]: line["receipt"] for line in lines}
        for number, row in ACCEPTED.items():
            for key in ["status", "verdict", "certificate_sha256"]:
                self.assertEqual(receipts[number][key], row[key])
            if number < FIRST_ALPS_ID:
                certificate = (RESULTS / f"certificates/E{number}.lean").read_bytes()
                self.assertEqual(hashlib.sha256(certificate).hexdigest(), row["certificate_sha256"])

    def assert_sample_keeps_its_verdicts(self, laws, count):
        sample = random.Random(1).sample(sorted(laws.keys() & ACCEPTED.keys()), count)
        self.problems(*(laws[number] for number in sample))
        words = ["problems.jsonl", "--db", "c.db", "--rungs", "none", "--time", "300"]
        self.tracetree("run", *words, "--judge", "none", timeout=800)
        verdicts = self.column("SELECT verdict FROM results ORDER BY position")
        self.assertEqual(verdicts, [ACCEPTED[number]["verdict"] for number in sample])

    def test_a_sample_of_order_five_keeps_its_verdicts(self):
        self.assert_sample_keeps_its_verdicts({n: f"E{n}" for n in ACCEPTED if n < FIRST_ALPS_ID}, 15)

    @unittest.skipUnless(BENCHMARK.exists(), "the benchmark's laws are not here")
    def test_a_sample_of_all_laws_keeps_its_verdicts(self):
        rows = map(json.loads, BENCHMARK.read_text().splitlines())
        self.assert_sample_keeps_its_verdicts({r["eq1_id"]: r["equation1"] for r in rows}, 60)


if __name__ == "__main__":
    unittest.main()
