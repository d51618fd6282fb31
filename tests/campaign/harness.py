"""What the end-to-end tests share: the real binary in a scratch folder, and a scripted slot."""

import contextlib
import hashlib
import json
import os
import re
import sqlite3
import subprocess
import tempfile
import time
import unittest
import uuid
from pathlib import Path

import zmq

TRACETREE = os.path.abspath(os.environ["TRACETREE"])
PATIENCE = 120  # seconds; only a failing test waits this long
SOLVED = ["E7755", "E4952", "E4957"]
E7755 = "x = y * (y * ((z * (x * x)) * y))"
NEARLY_FITS = "x = (((((y * x) * z) * x) * y) * (x * y)) * (y * y)"  # its certificate has to be tightened
TRIVIAL = "x = y * z"  # implies x = y, so the trace search can find no model
TAUTOLOGY = {"equation1": "E1", "equation2": "E1", "verdict": "true"}
SEARCH_ONLY = ["--method", "trace", "--judge", "none"]


def sha256(text):
    return hashlib.sha256(text.encode()).hexdigest()


def problem_sha256(job):
    lines = [job["law"], job["target"], *(f"assume {law}" for law in job.get("assume", []))]
    return sha256("".join(f"{line}\n" for line in lines + ["finite"] * job.get("finite", False)))


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def tracetree(self, *words, status=0, **options):
        result = subprocess.run(
            [TRACETREE, *words],
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=options.pop("timeout", PATIENCE),
            **options,
        )
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        return result

    def json(self, *words, **options):
        return json.loads(self.tracetree(*words, "--json", **options).stdout)

    def refused(self, *words, saying, status=2):
        result = self.tracetree(*words, status=status)
        self.assertIn(saying, result.stderr)
        self.assertEqual(result.stdout, "")

    def start(self, *words, **options):
        process = subprocess.Popen(
            [TRACETREE, *words],
            cwd=self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            **options,
        )
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def finish(self, process, status=0):
        output, errors = process.communicate(timeout=PATIENCE)
        self.assertEqual(process.returncode, status, output + errors)
        return output, errors

    def problems(self, *rows):
        """Writes problems.jsonl. A row is a law, or an object."""
        objects = [{"equation1": row} if isinstance(row, str) else row for row in rows]
        (self.folder / "problems.jsonl").write_text("".join(json.dumps(o) + "\n" for o in objects))

    def judge_all(self, cases, *words):
        """A case is a certificate and the other fields of its line. Returns the receipts."""
        with (self.folder / "list.jsonl").open("w") as batch:
            for i, (text, fields) in enumerate(cases):
                (self.folder / f"{i}.lean").write_text(text)
                print(json.dumps({**fields, "file": f"{i}.lean"}), file=batch)
        process = self.start("judge", "--batch", "list.jsonl", *words)
        output, errors = process.communicate(timeout=800)
        receipts = list(map(json.loads, output.splitlines()))
        self.assertEqual(len(receipts), len(cases), errors)
        self.assertEqual(process.returncode, int(any(r["status"] != "accepted" for r in receipts)), errors)
        return receipts

    def search(self, *words, **options):
        return self.tracetree(
            "run", "problems.jsonl", "--db", "c.db", *SEARCH_ONLY, *words, **options
        )

    def coordinator(self, *words, bind="tcp://127.0.0.1:*", source=("problems.jsonl",), **options):
        process = self.start(
            "coordinator", *source, "--db", "c.db", "--bind", bind, "-q", *words, **options
        )
        for line in process.stderr:
            if match := re.search(r"listening on (\S+)", line):
                process.endpoint = match[1]
                return process
        self.fail("the coordinator did not start")

    def sql(self, statement, db="c.db"):
        uri = f"file:{self.folder / db}?mode=rw"
        with contextlib.closing(sqlite3.connect(uri, uri=True, timeout=PATIENCE)) as connection:
            with connection:
                return connection.execute(statement).fetchall()

    def column(self, statement):
        return [row[0] for row in self.sql(statement)]

    def statuses(self):
        return self.column("SELECT status FROM results ORDER BY position")

    def until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while True:
            with contextlib.suppress(sqlite3.OperationalError):  # no store yet
                if value := condition():
                    return value
            self.assertLess(time.monotonic(), deadline, "waited in vain")
            time.sleep(0.01)

    def socket(self, kind):
        socket = zmq.Context.instance().socket(kind)
        socket.rcvtimeo = PATIENCE * 1000
        self.addCleanup(socket.close, 0)
        return socket

    def slot(self, coordinator, **worker):
        socket = self.socket(zmq.DEALER)
        socket.connect(coordinator.endpoint)
        build = re.search(r"solver build (\w+)", self.tracetree("--version").stdout)[1]
        return Slot(socket, {"solver_build": build, **worker})

    def play(self, answer, *words, status=0, **options):
        """A whole campaign with a scripted slot. Returns the searches' jobs, and what was printed."""
        coordinator = self.coordinator(*words, **options)
        searches = self.slot(coordinator, judges=True).work(answer)
        coordinator.terminate()  # else it lingers for workers that may come
        return searches, "".join(self.finish(coordinator, status))


class Slot:
    """Plays a worker's slot. Its certificates and receipts are made up, to test the coordinator."""

    def __init__(self, socket, worker):
        self.socket = socket
        self.sequence = 0
        self.worker = {
            "slot": uuid.uuid4().hex,
            "name": "scripted",
            "host": "here",
            "judges": False,
            "has_lean": True,
            **worker,
        }

    def ask(self, kind, **body):
        self.sequence += 1
        head = {"protocol": 1, "type": kind, "sequence": self.sequence, "worker": self.worker}
        self.socket.send_json(head | body)
        return self.socket.recv_json()

    def take(self):
        """The next job, or None once the campaign is done."""
        deadline = time.monotonic() + PATIENCE
        while (reply := self.ask("request"))["type"] == "wait" and time.monotonic() < deadline:
            time.sleep(0.01)
        assert reply["type"] in ("job", "done"), reply
        return reply if reply["type"] == "job" else None

    def work(self, answer):
        """Takes every job, accepts every certificate, and returns the searches' jobs. `answer`
        gives a search's status, or the fields of what it found."""
        searches = []
        while job := self.take():
            if "judge" in job:
                assert self.receipt(job) == "ack"
                continue
            searches.append(job)
            result = answer(job)
            reply = self.attempt(job, result) if isinstance(result, str) else self.found(job, **result)
            assert reply == "ack"
        return searches

    def attempt(self, job, status, **more):
        attempt = {"status": status, "search_seconds": 0.5, **more}
        return self.ask("attempt", lease=job["lease"], attempt=attempt)["type"]

    def found(self, job, **more):
        text = f"-- made up for {job['law']}\n"
        fields = {"verdict": "false", "certificate": text, "certificate_sha256": sha256(text)}
        return self.attempt(job, "found", **fields | more)

    def receipt(self, job, status="accepted", **more):
        order = job["judge"]
        receipt = {
            "status": status,
            "verdict": order["verdict"],
            "problem_sha256": problem_sha256(job),
            "certificate_sha256": sha256(order["certificate"]),
            "certificate_bytes": len(order["certificate"].encode()),
            "backend": "scripted",
            "policy": order["policy"],
            "seconds": 0.25,
        }
        return self.ask("receipt", lease=job["lease"], receipt=receipt | more)["type"]
