"""Entries as the core takes them: a text that it reads, or a value, which is a list of steps on a stack."""
from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any, Iterable, Union

from . import _core

Step = tuple[str, str, int]
Value = list[Step]
Entry = Union[str, Value]


# Decimal has no limit on digits, as int has.
def integer(text: str) -> int:
    return int(Decimal(text))


def integer_text(value: int) -> str:
    return format(Decimal(value), "f")


def fraction_text(top: Any, bottom: Any = 1) -> str:
    return integer_text(int(top)) + ("" if bottom == 1 else "/" + integer_text(int(bottom)))


def number(x: Union[int, Fraction]) -> Value:
    return [("number", fraction_text(x.numerator, x.denominator), 0)]


def symbol(name: str) -> Value:
    return [("symbol", name, 0)]


def imaginary_unit() -> Value:
    return [("imaginary", "", 0)]


def combined(operation: str, parts: Iterable[Value], empty: int) -> Value:
    steps: Value = []
    for k, part in enumerate(parts):
        steps += part + [(operation, "", 0)] * (k > 0)
    return steps or number(empty)


def total(terms: Iterable[Value]) -> Value:
    return combined("+", terms, 0)


def product(factors: Iterable[Value]) -> Value:
    return combined("*", factors, 1)


def power(base: Value, exponent: Union[int, Fraction]) -> Value:
    """A fraction as the exponent means the principal root, which only a fraction may have."""
    if exponent.denominator > 1:
        if len(base) > 1 or base[0][0] != "number":
            raise _core.InputError("only a fraction may stand under a root; give other numbers in a field of their own")
        base = [("root", base[0][1], min(exponent.denominator, 2**31 - 1))]
    return base + [("^", integer_text(exponent.numerator), 0)]


def in_generator(coefficients: Iterable[Union[int, Fraction]]) -> Value:
    """The polynomial in z with these, from the constant up."""
    return total(product([number(c), power(symbol("z"), k)]) if k else number(c) for k, c in enumerate(coefficients) if c)


def modulus_text(coefficients: Iterable[Any]) -> str:
    """The name of Q[z]/(m), from the integer coefficients of m."""
    return "Q[z]/(" + "+".join(f"({integer_text(int(c))})*z^{k}" for k, c in enumerate(coefficients)) + ")"
