"""Writes a SymPy expression in galwalk's notation, by walking its tree."""

from __future__ import annotations

from typing import Any

import sympy

from .._names import Names
from .._numbers import float_text, rational_text
from .._syntax import IMAGINARY_UNIT, power_of, product_of, refuse, sum_of, turn_of
from ..errors import InputError


def write(value: Any, names: Names) -> str:
    if not isinstance(value, sympy.Expr):
        return write(_as_expression(value), names)
    if value.is_Symbol or isinstance(value, sympy.Indexed):
        return names.take(value, value.name) if value.is_commutative else refuse(value)
    if value.is_Rational:
        return rational_text(int(value.p), int(value.q))
    if value.is_Float:
        return float_text(value)
    if value.is_Add:
        return sum_of(write(term, names) for term in value.args)
    if value.is_Mul:
        return product_of(write(factor, names) for factor in value.args)
    if value.is_Pow and value.exp.is_Rational:
        return power_of(write(value.base, names), int(value.exp.p), int(value.exp.q))
    return _algebraic_constant(value, names)


def _as_expression(value: Any) -> Any:
    """For a Poly, or an element of a ring of sympy.polys."""
    if not hasattr(value, "as_expr"):
        refuse(value)
    domain = value.domain if isinstance(value, sympy.Poly) else value.parent()
    while domain.is_Composite:
        domain = domain.domain
    if domain.is_FiniteField:
        raise InputError(f"weights must have characteristic 0, which {domain} has not")
    return value.as_expr()


def _algebraic_constant(value: Any, names: Names) -> str:
    if value is sympy.I:
        return IMAGINARY_UNIT
    if value is sympy.GoldenRatio:
        return write(value.expand(func=True), names)
    if isinstance(value, sympy.exp):
        turn = value.args[0] / (2 * sympy.pi * sympy.I)
        if turn.is_Rational:
            return turn_of(int(turn.p), int(turn.q))
    return refuse(value)
