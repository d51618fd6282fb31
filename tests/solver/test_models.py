"""The searches for tree models, from the command line."""

import csv
import json
import os
import random
import re
import unittest
from pathlib import Path

from evaluator import Magma, leaves
from harness import NEARLY_FITS, Case

DATA = Path(os.environ.get("TRACETREE_DATA", "TRACETREE_DATA"))

LONG_SOURCE = "x = y * ((((x * x) * x) * ((y * z) * y)) * (z * y))"
JOINING_LAW = "x = (y * w) * (y * (x * ((z * (x * (w * x))) * y)))"
# A source, a target and assumed laws; the second source is searched as its dual.
ASSUMING = [
    ("(x * y) * y = x", "x * y = y * x", ["x * x = x"]),
    ("y * (y * x) = x", "x = y * x", ["z * z = w * w", "x = (y * y) * x"]),
]
BRIEFLY = ["--time", "0.5", "--rungs", "none"]  # `trace` never gives up on a rule that it cannot refute

# Between them: both carriers and measures, hits and steps, lemmas, constants and constructors.
EXAMPLES = [
    ("trace", "E7755", "x = y"),
    ("trace", "E38303", "x = y"),
    ("trace", "E20034", "x = y"),  # a rule without premises, whose level Lean cannot infer
    ("trace", "E4952", "x * (y * z) = (x * y) * z"),
    ("guarded", "E22619", "x = y"),  # a rule without variables
    ("guarded", "E22634", "x * x = y * y"),
    ("completion", "E17522", "x = y"),
    ("completion", "E4916", "x = y"),
    ("cnf", "E15535", "x = y"),
    ("cnf", "E19966", "x = y"),
    ("conditional", "E9337", "x = y"),
    ("conditional", "E6895", "x = y"),
    ("conditional", "E12857", "x = y"),
    ("conditional", "x = y * (y * (x * (((y * z) * y) * (y * y))))", "x = y"),
    ("conditional", "(x * y) * y = x * (z * z)", "x * y = y * x"),
    ("conditional", "(y * x) * (x * z) = x", "((x * y) * z) * w = x * w"),
    ("conditional", "x * x = y * y", "x = x * (y * y)"),
    ("conditional", "x = x", "x = x * x"),
    ("descent", "E28626", "x * (y * z) = (x * y) * z"),  # lemmas that rest on each other
    ("descent", "E21864", "x * y = y * x"),  # a generalisation, with a harmless hit that is hard to see
    ("generalise", "x = y * (y * ((((w * y) * x) * (x * x)) * y))", "x * y = y * x"),
    ("generalise", "(((y * ((x * x) * (z * z))) * y) * y) = x", "x = y"),  # mirrored and exchanged
    # The witness against a long target compares heights with a constant.
    ("--stage=cases-height", LONG_SOURCE, "x = y * ((((z * z) * x) * w) * (((u * u) * y) * w))"),
    ("conditional", "(y * (y * (((y * w) * (x * x)) * y))) = x", "x = y"),  # E7755 is its simplest form
    ("descent", "x = x * y", "x = y"),  # a rule without premises
]
# For Lean alone: their rules have too many premises for the evaluator's blind search.
JOINED_EXAMPLES = [
    ("--stage=cases-height", "x = y * ((y * x) * (x * ((x * y) * ((y * z) * y))))", "x = y"),  # splits the outermost product
    ("--stage=cases-height", JOINING_LAW, "x = y"),
    ("--stage=restarts", "x = (((y * ((x * x) * z)) * x) * (y * w)) * (y * y)", "x = y"),
    ("--stage=all-trees-height", "x = y * ((x * (((z * x) * (x * (x * y))) * y)) * y)", "x = y"),
    # Either input of a hit may be the higher, and the output is below that one.
    ("--stage=all-trees-height", "x = ((y * y) * (z * y)) * ((((x * x) * y) * x) * y)", "x = y"),
    # Its rule is directed only in the counterexample.
    ("--stage=all-trees", "x = ((y * (y * (x * z))) * x) * y", "x = y"),
]


def random_term(rng, products):
    if products == 0:
        return rng.choice("xyyz")
    left = rng.randrange(products)
    return (random_term(rng, left), random_term(rng, products - 1 - left))


def spell(term, names=None, mirrored=False):
    if isinstance(term, str):
        return (names or {}).get(term, term)
    return "(" + " * ".join(spell(t, names, mirrored) for t in term[:: -1 if mirrored else 1]) + ")"


