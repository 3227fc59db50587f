"""Ordinary arguments are taken, and the others are refused in the package's own words."""
import itertools
import tempfile
import unittest
import warnings

import numpy
import sympy

import belitskii
from belitskii import InputError, LimitError

DIAMOND = [(1, 2), (1, 3), (2, 4), (3, 4)]
PATTERN = [[1, 1, 1, 1], [0, 1, 0, 1], [0, 0, 1, 1], [0, 0, 0, 1]]


class Arguments(unittest.TestCase):
    def test_posets(self):
        rows = list(belitskii.classify(4, poset=DIAMOND))
        for poset in ({1: [2, 3], 2: [4], 3: 4}, set(DIAMOND), numpy.array(DIAMOND), ["1<2<4", "1<3<4"], str(DIAMOND), PATTERN,
                      numpy.array(PATTERN, dtype=bool), sympy.Matrix(PATTERN), ["****", "0*0*", "00**", "000*"]):
            self.assertEqual(belitskii.count(4, q=2, poset=poset)["unipotent"], 17, poset)
            self.assertEqual(list(belitskii.classify(4, poset=poset)), rows)

    def test_labels_matter_only_outside_a_count(self):
        for poset in {"a": ["b", "c"], "b": ["d"], "c": ["d"]}, {0: {1, 2}, 1: [3], 2: [3]}, [(j, i) for i, j in DIAMOND]:
            self.assertEqual(belitskii.count(4, q=2, poset=poset)["unipotent"], 17, poset)
            self.assertRaisesRegex(InputError, "relabel|Renumber", belitskii.classify, 4, poset=poset)

    def test_no_argument_gets_an_error_from_inside(self):
        odd = [None, 2, 2.5, "x", "\ud800", b"x", [], [1, 2], [[1, 2], 3], [[[1]]], [["a", None]], {1: 2.5}, {1: [[2]]}, {1, 2},
               [{1, 2}], object(), range(2), numpy.zeros(2), [numpy.zeros((2, 2))], sympy.Symbol("x"), [[sympy.true]],
               [[sympy.eye(2)]], [[sympy.Symbol("x"), None], [0, 0]], sympy.MatrixSymbol("X", sympy.Symbol("n"), 2)]
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        table = {"n": 2, "all": False, "space": None, "poset": None, "partition": None, "shard": None, "threads": 1}
        matrix = {"field": None, "group": "B", "space": None, "poset": None, "size": None}
        calls = [(belitskii.classify, table), (belitskii.reduce, {"matrix": [[0]], **matrix}),
                 (belitskii.similar, {"first": [[0]], "second": [[0]], **matrix}),
                 (belitskii.count, {"n": 2, "q": None, "poset": None, "by_dimension": False, "threads": 1}),
                 (belitskii.certify, {"row": "1: -", "space": None}), (belitskii.check, {"certificate": folder.name}),
                 (belitskii.explain, {"certificate": folder.name})]
        warnings.simplefilter("ignore", belitskii.ReadingWarning)
        for call, arguments in calls:
            for name, value in itertools.product(arguments, odd):
                if isinstance(arguments[name], bool) and isinstance(value, numpy.ndarray):
                    continue  # NumPy itself explains that an array is neither true nor false
                with self.subTest(call=call.__name__, name=name, value=value):
                    try:
                        call(**{**arguments, name: value})
                    except (InputError, LimitError) as error:
                        self.assertNotIn("incompatible", str(error))
        self.assertRaisesRegex(InputError, "a path must be", belitskii.write_table, 2, 5)
