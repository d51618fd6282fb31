"""Models as a paper would print them."""

import re
import unittest

from evaluator import Magma
from harness import Case
from test_values import spell


def stored_form(case, normal):
    """Reads a printed rule back into the notation of the store."""
    head, _, rest = re.sub(r", for some .*", "", case).partition("   if ")
    conditions = rest.split(" and ") if rest else []
    premises = [
        c.replace(" = ", " ⇒ ").removesuffix(" by a rule")
        if c.endswith(" by a rule")
        else c.replace(" = " if normal else " ≈ ", " ⇝ ")
        for c in conditions
        if not c.startswith("|")
    ]
    guards = [c for c in conditions if c.startswith("|")]
    parts = [("  if ", premises), ("  when ", guards)]
    return head.replace(" = ", " → ") + "".join(word + ", ".join(items) for word, items in parts if items)


def variables(text):
    return list(dict.fromkeys(re.findall(r"\b(?![gk]\d)[a-z]\d*\b", text)))


def renamed(rule):
    names = variables(rule)
    return re.sub(r"\w+", lambda m: f"v{names.index(m[0])}" if m[0] in names else m[0], rule)


class Words(Case):
    def test_a_rule_has_the_laws_letters_and_says_for_some(self):
        definition = self.json("solve", "E7755", "--method", "trace")["definition"]
        self.assertEqual(definition["cases"], ["y · ⟨y,a⟩ = x   if ⟨z,⟨x,x⟩⟩ · y ≈ a, for some z"])
        self.assertIn("s · t ≈ u means that u is s · t or the pair ⟨s,t⟩.", definition["notes"])

    def test_a_mirrored_model_has_the_laws_letters_too(self):
        definition = self.json("solve", "x = ((y * ((x * x) * z)) * y) * y", "--method", "trace")["definition"]
        self.assertEqual(definition["cases"], ["⟨a,y⟩ · y = x   if y · ⟨⟨x,x⟩,z⟩ ≈ a, for some z"])

    def test_printed_rules_are_the_stored_ones_and_every_sign_is_defined(self):
        signs = {"≈": "≈ u means", "by a rule": "“By a rule” means", "|": "|t| is", "k1(": "k1(s,t)"}
        met = set()
        for method, law in ("trace", "E38303"), ("conditional", "E9337"), ("guarded", "E22619"), ("cnf", "E15535"):
            answer = self.json("solve", law, "--method", method)
            definition, normal = answer["definition"], "no pair hits" in answer["carrier"]
            for case, rule in zip(definition["cases"], answer["rules"], strict=True):
                self.assertEqual(renamed(stored_form(case, normal)), renamed(rule))
                head, _, conditions = case.partition("   if ")
                conditions, _, some = conditions.partition(", for some ")
                only = set(variables(conditions.replace("by a rule", ""))) - set(variables(head))
                self.assertEqual(set(variables(some)), only)
                for sign in filter(case.__contains__, signs):
                    self.assertIn(signs[sign], " ".join([definition["elements"], *definition["notes"]]))
                    met.add(sign)
        self.assertLessEqual({"≈", "by a rule", "|"}, met)

    def test_the_witness_has_the_values_of_both_sides(self):
        answer = self.json("solve", "E4952", "--target", "x * (y * z) = (x * y) * z", "--method", "trace")
        at = dict(re.findall(r"(\w+) = (g\d+)", answer["witness"]))
        sides = [spell(Magma(answer).evaluate(side, at)) for side in answer["target"].split(" = ")]
        self.assertEqual(answer["definition"]["sides"], sides)
        self.assertEqual(
            answer["definition"]["witness"], f"{answer['witness']}, where its sides are {sides[0]} and {sides[1]}"
        )

    def test_a_table_is_printed_with_its_headings(self):
        answer = self.json("solve", "E168", "--target", "E3", "--method", "finite")
        heading, _, *rows = answer["definition"]["cases"]
        self.assertEqual(heading.split(), ["·", "|", *map(str, range(len(rows)))])
        stored = [rule.split("   for")[0].replace("·y =", " |") for rule in answer["rules"][-len(rows) :]]
        self.assertEqual(rows, stored)
        self.assertEqual(answer["definition"]["witness"], answer["witness"])


if __name__ == "__main__":
    unittest.main()
