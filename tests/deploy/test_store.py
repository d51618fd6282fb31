"""A store that others use too: SQLite clients on this machine, and other machines."""

import contextlib
import os
import re
import shutil
import signal
import sqlite3
import threading
import unittest

import sshfs
from harness import SEARCH_ONLY, SOLVED, Case

UNJUDGED = ["--judge", "none", "--rungs", "none"]


class OtherClients(Case):
    def setUp(self):
        super().setUp()
        self.problems(*SOLVED)

    def client(self, *statements):
        connection = sqlite3.connect(self.folder / "c.db", isolation_level=None, timeout=60)
        self.enterContext(contextlib.closing(connection))
        for statement in statements:
            connection.execute(statement).fetchall()
        return connection

    def test_write_lock_is_waited_for_and_keeps_workers_patient(self):
        coordinator = self.coordinator(*UNJUDGED)
        slot = self.slot(coordinator)
        job = slot.take()
        client = self.client("BEGIN IMMEDIATE")
        self.assertIn("locked by another client", coordinator.stderr.readline())
        self.assertEqual(slot.socket.recv_json()["type"], "wait")
        client.execute("ROLLBACK")
        slot.found(job)
        self.until(lambda: self.statuses()[0] == "found")

    def test_signal_ends_the_wait(self):
        coordinator = self.coordinator(*UNJUDGED)
        self.client("BEGIN IMMEDIATE")
        self.assertIn("locked by another client", coordinator.stderr.readline())
        coordinator.terminate()
        self.assertIn("the same command resumes", self.finish(coordinator, 143)[1])

    def test_plain_copy_has_every_result_though_a_client_is_idle(self):
        self.search("--sample", "1")
        self.client("SELECT * FROM results")
        self.assertNotIn("lacks", self.search().stderr)
        shutil.copy(self.folder / "c.db", self.folder / "copy.db")
        self.assertEqual(self.sql("SELECT status FROM results", "copy.db"), [("found",)] * 3)

    def test_reader_that_keeps_results_out_of_the_file_is_warned_of(self):
        self.search("--sample", "1")
        self.client("BEGIN", "SELECT * FROM results")
        self.assertIn("c.db lacks the latest results", self.search().stderr)


