"""The named sets: their content, and where their files come from. Downloads use loopback only."""

import csv
import json
import os
import subprocess
import tempfile
import threading
import unittest
from collections import Counter
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("TRACETREE_DATA") or "TRACETREE_DATA")
POOL = "evaluation_pool.jsonl"
needs_data = unittest.skipUnless((DATA / "published.csv").exists(), f"no benchmark data in {DATA}")


class Mirror(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.paths.append(self.path)
        body = self.server.body
        self.send_response(404 if body is None else 200)
        self.end_headers()
        self.wfile.write(body or b"")

    def log_message(self, *arguments):
        pass


class NamedSets(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.cache = self.folder / "tracetree/datasets"
        self.server = self.enterContext(HTTPServer(("127.0.0.1", 0), Mirror))
        self.server.paths, self.server.body = [], None
        threading.Thread(target=self.server.serve_forever, args=(0.01,)).start()
        self.addCleanup(self.server.shutdown)

    def load(self, name, data=""):
        environment = os.environ | {
            "TRACETREE_DATA": str(data),
            "TRACETREE_MIRROR": f"http://127.0.0.1:{self.server.server_port}",
            "XDG_CACHE_HOME": str(self.folder),
            "no_proxy": "*",
        }
        command = [os.environ["PRINT_SET"], name]
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    def rows(self, name, data=DATA):
        result = self.load(name, data)
        self.assertEqual(result.returncode, 0, result.stderr)
        return [json.loads(line) for line in result.stdout.splitlines()][:-1]

    def test_order5_130_needs_no_file(self):
        rows = self.rows("order5-130", data="")
        self.assertEqual(
            Counter((row["partition"], row["finite_models"]) for row in rows),
            {("known-austin-10", "trivial"): 10, ("candidate-96", "trivial"): 96, ("open-24", "open"): 24},
        )
        self.assertEqual((rows[0]["id"], rows[0]["source"]), ("E4916", "x = y * (x * (x * (y * (z * z))))"))
        self.assertEqual(self.server.paths, [])

    @needs_data
    def test_deduplication_gives_the_canonical_set(self):
        order5, alps = self.rows("order5-130"), self.rows("alps-4141")
        self.assertEqual(len(order5 + alps), 4271)
        shared = {row["source"] for row in order5}
        union = order5 + [row for row in alps if row["source"] not in shared]
        self.assertEqual(len(union), 4188)
        classes = {}
        for row in union:
            classes.setdefault(row["canonical"], row["eq1_id"])
        self.assertEqual(len(classes), 4187)
        self.assertEqual({row["eq1_id"] for row in union} - set(classes.values()), {9001544})
        self.assertEqual(classes, {row["canonical"]: row["eq1_id"] for row in self.rows("canonical-4187")})
        self.assertEqual(self.server.paths, [])

    @needs_data
    def test_partitions_are_the_published_ones(self):
        rows = self.rows("canonical-4187")
        with open(DATA / "published.csv", newline="") as file:
            published = {int(row["eq1_id"]): row["partition"] for row in csv.DictReader(file)}
        self.assertEqual({row["eq1_id"]: row["partition"] for row in rows}, published)
        self.assertEqual(Counter(row["finite_models"] for row in rows), {"trivial": 4163, "open": 24})

    @needs_data
    def test_a_set_is_downloaded_once_from_its_pinned_commit(self):
        self.server.body = (DATA / POOL).read_bytes()
        for _ in range(2):
            self.assertEqual(len(self.rows("alps-4141", data=self.folder)), 4141)
        source = json.loads((ROOT / "datasets/alps-4141.json").read_text())["source"]
        self.assertEqual(self.server.paths, ["/{repository}/{commit}/{path}".format(**source)])
        self.assertEqual(os.listdir(self.cache), [POOL])

    def test_etp_4694_needs_no_file(self):
        rows = self.rows("etp-4694", data="")
        self.assertEqual([(row["id"], row["eq1_id"]) for row in rows], [(f"E{n}", n) for n in range(1, 4695)])
        self.assertEqual(rows[-1]["source"], "(x * y) * z = (w * u) * v")

    @needs_data
    def test_the_etps_lists_are_read_from_their_pinned_files_or_a_converted_copy(self):
        austin, higman = self.rows("etp-austin-820"), self.rows("higman-neumann")
        self.assertEqual(Counter(row["answer"] for row in austin), {"false": 820})
        self.assertEqual(
            Counter((row["partition"], row["answer"]) for row in higman),
            {("HN-equivalent", "true"): 179, ("finite-equivalent", None): 21, ("unknown-candidate", None): 13},
        )
        self.assertEqual(self.server.paths, [])
        self.server.body = "".join("Equation{eq1_id} → Equation{eq2_id}\n".format(**row) for row in austin).encode()
        downloaded = self.rows("etp-austin-820", data="")
        self.assertEqual(downloaded, [row | {"columns": None} for row in austin])
        self.assertEqual(os.listdir(self.cache), ["Austin_implications.txt"])

    def test_a_converted_copy_with_other_rows_is_refused(self):
        for name in ("etp-austin-820", "higman-neumann"):
            (self.folder / f"{name}.jsonl").write_text('{"eq1_id": 63, "eq2_id": 1692}\n')
            result = self.load(name, self.folder)
            self.assertEqual(result.returncode, 2)
            self.assertIn("the SHA-256 of its rows is", result.stderr)

    def test_a_download_with_a_wrong_hash_is_refused_and_not_kept(self):
        self.server.body = b'{"law": "x = y"}\n'
        result = self.load("alps-4141")
        self.assertEqual(result.returncode, 3)
        self.assertIn("but the frozen release has d224614249", result.stderr)
        self.assertFalse((self.cache / POOL).exists())

    def test_a_local_copy_with_a_wrong_hash_is_refused_and_left_alone(self):
        self.cache.mkdir(parents=True)
        for folder, data in ((self.cache, ""), (self.folder, self.folder)):
            (folder / POOL).write_text("x = y\n")
            result = self.load("alps-4141", data)
            self.assertEqual(result.returncode, 2)
            self.assertIn(f"{folder / POOL}: its SHA-256 is", result.stderr)
            self.assertEqual((folder / POOL).read_text(), "x = y\n")
        self.assertEqual(self.server.paths, [])

    def test_a_failed_download_says_which_file_to_put_where(self):
        result = self.load("canonical-4187")
        self.assertEqual(result.returncode, 3)
        self.assertIn("404", result.stderr)
        self.assertIn(f"all_4187.jsonl by other means and put it in {self.cache}", result.stderr)


if __name__ == "__main__":
    unittest.main()
