"""Judgements of claimed identities."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from .._certificate import Certificate
from .._latex import Line
from .base import Field, ModelResult, Result, each, formula, number, part, plain
from .identities import Decoupling, Invariants


def _numbers_by_name(result: Result, values: dict[str, str]) -> dict[str, int | Fraction]:
    return {name: number(result, text) for name, text in values.items()}


class Counterexample(ModelResult):
    """A point at which the two sides of a claim differ."""

    point = Field(_numbers_by_name, "The value of each variable and parameter.")
    on_curve: Field[bool] = Field(plain, "Whether K vanishes there.")
    sides = Field(each(number), "The values of the two sides.")

    def _lines(self) -> list[Line]:
        place = ", ".join(f"{name} = {text}" for name, text in self._fields["point"].items())
        left, right = self._fields["sides"]
        return [f"At {place}, the sides are {left} and {right}."]


def _right_answer(audit: Result, fields: dict[str, Any]) -> Decoupling | Invariants:
    if "H" in audit._fields:
        return part(Decoupling)(audit, fields)
    return part(Invariants)(audit, fields)


class Audit(ModelResult):
    """The answer is ``holds``, ``fails`` or ``unknown``."""

    H = Field(formula, "As it was claimed.")
    F = Field(formula, "As it was claimed.")
    G = Field(formula, "As it was claimed.")
    I = Field(formula, "As it was claimed.")
    J = Field(formula, "As it was claimed.")
    R = Field(formula, "The right cofactor, if there is one.")
    trivial: Field[bool] = Field(plain, "Whether the claim says nothing about the model.")
    t_relation: Field[bool] = Field(plain, "Whether the poles of R at 0 are bounded.")
    notes: Field[list[str]] = Field(plain, "Why it fails, or which kernel its R fits.")
    counterexample = Field(part(Counterexample), "A point that shows that it fails.")
    right_answer = Field(_right_answer, "galwalk's own answer to the same question.")

    def _lines(self) -> list[Line]:
        if self.reason:
            return []
        lines: list[Line] = [f"The claim {self.answer}.", *(self.notes or [])]
        if self.counterexample is not None:
            lines += self.counterexample._lines()
        return lines


class AuditedClaim(Result):
    """One claim of a file. The answer is ``holds``, ``fails``, ``error`` or ``unknown``."""

    claim: Field[int] = Field(plain, "Its place among the claims, from 1.")
    line: Field[int] = Field(plain, "The line on which it starts.")
    model: Field[str] = Field(plain, "Its step polynomial, if that could be read.")
    detail: Field[str] = Field(plain, "The digest of a true claim, and otherwise the cause.")

    @property
    def certificate(self) -> Certificate | None:
        """The proof of a true claim."""
        return self._certificates[self._fields["detail"]] if self.answer == "holds" else None

    def _all_lines(self) -> list[Line]:
        return [f"Claim {self.claim}, line {self.line}: {self.answer}, {self.detail}"]


class AuditedClaims(Result):
    """The answer is ``holds`` if every claim does, ``fails`` if one does, and else ``unknown``."""

    claims = Field(each(part(AuditedClaim)), "In the order of the file.")

    def _lines(self) -> list[Line]:
        return [line for claim in self.claims or [] for line in claim._all_lines()]
