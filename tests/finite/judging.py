"""What the command-line tests of `finite` and `numbers` share."""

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
        lines = [(text, dict({"equation1": law, "equation2": target, "verdict": "false", "assume": assumed}, **dict(*more)))
                 for (law, target, *assumed), text, _, *more in cases]
        receipts = self.judge_all(lines, "--policy", "official")
        for (problem, _, status, *_), receipt in zip(cases, receipts):
            with self.subTest(problem):
                self.assertEqual(receipt["status"], status, receipt["message"])
                if status == "rejected":
                    self.assertIn("decide", receipt["message"])
