#!/usr/bin/python3
"""Runs campaigns under seeded faults, and checks that each ends exactly as an undisturbed one.

The coordinator and each worker have a network namespace of their own, joined by veth pairs and
secured with keys, and the store has a small file system. All of it lies in a new user namespace, so
it needs no root and touches none of the machine's interfaces. The searches are real. So is Lean,
which is slow, and therefore is killed in a small campaign of its own.
"""

import argparse
import collections
import contextlib
import os
import random
import re
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

SKIPPED = 77
PATIENCE = 600  # seconds without progress
PROBLEMS_PER_FAULT = 10
FAULTS_PER_CAMPAIGN = 200
FAULTS_PER_KILLED_LEAN = 50
ORDER_FIVE = range(4695, 62577)
KINDS = ["killed worker", "killed coordinator", "partition", "stopped worker", "full disk", "killed worker",
         "locked store", "one-way partition", "stopped coordinator", "stopped worker", "killed worker"]
SEARCHED = ["laws.txt", "--method", "trace", "--rungs", "none", "--judge", "none", "--quiet"]
JUDGED = ["proofs.txt", "--method", "prove", "--rungs", "none", "--judge", "lean", "--quiet"]
RESULTS = """SELECT law, target, status, verdict, method, cause, rules, witness, lean
FROM results LEFT JOIN certificates ON sha256 = certificate_sha256 ORDER BY position"""
UNSHARE = ["unshare", "--user", "--map-root-user", "--net", "--mount"]

Process = subprocess.Popen[bytes]


def ip(*words: str, inside: list[str] | None = None) -> None:
    subprocess.run([*(inside or []), "ip", *words], check=True)


def ask(store: str, sql: str) -> list[Any]:
    with contextlib.closing(sqlite3.connect(f"file:{store}?mode=ro", uri=True)) as connection:
        return connection.execute(sql).fetchall()


class Machine:
    """A network namespace with a cable to ours. It lasts while `holder` has its input."""

    def __init__(self, number: int) -> None:
        self.cable, self.hub, self.address = f"m{number}", f"10.0.{number}.1", f"10.0.{number}.2"
        pipe = subprocess.PIPE
        self.holder = subprocess.Popen(
            ["unshare", "--net", "sh", "-c", "echo; exec cat"], stdin=pipe, stdout=pipe
        )
        assert self.holder.stdout and self.holder.stdout.readline()
        self.enter = ["nsenter", "--net", "--preserve-credentials", "-t", str(self.holder.pid)]
        peer = ["peer", "name", "eth0", "netns", str(self.holder.pid)]
        ip("link", "add", self.cable, "type", "veth", *peer)
        ip("address", "add", f"{self.hub}/24", "dev", self.cable)
        ip("address", "add", f"{self.address}/24", "dev", "eth0", inside=self.enter)
        ip("link", "set", self.cable, "up")
        ip("link", "set", "eth0", "up", inside=self.enter)
        self.repair: list[str] = []
        self.repair_at = 0.0

    def cut(self, one_way: bool, seconds: float) -> None:
        self.heal()
        if one_way:
            ip("route", "add", "blackhole", self.address)
            self.repair = ["route", "del", "blackhole", self.address]
        else:
            ip("link", "set", self.cable, "down")
            self.repair = ["link", "set", self.cable, "up"]
        self.repair_at = time.monotonic() + seconds

    def heal(self) -> None:
        if self.repair:
            ip(*self.repair)
        self.repair = []


def resize_disk(size: object) -> bool:
    words = ["mount", "--options-mode=ignore", "-o", f"remount,size={size}", "disk"]
    return subprocess.run(words, stderr=subprocess.DEVNULL, check=False).returncode == 0


def descendants(pid: int) -> list[int]:
    found = []
    for thread in Path(f"/proc/{pid}/task").glob("*"):
        with contextlib.suppress(OSError):
            for child in map(int, (thread / "children").read_text().split()):
                found += [child, *descendants(child)]
    return found


