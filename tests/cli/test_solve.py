"""One problem from the command line."""

import json
import os
import pty
import select
import shutil
import signal
import subprocess
import unittest
from pathlib import Path

from harness import E7755, PATIENCE, TRACETREE, TRIVIAL, Case


def searches_under(pid, parent_serves=False):
    """The descendants that tracetree-search has forked."""
    try:
        serves = b"search" in Path(f"/proc/{pid}/cmdline").read_bytes().split(b"\0")[0].split(b"/")[-1]
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return []
    return [int(pid)] if serves and parent_serves else [s for c in children for s in searches_under(c, serves)]


class Solve(Case):
    def test_a_model_is_printed_and_said_to_be_unjudged(self):
        answer = self.json("solve", "E7755")
        shown = self.tracetree("solve", "x = y*(y*((z*(x*x))*y))").stdout
        for part in E7755, "E7755", answer["witness"], *answer["definition"]["cases"]:
            self.assertIn(part, shown)
        self.assertNotIn("⇝", shown)
        self.assertRegex(shown, r"Verdict +false")
        self.assertIn("not judged", shown)

    def test_json_has_the_promised_fields_and_the_file_its_certificate(self):
        answer = self.json("solve", "E7755", "--method", "trace", "-o", "c.lean")
        self.assertEqual((answer["verdict"], answer["method"]), ("false", "trace"))
        self.assertGreater(answer["seconds"], 0)
        self.assertGreater(len(answer["rules"]), 0)
        self.assertEqual((self.folder / "c.lean").read_text(), answer["certificate"])

    def test_undecided_is_status_1_with_nulls_and_no_file(self):
        answer = self.json("solve", TRIVIAL, "--method", "trace", "-o", "c.lean", status=1)
        self.assertEqual((answer["verdict"], answer["certificate"], answer["rules"]), (None, None, []))
        self.assertFalse((self.folder / "c.lean").exists())

    def test_a_malformed_law_or_target_is_placed(self):
        self.refused("solve", "x = y * (x", saying="the law: column")
        self.refused("solve", "E7755", "--target", "x*y*z = x", saying="the target: column")

    def test_an_answer_is_not_lost_when_its_file_cannot_be_written(self):
        answer = self.json("solve", "E7755", "-o", "no/such/c.lean", status=3)
        self.assertEqual(answer["verdict"], "false")

    def test_a_true_verdict_is_printed_with_its_proof(self):
        lines = self.json("solve", "E4", "--target", "E8")["proof"].splitlines()
        shown = self.tracetree("solve", "E4", "--target", "E8").stdout
        self.assertRegex(shown, r"\nProof +\S")
        for line in lines:
            self.assertIn(line, shown)

    def test_an_implication_may_be_written_on_one_line_in_any_letters(self):
        answer = self.json("solve", "E4, E43 |- x = y", "--assume", "E3", "--time", "20")
        self.assertEqual((answer["verdict"], answer["assume"]), ("true", ["x * y = y * x", "x = x * x"]))
        self.refused("solve", "E4 => E3", "--target", "E8", saying="leave out --target")
        self.refused("solve", "E4", "--target", "E4 => E3", saying="the target must be one law")
        cases = self.json("solve", "a = b(b((c(aa))b))", "--method", "trace")["definition"]["cases"]
        self.assertEqual(cases, ["b · ⟨b,d⟩ = a   if ⟨c,⟨a,a⟩⟩ · b ≈ d, for some c"])

    def test_conditions_reach_the_search(self):
        self.assertEqual(self.json("solve", "E4")["verdict"], "false")
        self.assertEqual(self.json("solve", "E4", "--assume", "E5", "--time", "20")["verdict"], "true")
        answer = self.json("solve", "E7755", "--finite")
        self.assertEqual((answer["verdict"], answer["finite"]), ("true", True))

    def test_eval_gives_a_value_and_a_bad_term_loses_no_answer(self):
        self.assertEqual(self.json("solve", "E7755", "--eval", "g1*(g1*((g2*(g0*g0))*g1))")["value"], "g0")
        self.assertIn("g1*g0 = ⟨g1,g0⟩", self.tracetree("solve", "E7755", "--eval", "g1*g0").stdout)
        answer = self.json("solve", "E7755", "--eval", "g1*", status=2)
        self.assertEqual((answer["verdict"], answer["value"]), ("false", None))
        self.assertIn("no model", self.tracetree("solve", TRIVIAL, "--eval", "g0", status=2).stderr)

    def test_a_form_that_cannot_be_written_is_refused_before_the_search(self):
        self.refused("solve", "E7755", "--standalone", saying="needs -o FILE")
        self.refused("solve", "E7755", "--finite", "--form", "alps", "-o", "c.lean", saying="ALPS")

    def test_explain_shows_the_stages_in_order(self):
        answer = self.json("solve", "E7755", "--explain")
        stages = answer["stages"]
        decided = [(stage["name"], stage["work"] > 0) for stage in stages if stage["outcome"] == "decided"]
        self.assertEqual(decided, [(answer["stage"], True)])
        shown = self.tracetree("solve", "E7755", "--explain").stdout
        self.assertRegex(shown, "".join(rf"\n{stage['name']} .*{stage['outcome']}.*" for stage in stages))
        self.assertNotIn("⇝", shown)

    def test_a_stage_runs_alone_and_a_setting_is_passed_on(self):
        stages = self.json("solve", "E7755", "--stage", "trace")["stages"]
        self.assertEqual([stage["name"] for stage in stages], ["trace"])
        first = self.json("solve", "E7755")["stages"][0]["name"]
        self.assertNotEqual(self.json("solve", "E7755", "--set", f"{first}=0")["stages"][0]["name"], first)
        self.refused("solve", "E7755", "--stage", "tracee", saying="trace")
        self.refused("solve", "E7755", "--set", "nothing=1", saying="nothing")
        self.assertRegex(self.tracetree("solve", "E1", "--stage", "list").stdout, r"\ntrace +trace ")
        self.assertIn("lap_growth", self.tracetree("solve", "E1", "--set", "list").stdout)

    def test_a_long_search_shows_its_stage_on_a_terminal(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        words = [TRACETREE, "solve", "E677", "--target", "E255", "--stage", "finite"]
        process = self.enterContext(subprocess.Popen(words, stderr=terminal, env=os.environ | {"TERM": "xterm"}))
        self.addCleanup(process.kill)
        os.close(terminal)
        seen = ""
        while ", lap " not in seen:
            self.assertTrue(select.select([screen], [], [], PATIENCE)[0])
            seen += os.read(screen, 4096).decode()
        self.assertRegex(seen, r"\r\033\[K\[[\d.]+ s of 120 s\] searching: finite, lap ")

    def test_a_crash_of_the_search_is_a_loud_fault(self):
        process = self.start("solve", "E677", "--target", "E255", "--stage", "finite", "--json")
        os.kill(self.until(lambda: searches_under(process.pid))[0], signal.SIGABRT)
        output, errors = self.finish(process, status=1)
        self.assertEqual(json.loads(output)["status"], "crashed")
        self.assertIn(f"INTERNAL FAULT in the solver, please report it: {json.loads(output)['fault']}", errors)

    def test_the_binary_alone_gives_the_same_certificate(self):
        alone = shutil.copy(TRACETREE, self.folder)
        answer = json.loads(subprocess.check_output([alone, "solve", "E7755", "--json"]))
        self.assertTrue(answer["certificate"])
        self.assertEqual(answer["certificate"], self.json("solve", "E7755")["certificate"])


if __name__ == "__main__":
    unittest.main()
