"""Sage's matrices, whose base ring gives the field.

An extension is mapped to the core's, whose generator is z, and back. Canonical forms commute with isomorphisms, so it
does not matter which one is used.
"""
from __future__ import annotations

import operator
from fractions import Fraction
from typing import Any, Callable, Mapping, Optional

import sage.all as sage
from sage.categories.number_fields import NumberFields
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.fraction_field import FractionField_generic
from sage.rings.polynomial import polynomial_ring
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.qqbar import number_field_elements_from_algebraics
from sage.structure.element import Matrix, get_coercion_model
from sage.symbolic.operators import add_vararg, mul_vararg

from . import _core, _values
from ._arguments import KindError
from ._kinds import Kind, Rows, names_for, rational

# Newer Sages have the first name, and warn of the second.
UnivariateRing = getattr(polynomial_ring, "PolynomialRing_generic", None) or polynomial_ring.PolynomialRing_general


def fraction(x: Any) -> Fraction:
    return Fraction(int(sage.QQ(x).numerator()), int(sage.QQ(x).denominator()))


def in_z(coefficients: Any) -> _values.Value:
    return _values.in_generator(map(fraction, coefficients))


class Numbers:
    """A field of Sage's, with the core's name for it, its z, and the values of its elements."""

    def __init__(self, ring: Any, elements: list[Any]) -> None:
        self.ring, self.z = ring, None
        self.name: Optional[str] = None
        self.steps: Callable[[Any], _values.Value] = lambda x: _values.number(fraction(x))
        if ring is sage.ZZ or ring is sage.QQ:
            self.ring = sage.QQ
        elif ring is sage.QQbar or ring is sage.AA:
            field, images, back = number_field_elements_from_algebraics(elements, minimal=True)
            by_identity = {id(x): image for x, image in zip(elements, images)}
            self.number_field(field, lambda x: by_identity[id(x)], back)
        elif ring is sage.UniversalCyclotomicField():
            field = sage.CyclotomicField(sage.lcm([x.conductor() for x in elements] + [1]))
            self.number_field(field, field, ring)
        elif ring in NumberFields():
            field = ring.absolute_field("z")
            back, there = field.structure()
            self.number_field(field, there, back)
        elif ring in sage.FiniteFields() and ring.order() != ring.characteristic():
            self.finite_field()
        elif ring in sage.FiniteFields() or isinstance(ring, IntegerModRing_generic):
            self.name, self.steps = f"GF({ring.order()})", lambda x: _values.number(int(x))
        else:
            raise KindError(f"belitskii has no exact field for {ring}; use change_ring, as with QQ")

    def number_field(self, field: Any, there: Callable[[Any], Any], back: Callable[[Any], Any]) -> None:
        if field.degree() == 1:
            self.name, self.steps = "Q", lambda x: _values.number(fraction(there(x)))
            return
        modulus = field.polynomial()
        self.name, self.z = _values.modulus_text((modulus * modulus.denominator()).list()), self.ring(back(field.gen()))
        self.steps = lambda x: in_z(there(x).list())

    def finite_field(self) -> None:
        ring = self.ring
        self.name = f"GF({ring.characteristic()}^{ring.degree()})"
        modulus = ring["x"](_core.modulus(self.name))
        self.z = z = ring.gen() if modulus(ring.gen()) == 0 else min(modulus.roots(multiplicities=False))
        to_powers = sage.matrix([sage.vector(z**k) for k in range(ring.degree())]).inverse()
        self.steps = lambda x: in_z(map(sage.ZZ, sage.vector(x) * to_powers))


def numbers_of(answer: Mapping[str, Any]) -> tuple[Any, Any]:
    """The answer's field and its z, when the input did not bring them."""
    name = answer["field"]
    modulus = sage.ZZ["z"](answer.get("modulus", "z"))
    if name.startswith("GF("):
        order = sage.sage_eval(name[2:])
        ring = sage.GF(order, "z", modulus=modulus) if "modulus" in answer else sage.GF(order)
    else:
        ring = sage.NumberField(modulus, "z") if "modulus" in answer else sage.QQ if name == "Q" else sage.QQbar
    return ring, ring.gen() if "modulus" in answer else None


def is_gaussian(number: Any) -> bool:
    ring = sage.parent(number)
    return ring in (int, sage.ZZ, sage.QQ) or ring is sage.parent(sage.SR(sage.I).pyobject())


def matrix_of(rows: Any) -> Any:
    try:
        return sage.matrix([list(row) for row in rows])
    except (TypeError, ValueError, ArithmeticError) as error:
        raise KindError(f"Sage finds no ring that holds all the entries: {error}") from None