class Cluster:
    def __init__(self, program: str, machines: list[Machine], campaign: list[str]) -> None:
        self.program, self.machines, self.campaign, self.store = program, machines, campaign, "disk/c.db"
        for old in Path("disk").glob("c.db*"):
            old.unlink() if old.is_file() else shutil.rmtree(old)
        self.wake_at = [0.0] * len(machines)
        self.coordinator = self.start_coordinator()
        self.workers = [self.start_worker(machine) for machine in machines]

    def start(self, *words: str) -> Process:
        with open("log", "ab") as log:
            return subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=log)

    def start_coordinator(self) -> Process:
        self.log_start = os.path.getsize("log")
        words = ["--db", self.store, "--bind", "tcp://*:5555", "--keys", "keys", "--lease", "2"]
        return self.start(self.program, "coordinator", *self.campaign, *words)

    def start_worker(self, machine: Machine) -> Process:
        words = ["--connect", f"tcp://{machine.hub}:5555", "--keys", "keys", "--name", machine.cable]
        words += ["--jobs", "1", "--patience", str(PATIENCE), "--quiet"]
        return self.start(*machine.enter, self.program, "worker", *words)

    def resume_after(self, phrase: str) -> None:
        """A coordinator may give up only with status 3, and only for the reason that it should."""
        if self.coordinator.returncode != 3 or phrase.encode() not in Path("log").read_bytes()[self.log_start :]:
            raise RuntimeError(f"the coordinator exited with status {self.coordinator.returncode}")
        self.coordinator = self.start_coordinator()

    def count(self, table: str) -> int:
        with contextlib.suppress(sqlite3.OperationalError):  # no store yet, or it is recovering
            return int(ask(self.store, f"SELECT count(*) FROM {table}")[0][0])
        return 0

    def tend(self) -> bool:
        """Heals what is due. False once the coordinator has exited."""
        for number, (machine, worker) in enumerate(zip(self.machines, self.workers)):
            if time.monotonic() >= machine.repair_at:
                machine.heal()
            if time.monotonic() >= self.wake_at[number] > 0:
                worker.send_signal(signal.SIGCONT)
                self.wake_at[number] = 0
            if worker.poll():
                raise RuntimeError(f"a worker exited with status {worker.returncode}")
        return self.coordinator.poll() is None

    def wait_until(self, condition: Callable[[], object]) -> bool:
        """False if the coordinator has exited instead."""
        deadline = time.monotonic() + PATIENCE
        while self.tend():
            if condition():
                return True
            if time.monotonic() > deadline:
                raise RuntimeError("the campaign has stalled")
            time.sleep(0.02)
        return False

    def finish(self) -> None:
        while not self.wait_until(lambda: False) and self.coordinator.returncode:
            self.resume_after("jobs left undone")
            for number in range(len(self.workers)):
                self.restart_worker(number)

    def restart_worker(self, number: int) -> None:
        self.workers[number].kill()
        self.workers[number].wait()
        self.workers[number] = self.start_worker(self.machines[number])

    def client(self) -> contextlib.closing[sqlite3.Connection]:
        return contextlib.closing(sqlite3.connect(self.store, timeout=PATIENCE, isolation_level=None))

    def fill_disk(self) -> None:
        with self.client() as client:  # a log that has room would hide it
            client.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        while not resize_disk(shutil.disk_usage("disk").used):
            continue
        self.wait_until(lambda: False)
        resize_disk("1g")
        if self.coordinator.returncode:
            self.resume_after("what was stored is safe")

    def inject(self, fault: str, chance: random.Random) -> None:
        victim, seconds = chance.randrange(len(self.workers)), chance.uniform(0.2, 4)
        # What holds up everything is mostly short, and now and then outlasts a lease.
        pause = seconds if chance.random() < 0.15 else seconds / 10
        if fault == "killed coordinator":
            self.coordinator.kill()
            self.coordinator.wait()
            self.coordinator = self.start_coordinator()
        elif fault == "killed worker":
            self.restart_worker(victim)
        elif fault == "stopped worker":
            self.workers[victim].send_signal(signal.SIGSTOP)
            self.wake_at[victim] = time.monotonic() + seconds
        elif fault == "stopped coordinator":
            self.coordinator.send_signal(signal.SIGSTOP)
            time.sleep(pause)
            self.coordinator.send_signal(signal.SIGCONT)
        elif fault == "locked store":
            with self.client() as client:
                client.execute("BEGIN IMMEDIATE")
                time.sleep(pause)
        elif fault == "full disk":
            self.fill_disk()
        else:
            self.machines[victim].cut(fault == "one-way partition", seconds)

    def kill_lean(self) -> bool:
        for pid in descendants(self.workers[0].pid):
            with contextlib.suppress(OSError):
                if re.search(rb"server\.js|--run\0Main\.lean", Path(f"/proc/{pid}/cmdline").read_bytes()):
                    os.kill(pid, signal.SIGKILL)
                    return True
        return False

    def close(self) -> None:
        for process in self.coordinator, *self.workers:
            process.kill()
            process.wait()
        for machine in self.machines:
            machine.heal()


