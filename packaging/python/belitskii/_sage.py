"""Sage's matrices, whose base ring gives the field.

An extension is mapped to the core's, whose generator is z, and back. Canonical forms commute with isomorphisms, so it
does not matter which one is used.
"""
from __future__ import annotations

from typing import Any, Callable, Mapping, Optional

import sage.all as sage
from sage.categories.number_fields import NumberFields
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.fraction_field import FractionField_generic
from sage.rings.polynomial import polynomial_ring
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.qqbar import number_field_elements_from_algebraics
from sage.structure.element import Matrix, get_coercion_model

from . import _core
from ._kinds import Kind, Rows, names_for, rational

# Newer Sages have the first name, and warn of the second.
UnivariateRing = getattr(polynomial_ring, "PolynomialRing_generic", None) or polynomial_ring.PolynomialRing_general


def in_z(coefficients: Any) -> str:
    return str(sage.QQ["z"](list(coefficients)))


class Numbers:
    """A field of Sage's, with the core's name for it, its z, and the text of its elements."""

    def __init__(self, ring: Any, elements: list[Any]) -> None:
        self.ring, self.z = ring, None
        self.name: Optional[str] = None
        self.text: Callable[[Any], str] = str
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
            self.name = f"GF({ring.order()})"
        else:
            raise TypeError(f"belitskii has no exact field for {ring}; use change_ring, as with QQ")

    def number_field(self, field: Any, there: Callable[[Any], Any], back: Callable[[Any], Any]) -> None:
        if field.degree() == 1:
            self.name, self.text = "Q", lambda x: str(sage.QQ(there(x)))
            return
        modulus = field.polynomial()
        self.name, self.z = f"Q[z]/({in_z(modulus * modulus.denominator())})", self.ring(back(field.gen()))
        self.text = lambda x: in_z(there(x).list())

    def finite_field(self) -> None:
        ring = self.ring
        self.name = f"GF({ring.characteristic()}^{ring.degree()})"
        modulus = ring["x"](_core.modulus(self.name))
        self.z = z = ring.gen() if modulus(ring.gen()) == 0 else min(modulus.roots(multiplicities=False))
        to_powers = sage.matrix([sage.vector(z**k) for k in range(ring.degree())]).inverse()
        self.text = lambda x: in_z(map(sage.ZZ, sage.vector(x) * to_powers))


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


def require_exact(expression: Any) -> None:
    """The reader would take the name of a constant, such as pi, for a symbol, and a float's printed digits for its value."""
    numeric, operator = expression.is_numeric(), expression.operator()
    constant = operator is None and not (numeric or expression.is_symbol() or str(expression) == "I")
    rounded = numeric and (isinstance(expression.pyobject(), (float, complex)) or not expression.is_exact())
    if constant or rounded or operator is sage.exp:
        raise _core.InputError(f"{expression} is not an exact number of a field that belitskii has")
    for operand in expression.operands():
        require_exact(operand)


class SageKind(Kind):
    def __init__(self, matrices: list[Any]) -> None:
        self.as_lists = not isinstance(matrices[0], Matrix)
        matrices = [a if isinstance(a, Matrix) else sage.matrix(a) for a in matrices]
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
            raise TypeError(f"give polynomials over a number field, and not over the {polynomials.base_ring()}")
        else:
            self.symbols = names_for(polynomials.gens())
            self.numbers = Numbers(polynomials.base_ring(), [])
        self.field = self.numbers.name
        self.known: dict[str, Any] = {}

    def polynomial_text(self, p: Any) -> str:
        names = {x: name for name, x in self.symbols.items()}
        terms = []
        for exponents, coefficient in p.dict().items():
            powers = zip(p.parent().gens(), [exponents] if isinstance(p.parent(), UnivariateRing) else exponents)
            terms.append(f"1*({self.numbers.text(coefficient)})" + "".join(f"*{names[x]}^{k}" for x, k in powers if k > 0))
        return "+".join(terms) or "0"

    def text(self, entry: Any) -> str:
        if self.ring is sage.SR:
            require_exact(entry)
            return str(entry.subs({x: sage.SR.symbol(name) for name, x in self.symbols.items()}))
        if self.polynomials is None:
            return self.numbers.text(entry)
        if self.polynomials is self.ring:
            return self.polynomial_text(entry)
        return f"({self.polynomial_text(entry.numerator())})/({self.polynomial_text(entry.denominator())})"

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