@unittest.skipUnless(sshfs.can_mount(), "needs root, FUSE, sshfs and openssh-sftp-server")
class SharedFileSystem(Case):
    """a/ and b/ are two machines' views of disk/, which is the file server's own."""

    def setUp(self):
        super().setUp()
        for name in "disk", "a", "b":
            (self.folder / name).mkdir()
        for name in "a", "b":
            self.enterContext(sshfs.mounted(self.folder / "disk", self.folder / name))
        self.problems(*(f"E{number}" for number in range(5000, 5400)))

    def begin(self, node):
        return self.start("coordinator", "problems.jsonl", "--db", f"{node}/c.db", "-q", *UNJUDGED,
                          "--bind", "tcp://127.0.0.1:*")

    def listening(self, process):
        for line in process.stderr:
            if match := re.search(r"listening on (\S+)", line):
                process.endpoint = match[1]
                return True
        return False

    def serve(self, node):
        process = self.begin(node)
        self.assertTrue(self.listening(process))
        return process, self.slot(process)

    def work(self, slot, count):
        for _ in range(count):
            self.assertEqual(slot.attempt(slot.take(), "no_candidate", cause="x" * 30000), "ack")

    def ask(self, node, sql):
        return list(self.json("query", "--db", f"{node}/c.db", sql)[0].values())[0]

    def assert_sound(self, node, attempts):
        self.assertEqual(self.ask(node, "SELECT * FROM pragma_integrity_check"), "ok")
        self.assertEqual(self.ask(node, "SELECT count(*) FROM attempts"), attempts)

    def files(self):
        return {path.name: path.is_file() and path.read_bytes()
                for path in self.folder.glob("disk/*") if path.name != "c.db-shm"}

    def test_every_node_reads_what_is_acknowledged_and_touches_nothing(self):
        for writer in "a", "disk":
            coordinator, slot = self.serve(writer)
            before = self.ask("b", "SELECT count(*) FROM attempts")
            self.work(slot, 5)
            files = self.files()
            for node in {"a", "b", "disk"} - {"disk" if writer == "disk" else ""}:
                self.assert_sound(node, before + 5)
                self.assertEqual(self.json("status", "--db", f"{node}/c.db")["attempts"], before + 5)
            self.tracetree("report", "--db", "b/c.db", "-o", "page.html")
            self.assertEqual(self.files(), files)
            coordinator.terminate()
            self.finish(coordinator, 143)
            self.assertEqual(list(self.files()), ["c.db"])

    def test_reader_sees_whole_transactions_while_the_log_starts_over(self):
        _, slot = self.serve("a")
        generations, seen = set(), []

        def write():
            for _ in range(25):
                self.work(slot, 10)
                with open(self.folder / "disk/c.db-wal", "rb") as log:
                    generations.add(log.read(32))

        writer = threading.Thread(target=write)
        writer.start()
        while writer.is_alive():
            seen.append(self.ask("b", """SELECT count(*) FROM attempts HAVING count(*) =
                (SELECT count(attempt) FROM outcomes) AND (SELECT * FROM pragma_quick_check) = 'ok'"""))
        self.assertGreater(len(generations), 1)
        self.assertEqual(seen, sorted(seen))
        self.assert_sound("b", 250)

    def test_only_one_of_coordinators_that_start_together_writes(self):
        (self.folder / "disk/c.db").touch()
        processes = [self.begin(node) for node in ("a", "b", "disk", "a")]
        winners = [process for process in processes if self.listening(process)]
        self.assertEqual(len(winners), 1)
        self.assertEqual([process.wait() for process in processes if process not in winners], [2] * 3)
        for node in "a", "b":
            self.refused("run", "problems.jsonl", "--db", f"{node}/c.db", *SEARCH_ONLY,
                         saying="in use by another coordinator")

    def test_coordinator_resumes_at_once_after_a_clean_stop_or_on_its_own_node(self):
        for done, (node, ending) in enumerate([("a", signal.SIGTERM), ("b", signal.SIGKILL),
                                               ("b", signal.SIGTERM), ("a", signal.SIGTERM)]):
            coordinator = self.begin(node)
            coordinator.endpoint = re.search(r"listening on (\S+)", coordinator.stderr.readline())[1]
            self.work(self.slot(coordinator), 20)
            for reader in "a", "b":  # which fills their caches with what is about to change
                self.assert_sound(reader, 20 * done + 20)
            coordinator.send_signal(ending)
            coordinator.wait()

    def test_stopped_coordinator_is_replaced_and_cannot_write_when_it_wakes(self):
        old, old_slot = self.serve("a")
        os.chmod(self.folder / "disk/c.db", 0o640)
        self.work(old_slot, 10)
        job = old_slot.take()
        old.send_signal(signal.SIGSTOP)
        new, slot = self.serve("b")
        self.work(slot, 10)
        old_slot.socket.send_json({"protocol": 1, "type": "attempt", "sequence": 99,
                                   "worker": old_slot.worker, "lease": job["lease"],
                                   "attempt": {"status": "crashed", "search_seconds": 1}})
        old.send_signal(signal.SIGCONT)
        self.assertIn("another coordinator has taken over", self.finish(old, 3)[1])
        self.assertFalse(old_slot.socket.poll(0))
        self.work(slot, 10)
        new.kill()
        new.wait()
        self.assert_sound("a", 30)
        self.assertEqual(self.ask("a", "SELECT count(*) FROM attempts WHERE status = 'crashed'"), 0)
        self.assertEqual((self.folder / "disk/c.db").stat().st_mode & 0o777, 0o640)


if __name__ == "__main__":
    unittest.main()
