"""Problem files as people have them: the same rows as a clean file, or a message with the place."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

FIRST, SECOND = "x = y * (x * y)", "x * y = y * x"
CLEAN = (
    '{"id": "a", "equation1": "x = y * (x * y)"}\n'
    '{"id": "b é", "equation1": "x * y = y * x", "equation2": "x = x * x"}\n'
)
TABLE = "id,equation1,equation2\na,x = y · (x · y),\nb é,x * y = y * x,x = x * x\n"


def load(content, *encoding, name="-"):
    return subprocess.run(
        [os.environ["PRINT_SET"], name, *encoding],
        input=content.encode() if isinstance(content, str) else content,
        capture_output=True,
    )


class Case(unittest.TestCase):
    def lines(self, content, *encoding):
        result = load(content, *encoding)
        self.assertEqual(result.returncode, 0, result.stderr)
        return [json.loads(line) for line in result.stdout.splitlines()]

    def column(self, content, key):
        return [row[key] for row in self.lines(content)[:-1]]

    def assert_same(self, clean, *variants):
        expected = self.lines(clean)[-1]
        for variant in variants:
            with self.subTest(variant=variant[:200]):
                self.assertEqual(self.lines(variant)[-1], expected)

    def assert_refused(self, content, place, cause):
        result = load(content)
        self.assertEqual((result.returncode, result.stdout), (2, b""), result.stderr)
        self.assertIn(f"standard input:{place}: ", result.stderr.decode())
        self.assertIn(cause, result.stderr.decode())


class Rows(Case):
    def test_a_row_gets_the_default_target_and_etp_numbers(self):
        keys = ("id", "source", "target", "eq1_id", "eq2_id", "line", "partition", "finite_models")
        self.assertEqual(
            [tuple(row[key] for key in keys) for row in self.lines(CLEAN)[:-1]],
            [
                ("a", FIRST, "x = y", 14, 2, 1, None, None),
                ("b é", SECOND, "x = x * x", 43, 3, 2, None, None),
            ],
        )

    def test_a_misnamed_target_is_warned_about(self):
        for content, place, name in [
            (f"law,wanted\n{FIRST},\n{FIRST},{SECOND}\n{FIRST},E3\n", "3:17", "wanted"),
            ("law;Traget\nE14;E43\n", "2:5", "Traget"),
            ("eq1_id,target_ref,year\n14,43,2024\n", "2:4", "target_ref"),
            ("eq1_id,b\n14,43\n", "2:4", "b"),
            ('{"to": "E43", "law": "E14"}', "1:9", "to"),
        ]:
            with self.subTest(content):
                self.assertIn(f"input:{place}: '{name}' holds a law", load(content).stderr.decode())
                self.assertEqual(set(self.column(content, "target")), {"x = y"})

    def test_other_ignored_columns_get_no_warning(self):
        for content in [
            "law,year,note\nE14,2024,see above\n",
            "law,name,as_typed\nE14,Equation14,b*(a*b)=a\n",
            "law,target,dual\nE14,E43,E29\n",
            '{"law": "E14", "goal": "a = b", "tags": ["E43"]}',
        ]:
            result = load(content)
            self.assertEqual((result.returncode, result.stderr), (0, b""), content)

    def test_duplicates_and_given_numbers_are_kept(self):
        rows = '{"law": "(b*a)*a = a", "eq1_id": 9000001}\n{"law": "x=(y*x)*x"}\n{"law": 28}'
        self.assertEqual(self.column(rows, "eq1_id"), [9000001, 28, 28])
        self.assertEqual(self.column(rows, "source")[0], "(x * y) * y = y")

    def test_the_hash_is_the_one_that_stores_already_hold(self):
        expected = "0619f396dc49f73346c6e632ff6a95e1a575122d438e639f532198b96858c423"
        self.assertEqual(self.lines(CLEAN)[-1]["sha256"], expected)

    def test_every_field_counts_in_the_hash(self):
        changes = [{}, {"id": "a"}, {"partition": "a"}, {"eq1_id": 7}, {"eq2_id": 7}]
        changes += [{"law": "E4"}, {"target": "E4"}, {"finite_models": " Open "}]
        hashes = {self.lines(json.dumps({"law": "E3"} | c))[-1]["sha256"] for c in changes}
        self.assertEqual(len(hashes), len(changes))

    def test_the_largest_law_survives_packing(self):
        law = "v = " + "".join(f"(v{i} * " for i in range(127)) + "v" + ")" * 127
        self.assert_refused(law + " * x", f"1:{len(law) + 4}", "more than 127 operations")
        (source,) = self.column(law, "source")
        self.assertEqual((source.count("*"), source.count("x127")), (127, 1))

    def test_the_manuals_examples_load(self):
        manual = (Path(__file__).resolve().parents[2] / "docs/input.md").read_text()
        examples = re.findall(r"```\w*\n(.*?)```", manual.partition("## Files")[2], re.S)
        numbers = [self.column(example, "eq1_id") for example in examples]
        self.assertEqual(numbers, [[4916, 7755, 4, 14], [14, 7755], [14, 7755], [4, 14], [4], [14]])

    def test_nothing_to_read_is_an_error(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "header.csv").write_text("id,law\n")
            for name, cause in [
                (f"{folder}/header.csv", "holds no problem"),
                ("-", "holds no problem"),
                (folder, "Is a directory"),
                ("order5", "the named sets are order5-130"),
            ]:
                result = load("", name=name)
                self.assertEqual(result.returncode, 2)
                self.assertIn(cause, result.stderr.decode())


class PlainText(Case):
    def test_comments_names_and_quotes(self):
        self.assert_same(
            f"{FIRST}\n{SECOND}\n",
            "# law, target\n\n  a = b◇(a◇b)  -- why\n% more\n// more\nequation43",
            "14\n43 # commutative\n",
            f'"{FIRST}"\n"{SECOND}"\n',
            "[x] = y*(x*y)\n{x*y} = y*x",
            "Law\nE14\n43\n",
            f'["{FIRST}", 43]',
        )

    def test_a_bad_line_is_named(self):
        self.assert_refused("E3\r\n\r\n  x ◇ y ◇ z = x\r\n", "3:9", "ambiguous")

    def test_a_law_above_a_header_is_not_taken_for_a_title(self):
        self.assert_refused("x = x * x\nlaw\nx = y\n", "2:4", "expected '='")

    def test_a_table_without_a_header_gets_a_hint(self):
        self.assert_refused("a,x = y\n", "1:2", "a table needs a header")


class Json(Case):
    def test_arrays_and_layouts(self):
        rows = [json.loads(line) for line in CLEAN.splitlines()]
        self.assert_same(
            CLEAN,
            json.dumps(rows),
            json.dumps(rows, indent=2),
            "\n\n".join(json.dumps(row, indent=1) for row in rows),
            CLEAN.replace('{"id"', '{"note": {"id": ["}:\\"", {}]}, "ID"'),
            '// numbers\n{"id": "a", "eq1_id": 14, "equation2": null}'
            '{"id": "b é", "eq1_id": "E43", "eq2_id": 3.0}',
        )

    def test_an_array_may_be_longer_than_any_row(self):
        rows = json.dumps([{"id": i, "law": "E3", "note": "◇" * 99} for i in range(3000)])
        self.assertEqual(self.column(rows, "id"), [str(i) for i in range(3000)])

    def test_the_alps_form(self):
        pool = '{"law": "x =  y ◇ x", "admissible": true, "cert_id": "0e5", "tier": null}\r\n'
        self.assertEqual(self.column(pool, "id"), ["0e5"])
        self.assertEqual(self.column(pool, "finite_models"), ["trivial"])

    def test_the_column_is_the_files_even_after_escapes(self):
        self.assert_refused('[\n {"a": 1,\n  "law": "x=x\\u25c7y\\u25c7z"}]', "3:21", "ambiguous")

    def test_bad_rows_are_named(self):
        self.assert_refused(CLEAN + '{"id": "c"}', "3:1", "no law")
        self.assert_refused('{"law": "E3"\n{"law": "E4"}', "2:1", "begins on line 1")
        self.assert_refused('{"law": "E3", "Law": "E4"}', "1:22", "given twice")
        self.assert_refused('{"law": "E3", "target": ["E4"]}', "1:25", "text or a number")
        self.assert_refused('{"eq1_id": 9000001}', "1:12", "no law of order 5")
        self.assert_refused('{"law": "E3", "eq1_id": -1}', "1:25", "plain digits")
        self.assert_refused('[{"law": "E3"},', "1:16", "cut short")
        self.assert_refused('["E3" "E4"]', "1:7", "expected ','")


class Tables(Case):
    def test_as_spreadsheets_save_them(self):
        self.assert_same(
            CLEAN,
            TABLE,
            TABLE.replace(",", ";"),
            TABLE.replace(",", "\t"),
            TABLE.replace(",", " , "),
            "sep=;\n" + TABLE.replace(",", ";"),
            "Laws, by source,,\n2026,,\n,,\n" + TABLE.replace("\n", "\n,,\n\n"),
            TABLE.replace("id,equation1,equation2", '"ID","Equation 1",TARGET'),
            '#,Note,Law,Id,Target\n1,"two\n""lines"", here",14,a\n# c\n2,,"E43","b é",3.0\n',
        )

    def test_numbers_with_separators(self):
        table = "eq1_id;id\n7755\n7,755\n7.755\n7 755\n7755,00\n7'755\n"
        self.assertEqual(self.column(table, "eq1_id"), [7755] * 6)
        self.assert_refused("eq1_id\n7.000\n", "2:1", "plain digits")
        self.assert_refused("law,eq1_id\nE3,9.00E+06\n", "2:4", "plain digits")

    def test_an_id_stays_text(self):
        ids = ["007", "=1+1", "#3", 'say "<script>", ../']
        table = "id,law\n007,3\n=1+1,3\n#3,3\n" + '"say ""<script>"", ../",3\n'
        self.assertEqual(self.column(table, "id"), ids)

    def test_bad_rows_are_named(self):
        self.assert_refused('id,law\n"a\n""b""", "x = x*x*x"\n', "3:17", "ambiguous")
        self.assert_refused("id,law\na,\n", "2:3", "no law")
        self.assert_refused("law\n#N/A\n", "2:1", "found '#'")
        self.assert_refused("id,law\na,E3,E4\n", "2:6", "more cells")
        self.assert_refused('id,law\n"a,E3\nb,E4\n', "2:1", "not closed")
        self.assert_refused('id,law\n"a"b,E3\n', "2:4", "after a closing quote")
        self.assert_refused("law,LAW\nE3,E4\n", "1:5", "two columns")


