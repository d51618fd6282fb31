"""What a graph has judged, and what follows. The receipts are a scripted slot's: these tests are about
bookkeeping."""

import hashlib
import json
import random
import unittest

from graphs import GraphCase, close, shape
from validation import valid


class Judging(GraphCase):
    def judge(self, rejects=lambda job: False, status=0):
        coordinator = self.coordinator("--graph")
        slot, jobs = self.slot(coordinator, judges=True), []
        while job := slot.take():
            jobs.append(job)
            self.assertEqual(slot.receipt(job, "rejected" if rejects(job) else "accepted"), "ack")
        coordinator.terminate()
        self.finish(coordinator, status)
        return [(job["law"], job["target"], job["judge"]["verdict"]) for job in jobs]

    def begin(self, numbers):
        self.laws(numbers)
        self.graph()
        return self.column("SELECT law FROM class_members"), self.verdicts()

    def test_just_the_results_that_the_rest_follow_from_are_judged(self):
        laws, found = self.begin([*range(1, 13), 23, 38, 39, 40, 43, 47, 56])  # the last two lack their duals
        judged = self.judge()
        self.assertEqual(close(laws, judged), found)
        self.assertEqual(self.verdicts("status = 'accepted'"), found)
        for result in judged:
            self.assertNotEqual(close(laws, set(judged) - {result}), found, result)
        self.assertEqual(self.judge(), [])
        draw = random.Random(1)
        for _ in range(12):
            law, target = draw.choices(laws, k=2)
            pair = self.json("show", law, "--target", target, "--db", "c.db")
            self.assertEqual((pair["verdict"], pair["status"]), (found[shape(law), shape(target)], "accepted"))
            self.assertLessEqual({link["status"] for link in pair["chain"]}, {"accepted"})
            self.assert_chain_shows(pair)

    def test_nothing_follows_from_a_rejected_result(self):
        laws, found = self.begin(range(1, 13))
        self.judge(lambda job: "x = x * y" in (job["law"], job["target"]), status=1)
        accepted = self.sql("SELECT law, target, verdict FROM results WHERE status = 'accepted'")
        self.assertEqual(self.verdicts("status = 'accepted'"), close(laws, accepted))
        self.assertNotEqual(close(laws, accepted), found)
        standing = self.sql("SELECT law, target, verdict FROM results WHERE verdict = 'true' AND status <> 'rejected'")
        self.assertEqual(self.verdicts("verdict = 'true'"), close(laws, standing))

    def test_verify_recomputes_the_closure(self):
        self.begin(range(1, 13))
        self.judge()
        self.tracetree("export", "--db", "c.db", "-o", "out")
        path = self.folder / "out/graph.json"
        text = path.read_text()
        counts = valid("graph", json.loads(text))["counts"]
        self.assertEqual(self.json("verify", "out")["graph"], counts)
        self.assertEqual(self.json("status", "--db", "c.db")["graph"], counts)
        sums = (self.folder / "out/SHA256SUMS").read_text()
        for damage, saying in [
            (lambda graph: graph["counts"]["accepted"].update(true=1), "'counts' is not what follows"),
            (lambda graph: graph["classes"][0]["covers"].append(1), "'classes' is not what follows"),
            (lambda graph: graph.update(verdicts_sha256="0" * 64), "'verdicts_sha256' is not what follows"),
            (lambda graph: graph["laws"].pop(1), "not a pair of the laws"),
            (lambda graph: graph["laws"].reverse(), "out of order"),
            (lambda graph: graph.update(laws=7), "a graph has 1 to 8192 laws"),
        ]:
            document = json.loads(text)
            damage(document)
            path.write_text(json.dumps(document))
            old, new = (hashlib.sha256(content.encode()).hexdigest() for content in (text, path.read_text()))
            (self.folder / "out/SHA256SUMS").write_text(sums.replace(old, new))
            self.assertIn(saying, self.tracetree("verify", "out", status=1).stdout)


if __name__ == "__main__":
    unittest.main()
