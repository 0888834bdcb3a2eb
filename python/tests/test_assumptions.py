import pytest

import galwalk
from galwalk import InputError, LimitError, Model


def test_a_result_and_its_certificate_name_the_same_assumptions():
    [proof] = Model("h2").nature().proofs
    assert proof.assumptions == proof.certificate.assumptions
    assert proof.assumptions[0]["name"] == "gluing"
    assert all(f"rests on {each['name']} (" in repr(proof) for each in proof.assumptions)


def test_the_line_of_a_verdict_shows_its_conditions():
    first_line = repr(Model("g-lambda").algebraic()).splitlines()[0]
    assert first_line.endswith("(for indeterminate lambda; by the unreviewed theorem uniqueness).")


def test_a_refused_assumption_is_done_without():
    assert Model("h2").nature(refuse="gluing").d_finite is None
    assert Model("h2", refuse=["popescu", "gluing"]).nature().d_finite is None
    with pytest.raises(LimitError, match="refused assumption: gluing"):
        galwalk.check(Model("h2").nature().certificate.json, refuse="gluing")
    with pytest.raises(InputError, match="no assumption is named"):
        Model("h2").nature(refuse="glueing")
    with pytest.raises(InputError, match="list of names"):
        Model("h2").nature(refuse=iter(["gluing"]))
