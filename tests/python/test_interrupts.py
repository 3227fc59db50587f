"""Each call here would run for minutes or for ever. The thread that sends Ctrl-C can run only if the GIL is free."""
import os
import random
import signal
import subprocess
import sys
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
        self.expect_stops(belitskii.count, algebra="6\n1 2 5 1\n3 4 5 1\n1 3 6 1\n2 4 6 -1", q=9999991)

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

    def test_a_step_that_cannot_be_stopped(self):
        with tempfile.TemporaryDirectory() as folder:
            os.mkfifo(pipe := os.path.join(folder, "pipe"))
            self.expect_stops(belitskii.explain, pipe)
            open(pipe, "w").close()


class Exits(unittest.TestCase):
    def output_of(self, program):
        with tempfile.TemporaryDirectory() as folder:
            run = subprocess.run([sys.executable, "-B", "-c", "import belitskii, os, sys, threading, time\n" + program],
                                 cwd=folder, capture_output=True, text=True, timeout=300)
            self.assertEqual((run.returncode, run.stderr, os.listdir(folder)), (0, "", []))
            return run.stdout

    def test_with_daemon_threads_in_calls(self):
        self.assertEqual(self.output_of("""
threading.Thread(target=belitskii.count, args=(30,), kwargs={"certificate": "c"}, daemon=True).start()
threading.Thread(target=lambda: sum(1 for _ in belitskii.classify(16)), daemon=True).start()
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)  # so that the threads ask for the GIL while Python ends
slow = Slow()
time.sleep(0.3)
print("done")"""), "done\n")

    def test_of_a_child_with_an_open_iterator(self):
        self.assertEqual(self.output_of("""
import warnings
warnings.simplefilter("ignore", DeprecationWarning)
rows = belitskii.classify(12)
next(rows)
time.sleep(1)
if os.fork() == 0:
    print(belitskii.count(9, 2)["unipotent"])
    try:
        list(rows)
    except belitskii.InputError as error:
        print("fork" in str(error))
    sys.exit(0)
print(os.wait()[1], next(rows).size)"""), "57205\nTrue\n0 12\n")
