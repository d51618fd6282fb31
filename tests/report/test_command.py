"""The report command, and the findings as SQL and the summary give them."""

import csv
import os
import unittest
from pathlib import Path
from xml.etree import ElementTree

from harness import SEARCH_ONLY, Case
from staged import HOSTILE, Staged

REPORT = ["report", "--db", "c.db", "-o", "r.html"]
SVG = "{http://www.w3.org/2000/svg}"


class Findings(Staged):
    def test_an_austin_law_needs_an_accepted_model_and_trivial_finite_models(self):
        findings = self.column("SELECT finding FROM all_findings WHERE setting = 2 ORDER BY position")
        expected = ["austin_law", "finite_side_open", "finite_model", "trivial", None, None, "infinite_model"]
        self.assertEqual(findings, expected)
        self.assertEqual(self.json("status", "--db", "c.db")["findings"], {f: 1 for f in expected if f})
        summary = self.tracetree("status", "--db", "c.db").stdout
        self.assertRegex(summary, r"Austin laws .*: 1\.\nInfinite model, finite side open: 1\.")

    def test_a_model_of_unknown_size_is_not_called_infinite(self):
        self.sql("UPDATE attempts SET infinite = NULL")
        findings = self.column("SELECT finding FROM findings ORDER BY position")
        self.assertEqual(findings, ["austin_law", "model", "model", "trivial", "model"])

    def test_the_named_views_answer_their_questions(self):
        self.assertEqual(self.column("SELECT problem_id FROM austin_laws"), ["austin"])
        self.assertEqual(self.column("SELECT problem_id FROM finite_side_open"), ["open"])
        self.assertEqual(self.column("SELECT problem_id FROM undecided"), ["rejected", "hard"])
        self.assertEqual(self.sql("SELECT * FROM by_partition")[0][:7], ("known", 4, 2, 1, 0, 0, 2))
        self.assertEqual(self.sql("SELECT method, accepted FROM by_method"), [("conditional", 4), ("prove", 1)])
        self.assertIn(("conditional", "trace", 2), self.sql("SELECT * FROM method_overlaps"))
        manual = (Path(__file__).parents[2] / "docs/sql.md").read_text()
        for view in self.column("SELECT name FROM sqlite_schema WHERE type = 'view'"):
            self.assertIn(f"`{view}`", manual)

    def test_a_reader_has_the_views_that_a_store_lacks(self):
        self.sql("DROP VIEW austin_laws")
        self.assertEqual(self.json("query", "--db", "c.db", "SELECT eq1_id FROM austin_laws"), [{"eq1_id": 7755}])
        self.assertEqual(self.sql("SELECT 1 FROM sqlite_schema WHERE name = 'austin_laws'"), [])


