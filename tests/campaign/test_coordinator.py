"""A real coordinator and its store, facing scripted slots on loopback."""

import contextlib
import json
import resource
import signal
import sqlite3
import unittest

from harness import Case, sha256


class Rungs(Case):
    def time_out_everything(self, *words):
        coordinator = self.coordinator(*words)
        slot, tried = self.slot(coordinator), []
        while job := slot.take():
            tried.append((job["lease"]["problem"], job["lease"]["seconds"]))
            slot.attempt(job, "timeout")
        self.finish(coordinator)
        return tried

    def test_every_problem_gets_a_short_try_before_any_gets_a_long_one(self):
        self.problems("E10", "E11")
        tried = self.time_out_everything()
        self.assertEqual(tried, [(1, 1), (2, 1), (1, 10), (2, 10), (1, 120), (2, 120)])
        self.assertEqual(self.statuses(), ["timeout", "timeout"])

    def test_a_search_is_told_whether_a_higher_rung_follows(self):
        self.problems("E10")
        searches, _ = self.play(lambda job: "timeout")
        self.assertEqual([job["search"].get("provisional", False) for job in searches], [True, True, False])

    def test_resuming_with_more_time_adds_only_the_higher_rungs(self):
        self.problems("E10")
        self.assertEqual(self.time_out_everything("--time", "5"), [(1, 1), (1, 5)])
        self.assertEqual(self.time_out_everything("--time", "20"), [(1, 10), (1, 20)])
        self.assertEqual(self.statuses(), ["timeout"])

    def test_only_a_time_out_climbs_and_it_is_pending_meanwhile(self):
        endings = ["no_candidate", "memory_limit", "output_limit", "crashed", "timeout"]
        self.problems("E10", "E11", "E12", "E13", "E14")
        slot = self.slot(self.coordinator("--rungs", "0.25"))
        for status in endings:
            slot.attempt(slot.take(), status)
        self.assertEqual(self.statuses(), endings[:4] + ["pending"])
        job = slot.take()
        self.assertEqual((job["lease"]["problem"], job["lease"]["seconds"]), (5, 120))
        slot.attempt(job, "claimed", verdict="true")
        self.assertIsNone(slot.take())
        self.assertEqual(self.statuses()[4], "claimed")


class Leases(Case):
    def setUp(self):
        super().setUp()
        self.problems("E10")

    def test_expired_lease_is_handed_out_again(self):
        coordinator = self.coordinator("--lease", "0.3")
        silent, other = self.slot(coordinator, name="silent"), self.slot(coordinator)
        lost = silent.take()
        self.assertEqual(other.take()["lease"], lost["lease"])
        self.assertEqual(
            self.until(lambda: self.sql("SELECT worker, reason FROM failures"))[0],
            ("silent", "the worker went silent"),
        )

    def test_only_the_holder_keeps_or_returns_a_lease(self):
        coordinator = self.coordinator("--lease", "600")
        holder, other = self.slot(coordinator), self.slot(coordinator)
        lease = holder.take()["lease"]
        self.assertEqual(other.ask("heartbeat", lease=lease)["type"], "cancel")
        other.ask("release", lease=lease)
        self.assertEqual(other.ask("request")["type"], "wait")
        self.assertEqual(holder.ask("heartbeat", lease=lease)["type"], "ack")
        holder.ask("release", lease=lease)
        self.assertEqual(other.take()["lease"], lease)
        self.assertEqual(self.sql("SELECT * FROM failures"), [])

    def test_a_slot_that_missed_its_job_gets_the_same_one(self):
        self.problems("E10", "E11")
        slot = self.slot(self.coordinator("--lease", "600"))
        self.assertEqual(slot.take()["lease"], slot.take()["lease"])

    def test_a_job_that_keeps_failing_stays_pending_and_stalls_nothing(self):
        self.problems("E10", "E11")
        coordinator = self.coordinator()
        slot = self.slot(coordinator)
        while job := slot.take():
            if job["lease"]["problem"] == 1:
                slot.ask("failure", lease=job["lease"], reason="no sandbox")
            else:
                slot.attempt(job, "no_candidate")
        self.assertIn("left undone", self.finish(coordinator, status=3)[1])
        self.assertEqual(self.statuses(), ["pending", "no_candidate"])
        self.assertEqual(self.column("SELECT reason FROM failures"), ["no sandbox"] * 5)

    def test_a_problem_that_kills_its_workers_stalls_nothing(self):
        self.problems("E10", "E11")
        coordinator = self.coordinator("--lease", "0.2")
        while job := (slot := self.slot(coordinator)).take():
            if job["lease"]["problem"] == 2:
                slot.attempt(job, "no_candidate")
        self.finish(coordinator, status=3)
        self.assertEqual(self.statuses(), ["pending", "no_candidate"])
        self.assertEqual(self.column("SELECT count(*) FROM failures WHERE problem = 1"), [5])

    def test_a_restarted_coordinator_adopts_a_running_job_and_takes_its_result(self):
        first = self.coordinator()
        slot = self.slot(first)
        job = slot.take()
        first.kill()
        second = self.coordinator("--lease", "600")
        slot, other = self.slot(second, **slot.worker), self.slot(second)
        self.assertEqual(slot.ask("heartbeat", lease=job["lease"])["type"], "ack")
        self.assertEqual(other.ask("request")["type"], "wait")
        slot.attempt(job, "no_candidate")
        self.finish(second)
        self.assertEqual(self.statuses(), ["no_candidate"])


