"""What mathematicians write: each spelling gives its problem, and nothing is misread in silence."""

import bz2
import gzip
import io
import json
import lzma
import random
import unittest
import zipfile

from test_formats import Case, load

E3, E4, E14, E43 = "x = x * x", "x = x * y", "x = y * (x * y)", "x * y = y * x"


class Notation(Case):
    def problems(self, content, warning=None):
        """The rows as (source, assumed…, target). There is no warning but the one named."""
        result = load(content)
        self.assertEqual(result.returncode, 0, (result.stderr, content))
        if warning:
            self.assertIn(warning, result.stderr.decode(), content)
        else:
            self.assertEqual(result.stderr.decode(), "", content)
        self.rows = [json.loads(line) for line in result.stdout.splitlines()][:-1]
        return [(row["source"], *row["assume"], row["target"]) for row in self.rows]

    def assert_lines(self, expected, lines):
        found = self.problems("\n".join(lines))
        self.assertEqual(dict(zip(lines, found, strict=True)), dict.fromkeys(lines, expected))

    def assert_files(self, expected, *contents):
        for content in contents:
            self.assertEqual(self.problems(content), expected, content)

    def assert_causes(self, *cases):
        for content, cause in cases:
            result = load(content)
            self.assertEqual(result.returncode, 2, (content, result.stdout))
            self.assertIn(cause, result.stderr.decode(), content)


