"""A program written against the package of release 1811c6d. It is never edited to suit a change."""

import json
import pickle
from fractions import Fraction
from pathlib import Path

import pytest
import sympy

import galwalk
from galwalk import Model

RECORD = Path(__file__).parents[2] / "tests/data/release-1811c6d"
KREWERAS_XY = "853352c586534128642a857d922a878158456e114265515253a613bd18dcd896"
NAMES = """Algebraic AlgebraicParameter Audit AuditedClaim AuditedClaims Bug Census CensusSummary
Certificate Chain CheckerLimits Coordinates Counterexample Counts Curve Decoupling ExactExponent
Formula FunctionalEquation GalwalkError Guess InputError Invariants LimitError Limits Model Nature
NatureProof Options Orbit Progress Rejected Result Scan Section Sums Verdicts Weights WeightsCase
audit_claims census check check_stream merge"""

# The start of a recorded command, whose first two words are a method and a model, and its keywords.
CALLS = [
    ("prove simple", {"start": (1, 0)}),
    ("invariants simple --express Y^2", {"express": "Y^2 + 1/Y^2"}),
    ("decouple g-lambda", {"specialisation": True}),
    ("decouple kreweras --t-decoupling", {"t_decoupling": True}),
    ("decouple N,E,S,SW,W X", {"h": "X", "multiplicative": True}),
    ("orbit gessel", {"coordinates": True}),
    ("sum simple", {"h": "X*Y", "over": ["X1", "Y0", "alternating"]}),
    ("scan a*X*Y", {"up_to": 2}),
    ("weights Y", {"up_to": 4}),
    ("weights 2*Y", {"decouple": True, "degree": 2}),
    ("audit simple", {"F": "X", "G": "Y"}),
    ("count a*X", {"terms": 5, "end": (0, None)}),
    ("equation o18", {"start": (1, 0)}),
    ("algebraic kreweras --guess-terms", {"guess_terms": 100}),
    ("algebraic kreweras --minimal", {"minimal_polynomial": True}),
    ("nature tandem", {"end": (1, 0)}),
    ("guess kreweras", {"terms": 100}),
]


def kept(recorded, now):
    """The part of an answer that the record has too. The wording of a reason is not promised."""
    if isinstance(recorded, dict):
        now = {**now, "reason": recorded["reason"]} if recorded.get("reason") else now
        return {key: kept(value, now[key]) for key, value in recorded.items()}
    if isinstance(recorded, list) and len(recorded) == len(now):
        return [kept(*pair) for pair in zip(recorded, now)]
    return now


@pytest.mark.parametrize(("beginning", "keywords"), CALLS)
def test_methods_give_the_recorded_answers(beginning, keywords):
    cases = map(json.loads, (RECORD / "commands.jsonl").read_text().splitlines())
    case = next(case for case in cases if " ".join(case["arguments"]).startswith(beginning))
    method, model = case["arguments"][:2]
    result = getattr(Model(model), method)(**keywords, progress=False)
    assert kept(case["json"], result.to_dict()) == case["json"]
    assert all(hasattr(result, field) for field in case["json"])
    assert pickle.loads(pickle.dumps(result)) == result


def test_names_and_errors():
    assert set(NAMES.split()) <= set(galwalk.__all__) & set(dir(galwalk))
    with pytest.raises(galwalk.errors.InputError):
        Model("X +")
    with pytest.raises(galwalk.LimitError, match="max_exponent"):
        Model("kreweras", max_exponent=5).decouple("X^7")
    assert Model("h3").invariants(max_orbit=20).answer == "unknown"


def test_models_and_formulas():
    x, y, t = sympy.symbols("x y t")
    model = Model(1 / x + 1 / y + x * y)
    assert model == Model([(-1, 0), (0, -1), (1, 1)]) == Model({"W": 1, "S": 1, "NE": Fraction(1)})
    found = model.decouple(x * y)
    assert sympy.cancel(found.G.to_sympy() - 1 / (3 * t) + 1 / y) == 0
    assert (str(found.G), found.G.readable()) == ("(Y - 3*t)/(3*Y*t)", "1/(3*t) - 1/Y")
    assert (model.K.variables, model.K.denominator) == (("X", "Y", "t"), {(0, 0, 0): 1})
    assert list(model.count(7)) == [1, 0, 0, 2, 0, 0, 16]
    assert "<svg" in model.orbit().picture("svg")
    cubic = Model("z*X*Y + 1/X + 1/Y", where="z^3 = z + 1")
    assert cubic.algebraic_parameter.polynomial == "z^3 - z - 1"
    assert galwalk.audit_claims("F = X\nG = Y", model).claims[0].answer == "fails"


def test_certificates_and_censuses(tmp_path):
    Model("kreweras").decouple().certificate.write(tmp_path / "xy.json")
    checked = galwalk.check(tmp_path / "xy.json", expect=KREWERAS_XY, max_work=None)
    assert "H = F + G + K*R" in checked.statement and KREWERAS_XY in checked.export("latex")
    with pytest.raises(galwalk.Rejected) as raised:
        galwalk.check(b"{}")
    assert (raised.value.condition, raised.value.field) == ("Malformed", "")

    assert [row["size"] for row in galwalk.census(["gessel", "simple"])] == [8, 4]
    small = galwalk.census(steps=(-1, 1), max_steps=3, decouple=True)
    summary = small.write(table=tmp_path / "t.csv", certificates=tmp_path / "s.jsonl")
    assert galwalk.merge([tmp_path / "t.csv"]).models == summary.models == 7
    assert len(galwalk.check_stream(tmp_path / "s.jsonl")) == summary.certificates
