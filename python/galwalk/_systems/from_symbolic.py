"""Writes a symbolic expression of Sage in galwalk's notation, by walking its tree."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

from sage.functions.log import exp
from sage.rings.rational_field import QQ
from sage.symbolic.constants import I, golden_ratio, pi
from sage.symbolic.operators import add_vararg, mul_vararg
from sage.symbolic.ring import SR

from .._names import Names
from .._numbers import float_text, rational_text
from .._syntax import power_of, product_of, refuse, sum_of, turn_of


def write(value: Any, names: Names, write_element: Callable[[Any, Names], str]) -> str:
    """`write_element` is for the numbers in it. A function such as S(x, y) stands for its value."""

    def walk(part: Any) -> str:
        operation = part.operator()
        if part.is_symbol():
            return names.take(part, str(part))
        if part.is_numeric():
            return number(part.pyobject())
        if operation is add_vararg:
            return sum_of(map(walk, part.operands()))
        if operation is mul_vararg:
            return product_of(map(walk, part.operands()))
        if operation is operator.pow:
            base, exponent = part.operands()
            return power_of(walk(base), *_as_rational(exponent, part))
        if operation is exp:
            return turn_of(*_as_rational(part.operands()[0] / (2 * pi * I), part))
        if part.is_trivially_equal(golden_ratio):
            return walk((1 + SR(5).sqrt()) / 2)
        return refuse(part)

    def number(leaf: Any) -> str:
        if isinstance(leaf, int):
            return rational_text(leaf)
        if isinstance(leaf, float):
            return float_text(leaf)
        return write_element(leaf, names)

    return walk(SR(value))


def _as_rational(part: Any, whole: Any) -> tuple[int, int]:
    if not (part.is_numeric() and part.pyobject() in QQ and part.is_exact()):
        refuse(whole)
    rational = QQ(part.pyobject())
    return int(rational.numerator()), int(rational.denominator())
