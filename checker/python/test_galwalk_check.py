"""Run with: python3 -m unittest discover checker/python"""

import json
from unittest import mock

from galwalk_checker import certificate, limits
from harness import FORGED, ROOT, VALID, CheckerTest, edited, run, run_on

SAMPLE = (VALID / "simple-no-decoupling.json").read_text(encoding="utf-8")


def expected(directory):
    lines = (directory / "expected.tsv").read_text(encoding="utf-8").splitlines()
    return dict(line.split("\t")[:2] for line in lines if "\t" in line)


def files(directory):
    return sorted([*directory.glob("*.json"), *directory.glob("*.jsonl")])


def is_other_claim(path):
    if path.suffix == ".jsonl":
        return True
    try:
        kinds = set(json.loads(path.read_bytes())["claim"])
    except (ValueError, KeyError, TypeError):
        return False
    return len(kinds) == 1 and kinds <= set(certificate.OTHER_CLAIMS)


def with_h(numerator, denominator="1"):
    document = json.loads(SAMPLE)
    document["claim"]["no_decoupling"]["H"] = {"num": numerator, "den": denominator}
    return json.dumps(document)


class Checker(CheckerTest):
    def test_valid_files(self):
        digests = expected(VALID)
        for directory in (ROOT / "certificates", VALID):
            self.assertTrue(files(directory))
            for path in files(directory):
                with self.subTest(path=path):
                    if is_other_claim(path):
                        self.assert_refused(run(path), "OtherClaim")
                        continue
                    code, out, err = run(path)
                    self.assertEqual((code, err), (0, ""))
                    self.assertTrue(out.startswith(f"{path}: VERIFIED\n"))
                    if directory == VALID and path.name in digests:
                        self.assertIn(f"\nDigest: {digests[path.name]}\n", out)

    def test_forged_files(self):
        conditions = expected(FORGED)
        self.assertTrue(files(FORGED))
        for path in files(FORGED):
            with self.subTest(path=path):
                other = is_other_claim(path)
                condition = "OtherClaim" if other else conditions[path.name]
                self.assert_refused(run(path), condition)

    def test_traps_and_limits(self):
        cases = [
            (SAMPLE.replace('"version": 1', f'"version": {version}'), "Malformed")
            for version in ("true", "1.0", "NaN", "0", '"1"', '1, "version": 1')
        ]
        cases += [
            (with_h(text), "BadSyntax")
            for text in ("", "X^", "1/", "+X", "X*2", "1_0", "\u0663", "X\x1b[2J")
        ]
        cases += [
            (b"\xff", "Malformed"),
            (SAMPLE.replace('"version": 1', '"version": 9, "a": -0'), "Malformed"),
            (SAMPLE.encode("utf-16-le"), "Malformed"),
            (SAMPLE.replace("no_decoupling", "\\u001b[2J"), "Malformed"),
            ("[" * 100_000, "PastLimit"),
            ("9" * 20_001, "PastLimit"),
            (with_h("9" * 20_001), "PastLimit"),
            (with_h("X^100001"), "PastLimit"),
            (with_h("X^100000*X"), "PastLimit"),
        ]
        for data, condition in cases:
            with self.subTest(data=data[:200]):
                self.assert_refused(run_on(data), condition)

    def test_edited_witnesses(self):
        degenerate, product = (
            "infinite-by-degenerate-point",
            "kreweras-sum-is-a-product",
        )
        rectangle = "no-decoupling-by-rectangle"
        grading = "no-decoupling-by-grading-with-a-denominator"
        cases = [
            ("infinite-by-edge", "edge", [2**31, 2**31], "Malformed"),
            ("infinite-by-edge", "edge", [True, True], "Malformed"),
            ("infinite-by-edge", "corner", [], "Malformed"),
            ("infinite-by-angle", "angle.rounds", -6, "Malformed"),
            ("infinite-by-angle", "angle.parameters", [], "WrongLength"),
            ("infinite-by-jet", "jet.arcs", [[[], []]], "ArcReturns"),
            (degenerate, "degenerate.extension.2", "1 0", "BadSyntax"),
            (degenerate, "degenerate.extension.2", "1/0", "ZeroDenominator"),
            (product, "power", 1.0, "Malformed"),
            (product, "power", 2**32, "Malformed"),
            ("infinite-by-angle", "angle.rounds", 2**64, "Malformed"),
            (grading, "grading", [2**31, 2**31], "Malformed"),
            (grading, "degree", -(2**31) - 1, "Malformed"),
            (grading, "degree", True, "Malformed"),
            (grading, "degree", 0, "WrongLength"),
            (grading, "degree", -(2**31), "PastLimit"),
            (grading, "pairs.0", ["1"], "Malformed"),
            (grading, "pairs.0.0", "0", "NotAUnit"),
            (grading, "H.num", "1/840239*X^3*Y", "NotAUnit"),
            (rectangle, "loop", [["3", "2"], ["2", "3"]] * 2, "Malformed"),
            ("no-decoupling-in-genus-zero", "node", [False, False], "Malformed"),
            ("no-decoupling-in-genus-zero", "node", [0], "Malformed"),
        ]
        for *edit, condition in cases:
            with self.subTest(edit=edit):
                self.assert_refused(run_on(edited(*edit)), condition)

    def test_versions(self):
        second, third, fourth, last, beyond = (
            SAMPLE.replace('"version": 1', f'"version": {n}')
            for n in (2, 3, 4, 2**64 - 1, 2**64)
        )
        self.assertEqual(run_on(second)[0], 0)
        self.assertEqual(run_on(third)[0], 0)
        self.assert_refused(run_on(fourth), "NewerVersion")
        self.assert_refused(run_on(last), "NewerVersion")
        self.assert_refused(run_on(beyond), "Malformed")

    def test_white_space_between_tokens(self):
        self.assertEqual(run_on(with_h("X \t\f\r\n* Y"))[0], 0)
        spaced = edited(
            "infinite-by-degenerate-point", "degenerate.point.0.1", " - 7 / 6"
        )
        self.assertEqual(run_on(spaced)[0], 0)

    def test_work_is_limited(self):
        with mock.patch.object(limits, "MAX_MULTIPLICATIONS", 20_000):
            self.assert_refused(run_on(with_h("X*Y", "1 + t^100000")), "PastLimit")
            for edit in (
                ("kreweras-sum-is-a-product", "power", 2**32 - 1),
                ("no-decoupling-by-rectangle", "quotient.num", "X^100000"),
            ):
                self.assert_refused(run_on(edited(*edit)), "PastLimit")
            self.assertEqual(run_on(SAMPLE)[0], 0)

    def test_long_numbers_and_byte_order_marks(self):
        self.assertEqual(run_on(with_h("X*Y + " + "9" * 20_000))[0], 0)
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            self.assertEqual(run_on(("\ufeff" + SAMPLE).encode(encoding))[0], 0)

    def test_least_non_zero_code_wins(self):
        good, newer = VALID / "kreweras-invariants.json", FORGED / "future-version.json"
        missing, bad = VALID / "missing.json", FORGED / "truncated.json"
        self.assertEqual(run()[0], 2)
        self.assertEqual(run(good, newer)[0], 3)
        self.assertEqual(run(good, newer, missing)[0], 2)
        self.assertEqual(run(good, newer, missing, bad)[0], 1)
