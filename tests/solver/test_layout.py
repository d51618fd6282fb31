"""The solver's folders look only down, and no name in it has two meanings."""

import graphlib
import re
import unittest
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = {path.relative_to(ROOT): path.read_text() for path in (ROOT / "solver").rglob("*.[ch]")}


def defined_twice(names_in):
    places = defaultdict(set)
    for path, text in SOURCES.items():
        for name in names_in(path, text):
            places[name].add(str(path))
    return {name: paths for name, paths in places.items() if len(paths) > 1}


class Layout(unittest.TestCase):
    def test_no_folders_include_each_other(self):
        uses = defaultdict(set)
        for path, text in SOURCES.items():
            folders = {Path(header).parent for header in re.findall(r'#include "(solver/.*)"', text)}
            uses[path.parent] |= folders - {path.parent}
        order = list(graphlib.TopologicalSorter(uses).static_order())
        self.assertEqual(order[0], Path("solver/frame"))

    def test_no_type_is_defined_twice(self):
        self.assertEqual(defined_twice(lambda _, text: re.findall(r"^(?:struct|enum|union) (\w+) \{", text, re.M)), {})

    def test_no_constant_is_defined_in_two_headers(self):
        def constants(path, text):
            bodies = re.findall(r"^enum (?:\w+ )?\{(.*?)^\};", text, re.M | re.S) if path.suffix == ".h" else []
            return re.findall(r"^    ([A-Z]\w+)(?: =|,| *//|$)", "".join(bodies), re.M)

        self.assertEqual(defined_twice(constants), {})


if __name__ == "__main__":
    unittest.main()
