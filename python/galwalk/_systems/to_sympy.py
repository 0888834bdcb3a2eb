"""Builds a SymPy expression term by term, so that no text is evaluated."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import sympy

from .._variables import Variables, radicals


def _meaning(name: str, variables: Variables) -> Any:
    algebraic = variables.algebraic
    if algebraic and algebraic.name == name and algebraic.value:
        return sympy.Add(*(_radical(*radical) for radical in radicals(algebraic.value)))
    own = variables.symbols.get(name)
    return own if isinstance(own, sympy.Basic) else sympy.Symbol(variables.spelling(name))


def _radical(multiple: int, base: int, exponent: Any) -> Any:
    power = sympy.Rational(exponent.numerator, exponent.denominator)
    if base == -1:
        return multiple * sympy.exp(sympy.I * sympy.pi * power)
    return multiple * sympy.Pow(base, power)


def convert(
    parts: Sequence[Mapping[tuple[int, ...], int]], names: Sequence[str], variables: Variables
) -> Any:
    meanings = [_meaning(name, variables) for name in names]

    def term(exponents: tuple[int, ...], coefficient: int) -> Any:
        powers = (base**exponent for base, exponent in zip(meanings, exponents) if exponent)
        return sympy.Mul(sympy.Integer(coefficient), *powers)

    above, below = (sympy.Add(*(term(*item) for item in part.items())) for part in parts)
    return above / below
