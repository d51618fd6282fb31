"""Help, and what a mistake on the command line gets."""

import re
import subprocess
import unittest
from pathlib import Path

from harness import TRACETREE, Case

MANUAL = Path(__file__).parents[2] / "docs/commands.md"


class Usage(Case):
    def commands(self):
        listing = self.tracetree("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        return [line.split()[0] for line in listing.splitlines()]

    def test_every_command_has_help_with_an_example(self):
        self.assertIn("verify", self.commands())
        for command in self.commands():
            page = self.tracetree(command, "--help").stdout
            self.assertIn(f"Examples:\n  tracetree {command}", page)
            self.assertEqual(self.tracetree("help", command).stdout, page)

    def test_the_manual_names_every_command_and_option(self):
        manual = MANUAL.read_text()
        for command in self.commands():
            self.assertIn(f"`{command}", manual)
            for option in re.findall(r"--[a-z-]+", self.tracetree("help", command).stdout):
                self.assertIn(option, manual)

    def test_help_gives_ranges_and_defaults(self):
        page = " ".join(self.tracetree("run", "-h").stdout.split())
        self.assertIn("(0.001 to 604800). Default: 120", page)
        self.assertIn("Default: lean", page)
        self.assertIn("Default: none", " ".join(self.tracetree("solve", "-h").stdout.split()))

    def test_version(self):
        self.assertRegex(self.tracetree("--version").stdout, r"^tracetree \d+\.\d+\.\d+ ")

    def test_no_command_is_bad_usage(self):
        self.refused(saying="Usage: tracetree COMMAND")

    def test_a_mistyped_command_or_option_gets_a_suggestion(self):
        self.refused("slove", saying="did you mean 'solve'?")
        self.refused("coord", saying="did you mean 'coordinator'?")
        self.refused("xyzzy", saying="--help")
        self.refused("solve", "E1", "--tiem=3", saying="did you mean --time?")

    def test_a_bad_value_is_named_with_what_would_do(self):
        for value in "0", "-1", "nan", "inf", "1s", "":
            self.refused("solve", "E1", "--time", value, saying="--time is a number from 0.001")
        self.refused("solve", "E1", "--memory", "1.5", saying="a whole number")
        self.refused("solve", "E1", "--method", "magic", saying="one of auto, ")
        self.refused("solve", "E1", "--time", "--json", saying="--time needs a value")
        self.refused("solve", "E1", "--json=yes", saying="takes no value")
        self.refused("run", "order5-130", "--db", "c.db", "--rungs", "5,1", saying="ascending")

    def test_missing_and_extra_words_are_named(self):
        self.refused("solve", saying="needs LAW")
        self.refused("run", "order5-130", saying="needs --db")
        self.refused("solve", "x", "=", "y", saying="put quotes")
        self.refused("status", "c.db", saying="takes only options")

    def test_judge_takes_a_campaign_or_files_and_ignores_no_option(self):
        self.refused("judge", saying="--db")
        self.refused("judge", "c.lean", "--db", "c.db", saying="not both")
        self.refused("judge", "--db", "c.db", "--law", "E1", saying="--law does not go with --db")
        self.refused("judge", "c.lean", "--sample", "3", saying="--sample needs --db")

    def test_output_that_cannot_be_written_is_a_failure(self):
        with open("/dev/full", "w") as full:
            result = subprocess.run([TRACETREE, "help"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(result.returncode, 3)
        self.assertIn(b"cannot write", result.stderr)


if __name__ == "__main__":
    unittest.main()