class Solving(Case):
    def solve(self, method, law, target="x = y", status=0):
        choice = method if method.startswith("--") else f"--method={method}"
        answer = self.json("solve", law, "--target", target, choice, status=status)
        self.assertIsNone(answer["fault"])
        return answer

    def campaign(self, laws, *words):
        self.problems(*laws)
        (self.folder / "c.db").unlink(missing_ok=True)
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--judge", "none", *words, timeout=800)
        return self.sql("SELECT verdict, solved_law, rules, carrier FROM results ORDER BY position")


class Models(Solving):
    def assert_law_holds_on_random_trees(self, law, answer, rng):
        """Values are taken from earlier products, so that inner products hit too. Returns how many."""
        magma, pool, inner_hits = Magma(answer), ["g0", "g1", "g8", "g9"], 0
        for _ in range(25):
            values = {name: rng.choice(pool) for name in re.findall(r"\w+", law)}
            seen = []
            left, right = (magma.evaluate(side, values, seen) for side in law.split(" = "))
            self.assertEqual(left, right, (law, values))
            pool += [tree for tree, _ in seen if len(leaves(tree)) <= 8]
            inner_hits += sum(hit for _, hit in seen[:-1])
        return inner_hits

    def test_printed_models_satisfy_the_law_and_fail_the_target_at_the_witness(self):
        rng, inner_hits = random.Random(1), 0
        for method, law, target in EXAMPLES:
            with self.subTest(law):
                answer = self.solve(method, law, target)
                self.assertEqual(answer["verdict"], "false")
                self.assertIn(method, [answer["method"], f"--stage={answer['stage']}"])
                inner_hits += self.assert_law_holds_on_random_trees(answer["law"], answer, rng)
                witness = dict(re.findall(r"(\w+) = (g\d+)", answer["witness"]))
                sides = answer["target"].split(" = ")
                self.assertNotEqual(*(Magma(answer).evaluate(side, witness) for side in sides))
        self.assertGreater(inner_hits, 20)

    def test_models_of_random_laws_satisfy_them(self):
        rng = random.Random(2)
        terms = [("y", ("y", (random_term(rng, 2), random_term(rng, 2)))) for _ in range(40)]
        laws = [f"x = {spell(term, mirrored=i % 2)}" for i, term in enumerate(terms)]
        found = [row for row in self.campaign(laws, "--method", "trace", *BRIEFLY) if row[0]]
        self.assertGreater(len(found), 10)
        for _, law, rules, carrier in found:
            answer = {"rules": json.loads(rules), "carrier": carrier}
            self.assert_law_holds_on_random_trees(law, answer, rng)

    def test_the_evaluator_tells_a_wrong_rule(self):
        answer = self.solve("trace", "E7755")
        answer["rules"] = [answer["rules"][0].replace("⇝", "⇒")]
        with self.assertRaises(AssertionError):
            self.assert_law_holds_on_random_trees(answer["law"], answer, random.Random(3))

    def test_a_law_its_renaming_and_its_dual_get_the_same_verdict(self):
        rng, verdicts = random.Random(4), []
        names = {"x": "c", "y": "alpha", "z": "b2"}
        for _ in range(12):
            term = (random_term(rng, rng.randint(0, 1)), random_term(rng, 4))
            forms = [f"x = {spell(term)}", f"{spell(term, names)} = c", f"x = {spell(term, None, True)}"]
            runs = [
                json.loads(self.start("solve", form, "--method", "trace", "--time", "1", "--json").stdout.read())
                for form in forms
            ]
            self.assertEqual(len({run["verdict"] for run in runs}), 1, forms)
            self.assertEqual(runs[0]["rules"], runs[1]["rules"])
            verdicts.append(runs[0]["verdict"])
        self.assertEqual(set(verdicts), {"false", None})

    def test_the_same_law_gives_the_same_bytes_twice(self):
        for method, law in [("trace", "E9680"), ("conditional", "E9337"), ("descent", "E21866"), ("auto", "E6895")]:
            first, second = (self.solve(method, law)["certificate"] for _ in range(2))
            self.assertEqual(first, second)
            self.assertGreater(len(first), 1000)

    def test_a_certificate_opens_with_its_rules(self):
        answer = self.solve("conditional", "E38249")
        comment, _, rest = answer["certificate"].partition("-/\n")
        self.assertTrue(comment.startswith("/-") and rest.startswith("import JudgeProblem"))
        for rule in answer["rules"]:
            self.assertIn(rule, comment)

    def test_only_a_large_certificate_lifts_leans_allowance_and_it_has_short_lines_and_pieces(self):
        large = self.solve("--stage=hits-patient", "x = ((((y * y) * z) * x) * (z * (x * w))) * z")["certificate"]
        self.assertGreater(len(large.encode()), 110000)
        self.assertLess(max(map(len, large.splitlines())), 1500)
        self.assertGreater(large.count("open T in"), 5)
        self.assertIn("\nset_option maxHeartbeats 0\ndef R0", large)
        self.assertNotIn("maxHeartbeats", self.solve("conditional", "E9337")["certificate"])

    def test_similar_rules_share_cases_and_so_a_model_fits_the_official_limit(self):
        certificate = self.solve("--stage=hits-height", "E9337")["certificate"]
        self.assertIn("\nabbrev A.k1", certificate)
        self.assertLessEqual(len(certificate.encode()), 20000)

    def test_a_certificate_a_little_above_the_official_limit_is_tightened_to_fit(self):
        answer = self.json("solve", NEARLY_FITS)
        self.assertIn("abbrev Tr:=True", answer["certificate"])
        self.assertLessEqual(len(answer["certificate"].encode()), 20000)

    def test_joined_cases_have_both_hits_and_steps_and_make_fewer_rules(self):
        joined, apart = (self.solve(f"--stage={stage}", "E9337")["rules"] for stage in ["cases-height", "hits-height"])
        self.assertLess(len(joined), len(apart))
        rules = self.solve("--stage=cases-height", JOINING_LAW)["rules"]
        self.assertTrue(any("⇒" in rule and "⇝" in rule for rule in rules), rules)

    def test_no_model_is_found_where_the_target_follows(self):
        for law, target in [("x = y * z", "x = y"), ("x = x * y", "x = (x * y) * (z * x)")]:
            for method in ["trace", "guarded", "completion", "cnf", "conditional", "descent"]:
                self.assertIsNone(self.solve(method, law, target, status=1)["verdict"])

    def test_a_circular_derivation_is_not_taken_for_a_collapse(self):
        self.assertEqual(self.solve("conditional", "E12883")["verdict"], "false")

    def test_a_law_too_large_for_the_tableau_is_left_undecided(self):
        law = "x = " + "(y * " * 40 + "x" + ")" * 40
        for method in ["conditional", "descent"]:
            self.assertEqual(self.solve(method, law, status=1)["cause"], "no search applies")


