"""Each call here would run for minutes or for ever. The thread that sends Ctrl-C can run only if the GIL is free."""
import os
import random
import signal
import tempfile
import threading
import unittest

import belitskii


def sparse_matrix(n, arcs, entry):
    draw = random.Random(1)
    return str([[entry(draw) if j > i and draw.random() * (n - i) < arcs else 0 for j in range(n)] for i in range(n)])


class Interrupts(unittest.TestCase):
    def expect_stops(self, call, *arguments, **options):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        timer = threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT])
        timer.start()
        self.addCleanup(timer.cancel)
        self.assertRaises(KeyboardInterrupt, call, *arguments, **options)

    def test_count(self):
        self.expect_stops(belitskii.count, 30, space="nilpotent")
        self.expect_stops(belitskii.count, 18)

    def test_a_table_leaves_no_file(self):
        with tempfile.TemporaryDirectory() as folder:
            self.expect_stops(belitskii.write_table, 16, folder)
            self.assertEqual(os.listdir(folder), [])

    def test_rows(self):
        self.expect_stops(lambda: sum(1 for _ in belitskii.classify(16)))

    def test_matrices(self):
        a = sparse_matrix(256, 8, lambda draw: draw.randint(1, 9))
        self.expect_stops(belitskii.reduce, a)
        self.expect_stops(belitskii.similar, a, a, "GF(3^40)")

    def test_symbols(self):
        self.expect_stops(belitskii.reduce, [[f"a{i}x{j}" if j > i else 0 for j in range(14)] for i in range(14)])
