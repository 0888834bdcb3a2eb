"""Certificates, and the checker."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from json import loads
from typing import TYPE_CHECKING, Any, BinaryIO, cast

from . import _core
from ._options import CheckerLimits, Limits, Settings, limits_of
from .errors import InputError, Rejected

if TYPE_CHECKING:
    from typing_extensions import Unpack

_DIGEST = re.compile("[0-9a-f]{64}")
# The checker's default. A file is read no further than its limit, since it may have no end.
_DEFAULT_FILE_SIZE = 256 << 20
_BLOCK_BYTES = 1 << 20


class Certificate:
    """A certificate that the checker has accepted. It comes from a result, or from `check`.

    It is checked again when it is unpickled.
    """

    def __init__(self, verified: _core.Verified) -> None:
        if not isinstance(verified, _core.Verified):
            raise TypeError("a Certificate comes from a result, or from galwalk.check")
        self._verified = verified

    @property
    def statement(self) -> str:
        """What the checker says that it proves."""
        return self._verified.statement

    @property
    def digest(self) -> str:
        """The SHA-256 of the statement, for a paper to cite."""
        return self._verified.digest

    @property
    def assumptions(self) -> list[dict[str, str]]:
        """All that it rests on, each with its ``name``, ``standing`` and ``reference``."""
        listed: list[dict[str, str]] = loads(self._verified.assumptions)
        return listed

    @property
    def json(self) -> str:
        """The text that was checked."""
        return self._verified.text.decode("utf-8-sig")

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write it to a file, whole or not at all."""
        _core.write(path, self.json)

    def export(self, to: str, **limits: Unpack[Limits]) -> str:
        """A theorem in ``latex``, or for ``sage``, ``maple``, ``pari``, ``coq`` or ``rocq``."""
        return _core.export(self._verified.text, to, limits_of(limits))

    def __repr__(self) -> str:
        return f"{self.statement}Digest: {self.digest}"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Certificate):
            return NotImplemented
        return self._verified.text == other._verified.text

    def __hash__(self) -> int:
        return hash(self.digest)

    def __reduce__(self) -> tuple[Any, ...]:
        return _load, (self._verified.text, self.digest)


def _load(text: bytes, digest: str) -> Certificate:
    # It may have been made under raised limits.
    return _verify(text, digest, limits_of(dict.fromkeys(CheckerLimits.__annotations__)))


def _verify(text: bytes, expected: str | None, limits: Settings) -> Certificate:
    verified = _core.verify(text, limits)
    if expected is not None and verified.digest != expected:
        raise Rejected(f"it proves another statement, with digest {verified.digest}")
    return Certificate(verified)


def _digest(expect: str | None) -> str | None:
    if expect is None:
        return None
    if not _DIGEST.fullmatch(expect.strip().lower()):
        raise InputError(f"expect must be a digest of 64 hexadecimal digits, not {expect!r:.80}")
    return expect.strip().lower()


@contextmanager
def _opened(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    try:
        with open(path, "rb") as file:
            yield file
    except OSError as error:
        raise InputError(f"cannot read {os.fspath(path)!r:.200}: {error.strerror}") from error


def _size_limit(limits: Settings) -> int:
    return cast(int, limits.get("max_file_size", _DEFAULT_FILE_SIZE))


def _read(path: str | os.PathLike[str], limits: Settings) -> bytes:
    if os.fspath(path).endswith(".jsonl"):
        raise InputError(f"{os.fspath(path)!r} is a stream of certificates, so use check_stream")
    text = bytearray()
    with _opened(path) as file:
        while len(text) <= _size_limit(limits) and (block := file.read(_BLOCK_BYTES)):
            text += block
    return bytes(text)


def check(
    certificate: str | os.PathLike[str] | bytes | Certificate,
    *,
    expect: str | None = None,
    **limits: Unpack[CheckerLimits],
) -> Certificate:
    """Verify a certificate with the Rust checker, as ``galwalk-check`` does.

    Give the name of its file, or else its JSON as bytes or text. With ``expect``, it must prove
    the statement of that digest. The limits are the checker's own.

    Raises `Rejected` if it is no proof, and `LimitError` if the checker cannot judge it.
    """
    bounds = limits_of(limits)
    if isinstance(certificate, Certificate):
        text = certificate._verified.text
    elif isinstance(certificate, bytes):
        text = certificate
    elif isinstance(certificate, str) and certificate.lstrip("\ufeff \t\r\n").startswith("{"):
        text = certificate.encode()
    else:
        text = _read(certificate, bounds)
    return _verify(text, _digest(expect), bounds)


def _ends_stream(line: bytes, count: int) -> bool:
    if b"galwalk-stream-end" not in line:
        return False
    try:
        return bool(loads(line) == {"format": "galwalk-stream-end", "certificates": count})
    except (ValueError, RecursionError):
        return False


def _lines(file: BinaryIO, limits: Settings) -> Iterator[tuple[int, bytes]]:
    """Those that are not blank, each with its number."""
    longest = min(_size_limit(limits) + 1, 2**62)
    numbered = enumerate(iter(lambda: file.readline(longest), b""), 1)
    return ((number, line) for number, line in numbered if line.strip())


def check_stream(path: str | os.PathLike[str], **limits: Unpack[CheckerLimits]) -> list[str]:
    """Verify every certificate of a stream, as a census writes it, and return their digests.

    Raises `Rejected` if one is no proof, or if the stream is cut short.
    """
    bounds = limits_of(limits)
    digests: list[str] = []
    with _opened(path) as file:
        lines = _lines(file, bounds)
        for number, line in lines:
            if _ends_stream(line, len(digests)) and next(lines, None) is None:
                return digests
            try:
                digests.append(_core.verify(line, bounds).digest)
            except Rejected as error:
                raise Rejected(f"line {number}: {error}", error.field, error.condition) from None
    raise Rejected("the stream is cut short")
