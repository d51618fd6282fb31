"""One result of a store."""

import json
import unittest

from harness import E7755, Case
from staged import HOSTILE, Staged

ROWS = [
    {"id": "first", "law": "E7755", "finite_models": "trivial"},
    {"id": "again", "law": "b * (b * ((c * (a * a)) * b)) = a"},
    {"id": "holds", "law": "E4", "target": "E8"},
    {"id": "fails", "law": "E4", "target": "E43"},
    {"id": "7755", "law": "E43"},
    {"id": "commutes", "law": "E7755", "target": "E43"},
]


class Show(Case):
    def setUp(self):
        super().setUp()
        self.problems(*ROWS)
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--judge", "none", "-j1")

    def show(self, *words, **options):
        return self.json("show", *words, "--db", "c.db", **options)

    def test_a_row_is_found_by_id_position_number_or_law(self):
        for words, found in [
            (["again"], "again"),
            (["#4"], "fails"),
            (["7755"], "7755"),  # an id comes before a number
            (["43"], "7755"),
            (["E7755"], "first"),  # the target is x = y unless given
            (["p = q * (q * ((r * (p * p)) * q))"], "first"),
            (["E7755", "--target", "b * a = a * b"], "commutes"),
            (["x * y = x", "--target", "E8"], "holds"),
            (["E4 => E43"], "fails"),
        ]:
            self.assertEqual(self.show(*words)["problem_id"], found, words)

    def test_a_name_of_no_row_or_of_several_is_refused(self):
        for words, saying in [
            (["E4"], "names 2 rows; choose with --target, or by position: '#3' (x = x * y => "),
            (["E5"], "has no row for 'E5'"),
            (["frist"], "no row whose id, number or law is 'frist'"),
            (["x = (y"], "column"),
            (["first", "--target", "E3"], "not with this target"),
            (["first", "--finite"], "not with this target and these conditions"),
            (["first", "--lean", "--json"], "leave out --json"),
            (["first", "--standalone"], "needs -o FILE or --lean"),
            (["first", "-o", "./c.db"], "would overwrite"),
            (["holds", "--lean", "--form", "alps"], "only asks whether one law implies x = y"),
        ]:
            self.refused("show", *words, "--db", "c.db", saying=saying)

    def test_it_prints_what_solve_does(self):
        varying = {"seconds", "peak_rss_bytes", "stages"}
        for name, words in ("first", ["E7755", "--eval", "g1*g0"]), ("holds", ["E4", "--target", "E8"]):
            solved = self.json("solve", *words)
            shown = self.show(name, *words[1:])
            self.assertEqual({k: shown[k] for k in solved.keys() - varying}, {k: solved[k] for k in solved.keys() - varying})
            lines = self.tracetree("show", name, "--db", "c.db", *words[1:]).stdout.splitlines()
            for line in self.tracetree("solve", *words).stdout.splitlines():
                if not line.startswith(("Method", "Judge")):
                    self.assertIn(line, lines)

    def test_lean_prints_just_the_certificates_bytes(self):
        stored = self.column("SELECT lean FROM results JOIN certificates ON sha256 = certificate_sha256 WHERE position = 1")
        self.assertEqual([self.tracetree("show", "first", "--db", "c.db", "--lean").stdout], stored)

    def test_a_row_that_repeats_another_has_the_statement_that_was_proved(self):
        self.assertIn(f"Solved as    {E7755}", self.tracetree("show", "again", "--db", "c.db").stdout)
        first, again = (self.tracetree("show", n, "--db", "c.db", "--lean", "--standalone").stdout for n in ("first", "again"))
        self.assertEqual(first, again)

    def test_a_datasets_word_is_not_passed_off_as_leans(self):
        shown = self.tracetree("show", "first", "--db", "c.db").stdout
        self.assertRegex(shown, "Finite side +the dataset records .* not checked")


class ShowStaged(Staged):
    def test_the_status_tells_whether_there_is_a_verdict_that_stands(self):
        self.assertIn("accepted by", self.tracetree("show", "austin", "--db", "c.db").stdout)
        self.assertIn("REJECTED", self.tracetree("show", "rejected", "--db", "c.db", status=1).stdout)
        self.assertIn("REJECTED", self.tracetree("show", "rejected", "--db", "c.db", "--lean", status=1).stderr)
        self.assertIn("undecided (no_candidate)", self.tracetree("show", "hard", "--db", "c.db", status=1).stdout)
        self.refused("show", "hard", "--db", "c.db", "--lean", saying="no certificate", status=1)
        self.assertEqual(self.json("show", "hard", "--db", "c.db", "--setting", "1")["verdict"], "false")

    def test_a_model_of_an_unknown_kind_is_printed_as_stored(self):
        result = self.tracetree("show", HOSTILE, "--db", "c.db", "--eval", "0", "--json", status=2)
        self.assertEqual(json.loads(result.stdout)["definition"]["cases"], ["0  1", "1  0", HOSTILE])
        self.assertIn("no model to multiply in", result.stderr)


class ShowFault(Case):
    def test_a_fault_is_loud_even_beside_a_verdict(self):
        self.problems("E7755")
        coordinator = self.coordinator("--judge", "none")
        slot = self.slot(coordinator)
        slot.found(slot.take(), fault="the checker refused a proof\033[2J")
        self.assertIsNone(slot.take())
        coordinator.wait()
        for words in [], ["--json"], ["--lean"]:
            result = self.tracetree("show", "E7755", "--db", "c.db", *words)
            self.assertRegex(result.stderr, "INTERNAL FAULT.*the checker refused a proof \\[2J")
        self.assertIn("refused a proof", self.json("show", "E7755", "--db", "c.db")["fault"])


if __name__ == "__main__":
    unittest.main()
