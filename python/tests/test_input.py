"""Each way of giving a model is read as that model, or refused."""

from decimal import Decimal
from fractions import Fraction

import numpy
import pandas
import pytest

from galwalk import InputError, LimitError, Model

KREWERAS = "1/X + 1/Y + X*Y"
WEIGHTED = "1/X + 1/(4*Y) + (a + 1)*X*Y"


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ([(-1, 0), (0, -1), (1, 1)], KREWERAS),
        ({(-1, 0), (0, -1), (1, 1)}, KREWERAS),
        (["W", "↓", [1, 1]], KREWERAS),
        (iter([(-1, 0), (0, -1), (1, 1)]), KREWERAS),
        (numpy.array([[-1, 0], [0, -1], [1, 1]]), KREWERAS),
        (numpy.array([[-1.0, 0.0], [0.0, -1.0], [1.0, 1.0]]), KREWERAS),
        ([(-1, 0), (0, -1, Fraction(1, 4)), ((1, 1), "a + 1")], WEIGHTED),
        ({"W": numpy.int64(1), (0, -1): 0.25, "NE": "a + 1", (2, 2): 0}, WEIGHTED),
        ({"W": 1, "S": Decimal("0.25"), "NE": "1 + a"}, WEIGHTED),
        ({"E": -2, "N": Fraction(-1, 3), "W": 1e-3}, "-2*X - Y/3 + 1/(1000*X)"),
        ({"E": 1j, "N": 1}, "sqrt(-1)*X + Y"),
        ({"E": "N", "N": "E"}, "N*X + E*Y"),
        (pandas.DataFrame({"y": [0, -1, 1], "x": [-1, 0, 1], "w": [1, 0.25, "a + 1"]}), WEIGHTED),
        (pandas.DataFrame([(-1, 0), (0, -1), (1, 1)]), KREWERAS),
        (pandas.DataFrame({"step": ["W", "S", "NE"], "remark": ["a, b", None, "c"]}), KREWERAS),
        (pandas.Series({"W": 1, "S": Fraction(1, 4), "NE": "a + 1"}), WEIGHTED),
        (pandas.Series(["W", "S", "NE"]), KREWERAS),
        ([("W", 1), ("S", numpy.float32(0.25)), ("NE", "a + 1")], WEIGHTED),
        (Model(WEIGHTED), WEIGHTED),
        (Model(WEIGHTED).K, WEIGHTED),
        (Model("X + sqrt(2)*Y").S, "X + sqrt(2)*Y"),
    ],
)
def test_it_is_read_as_the_model_that_was_meant(given, meant):
    assert Model(given) == Model(meant)


def test_a_path_is_a_file_and_text_never_is(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "gessel").write_text("i;j;w\r\n-1;0;1\r\n0;-1;1\r\n1;1;1\r\n", encoding="utf-16")
    assert Model(tmp_path / "gessel") == Model(KREWERAS)
    assert Model("gessel") == Model("E,W,NE,SW")


def test_where_declares_an_algebraic_weight():
    model = Model({"E": "z", "N": 1}, where="z^3 = z + 1")
    assert model.algebraic_parameter == ("z", "z^3 - z - 1", None)
    assert Model(Model("a*X + Y"), where="a = 3") == Model("3*X + Y")
    assert Model("a*X + Y", where={"a": 3}) == Model("3*X + Y")
    derived = Model(Model("a*X + z*Y + sqrt(2)/X where z = 5", max_work=9), where="a = 3")
    assert (derived, derived.algebraic_parameter.value) == (
        Model("3*X + 5*Y + sqrt(2)/X"),
        "sqrt(2)",
    )
    with pytest.raises(LimitError):
        derived.count(1000, end="any")


def test_a_new_algebraic_number_is_explained():
    shown = repr(Model("z*X*Y + 1/X + 1/Y where 2*z^2 = 1").decouple())
    assert shown.endswith("Here theta is a root of theta^2 - 2, and z = theta/2.")


def test_the_cause_is_underlined():
    with pytest.raises(ValueError, match="ambiguous") as raised:
        Model("x + y + 1/xy")
    assert str(raised.value).endswith("  x + y + 1/xy\n           ^^^")


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"E": 1 / 3, "N": 1}, "looks rounded"),
        ({"E": 0.6667, "N": 1}, "looks rounded"),
        ([{1, 0}, (-1, -1)], "not the set"),
        ({"E": float("nan"), "N": 1}, "not a number"),
        ({"E": None, "N": 1}, "no formula"),
        ({"E": True, "N": 1}, "no formula"),
        ([(0.5, 1), (1, 0)], "integer|whole"),
        ([[0, 1, 1], [1, 0, 1], [1, 1, 1]], "diagram"),
        ([(-1, 0, 0), (0, -1, 0), (0, 0, -1), (1, 1, 1)], "three dimensions"),
        ([], "step|empty"),
        (b"X + Y", "no formula"),
        ("__import__('os').getpid()", "."),
    ],
)
def test_what_could_be_misread_is_refused(given, cause):
    with pytest.raises(ValueError, match=cause):
        Model(given)


def test_a_formula_gives_its_terms():
    g = Model(KREWERAS).decouple().G
    assert (str(g), g.variables) == ("(Y - 3*t)/(3*Y*t)", ("X", "Y", "t"))
    assert (g.numerator, g.denominator) == ({(0, 1, 0): 1, (0, 0, 1): -3}, {(0, 1, 1): 3})


def test_a_formula_of_a_result_can_be_asked_about():
    model = Model("X + 1/X + sqrt(2)*Y + 1/Y")
    found = model.invariants()
    assert model.audit(I=found.I, J=found.J, R=found.R).answer == "holds"
    with pytest.raises(ValueError, match="z is not one of the model's"):
        Model(KREWERAS).decouple(Model("z*X + Y where z^2 = 3").S)


def test_no_cell_of_a_table_is_lost_or_taken_for_one():
    table = pandas.DataFrame({"tag": ["#1", "#2"], "i": [1, -1], "j": [1, -1], "weight": [2, 3]})
    assert Model(table) == Model("2*x*y + 3/(x*y)")
    table["weight"] = pandas.Series([2, None], dtype=object)
    with pytest.raises(InputError, match="missing value"):
        Model(table)


def test_a_kernel_without_a_backward_step_is_warned_of():
    with pytest.warns(UserWarning, match="diagonal method"):
        Model("1-t*x*y*(x+1/x+y+1/y)")
