"""Tables, counts and certificates."""
import itertools
import os
import tempfile
import unittest
from pathlib import Path

import belitskii
from belitskii import InputError, LimitError

CERTS = Path(__file__).resolve().parents[2] / "certs"


class Tables(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def test_the_rows_are_the_tables(self):
        rows = list(belitskii.classify(8))
        self.assertEqual(rows, [line for line in (CERTS / "n8/table.txt").read_text().splitlines() if line[0].isdigit()])
        [row] = [row for row in rows if row.conditions]
        self.assertEqual((row.size, row.conditions, row.arcs[1, 4], row.arcs[3, 6], len(row.arcs)), (8, ["a+1=0"], "b", "1", 9))
        self.assertIn("<svg", row._repr_svg_())

    def test_options(self):
        self.assertEqual(len(list(belitskii.classify(4, all=True))), 16)
        self.assertEqual(sorted(row for k in (1, 2) for row in belitskii.classify(7, shard=f"{k}/2")),
                         sorted(belitskii.classify(7)))
        self.assertEqual(list(belitskii.classify(4, partition="12|34")), ["12|34: 13"])
        [row] = belitskii.classify(3, space="dual", poset=[(1, 3), (2, 3)])
        self.assertEqual(row.arcs, {(3, 1): "1", (3, 2): "1"})
        self.assertIn("<svg", row.svg())

    def test_a_table_too_large_to_finish_starts_at_once(self):
        self.assertEqual(len(set(itertools.islice(belitskii.classify(18), 50000))), 50000)

    def test_bad_arguments_are_refused_at_the_call(self):
        self.assertRaises(InputError, belitskii.classify, 0)
        self.assertRaises(LimitError, belitskii.classify, 10**30)
        self.assertRaises(InputError, belitskii.classify, 5, shard="0/4")
        self.assertRaises(InputError, belitskii.count, 4, 6)
        self.assertRaises(TypeError, belitskii.count, 4.5)

    def test_counts(self):
        self.assertEqual(belitskii.count(4)["unipotent"], [1, 6, 7, 2])
        self.assertEqual(belitskii.count(9, 2)["unipotent"], 57205)
        self.assertEqual(belitskii.count(3, space="dual", by_dimension=True)["dimensions"], {"0": [1, 2, 1], "2": [0, 1]})
        self.assertEqual([belitskii.count(3, poset=none)["unipotent"] for none in ([], "-")], [[1], [1]])
        belitskii.count(4, certificate="-")
        self.assertIn("2*t^3+7*t^2+6*t+1", belitskii.check("-").statement)

    def test_counts_of_types_and_algebras(self):
        self.assertEqual(belitskii.count(type="G2", q=5, by_dimension=True)["dimensions"], {"0": 25, "2": 124, "4": 20})
        for algebra in (3, [(1, 2, 3, 1)]), "3\n1 2 3 1":
            self.assertEqual(belitskii.count(algebra=algebra, variable="q")["unipotent"], [-1, 1, 1])
        self.assertIn("$t^{2}+3t+1$", belitskii.count(3, format="latex"))
        self.assertNotIn("borel", belitskii.count(5, only="unipotent", method="states", certificate="five", memory=10))
        self.assertIn("5*t^4+20*t^3+25*t^2+10*t+1", belitskii.check("five").statement)
        self.assertRaisesRegex(InputError, "one of n, type and algebra", belitskii.count, 3, type="G2")
        self.assertRaisesRegex(InputError, "bad prime", belitskii.count, type="G2", q=9)

    def test_checking(self):
        self.assertEqual(belitskii.write_table(7, "--receipts"), 85)
        self.assertIn("Rows in the table: 85.", belitskii.check("--receipts").statement)
        self.assertFalse(belitskii.check(CERTS / "n7/proof.txt", CERTS / "n6/table.txt"))
        self.assertRaisesRegex(InputError, "absent", belitskii.check, "absent")
        proof = belitskii.certify("12|34: 13")
        self.assertTrue(belitskii.check(proof))
        self.assertIn("12|34: 13", belitskii.explain(proof))
        forged = belitskii.check(proof.replace("canonical 12|34: 13", "canonical 12|34: 14"))
        self.assertEqual((bool(forged), forged.message[:14]), (False, "standard input"))
        self.assertRaises(ValueError, belitskii.certify, "145|236|78: 24|17")
