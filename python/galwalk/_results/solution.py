"""What is proved of the counts themselves, and judgements of claimed equations."""

from __future__ import annotations

from typing import Any

from .._certificate import Certificate
from .._latex import Definition, Line
from .base import Field, ModelResult, count, each, formula, part, plain, point
from .series import Guess, coefficient_lines


class Solution(ModelResult):
    """The answer is ``solved`` if a recurrence is proved, and otherwise ``unknown``.

    The counts are a(n), and f is their series. Each part is `None` unless it is proved.
    """

    recurrence = Field(each(formula), "[p_0, ..., p_r] in n, with Σ p_k·a(n + k) = 0.")
    initial_terms = Field(each(count), "The counts from which the recurrence gives the others.")
    ode = Field(each(formula), "[q_0, ..., q_r] in t, with Σ q_k·f^(k) = 0.")
    polynomial = Field(formula, "A polynomial in Q and t that vanishes at Q = f.")
    closed_form: Field[dict[str, Any]] = Field(plain, "Its period, and a term for each class.")
    formula = Field(formula, "R, for which Q(X,Y,t) is the non-negative part of R/(1 − t·S).")
    start = Field(point, "Where the walks start.")
    end: Field[str] = Field(plain, "Where they end.")
    proofs: Field[dict[str, Any]] = Field(plain, "The digest and assumptions of each proved part.")
    reasons: Field[dict[str, str]] = Field(plain, "Why each other part stays open.")
    guessed = Field(part(Guess, "guessed"), "The equations that fit, if no recurrence is proved.")

    @property
    def certificates(self) -> dict[str, Certificate]:
        """That of each proved part, under the part's name."""
        proofs = self._fields.get("proofs", {})
        return {name: self._certificates[proof["digest"]] for name, proof in proofs.items()}

    @property
    def certificate(self) -> Certificate | None:
        """That of the recurrence."""
        return self.certificates.get("recurrence")

    def _parts(self) -> dict[str, list[Line]]:
        parts: dict[str, list[Line]] = {}
        if self.formula is not None:
            sentence = "Q(X,Y,t) is the non-negative part of R/(1 - t*S):"
            parts["formula"] = [sentence, Definition("R", "R", self.formula)]
        if self.closed_form is not None:
            period = self.closed_form["period"]
            terms = (
                f"a({period}*n + {own['offset']}) = {own['term']}"
                for own in self.closed_form["classes"]
            )
            parts["closed_form"] = ["For n >= 0, the counts have closed forms:", *terms]
        if self.recurrence is not None:
            sentence = "For n >= 0, the sum of p_k*a(n + k) is 0:"
            parts["recurrence"] = [sentence, *coefficient_lines("p", self.recurrence)]
        if self.ode is not None:
            sentence = "The sum of q_k times the k-th derivative of the series is 0:"
            parts["ode"] = [sentence, *coefficient_lines("q", self.ode)]
        if self.polynomial is not None:
            sentence = "The series is a root Q of a polynomial:"
            parts["polynomial"] = [sentence, Definition("P", "P", self.polynomial)]
        return parts

    def _all_lines(self) -> list[Line]:
        lines: list[Line] = []
        for name, own in self._parts().items():
            lines += self._certified(own, self.certificates[name])
        lines += [f"Unknown: {name}: {reason}" for name, reason in (self.reasons or {}).items()]
        if self.guessed is not None:
            lines += self.guessed._lines()
        return [*lines, f"Unknown: {self.reason}"] if self.reason else lines


class EquationAudit(ModelResult):
    """The answer is ``holds``, ``fails`` or ``unknown``."""

    kind: Field[str] = Field(plain, "``recurrence``, ``ode`` or ``polynomial``.")
    equation: Field[str] = Field(plain, "The equation as it was understood.")
    start = Field(point, "Where the walks start.")
    end: Field[str] = Field(plain, "Where they end.")
    period: Field[int] = Field(plain, "The term a(n) counts the length period·n.")
    terms_tested: Field[int] = Field(plain, "How many lengths it was tested on.")
    first_failure: Field[int] = Field(plain, "The first n, or exponent of t, at which it fails.")
    notes: Field[list[str]] = Field(plain, "Why it fails.")
    amended: Field[dict[str, Any]] = Field(plain, "The period, offset and first n that fit.")

    @property
    def amended_certificate(self) -> Certificate | None:
        """The proof of the amended equation, if one was found."""
        proof = (self.amended or {}).get("proof")
        return self._certificates[proof["digest"]] if proof else None

    def _lines(self) -> list[Line]:
        if self.equation is None:
            return []
        if self.answer == "unknown":
            return [f"The claim fits {self.terms_tested} lengths:", self.equation]
        lines: list[Line] = [f"The claim {self.answer}:", self.equation, *(self.notes or [])]
        if self.amended is None:
            return lines
        first = "" if self.amended["from"] is None else f" for n >= {self.amended['from']}"
        length = f"{self.amended['period']}*n + {self.amended['offset']}".replace("+ -", "- ")
        rest = f"{first} if a(n) counts the length {length}."
        if self.amended_certificate is None:
            return [*lines, f"It fits the counts{rest}"]
        return lines + self._certified([f"It holds{rest}"], self.amended_certificate)
