"""A graph that real Lean judges."""

import unittest

from graphs import GraphCase


class Lean(GraphCase):
    def test_lean_accepts_the_graph_and_the_certificates_written_from_models(self):
        self.laws([2, 3, 4, 5, 40, 43])
        self.graph()
        counts = self.json("judge", "--db", "c.db", "-j1", timeout=800)["graph"]
        self.assertEqual(counts["accepted"], {"classes": 6, "true": 13, "false": 23, "open": 0, "conflicts": 0})
        self.assertEqual(self.column("SELECT DISTINCT r.status FROM results r JOIN attempts a ON a.id = r.attempt "
                                     "WHERE a.worker = 'coordinator'"), ["accepted"])
        self.assertEqual(self.column("SELECT DISTINCT status FROM implications"), ["accepted"])


if __name__ == "__main__":
    unittest.main()
