"""The smallest part of the modular Sage, which has no module sage.all and no symbolics."""

import pytest

from galwalk import Model

sage = pytest.importorskip("passagemath_categories")


def test_its_numbers_and_polynomials_are_read_and_written():
    x, y = sage.PolynomialRing(sage.QQ, "x, y").gens()
    assert Model({(1, 1): sage.ZZ(2), (-1, -1): sage.QQ((1, 3))}) == Model("2*x*y + 1/(3*x*y)")
    model = Model(x * y + 2 * x)
    assert model == Model("x*y + 2*x")
    assert model.S.to_sage() - (x * y + 2 * x) == 0
