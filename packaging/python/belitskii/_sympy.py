"""SymPy's matrices: a Matrix of expressions, or a DomainMatrix, whose domain may be GF(p)."""
from __future__ import annotations

from typing import Any, Mapping

import sympy
from sympy.polys.matrices import DomainMatrix

from . import _core
from ._kinds import Kind, Rows, names_for, rational


def root_of_unity(exponent: Any) -> Any:
    turns = exponent / (sympy.pi * sympy.I)
    return sympy.Pow(-1, turns, evaluate=False) if turns.is_Rational else sympy.exp(exponent)


class SymPyKind(Kind):
    def __init__(self, matrices: list[Any]) -> None:
        self.first = matrices[0]
        domains = [a.domain for a in matrices if isinstance(a, DomainMatrix)]
        if any(not (d.is_FiniteField or d.is_ZZ or d.is_QQ) for d in domains):
            raise TypeError("a DomainMatrix must be over ZZ, QQ or GF(p); give others as .to_Matrix()")
        fields = {f"Z/{d.mod}Z" if d.is_FiniteField else "Q" for d in domains}
        if len(fields) > 1:
            raise _core.InputError(f"the matrices are over different fields: {' and '.join(sorted(fields))}")
        self.field = next(iter(fields - {"Q"}), None)
        self.entries = [a.to_Matrix().tolist() if isinstance(a, DomainMatrix) else
                        a.tolist() if hasattr(a, "tolist") else a for a in matrices]
        found = [x for a in self.entries for row in a for x in row if isinstance(x, sympy.Basic)]
        # SymPy has no finite extensions, so the symbol z stands for the generator where the field has one.
        self.symbols: dict[str, Any] = names_for(set().union(*(x.free_symbols for x in found)), keep="z")
        self.renaming = {symbol: sympy.Symbol(name) for name, symbol in self.symbols.items()}
        self.domain: Any = None

    def text(self, entry: Any) -> str:
        if isinstance(entry, str):
            raise TypeError("entries that are text cannot stand beside SymPy's")
        if not isinstance(entry, sympy.Basic) or entry.is_Rational:
            return super().text(entry)
        if not entry.is_commutative:
            raise _core.InputError(f"{entry} does not commute, as an element of a field must")
        entry = entry.replace(sympy.exp, root_of_unity).xreplace(self.renaming)
        # The reader would take the name of a constant, such as pi, for a symbol.
        for atom in entry.atoms():
            if not (atom.is_Symbol or atom.is_Rational or atom is sympy.I):
                raise _core.InputError(f"{atom} is not an exact number of a field that belitskii has")
        return str(entry)

    def settle(self, answer: Mapping[str, Any]) -> None:
        if answer["field"].startswith("GF(") and "modulus" not in answer:
            self.domain = sympy.GF(int(answer["field"][3:-1]))
        elif answer["field"] == "Q":
            self.domain = sympy.QQ

    def value(self, text: str) -> Any:
        number = rational(text)
        if number is not None:
            return sympy.Rational(number.numerator, number.denominator)
        known = {"E": lambda n: sympy.Pow(-1, sympy.Rational(2, n)), "i": sympy.I, "z": sympy.Symbol("z")}
        return sympy.parse_expr(text.replace("^", "**"), {**known, **self.symbols})

    def matrix(self, rows: Rows) -> Any:
        values = self.values(rows)
        if isinstance(self.first, DomainMatrix):
            result = sympy.Matrix(values)
            return result if self.domain is None else DomainMatrix.from_Matrix(result).convert_to(self.domain)
        return type(self.first)(values) if isinstance(self.first, sympy.MatrixBase) else values
