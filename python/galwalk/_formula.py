"""Fractions and polynomials in results."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from importlib import import_module
from typing import Any

from . import _core
from ._numbers import integer
from ._variables import Variables


class Formula:
    """A quotient of polynomials with integer coefficients, in lowest terms.

    ``str()`` gives it expanded, as in the JSON of the command line. To compute with it, use
    `to_sympy` or `to_sage`.
    """

    def __init__(self, text: str, variables: Variables) -> None:
        self._text = text
        self._variables = variables

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """The names to which the exponents of a term belong. Not all need occur."""
        return self._variables.names_for(self._text)

    @cached_property
    def _parts(self) -> list[dict[tuple[int, ...], int]]:
        parts = _core.formula_terms(self._text, self.variables)
        return [{tuple(powers): integer(value) for value, powers in terms} for terms in parts]

    @property
    def numerator(self) -> dict[tuple[int, ...], int]:
        """The coefficient of each term above the line, by its exponents."""
        return dict(self._parts[0])

    @property
    def denominator(self) -> dict[tuple[int, ...], int]:
        """The coefficient of each term below the line, by its exponents."""
        return dict(self._parts[1])

    def readable(self) -> str:
        """As a paper would print it: term by term, in partial fractions, or factored."""
        return _core.formula_readable(self._text, self.variables)

    def latex(self) -> str:
        """The same form, for the math mode of LaTeX."""
        return _core.formula_latex(self._text, self.variables)

    def to_sympy(self) -> Any:
        """A SymPy expression, in the symbols that the model came in.

        A name that came as text becomes the `sympy.Symbol` of that name. An algebraic number has
        its value, such as ``sqrt(2)``, unless it was declared by its polynomial.
        """
        from ._systems.to_sympy import convert

        return convert(self._parts, self.variables, self._variables)

    def to_sage(self, ring: Any = None) -> Any:
        """A polynomial or a fraction of Sage, over the rationals or the field of the weights.

        It is a symbolic expression if the model came as one. With ``ring`` it is an element of
        that ring, which may be ``SR``, or of its fraction field.
        """
        # A full Sage must be loaded through this module, which a modular one does not have.
        with suppress(ImportError):
            import_module("sage.all")
        from ._systems.to_sage import convert

        return convert(self._parts, self.variables, self._variables, ring)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return self.readable()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Formula):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> object:
        names = self.variables

        def named(powers: tuple[int, ...]) -> frozenset[tuple[str, int]]:
            return frozenset(power for power in zip(names, powers) if power[1])

        above, below = (
            frozenset((named(powers), value) for powers, value in part.items())
            for part in self._parts
        )
        return above, below

    def __reduce__(self) -> tuple[Any, ...]:
        return Formula, (self._text, self._variables)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex()}$"

    def _latex_(self) -> str:
        return self.latex()

    def _sympy_(self) -> Any:
        return self.to_sympy()
