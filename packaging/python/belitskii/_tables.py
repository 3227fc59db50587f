"""Rows, tables and counts."""
from __future__ import annotations

import json
from typing import Any, Iterator, Optional

from . import _core
from ._arguments import (Algebra, KindError, Path, Poset, algebra_source, path_of, selection_of, setting_of, small,
                         small_or_default, text_of, whole)
from ._values import integer, integer_text


class Row(str):
    """A graph type as a table spells it, such as '1256|34: 35|13=a'. Jupyter shows its picture."""

    __slots__ = ()

    @property
    def size(self) -> int:
        """The number of vertices."""
        return _core.parts_of_row(self)[0]

    @property
    def arcs(self) -> dict[tuple[int, int], str]:
        """The weight of each arc (i, j): '1', or the name of a parameter, which is nonzero."""
        return {(i, j): weight for i, j, weight in _core.parts_of_row(self)[1]}

    @property
    def conditions(self) -> list[str]:
        """What the parameters must meet, such as ['a+1=0']."""
        return _core.parts_of_row(self)[2]

    def svg(self) -> str:
        """The picture of the graph."""
        return _core.draw(self)

    def _repr_svg_(self) -> str:
        return self.svg()


def lines_of(worker: _core.Worker) -> Iterator[Row]:
    # A traceback keeps this frame alive, and must not keep the search running.
    try:
        while lines := worker.take():
            yield from map(Row, lines.splitlines())
    finally:
        del worker


def classify(n: int, *, all: bool = False, space: Optional[str] = None, poset: Poset = None,
             partition: Optional[str] = None, shard: Optional[str] = None, threads: int = 0) -> Iterator[Row]:
    """The indecomposable canonical forms of size n over every field, or with `all` the decomposable ones too.

    The search runs only a little ahead of the reader, and ends when the iterator is dropped. `space` is 'nilpotent',
    'dual' or 'square', and `poset` is relations such as '1<3,2<3', [(1, 3), (2, 3)] or {1: [3], 2: [3]}, a pattern of
    zeros and ones, or a Sage poset. `partition`, such as '123|478|56', chooses one double coset, and `shard`, such
    as '3/8', one piece. No `threads` means all cores.
    """
    selection = selection_of(n, all, partition, shard)
    return lines_of(_core.rows(selection, setting_of(space, poset), small_or_default("threads", threads)))


def write_table(n: int, directory: Path, *, all: bool = False, space: Optional[str] = None, poset: Poset = None,
                partition: Optional[str] = None, shard: Optional[str] = None, threads: int = 0) -> int:
    """Writes the rows of `classify` and their proof into a directory, for `check`, and returns their number."""
    return _core.table(selection_of(n, all, partition, shard), setting_of(space, poset), small_or_default("threads", threads),
                       path_of(directory))


def count(n: Optional[int] = None, q: Optional[int] = None, *, type: Optional[str] = None, algebra: Algebra = None,
          space: Optional[str] = None, poset: Poset = None, by_dimension: bool = False, only: Optional[str] = None,
          method: Optional[str] = None, variable: str = "t", format: str = "json", certificate: Optional[Path] = None,
          memory: Optional[int] = None, threads: int = 0) -> Any:
    """The numbers of orbits over GF(q), as the dictionary that `belitskii count --json` gives.

    'unipotent' is the number of conjugacy classes of U_n. Without q, each number is the list of its coefficients in
    t = q - 1, from the constant up, and 'exceptions' holds the characteristics where they differ. `certificate` is
    a file to write the proof of 'unipotent' to. A poset's labels do not matter here, and 'poset' gives those used.

    In place of n, give a `type` such as 'E7', or an `algebra`: a path, a text of several lines, or a pair of the dimension
    and the terms (a, b, k, c). The other options are the command's. The formats 'text' and 'latex' return a text.
    """
    if [n is None, type is None, algebra is None].count(False) != 1:
        raise KindError("give one of n, type and algebra")
    if only is not None and text_of("only", only) != "unipotent":
        raise _core.InputError("only must be 'unipotent'")
    subject = (1 if n is None else small("n", n), None if type is None else text_of("type", type, "a text such as 'E7'"),
               None if algebra is None else algebra_source(algebra))
    how = (None if method is None else text_of("method", method), only is not None, small_or_default("memory", memory),
           small_or_default("threads", threads))
    order = None if q is None else integer_text(whole("q", q))
    path = None if certificate is None else path_of(certificate)
    text = _core.count(subject, order, setting_of(space, poset, counted=True), bool(by_dimension), how,
                       (text_of("format", format), text_of("variable", variable)), path)
    return json.loads(text, parse_int=integer) if format == "json" else text


def certify(row: str, *, space: Optional[str] = None, poset: Poset = None) -> str:
    """The certificate that all of a row's matrices are canonical. If they are not, ValueError says why."""
    canonical, text = _core.certify_row(text_of("a row", row), setting_of(space, poset))
    if not canonical:
        raise ValueError(text.rstrip())
    return text
