"""Builds an element of Sage term by term, so that no text is evaluated.

A modular Sage, such as passagemath, may lack symbolics and number fields, so those are imported late.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import prod
from typing import Any

from sage.categories.number_fields import NumberFields
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import Element, Expression, parent

from .. import _core
from .._numbers import integer
from .._syntax import IMAGINARY_UNIT
from .._variables import AlgebraicParameter, Variables, radicals
from ..errors import InputError
from .loaded import is_instance

Part = Mapping[tuple[int, ...], int]


def _own_symbol(name: str, variables: Variables) -> Any:
    own = variables.symbols.get(name)
    return own if isinstance(own, Element) else None


def _spelling(name: str, variables: Variables) -> str:
    own = _own_symbol(name, variables)
    return variables.spelling(name) if own is None else str(own)


def _value(text: str) -> Any:
    from sage.functions.log import exp
    from sage.symbolic.constants import I, pi
    from sage.symbolic.ring import SR

    total = SR(0)
    for multiple, base, exponent in radicals(text):
        power = QQ((exponent.numerator, exponent.denominator))
        total += multiple * (exp(I * pi * power) if base == -1 else SR(base) ** power)
    return total


def _generator(algebraic: AlgebraicParameter, variables: Variables) -> Any:
    """That of the caller's number field, or else of a new one."""
    from sage.rings.cc import CC
    from sage.rings.imaginary_unit import I
    from sage.rings.number_field.number_field import NumberField

    own = _own_symbol(algebraic.name, variables)
    if own is not None and parent(own) in NumberFields():
        return own
    if algebraic.value == IMAGINARY_UNIT:
        return I
    terms, _ = _core.formula_terms(algebraic.polynomial, [algebraic.name])
    polynomial = PolynomialRing(QQ, "x")({degree: integer(value) for value, [degree] in terms})
    embedding = None
    if algebraic.value:
        number = CC(_value(algebraic.value))
        embedding = number if number.imag() else number.real()
    name = _spelling(algebraic.name, variables)
    return NumberField(polynomial, name, embedding=embedding).gen()


def _symbolic_meanings(names: Sequence[str], variables: Variables) -> tuple[Any, list[Any]]:
    from sage.symbolic.ring import SR

    # Unlike var, this takes a name such as lambda, and changes no global variable.
    meanings = {name: SR.symbol(_spelling(name, variables)) for name in names}
    if variables.algebraic and variables.algebraic.value:
        meanings[variables.algebraic.name] = _value(variables.algebraic.value)
    return SR, [meanings[name] for name in names]


def _polynomial_meanings(names: Sequence[str], variables: Variables) -> tuple[Any, list[Any]]:
    meanings = {}
    field = QQ
    if variables.algebraic:
        meanings[variables.algebraic.name] = _generator(variables.algebraic, variables)
        field = parent(meanings[variables.algebraic.name])
    free = [name for name in names if name not in meanings]
    ring = PolynomialRing(field, [_spelling(name, variables) for name in free])
    meanings.update(zip(free, ring.gens()))
    return ring, [meanings[name] for name in names]


def _generators(ring: Any) -> dict[str, Any]:
    """By name, with those of the rings that it is built on."""
    if ring is ring.base_ring():
        return {}
    return {**_generators(ring.base_ring()), **dict(zip(ring.variable_names(), ring.gens()))}


def _meanings_in(ring: Any, names: Sequence[str], variables: Variables) -> list[Any]:
    """A name that the ring lacks gets None."""
    generators = _generators(ring)

    def meaning(name: str) -> Any:
        lower_case = name.lower() if name in ("X", "Y") else name
        spellings = [_spelling(name, variables), name, lower_case]
        return next((generators[each] for each in spellings if each in generators), None)

    return [meaning(name) for name in names]


def _evaluate(part: Part, names: Sequence[str], meanings: Sequence[Any], ring: Any) -> Any:
    terms = [ring(0)]
    for exponents, coefficient in part.items():
        powers = []
        for name, base, exponent in zip(names, meanings, exponents):
            if exponent and base is None:
                raise InputError(f"the ring has no generator named {name}")
            if exponent:
                powers.append(ring(base) ** exponent)
        terms.append(prod(powers, start=ring(ZZ(coefficient))))
    # Adding in pairs keeps a long sum from taking quadratic time.
    while len(terms) > 1:
        terms = [sum(terms[index : index + 2]) for index in range(0, len(terms), 2)]
    return terms[0]


def convert(parts: Sequence[Part], names: Sequence[str], variables: Variables, ring: Any) -> Any:
    came_symbolic = any(isinstance(own, Expression) for own in variables.symbols.values())
    if is_instance(ring, "sage.symbolic.ring", "SymbolicRing") or (ring is None and came_symbolic):
        ring, meanings = _symbolic_meanings(names, variables)
    elif ring is None:
        ring, meanings = _polynomial_meanings(names, variables)
    else:
        meanings = _meanings_in(ring, names, variables)
    above, below = (_evaluate(part, names, meanings, ring) for part in parts)
    if below.is_one():
        return above
    return above / below
