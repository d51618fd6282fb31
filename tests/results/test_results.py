"""The published tables: they agree with their receipts, and the solver still reaches their verdicts."""

import csv
import hashlib
import json
import os
import random
import re
import subprocess
import unittest
from pathlib import Path

from harness import Case

ROOT = Path(__file__).resolve().parents[2]
RESULTS = ROOT / "results"
BENCHMARK = Path(os.environ.get("TRACETREE_DATA", "TRACETREE_DATA")) / "all_4187.jsonl"
FIRST_ALPS_ID = 9000000


def read_table(name):
    with (RESULTS / f"{name}.csv").open(newline="") as table:
        return list(csv.DictReader(table))


def read_receipts(name, key):
    lines = map(json.loads, (RESULTS / f"{name}.jsonl").read_text().splitlines())
    return {str(line[key]): line["receipt"] for line in lines}


ROWS = read_table("canonical-4187")
ACCEPTED = {int(row["eq1_id"]): row for row in ROWS if row["status"] == "accepted"}


class Results(Case):
    def test_the_files_match_their_sums(self):
        subprocess.run(["sha256sum", "--quiet", "--strict", "-c", "SHA256SUMS"], cwd=RESULTS, check=True)
        self.assertEqual(len({row["eq1_id"] for row in ROWS}), 4187)

    def test_each_accepted_row_has_a_receipt_for_its_certificate(self):
        for table, file, key in [("canonical-4187", "receipts", "eq1_id"),
                                 ("canonical-4187-finite", "canonical-4187-finite-receipts", "eq1_id"),
                                 ("etp-austin-820", "etp-austin-820-receipts", "position"),
                                 ("higman-neumann", "higman-neumann-receipts", "position")]:
            receipts = read_receipts(file, key)
            accepted = [row for row in read_table(table) if row["status"] == "accepted"]
            self.assertEqual({row[key] for row in accepted}, receipts.keys())
            for row in accepted:
                self.assertEqual(receipts[row[key]].get("finite", False), table.endswith("finite"))
                for column in ["status", "verdict", "certificate_sha256"]:
                    self.assertEqual(receipts[row[key]][column], row[column])

    def test_the_certificates_of_order_five_are_the_accepted_ones(self):
        hashes = {path.stem: hashlib.sha256(path.read_bytes()).hexdigest() for path in RESULTS.glob("certificates/*")}
        self.assertEqual(hashes, {f"E{n}": row["certificate_sha256"] for n, row in ACCEPTED.items() if n < FIRST_ALPS_ID})

    def test_each_new_answer_has_its_file_and_its_place_on_the_page(self):
        files = sorted(path.name for path in RESULTS.glob("higman-neumann/*.lean"))
        self.assertEqual(len(files), sum(row["status"] == "accepted" for row in read_table("higman-neumann")))
        page = (RESULTS / "higman-neumann/README.md").read_text()
        self.assertEqual(sorted(re.findall(r"\]\((E\d+\.lean)\)", page)), files)

    def assert_sample_keeps_its_verdicts(self, laws, count):
        divisor = int(os.environ["SAMPLE_DIVISOR"])
        # Under the sanitizers, a law that needs more than 10 s takes minutes.
        pool = {number for number, row in ACCEPTED.items() if divisor == 1 or float(row["limit_seconds"]) <= 10}
        sample = random.Random(1).sample(sorted(laws.keys() & pool), count)[:count // divisor]
        self.problems(*(laws[number] for number in sample))
        words = ["problems.jsonl", "--db", "c.db", "--rungs", "none", "--time", "300"]
        words += ["--set", "small_certificate=100000000"]  # the first verdict will do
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