class Results(Case):
    def setUp(self):
        super().setUp()
        self.problems("E10", "E11")
        self.process = self.coordinator("--lease", "600")
        self.worker = self.slot(self.process, judges=True)
        self.job = self.worker.take()

    def test_an_acknowledged_result_survives_kill_9(self):
        self.assertEqual(self.worker.found(self.job), "ack")
        self.process.kill()
        self.process.wait()
        self.assertEqual(self.statuses(), ["found", "pending"])

    def test_repeated_late_and_foreign_results_change_nothing(self):
        self.worker.attempt(self.job, "timeout")
        self.worker.attempt(self.job, "timeout")
        self.worker.found(self.job)
        for change in {"campaign": "other"}, {"setting": 2}, {"problem": 99}, {"kind": "judge"}:
            stray = self.job | {"lease": self.job["lease"] | {"problem": 2} | change}
            self.assertEqual(self.worker.found(stray), "ack")
        self.assertEqual(self.column("SELECT status FROM attempts"), ["timeout"])

    def test_a_certificate_that_does_not_match_its_hash_is_refused(self):
        self.assertEqual(self.worker.found(self.job, certificate_sha256=sha256("")), "refused")
        self.assertEqual(self.sql("SELECT * FROM attempts"), [])

    def test_a_search_cannot_call_itself_accepted(self):
        self.assertEqual(self.worker.attempt(self.job, "accepted", verdict="false"), "refused")
        self.assertEqual(self.statuses(), ["pending", "pending"])

    def test_only_a_receipt_for_this_problem_and_certificate_counts(self):
        self.worker.found(self.job)
        job = self.worker.take()
        wrong = {"problem_sha256": sha256(""), "certificate_sha256": sha256("")}
        for key, value in (wrong | {"verdict": "true", "policy": "other"}).items():
            self.assertEqual(self.worker.receipt(job, **{key: value}), "refused", key)
        self.assertEqual(self.statuses()[0], "found")
        self.worker.receipt(job)
        self.worker.receipt(job, "rejected")
        self.assertEqual(self.sql("SELECT status, judge_seconds FROM results")[0], ("accepted", 0.25))

    def test_a_receipt_that_comes_with_an_attempt_must_be_for_its_certificate(self):
        attempt = {"status": "found", "verdict": "true", "search_seconds": 1}
        attempt |= {"certificate": "a", "certificate_sha256": sha256("a")}
        receipt = {"status": "accepted", "verdict": "true", "certificate_sha256": sha256("b")}
        receipt |= {"backend": "scripted", "policy": "paper", "seconds": 1}
        receipt["problem_sha256"] = sha256(f"{self.job['law']}\n{self.job['target']}\n")
        for sent in attempt, {"status": "timeout", "search_seconds": 1}:
            reply = self.worker.ask("attempt", lease=self.job["lease"], attempt=sent, receipt=receipt)
            self.assertEqual(reply["type"], "refused")
        self.assertEqual(self.sql("SELECT * FROM attempts"), [])

    def test_a_rejection_is_loud_and_can_be_retried(self):
        self.worker.found(self.job)
        self.worker.receipt(self.worker.take(), "rejected", message="type mismatch")
        self.worker.attempt(self.worker.take(), "crashed")
        self.assertIn("type mismatch", self.finish(self.process, status=1)[1])
        self.coordinator("--retry")
        self.assertEqual(self.statuses(), ["found", "pending"])

    def test_judgements_go_only_to_slots_that_have_lean(self):
        self.worker.found(self.job)
        self.assertIn("search", self.slot(self.process, judges=True, has_lean=False).take())
        self.assertEqual(self.slot(self.process).ask("request")["type"], "wait")
        self.assertIn("judge", self.worker.take())

    def test_another_setting_reuses_the_receipt_of_the_same_bytes(self):
        self.worker.found(self.job)
        self.worker.receipt(self.worker.take())
        self.process.kill()
        slot = self.slot(self.coordinator("--memory", "512"))
        slot.found(slot.take())
        self.assertEqual(self.statuses()[0], "accepted")
        self.assertEqual(self.column("SELECT count(*) FROM receipts"), [1])

    def test_malformed_messages_are_refused_and_change_nothing(self):
        for frames in [b""], [b"\xff{"], [b"[]"], [b"{}", b"{}"], [b'{"protocol": 1}']:
            self.worker.socket.send_multipart(frames)
            self.assertEqual(self.worker.socket.recv_json()["type"], "refused")
        self.assertEqual(self.worker.ask("done")["type"], "refused")
        self.slot(self.process).socket.send(b" " * (33 << 20))
        self.assertEqual(self.worker.attempt(self.job, "no_candidate"), "ack")
        self.assertEqual(self.statuses(), ["no_candidate", "pending"])

    def test_another_protocol_or_solver_build_is_told_why_it_is_refused(self):
        self.assertIn("protocol 2", self.worker.ask("request", protocol=2)["reason"])
        stranger = self.slot(self.process, solver_build="0123")
        self.assertIn("solver build 0123", stranger.ask("request")["reason"])

    def test_a_second_coordinator_on_one_store_is_refused(self):
        self.assertIn("in use by another coordinator", self.search(status=2).stderr)

    def test_a_long_lived_reader_blocks_nothing(self):
        reader = sqlite3.connect(self.folder / "c.db")
        self.addCleanup(reader.close)
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM results").fetchall()
        self.assertEqual(self.worker.found(self.job), "ack")
        self.assertEqual(self.json("status", "--db", "c.db")["counts"]["found"], 1)

    def test_a_second_coordinator_leaves_the_first_ones_socket_alone(self):
        self.process.kill()
        endpoint = f"ipc://{self.folder}/socket"
        first = self.coordinator(bind=endpoint)
        words = ["coordinator", "problems.jsonl", "--db", "other.db", "--bind", endpoint]
        self.refused(*words, saying="already in use", status=3)
        self.assertEqual(self.slot(first).take()["lease"], self.job["lease"])

    def test_sigterm_stops_with_a_summary(self):
        self.process.send_signal(signal.SIGTERM)
        output, errors = self.finish(self.process, status=143)
        self.assertRegex(output, r"total +2 +0 +2\n")
        self.assertIn("resumes", errors)


