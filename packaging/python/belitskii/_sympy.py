"""SymPy's matrices: a Matrix of expressions, or a DomainMatrix, whose domain may be GF(p)."""
from __future__ import annotations

from fractions import Fraction
from typing import Any, Mapping

import sympy
from sympy.matrices.expressions.matexpr import MatrixElement
from sympy.polys.matrices import DomainMatrix

from . import _core, _values
from ._arguments import KindError
from ._kinds import Kind, Rows, names_for, one_field, prime_field, rational


def fraction(x: Any) -> Fraction:
    return Fraction(int(x.p), int(x.q))


def is_symbol(x: Any) -> bool:
    """X[0, 1] is one too, but X[i, j] might be that same entry."""
    if isinstance(x, MatrixElement):
        return isinstance(x.parent, sympy.MatrixSymbol) and x.i.is_Integer and x.j.is_Integer and min(x.i, x.j) >= 0
    if isinstance(x, sympy.Indexed):
        return all(index.is_Integer for index in x.indices)
    return isinstance(x, sympy.Symbol)


def leaves(x: Any) -> set[Any]:
    if isinstance(x, (sympy.AlgebraicNumber, sympy.Poly)):
        return leaves(x.as_expr())
    return set().union(*map(leaves, x.args)) if isinstance(x, (sympy.Add, sympy.Mul, sympy.Pow)) else {x}


class SymPyKind(Kind):
    def __init__(self, matrices: list[Any]) -> None:
        self.first = matrices[0]
        domains = [a.domain for a in matrices if isinstance(a, DomainMatrix)]
        if any(not (d.is_FiniteField or d.is_ZZ or d.is_QQ or d.is_Algebraic) for d in domains):
            raise KindError("a DomainMatrix must be over ZZ, QQ, GF(p) or a number field; give others as .to_Matrix()")
        field = one_field({prime_field(d.mod) if d.is_FiniteField else "Q" for d in domains} or {"Q"})
        self.field = None if field == "Q" else field
        self.entries = [a.to_Matrix().tolist() if isinstance(a, DomainMatrix) else
                        a.tolist() if hasattr(a, "tolist") else a for a in matrices]
        found = set().union(*(leaves(x) for a in self.entries for row in a for x in row if isinstance(x, sympy.Basic)))
        roots = [x for x in found if isinstance(x, sympy.CRootOf)]
        if len(roots) > 1 or (roots and self.field):
            raise _core.InputError("the entries may hold one CRootOf, over the rationals; write them in a primitive element")
        if roots:
            self.generator = roots[0]
            self.field = _values.modulus_text(reversed(roots[0].poly.all_coeffs()))
        # SymPy has no finite extensions, so the symbol z stands for the generator where the field has one.
        self.symbols: dict[str, Any] = names_for(filter(is_symbol, found), keep="" if roots else "z")
        self.names = {x: name for name, x in [*self.symbols.items(), *(("z", root) for root in roots)]}
        self.domain: Any = None

    def entry(self, x: Any) -> _values.Entry:
        if isinstance(x, str):
            raise KindError("entries that are text cannot stand beside SymPy's")
        return super().entry(x) if not isinstance(x, sympy.Basic) or x.is_Rational else self.steps(x)

    def steps(self, x: Any) -> _values.Value:
        if isinstance(x, (sympy.AlgebraicNumber, sympy.Poly)):
            if isinstance(x, sympy.Poly) and x.domain.characteristic() != 0:
                raise _core.InputError(f"{x} has a modulus of its own; give it as .as_expr(), and name the field")
            return self.steps(x.as_expr())
        if x.is_commutative is False:
            raise _core.InputError(f"{x} does not commute, as an element of a field must")
        if x in self.names:
            return _values.symbol(self.names[x])
        if isinstance(x, sympy.Rational):
            return _values.number(fraction(x))
        if x is sympy.I:
            return _values.imaginary_unit()
        if isinstance(x, (sympy.Add, sympy.Mul)):
            return (_values.total if isinstance(x, sympy.Add) else _values.product)(map(self.steps, x.args))
        if isinstance(x, sympy.Pow) and x.exp.is_Rational:
            return _values.power(self.steps(x.base), fraction(x.exp))
        if isinstance(x, sympy.exp) and (turns := x.exp / (sympy.pi * sympy.I)).is_Rational:
            return _values.power(_values.number(-1), fraction(turns))
        if isinstance(x, sympy.Function):
            raise _core.InputError(f"{x} is the value of a function, which belitskii does not take; use a symbol")
        raise _core.InputError(f"{x} is not an exact number of a field that belitskii has")

    def settle(self, answer: Mapping[str, Any]) -> None:
        if answer["field"].startswith("GF(") and "modulus" not in answer:
            self.domain = sympy.GF(int(answer["field"][3:-1]))
        elif answer["field"] == "Q":
            self.domain = sympy.QQ

    def value(self, text: str) -> Any:
        number = rational(text)
        if number is not None:
            return sympy.Rational(number.numerator, number.denominator)
        known = {"E": lambda n: sympy.Pow(-1, sympy.Rational(2, n)), "i": sympy.I,
                 "z": sympy.Symbol("z") if self.generator is None else self.generator}
        return sympy.parse_expr(text.replace("^", "**"), {**known, **self.symbols})

    def matrix(self, rows: Rows) -> Any:
        values = self.values(rows)
        if isinstance(self.first, DomainMatrix):
            result = sympy.Matrix(values)
            return result if self.domain is None else DomainMatrix.from_Matrix(result).convert_to(self.domain)
        return type(self.first)(values) if isinstance(self.first, sympy.MatrixBase) else values
