"""deploy/slurm/tracetree-slurm under a real Slurm with two nodes. Each has network and mount
namespaces of its own, and mounts the shared folder by sshfs. All of it lies in namespaces that reach
nothing else and end with the test. A stand-in judge keeps the campaign open at no cost."""

import contextlib
import json
import os
import re
import shutil
import socketserver
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from unittest import mock

import sshfs
from harness import SOLVED, TRACETREE, Case
from stand_in import StandIn

HERE = Path(__file__).resolve().parent
LAUNCHER = HERE.parents[1] / "deploy/slurm/tracetree-slurm"
UNSHARE = ["unshare", "--net", "--uts", "--pid", "--mount-proc", "--kill-child"]
HEAD = "10.0.0.1"
FOLDER = "a 100% shared folder"


def run(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


@contextlib.contextmanager
def node(number, folder):
    """It lasts while `holder` has its input."""
    with subprocess.Popen(["unshare", "--net", "--uts", "--mount", "sh", "-c", "echo; exec cat"],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        name, enter = f"n{number}", ["nsenter", "--net", "--uts", "--mount", "-t", str(holder.pid)]
        run("ip", "link", "add", name, "type", "veth", "peer", "name", "eth0", "netns", str(holder.pid))
        run("ip", "link", "set", name, "master", "switch", "up")
        run(*enter, "sh", "-ec", f"""hostname {name}; ip link set lo up; ip link set eth0 up
            ip address add 10.0.0.{number}/24 dev eth0""")
        with sshfs.mounted(folder / "shared", folder / "shared", enter):
            run(*enter, "slurmd", "-N", name, "-L", f"{folder}/{name}.log")
            yield


def start_controller(folder):
    run("sh", "-ec", f"""hostname head; ip link set lo up; ip link add switch type bridge
        ip address add {HEAD}/24 dev switch; ip link set switch up""")
    (folder / "shared").mkdir()
    (folder / "slurm.conf").write_text((HERE / "slurm.conf").read_text().format(folder=folder))
    (folder / "munge.key").touch(0o600)
    (folder / "munge.key").write_bytes(os.urandom(128))
    os.environ.update(SLURM_CONF=str(folder / "slurm.conf"), TRACETREE=TRACETREE)
    run("munged", "--force", f"--origin={HEAD}", f"--socket={folder}/munge.socket",
        *(f"--{part}-file={folder}/munge.{part}" for part in ("key", "log", "pid", "seed")))
    run("slurmctld", "-L", f"{folder}/slurmctld.log")


class UnderSlurm(Case):
    @classmethod
    def setUpClass(cls):
        if "IN_NAMESPACES" not in os.environ:
            raise unittest.SkipTest("needs root, namespaces, FUSE, slurm-wlm, sshfs and iproute2")
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
        start_controller(folder)
        for number in 2, 3:
            cls.enterClassContext(node(number, folder))
        cls.enterClassContext(mock.patch.object(tempfile, "tempdir", str(folder / "shared")))

    def setUp(self):
        super().setUp()
        # The stand-in listens on loopback, which each node has one of.
        bind = socketserver.TCPServer.server_bind
        with mock.patch.object(socketserver.TCPServer, "server_bind", lambda server: (
                setattr(server, "server_address", (HEAD, 0)), bind(server))):
            self.judge = self.enterContext(StandIn())
        self.judge.holds = lambda order: True
        self.problems(*SOLVED)
        self.addCleanup(run, "scancel", "--user=root")

    def until(self, condition):
        try:
            return super().until(lambda: condition() or time.sleep(0.5))
        except AssertionError:
            logs = "".join(f"{log}:\n{log.read_text()}" for log in self.folder.glob("*/logs/*"))
            self.fail(run("squeue", "--states=all") + logs)

    def launch(self, *words, status=0, coordinator=()):
        result = subprocess.run(
            [LAUNCHER, "--workers", "2", "--cpus=2", *words, FOLDER, "problems.jsonl", "--method",
             "trace", "--judge", self.judge.url.replace("127.0.0.1", HEAD), *coordinator],
            cwd=self.folder, capture_output=True, text=True, check=False)
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stderr if status else re.findall(r"job (?:array )?(\d+)", result.stdout)

    def sql(self, statement, db=FOLDER + "/campaign.db"):
        """Through tracetree, since SQLite by itself must not open another machine's live store."""
        result = subprocess.run([TRACETREE, "query", "--db", self.folder / db, "--json", statement],
                                capture_output=True, check=False)
        return [] if result.returncode else [tuple(row.values()) for row in json.loads(result.stdout)]

    def job(self, job):
        return dict(re.findall(r"(\w+)=(\S*)", run("scontrol", "show", "job", job)))

    def job_on(self, name, *jobs):
        return self.until(lambda: [job["JobId"] for job in map(self.job, jobs) if job.get("BatchHost") == name])[0]

    def until_running(self, jobs, restarts):
        self.until(lambda: all((job["JobState"], job["Restarts"]) == ("RUNNING", str(restarts))
                               for job in map(self.job, jobs)))

    def until_all_are_polled(self):
        del self.judge.calls[:]
        self.until(lambda: len({path for _, path, _ in self.judge.calls if "wait" in path}) == 3)

    def until_the_queue_is_empty(self):
        self.until(lambda: not run("squeue", "--noheader"))

    def test_campaign_survives_requeue_the_time_limit_and_cancelling(self):
        coordinator, array = self.launch("--warning=3600", "--worker-sbatch", "--mem=5G",
                                         "--coordinator-sbatch", "--mem-per-cpu=2G")
        first, last = f"{array}_1", f"{array}_2"
        self.until(lambda: len(self.sql("SELECT * FROM remote_jobs")) == 3)
        self.assertEqual((self.job(first)["MinMemoryNode"], self.job(coordinator)["MinMemoryCPU"]), ("5G", "2G"))
        for name in "n2", "n3":
            status = run("srun", "--nodelist", name, "--mem=1G", "--overlap", "--jobid", self.job_on(name, first, last),
                         TRACETREE, "status", "--json", "--db", self.folder / FOLDER / "campaign.db")
            self.assertEqual(json.loads(status)["counts"]["found"], 3)
        self.assertIn(f"scancel {coordinator}", self.launch(status=2))
        endpoint = (self.folder / FOLDER / "endpoint").read_text().strip()
        self.tracetree("keys", "other")
        self.refused("worker", "--connect", endpoint, "--keys", "other", saying="other keys", status=3)

        # The last worker stays, and has to find the coordinator on the other node.
        old_node = self.job(coordinator)["BatchHost"]
        run("scontrol", "update", f"NodeName={old_node}", "State=DRAIN", "Reason=test")
        run("scontrol", "requeue", f"{coordinator},{first}")
        self.until_running([coordinator], restarts=1)
        self.assertNotEqual(self.job(coordinator)["BatchHost"], old_node)
        run("scontrol", "update", f"NodeName={old_node}", "State=RESUME")
        self.until_running([coordinator, first], restarts=1)
        self.until_all_are_polled()
        self.until_running([last], restarts=0)

        # Within the warning's hour of their limit, jobs have to requeue themselves.
        for job in (coordinator, last):
            run("scontrol", "update", f"JobId={job}", "TimeLimit=50")
        for job, restarts in ((coordinator, "2"), (last, "1")):
            self.until(lambda: self.job(job)["Restarts"] == restarts)
            run("scontrol", "update", f"JobId={job}", "TimeLimit=240")
        self.until_running([coordinator], restarts=2)
        self.until_running([first, last], restarts=1)
        self.until_all_are_polled()

        run("scancel", coordinator)
        self.until_the_queue_is_empty()
        self.assertEqual(self.statuses(), ["found"] * 3)

        self.judge.holds = lambda order: False
        coordinator, _ = self.launch("--workers", "5")  # more than fit, so some stay pending
        self.until_the_queue_is_empty()
        self.assertEqual(self.job(coordinator)["JobState"], "COMPLETED")
        self.assertEqual(self.statuses(), ["accepted"] * 3)
        self.assertEqual(len(self.judge.orders), 3, "a certificate was submitted twice")

    def test_coordinator_that_fails_takes_its_workers_along(self):
        coordinator, _ = self.launch(coordinator=["--no-such-option"])
        self.until_the_queue_is_empty()
        self.assertEqual(self.job(coordinator)["ExitCode"], "2:0")
        self.assertIn("no-such-option", (self.folder / FOLDER / "logs/coordinator.log").read_text())

    def test_refused_workers_leave_no_coordinator_in_the_queue(self):
        self.assertIn("partition", self.launch("--worker-sbatch", "--partition=absent", status=3))
        self.until_the_queue_is_empty()


class WithoutSlurm(unittest.TestCase):
    def test_bad_usage_is_named(self):
        for words, phrase in [([], "FOLDER and SET"), (["--workers=0", "a", "b"], "--workers"),
                              (["--cpus"], "needs a value"), (["--wrokers", "1"], "unknown option"),
                              (["a", "-"], "standard input")]:
            result = subprocess.run([LAUNCHER, *words], capture_output=True, text=True, check=False)
            self.assertEqual(result.returncode, 2)
            self.assertIn(phrase, result.stderr)


def can_host_slurm():
    return (sshfs.can_mount() and all(map(shutil.which, ["slurmctld", "slurmd", "munged", "ip"]))
            and subprocess.run([*UNSHARE, "true"], check=False).returncode == 0)


if __name__ == "__main__":
    if "IN_NAMESPACES" not in os.environ and can_host_slurm():
        # The shell is pid 1, and reaps the daemons' orphans.
        os.execvpe("unshare", [*UNSHARE, "sh", "-c", '"$@"; exit', "sh", sys.executable, *sys.argv],
                   os.environ | {"IN_NAMESPACES": "1"})
    unittest.main()