class RemoteJobs(Case):
    def restart(self, *words):
        self.process.kill()
        self.process = self.coordinator("--lease", "600", *words)
        return self.slot(self.process, judges=True)

    def setUp(self):
        super().setUp()
        self.problems("E10", "E11")
        self.process = self.coordinator("--judge", "none")
        slot = self.slot(self.process)
        for _ in range(2):
            slot.found(slot.take())

    def test_an_id_is_handed_out_again_until_its_judge_has_answered(self):
        slot = self.restart()
        job = slot.take()
        self.assertNotIn("remote_job", job["judge"])
        remote = {"backend": job["judge"]["backend"], "verdict": "false"}
        remote["certificate_sha256"] = sha256(job["judge"]["certificate"])
        strays = {"backend": "another"}, {"verdict": "true"}, {"certificate_sha256": sha256("")}
        for change in {"id": "lost"}, {"id": "j1"}, *({"id": "j2"} | stray for stray in strays):
            slot.ask("heartbeat", lease=job["lease"], remote_job=remote | change)
        slot = self.restart()
        self.assertEqual(slot.take()["judge"]["remote_job"], "j1")
        slot.receipt(job, "rejected")
        self.assertNotIn("remote_job", self.restart("--retry").take()["judge"])

    def test_no_answer_is_no_rejection_and_is_not_waited_for_twice(self):
        slot = self.restart()
        while job := slot.take():
            slot.ask("failure", lease=job["lease"], reason="no answer", unanswered=True)
        self.assertIn("without a judge's answer: 2", self.finish(self.process, status=3)[1])
        self.assertEqual(self.statuses(), ["found", "found"])
        self.assertEqual(self.column("SELECT reason FROM failures"), ["no answer"] * 2)

    def test_judgements_spread_over_workers_up_to_a_bound(self):
        for bound, second in ("2", "job"), ("1", "wait"):
            self.restart("--judge-jobs", bound).take()
            self.assertEqual(self.slot(self.process, judges=True).ask("request")["type"], second)


