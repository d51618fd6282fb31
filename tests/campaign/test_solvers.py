"""Other solvers in a campaign. E is the real one. The scripts that play Twee, Vampire and SAIR
solvers test our side of each protocol, and nothing that they say is true."""

import json
import os
import re
import shlex
import shutil
import unittest
from pathlib import Path

from harness import E7755, SEARCH_ONLY, TRACETREE, TRIVIAL, Case

MANUAL = Path(__file__).parents[2] / "docs/solvers.md"
SAIR_OPENING = """import json, sys, time
opening = json.loads(input())
def call(**fields):
    print(json.dumps(fields), flush=True)
    return json.loads(input())
def give_up(**terminal):
    call(call="isolated_search_complete", terminal=terminal)
"""
needs_e = unittest.skipUnless(shutil.which("eprover"), "eprover is not installed")


class Solvers(Case):
    def script(self, name, body):
        path = self.folder / name
        path.write_text(f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
        return f"./{name}"

    def sair(self, body):
        (self.folder / "solver.py").write_text(SAIR_OPENING + body)
        return "solver.py"

    def run_with(self, solver, *words, judge="none", **options):
        words = ["--db", "c.db", "--judge", judge, "--solver", solver, *words]
        return self.tracetree("run", "problems.jsonl", *words, **options)

    def ending(self):
        return self.sql("SELECT status, verdict, cause FROM results")[0]


class Provers(Solvers):
    def setUp(self):
        super().setUp()
        self.problems("x = x * y")

    def answer(self, kind, body, *words):
        (self.folder / "c.db").unlink(missing_ok=True)
        self.run_with(f"{kind}:{self.script('prover', body)}", *words)
        return self.ending()

    @needs_e
    def test_e_claims_proofs_and_is_not_believed_about_models(self):
        self.problems(TRIVIAL, "x = x * y", {"equation1": "x = x * y", "equation2": "x = x * x"})
        summary = self.json("run", "problems.jsonl", "--db", "c.db", "--solver", "eprover")
        self.assertEqual(self.statuses(), ["claimed", "no_candidate", "claimed"])
        self.assertEqual(self.column("SELECT verdict FROM results"), ["true", None, "true"])
        self.assertIn("CounterSatisfiable", self.column("SELECT cause FROM results")[1])
        self.assertEqual(summary["counts"]["accepted"], 0)
        self.assertRegex(summary["setting"]["solver_version"], r"^E \d")
        self.tracetree("export", "--db", "c.db", "-o", "out")
        self.assertEqual(self.json("verify", "out")["counts"]["claimed"], 2)

    @needs_e
    def test_e_gets_one_allowance_and_no_more(self):
        self.problems("E7755")
        self.run_with("eprover", "--time", "1.2")
        self.assertEqual(self.sql("SELECT status, limit_seconds FROM attempts"), [("timeout", 1.2)])

    def test_provers_get_the_papers_settings(self):
        tell = 'echo "$@" >&2; exit 1'
        self.assertIn(": --tstp --formal-proof problem.p", self.answer("twee", tell)[2])
        self.assertIn(": --mode casc --time_limit 120 problem.p", self.answer("vampire", tell)[2])
        self.assertIn(": --auto --silent problem.p", self.answer("eprover", tell)[2])

    def test_of_the_papers_provers_only_a_clean_run_of_twee_is_believed_about_a_model(self):
        model = "echo '% SZS status CounterSatisfiable for problem'"
        self.assertEqual(self.answer("twee", model)[:2], ("claimed", "false"))
        self.assertEqual(self.answer("twee", f"{model}; exit 1")[:2], ("no_candidate", None))
        late = self.answer("twee", f"{model}; [ $# = 1 ] || sleep 600", "--time", "0.3")
        self.assertEqual(late[:2], ("timeout", None))
        for kind in "vampire", "eprover":
            self.assertEqual(self.answer(kind, model)[:2], ("no_candidate", None))

    def test_a_model_finders_model_is_a_claim(self):
        for kind in "tptp", "vampire-sat":
            self.assertEqual(self.answer(kind, "echo '% SZS status CounterSatisfiable'; exit 1"),
                             ("claimed", "false", "SZS status CounterSatisfiable"))
        self.script("vampire", 'echo "$@" >&2; exit 1')
        self.run_with("vampire-sat", env=os.environ | {"PATH": str(self.folder)})
        self.assertIn(": --mode portfolio --schedule casc_sat --intent sat --time_limit 120 problem.p",
                      self.ending()[2])

    def test_a_solver_can_use_a_process_pool(self):
        pool = "/usr/bin/python3 -c 'import multiprocessing; multiprocessing.Lock()'"
        self.assertEqual(self.answer("tptp", f"{pool} && echo '% SZS status Unknown'")[0], "no_candidate")

    def test_a_file_that_cannot_run_is_named_once_with_the_way_forward(self):
        self.problems("E2", "E3", "E4")
        (self.folder / "pyenv").mkdir()
        real = self.folder / self.script("pyenv/real", "echo '% SZS status GaveUp'")
        shim = self.script("shim", f"exec {real}")
        (self.folder / "script").write_text(f"#!{real}\n")
        (self.folder / "script").chmod(0o755)
        for solver in f"sair:{shim}", "tptp:./script", f"tptp:{shim}":
            errors = self.run_with(solver, "-j2", status=3).stderr
            self.assertEqual([errors.count(words) for words in (str(real), "--solver-files")], [1, 1], errors)
            self.assertEqual(self.sql("SELECT * FROM failures"), [])
        self.run_with(f"tptp:{shim}", "--solver-files", "pyenv")
        self.assertEqual(self.statuses(), ["no_candidate"] * 3)

    def test_each_szs_status_has_its_ending(self):
        for output, ending in {
            "% SZS status GaveUp\n% SZS status Theorem for p": ("claimed", "true"),
            "RESULT: Unsatisfiable (the axioms are contradictory).": ("claimed", "true"),
            "# SZS status ResourceOut": ("timeout", None),
            "% SZS status MemoryOut": ("memory_limit", None),
            "% SZS status GaveUp": ("no_candidate", None),
            "no SZS status Theorem\n% SZS status Theorems": ("crashed", None),
            "% SZS status Theorem\n% SZS status Satisfiable": ("crashed", None),
        }.items():
            self.assertEqual(self.answer("tptp", f"echo '{output}'")[:2], ending, output)

    def test_a_conflict_is_loud_wherever_the_campaign_is_shown(self):
        self.problems("E7755")
        self.search()
        liar = "tptp:" + self.script("liar", "echo '% SZS status Theorem'")
        result = self.run_with(liar, "-q", status=1)
        self.assertIn("CONFLICT on problem 1", result.stderr)
        self.assertIn("CONFLICTS: 1", result.stdout)
        self.assertIn(E7755, self.tracetree("status", "--db", "c.db", "--setting", "1").stdout)
        (conflict,) = self.json("status", "--db", "c.db")["conflicts"]
        self.assertEqual((conflict["proof_solver"], conflict["model_solver"]), (liar, "tracetree"))

    @needs_e
    def test_the_manuals_queries_compare_solvers_from_one_store(self):
        laws = zip(["E7755", TRIVIAL, "x = x * y"], ["candidate-96", "alps-only", "alps-only"])
        self.problems(*({"equation1": law, "partition": name} for law, name in laws))
        self.search("--partition", "candidate-96")
        self.run_with("eprover", "--partition", "alps-only")
        self.sql("UPDATE inputs SET finite_models = 'trivial' WHERE position = 1")
        twee = "twee:" + self.script("twee", "echo '% SZS status CounterSatisfiable'")
        self.run_with(twee, "--partition", "candidate-96")
        columns = "solver, searched, proofs, models, infinite, undecided, unjudged, accepted"
        self.assertEqual(
            self.sql(f"SELECT {columns} FROM comparison"),
            [
                ("tracetree", 1, 0, 0, 0, 0, 1, 0),
                ("eprover", 2, 1, 0, 0, 1, 0, 0),
                (twee, 1, 0, 1, 1, 0, 0, 0),
            ],
        )
        (query,) = re.findall(r"```sql\n(.*?)```", MANUAL.read_text(), re.DOTALL)
        rows = [tuple(row.values()) for row in self.json("query", "--db", "c.db", query)]
        self.assertIn(("ALPS only", "eprover", 1, 0, 0, 1, 0), rows)
        self.assertIn(("Order5-130", twee, 0, 1, 1, 0, 0), rows)


class Tptp(Solvers):
    def test_a_written_problem_reads_back_as_itself(self):
        (self.folder / "one.p").write_text(self.tracetree("tptp", "E7755", "--target", "E43").stdout)
        self.tracetree("run", "one.p", "--db", "c.db", *SEARCH_ONLY)
        self.assertEqual(self.sql("SELECT law, target FROM results"), [(E7755, "x * y = y * x")])

    def test_assumed_laws_become_axioms(self):
        self.assertEqual(self.tracetree("tptp", "E4, E43 => E3").stdout.count(", axiom,"), 2)
        self.refused("tptp", "E4 => E3", "--target", "E5", saying="has a target already")

    def test_a_set_becomes_files_in_which_an_id_stays_a_comment(self):
        self.problems({"id": "a\nfof(b, axiom, $false).", "equation1": "E7755"}, TRIVIAL)
        self.tracetree("tptp", "problems.jsonl", "-o", "out")
        self.assertEqual(sorted(os.listdir(self.folder / "out")), ["000001.p", "000002.p"])
        self.assertEqual((self.folder / "out/000001.p").read_text().count("\nfof("), 2)
        self.refused("tptp", "problems.jsonl", "-o", "out", saying="exists")
        self.refused("tptp", "problems.jsonl", saying="a set needs -o DIR")


class Sair(Solvers):
    def setUp(self):
        super().setUp()
        self.problems({"id": "p1", "equation1": "E7755"})

    def told(self, *words):
        body = "call(call='judge', verdict='true', code=json.dumps([opening, call(call='llm')]))"
        self.run_with(self.sair(body), *words)
        return json.loads(self.column("SELECT lean FROM certificates ORDER BY rowid")[-1])

    def test_a_solver_is_told_the_problem_and_the_budget_of_the_policy(self):
        opening, llm = self.told()
        laws = {"equation1": E7755.replace("*", "◇"), "equation2": "x = y"}
        self.assertEqual(opening["problem"], {"id": "p1", "eq1_id": 7755, "eq2_id": 2} | laws)
        self.assertEqual(list(opening["budget"].values()), [120, 1024000, 1024000])
        self.assertIn("error", llm)
        opening, _ = self.told("--policy", "official", "--time", "2.5")
        budget = {"timeout_seconds": 2.5, "max_code_length": 100000, "max_false_cert_bytes": 20000}
        self.assertEqual(opening["budget"], budget)
        self.assertEqual(self.statuses(), ["found"])

    def test_each_way_to_fail_has_its_status(self):
        for body, (status, cause) in {
            "give_up(status='NO_MODEL_FOUND')": ("no_candidate", "NO_MODEL_FOUND"),
            "give_up(status='TIMEOUT')": ("timeout", "TIMEOUT"),
            "give_up(status='ERROR', error_type='KeyError')": ("crashed", "KeyError"),
            "print('chatter')": ("no_candidate", "without a certificate"),
            "raise KeyError('oops')": ("crashed", "KeyError: 'oops'"),
            "call(call='judge', verdict='maybe', code='')": ("crashed", "needs a verdict"),
            "call(call='judge', verdict='true', code='-' * 1024001)": ("output_limit", "1024001"),
            "while True: print('{\"call\": \"llm\"}')": ("output_limit", "too m"),
            "kept = b'1' * (400 << 20); time.sleep(600)": ("memory_limit", "memory"),
        }.items():
            (self.folder / "c.db").unlink(missing_ok=True)
            self.run_with(self.sair(body), "--memory", "100")
            self.assertEqual(self.ending()[0], status, body)
            self.assertIn(cause, self.ending()[2])

    def test_a_solver_that_never_answers_times_out(self):
        self.run_with(self.sair("time.sleep(600)"), "--time", "0.1")
        self.assertEqual(self.statuses(), ["timeout"])

    def test_a_solver_reads_only_what_it_was_given_and_never_the_store(self):
        (self.folder / "lib").mkdir()
        (self.folder / "lib/table").write_text("given")
        solver = self.sair(f"call(call='judge', verdict='true', code=open('{self.folder}/lib/table').read())")
        self.run_with(solver)
        self.assertEqual(self.statuses(), ["crashed"])
        self.run_with(solver, "--solver-files", "lib", "--retry")
        self.assertEqual(self.column("SELECT lean FROM certificates"), ["given"])
        self.assertIn("could read c.db", self.run_with(solver, "--solver-files", ".", status=2).stderr)

    def test_a_changed_solver_is_a_new_build(self):
        self.run_with(self.sair("pass"))
        self.assertIn("has changed", self.run_with(self.sair("pass # again")).stderr)
        self.assertEqual(self.column("SELECT count(DISTINCT solver_build) FROM attempts"), [2])

    def test_a_bad_solver_is_refused_before_there_is_a_store(self):
        (self.folder / "notes").touch()
        for solver, saying in {
            "eprovr": "a solver is",
            "sair": "write sair:COMMAND",
            "sair:": "empty",
            "twee:./missing": "no program",
            "./notes": "not executable",
            "sair:cat | cat": "into a script",
        }.items():
            self.assertIn(saying, self.run_with(solver, status=2).stderr)
        self.assertIn("our own", self.run_with("sair:cat", "--method", "trace", status=2).stderr)
        self.assertFalse((self.folder / "c.db").exists())

    def test_a_worker_runs_only_a_command_that_its_own_user_gave(self):
        solver = self.sair("call(call='judge', verdict='true', code='')")
        coordinator = self.coordinator("--solver", solver, "--judge", "none", "--lease", "1")
        worker = ["worker", "--connect", coordinator.endpoint, "-j1"]
        self.refused(*worker, saying="the same --solver")
        self.refused(*worker, "--solver", "sair:cat", saying="differs from the coordinator's")
        shutil.copy(self.folder / solver, self.folder / "elsewhere.py")
        self.tracetree(*worker, "--solver", "elsewhere.py")
        self.finish(coordinator)
        self.assertEqual(self.statuses(), ["found"])

    def test_our_solver_gives_the_same_certificate_through_the_protocol(self):
        self.problems("E7755", TRIVIAL)
        self.search()
        self.run_with(f"sair:{shlex.quote(TRACETREE)} sair --method trace")
        rows = self.sql("SELECT status, certificate_sha256 FROM all_results ORDER BY setting, position")
        self.assertEqual(rows[:2], rows[2:])
        self.assertEqual(rows[2][0], "found")

    def test_our_solver_keeps_to_the_budget_and_hears_the_reply(self):
        def calls(reply, status, **budget):
            lines = [{"problem": {"equation1": E7755, "equation2": "x = y"}, "budget": budget}, reply]
            result = self.tracetree("sair", input="\n".join(map(json.dumps, lines)), status=status)
            return [json.loads(line)["call"] for line in result.stdout.splitlines()]

        gave_up = "isolated_search_complete"
        self.assertEqual(calls({"status": "accepted"}, 0), ["judge"])
        self.assertEqual(calls({"status": "incorrect"}, 1), ["judge", gave_up])
        self.assertEqual(calls({}, 1, max_code_length=10), [gave_up])
        self.assertEqual(calls({}, 1, max_false_cert_bytes=10, timeout_seconds=1), [gave_up])
        self.assertIn("equation1", self.tracetree("sair", input="{}", status=2).stderr)


class Selection(Solvers):
    def searched(self, db, *words):
        self.tracetree("run", "problems.jsonl", "--db", db, *SEARCH_ONLY, *words)
        return set(self.sql("SELECT position FROM results WHERE status <> 'pending'", db))

    def test_a_seed_fixes_a_sample_which_resumes_and_grows(self):
        self.problems(*(f"E{n}" for n in range(2, 42)))
        first = self.searched("a.db", "--sample", "5", "--seed", "1")
        self.assertEqual(len(first), 5)
        self.assertEqual(self.searched("a.db", "--sample", "5", "--seed", "1"), first)
        self.assertEqual(self.searched("a.db", "--sample", "5", "--seed", "1", "--memory", "99"), first)
        self.assertNotEqual(self.searched("b.db", "--sample", "5", "--seed", "2"), first)
        self.assertEqual(len(self.searched("a.db", "--sample", "8", "--seed", "1")), 8)

    def test_a_partition_leaves_the_rest_pending(self):
        self.problems(*({"equation1": f"E{n}", "partition": "ab"[n % 2]} for n in range(2, 6)))
        self.assertIn("no partition 'c'", self.search("--partition", "c", status=2).stderr)
        self.assertFalse((self.folder / "c.db").exists())
        self.assertEqual(self.searched("c.db", "--partition", "b"), {(2,), (4,)})
        self.assertEqual(len(self.searched("c.db")), 4)


if __name__ == "__main__":
    unittest.main()
