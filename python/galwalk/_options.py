"""The keyword arguments that many calls share, and their checks."""

from __future__ import annotations

import operator
from collections.abc import Callable, Collection, Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any, SupportsIndex, TypedDict, Union

from ._progress import Progress, Reporter
from .errors import InputError

NO_LIMIT = 2**64 - 1
_LARGEST_ARGUMENT = 2**32 - 1

Settings = dict[str, Any]
Point = Iterable[SupportsIndex]
End = Union[str, Iterable[Union[SupportsIndex, str, None]]]


class CheckerLimits(TypedDict, total=False):
    """The flags of ``galwalk-check`` that bound a check. ``None`` sets no limit."""

    max_orbit: int | None
    max_file_size: int | None
    max_digits: int | None
    max_exponent: int | None
    max_terms: int | None
    max_parameters: int | None
    max_work: int | None
    refuse: str | Collection[str] | None
    """The names of assumptions to do without, such as ``gluing``."""


class Limits(CheckerLimits, total=False):
    """The flags of ``galwalk`` that bound a job. ``None`` sets no limit."""

    max_degree: int | None
    max_nesting: int | None


class Options(Limits, total=False):
    """The limits, and ``progress``.

    By default a call that lasts over a second shows its stage, on a terminal or in a notebook.
    ``progress=True`` shows it anywhere, and ``False`` nowhere. A function gets each `Progress`
    instead, and stops the call if it raises an exception.
    """

    progress: bool | Callable[[Progress], object] | None


def whole_number(name: str, value: Any, least: int = 0, most: int = _LARGEST_ARGUMENT) -> int:
    try:
        found = operator.index(value)
    except TypeError:
        found = None
    if found is None or isinstance(value, bool) or not least <= found <= most:
        raise InputError(f"{name} must be a whole number from {least} to {most}, not {value!r}")
    return found


def optional_number(name: str, value: Any) -> int | None:
    return None if value is None else whole_number(name, value)


def has_items(value: Any) -> bool:
    """A vector of Sage or a matrix of SymPy has, although it is no `Iterable`."""
    try:
        iter(value)
    except TypeError:
        return False
    return not isinstance(value, (str, bytes))


def pair(name: str, value: Any, example: str) -> tuple[Any, Any]:
    parts = list(value) if has_items(value) and not isinstance(value, AbstractSet) else []
    if len(parts) != 2:
        raise InputError(f"{name} must be a pair such as {example}, not {value!r}")
    return parts[0], parts[1]


def start_point(start: Point) -> list[int]:
    return [whole_number("a coordinate of start", part) for part in pair("start", start, "(2, 0)")]


def end_text(end: End) -> str:
    """As the command line takes it."""
    if isinstance(end, str):
        return end
    return ",".join(_end_coordinate(part) for part in pair("end", end, "(2, 0) or (0, None)"))


def _end_coordinate(part: object) -> str:
    if part is None or (isinstance(part, str) and part == "any"):
        return "any"
    return str(whole_number("a coordinate of end", part))


def limits_of(keywords: Mapping[str, object]) -> Settings:
    """The engine refuses a limit that it does not have."""
    limits: Settings = {}
    for keyword, value in keywords.items():
        if keyword not in Limits.__annotations__:
            raise TypeError(f"unexpected keyword argument {keyword!r}")
        limits[keyword] = _names(value) if keyword == "refuse" else _bound(keyword, value)
    return limits


def _bound(keyword: str, value: object) -> int:
    return NO_LIMIT if value is None else whole_number(keyword, value, 0, NO_LIMIT)


def _names(value: object) -> list[str]:
    if value is None:
        return []
    if isinstance(value, str):
        return [value]
    # An iterator would be empty, and so refuse nothing, when it is read again.
    if not isinstance(value, Collection):
        raise InputError(f"refuse must be a name or a list of names, not {value!r}")
    return [str(name) for name in value]


def limits_in(options: Options) -> Settings:
    return limits_of({key: value for key, value in options.items() if key != "progress"})


def reporter_for(options: Options) -> Reporter:
    return Reporter(options.get("progress"))
