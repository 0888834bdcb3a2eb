import pickle

import pytest

from galwalk import Model

sage = pytest.importorskip("sage.all")
QQ, SR, ZZ = sage.QQ, sage.SR, sage.ZZ


def g_lambda(x, y, weight):
    return 1 / (x * y) + y + x / y + x**2 * y + weight * x


def remainder(result):
    H, F, G, K, R = (each.to_sage() for each in (result.H, result.F, result.G, result.K, result.R))
    return H - F - G - K * R


def test_the_decoupling_of_g_lambda_cancels():
    result = Model("g-lambda").decouple()
    assert remainder(result) == 0
    assert result.F.to_sage().parent().variable_names() == ("X", "Y", "t", "lambda")


@pytest.mark.parametrize("name", ["lambda", "I", "S", "beta"])
def test_a_symbolic_expression_comes_back_as_one(name):
    x, y, weight = map(SR.symbol, ["x", "y", name])
    model = pickle.loads(pickle.dumps(Model(g_lambda(x, y, weight))))
    assert (model.S.to_sage() - g_lambda(x, y, weight)).expand().is_trivial_zero()
    result = model.decouple(x * y)
    assert set(result.F.to_sage().variables()) == {x, SR.symbol("t"), weight}
    assert remainder(result).numerator().expand().is_trivial_zero()


@pytest.mark.parametrize("name", ["lambda", "I", "S", "beta"])
def test_a_fraction_comes_back_in_its_own_names(name):
    x, y, weight = sage.PolynomialRing(QQ, ["x", "y", name]).gens()
    model = Model(g_lambda(x, y, weight))
    assert model.parameters == (name,)
    assert model.S.to_sage() == g_lambda(x, y, weight)
    assert remainder(model.decouple(x * y)) == 0


def test_rings_may_be_nested_or_laurent():
    weights = sage.PolynomialRing(QQ, "a").fraction_field()
    a = weights.gen()
    ring = sage.LaurentPolynomialRing(weights, "x, y")
    x, y = ring.gens()
    step = a / (1 + a) * x + y**-1
    assert Model(step) == Model("a/(1+a)*X + 1/Y")
    nested = sage.PolynomialRing(weights, "x, y")
    assert Model("a*X + Y/3").S.to_sage(nested) == a * nested.gen(0) + nested.gen(1) / 3
    with pytest.raises(ValueError, match="no generator named t"):
        Model(step).K.to_sage(nested)


def test_the_numbers_of_the_preparser_are_taken():
    one = ZZ(1)
    model = Model({(one, 0 * one): one / 2, (-one, 0): sage.RR("0.25"), "N": one})
    assert model == Model("X/2 + 1/(4*X) + Y")
    assert model.count(ZZ(3), start=(one, 0), end=sage.vector([1, 0]), max_work=ZZ(9))[2] * 4 == 1
    assert Model([sage.vector([1, 0]), sage.vector([0, 1])]) == Model("X + Y")
    assert Model(sage.matrix([[1, 0], [0, 1]])) == Model("X + Y")


def test_a_number_field_comes_back_as_itself():
    field = sage.QuadraticField(2, "r")
    x, y = sage.PolynomialRing(field, "x, y").gens()
    step = x + 1 / x + field.gen() * y + 1 / y
    model = Model(step)
    assert model.S.to_sage() == step
    assert remainder(model.decouple(field.gen() * y**2 + x)) == 0
    with pytest.raises(ValueError, match="not one of the model's"):
        Model("simple").decouple(field.gen() * x)


@pytest.mark.parametrize(
    "weight",
    [
        sage.sqrt(2) + sage.sqrt(3),
        SR(sage.I) / 2 + 3,
        sage.exp(4 * sage.pi * sage.I / 7),
        SR(sage.golden_ratio),
    ],
)
def test_an_algebraic_weight_comes_back_with_its_value(weight):
    x, y = map(SR.symbol, "xy")
    model = Model(x + weight * y)
    assert abs(sage.CC(model.S.to_sage().subs(x=0, y=1) - weight)) < 1e-12
    in_field = Model({"E": 1, "N": weight}).S.to_sage()(0, 1, 0)
    assert abs(sage.CC(in_field) - sage.CC(weight)) < 1e-12


def test_the_imaginary_unit_stays_one():
    step = Model({"E": 1, "N": sage.I}).S
    assert step.to_sage()(0, 1, 0) ** 2 == step.to_sage(SR).subs(X=0, Y=1) ** 2 == -1


def test_a_family_gives_weights():
    assert Model(sage.Family({(-1, 0): 2, (0, -1): 3})) == Model("2/X + 3/Y")


def test_a_relation_declares_a_weight():
    x, y, z = map(SR.symbol, "xyz")
    assert Model(z * x + y, where=z**3 == z + 1) == Model("z*X + Y where z^3 = z + 1")


def test_what_could_be_misread_is_refused():
    x, y = map(SR.symbol, "xy")
    for step in (
        sage.pi * x + y,
        sage.sin(x) + y,
        x**y,
        sage.exp(x) + y,
        x + y == 1,
        {"E": sage.oo},
    ):
        with pytest.raises(ValueError, match="out of scope"):
            Model(step)
    with pytest.raises(ValueError, match="characteristic"):
        Model(sum(sage.PolynomialRing(sage.GF(7), "x, y").gens()))


def test_a_function_and_an_element_of_qqbar_are_read():
    x, y = SR.var("x y")
    assert Model((1 / x + 1 / y + x * y).function(x, y)) == Model("kreweras")
    root = sage.QQbar(2).sqrt()
    steps = {(1, 1): root, (-1, 0): -root, (0, -1): sage.AA(3)}
    assert Model(steps) == Model("sqrt(2)*x*y - sqrt(2)/x + 3/y")
    quintic = sage.AA.polynomial_root(sage.polygen(QQ) ** 5 - sage.polygen(QQ) - 1, sage.RIF(1, 2))
    with pytest.raises(ValueError, match="NumberField"):
        Model({(1, 1): quintic, (-1, -1): 1})