class Command(Staged):
    def test_the_plot_is_a_document_with_a_curve_for_each_setting(self):
        self.sql("UPDATE campaign SET set_name = '<b>&' || char(1)")
        self.tracetree("report", "--db", "c.db", "--cactus", "c.svg")
        plot = ElementTree.parse(self.folder / "c.svg")
        self.assertEqual(plot.find(f"{SVG}title").text, "Cactus plot of <b>& ")
        self.assertEqual(
            [text.text for text in plot.findall(f"{SVG}text[@class='legend']")],
            ["1: tracetree trace, 3 accepted by Lean", "2: tracetree conditional, 5 accepted by Lean"],
        )
        points = plot.find(f"{SVG}path[@class='curve s1']").get("d").split("L")[1:]
        xs, ys = zip(*(map(float, point.split()) for point in points))
        self.assertEqual((len(xs), list(xs), list(ys)), (5, sorted(xs), sorted(ys, reverse=True)))

    def test_baselines_are_read_as_people_have_them(self):
        for text, encoding, key, matched, solvers, ignored in [
            ("eq1_id,a,note\n7755,1,hm\n9000001,0,\n", "utf-8", "eq1_id", 2, ["a"], ["note"]),
            ("eq1_id,eq2_id,a\n7755,3,1\n43,2,1\n", "utf-8", "eq1_id", 1, ["a"], []),
            ("Title;\r\nLaw;É\r\n\r\nb◇a = a◇b;Yes\r\n", "utf-16", "law", 1, ["É"], []),
            ("ID\tverdict\tflag\nhard\tfalse\t1\n", "utf-8-sig", "id", 1, ["verdict"], ["flag"]),
        ]:
            baseline = self.json(*REPORT, *self.baseline(text, encoding))["baseline"]
            fields = "matched_by", "matched_problems", "solvers", "ignored_columns"
            self.assertEqual([baseline[field] for field in fields], [key, matched, solvers, ignored])

    def test_one_bad_cell_in_a_column_of_flags_is_placed(self):
        table = "eq1_id,a,b,empty\n7755,1.00E+00,1,\n43,NaN,#REF!,\n7,0.0,0,\n"
        result = self.tracetree(*REPORT, *self.baseline(table))
        self.assertIn("baseline.csv:3:8: '#REF!' is neither solved nor unsolved", result.stderr)
        self.assertIn("Compared with: a\nOther columns, ignored: b, empty\n", result.stdout)

    def test_a_bad_baseline_is_named_and_nothing_is_written(self):
        for text, saying in [
            ("", "header names law, eq1_id or id"),
            ("eq1_id,a\n7755,1\nabc,1\n", "baseline.csv:3:1: expected a law's number"),
            ("law,a\nx = x*y*z,1\n", "baseline.csv:2:8: "),
            ("eq1_id,seconds\n7755,2.5\n", "no column says what was solved"),
            ("eq1_id,a\n5,1\n", "lists no problem of this campaign"),
        ]:
            self.refused(*REPORT, *self.baseline(text), saying=saying)
        self.assertFalse((self.folder / "r.html").exists())

    def test_an_export_keeps_hostile_text_as_text_and_serves_as_a_baseline(self):
        self.tracetree("export", "--db", "c.db", "-o", "out")
        for path in (self.folder / "out").glob("*/*"):
            self.assertRegex(path.name, r"^\d+\.(lean|json)$")
        with open(self.folder / "out/results.csv", newline="") as file:
            self.assertEqual(list(csv.DictReader(file))[2]["problem_id"], "'" + HOSTILE)
        baseline = self.json(*REPORT, "--baseline", "out/results.csv")["baseline"]
        self.assertEqual((baseline["matched_problems"], baseline["solvers"]), (7, ["status"]))

    def test_the_report_overwrites_none_of_its_inputs(self):
        os.symlink("c.db", self.folder / "link")
        self.refused("report", "--db", "c.db", "-o", "link", saying="overwrite the file of --db")
        self.refused(*REPORT, "--cactus", "r.html", saying="overwrite the file of --cactus")
        self.refused("report", "--db", "c.db", saying="needs -o")
        self.refused(*REPORT, "--setting", "9", saying="setting")


class RealSearch(Case):
    def test_an_id_never_reaches_a_certificate(self):
        self.problems({"id": "-/ #eval marker /-", "law": "marker = b * (b * ((c * (marker * marker)) * b))"})
        self.search()
        self.assertNotIn("marker", self.column("SELECT lean FROM certificates")[0])

    def test_a_baselines_row_with_other_conditions_is_another_problem(self):
        self.problems("E4", "E5", {"law": "E3", "assume": ["E43"]}, {"law": "E8", "assume": ["E43"]})
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--judge", "none", "--both-sides")
        self.tracetree("export", "--db", "c.db", "-o", "out")
        self.assertEqual(self.json(*REPORT, "--baseline", "out/results.csv")["baseline"]["matched_problems"], 4)
        rows = ["law,status,finite,assume", "E4,accepted,true,", "E5,accepted,false,", "E3,accepted,false,"]
        (self.folder / "b.csv").write_text("\n".join(rows) + "\n")
        self.assertEqual(self.json(*REPORT, "--baseline", "b.csv")["baseline"]["matched_problems"], 1)

    def test_run_warns_of_a_misnamed_target(self):
        (self.folder / "p.csv").write_text("law,wish\nE7755,E43\n")
        errors = self.tracetree("run", "p.csv", "--db", "c.db", *SEARCH_ONLY, "-q").stderr
        self.assertIn("p.csv:2:7: 'wish' holds a law but is ignored", errors)


if __name__ == "__main__":
    unittest.main()