@unittest.skipUnless((DATA / "published.csv").exists(), "the published results are not here")
class Published(Solving):
    def marked(self, column):
        with (DATA / "published.csv").open() as file:
            ids = {int(row["eq1_id"]) for row in csv.DictReader(file) if row[column] == "1"}
        rows = map(json.loads, (DATA / "all_4187.jsonl").read_text().splitlines())
        return [row["equation1"] for row in rows if row["eq1_id"] in ids]

    def test_each_of_the_papers_searches_finds_the_papers_laws(self):
        for method, count in [("trace", 636), ("guarded", 2), ("completion", 61), ("cnf", 17)]:
            with self.subTest(method):
                rows = self.campaign(self.marked(method), "--method", method)
                self.assertEqual([row[0] for row in rows], ["false"] * count)


class WithLean(Solving):
    def test_lean_accepts_each_model_and_rejects_one_that_is_damaged_or_for_another_law(self):
        answers = [self.solve(*example) for example in EXAMPLES + JOINED_EXAMPLES]
        cases = [(a["law"], a["target"], a["certificate"], "accepted") for a in answers]
        law, target, text, _ = cases[0]
        for damaged in [text.replace(".l.", ".r."), re.sub(r"(abbrev C0.*)K True", r"\1K C", text)]:
            self.assertNotEqual(damaged, text)
            cases.append((law, target, damaged, "rejected"))
        cases.append((cases[1][0], target, text, "rejected"))
        receipts = self.judge_all([(text, {"equation1": law, "equation2": target, "verdict": "false"})
                                   for law, target, text, _ in cases])
        for (law, _, _, status), receipt in zip(cases, receipts):
            with self.subTest(law):
                self.assertEqual(receipt["status"], status, receipt["message"])

    def test_lean_accepts_models_of_several_laws(self):
        self.problems(*({"equation1": a, "equation2": b, "assume": laws} for a, b, laws in ASSUMING))
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--method", "conditional", "-j1", timeout=800)
        self.assertEqual(self.sql("SELECT status, verdict FROM results"), [("accepted", "false")] * len(ASSUMING))

    def test_a_small_certificate_meets_the_official_policy_in_a_fresh_lean(self):
        self.tracetree("solve", "E7755", "-o", "model.lean")
        words = ["--law", "E7755", "--verdict", "false", "--policy", "official", "--cold"]
        self.assertEqual(self.json("judge", "model.lean", *words)["status"], "accepted")


if __name__ == "__main__":
    unittest.main()