class Trials:
    def __init__(self, options: argparse.Namespace, machines: list[Machine]) -> None:
        self.program, self.machines, self.chance = options.program, machines, random.Random(options.seed)
        self.tallies: dict[str, collections.Counter[str]] = collections.defaultdict(collections.Counter)

    def undisturbed(self, campaign: list[str], lines: list[str], *words: str) -> list[Any]:
        """Keeps only the problems whose search ends by itself, since a time-out depends on the clock."""
        path, store = Path(campaign[0]), f"calm-{campaign[0]}-{len(lines)}.db"
        path.write_text("".join(f"{line}\n" for line in lines))
        subprocess.run([self.program, "run", *campaign, "--db", store, *words], check=True, stdout=subprocess.DEVNULL)
        kept = [(line, row) for line, row in zip(lines, ask(store, RESULTS), strict=True) if row[2] != "timeout"]
        path.write_text("".join(f"{line}\n" for line, _ in kept))
        return [row for _, row in kept]

    def compare(self, cluster: Cluster, calm: list[Any], faults: list[str]) -> None:
        cluster.finish()
        if cluster.count("attempts") != cluster.count("problems"):
            raise RuntimeError(f"{cluster.count('problems')} problems have {cluster.count('attempts')} attempts")
        if ask(cluster.store, "PRAGMA integrity_check") != [("ok",)]:
            raise RuntimeError("the store is damaged")
        for expected, got in zip(calm, ask(cluster.store, RESULTS), strict=True):
            if got != expected:
                raise RuntimeError(f"the results differ: {expected[:6]} became {got[:6]}")
        self.tallies["Faults"].update(faults)
        self.tallies["Results equal to an undisturbed run's"].update(row[2] for row in calm)
        reasons = ask(cluster.store, "SELECT reason FROM failures")
        self.tallies["Jobs taken back"].update(reason.splitlines()[0] for (reason,) in reasons)
        print(f"{self.tallies['Faults'].total()} faults so far", file=sys.stderr)

    def search_once(self, calm: list[Any], faults: list[str]) -> bool:
        """False if the campaign was over before the last fault."""
        with contextlib.closing(Cluster(self.program, self.machines, SEARCHED)) as cluster:
            searched = 0
            for done, fault in enumerate(faults):
                # After a fault that ends the coordinator, the next waits for one more result.
                due = max(searched + 1, 0.5 * len(calm) * done / len(faults))
                if not cluster.wait_until(lambda: cluster.count("attempts") >= min(due, len(calm))):
                    cluster.finish()
                if (now := cluster.count("attempts")) == len(calm):
                    return False
                searched = now if fault in ("killed coordinator", "full disk") else 0
                cluster.inject(fault, self.chance)
            self.compare(cluster, calm, faults)
        return True

    def search(self, count: int) -> None:
        faults = [KINDS[i % len(KINDS)] for i in range(count)]
        self.chance.shuffle(faults)
        problems, calm = PROBLEMS_PER_FAULT * min(count, FAULTS_PER_CAMPAIGN), []
        while faults:
            laws = [] if calm else [f"E{number}" for number in self.chance.sample(ORDER_FIVE, problems)]
            calm = calm or self.undisturbed(SEARCHED, laws, "--time", "0.2")
            if self.search_once(calm, faults[:FAULTS_PER_CAMPAIGN]):
                del faults[:FAULTS_PER_CAMPAIGN]
            else:
                problems, calm = 2 * problems, []

    def judge(self, kills: int) -> None:
        """Every fourth Lean has given a receipt when it is killed. The others are just starting."""
        calm = self.undisturbed(JUDGED, [f"E2 => E{3 + i}" for i in range(3 + kills // 2)], "-j1")
        if {row[2] for row in calm} != {"accepted"}:
            raise RuntimeError("Lean does not accept the undisturbed run")
        with contextlib.closing(Cluster(self.program, self.machines[:1], JUDGED)) as cluster:
            for kill in range(kills):
                receipts, failures = cluster.count("receipts"), cluster.count("failures")
                if kill % 4 == 0:
                    cluster.wait_until(lambda: cluster.count("receipts") > receipts)
                else:
                    time.sleep(self.chance.uniform(0.1, 1))
                if not cluster.wait_until(cluster.kill_lean):
                    raise RuntimeError("the campaign was over before the last Lean was killed")
                if kill % 4:
                    cluster.wait_until(lambda: cluster.count("failures") > failures)
            self.compare(cluster, calm, ["killed Lean"] * kills)


def run_inside(options: argparse.Namespace) -> None:
    started = time.monotonic()
    subprocess.run([options.program, "keys", "keys"], check=True, stdout=subprocess.DEVNULL)
    Path("log").touch()
    Path("disk").mkdir()
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=1g", "tmpfs", "disk"], check=True)
    trials = Trials(options, [Machine(number) for number in range(options.workers)])
    kills = options.faults // FAULTS_PER_KILLED_LEAN if options.lean_kills is None else options.lean_kills
    try:
        trials.search(options.faults - kills)
        if kills:
            trials.judge(kills)
    except RuntimeError as error:
        sys.exit(f"{Path('log').read_text()[-4000:]}FAILED: {error}")
    finally:
        for machine in trials.machines:
            machine.holder.communicate()
        subprocess.run(["umount", "--lazy", "disk"], check=True)
    for name, tally in trials.tallies.items():
        print(f"{name}: {dict(sorted(tally.items()))}")
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{time.monotonic() - started:.0f} s, {used.ru_utime + used.ru_stime:.0f} s of CPU")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", default="build/tracetree", type=lambda p: str(Path(p).resolve()))
    parser.add_argument("--workers", default=8, type=int)
    parser.add_argument("--faults", default=200, type=int)
    parser.add_argument("--lean-kills", type=int, help="how many of the faults; one in 50 unless given")
    parser.add_argument("--seed", default=1, type=int)
    parser.add_argument("--inside", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    os.environ["PATH"] += ":/usr/sbin:/sbin"
    if options.inside:
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            run_inside(options)
        return 0
    if subprocess.run([*UNSHARE, "ip", "link", "add", "type", "veth"], check=False).returncode:
        print("Skipped: this needs iproute2, user namespaces and veth")
        return SKIPPED
    return subprocess.run([*UNSHARE, sys.executable, *sys.argv, "--inside"], check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
