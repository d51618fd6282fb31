"""A campaign with every kind of outcome. A scripted slot makes them up, to test how they are shown."""

from harness import Case

HOSTILE = "=</script><img src=x onerror='window.pwned=1'>\"&amp;@DATA@<!--../é"
RULE = "x · ⟨x,k1(y,g0)⟩ → z  if ⟨w,⟨z,z⟩⟩ · x ⇝ y, u · v ⇒ w  when |u| < |v|, |u| ≤ |⟨v,w⟩|"
PROBLEMS = [
    {"id": "austin", "law": "E7755", "partition": "known", "finite_models": "trivial"},
    {"id": "open", "law": "E17260", "partition": "open", "finite_models": "open"},
    {"id": HOSTILE, "law": "E43", "partition": HOSTILE},
    {"id": "collapses", "law": "E7", "partition": "known", "finite_models": "trivial"},
    {"id": "rejected", "law": "E4952", "partition": "known", "finite_models": "trivial"},
    {"id": "hard", "law": "E4957", "partition": "known", "finite_models": "trivial"},
    {"id": "again", "law": "b * (b * ((c * (a * a)) * b)) = a", "partition": "open"},
]
TREES = {"infinite": True, "rules": [RULE], "carrier": "trees built from the constants g0, … by k1(a,b), in which no pair hits"}
# For each distinct problem, in order: the answer if there is one, and the judge's word.
FIRST = [(TREES, "accepted"), None, None, None, None, (TREES, "accepted")]
SECOND = [
    (TREES, "accepted"),
    (TREES, "accepted"),
    ({"infinite": False, "rules": ["0  1", "1  0", HOSTILE], "witness": HOSTILE}, "accepted"),
    ({"verdict": "true", "method": "prove"}, "accepted"),
    (TREES, "rejected"),
    None,
]


class Staged(Case):
    content = None  # of the store, which is staged once

    def stage(self, method, script):
        coordinator = self.coordinator("--method", method, "--rungs", "none")
        slot = self.slot(coordinator, judges=True)
        laws = self.column("SELECT law FROM problems ORDER BY id")
        while job := slot.take():
            index = laws.index(job["law"])
            if "judge" in job:
                slot.receipt(job, script[index][1], message=HOSTILE)
            elif script[index]:
                slot.found(job, **{"method": method, "search_seconds": index + 1} | script[index][0])
            else:
                slot.attempt(job, "no_candidate", cause=HOSTILE)
        self.finish(coordinator, status=int(script is SECOND))

    def setUp(self):
        super().setUp()
        self.problems(*PROBLEMS)
        store = self.folder / "c.db"
        if not Staged.content:
            self.stage("trace", FIRST)
            self.stage("conditional", SECOND)
            self.sql("PRAGMA wal_checkpoint(TRUNCATE)")
            Staged.content = store.read_bytes()
        store.write_bytes(Staged.content)

    def baseline(self, text, encoding="utf-8"):
        (self.folder / "baseline.csv").write_bytes(text.encode(encoding))
        return "--baseline", "baseline.csv"