class Disk(Case):
    def test_the_log_shrinks_again_once_a_long_lived_reader_lets_go(self):
        self.problems(*(f"E{n}" for n in range(2, 22)))
        slot, log = self.slot(self.coordinator("--judge", "none")), self.folder / "c.db-wal"

        def store_large_results(count):
            for _ in range(count):
                job = slot.take()
                text = job["law"].ljust(1000000)
                slot.found(job, certificate=text, certificate_sha256=sha256(text))

        with contextlib.closing(sqlite3.connect(self.folder / "c.db")) as reader:
            reader.execute("BEGIN")
            reader.execute("SELECT * FROM results").fetchall()
            store_large_results(15)
            self.assertGreater(log.stat().st_size, 14 << 20)
        store_large_results(3)
        self.assertLessEqual(log.stat().st_size, 8 << 20)

    def test_a_full_disk_stops_the_campaign_unacknowledged_and_it_resumes(self):
        self.problems("E10")
        coordinator = self.coordinator("--judge", "none")
        slot = self.slot(coordinator)
        job, text = slot.take(), "-" * 900000
        resource.prlimit(coordinator.pid, resource.RLIMIT_FSIZE, (300000, 300000))
        attempt = {"status": "found", "verdict": "false", "search_seconds": 1}
        attempt |= {"certificate": text, "certificate_sha256": sha256(text)}
        head = {"protocol": 1, "type": "attempt", "sequence": 9, "worker": slot.worker}
        slot.socket.send_string(json.dumps(head | {"lease": job["lease"], "attempt": attempt}))
        self.assertIn("make room", self.finish(coordinator, status=3)[1])
        self.assertEqual(slot.socket.poll(100), 0)
        self.slot(self.coordinator("--judge", "none")).attempt(job, **attempt)
        self.assertEqual(self.statuses(), ["found"])


if __name__ == "__main__":
    unittest.main()
