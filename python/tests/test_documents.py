"""The docs, the notebook and the package's own description are true."""

import doctest
import re
from pathlib import Path

import nbclient
import nbformat
import pytest

import galwalk

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("page", ["README.md", "docs/reference/python.md", "python/README.md"])
def test_the_examples_of_a_page_give_what_it_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_the_example_of_the_package():
    outcome = doctest.testmod(galwalk)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_the_notebook_runs_and_shows_formulas_and_pictures(tmp_path):
    notebook = nbformat.read(ROOT / "examples" / "from-steps-to-a-citation.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    kinds = [kind for output in outputs for kind in output.get("data", {})]
    assert kinds.count("image/svg+xml") == 2
    assert kinds.count("text/latex") >= 5
    assert galwalk.check(tmp_path / "g-lambda-xy.json").digest in outputs[-1]["text"]


def test_every_public_name_has_a_docstring():
    public = {name: getattr(galwalk, name) for name in galwalk.__all__}
    for name, value in list(public.items()):
        for base in getattr(value, "__mro__", []):
            if base.__module__.startswith("galwalk"):
                members = [member for member in vars(base) if not member.startswith("_")]
                public.update({f"{name}.{member}": vars(base)[member] for member in members})
    assert "Model.decouple" in public
    assert [name for name, value in public.items() if not value.__doc__] == []


def test_the_package_has_the_version_of_the_crates(command):
    [version] = re.findall(r'^version = "(.*)"', (ROOT / "Cargo.toml").read_text(), re.MULTILINE)
    assert galwalk.__version__ == version
    assert command("galwalk", "--version").stdout == f"galwalk {version}\n"
