"""The package in Sage, and Sage on the command's output. CI has no Sage, so run it by hand, in Sage's Python."""
import subprocess
import unittest

from sage.all import (AA, GF, QQ, RDF, SR, ZZ, CyclotomicField, I, NumberField, Poset, QQbar, QuadraticField,
                      UniversalCyclotomicField, Zmod, function, matrix, pi, polygen, posets, sqrt)
from sage.repl.preparse import preparse

import belitskii
from belitskii import InputError, reduce, similar

x = polygen(QQ)


def example(ring, t):
    return matrix(ring, [[t, t + 1, t**2, 3], [0, t, 0, t], [0, 0, t, 1], [0, 0, 0, t]])


class InSage(unittest.TestCase):
    def expect_reduces(self, a, ring, field=None):
        r = reduce(a, field)
        g, c = r.cases[0].conjugator, r.cases[0].canonical
        self.assertEqual((g.base_ring(), c.base_ring()), (ring, ring))
        difference = g * a.change_ring(ring) - c * g
        self.assertTrue((difference.simplify_full() if ring is SR else difference).is_zero() and g.det() != 0, a)
        self.assertTrue(belitskii.check(r.certificate()))
        return r

    def test_fields_with_a_generator(self):
        for field in (GF(9, "a"), GF(9, "a", modulus=[1, 0, 1]), GF(2**8, "b", modulus=[1, 1, 0, 1, 1, 0, 0, 0, 1]),
                      GF(2**40), GF(5**12, "c"), GF(7), GF(2**61 - 1), Zmod(5), QuadraticField(-3), CyclotomicField(5),
                      NumberField(2 * x**3 - 1 / QQ(3), "w"), NumberField([x**2 - 2, x**2 - 3], "r"), NumberField(x - 2, "u")):
            with self.subTest(field):
                self.expect_reduces(example(field, field.gen()), field)

    def test_other_numbers(self):
        self.expect_reduces(example(ZZ, 2), QQ)
        self.expect_reduces(example(ZZ, 2), GF(7), "GF(7)")
        self.expect_reduces(example(QQ, 2), GF(9, "z"), "GF(9)")
        self.expect_reduces(example(GF(3), 1), GF(9, "z"), "GF(9)")
        self.expect_reduces(example(QQ, 2), QQbar, "Q(i)")
        self.expect_reduces(example(QQbar, QQbar(sqrt(2)) + QQbar(I)), QQbar)
        self.expect_reduces(example(AA, AA(2).nth_root(3)), AA)
        self.expect_reduces(example(AA, 2), AA)
        self.expect_reduces(example(UniversalCyclotomicField(), UniversalCyclotomicField().gen(5)), UniversalCyclotomicField())
        self.expect_reduces(example(SR, sqrt(2) + I), SR)

    def test_symbols(self):
        self.assertGreater(len(self.expect_reduces(example(SR, SR.symbol("z") + SR.symbol("E")), SR).cases), 1)
        for ring in QQ["t"], GF(5)["z", "I"], GF(4, "a")["t"], QuadraticField(2)["s", "t"], QQ["t"].fraction_field():
            with self.subTest(ring):
                self.expect_reduces(example(ring, ring.gens()[-1] + ring.base_ring().gen()), ring.fraction_field())

    def test_the_matrix_gives_the_field(self):
        self.assertEqual(reduce(matrix(GF(7), [[0, 7], [0, 0]])).type, "1|2: -")
        self.assertIs(reduce([[0, GF(7)(3)], [0, 0]]).conjugator[1][1].parent(), GF(7))
        self.assertTrue(similar(matrix(GF(3), [[0, 2], [0, 0]]), matrix(GF(9), [[0, GF(9).gen()], [0, 0]])))
        self.assertEqual(len(list(belitskii.classify(ZZ(5)))), 5)
        self.assertRaisesRegex(InputError, "not a field", reduce, matrix(Zmod(4), [[1]]))
        self.assertRaises(InputError, reduce, matrix(GF(7), [[1]]), "GF(5)")
        self.assertRaises(InputError, similar, matrix(GF(7), [[1]]), matrix(GF(5), [[1]]))
        self.assertRaises(InputError, similar, matrix(Zmod(6), [[3]]), matrix(Zmod(4), [[1]]))
        for entry in pi + 1, SR(1).exp(), SR(0.5):
            self.assertRaisesRegex(InputError, "not an exact number", reduce, matrix(SR, [[entry]]))
        self.assertEqual(reduce([[ZZ(0), "z+1"], [ZZ(0), ZZ(0)]], "GF(4)").type, "12: -")
        other = GF(9, "z", modulus=[1, 0, 1])
        self.assertEqual(reduce(matrix([[other.gen()]])).generator.minpoly().list(), [2, 2, 1])
        self.assertRaises(TypeError, similar, matrix([[other.gen()]]), "[[z]]")
        self.assertRaises(TypeError, reduce, matrix(RDF, [[0.5]]))

    def test_a_function_is_refused_whatever_its_name(self):
        for name in "E", "Z", "t":
            self.assertRaises(InputError, reduce, matrix(SR, [[function(name)(3) + SR.symbol("t")]]))

    def test_lists(self):
        self.assertRaisesRegex(InputError, "ragged", reduce, [[ZZ(0), ZZ(1)], [ZZ(0)]])
        self.assertRaisesRegex(InputError, "no ring", reduce, [[GF(5)(0), GF(7)(1)], [0, 0]])
        self.assertEqual(reduce(matrix(GF(7), [[0, 7], [0, 0]]).rows()).type, "1|2: -")

    def test_posets(self):
        diamond = Poset({1: [2, 3], 2: [4], 3: [4]})
        for poset in diamond, diamond.lequal_matrix(), diamond.relations(), posets.BooleanLattice(2), posets.DivisorLattice(10):
            self.assertEqual(belitskii.count(4, 2, poset=poset)["unipotent"], 17)
        self.assertEqual(list(belitskii.classify(4, poset=diamond)), list(belitskii.classify(4, poset="1<2<4,1<3<4")))
        self.assertRaisesRegex(InputError, "relabel", belitskii.classify, 4, poset=posets.BooleanLattice(2))

    def test_sage_reads_what_the_command_prints(self):
        for entry, field, expected in [
                ("1/3", "Q", "QQ(1/3)"), ("3", "GF(7)", "GF(7)(3)"), ("z^2", "GF(9)", "field.gen() + 1"),
                ("z", "GF(2^40)", "field.gen()"), ("z", "GF(1000003^5)", "field.gen()"),
                ("z^4", "Q[z]/(z^3-2)", "2*field.gen()"), ("lambda+in", "Q", "lambda_ + in_"),
                ("sqrt(2)+E(3)+I", "", "QQbar(sqrt(2) + I) + QQbar.zeta(3)"), ("2^(1/3)", "", "QQbar(2).nth_root(3)"),
                ("t*z", "GF(4)", "ring.gen() * field.gen()"), ("t/2", "GF(5)", "3*ring.gen()"),
                ("t*sqrt(2)+E(3)", "", "t*sqrt(2) + E(3)")]:
            with self.subTest(entry):
                report = subprocess.run(["belitskii", "reduce", "-", "--format", "sage"] + ["--field", field] * (field != ""),
                                        input=f'[["{entry}"]]', text=True, capture_output=True, check=True).stdout
                lines = report.partition("Graph type")[0].splitlines()
                first = next(k for k, line in enumerate(lines) if line.endswith(":") and "anonical form C" in line) + 1
                code = [line.strip() for line in lines[first:] if line.strip()]
                known = {}
                exec("from sage.all_cmdline import *\n" + preparse("\n".join(code[:-1] + ["A = " + code[-1]])), known)
                self.assertTrue(known["A"][0, 0] == eval(preparse(expected), known), code)


unittest.main()
