"""The Hasse diagram, for Graphviz and in real Chromium."""

import re
import unittest

from browser import Browser
from graphs import GraphCase

HOSTILE = '"</script>&lt;\\'


class Diagram(GraphCase):
    def setUp(self):
        super().setUp()
        self.problems("E1", "E2", "E6", {"id": HOSTILE, "equation1": "E3"}, "E4", "E5", "E8", "E43")
        self.graph()
        self.tracetree("report", "--db", "c.db", "-o", "r.html", "--graphviz", "g.dot")

    def test_graphviz_has_the_covers_alone(self):
        dot = (self.folder / "g.dot").read_text()
        names = dict(re.findall(r'(c\d+) \[label="(?:[^"\\]|\\.)*?\\n(x[^"\\]*)', dot))
        self.assertCountEqual([(names[a], names[b]) for a, b in re.findall(r"(c\d+) -> (c\d+) \[style=dashed\]", dot)], [
            ("x = y", "x = x * y"), ("x = y", "x = y * x"), ("x = y", "x * y = y * x"),
            ("x = x * y", "x = x * x"), ("x = y * x", "x = x * x"), ("x = x * x", "x = x * (x * x)"),
            ("x = x * (x * x)", "x = x"), ("x * y = y * x", "x = x")])
        self.assertIn(r'"\"</script>&amp;lt;\\\nx = x * x"', dot)

    def test_page_draws_the_classes_and_finds_a_law(self):
        browser = Browser()
        self.addCleanup(browser.close)
        browser.open(self.folder / "r.html")
        self.assertEqual(browser.texts("#graph-count"), ["7 of 7 classes"])
        browser.click("#graph-search")
        browser.press("4", "Enter")
        self.assertEqual(browser.texts("#graph-class h3"), ["E4: x = x * y"])
        from_the_top = [title.rpartition(": ")[0] for title in browser.texts("#hasse g title")]
        self.assertEqual(from_the_top, ["E2", "E4", HOSTILE, "E8", "E1"])
        browser.click("#hasse g circle")
        self.assertEqual(browser.texts("#graph-class dd")[0].split(), ["E2", "E6"])
        self.assertEqual(browser.faults(), [])


if __name__ == "__main__":
    unittest.main()
