"""Counts of walks, and equations that their series satisfies or seems to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Union, overload

from .._formula import Formula
from .._latex import Definition, Line, words
from ..errors import InputError
from .base import Field, ModelResult, count, each, formula, part, plain, point

Count = Union[int, Fraction, Formula]

# About what fits on a line.
_SHOWN_CHARACTERS = 100


class Counts(ModelResult, Sequence[Count]):
    """The weighted numbers of walks, by length. They are exact, and come with no certificate.

    Each is an `int`, a `fractions.Fraction`, or a `Formula` if it involves a parameter,
    or X and Y.
    """

    @cached_property
    def _terms(self) -> tuple[Count, ...]:
        return tuple(count(self, text) for text in self._fields.get("terms", []))

    @property
    def terms(self) -> list[Count]:
        """The same as ``list(counts)``."""
        return list(self._terms)

    def b_file(self) -> str:
        """The text of a b-file for the OEIS, which needs the counts to be integers."""
        text: str | None = self._notes.get("b_file")
        if text is None:
            raise InputError("a b-file holds integers only, and these counts are not integers")
        return text

    @overload
    def __getitem__(self, length: int) -> Count: ...
    @overload
    def __getitem__(self, length: slice) -> list[Count]: ...
    def __getitem__(self, length: int | slice) -> Count | list[Count]:
        return self.terms[length] if isinstance(length, slice) else self._terms[length]

    def __len__(self) -> int:
        return len(self._terms)

    def __iter__(self) -> Iterator[Count]:
        return iter(self._terms)

    def __bool__(self) -> bool:
        return len(self) > 0

    def __eq__(self, other: object) -> bool:
        return self.terms == other if isinstance(other, list) else super().__eq__(other)

    def _lines(self) -> list[Line]:
        if self.reason:
            return []
        text = ", ".join(self._fields["terms"][:_SHOWN_CHARACTERS])
        if len(text) > _SHOWN_CHARACTERS:
            beginning, _, _ = text[:_SHOWN_CHARACTERS].rpartition(", ")
            text = f"{beginning}, ... ({len(self)} terms)"
        return [f"{self._notes['title']}:", text]


class Section(ModelResult):
    """The series of the walks that end on one line or at one point, within an equation."""

    name: Field[str] = Field(plain, "Such as ``Q(X,0)`` or ``[X^1]Q``.")
    x: Field[int] = Field(plain, "The first coordinate of the end, or None if it is free.")
    y: Field[int] = Field(plain, "The same for the second coordinate.")
    coefficient = Field(formula, "Its factor in the equation.")

    def _lines(self) -> list[Line]:
        assert self.coefficient is not None
        name = f"the factor of {self.name}"
        return [Definition(name, words(name), self.coefficient)]


class FunctionalEquation(ModelResult):
    """K·Q(X,Y) is the monomial, plus each section times its coefficient. It has no certificate."""

    start = Field(point, "Where the walks start.")
    monomial = Field(formula, "The term that the walk of no steps gives.")
    sections = Field(each(part(Section)), "The series that the boundary brings in.")
    tested_order: Field[int] = Field(plain, "The power of t up to which counted walks agree.")

    def _lines(self) -> list[Line]:
        if self.monomial is None:
            return []
        lines: list[Line] = ["K*Q(X,Y) is M, plus each section times its factor, where"]
        lines.append(Definition("M", "M", self.monomial))
        return lines + [line for section in self.sections or [] for line in section._lines()]


def coefficient_lines(letter: str, values: list[Formula]) -> list[Line]:
    return [Definition(f"{letter}{k}", f"{letter}_{{{k}}}", p) for k, p in enumerate(values)]


class Guess(ModelResult):
    """Equations that fit the counts a(n) and their series f. **None of them is proved.**"""

    recurrence = Field(each(formula), "[p_0, ..., p_r] in n, with Σ p_k·a(n + k) = 0.")
    initial_terms = Field(each(count), "The counts from which the recurrence gives the others.")
    ode = Field(each(formula), "[q_0, ..., q_r] in t, with Σ q_k·f^(k) = 0.")
    polynomial = Field(formula, "A polynomial in Q and t that vanishes at Q = f.")
    start = Field(point, "Where the walks start.")
    end: Field[str] = Field(plain, "Where they end.")
    terms_used: Field[int] = Field(plain, "How many counts the equations come from.")
    terms_confirmed: Field[int] = Field(plain, "How many counts they were tested on.")
    proved: Field[bool] = Field(plain, "Always false.")
    solvable: Field[bool] = Field(plain, "Whether `Model.solve` was seen to succeed here.")

    def script(self, system: str) -> str:
        """Define the equations for ore_algebra in ``sage``, or for gfun in ``maple``."""
        scripts: dict[str, str] = self._notes.get("scripts", {})
        if system not in scripts:
            raise InputError(f"there is no script for {system!r}; choose sage or maple")
        return scripts[system]

    def _lines(self) -> list[Line]:
        lines: list[Line] = []
        if self.recurrence:
            lines.append("Guessed, not proved: the sum of p_k*a(n + k) is 0, where")
            lines += coefficient_lines("p", self.recurrence)
        if self.ode:
            lines.append(
                "Guessed, not proved: the sum of q_k times the k-th derivative is 0, where"
            )
            lines += coefficient_lines("q", self.ode)
        if self.polynomial is not None:
            lines.append("Guessed, not proved: the series is a root Q of")
            lines.append(Definition("P", "P", self.polynomial))
        return lines
