import pickle
from pathlib import Path

import pytest

import galwalk

SAMPLES = Path(__file__).parents[2] / "checker" / "tests"
KREWERAS_DIGEST = "853352c586534128642a857d922a878158456e114265515253a613bd18dcd896"


@pytest.fixture
def certificate():
    return galwalk.Model("kreweras").decouple().certificate


def test_the_example_of_the_contract(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = galwalk.Model("1/X + 1/Y + X*Y").decouple("X*Y")
    assert result.answer == result.to_dict()["answer"] == "decouples"
    result.certificate.write("xy.json")
    assert galwalk.check("xy.json").digest == KREWERAS_DIGEST


def test_a_certificate_is_checked_in_any_form(certificate):
    for form in (certificate, certificate.json, b"\xef\xbb\xbf" + certificate.json.encode()):
        checked = galwalk.check(form, expect=KREWERAS_DIGEST.upper())
        assert (checked.statement, checked.json) == (certificate.statement, certificate.json)


def test_a_forgery_is_rejected_on_its_condition(certificate):
    with pytest.raises(galwalk.Rejected) as raised:
        galwalk.check(certificate.json.replace('"num": "X*Y"', '"num": "2*X*Y"'))
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.field, error.condition) == ("decoupling", "IdentityFails")


def test_no_forged_sample_is_accepted():
    forgeries = sorted((SAMPLES / "forged").glob("*.json"))
    assert len(forgeries) > 100
    for path in forgeries:
        with pytest.raises((galwalk.Rejected, galwalk.LimitError)):
            galwalk.check(path)


def test_another_statement_is_rejected(certificate):
    with pytest.raises(galwalk.Rejected, match="another statement"):
        galwalk.check(certificate, expect="0" * 64)
    with pytest.raises(ValueError, match="64 hexadecimal digits"):
        galwalk.check(certificate, expect="")


def test_what_the_checker_cannot_judge_is_a_limit(certificate, tmp_path):
    certificate.write(tmp_path / "xy.json")
    with pytest.raises(galwalk.LimitError, match="max_file_size is 10"):
        galwalk.check(tmp_path / "xy.json", max_file_size=10)
    with pytest.raises(galwalk.LimitError, match="newer"):
        galwalk.check(certificate.json.replace('"version": 1', '"version": 99'))


def test_a_missing_file_is_bad_input(tmp_path):
    with pytest.raises(ValueError, match="cannot read.*missing.json"):
        galwalk.check(tmp_path / "missing.json")


def test_a_pickle_is_checked_again():
    saved = pickle.dumps(galwalk.Model("kreweras").decouple())
    with pytest.raises(galwalk.Rejected, match="IdentityFails"):
        pickle.loads(saved.replace(b'"num": "X*Y"', b'"num": "X*X"'))
    with pytest.raises(galwalk.Rejected, match="another statement"):
        pickle.loads(saved.replace(KREWERAS_DIGEST.encode(), b"0" * 64))


def test_no_certificate_is_made_without_the_checker(certificate):
    with pytest.raises(TypeError):
        galwalk.Certificate(certificate.json)
    with pytest.raises(TypeError):
        galwalk._core.Verified()


def test_an_export_is_that_of_the_command(certificate, tmp_path, command):
    certificate.write(tmp_path / "xy.json")
    for target in ("latex", "sage", "maple", "pari", "coq"):
        printed = command("galwalk", "export", tmp_path / "xy.json", "--to", target).stdout
        assert certificate.export(target) == printed != ""


def test_a_stream_must_be_whole(tmp_path):
    path = tmp_path / "small.jsonl"
    summary = galwalk.census(["kreweras", "N,E,S,SW,W"]).write(certificates=path)
    assert len(galwalk.check_stream(path)) == summary.certificates == 6
    with pytest.raises(ValueError, match="use check_stream"):
        galwalk.check(path)
    lines = path.read_text().splitlines(keepends=True)
    for damaged in (lines[:-1], lines[1:], lines + lines[:1], []):
        path.write_text("".join(damaged))
        with pytest.raises(galwalk.Rejected):
            galwalk.check_stream(path)


def test_results_certificates_and_files_become_one_lean_project(tmp_path, certificate):
    invariants = galwalk.Model("kreweras").invariants()
    sources = [certificate, invariants, SAMPLES / "valid" / "uneven-orbit.json"]
    project = galwalk.export_lean(sources, tmp_path)
    assert [theorem.name for theorem in project.theorems] == [
        "Model1.Claim1.statement",
        "Model1.Claim2.statement",
    ]
    assert [skipped.reason for skipped in project.skipped] == [
        "Lean does not judge the claim orbit"
    ]
    statement = (tmp_path / "Statement.lean").read_text()
    assert KREWERAS_DIGEST in statement
    assert invariants.digest in statement
    assert (tmp_path / "Galwalk" / "Definitions.lean").exists()


def test_no_lean_project_is_written_without_a_theorem(tmp_path):
    project = galwalk.export_lean(SAMPLES / "valid" / "uneven-orbit.json", tmp_path / "lean")
    assert (project.theorems, len(project.skipped)) == ([], 1)
    assert not (tmp_path / "lean").exists()
    with pytest.raises(galwalk.InputError, match="rejects"):
        galwalk.export_lean(SAMPLES / "forged" / "f-contains-y.json", tmp_path / "lean")
