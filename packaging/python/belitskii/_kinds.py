"""The kinds of matrix that users have: each is handed to the core, and its answers are read back into that kind."""
from __future__ import annotations

import numbers
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, Iterable, Mapping, Optional, Union

from . import _core
from ._arguments import KindError, text_of
from ._values import Entry, fraction_text, integer

Rows = list[list[str]]


def rational(text: str) -> Union[int, Fraction, None]:
    match = re.fullmatch(r"(-?[0-9]+)(?:/([0-9]+))?", text)
    if match is None:
        return None
    return integer(match[1]) if match[2] is None else Fraction(integer(match[1]), integer(match[2]))


def prime_field(modulus: Any) -> str:
    name = f"GF({fraction_text(modulus)})"
    if len(_core.modulus(name)) > 2:
        raise _core.InputError(f"the integers modulo {modulus} are not a field, since that is not prime")
    return name


def one_field(names: set[str]) -> str:
    if len(names) > 1:
        raise _core.InputError(f"the matrices are over different fields: {' and '.join(sorted(names))}")
    return names.pop()


def library_of(value: object) -> str:
    """Only SymPy's undefined functions have no module."""
    return (type(value).__module__ or "sympy").partition(".")[0]


def names_for(symbols: Iterable[Any], keep: str = "") -> dict[str, Any]:
    """A name for each symbol that no reader takes for anything else: its own, if that will do or is the one to keep."""
    named: dict[str, Any] = {}
    for symbol in sorted(symbols, key=lambda one: (len(str(one)), str(one))):
        name = re.sub("^[^A-Za-z]+|[^A-Za-z0-9]", "", str(symbol)) or "s"
        if str(symbol) != keep and (name[0] == "z" or name in ("E", "I", "Z", "i", "j")):
            name = "s" + name
        if re.fullmatch("[A-Za-z]{2,}", name):  # it could be a product, a function or a keyword
            name += "0"
        while name in named:
            name += "0"
        named[name] = symbol
    return named


def float_text(value: Any) -> str:
    """A whole number may have more digits than a short float prints. The core warns of the others that may be rounded."""
    if value.imag != 0:
        return f"{float_text(value.real)}+({float_text(value.imag)})*I"
    return str(int(value.real)) if value.real.is_integer() and abs(value.real) <= 2**53 else str(value.real)


class Kind:
    """Lists of lists, and the base of the others. A result that is no fraction stays text."""

    field: Optional[str] = None  # the one that the matrices have of their own
    symbols: Optional[dict[str, Any]] = None  # by the names that the core knows them by, unless they are only text
    generator: Any = None  # the core's z, as an element of their own field

    def entry(self, x: Any) -> Entry:
        if isinstance(x, str):
            return text_of("an entry", x)
        if isinstance(x, Decimal) or (library_of(x) == "sage" and isinstance(x, numbers.Rational)):
            return str(x)
        if isinstance(x, numbers.Rational):
            return fraction_text(x.numerator, x.denominator)
        if library_of(x) == "numpy" and x.ndim == 0 and x.dtype.kind == "b":
            return str(int(x))
        if isinstance(x, (float, complex)) or (library_of(x) == "numpy" and x.ndim == 0 and x.dtype.kind in "fc"):
            return float_text(x)
        raise KindError(f"an entry of type {type(x).__name__} is not a number that belitskii knows")

    def settle(self, answer: Mapping[str, Any]) -> None:
        """Learns the answer's field."""

    def conditions(self, texts: list[str]) -> list[str]:
        own = {name: str(x) if str(x).isidentifier() else f"({x})" for name, x in (self.symbols or {}).items()}
        return ["".join(own.get(word, word) for word in re.split(r"(\W)", text)) for text in texts]

    def value(self, text: str) -> Any:
        number = rational(text)
        return text if number is None else number

    def values(self, rows: Rows) -> list[list[Any]]:
        return [[self.value(text) for text in row] for row in rows]

    def matrix(self, rows: Rows) -> Any:
        return self.values(rows)


class NumPyKind(Kind):
    """Arrays come back as int64 if that is exact, and otherwise as objects."""

    def __init__(self, arrays: list[Any]) -> None:
        import numpy
        self.numpy = numpy
        self.wrap = numpy.asmatrix if isinstance(arrays[0], numpy.matrix) else numpy.asarray

    def matrix(self, rows: Rows) -> Any:
        values = self.values(rows)
        fits = all(isinstance(x, int) and abs(x) < 2**63 for row in values for x in row)
        return self.wrap(self.numpy.array(values, dtype=self.numpy.int64 if fits else object))