class Laws(Notation):
    def test_any_one_sign(self):
        signs = "+ - / | \\ ^ @ & ~ . : ! < > ** -> ∧ ∨ ⊕ ↑ ▷ ÷ → ○ o op".split()
        signs += r"\oplus \backslash \mid \triangleleft \mathbin{?} \to".split()
        self.assert_lines((E14, "x = y"), [f"a = b {sign} (a {sign} b)" for sign in signs])
        self.assert_lines((E14, "x = y"), [f"x=y{sign}(x{sign}y)" for sign in "+-/|\\^."])
        self.assert_lines((E43, "x = y"), [f"x {sign} y = y {sign} x" for sign in ("#", "%", "//")])

    def test_juxtaposition(self):
        self.assert_lines(
            ("(x * y) * z = x * (y * z)", "x = y"),
            ["(xy)z = x(yz)", "(a b) c = a (b c)", "(x₁x₂)x₃ = x₁(x₂x₃)", "(xx')x'' = x(x'x'')"]
            + [r"(x_1x_2)x_{3} = x_1(x_2x_3)", r"(\alpha\beta)\gamma = \alpha(\beta\gamma)"]
            + ["xy·z = x(yz)", "∀ x y z, xy·z = x·yz", "m(m(x,y),z) = m(x,m(y,z))"]
            + ["*(*(a,b),c) = *(a,*(b,c))", "(foo * bar) * baz = foo * (bar * baz)"],
        )
        self.assert_lines((E43, "x = y"), ["xy = yx", "ab=ba", "x1x2 = x2x1", "foo * bar = bar * foo"])
        self.assert_lines((E3, "x = y"), ["x = xx", "x = x²", "x = x^2", "$a = a^{2}$"])
        self.assert_files([("(x * y) * (x * y) = x * (y * y)", "x = y")], "(xy)^2 = xy²")

    def test_random_laws_in_random_notations(self):
        chance = random.Random(1)

        def term(size):
            left = chance.randrange(size or 1)
            return (term(left), term(size - 1 - left)) if size else chance.choice("abxy")

        def write(tree, sign, top=True):
            if isinstance(tree, str):
                return tree
            text = sign.join(write(factor, sign, False) for factor in tree)
            return text if top else f"({text})"

        plain, dressed = [], []
        for _ in range(400):
            laws = [(term(chance.randrange(4)), term(chance.randrange(1, 4))) for _ in range(chance.randint(2, 4))]
            sign = chance.choice([" * ", " + ", "/", "|", " ∧ ", " → ", "", " ", " o ", "·", " - "])
            frame = chance.choice(["({})", "(∀ a b x y : G, {})", "${}$"] + ["{}"] * (sign not in " ∧ → "))
            clean = [" = ".join(write(side, "*") for side in law) for law in laws]
            plain.append(json.dumps({"law": clean[0], "assume": clean[1:-1], "target": clean[-1]}))
            texts = [" = ".join(write(side, sign) for side in law) for law in laws]
            texts = [frame.format(text) for text in texts]
            joint = chance.choice([", ", "; ", " and "])
            dressed.append(joint.join(texts[:-1]) + chance.choice([" ⊢ ", " => ", " ⇒ "]) + texts[-1])
        found, expected = self.problems("\n".join(dressed)), self.problems("\n".join(plain))
        self.assertEqual(list(zip(dressed, found)), list(zip(dressed, expected)))

    def test_quantifiers_and_labels(self):
        self.assert_lines(
            (E43, "x = y"),
            ["∀ x y : G, x ◇ y = y ◇ x", "∀ (x y : G), x ◇ y = y ◇ x", "∀x∀y (xy = yx)"]
            + ["∀ x, ∀ y, x y = y x", "∀x,y∈M: xy = yx", "∀xy. xy = yx", "forall a b, a*b = b*a."]
            + [r"\forall x, y \in G,\; xy = yx \\", "all x all y (x * y = y * x).", "(x*y == y*x)"]
            + ["xy = yx for all x, y in G", r"xy = yx \quad \text{for all } x, y", "xy = yx (∀ x, y)"]
            + ["equation 43 := x ◇ y = y ◇ x", "E43: xy = yx", "Equation43[(x ◇ y) = (y ◇ x)]"]
            + ["1. xy = yx", "(2) xy = yx", "A: xy = yx", "- commutativity: `xy = yx`", "43 xy = yx"]
            + ["43\tx*y = y*x", "$E_{43}$", "Eq. (43)", "Law43", "Equation43 G", "* E43"],
        )
        self.assertEqual([row["id"] for row in self.rows[16:20]], ["1", "2", "A", "commutativity"])

    def test_a_name_that_may_be_a_product_keeps_its_reading(self):
        self.assertEqual(self.problems("x * yz = xy * z", "'yz' is read as one"), [("x * y = z * w", "x = y")])
        self.assertEqual(self.problems("foo = bar", "'foo' is read as one"), [("x = y", "x = y")])
        self.assertEqual(self.problems("x = x # y", "start of a comment"), [("x = x", "x = y")])
        self.assert_files([(E3, "x = y")], "x = x * x # idempotent", "E3 --> a remark")

    def test_what_is_no_law_of_a_magma_is_refused(self):
        self.assert_causes(
            ("xyx = x", "three factors"),
            ("x(y + z) = xy + xz", "one operation"),
            ("x·(x \\ y) = y", "one operation"),
            ("x^3 = x", "no power but the square"),
            ("xx⁻¹ = y", "no inverses"),
            ("f(f(x)) = x", "one argument"),
            ("∀ x, x * e = x", "'e' is not quantified"),
            ("∀ x, ∃ y, x * y = x", "found '∃'"),
            ("x * y ≠ x", "found '≠'"),
            ("x = x + y = y + x", "the end of the law"),
            ("\x1b[32mname:\x1b[0m x = y", "1:1: a terminal's colour code"),
            ("x = y ? x", "encoding"),
        )


