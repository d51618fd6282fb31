"""Products in stored models, against the separate evaluator and against the law itself."""

import json
import os
import random
import re
import subprocess
import unittest

from evaluator import Magma, leaves
from harness import Case

ALL = "trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit"
NORMAL = (
    "trees built from the constants g0, g1, … by pairs ⟨a,b⟩ and by k1(a,b), in which no pair hits. "
    "|t| is the number of leaves of t"
)
# Between them: both carriers and measures, mirror images, guards, constants and constructors.
SEARCHED = [
    ("trace", "E7755"),
    ("trace", "E38303"),
    ("guarded", "E22619"),
    ("completion", "E17522"),
    ("cnf", "E15535"),
    ("cnf", "E19966"),
    ("conditional", "E9337"),
    ("conditional", "E6895"),
    ("conditional", "E12857"),
    ("conditional", "(x * y) * y = x * (z * z)"),
    ("conditional", "(y * x) * (x * z) = x"),
]
# As the first release stores them. Their premises have variables that the head lacks.
STORED = [
    ("x = (y * x) * (z * (z * (x * z)))", ALL, ["x · ⟨y,⟨y,z⟩⟩ → w  if w · y ⇝ z, u · w ⇝ x"]),
    ("x = y * ((z * ((x * y) * y)) * y)", ALL, ["x · ⟨y,x⟩ → z  if v · u ⇝ y, w · x ⇝ u, z · x ⇝ w"]),
]


def spell(tree):
    if isinstance(tree, str):
        return tree
    parts = f"{spell(tree[1])},{spell(tree[2])}"
    return f"{tree[0]}({parts})" if tree[0] else f"⟨{parts}⟩"


def random_product(rng, names, products):
    if products == 0:
        return rng.choice(names)
    left = rng.randrange(products)
    return f"({random_product(rng, names, left)} * {random_product(rng, names, products - 1 - left)})"


