"""Export and verify. The receipts are a scripted slot's: these tests are about bookkeeping."""

import hashlib
import json
import shutil
import subprocess
import unittest

from harness import Case


class Export(Case):
    def setUp(self):
        super().setUp()
        hostile = {"id": "=../../x\"'\n", "equation1": "E11", "partition": "../p"}
        self.problems("x = x * y", hostile, "a * b = a", "E12", "E13")
        slot = self.slot(self.coordinator(), judges=True)
        for _ in range(2):
            slot.found(slot.take(), rules=["a rule"], infinite=True)
            slot.receipt(slot.take())
        slot.attempt(slot.take(), "no_candidate")
        slot.found(slot.take())
        self.manifest = self.json("export", "--db", "c.db", "-o", "out")
        self.out = self.folder / "out"

    def files(self, folder):
        paths = sorted(path for path in folder.rglob("*") if path.is_file())
        return {str(path.relative_to(folder)): path.read_bytes() for path in paths}

    def rehash(self):
        files = self.files(self.out)
        del files["SHA256SUMS"]
        lines = [f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in files.items()]
        (self.out / "SHA256SUMS").write_text("".join(lines))

    def replace(self, name, old, new):
        content = (self.out / name).read_text()
        self.assertIn(old, content)
        (self.out / name).write_text(content.replace(old, new, 1))

    def fails(self, saying):
        self.assertIn(saying, self.tracetree("verify", "out", status=1).stdout)

    def test_an_export_passes_sha256sum_and_verify(self):
        subprocess.run(["sha256sum", "--quiet", "-c", "SHA256SUMS"], cwd=self.out, check=True)
        report = self.json("verify", "out/")
        self.assertEqual((report["ok"], report["problems"], report["files"]), (True, 5, 9))
        self.assertEqual(report["counts"], self.manifest["counts"])
        self.assertEqual((report["counts"]["accepted"], report["counts"]["found"]), (3, 1))
        rows = [json.loads(line) for line in (self.out / "results.jsonl").read_text().splitlines()]
        self.assertEqual((rows[0]["rules"], rows[0]["infinite"]), (["a rule"], True))
        self.assertEqual(rows[2]["certificate_file"], "certificates/000001.lean")
        self.assertIn("\"'=../../x\"\"'\n\"", (self.out / "results.csv").read_text())

    def test_the_same_store_gives_the_same_bytes_and_nothing_is_overwritten(self):
        self.tracetree("export", "--db", "c.db", "-o", "deep/again")
        self.assertEqual(self.files(self.folder / "deep/again"), self.files(self.out))
        for taken in "out", "problems.jsonl":
            self.refused("export", "--db", "c.db", "-o", taken, saying="not an empty folder")

    def test_a_change_to_any_file_or_its_loss_fails(self):
        for name, content in self.files(self.out).items():
            with self.subTest(name):
                (self.out / name).write_bytes(b"0" + content)
                self.fails(name)
                (self.out / name).unlink()
                self.fails(name)
                (self.out / name).write_bytes(content)

    def test_an_extra_file_fails_listed_or_not(self):
        (self.out / "certificates/extra.lean").touch()
        self.fails("extra.lean is not listed")
        self.rehash()
        self.fails("extra.lean belongs to no")

    def test_edits_fail_even_with_fresh_sums(self):
        edits = [
            ("certificates/000001.lean", "made", "Made", "not the certificate"),
            ("receipts/000001.json", '"accepted"', '"rejected"', "'status' differs"),
            ("results.jsonl", '"status": "found"', '"status": "accepted"', "does not fit"),
            ("results.jsonl", '"law": "x = x * y"', '"law": "x = y * x"', "not the same law"),
            ("results.jsonl", "certificates/000001.lean", "../problems.jsonl", "is missing"),
            ("results.csv", "no_candidate", "accepted", "results.csv does not say"),
            ("manifest.json", '"accepted": 3', '"accepted": 4', "the counts in"),
            ("manifest.json", '"../p"', '"q"', "the counts by partition"),
        ]
        for name, old, new, saying in edits:
            with self.subTest(new):
                original = (self.out / name).read_bytes()
                self.replace(name, old, new)
                self.rehash()
                self.fails(saying)
                (self.out / name).write_bytes(original)

    def test_a_receipt_does_not_carry_over_to_another_problem(self):
        self.replace("results.jsonl", '"law": "x = x * y"', '"law": "x = y * x"')
        self.replace("results.jsonl", '"solved_law": "x = x * y"', '"solved_law": "x = y * x"')
        self.rehash()
        self.fails("'problem_sha256' differs")

    def test_a_link_out_of_the_folder_is_not_followed(self):
        shutil.move(self.out / "receipts", self.folder / "elsewhere")
        (self.out / "receipts").symlink_to(self.folder / "elsewhere")
        self.fails("receipts is not a plain file")

    def test_a_missing_folder_is_bad_input(self):
        self.refused("verify", "nowhere", saying="cannot read the folder nowhere")


class Forms(Case):
    def test_other_forms_lie_beside_the_certificates_and_verify(self):
        self.problems("E7755", {"equation1": "E4", "equation2": "E3"}, "E7755")
        self.search("--method", "auto")
        result = self.tracetree("export", "--db", "c.db", "-o", "out", "--standalone", "--form", "alps")
        self.assertIn("no such form: 1. The first is of problem 2", result.stderr)
        out = self.folder / "out"
        rows = [json.loads(line) for line in (out / "results.jsonl").read_text().splitlines()]
        self.assertEqual([row["alps_file"] for row in rows], ["alps/000001.lean", None, "alps/000001.lean"])
        for position, row in enumerate(rows, 1):
            shown = self.tracetree("show", f"#{position}", "--db", "c.db", "--lean", "--standalone")
            self.assertEqual((out / row["standalone_file"]).read_text(), shown.stdout)
        self.tracetree("verify", "out")
        (out / "standalone/000002.lean").unlink()
        self.assertIn("standalone/000002.lean is missing", self.tracetree("verify", "out", status=1).stdout)


if __name__ == "__main__":
    unittest.main()