class Implications(Notation):
    def test_arrows_and_turnstiles(self):
        arrows = r"→ ⇒ ⟹ ⟶ ⊢ ⊨ -> --> => ==> |- |-- |= \to \implies \models \Rightarrow implies".split()
        sides = [("Equation4", "Equation3"), ("4", "3"), ("x = x*y", "E3"), ("E4", "x = xx")]
        sides += [("a = ab", "a = aa"), ("(∀ x y, x = x ◇ y)", "∀ x, x = x ◇ x"), ("`E4`", "`E3`")]
        self.assert_lines((E4, E3), [f"{a} {arrow} {b} # note" for arrow in arrows for a, b in sides])
        self.assert_lines(
            (E4, E3),
            ["4->3", "E4→E3", "E3 <= E4", "E3 ← E4", "$E4 \\implies E3$", "Equation4_implies_Equation3"]
            + ["E4 (x = x*y) => E3 (x = x*x)", "x = x → y ⊢ x = x → x", "first: E4 -> E3", "(E4 -> E3)"]
            + ["x = xy for all x, y implies E3", "If x = xy, then x = xx."]
            + ["∀ (G : Type) [Magma G], Equation4 G → Equation3 G"],
        )

    def test_hypotheses_answers_and_remarks(self):
        self.assert_lines((E4, E43, E3), ["E4, E43 ⊢ E3", "{4, 43} |= 3", "x = xy ∧ xy = yx → x = xx", "E4 & E43 => E3"])
        self.assert_lines((E4, E3), ["E4 ↛ E3", "4 =/=> 3", "4,3,false", "4\t3\tTRUE", "E4 => E3   (*)"])
        self.assertEqual([row["answer"] for row in self.rows], ["false", "false", "false", "true", None])
        self.assertEqual(self.rows[-1]["columns"], '{"note":"*"}')

    def test_what_is_not_one_implication_is_refused(self):
        self.assert_causes(
            ("E4 <=> E3", "an equivalence is two problems"),
            ("E4 -> E3 -> E8", "1:10: a second arrow"),
            ("∀ x y z, x*y = x*z → y = z", "covers both sides"),
            ("E4 => x = x*x*x", "1:14: a product of three factors"),
            ("E4 => E99999", "1:8: ETP numbers run"),
            ("4,3\n14,NaN", "2:4: expected a law's number"),
            ("4,3\n,3", "2:1: this cell is empty"),
            ("1,4,3", "a table needs a header"),
            ("1,x = y * x", "a label or a source law"),
            ("E4 -> F3\nE4 -> E3", "1:"),
            (", ".join(["E3"] * 65) + " => E4", "at most 64 hypotheses"),
            ('law,target\nE4 => E3,E8', "a second target"),
        )

    def test_pairs_with_and_without_a_header(self):
        expected = [(E14, "x * y = (y * y) * x"), (E4, E3)]
        for mark in (",", ", ", ";", "\t", " ", "   ", "|", ":", "-"):
            self.assert_files(expected, f"14{mark}387\n4{mark}3\n", f"E14{mark}E387\nE4{mark}E3")
        headers = ["lhs,rhs", "Hypothesis,Conclusion", "premise,goal", "from,to", "eq1,eq2", "LHS id,RHS id"]
        self.assert_files(expected, *[f"{header}\n14,387\n4,3" for header in headers + ["eq1_id,implied_id", "A,B", "hyp_eq,goal_eq"]])
        self.assert_files(
            expected,
            "rhs  lhs\n387  14\n3 4\n",
            "(14, 387)\n(4, 3)",
            "sep=,\n14.0,387.0\n4.0,3.0",
            "14,0;387,0\n4;3",
            '"14","387"\n"4","3"',
            "[[14, 387], [4, 3, true]]",
            '[{"rhs": "Equation387", "lhs": "Equation14"}, "E4 -> E3"]',
            "| lhs | rhs |\n|---|:-:|\n| `E14` | 387 |\n| 4 | 3 |",
            "implication\n14 => 387\nE4 → E3",
        )
        self.assertEqual(self.problems("p,q\n14,387\n4,3", "1:1: this line is skipped"), expected)
        self.assert_files([("x = x", "x = y")], "lhs,rhs\nEquation1,Equation2", "Eq1")
        self.assert_files([(E43, "x = y"), (E3, "x = y")], "left * right = right * left\nE3")
        self.assert_same("E43", "law,source_id,law_id\nE43,17,a")
        self.assert_files([("x = x", E3)], "Equation1,Equation3")
        self.assert_files([(E43, "x = y")], "lhs,rhs\nx*y,y*x", "law,lhs\nE43,x*y", "eq1_id,from\n43,43")

    def test_a_file_with_two_readings_keeps_the_first(self):
        for content, warning, numbers in [
            ("14,387", "header 'source,target'", [14387]),
            ("14 387\n7", "header 'source target'", [14387, 7]),
            ("#N/A\n4", "a spreadsheet's error", [4]),
            ("[4, 3]", "[[4, 3]]", [4, 3]),
            ("Equation1\nEquation4", "read as the header", [4]),
            ("law,conclusion\nE4,open", "holds no law here", [4]),
            ("law,finite\nE4,true", "give --finite", [4]),
        ]:
            self.problems(content, warning)
            self.assertEqual([(row["eq1_id"], row["eq2_id"]) for row in self.rows], [(n, 2) for n in numbers])
        self.assert_causes(("14,387\n" * 10000 + "4,3", "10001:1: this is a pair, but line 1"))