class Values(Case):
    def setUp(self):
        super().setUp()
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self.process = self.enterContext(subprocess.Popen([os.environ["EVALUATE"]], **pipes))

    def value(self, model, term):
        print(json.dumps(model | {"term": term}), file=self.process.stdin, flush=True)
        return self.process.stdout.readline().rstrip("\n")

    def certain(self, model, term, values):
        return self.value(model, re.sub(r"\w+", lambda name: spell(values[name[0]]), term)).rstrip("?")

    def compare(self, model, rng, rounds=12):
        """Values come from earlier products, so that inner ones hit too. Returns how many did."""
        magma, pool, hits = Magma(model), ["g0", "g1", "g7"], 0
        for _ in range(rounds):
            values = {name: rng.choice(pool) for name in "xyzwuv"}
            for term in *model["law"].split(" = "), random_product(rng, "xxy", rng.randint(1, 5))[1:-1]:
                seen = []
                expected = spell(magma.evaluate(term, values, seen))
                self.assertEqual(self.certain(model, term, values), expected, (term, values))
                pool += [tree for tree, _ in seen if len(leaves(tree)) <= 7]
                hits += sum(hit for _, hit in seen[:-1])
        return hits

    def test_tree_models_agree_with_the_separate_evaluator(self):
        models = [self.json("solve", law, "--method", method) for method, law in SEARCHED]
        models += [{"law": law, "carrier": carrier, "rules": rules} for law, carrier, rules in STORED]
        rng, hits = random.Random(1), 0
        for model in models:
            with self.subTest(model["law"]):
                hits += self.compare(model, rng)
        self.assertGreater(hits, 40)
        self.assertEqual({"no pair hits" in model["carrier"] for model in models}, {False, True})

    def test_the_law_holds_where_a_derivation_is_deep(self):
        model = {"carrier": ALL, "rules": ["x · ⟨x,y⟩ → z  if ⟨w,⟨z,z⟩⟩ · x ⇝ y"]}  # of E7755
        y, z, x = "g1", "g2", "g3"
        for level in range(9):
            left = f"⟨{z},⟨{x},{x}⟩⟩"
            inner = self.value(model, f"{left} * {y}")
            self.assertEqual(inner.startswith("g"), level > 0)
            self.assertEqual(self.value(model, f"{y} * ⟨{y},{inner}⟩"), x)
            # The next y makes the inner product hit, by way of this one.
            x, z = f"g{level + 10}", f"g{level + 30}"
            left = f"⟨{z},⟨{x},{x}⟩⟩"
            y = self.value(model, f"{left} * ((g4 * (g5 * g5)) * {left})")

    def test_a_guard_and_a_constructor_count(self):
        model = {"carrier": NORMAL, "rules": ["x · ⟨y,g0⟩ → k1(x,y)  when |x| < |y|"]}
        self.assertEqual(self.value(model, "g1 * ⟨⟨g1,g2⟩,g0⟩"), "k1(g1,⟨g1,g2⟩)")
        self.assertEqual(self.value(model, "g1 * <g2, g0>"), "⟨g1,⟨g2,g0⟩⟩")
        self.assertEqual(self.value(model, "k1(g0 g1, g2)·g0"), "⟨k1(⟨g0,g1⟩,g2),g0⟩")

    def test_a_step_may_be_the_pair_of_a_hit_on_all_trees_only(self):
        rules = ["g0 · g0 → g1", "⟨x,y⟩ · z → x  if x · x ⇝ z"]
        self.assertEqual(self.value({"carrier": ALL, "rules": rules}, "⟨g0,g2⟩ * ⟨g0,g0⟩"), "g0")
        self.assertIn("no element", self.value({"carrier": NORMAL, "rules": rules}, "⟨g0,g2⟩ * ⟨g0,g0⟩"))
        for carrier in ALL, NORMAL:
            self.assertEqual(self.value({"carrier": carrier, "rules": rules}, "⟨g0,g2⟩ * g1"), "g0")

    def test_a_search_that_cannot_end_says_that_its_value_is_not_certain(self):
        looping = {"carrier": ALL, "rules": ["x · y → z  if y · x ⇒ z"]}
        growing = {"carrier": ALL, "rules": ["x · y → z  if ⟨x,x⟩ · y ⇒ z"]}
        self.assertEqual(self.value(looping, "g0 * g1"), "⟨g0,g1⟩")
        self.assertEqual(self.value(growing, "g0 * g1"), "⟨g0,g1⟩?")

    def test_a_search_ends_though_its_goals_double_at_each_step(self):
        model = {"carrier": ALL, "rules": ["x · y → z  if z · ⟨⟨x,x⟩,x⟩ ⇝ y"]}
        self.assertEqual(self.value(model, "g1 * ⟨g0,⟨⟨g1,g1⟩,g1⟩⟩"), "g0")
        rng = random.Random(5)
        for _ in range(6):
            self.assertRegex(self.value(model, random_product(rng, ["g0", "g1"], 4)), "^[⟨g]")

    def test_finite_models_are_evaluated_by_their_formula_or_their_table(self):
        rows = [[1, 2, 0], [0, 0, 2], [2, 1, 1]]
        table = [f"{x}·y = {' '.join(map(str, row))}" for x, row in enumerate(rows)]
        table[0] += "   for y = 0, …, 2"
        cases = [
            ("the 3 numbers from 0 to 2", table, 3, lambda x, y: rows[x][y]),
            ("the 3 numbers from 0 to 2", ["x·y = [1]x + [2]y", *table], 3, lambda x, y: rows[x][y]),
            ("the integers modulo 11", ["x·y = x + 7y (mod 11)"], 11, lambda x, y: (x + 7 * y) % 11),
            ("the integers modulo 1021", ["x·y = 1000x + 5 (mod 1021)"], 1021, lambda x, y: (1000 * x + 5) % 1021),
            ("the integers modulo 2", ["x·y = 0 (mod 2)"], 2, lambda x, y: 0),
        ]
        rng = random.Random(2)
        for carrier, rules, size, product in cases:
            for _ in range(20):
                x, y, z = (rng.randrange(size) for _ in range(3))
                value = self.value({"carrier": carrier, "rules": rules}, f"{x} * ({y} * {z})")
                self.assertEqual(value, str(product(x, product(y, z))))

    def test_the_solvers_finite_models_satisfy_their_laws(self):
        rng = random.Random(3)
        for law, target in ("E1286", "E3"), ("E168", "E3"), ("E43", "E4512"), ("E677", "E3"):
            model = self.json("solve", law, "--target", target, "--method", "finite")
            size = int(re.search(r"\d+", model["carrier"])[0])
            self.assertNotEqual(*model["definition"]["sides"])
            for _ in range(10):
                values = {name: str(rng.randrange(size)) for name in "xyz"}
                left, right = (self.certain(model, side, values) for side in model["law"].split(" = "))
                self.assertEqual(int(left), int(right))

    def test_each_other_kind_satisfies_its_law_and_has_the_values_of_its_witness(self):
        rng = random.Random(4)
        for method, problem, elements in [
            ("numbers", "E13102", ["0", "1", "-3", "5/2"]),
            ("numbers", "E1659 => E1631", ["0", "1", "2", "7"]),
            ("greedy", "E854 => E413", ["0", "1", "2"]),
            ("symbols", "E12073", ["g0", "g1", "(g0 * g1)", "(g2 * g2)"]),
        ]:
            model = self.json("solve", problem, "--method", method)
            left, right = model["definition"]["sides"]
            self.assertNotEqual(left, right)
            self.assertTrue(model["definition"]["witness"].endswith(f"its sides are {left} and {right}"))
            for _ in range(10):
                values = {name: rng.choice(elements) for name in "xyzw"}
                left, right = (self.certain(model, side, values) for side in model["law"].split(" = "))
                self.assertEqual(left, right)
                self.assertNotIn("error", left)

    def test_a_bad_term_is_refused_with_its_cause(self):
        trees = {"carrier": NORMAL, "rules": ["x · x → g0"]}
        numbers = {"carrier": "the integers modulo 5", "rules": ["x·y = x (mod 5)"]}
        for model, term, cause in [
            (trees, "g0*g1*g2", "column 7: a third factor needs brackets"),
            (trees, "(g0*g1", "column 7: expected a closing bracket"),
            (trees, "⟨g0;g1⟩", "column 4: expected a comma"),
            (trees, "g0 *", "column 5: expected an element"),
            (trees, "g0)", "column 3: expected * or the end"),
            (trees, "g99999999999", "too long"),
            (trees, "(" * 5000, "too many brackets"),
            (trees, "g0 * x", "this is none: x"),
            (trees, "k2(g0,g0)", "no such constructor"),
            (trees, "⟨g1,g1⟩", "no element"),
            (numbers, "1 * 5", "from 0 to 4, and this is none: 5"),
            (numbers, "g0", "this is none: g0"),
            (trees | {"rules": ["x · → y"]}, "g0", "cannot be read"),
            (numbers | {"rules": []}, "0", "cannot be read"),
            ({"carrier": "the 2 numbers from 0 to 1", "rules": ["0·y = 0 2", "1·y = 0 0"]}, "0", "cannot be read"),
            ({"carrier": "knots"}, "0", "that kind of model"),
            ({}, "0", "no model"),
        ]:
            self.assertRegex(self.value(model, term), f"^error: .*{re.escape(cause)}")


if __name__ == "__main__":
    unittest.main()
