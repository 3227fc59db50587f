"""Arguments that several calls share, as the core takes them."""
from __future__ import annotations

import operator
import os
from typing import Iterable, Optional, Union

from . import _core

Path = Union[str, "os.PathLike[str]"]
Poset = Union[Path, Iterable[tuple[int, int]], None]


def path_of(path: Path) -> str:
    """In Python, - is a file's name like any other, and no path is an option."""
    text = os.fspath(path)
    if not text:
        raise _core.InputError("a path must not be empty")
    return os.path.join(os.curdir, text) if text.startswith("-") else text


def small(number: int) -> int:
    """A number too large for C++ is past every limit all the same."""
    return max(-2**31, min(operator.index(number), 2**31 - 1))


def setting_of(space: Optional[str], poset: Poset) -> _core.Setting:
    if poset is None or isinstance(poset, str):
        return space, "none" if poset == "-" else poset
    if isinstance(poset, os.PathLike):
        return space, path_of(poset)
    return space, ",".join(f"{operator.index(i)}<{operator.index(j)}" for i, j in poset) or "none"
