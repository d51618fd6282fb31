"""Reads the proofs for people as a person would, and checks every line. It shares no code with the
solver."""

import json
import os
import re
import subprocess
import unittest


def parse(text, abbreviations=None):
    """A term is a name, or a triple of a sign and two terms."""
    tokens = re.findall(r"\w+|\\\d*|\S", text)[::-1]

    def factor():
        token = tokens.pop()
        if token != "(":
            return (abbreviations or {}).get(token, token)
        inner = term()
        assert tokens.pop() == ")"
        return inner

    def term():
        left = factor()
        return (tokens.pop(), left, factor()) if tokens and tokens[-1][0] in "*\\/" else left

    result = term()
    assert not tokens, text
    return result


def equation(text, abbreviations=None):
    return tuple(parse(side, abbreviations) for side in text.split(" = "))


def matches(pattern, term, values):
    if isinstance(pattern, str):
        return values.setdefault(pattern, term) == term
    return pattern[0] == term[0] and all(matches(p, t, values) for p, t in zip(pattern[1:], term[1:]))


def rewrites(law, a, b):
    if a == b or any(matches(("=", *sides), ("=", a, b), {}) for sides in (law, law[::-1])):
        return True
    return len(a) == len(b) == 3 and a[0] == b[0] and all(rewrites(law, a[i], b[i]) for i in (1, 2))


def fill(term, argument):
    if isinstance(term, str):
        return argument if term == "p" else term
    return (term[0], fill(term[1], argument), fill(term[2], argument))


class Narration(unittest.TestCase):
    def chains(self, lines, known, abbreviations):
        """The two ends of each chain, once its links have been checked."""
        ends = []
        for line in lines:
            if link := re.fullmatch(r"  = (.*?) +by (.*)", line):
                term = parse(link[1], abbreviations)
                self.assertTrue(rewrites(known[link[2]], ends[-1][1], term), line)
                ends[-1] = (ends[-1][0], term)
            elif line.startswith("    ") and "=" not in line:
                ends.append((parse(line, abbreviations),) * 2)
        return ends

    def check_lemma(self, block, known):
        head, *lines = block.splitlines()
        name, statement = head.split(". ")
        short = {}
        for letter, meaning in re.findall(r"^(?:  where| {7}) (T\d+) = (.*)", block, re.M):
            short[letter] = parse(meaning, short)
        lhs, rhs = known[name.lower()] = equation(statement, short)
        ends = self.chains(lines, known, short)
        maps = [parse(m, short) for m in re.findall(r"[FC]\(p\) = (.*?)(?:\.| and)", block)]
        if "a chosen c with a * c = b" in block:
            self.assertEqual((lhs, rhs), equation("x * (x \\ (x * y)) = x * y"))
        elif "a chosen c with c * a = b" in block:
            self.assertEqual((lhs, rhs), equation("((x * y) / y) * y = x * y"))
        elif chosen := re.search(r"Here (\w) (\\\d) b is a chosen (\w) with (.*) = b,", block):
            operation = parse(chosen[4].replace(chosen[3], "p"))
            self.assertEqual(rhs, fill(operation, chosen[3]))
            self.assertEqual(lhs, fill(operation, (chosen[2], chosen[1], rhs)))
        elif len(maps) == 2:
            self.assertEqual(ends, [(fill(maps[1], fill(maps[0], rhs)), rhs)])
            self.assertEqual(lhs, fill(maps[0], fill(maps[1], rhs)))
        elif maps:
            self.assertEqual((ends[0][1], ends[1]), (rhs, (fill(maps[0], lhs), fill(maps[0], rhs))))
        else:
            self.assertEqual(ends, [(lhs, rhs)])

    def check(self, source, target="x = y", assumed=(), finite=False):
        command = [os.environ["TRACETREE"], "solve", source, "--target", target, "--json"]
        command += ["--method", "prove", "--time", "600", *["--finite"] * finite]
        command += [word for law in assumed for word in ("--assume", law)]
        proof = json.loads(subprocess.run(command, stdout=subprocess.PIPE).stdout)["proof"]
        first, *blocks = proof.split("\n\n")
        given = {"Law": source, **{f"Assumption {i}": law for i, law in enumerate(assumed, 1)}}
        known = {}
        for line in first.splitlines():
            name, statement = line.split(". ")
            self.assertEqual(statement, given[name])
            known["the law" if name == "Law" else name.lower()] = equation(statement)
        for block in blocks:
            self.check_lemma(block, known)
        self.assertEqual(known["theorem"], equation(target))
        return proof

    def test_a_proof_speaks_of_the_laws_as_they_were_given(self):
        self.check("x = x * (y * (z * z))", "x * (y * z) = x * z")
        self.check("x * (y * (z * z)) = x", "x * y = x * z")
        self.check("x = ((y * y) * z) * x", "x * y = z * y")
        self.check("((x * x) * y) * z = z", "x = y * x")

    def test_assumed_laws_are_cited_by_number(self):
        assumed = ["x = x", "(x * y) * z = z"]
        self.assertIn("by assumption 2", self.check("x = (y * z) * (x * x)", "x * x = x", assumed))
        assumed = ["x = x", "x * (y * z) = x"]
        self.assertIn("by assumption 2", self.check("x = (x * x) * (y * z)", "x * x = x", assumed))

    def test_long_terms_are_abbreviated(self):
        self.assertIn("where T1 = ", self.check("x = y * (x * (y * ((z * x) * ((w * z) * z))))"))

    def test_a_division_changes_its_side_with_the_law(self):
        self.assertIn("a \\ b is", self.check("x = y * (((y * x) * ((x * z) * z)) * (x * z))"))
        self.assertIn("b / a is", self.check("x = ((y * x) * ((y * (y * x)) * (x * z))) * z"))

    def test_each_use_of_finiteness_is_explained(self):
        self.assertIn("magma is finite", self.check("x = y * (y * (y * (x * (z * y))))", finite=True))
        proof = self.check("x * y = (z * (x * y)) * z", "x * y = z * ((x * y) * z)", finite=True)
        self.assertIn("maps it into itself", proof)
        proof = self.check("x * y = x * (x * (y * x))", "x * y = x * ((x * y) * x)", finite=True)
        self.assertIn("is F of an element", proof)
        for law in ("x = (y * x) * (z * ((x * z) * z))", "x = ((y * (y * x)) * y) * (x * z)"):
            self.assertRegex(self.check(law, finite=True), r"\\\d b is a chosen")


if __name__ == "__main__":
    unittest.main()