class SageKind(Kind):
    def __init__(self, matrices: list[Any]) -> None:
        self.as_lists = not isinstance(matrices[0], Matrix)
        matrices = [a if isinstance(a, Matrix) else matrix_of(a) for a in matrices]
        for ring in (a.base_ring() for a in matrices):
            if ring.characteristic() != 0 and not sage.is_prime(ring.characteristic()):
                raise _core.InputError(f"{ring}: that is not a field, since its characteristic is not prime")
        try:
            self.ring = get_coercion_model().common_parent(*(a.base_ring() for a in matrices))
        except TypeError as error:
            raise _core.InputError(f"the matrices are over different fields: {error}") from None
        self.entries = [[[self.ring(x) for x in row] for row in a.rows()] for a in matrices]
        flat = [x for a in self.entries for row in a for x in row]
        polynomials = self.ring.ring() if isinstance(self.ring, FractionField_generic) else self.ring
        self.polynomials = polynomials if isinstance(polynomials, (UnivariateRing, MPolynomialRing_base)) else None
        self.symbols: dict[str, Any] = {}
        if self.ring is sage.SR:
            self.symbols = names_for({v for x in flat for v in x.variables()})
            self.numbers = Numbers(sage.QQ, [])
        elif self.polynomials is None:
            self.numbers = Numbers(self.ring, flat)
        elif polynomials.base_ring() in (sage.QQbar, sage.AA, sage.UniversalCyclotomicField()):
            raise KindError(f"give polynomials over a number field, and not over the {polynomials.base_ring()}")
        else:
            self.symbols = names_for(polynomials.gens())
            self.numbers = Numbers(polynomials.base_ring(), [])
        self.field = self.numbers.name
        self.names = {str(x): name for name, x in self.symbols.items()}
        self.known: dict[str, Any] = {}

    def polynomial_steps(self, p: Any) -> _values.Value:
        terms = []
        for exponents, coefficient in p.dict().items():
            powers = zip(p.parent().gens(), [exponents] if isinstance(p.parent(), UnivariateRing) else exponents)
            factors = [_values.power(_values.symbol(self.names[str(x)]), int(k)) for x, k in powers if k > 0]
            terms.append(_values.product([self.numbers.steps(coefficient), *factors]))
        return _values.total(terms)

    def expression_steps(self, x: Any) -> _values.Value:
        head, parts = x.operator(), x.operands()
        if x.is_symbol():
            return _values.symbol(self.names[str(x)])
        if head in (add_vararg, mul_vararg):
            return (_values.total if head is add_vararg else _values.product)(map(self.expression_steps, parts))
        if head is operator.pow and parts[1].is_numeric() and parts[1].is_exact() and parts[1] in sage.QQ:
            return _values.power(self.expression_steps(parts[0]), fraction(parts[1]))
        if x.is_numeric() and is_gaussian(x.pyobject()):
            imaginary = [_values.product([_values.number(fraction(x.imag())), _values.imaginary_unit()])]
            return _values.total([_values.number(fraction(x.real()))] + (imaginary if x.imag() else []))
        raise _core.InputError(f"{x} is not an exact number of a field that belitskii has")

    def entry(self, x: Any) -> _values.Entry:
        if self.ring is sage.SR:
            return self.expression_steps(x)
        if self.polynomials is None:
            return self.numbers.steps(x)
        if self.polynomials is self.ring:
            return self.polynomial_steps(x)
        return _values.product([self.polynomial_steps(x.numerator()), _values.power(self.polynomial_steps(x.denominator()), -1)])

    def settle(self, answer: Mapping[str, Any]) -> None:
        same = self.field is not None and ("modulus" in answer) == (self.numbers.z is not None) and (
            self.field != "Q" or answer["field"] == "Q")
        expressions = self.ring is sage.SR
        self.ring, z = (self.numbers.ring, self.numbers.z) if same else numbers_of(answer)
        self.generator, symbols = z, self.symbols
        if self.polynomials is not None:
            self.ring = self.polynomials.change_ring(self.ring).fraction_field()
            symbols = {name: self.ring.gens()[self.polynomials.gens().index(x)] for name, x in symbols.items()}
        elif expressions and answer["field"][0] == "Q" and z is None:
            self.ring = sage.SR
        elif symbols:
            self.ring = sage.PolynomialRing(self.ring, [str(x) for x in symbols.values()]).fraction_field()
            symbols = dict(zip(symbols, self.ring.gens()))
        self.known = {"z": z, "i": sage.I, "E": lambda n: sage.SR(-1) ** (2 / n), **symbols}

    def value(self, text: str) -> Any:
        return self.ring(sage.QQ(text) if rational(text) is not None else sage.sage_eval(text, locals=self.known))

    def matrix(self, rows: Rows) -> Any:
        return self.values(rows) if self.as_lists else sage.matrix(self.ring, self.values(rows))
