"""The matrices of galois and of python-flint, which bring their own fields."""
from __future__ import annotations

import sys
from fractions import Fraction
from typing import Any, Mapping

from . import _core
from ._arguments import KindError
from ._kinds import Kind, Rows, library_of, one_field, prime_field
from ._values import Entry, fraction_text, in_generator

MOST_ELEMENTS_TO_SEARCH = 2**20


class GaloisKind(Kind):
    """The core's z is a root of its own modulus, which need not be that of galois."""

    def __init__(self, matrices: list[Any]) -> None:
        classes = {type(x) for a in matrices for row in a for x in row if library_of(x) == "galois"}
        one_field({f"{one.name} modulo {one.irreducible_poly}" for one in classes})
        self.own = own = classes.pop()
        self.field = f"GF({own.characteristic}^{own.degree})"
        self.same = True
        if own.degree > 1:
            self.generator = self.root_of(_core.modulus(self.field))
            powers = own([self.generator**k for k in range(own.degree)]).vector()
            self.to_powers = sys.modules["numpy"].linalg.inv(powers)

    def root_of(self, modulus: list[int]) -> Any:
        if [int(c) for c in self.own.irreducible_poly.coeffs] == modulus[::-1]:
            return self.own(self.own.characteristic)
        if self.own.order > MOST_ELEMENTS_TO_SEARCH:
            raise _core.LimitError(f"for a modulus other than Conway's, the limit is {MOST_ELEMENTS_TO_SEARCH} elements")
        return sys.modules["galois"].Poly(modulus[::-1], field=self.own).roots()[0]

    def entry(self, x: Any) -> Entry:
        if library_of(x) != "galois":
            if self.own.degree > 1 and not (isinstance(x, int) and 0 <= x < self.own.characteristic):
                raise KindError(f"beside an array over {self.own.name}, give {x!r} as an element of that field")
            return super().entry(x)
        return str(int(x)) if self.own.degree == 1 else in_generator(int(c) for c in x.vector() @ self.to_powers)

    def settle(self, answer: Mapping[str, Any]) -> None:
        self.same = answer["field"] in (self.field, f"GF({self.own.order})")

    def value(self, text: str) -> Any:
        if not self.same or not set(text) <= set("0123456789z+*^"):
            return super().value(text)
        result = self.own(0)
        for term in text.split("+"):
            coefficient, z, exponent = term.partition("z")
            part = self.own(int(coefficient.rstrip("*") or 1))
            result += part * self.generator**int(exponent.lstrip("^") or 1) if z else part
        return result

    def matrix(self, rows: Rows) -> Any:
        values = self.values(rows)
        return self.own(values) if all(library_of(x) == "galois" for row in values for x in row) else values


class FlintKind(Kind):
    """Over the integers, the rationals, or the integers modulo a prime."""

    def __init__(self, matrices: list[Any]) -> None:
        self.flint = sys.modules["flint"]
        self.first = matrices[0]
        given = [x for a in matrices for x in ([y for row in a for y in row] if isinstance(a, (list, tuple)) else [a])]
        moduli = set()
        for x in (x for x in given if library_of(x) == "flint"):
            name = type(x).__name__
            if name in ("nmod", "nmod_mat", "fmpz_mod_mat"):
                moduli.add(int(x.modulus()))
            elif name not in ("fmpz", "fmpq", "fmpz_mat", "fmpq_mat"):
                raise KindError(f"python-flint's {name} is not taken; give an fmpz_mat, fmpq_mat, nmod_mat or fmpz_mod_mat")
        self.field = one_field({prime_field(p) for p in moduli}) if moduli else None
        self.modulus = 0  # of the answer
        self.entries = [a.tolist() if library_of(a) == "flint" else a for a in matrices]
        self.same = True

    def entry(self, x: Any) -> Entry:
        if library_of(x) != "flint":
            return super().entry(x)
        return fraction_text(x.p, x.q) if isinstance(x, self.flint.fmpq) else fraction_text(x)

    def settle(self, answer: Mapping[str, Any]) -> None:
        self.same = answer["field"] == "Q" or (answer["field"].startswith("GF(") and "modulus" not in answer)
        self.modulus = int(answer["field"][3:-1]) if self.same and answer["field"] != "Q" else 0

    def matrix(self, rows: Rows) -> Any:
        values = self.values(rows)
        numbers = all(isinstance(x, (int, Fraction)) for row in values for x in row)
        if not self.same or not numbers or library_of(self.first) != "flint":
            return values
        if self.modulus == 0:
            return self.flint.fmpq_mat([[self.flint.fmpq(x.numerator, x.denominator) for x in row] for row in values])
        if isinstance(self.first, self.flint.fmpz_mod_mat):
            return self.flint.fmpz_mod_mat(values, self.flint.fmpz_mod_ctx(self.modulus))
        return self.flint.nmod_mat(values, self.modulus)
