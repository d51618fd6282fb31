"""What the graph's tests share, with a closure that owes nothing to the product's."""

import itertools
import re

from harness import Case

ORDER_TWO = range(1, 47)


def term_of(text):
    tokens = re.findall(r"[a-z]|[()]", f"({text})")

    def read():
        if (token := tokens.pop(0)) != "(":
            return token
        factors = []
        while tokens[0] != ")":
            factors.append(read())
        tokens.pop(0)
        return tuple(factors) if len(factors) > 1 else factors[0]

    return read()


def shape(law, mirrored=False):
    """Equal for laws that differ by renaming and exchange of sides."""

    def spell(term, names):
        if isinstance(term, str):
            return str(names.setdefault(term, len(names)))
        return "(" + " ".join(spell(factor, names) for factor in term[:: -1 if mirrored else 1]) + ")"

    left, right = map(term_of, law.split("="))
    return min(spell((left, right), {}), spell((right, left), {}))


def close(laws, results):
    """The verdicts, by pairs of shapes, that follow from (law, target, verdict)."""
    weaker = {shape(law): {shape(law)} for law in laws}
    facts = {(shape(a, side), shape(b, side), verdict) for a, b, verdict in results for side in (False, True)}
    facts = [(a, b, verdict) for a, b, verdict in facts if a in weaker and b in weaker]
    for a, b, verdict in facts:
        if verdict == "true":
            weaker[a].add(b)
    for middle, a in itertools.product(weaker, repeat=2):
        if middle in weaker[a]:
            weaker[a] |= weaker[middle]
    verdicts = {(a, b): "true" for a in weaker for b in weaker[a]}
    for source, target, verdict in facts:
        if verdict == "false":
            stronger = [b for b in weaker if target in weaker[b]]
            verdicts |= {pair: "false" for pair in itertools.product(weaker[source], stronger)}
    return verdicts


class GraphCase(Case):
    def laws(self, numbers):
        self.problems(*(f"E{number}" for number in numbers))

    def graph(self, *words, db="c.db", **options):
        return self.json("graph", "problems.jsonl", "--db", db, "--judge", "none", "-j2", "-q", *words, **options)

    def verdicts(self, where="verdict IS NOT NULL", db="c.db"):
        rows = self.sql(f"SELECT law, target, verdict FROM implications WHERE {where}", db)
        shapes = {law: shape(law) for (law,) in self.sql("SELECT law FROM class_members", db)}
        return {(shapes[law], shapes[target]): verdict for law, target, verdict in rows}

    def assert_chain_shows(self, pair):
        """Each link is its row's own problem or the dual of that, and together they give the verdict."""
        for link in pair["chain"]:
            if not link["evaluated"]:
                ((law, target, *rest),) = self.sql("SELECT law, target, verdict, status, certificate_sha256 "
                                                   f"FROM results WHERE position = {link['position']}")
                self.assertEqual([shape(law, link["dual"]), shape(target, link["dual"]), *rest],
                                 [shape(link["law"]), shape(link["target"]), link["verdict"], link["status"],
                                  link["certificate_sha256"]])
        links = [(link["law"], link["target"], link["verdict"]) for link in pair["chain"]]
        laws = [pair["law"], *(law for link in links for law in link[:2])]
        self.assertEqual(close(laws, links)[shape(pair["law"]), shape(pair["target"])], pair["verdict"])
