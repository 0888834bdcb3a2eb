"""What the tests share: the samples, and ways to edit and to check them."""

import contextlib
import io
import json
import tempfile
import unittest
from pathlib import Path

import galwalk_check

ROOT = Path(__file__).resolve().parents[2]
VALID = ROOT / "checker/tests/valid"
FORGED = ROOT / "checker/tests/forged"


def run(*paths):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = galwalk_check.main([str(path) for path in paths])
    return code, out.getvalue(), err.getvalue()


def run_on(data):
    with tempfile.TemporaryDirectory() as directory:
        path = Path(directory, "certificate.json")
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return run(path)


def edited(name, path, value):
    """A valid sample with another value at a dotted path below its claim."""
    document = json.loads((VALID / f"{name}.json").read_bytes())
    [parent] = document["claim"].values()
    *keys, last = (int(key) if key.isdigit() else key for key in path.split("."))
    for key in keys:
        parent = parent[key]
    parent[last] = value
    return json.dumps(document)


class CheckerTest(unittest.TestCase):
    def assert_refused(self, result, condition):
        code, out, err = result
        not_judged = condition in (
            "NewerVersion",
            "NotJudged",
            "PastLimit",
            "OtherClaim",
        )
        self.assertEqual((code, out), (3 if not_judged else 1, ""), err)
        self.assertTrue(err.endswith(f"[{condition}]\n"), err)
        self.assertTrue(err[:-1].isprintable())