class Tptp(Case):
    AXIOM = "cnf(law, axiom, X = m(Y, m(X, Y))).\n"

    def test_the_goal_in_each_of_its_forms(self):
        self.assert_same(
            f"law,target\n{FIRST},{SECOND}",
            "% header\n" + self.AXIOM + "cnf(g, negated_conjecture, m(a,b) != m(b,a)).",
            "/* c */ fof(g, conjecture, ![A,B]: (m(A,B) = m(B,A)), file('a(.p', g)).\n" + self.AXIOM,
            self.AXIOM + "fof(1, negated_conjecture, ~ ![A]: ![B]: m(A,B) = m(B,A)).",
            self.AXIOM + "fof('the goal', axiom, ?[A,B]: m(A,B) != m(B,A)).",
        )

    def test_without_a_goal_the_target_is_the_trivial_law(self):
        self.assert_same(FIRST, self.AXIOM, "fof(a,axiom,![X,Y]: X = '*'(Y,'*'(X,Y))).")

    def test_what_is_not_one_implication_is_refused(self):
        self.assert_refused(self.AXIOM + "cnf(g,axiom,a!=b).\n" * 2, "3:1", "a second goal")
        self.assert_refused("cnf(a,axiom,X=m(e,X)).", "1:17", "no constant")
        self.assert_refused("cnf(a,axiom,X=m(X,n(X,X))).", "1:19", "second function symbol")
        self.assert_refused("cnf(a,axiom,X=m(X)).", "1:18", "one binary symbol")
        self.assert_refused("cnf(a,axiom,X=Y|X=Z).", "1:16", "one equation")
        self.assert_refused(self.AXIOM + "fof(g,conjecture,?[A]:A=m(A,A)).", "2:23", "the goal")
        self.assert_refused("include('Axioms/a.ax').", "1:1", "not supported")


