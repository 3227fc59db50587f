"""Checking certificates, and reading them."""
from __future__ import annotations

import os
import subprocess
from dataclasses import dataclass

from . import _core
from ._arguments import Path, path_of, text_of

# The checker runs as a program of its own, so it shares no code and no memory with the solver.
CHECKER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "belitskii-check")


@dataclass(frozen=True)
class Verdict:
    """True if everything was verified. `statement` says what that was, and `message` why not."""

    verified: bool
    statement: str
    message: str

    def __bool__(self) -> bool:
        return self.verified

    def __repr__(self) -> str:
        return self.statement if self.verified else f"{self.message}\ns NOT VERIFIED"


def is_text(certificate: Path) -> bool:
    return isinstance(certificate, str) and "\n" in certificate


def check(certificate: Path, *others: Path) -> Verdict:
    """Verifies certificates with belitskii-check, which comes with this package.

    Each argument is a certificate's file, a table's, or a directory of them. One may be a certificate's text instead.
    A wrong certificate gives a false verdict. An unusable path raises InputError, and a limit LimitError.
    """
    given = certificate, *others
    texts = [text_of("a certificate", one) for one in given if is_text(one)]
    if len(texts) > 1:
        raise _core.InputError("only one certificate can be given as text")
    run = subprocess.run([CHECKER, *("-" if is_text(one) else path_of(one) for one in given)],
                         input="".join(texts).encode(), capture_output=True)
    statement = run.stdout.decode(errors="replace").rstrip("\n")
    message = run.stderr.decode(errors="replace").rstrip("\n").removeprefix("belitskii-check: ")
    if run.returncode not in (0, 1):
        error = _core.InputError if run.returncode == 2 else _core.LimitError
        raise error(message or f"the checker ended with status {run.returncode}")
    return Verdict(run.returncode == 0 and statement.endswith("\ns VERIFIED"), statement, message)


def explain(certificate: Path) -> str:
    """A certificate, from its text or its file, as a proof in words. This does not verify it."""
    if is_text(certificate):
        return _core.explain(("the certificate", text_of("a certificate", certificate)))
    return _core.explain((path_of(certificate), _core.read(path_of(certificate))))
