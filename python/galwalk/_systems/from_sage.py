"""Writes an element of Sage in galwalk's notation, by walking its terms.

A modular Sage, such as passagemath, may lack any module but the most basic, so no other is imported.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping
from typing import Any

from sage.categories.number_fields import NumberFields
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._names import Names
from .._numbers import float_text, rational_text
from .._syntax import IMAGINARY_UNIT, power_of, product_of, refuse, sum_of
from ..errors import InputError
from .loaded import is_instance


def write(value: Any, names: Names) -> str:
    ring = value.parent()
    if ring is ZZ or ring is QQ:
        return rational_text(int(value.numerator()), int(value.denominator()))
    if is_instance(value, "sage.structure.element", "Expression"):
        from . import from_symbolic

        return from_symbolic.write(value, names, write)
    if is_instance(ring, "sage.rings.abc", "RealField", "RealDoubleField"):
        return float_text(value)
    if is_instance(ring, "sage.rings.abc", "AlgebraicField_common"):
        return _algebraic_number(value, names)
    if _is_gaussian(ring):
        real, imaginary = (write(QQ(part), names) for part in value.list())
        return sum_of([real, product_of([imaginary, IMAGINARY_UNIT])])
    if is_instance(ring, "sage.rings.infinity", "InfinityRing_class", "UnsignedInfinityRing_class"):
        return refuse(value)
    if ring.characteristic() != 0:
        raise InputError(f"weights must have characteristic 0, which {ring} has not")
    if is_instance(ring, "sage.rings.fraction_field", "FractionField_generic"):
        below = power_of(write(value.denominator(), names), -1)
        return product_of([write(value.numerator(), names), below])
    if ring in NumberFields() and ring.is_absolute():
        return _number_field_element(value, names)
    if _is_polynomial(value):
        return _terms(value.dict(), ring.gens(), names)
    return refuse(value)


def _is_gaussian(ring: Any) -> bool:
    """Whether it is the field of Sage's own I."""
    module = sys.modules.get("sage.rings.imaginary_unit")
    return module is not None and ring is module.I.parent()


def _is_polynomial(value: Any) -> bool:
    kinds = {
        "polynomial_element": "Polynomial",
        "multi_polynomial": "MPolynomial",
        "laurent_polynomial": "LaurentPolynomial",
    }
    package = "sage.rings.polynomial"
    return any(is_instance(value, f"{package}.{module}", kind) for module, kind in kinds.items())


def _algebraic_number(value: Any, names: Names) -> str:
    """Radicals say which root it is, and so how it relates to the other weights."""
    if value in QQ:
        return write(QQ(value), names)
    radicals = value.radical_expression()
    if radicals.parent() is value.parent():
        raise InputError(f"{value} has no form in radicals; give it in a NumberField")
    return write(radicals, names)


def _terms(coefficients: Mapping[Any, Any], generators: Iterable[Any], names: Names) -> str:
    terms = []
    for exponents, coefficient in coefficients.items():
        factors = [write(coefficient, names)]
        powers = zip(generators, exponents if isinstance(exponents, Iterable) else [exponents])
        for generator, exponent in powers:
            if exponent:
                factors.append(power_of(names.take(generator, str(generator)), int(exponent)))
        terms.append(product_of(factors))
    return sum_of(terms)


def _number_field_element(value: Any, names: Names) -> str:
    field = value.parent()
    if value in QQ:
        return write(QQ(value), names)
    generators = [field.gen()]
    polynomial = _terms(field.polynomial().dict(), generators, names)
    names.declare(names.take(field.gen(), str(field.gen())), polynomial)
    return _terms(value.polynomial().dict(), generators, names)
