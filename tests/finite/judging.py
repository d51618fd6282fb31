"""What the command-line tests of `finite` and `numbers` share."""

import json

from harness import Case


def evaluate(side, product, values):
    class Element:
        def __init__(self, value):
            self.value = value

        def __mul__(self, other):
            return Element(product(self.value, other.value))

    return eval(side.replace("·", "*"), {name: Element(v) for name, v in values.items()}).value


class MethodCase(Case):
    """A problem is a source, a target, and any assumed laws."""

    method = None

    def solve(self, law, target, *assumed, seconds="100", finite=False, **options):
        words = ["--target", target, "--method", self.method, "--time", seconds]
        words += [word for other in assumed for word in ("--assume", other)]
        return self.json("solve", law, *words, *["--finite"] * finite, **options)

    def assert_judged(self, cases):
        """A case is a problem, a certificate, its status, and maybe more fields for the judge."""
        with (self.folder / "list.jsonl").open("w") as batch:
            for i, ((law, target, *assumed), text, _, *more) in enumerate(cases):
                (self.folder / f"{i}.lean").write_text(text)
                row = {"equation1": law, "equation2": target, "verdict": "false", "file": f"{i}.lean"}
                print(json.dumps(dict(row, assume=assumed, **dict(*more))), file=batch)
        words = ["judge", "--batch", "list.jsonl", "--policy", "official"]
        run = self.tracetree(*words, status=int(any(case[2] == "rejected" for case in cases)), timeout=800)
        receipts = list(map(json.loads, run.stdout.splitlines()))
        self.assertEqual(len(receipts), len(cases))
        for (problem, _, status, *_), receipt in zip(cases, receipts):
            with self.subTest(problem):
                self.assertEqual(receipt["status"], status, receipt["message"])
                if status == "rejected":
                    self.assertIn("decide", receipt["message"])
