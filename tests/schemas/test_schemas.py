"""Real messages and exports against schemas/. The judge's tests do the same for each receipt."""

import json
import signal
import threading
import unittest

import jsonschema
import zmq

from harness import E7755, SEARCH_ONLY, TRIVIAL, Case
from stand_in import StandIn
from validation import FOLDER, SCHEMAS, valid, validator

SOLVER = """import json
input()
print(json.dumps({"call": "judge", "verdict": "true", "code": "made up"}), flush=True)
input()
"""


class Tap(threading.Thread):
    """Stands between workers and a coordinator, and notes every message."""

    def __init__(self, coordinator, messages):
        super().__init__()
        self.coordinator, self.messages, self.running = coordinator, messages, True
        self.front = zmq.Context.instance().socket(zmq.ROUTER)
        self.endpoint = f"tcp://127.0.0.1:{self.front.bind_to_random_port('tcp://127.0.0.1')}"

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.running = False
        self.join()

    def run(self):
        backs = {}
        while self.running:
            ready = zmq.select([self.front, *backs.values()], [], [], 0.05)[0]
            if self.front in ready:
                address, frame = self.front.recv_multipart()
                if address not in backs:
                    backs[address] = zmq.Context.instance().socket(zmq.DEALER)
                    backs[address].connect(self.coordinator.endpoint)
                self.messages.append(json.loads(frame))
                backs[address].send(frame)
            for address in [address for address, back in backs.items() if back in ready]:
                frame = backs[address].recv()
                self.messages.append(json.loads(frame))
                self.front.send_multipart([address, frame])
        for socket in [self.front, *backs.values()]:
            socket.close(0)


def without_each_field(value):
    for key in value:
        yield {name: item for name, item in value.items() if name != key}
        if isinstance(value[key], dict):
            yield from (value | {key: less} for less in without_each_field(value[key]))


class Schemas(Case):
    def setUp(self):
        super().setUp()
        self.judge = self.enterContext(StandIn())
        self.messages = []

    def serve(self, *words, worker=()):
        coordinator = self.coordinator("--judge", self.judge.url, *words)
        tap = self.enterContext(Tap(coordinator, self.messages))
        return coordinator, self.start("worker", "--connect", tap.endpoint, "-j2", *worker)

    def seen(self, kind, field="type"):
        return [m for m in list(self.messages) if m["type"] == kind and m.get(field)]

    def export(self, *words):
        self.tracetree("export", "--db", "c.db", "-o", "out", *words)
        return valid("manifest", json.loads((self.folder / "out/manifest.json").read_text()))

    def test_each_file_is_a_schema(self):
        self.assertEqual(len(SCHEMAS), 4)
        for path in FOLDER.glob("*.json"):
            jsonschema.Draft202012Validator.check_schema(json.loads(path.read_text()))

    def interrupt_a_judgement(self):
        self.judge.holds = lambda order: True
        coordinator, worker = self.serve("--method", "trace")
        self.until(lambda: self.seen("heartbeat", "remote_job") and self.seen("wait")
                   and len(self.seen("attempt")) > 1)
        worker.send_signal(signal.SIGTERM)
        self.until(lambda: self.seen("release"))
        slot = self.slot(coordinator)
        self.messages.append(slot.ask("heartbeat", lease=self.seen("attempt")[0]["lease"]))
        self.messages.append(slot.ask("nonsense"))
        coordinator.send_signal(signal.SIGTERM)
        self.finish(coordinator, 143)

    def test_every_type_of_message_fits_and_what_the_coordinator_refuses_does_not(self):
        self.problems(E7755, TRIVIAL)
        self.interrupt_a_judgement()
        self.finish(self.serve("--method", "trace", "--judge-cutoff", "0.2")[0], 3)
        self.judge.holds = lambda order: False
        self.finish(self.serve("--method", "trace")[0])
        messages = validator("message")
        for message in self.messages:
            messages.validate(message)
        self.assertEqual({f"#/$defs/{message['type']}" for message in self.messages},
                         {choice["$ref"] for choice in SCHEMAS["message.schema.json"]["oneOf"]})

        slot = self.slot(self.coordinator(*SEARCH_ONLY, "--memory", "99"))
        refusals = 0
        for whole in {m["type"]: m for m in self.messages if "worker" in m}.values():
            for message in without_each_field(whole):
                slot.socket.send_json(message)
                if slot.socket.recv_json()["type"] == "refused":
                    refusals += 1
                    self.assertFalse(messages.is_valid(message), message)
        self.assertGreater(refusals, 50)

    def test_messages_of_an_external_solver_and_a_manifest_with_a_conflict_fit(self):
        self.problems({"id": "one", "equation1": E7755})
        self.search()
        (self.folder / "solver.py").write_text(SOLVER)
        solver = ["--solver", "sair:solver.py"]
        self.finish(self.serve(*solver, worker=solver)[0], 1)
        self.assertTrue(self.seen("job", "names") and self.seen("attempt", "receipt"))
        for message in self.messages:
            valid("message", message)
        self.assertEqual(len(self.export()["conflicts"]), 1)

    def test_export_fits_and_a_damaged_one_does_not(self):
        self.problems({"equation1": E7755, "partition": "a"}, TRIVIAL, E7755)
        self.search("--judge", self.judge.url)
        manifest = self.export()
        receipt = valid("receipt", json.loads((self.folder / "out/receipts/000001.json").read_text()))
        for name, whole, changes in [
                ("manifest", manifest, [{"format": 2}, {"counts": {}}, {"set_sha256": "abc"},
                                        {"problems": -1}, {"undescribed": 1}]),
                ("receipt", receipt, [{"status": "rejected"}, {"axioms": ["sorryAx"]}, {"judge": None},
                                      {"checks": ["size"]}, {"verdict": False}, {"backend": "local"}])]:
            for change in changes:
                self.assertFalse(validator(name).is_valid(whole | change), change)

    def test_manifest_of_a_campaign_without_results_fits(self):
        self.problems(E7755)
        self.coordinator(*SEARCH_ONLY)
        self.assertEqual(self.export()["counts"]["pending"], 1)


if __name__ == "__main__":
    unittest.main()
