#!/usr/bin/python3
"""Fuzzes `auto` on seeded random sources and targets up to order 9, with Lean as the oracle.

Few random laws need an infinite model. So a first campaign finds some that do, and a second pairs
them with fresh targets. Lean then judges both kinds. Any rejection, crash or fault is a failure."""

import argparse
import contextlib
import json
import os
import random
import sqlite3
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

MAX_ORDER = 9
BATCH = 150


def random_term(rng, products, letters):
    if products == 0:
        return rng.choice(letters)
    left = rng.choice([0, products - 1, rng.randrange(products)])
    return f"({random_term(rng, left, letters)} * {random_term(rng, products - 1 - left, letters)})"


def random_law(rng):
    order = rng.randint(1, MAX_ORDER)
    left = rng.choice([0, rng.randint(0, order // 2)])
    letters = "xyzwu"[: rng.randint(2, 5)]
    return f"{random_term(rng, left, letters)} = {random_term(rng, order - left, letters)}"


def likely_austin_law(rng):
    """`x = y·t` or its dual, with `x` well inside: many of these have no small finite model."""
    term, products = "x", rng.randint(4, MAX_ORDER - 1)
    while products > 0:
        size = min(rng.choice([0, 0, 0, 1, 1, 2]), products - 1)
        other = random_term(rng, size, "xyyyzz")
        term = f"({term} * {other})" if rng.random() < 0.5 else f"({other} * {term})"
        products -= size + 1
    return f"x = y * {term}" if rng.random() < 0.5 else f"x = {term} * y"


class Fuzzer:
    def __init__(self, options, folder):
        self.options, self.folder, self.rng = options, folder, random.Random(options.seed)
        self.campaigns, self.failures = 0, []

    def campaign(self, pairs, judge):
        self.campaigns += 1
        file, db = (self.folder / f"{self.campaigns}.{end}" for end in ["jsonl", "db"])
        file.write_text("".join(json.dumps({"equation1": a, "equation2": b}) + "\n" for a, b in pairs))
        command = [self.options.program, "run", file, "--db", db, "--judge", judge, "--rungs", "none", "-q"]
        # What is judged was decided before, so its limit is never met.
        command += ["--time", str(self.options.time if judge == "none" else 120), "--jobs", str(self.options.jobs)]
        ended = subprocess.run(command, capture_output=True, text=True)
        if ended.returncode > 1:
            sys.exit(ended.stderr)
        with contextlib.closing(sqlite3.connect(db)) as connection:
            connection.row_factory = sqlite3.Row
            rows = connection.execute("SELECT * FROM results ORDER BY position").fetchall()
            faults = connection.execute("SELECT fault FROM attempts WHERE fault IS NOT NULL").fetchall()
        self.failures += [f"a fault: {row['fault']}" for row in faults]
        for row in rows:
            if row["status"] in ("rejected", "crashed") or (judge != "none" and row["status"] != "accepted"):
                self.failures.append(f"{row['status']}: {row['law']}  =>  {row['target']}")
        return rows

    def decided(self, make_pair, wanted, count):
        found = {}
        while len(found) < count:
            pairs = [make_pair() for _ in range(min(BATCH, 4 * (count - len(found))))]
            rows = self.campaign(pairs, "none")
            found |= {(row["law"], row["target"]): row for row in rows if row["verdict"] and wanted(row)}
        return list(found)[:count]

    def run(self):
        rng, trees = self.rng, -(-self.options.count * 11 // 20)
        sources = self.decided(lambda: (likely_austin_law(rng), "x = y"), is_tree_model, -(-trees // 4))
        pairs = self.decided(lambda: (rng.choice(sources)[0], random_law(rng)), is_tree_model, trees)
        pairs += self.decided(lambda: (random_law(rng), random_law(rng)), bool, self.options.count - trees)
        rows = [row for row in self.campaign(pairs, "lean") if row["status"] == "accepted"]
        print(f"Lean accepted {len(rows)} of {len(pairs)}, {sum(map(is_tree_model, rows))} of them tree models")
        print(dict(Counter(row["method"] for row in rows)), *self.failures, sep="\n")
        return 1 if self.failures else 0


def is_tree_model(row):
    return (row["carrier"] or "").startswith("trees")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=2000, help="certificates to judge")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--time", type=float, default=0.2, help="seconds for each search")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--program", default=os.environ.get("TRACETREE", "build/tracetree"))
    with tempfile.TemporaryDirectory() as folder:
        return Fuzzer(parser.parse_args(), Path(folder)).run()


if __name__ == "__main__":
    sys.exit(main())