class Fields(Notation):
    def test_assumed_laws(self):
        self.assert_files(
            [(E4, E43, E14, E3)],
            '{"law": 4, "assume": ["xy = yx", 14], "target": 3}',
            '{"law": 4, "assume": "E43; E14", "target": 3}',
            '{"hypotheses": ["E4", "E43", "E14"], "conclusion": "E3"}',
            'law,assume,target\n4,"[""E43"", ""E14""]",3',
            "law,assume1,assume2,assume3,target\n4,43,,14,3",
            "cnf(a,axiom,X=m(X,Y)). cnf(b,axiom,m(X,Y)=m(Y,X)). fof(g,conjecture,![X]:X=m(X,X))."
            "cnf(c,axiom,X=m(Y,m(X,Y))).",
        )
        hashes = [self.lines(json.dumps({"law": 4, "assume": laws}))[-1] for laws in ([], None, [3], [5], [3, 5])]
        self.assertEqual(hashes[:2], [self.lines("E4")[-1]] * 2)
        self.assertEqual(len({line["sha256"] for line in hashes}), 4)
        self.assert_causes(('{"law": 4, "assume": ["x"]}', "expected '='"), ('{"law": 4, "assume": [[]]}', "text"))

    def test_other_columns_are_kept_outside_the_hash(self):
        row = {"law": "E4", "n": 10**30, "tags": ["a b", {"c": None}], "é\"": 0.1, "answer": True}
        self.problems(json.dumps(row, indent=1))
        self.assertEqual(json.loads(self.rows[0]["columns"]) | {"law": "E4"}, row)
        table = 'code,law,,year,note,note,empty\n007,E4,u,2024,"a\n""b""\\",c,\n'
        self.problems(table)
        expected = {"code": "007", "column 3": "u", "year": 2024, "note": 'a\n"b"\\', "note 6": "c"}
        self.assertEqual(json.loads(self.rows[0]["columns"]), expected)
        self.assert_same("E4", table, json.dumps(row))

    def test_answers(self):
        self.problems("law,answer\n4,True\n4,0\n4,FALSCH\n4,\n4,open\n4,maybe", "7:3: the answer 'maybe'")
        self.assertEqual([row["answer"] for row in self.rows], ["true", "false", "false", None, None, None])


