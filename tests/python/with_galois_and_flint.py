"""The matrices of galois and python-flint. Debian has neither, so run this by hand, in a Python that has both."""
import unittest

import flint
import galois
import numpy

import belitskii
from belitskii import InputError, reduce, similar

ROWS = [[0, 1, 3, 0], [0, 0, 0, 5], [0, 0, 0, 2], [0, 0, 0, 0]]


class OwnFields(unittest.TestCase):
    def test_galois(self):
        aes = galois.GF(2**8, irreducible_poly="x^8+x^4+x^3+x+1")
        for field in galois.GF(2), galois.GF(11), galois.GF(9), galois.GF(9, irreducible_poly="x^2+1"), aes, galois.GF(2**61 - 1):
            with self.subTest(field.name):
                a = field(numpy.triu(field.Random((5, 5), seed=1)))
                r = reduce(a)
                self.assertIs(type(r.canonical), field)
                self.assertTrue((r.conjugator @ a == r.canonical @ r.conjugator).all() and numpy.linalg.det(r.conjugator) != 0)
                self.assertTrue(belitskii.check(r.certificate()))
                self.assertTrue(similar(list(a), r.canonical))
        self.assertEqual(reduce(galois.GF(11)(ROWS)).type, "12|34: -")
        self.assertEqual(reduce(galois.GF(11)(ROWS), "GF(121)").field, "GF(121)")
        self.assertRaisesRegex(InputError, "conflicts", reduce, galois.GF(11)(ROWS), "GF(7)")
        self.assertRaisesRegex(InputError, "different fields", similar, galois.GF(11)(ROWS), galois.GF(7)(ROWS))
        self.assertRaisesRegex(InputError, "element of that field", similar, galois.GF(9)(ROWS), ROWS)

    def test_flint(self):
        for a, form in [(flint.nmod_mat(ROWS, 11), "12|34: -"), (flint.fmpz_mod_mat(ROWS, flint.fmpz_mod_ctx(11)), "12|34: -"),
                        (flint.fmpz_mat(ROWS), "12|34: 13"), (flint.fmpq_mat(ROWS) / 7, "12|34: 13")]:
            r = reduce(a)
            self.assertEqual((r.type, r.conjugator * a), (form, r.canonical * r.conjugator))
        self.assertEqual(reduce(flint.nmod_mat(ROWS, 11).tolist()).field, "GF(11)")
        self.assertEqual(reduce(flint.fmpz_mat(ROWS), "GF(11)").canonical.modulus(), 11)
        self.assertRaisesRegex(InputError, "not a field", reduce, flint.nmod_mat(ROWS, 9))
        self.assertRaisesRegex(InputError, "different fields", similar, flint.nmod_mat(ROWS, 7), flint.nmod_mat(ROWS, 11))
        self.assertRaisesRegex(InputError, "arb_mat is not taken", reduce, flint.arb_mat(ROWS))


unittest.main()
