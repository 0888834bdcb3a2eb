"""Certificates as theorems for Lean."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from json import loads
from typing import TYPE_CHECKING, Union

from . import _core
from ._certificate import Certificate
from ._options import Limits, limits_of
from ._results.base import Result
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Source = Union[Result, Certificate, str, "os.PathLike[str]"]


@dataclass(frozen=True)
class LeanTheorem:
    """One proposition of ``Statement.lean``. Nothing is proved until Lean has built the project."""

    file: str
    """The file of its certificate, or else the certificate's place in the list."""
    digest: str
    name: str
    """Its full name in Lean, such as ``Model1.Claim1.statement``."""
    proposition: str
    """What it says, such as ``IsDecoupling S H F G``."""


@dataclass(frozen=True)
class SkippedFile:
    """A certificate or a file that gives no theorem, and why."""

    file: str
    reason: str


@dataclass(frozen=True)
class LeanProject:
    """What `export_lean` wrote. If there is no theorem, it wrote nothing."""

    theorems: list[LeanTheorem]
    skipped: list[SkippedFile]


def _for_core(source: _Source) -> bytes | str:
    if isinstance(source, Result):
        if source.certificate is None:
            raise InputError("this result has no certificate of its own; give those of its parts")
        source = source.certificate
    if isinstance(source, Certificate):
        return source._verified.text
    return os.fsdecode(source)


def export_lean(
    certificates: _Source | Iterable[_Source],
    folder: str | os.PathLike[str],
    **limits: Unpack[Limits],
) -> LeanProject:
    """Write a project that ``lake build`` checks, as ``galwalk export --to lean`` does.

    Give a result, a certificate, the name of a file or of a folder, or a list of these. A claim
    that Lean does not judge is listed in ``skipped``.
    """
    if isinstance(certificates, (Result, Certificate, str, os.PathLike)):
        certificates = [certificates]
    sources = [_for_core(source) for source in certificates]
    fields = loads(_core.export_lean(sources, folder, limits_of(limits)))
    return LeanProject(
        [LeanTheorem(**theorem) for theorem in fields["theorems"]],
        [SkippedFile(**skipped) for skipped in fields["skipped"]],
    )