class Languages(Notation):
    def test_lean(self):
        self.assert_files(
            [(E14, "x = y"), (E3, "x = y")],
            "import A.B\n/-! a /- nested -/\nequation 9 := x = x\n-/\n/-- doc -/\nequation 14  :=  x = y ◇ (x ◇ y)\n"
            "-- equation 2 := x = y\n@[inherit_doc E]\nequation 3 :=\n  x = x ◇ x -- why\n",
            "class Magma (α : Type) where\n  op : α → α → α\ninfix:65 \" ◇ \" => Magma.op\n"
            "def A (G : Type*) [Magma G] : Prop := ∀ x y : G, x = y ◇ (x ◇ y)\ndef n := 3\n"
            "@[reducible] def B (G : Type _) [Magma G] :=\n  ∀ x : G, x = x ◇ x\n#check B",
        )
        self.assert_files(
            [(E4, E3)],
            "theorem t (G : Type*) [Magma G] (h : Equation4 G) : Equation3 G := by\n  intro x\n  exact h x x",
            "example {G} [Magma G] (h : ∀ x y : G, x = x ◇ y) (a : G) : a = a ◇ a := h a a",
            "def L (G : Type) [Magma G] := ∀ x y : G, x = x ◇ y\ndef R (G : Type) [Magma G] := ∀ x : G, x = x ◇ x\n"
            "abbrev Goal : Prop := ∀ (G : Type) [Magma G], L G → R G",
            "theorem t : ∃ (G : Type) (_ : Magma G), Equation4 G ∧ ¬ Equation3 G := sorry",
        )
        self.assertEqual((self.rows[0]["id"], self.rows[0]["answer"]), ("t", "false"))
        self.assert_causes(
            ("import A\n\nequation 9 := x = x ◇ x ◇ x", "3:25: a product of three"),
            ("theorem t (G) [Group G] (x y : G) : x * y = y * x := sorry", "more than a magma"),
            ("theorem t (x y : G) (h : x ◇ y = x) : y = x := sorry", "only for some elements"),
            ("theorem t (x y : G) : x ◇ y = x → y = x := sorry", "share their variables"),
            ("example : ∃ (G : Type) (_ : Magma G), ¬ Equation3 G ∧ Equation4 G := sorry", "come last"),
            ("equation 3 := x = x ◇ x\n/- open", "not closed"),
        )

    def test_prover9_and_mace4(self):
        def lists(assumptions, goals=""):
            return f"formulas(sos).\n{assumptions}\nend_of_list.\nformulas(goals).\n{goals}\nend_of_list.\n"

        self.assert_files(
            [(E4, E43, E3)],
            "assign(max_seconds, 9). % x = y.\nif(Mace4).\n set(verbose).\nend_if.\nop(400, infix, \"@\").\n"
            + lists('x = x @ y # label("a.b").\nx @ y =\n y @ x.', "x = x @ x."),
            lists("all a all b (a = f(a,b)). f(x1,xy) = f(xy,x1).", "c = f(c,c)."),
            lists("x = x v y. u v v = v v u. a != a v a."),
            "set(prolog_style_variables).\n" + lists("A = A + B. A + B = B + A. exists c (c != c + c)."),
        )
        self.assertEqual(self.problems(lists("x = x*y.", "x = x*x # label(i).\nx*y = y*x.")), [(E4, E3), (E4, E43)])
        self.assertEqual([(row["id"], row["line"]) for row in self.rows], [("i", 5), (None, 6)])
        self.assert_causes(
            (lists("e * x = x."), "2:1: a law has no constants"),
            (lists("x' * x = y."), "second function symbol"),
            (lists("x * x = x. x + y = x."), "second function symbol"),
            (lists("x * y = x * z -> y = z."), "without connectives"),
            (lists("x = x * y. x != y."), "only constants"),
            ("formulas(sos).\nx = x * y.", "cut short"),
        )

    def test_markdown(self):
        self.assert_files(
            [(E14, "x = y"), (E4, E3)],
            "# Laws\n\nSome prose, from 2024.\n\n```lean\nequation 14 := x = y ◇ (x ◇ y)\n```\nThen:\n"
            "~~~csv\nlhs,rhs\n4,3\n~~~\n",
            "# List\nTwo of them:\n\n1. $x = y(xy)$\n* `Equation4` -> `Equation3`\n",
            "Title\n=====\n\n$$\nx = y \\diamond (x \\diamond y)\n$$\n\n| source | target |\n|--|--|\n| 4 | 3 |\n\nBye",
            "````\nE14\n````\n  ```json\n  {\"law\": 4, \"target\": 3}\n  ```",
            "\\begin{align}\nx &= y(xy) \\label{a} \\\\\nE4 \\implies E3\n\\end{align}",
        )
        self.problems("We know that $x = xx$ holds.\n```\nE14\n```", "1:1: this line is skipped as prose")
        self.assert_causes(("Text\n\n```\nE3\nx = x*x*x\n```", "5:8: a product"), ("# A\n- x = x*x*x", "2:10: a product"))

    def test_the_etps_rows_in_braces(self):
        self.assert_files([(E4, "x = y")], '{\n{id = 7, law = "x = x ◇ y", class = "a, b"},\n}\n')
        self.assertEqual((self.rows[0]["id"], self.rows[0]["columns"]), ("7", '{"class":"a, b"}'))
        self.assert_causes(('{id = 7, law = "x = y', "1:16: expected one row a line"))

    def test_a_format_that_is_not_read_is_named(self):
        def archive(name):
            with zipfile.ZipFile(content := io.BytesIO(), "w") as file:
                file.writestr(name, "")
            return content.getvalue()

        self.assert_causes(
            (b"PAR1\x15\x04\x00", "a Parquet file: convert it with: python3"),
            (archive("xl/workbook.xml"), "Excel workbook (xlsx): save it as CSV"),
            (archive("laws.txt"), "unzip -p"),
            (gzip.compress(b"E3"), "gzip: pipe it through zcat"),
            (bz2.compress(b"E3"), "bzcat"),
            (lzma.compress(b"E3"), "xzcat"),
            (b"SQLite format 3\0", "goes after --db"),
            ("version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 12\n", "git lfs pull"),
            ("<!DOCTYPE html>\n<html>", "an HTML page"),
            ("problems:\n  - law: x = y\n", "YAML"),
            ('{"name": "a", "problems": [{"law": 3}]}', """jq '.["problems"]'"""),
        )


if __name__ == "__main__":
    unittest.main()
