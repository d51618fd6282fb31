"""The method `finite` from the command line: what people read, and what Lean checks."""

import itertools
import json
import os
import random
import re
import unittest
from pathlib import Path

from judging import MethodCase, evaluate

DATA = Path(os.environ.get("TRACETREE_DATA", "TRACETREE_DATA"))


def chain(names):
    return names[0] if len(names) == 1 else f"({names[0]} * {chain(names[1:])})"


MANY = [f"a{i}" for i in range(64)]
MODULAR = ("x = y * (((x * y) * x) * y)", "x = x * x")
TABLE = ("x * y = y * x", "x * (x * y) = x * y")
CENTRAL = ("x = (y * x) * (x * z)", "x = y")
VECTORS = ("x = (((y * x) * (x * w)) * ((x * y) * z))", "x = y")
MIRRORED = ("(x * (y * x)) * z = x * y", "x * y = (x * (x * z)) * x")
PROBLEMS = [MODULAR, TABLE, CENTRAL, VECTORS, MIRRORED, ("E3352", "E3456"), ("x = x", "x = y")]
PROBLEMS += [("x = ((y * z) * (z * x)) * y", "x * x = (y * (y * y)) * y")]
ASSUMING = [("x * y = y * x", "x * (y * z) = (x * y) * z", "x * x = x", "x * (x * y) = y")]
ASSUMING += [(*TABLE, "x * (y * z) = (x * y) * z", "x * x = x * (x * x)", "x * x = y * y")]
# The largest laws: in variables and depth, and in assignments to a table.
LARGE = [
    (f"{chain(MANY)} = {chain(MANY[::-1])}", f"a0 = {chain(MANY * 2)[6:-1]}"),
    (f"x = {chain(['x'] * 126 + ['y'])}", "x = y"),
    (f"x = ({chain(MANY[:4])} * x) * (x * {chain(MANY[4:7])})", "x = y"),
]


def read_formula(rule):
    formula, modulus = re.fullmatch(r"x·y = (.*) \(mod (\d+)\)", rule).groups()
    formula = re.sub(r"(\d)([xy])", r"\1*\2", formula)
    return lambda x, y: eval(formula, {"x": x, "y": y}) % int(modulus)


def read_matrices(rule):
    pattern = r"x·y = \[(.*)\]x \+ \[(.*)\]y(?: \+ (\d+))?, .* base (\d)"
    a, b, c, base = re.fullmatch(pattern, rule).groups()
    rows = [(p + " " + q).split() for p, q in zip(a.split(";"), b.split(";"))]
    vectors = list(itertools.product(range(int(base)), repeat=len(rows)))

    def product(x, y):
        sums = [sum(int(e) * v for e, v in zip(row, vectors[x] + vectors[y])) for row in rows]
        return vectors.index(tuple((s + k) % int(base) for s, k in zip(sums, vectors[int(c or 0)])))

    return product


def read_operations(rules):
    """Each way in which the rules give the operation."""
    rows = [re.match(r" ?\d+·y =([ \d]+)", rule) for rule in rules]
    table = [[int(entry) for entry in row[1].split()] for row in rows if row]
    operations = {"table": lambda x, y: table[x][y]} if table else {}
    if "mod" in rules[0]:
        operations["formula"] = read_formula(rules[0])
    if "digits" in rules[0]:
        operations["matrices"] = read_matrices(rules[0])
    return operations


class Finite(MethodCase):
    method = "finite"

    def assert_readable_countermodel(self, answer):
        self.assertEqual(
            (answer["verdict"], answer["method"], answer["infinite"]), ("false", "finite", False)
        )
        size = int(re.search(r"\d+", answer["carrier"])[0])
        names = sorted(set(re.findall(r"\w+", answer["law"])))
        place = answer["witness"].split(" fails at ")[1]
        witness = {name: int(v) for name, v in re.findall(r"(\w+) = (\d+)", place)}
        operations = read_operations(answer["rules"])
        self.assertTrue(operations)
        for product in operations.values():
            for values in itertools.product(range(size), repeat=len(names)):
                values = dict(zip(names, values))
                self.assertEqual(*(evaluate(s, product, values) for s in answer["law"].split("=")))
            self.assertNotEqual(*(evaluate(s, product, witness) for s in answer["target"].split("=")))
        return set(operations)


class WithoutLean(Finite):
    def test_the_printed_rules_and_witness_are_a_countermodel(self):
        forms = set()
        for problem in PROBLEMS:
            with self.subTest(problem):
                forms |= self.assert_readable_countermodel(self.solve(*problem))
        self.assertEqual(forms, {"table", "formula", "matrices"})

    def test_a_certificate_opens_with_the_model_and_repeats(self):
        answer = self.solve(*VECTORS)
        comment = answer["certificate"].split("import JudgeProblem")[0]
        for part in answer["carrier"], answer["witness"], *answer["rules"]:
            self.assertIn(part, comment)
        self.assertEqual(self.solve(*VECTORS)["certificate"], answer["certificate"])

    def test_clause_learning_finds_a_table_of_eleven_elements(self):
        answer = self.solve("E854", "E1225")
        self.assert_readable_countermodel(answer)
        self.assertEqual(answer["carrier"], "the 11 numbers from 0 to 10")

    def test_a_law_with_only_infinite_models_is_undecided(self):
        self.assertIsNone(self.solve("E4916", "x = y", seconds="0.2", status=1)["verdict"])

    @unittest.skipUnless(DATA.is_dir(), "the labelled problems are absent")
    def test_labelled_false_implications_are_refuted(self):
        rows = map(json.loads, (DATA / "sair-hard1.jsonl").read_text().splitlines())
        for row in random.Random(1).sample([row for row in rows if not row["answer"]], 15):
            with self.subTest(row["id"]):
                self.assert_readable_countermodel(self.solve(row["equation1"], row["equation2"]))


class WithLean(Finite):
    def test_lean_accepts_the_certificates_and_none_for_another_operation(self):
        cases = [(p, self.solve(*p)["certificate"], "accepted") for p in PROBLEMS + LARGE]
        for problem, pattern, other in [
            (MODULAR, r"(operation := affine|sound last) \d+ \d+", r"\1 1 1"),
            (CENTRAL, r"(entry 4 0x)\w\w", r"\g<1>01"),
        ]:
            text = self.solve(*problem)["certificate"]
            self.assertNotEqual(re.sub(pattern, other, text), text)
            cases.append((problem, re.sub(pattern, other, text), "rejected"))
        for problem in ASSUMING:
            cases.append((problem, self.solve(*problem)["certificate"], "accepted"))
            text = self.solve(*problem, finite=True)["certificate"]
            cases.append((problem, text, "accepted", {"finite": True}))
        self.assert_judged(cases)


if __name__ == "__main__":
    unittest.main()
