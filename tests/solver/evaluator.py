"""A magma from the rules that `solve` prints. It shares nothing with the solver: a product is found
by resolution over the rules, and then its guards and normal terms are checked on the ground trees.

A tree is a constant's name, or a tuple of a constructor's name ("" for a pair) and two trees."""

import functools
import itertools
import re

MAX_HITS = 6  # in one derivation


class Variable:
    pass


def parse_terms(text, variables):
    """The terms of a piece of a rule, in order."""
    tokens = iter(re.findall(r"⟨|k\d+\(|\w+", text))

    def term(token):
        if token[-1] in "⟨(":
            return (token[:-1], term(next(tokens)), term(next(tokens)))
        return token if re.fullmatch(r"g\d+", token) else variables.setdefault(token, Variable())

    return [term(token) for token in tokens]


def parse_rule(text):
    variables = {}
    text, _, guards = text.partition("  when ")
    head, _, premises = text.partition("  if ")
    return (
        parse_terms(head, variables),
        [("⇝" in p, *parse_terms(p, variables)) for p in premises.split(", ") if p],
        [("<" in g, *parse_terms(g, variables)) for g in guards.split(", ") if g],
    )


def resolve(term, bindings):
    while isinstance(term, Variable) and term in bindings:
        term = bindings[term]
    if isinstance(term, tuple):
        return (term[0], resolve(term[1], bindings), resolve(term[2], bindings))
    return term


def leaves(term):
    return leaves(term[1]) + leaves(term[2]) if isinstance(term, tuple) else [term]


def unify(pairs, bindings):
    bindings = dict(bindings)
    while pairs:
        a, b = (resolve(term, bindings) for term in pairs.pop())
        a, b = (b, a) if isinstance(b, Variable) else (a, b)
        if a == b:
            continue
        if isinstance(a, Variable) and a not in leaves(b):
            bindings[a] = b
        elif isinstance(a, tuple) and isinstance(b, tuple) and a[0] == b[0]:
            pairs += [(a[1], b[1]), (a[2], b[2])]
        else:
            return None
    return bindings


def height(tree):
    return 1 + max(height(tree[1]), height(tree[2])) if isinstance(tree, tuple) else 1


class Magma:
    def __init__(self, answer):
        self.rules = answer["rules"]
        self.on_normal_trees = "no pair hits" in answer["carrier"]
        self.measure = height if "height" in answer["carrier"] else lambda tree: len(leaves(tree))
        self.hit = functools.cache(self.find_hit)
        self.unused = (f"g{number}" for number in itertools.count(100))

    def fails(self, guard, bindings):
        """Whatever the variables become. The small side can only grow."""
        strict, small, large = guard
        large = resolve(large, bindings)
        ground = all(isinstance(leaf, str) for leaf in leaves(large))
        return ground and self.measure(resolve(small, bindings)) + strict > self.measure(large)

    def derive(self, atoms, bindings, hits, guards, terms):
        """Yields the bindings of each derivation of the atoms, with its guards and its terms."""
        if any(self.fails(guard, bindings) for guard in guards):
            return
        if not atoms:
            yield bindings, guards, terms
            return

        def known(atom):
            return sum(isinstance(x, str) for t in atom[1:] for x in leaves(resolve(t, bindings)))

        (may_miss, a, b, output), *rest = sorted(atoms, key=known, reverse=True)
        inputs = resolve(a, bindings), resolve(b, bindings)
        if self.on_normal_trees and hits < MAX_HITS and all(isinstance(x, str) for t in inputs for x in leaves(t)):
            # The guards have put these inputs below the head's, so their product is known or soon found.
            value = self.hit(*inputs) or (may_miss and ("", *inputs))
            if value and (more := unify([(output, value)], bindings)) is not None:
                yield from self.derive(rest, more, hits, guards, [*terms, a, b])
            return
        if may_miss and (more := unify([(output, ("", a, b))], bindings)) is not None:
            yield from self.derive(rest, more, hits, guards, [*terms, output])
        for text in self.rules if hits else []:
            head, premises, bounds = parse_rule(text)
            if (more := unify(list(zip(head, (a, b, output))), bindings)) is not None:
                yield from self.derive(
                    premises + rest, more, hits - 1, guards + bounds, [*terms, a, b]
                )

    def find_hit(self, a, b):
        output = Variable()
        for bindings, guards, terms in self.derive([(False, a, b, output)], {}, MAX_HITS, [], []):
            for term in [output, *terms]:
                for leaf in leaves(resolve(term, bindings)):
                    if isinstance(leaf, Variable) and leaf not in bindings:
                        bindings[leaf] = next(self.unused)
            if not any(self.fails(guard, bindings) for guard in guards) and all(
                self.is_element(resolve(term, bindings)) for term in terms
            ):
                return resolve(output, bindings)
        return None

    def is_element(self, tree):
        if not self.on_normal_trees or isinstance(tree, str):
            return True
        name, a, b = tree
        return self.is_element(a) and self.is_element(b) and (name or not self.hit(a, b))

    def product(self, a, b):
        return self.hit(a, b) or ("", a, b)

    def evaluate(self, side, values, seen=None):
        """The value of one side of a law. `seen` gains its products, and whether each hits."""
        stack = []
        for token in re.findall(r"\w+|\)", f"({side})" if "*" in side else side):
            if token != ")":
                stack.append(values[token])
                continue
            b, a = stack.pop(), stack.pop()
            stack.append(self.product(a, b))
            if seen is not None:
                seen.append((stack[-1], self.hit(a, b) is not None))
        return stack[0]
