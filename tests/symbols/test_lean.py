"""Lean's verdict on the certificates of `symbols` and `greedy`, under the official policy."""

import re
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "finite"))
from judging import MethodCase

NAMING = ("E3342", "E3456")
ASSUMING = ("x = (y * x) * y", "x * y = y * x", "y * (x * y) = x")


class Certificates(MethodCase):
    def certificate(self, method, problem):
        self.method = method
        return self.solve(*problem)["certificate"]

    def test_lean_accepts_both_kinds_and_neither_when_damaged(self):
        rules = self.certificate("symbols", NAMING)
        scheme = self.certificate("greedy", ASSUMING)
        without_a_rule = re.sub(r"(def R:Rules:=\[)\n.*", r"\1", rules)
        without_a_proof = re.sub(r"more w1\b", "more w0", scheme)
        self.assert_judged(
            [
                (NAMING, rules, "accepted"),
                (NAMING, without_a_rule, "rejected"),
                (ASSUMING, self.certificate("symbols", ASSUMING), "accepted"),
                (ASSUMING, scheme, "accepted"),
                (ASSUMING, without_a_proof, "rejected"),
            ]
        )


if __name__ == "__main__":
    unittest.main()