class Encodings(Case):
    def test_marks_wide_encodings_and_line_endings(self):
        for text in (CLEAN, TABLE):
            wide = ["utf-16-le", "utf-16-be"]
            self.assert_same(
                CLEAN,
                *[("\ufeff" + text).encode(e) for e in wide + ["utf-8", "utf-32-le", "utf-32-be"]],
                *[text.encode(e) for e in wide],
                *[text.replace("\n", ending) for ending in ("\r\n", "\r", "\r\r\n")],
                text + "\x1a",
            )

    def test_characters_and_line_endings_that_span_blocks(self):
        for shift in range(8):
            text = " " * shift + "𝑥=𝑥◇𝑥\r\n" * 9000
            for encoding in ("utf-8", "utf-16"):
                self.assert_refused((text + "?").encode(encoding), "9001:1", "found '?'")

    def test_a_code_page_matters_only_in_a_cell_that_is_used(self):
        self.assert_same(FIRST, "# Gödel\nx = y · (x · y)".encode("cp1252"))
        self.assert_same(FIRST, f"Größe;law\ngroß;{FIRST}".encode("cp1252"))
        self.assert_refused(TABLE.encode("cp1252"), "3:3", "--encoding windows-1252")
        self.assertEqual(self.lines(TABLE.encode("cp1252"), "windows-1252")[-1], self.lines(CLEAN)[-1])
        self.assertIn(b"unknown encoding", load(TABLE, "no-such").stderr)

    def test_damage_is_not_taken_for_the_end(self):
        self.assert_refused("E3\nE4".encode("utf-16") + b"5", "2:3", "not valid")
        self.assert_refused(b"x = y * x\nE4\0\nE5\n", "2:3", "NUL")
        self.assertIn(b"save it as CSV", load(b"PK\3\4\0\0").stderr)


class Limits(Case):
    def test_an_endless_row_is_refused_without_reading_on(self):
        for opening in (b"x = ", b"law\n", b'{"law": "', b'[{"a":[', b"cnf("):
            with subprocess.Popen(
                [os.environ["PRINT_SET"], "-"], stdin=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0
            ) as process:
                with self.assertRaises(BrokenPipeError):
                    process.stdin.write(opening)
                    for _ in range(64):
                        process.stdin.write(b"(" * 65536)
                    process.stdin.close()
                self.assertIn(b"longer than 1048576 bytes", process.stderr.read())

    def test_deep_nesting_and_long_labels_are_refused(self):
        self.assert_refused("x = " + "(" * 50000, "1:1005", "nested")
        self.assert_refused("cnf(a,axiom," + "m(" * 50000, "1:2015", "nested")
        self.assert_refused("law,id\n3," + "i" * 1025, "2:3", "longer than 1024")


if __name__ == "__main__":
    unittest.main()
