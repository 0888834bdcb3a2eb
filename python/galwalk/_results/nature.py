"""Verdicts on a series, and all verdicts on a model together."""

from __future__ import annotations

from decimal import Decimal

from .._certificate import Certificate
from .._latex import Definition, Line
from .base import Field, ModelResult, Result, each, formula, number, part, plain, point
from .identities import Decoupling, Invariants
from .orbit import Curve, Orbit
from .series import Guess

_VERDICTS = {
    "algebraic": "algebraic",
    "d_finite": "D-finite",
    "not_d_finite": "not D-finite",
    "not_algebraic": "not algebraic",
}


class Algebraic(ModelResult):
    """The answer is ``algebraic`` or ``unknown``."""

    start = Field(point, "Where the walks start.")
    method: Field[str] = Field(plain, "The kind of proof.")
    section: Field[str] = Field(plain, "The series that the equation is for, such as Q(0,Y).")
    equation: Field[str] = Field(plain, "Its equation in one catalytic variable.")
    guess = Field(part(Guess), "It has the polynomial that was guessed for Q(0,0).")
    polynomial = Field(formula, "A proved polynomial in Q and t that vanishes at Q = Q(0,0).")
    minimal_polynomial = Field(formula, "The same, if it is also proved irreducible.")
    polynomial_digest: Field[str] = Field(plain, "That of the statement on the polynomial.")
    polynomial_assumptions: Field[list[dict[str, str]]] = Field(plain, "All that it rests on.")

    @property
    def proof(self) -> str | None:
        """The steps of the proof, for people."""
        return self._notes.get("proof")

    def _lines(self) -> list[Line]:
        if self.answer != "algebraic":
            return []
        lines: list[Line] = [f"The series of the walks from {self.start} is algebraic."]
        if self.polynomial is not None:
            is_minimal = self.minimal_polynomial is not None
            lines.append(f"Q = Q(0,0) is a root of the {'minimal ' * is_minimal}polynomial")
            lines.append(Definition("M", "M", self.polynomial))
        return lines


class NatureProof(ModelResult):
    """One verdict on a series, with its certificate."""

    verdict: Field[str] = Field(plain, "Such as ``not_d_finite``.")
    method: Field[str] = Field(plain, "The kind of proof. The statement names its theorem.")

    def _lines(self) -> list[Line]:
        return [f"It is {_VERDICTS[self._fields['verdict']]}, by the method {self.method}."]


class ExactExponent(ModelResult):
    """A rational value of −1 − π/θ, which predicts α. Its certificate speaks only of the angle."""

    value = Field(number, "−1 − π/θ.")

    def _lines(self) -> list[Line]:
        return [f"The angle theta at the critical point of S has -1 - pi/theta = {self.value}."]


def _decimal(result: Result, text: str) -> Decimal:
    return Decimal(text)


class Nature(ModelResult):
    """The answer is ``algebraic``, ``d_finite``, ``not_d_finite`` or ``not_algebraic``.

    It is the first of those that is proved, or else ``unknown``.
    """

    algebraic: Field[bool] = Field(plain, "Whether the series is algebraic, if that is proved.")
    d_finite: Field[bool] = Field(plain, "Whether it is D-finite, if that is proved.")
    start = Field(point, "Where the walks start.")
    end: Field[str] = Field(plain, "Where they end, or None for Q(X,Y,t).")
    growth = Field(_decimal, "ρ, computed to eleven digits.")
    exponent = Field(_decimal, "α, computed to eleven digits.")
    exact_exponent = Field(part(ExactExponent), "−1 − π/θ, if it is proved rational.")
    proofs = Field(each(part(NatureProof)), "One for each verdict that was proved directly.")

    @property
    def certificates(self) -> dict[str, Certificate]:
        """Each under its verdict, and that of a rational α under ``exponent``."""
        digests = {proof["verdict"]: proof["digest"] for proof in self._fields.get("proofs", [])}
        if self.exact_exponent is not None:
            digests["exponent"] = self._fields["exact_exponent"]["digest"]
        return {name: self._certificates[digest] for name, digest in digests.items()}

    @property
    def certificate(self) -> Certificate | None:
        """That of the answer."""
        return self.certificates.get(self._fields["answer"])

    def _all_lines(self) -> list[Line]:
        lines: list[Line] = []
        for proof in self._fields.get("proofs", []):
            subject = self._notes["subject"]
            verdict = f"{subject[0].upper()}{subject[1:]} is {_VERDICTS[proof['verdict']]}."
            lines += self._certified([verdict], self._certificates[proof["digest"]])
        if self.growth is not None:
            lengths = "At the lengths n for which there are any"
            values = f"rho = {self.growth} and alpha = {self.exponent} (computed)"
            lines.append(f"{lengths}, the walks to a point number about C*rho^n*n^alpha,")
            lines.append(f"with {values}.")
        if self.exact_exponent is not None:
            lines += self.exact_exponent._all_lines()
        return [*lines, f"Unknown: {self.reason}"] if self.reason else lines


class Verdicts(ModelResult):
    """The main questions about a model. Each part has its own answer and certificate."""

    invariants = Field(part(Invariants, "invariants"), "The Galois invariants.")
    decoupling = Field(part(Decoupling, "decoupling"), "That of X^(a+1)·Y^(b+1), from (a,b).")
    orbit = Field(part(Orbit, "orbit"), "The orbit.")
    algebraicity = Field(part(Algebraic, "algebraicity"), "The proof of algebraicity.")
    nature = Field(part(Nature, "nature"), "The nature of Q(X,Y,t).")
    curve = Field(part(Curve), "The kernel curve.")

    def _lines(self) -> list[Line]:
        parts = [self.orbit, self.decoupling, self.nature, self.curve]
        return [line for each in parts if each is not None for line in each._all_lines()]
