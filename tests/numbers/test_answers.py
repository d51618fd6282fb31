"""The method `numbers` from the command line: what people read, and what Lean checks."""

import itertools
import re
import sys
import unittest
from fractions import Fraction
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "finite"))
from judging import MethodCase, evaluate

PARITY = ("E1659", "E1631")
COUNTERS = [PARITY, ("E2000", "E1025"), ("E1437", "E4269"), ("E2056", "E2040")]
ASSUMING = ("E1659", "E1631", "E2473")
CONES = [("E13102", "x = y"), ("E33273", "x = y"), ("E20911", "x = y")]


def as_python(text):
    text = re.sub(r"(\d)([xy])", r"\1*\2", text.replace("−", "-"))
    text = re.sub(r"(.*) ≡ (.*) \(mod (\d+)\)", r"(\1 - (\2)) % \3 = 0", text)
    return compile(text.replace("=", "==").replace("≥", ">=").replace("≤", "<="), "rule", "eval")


def read_rules(rules):
    parts = [re.fullmatch(r"x·y = (.*?)(?:  if (.*)|  otherwise)?", rule).groups() for rule in rules]
    cases = [(as_python(v), [as_python(t) for t in (tests or "True").split(" and ")]) for v, tests in parts]

    def product(x, y):
        at = {"x": x, "y": y}
        return Fraction(next(eval(v, at) for v, tests in cases if all(eval(t, at) for t in tests)))

    return product


class Numbers(MethodCase):
    method = "numbers"


class WithoutLean(Numbers):
    def test_the_printed_rules_and_witness_are_a_countermodel(self):
        for problem in COUNTERS + CONES:
            with self.subTest(problem):
                answer = self.solve(*problem)
                self.assertEqual((answer["verdict"], answer["infinite"]), ("false", True))
                self.assertIn("rational" if problem in CONES else "natural", answer["carrier"])
                self.assertLess(len(answer["certificate"].encode()), 20000)
                product = read_rules(answer["rules"])
                points = [Fraction(n - 4, 3) if problem in CONES else Fraction(n) for n in range(9)]
                for values in itertools.product(points, repeat=3):
                    values = dict(zip("xyz", values))
                    self.assertEqual(*(evaluate(s, product, values) for s in answer["law"].split("=")))
                place = answer["witness"].split(" fails at ")[1]
                witness = {name: Fraction(v) for name, v in re.findall(r"(\w+) = (-?\d+)", place)}
                self.assertNotEqual(*(evaluate(s, product, witness) for s in answer["target"].split("=")))

    def test_finite_magmas_get_no_model_on_numbers(self):
        self.assertIsNone(self.solve(*PARITY, finite=True, status=1)["verdict"])


class WithLean(Numbers):
    def test_lean_accepts_a_counter_with_an_assumed_law_and_a_model_on_cones(self):
        problems = [ASSUMING, CONES[-1]]
        self.assert_judged([(p, self.solve(*p)["certificate"], "accepted") for p in problems])


if __name__ == "__main__":
    unittest.main()
