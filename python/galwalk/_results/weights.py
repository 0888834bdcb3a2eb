"""The values of the parameters at which something special happens."""

from __future__ import annotations

from typing import Any

from .._formula import Formula
from .._latex import Definition, Line, definitions
from .._variables import Variables
from .base import Field, ModelResult, Result, each, formula, part, plain


def _in_case(case: Result, text: str) -> Formula:
    fields: dict[str, Any] = case._fields
    if "parameters" not in fields:
        return formula(case, text)
    return Formula(text, Variables.of(fields, None, case._variables.symbols))


class WeightsCase(Result):
    """One set of values. A case without conditions is the general one."""

    conditions = Field(each(formula), "Polynomials in the parameters that vanish.")
    size: Field[int] = Field(plain, "The number of vertices of the orbit.")
    F = Field(_in_case, "The part of H in X.")
    G = Field(_in_case, "The part of H in Y.")

    @property
    def model(self) -> Any:
        """The model at these values, if the case is certified."""
        if self._model is None or "model" not in self._fields:
            return None
        return self._model._in_same_symbols(self._fields["model"])

    def _lines(self) -> list[Line]:
        outcome = f"The orbit has {self.size} vertices" if self.size else "H decouples"
        standing = "" if self.digest else " (computed)"
        if not self.conditions:
            return [f"{outcome} in general{standing}.", *definitions(self, "F", "G")]
        conditions = [Definition("0", "0", condition) for condition in self.conditions]
        return [f"{outcome}{standing} if", *conditions, *definitions(self, "F", "G")]


class Weights(ModelResult):
    """The special values. That the list is complete up to its bound is only computed."""

    finite_for = Field(each(part(WeightsCase)), "The cases in which the orbit is finite.")
    decouples_for = Field(each(part(WeightsCase)), "The cases in which H decouples.")
    H = Field(formula, "The fraction that was to decouple.")
    complete_up_to: Field[int] = Field(plain, "The bound on the size, or on the degree.")
    not_searched: Field[list[str]] = Field(plain, "Sentences that say what was left out.")

    def _lines(self) -> list[Line]:
        if self.reason:
            return []
        cases = self.finite_for or self.decouples_for or []
        lines = [line for case in cases for line in case._all_lines()]
        bound = f"The search went up to {self.complete_up_to}, and found {len(cases)} in all."
        return [*lines, bound, *(self.not_searched or [])]
