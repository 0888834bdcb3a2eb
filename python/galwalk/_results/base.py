"""What all results share: the JSON of the command line, typed views of it, and certificates."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy
from fractions import Fraction
from typing import Any, Generic, TypeVar, overload

from .. import _numbers
from .._certificate import Certificate
from .._formula import Formula
from .._latex import Definition, Line, as_latex, as_plain
from .._model_base import ModelBase
from .._variables import AlgebraicParameter, Variables
from .content import Content

T = TypeVar("T")
R = TypeVar("R", bound="Result")


class Field(Generic[T]):
    """The JSON field of the attribute's name. It is `None` where the answer has no such field."""

    def __init__(self, convert: Callable[[Result, Any], T], doc: str) -> None:
        self._convert = convert
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, result: None, owner: type) -> Field[T]: ...
    @overload
    def __get__(self, result: Result, owner: type) -> T | None: ...
    def __get__(self, result: Result | None, owner: type) -> Field[T] | T | None:
        if result is None:
            return self
        value = result._fields.get(self._name)
        return None if value is None else self._convert(result, value)

    def __set__(self, result: Result, value: object) -> None:
        raise AttributeError("a result cannot be changed")


def plain(result: Result, value: Any) -> Any:
    return deepcopy(value)


def point(result: Result, value: list[int]) -> tuple[int, int]:
    return value[0], value[1]


def number(result: Result, text: str) -> int | Fraction:
    return _numbers.number(text)


def formula(result: Result, text: str) -> Formula:
    return Formula(text, result._variables)


def count(result: Result, text: str) -> int | Fraction | Formula:
    return number(result, text) if _numbers.is_number(text) else formula(result, text)


def optional(convert: Callable[[Result, Any], T]) -> Callable[[Result, Any], T | None]:
    return lambda result, value: None if value is None else convert(result, value)


def each(convert: Callable[[Result, Any], T]) -> Callable[[Result, Any], list[T]]:
    return lambda result, values: [convert(result, value) for value in values]


def part(kind: type[R], note: str = "") -> Callable[[Result, Any], R]:
    """For a field that is an answer of its own."""

    def convert(result: Result, fields: dict[str, Any]) -> R:
        content = Content(fields, result._notes.get(note) or {}, result._certificates)
        return kind(content, result._model)

    return convert


class Result:
    """The answer to a question. Its attributes have the names of the command line's JSON fields.

    An attribute is `None` where it does not apply.
    """

    answer: Field[str] = Field(plain, "As in the JSON. It is ``unknown`` if that stays open.")
    reason: Field[str] = Field(plain, "Why the question, or a part of it, stays open.")
    digest: Field[str] = Field(plain, "The digest of the statement which the checker accepted.")
    assumptions: Field[list[dict[str, str]]] = Field(plain, "All that the answer rests on.")

    def __init__(self, content: Content, model: ModelBase | None) -> None:
        self._fields, self._notes, self._certificates = content
        self._model = model

    @property
    def _variables(self) -> Variables:
        return self._model._variables if self._model else Variables((), None, {})

    @property
    def certificate(self) -> Certificate | None:
        """The proof of the answer, as the command writes it with ``-o``."""
        for field in ("specialisation_digest", "polynomial_digest", "digest"):
            if field in self._fields:
                return self._certificates[self._fields[field]]
        return None

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with ``--json``."""
        return deepcopy(self._fields)

    def latex(self) -> str:
        """The answer, for the math mode of LaTeX."""
        return as_latex(self._all_lines())

    def _lines(self) -> list[Line]:
        """The answer, for people."""
        return []

    def _further_lines(self) -> list[Line]:
        """What its certificate does not state."""
        return []

    def _certified(self, lines: list[Line], certificate: Certificate) -> list[Line]:
        """A verdict with its conditions in its first line, and then what it rests on."""
        verified = certificate._verified
        root = self._variables.algebraic
        free = [name for name in self._variables.parameters if root is None or name != root.name]
        conditions = [f"for indeterminate {', '.join(free)}"] if free else []
        if theorems := verified.unreviewed_theorems:
            noun = "theorem" if len(theorems) == 1 else "theorems"
            conditions.append(f"by the unreviewed {noun} {', '.join(theorems)}")
        if conditions and lines and isinstance(lines[0], str):
            sentence = lines[0].rstrip(".:")
            ending = lines[0][len(sentence) :]
            lines = [f"{sentence} ({'; '.join(conditions)}){ending}", *lines[1:]]
        basis = [f"It rests on {line}" for line in verified.basis]
        return [*lines, f"Certified: {certificate.digest}", *basis]

    def _all_lines(self) -> list[Line]:
        lines = self._lines()
        if self.certificate:
            lines = self._certified(lines, self.certificate)
        lines += self._further_lines()
        if self.reason:
            lines.append(f"Unknown: {self.reason}")
        return lines

    def __repr__(self) -> str:
        return as_plain(self._all_lines())

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"

    def _latex_(self) -> str:
        return self.latex()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result):
            return NotImplemented
        return type(self) is type(other) and self._fields == other._fields

    def __bool__(self) -> bool:
        # A proved no would otherwise pass for a yes in `if model.decouple():`.
        raise TypeError("a result is neither true nor false; compare its answer instead")


class ModelResult(Result):
    """The answer to a question about one model."""

    warnings: Field[list[str]] = Field(plain, "On input that may have been meant otherwise.")

    @property
    def _subject(self) -> ModelBase:
        assert self._model is not None
        return self._model

    # `Model` is defined in terms of the results, so they cannot name it in turn.
    @property
    def model(self) -> Any:
        """The `Model`, with any parameters that H brought."""
        return self._subject

    @property
    def K(self) -> Formula:
        """The kernel of the model."""
        return self._subject.K

    @property
    def kernel(self) -> Formula:
        """Another name for `K`."""
        return self.K

    @property
    def parameters(self) -> tuple[str, ...]:
        """The parameters of the model."""
        return self._subject.parameters

    @property
    def algebraic_parameter(self) -> AlgebraicParameter | None:
        """The algebraic parameter of the model."""
        return self._subject.algebraic_parameter

    def _all_lines(self) -> list[Line]:
        lines = super()._all_lines()
        root = self.algebraic_parameter
        if root and any(isinstance(line, Definition) for line in lines):
            facts = [f"{root.name} is a root of {root.polynomial}", *self._subject.named_numbers]
            lines.append(f"Here {', and '.join(facts)}.")
        return lines
