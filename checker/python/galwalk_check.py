"""A second checker for galwalk certificates, written from docs/format.md.

Usage: python3 galwalk_check.py FILE...

It judges the claims `invariants`, `decoupling` and `no_decoupling`.
Exit codes: 0 all verified, 1 rejected, 2 bad usage or unreadable file, 3 not judged.
With several files the least non-zero code wins.
"""

from __future__ import annotations

import codecs
import hashlib
import json
import math
import os
import re
import sys
from collections import deque
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

# A Laurent polynomial maps exponents to non-zero coefficients, so {} is zero.
# The exponents are those of X, Y, t, then the parameters in ASCII order.
Monomial = tuple[int, ...]
Polynomial = dict[Monomial, Fraction]
X, Y, T = 0, 1, 2

MAX_BYTES = 4_000_000
MAX_NESTING = 32
MAX_DIGITS = 20_000
MAX_EXPONENT = 100_000
MAX_MULTIPLICATIONS = 1_000_000

NOT_JUDGED = ("NewerVersion", "OtherClaim", "PastLimit")
OTHER_CLAIMS = (
    "t_decoupling",
    "multiplicative_decoupling",
    "no_multiplicative_decoupling",
    "orbit",
    "infinite_orbit",
    "algebraicity",
)
NAME = re.compile("[A-Za-z][A-Za-z0-9_]*")
DIGITS = re.compile("[0-9]+")  # Both \d and int() would take other scripts' digits.
TOKEN = re.compile(rf"{NAME.pattern}|{DIGITS.pattern}|[^ \t\r\n]")


class Quotient(NamedTuple):
    num: Polynomial
    den: Polynomial


class Refusal(Exception):
    """Its arguments are the name of the condition that failed, and the reason."""


def require(holds: object, condition: str, reason: str) -> None:
    # Not `assert`, which `python3 -O` would skip.
    if not holds:
        raise Refusal(condition, reason)


class Budget:
    """The work left for this file, counted in multiplications of small numbers."""

    left = MAX_MULTIPLICATIONS

    @classmethod
    def spend(cls, multiplications: int, bits: int = 0) -> None:
        cls.left -= multiplications * (1 + (bits // 1000) ** 2)
        require(cls.left >= 0, "PastLimit", "too many multiplications")


# Polynomial arithmetic


def collect(terms: Iterable[tuple[Monomial, Fraction]]) -> Polynomial:
    """Add up terms. Every operation ends here, so this is where it is paid for."""
    sums: Polynomial = {}
    for monomial, c in terms:
        old = sums.get(monomial, Fraction(0))
        bits = sum(n.bit_length() for q in (c, old) for n in q.as_integer_ratio())
        Budget.spend(1 + len(monomial) // 8, bits)
        sums[monomial] = old + c
    return {monomial: c for monomial, c in sums.items() if c}


def add(p: Polynomial, q: Polynomial) -> Polynomial:
    return collect([*p.items(), *q.items()])


def subtract(p: Polynomial, q: Polynomial) -> Polynomial:
    return add(p, {monomial: -c for monomial, c in q.items()})


def multiply(p: Polynomial, q: Polynomial) -> Polynomial:
    return collect(
        (tuple(i + j for i, j in zip(m, n)), a * b)
        for m, a in p.items()
        for n, b in q.items()
    )


def with_exponent(m: Monomial, variable: int, exponent: int) -> Monomial:
    return (*m[:variable], exponent, *m[variable + 1 :])


def derivative(p: Polynomial, v: int) -> Polynomial:
    return collect((with_exponent(m, v, m[v] - 1), c * m[v]) for m, c in p.items())


def involves(p: Polynomial, variable: int) -> bool:
    return any(monomial[variable] for monomial in p)


def difference(f: Quotient, g: Quotient) -> Quotient:
    num = subtract(multiply(f.num, g.den), multiply(g.num, f.den))
    return Quotient(num, multiply(f.den, g.den))


def slope_numerator(f: Quotient) -> Polynomial:
    """The numerator of df/dX, over the square of the denominator of f."""
    return subtract(
        multiply(derivative(f.num, X), f.den), multiply(f.num, derivative(f.den, X))
    )


# Reading


def read_json(data: bytes) -> object:
    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        require(len(dict(pairs)) == len(pairs), "Malformed", "a key is repeated")
        return dict(pairs)

    def refuse_constant(name: str) -> None:
        raise Refusal("Malformed", f"{name} is not JSON")

    def integer(text: str) -> int:
        require(len(text) <= MAX_DIGITS, "PastLimit", "a number is too long")
        return int(text)

    require(len(data) <= MAX_BYTES, "PastLimit", "the file is too large")
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if is_utf16 else "utf-8-sig")
        depth = 0  # The JSON parser recurses, so count brackets outside strings first.
        for character in re.sub(r'"[^"]*"', "", re.sub(r"\\.", "", text)):
            depth += (character in "[{") - (character in "]}")
            require(depth <= MAX_NESTING, "PastLimit", "the nesting is too deep")
        return json.loads(
            text,
            object_pairs_hook=without_repeats,
            parse_constant=refuse_constant,
            parse_int=integer,
        )
    except ValueError as error:
        raise Refusal("Malformed", f"not JSON: {error}") from None


def fields(value: object, where: str, *keys: str) -> list[object]:
    if not isinstance(value, dict) or set(value) != set(keys):
        raise Refusal("Malformed", f"{where} needs exactly the keys {', '.join(keys)}")
    return [value[key] for key in keys]


def as_list(value: object, where: str) -> list[object]:
    if not isinstance(value, list):
        raise Refusal("Malformed", f"{where} is not a list")
    return value


def as_string(value: object, where: str) -> str:
    if not isinstance(value, str):
        raise Refusal("Malformed", f"{where}: expected a string")
    return value


def read_digits(value: object, where: str) -> int:
    text = as_string(value, where)
    require(DIGITS.fullmatch(text), "BadSyntax", f"{where}: expected digits")
    require(len(text) <= MAX_DIGITS, "PastLimit", f"{where}: a number is too long")
    Budget.spend(1, 4 * len(text))
    return int(text)


def read_polynomial(value: object, where: str, names: list[str]) -> Polynomial:
    tokens = deque([*TOKEN.findall(as_string(value, where)), ""])  # "" marks the end.
    position = {name: i for i, name in enumerate(names)}

    def skip(symbol: str) -> bool:
        found = bool(tokens[0] == symbol)
        if found:
            tokens.popleft()
        return found

    def digits() -> int:
        return read_digits(tokens.popleft(), where)

    def number() -> Fraction:
        top, bottom = digits(), digits() if skip("/") else 1
        require(bottom, "ZeroDenominator", f"{where}: a number is over zero")
        return Fraction(top, bottom)

    def power(exponents: list[int]) -> None:
        name = tokens.popleft()
        require(NAME.fullmatch(name), "BadSyntax", f"{where}: expected a name")
        require(name in position, "UndeclaredName", f"{where}: unknown {name[:40]}")
        exponent = (-digits() if skip("-") else digits()) if skip("^") else 1
        exponents[position[name]] += exponent
        size = max(abs(exponent), abs(exponents[position[name]]))
        require(size <= MAX_EXPONENT, "PastLimit", f"{where}: an exponent is too large")

    def term(sign: int) -> tuple[Monomial, Fraction]:
        Budget.spend(1 + len(names) // 8)
        coefficient, exponents = Fraction(1), [0] * len(names)
        if DIGITS.fullmatch(tokens[0]):
            coefficient = number()
        else:
            power(exponents)
        while skip("*"):
            power(exponents)
        return tuple(exponents), sign * coefficient

    terms = [term(-1 if skip("-") else 1)]
    while tokens[0] in ("+", "-"):
        terms.append(term(-1 if tokens.popleft() == "-" else 1))
    require(tokens[0] == "", "BadSyntax", f"{where}: expected +, - or *")
    return collect(terms)


class Model:
    """The step polynomial S and the kernel K, and the fractions regular on K = 0."""

    def __init__(self, value: object) -> None:
        declared, steps = fields(value, "model", "parameters", "step_polynomial")
        self.parameters = [
            as_string(name, "a parameter") for name in as_list(declared, "parameters")
        ]
        self.names = ["X", "Y", "t", *sorted(self.parameters)]
        require(all(map(NAME.fullmatch, self.names)), "BadName", "a name is ill-formed")
        require(len(set(self.names)) == len(self.names), "BadName", "a name is reused")
        self.S = S = read_polynomial(steps, "S", self.names)
        is_walk = involves(S, X) and involves(S, Y) and not involves(S, T)
        require(is_walk, "DegenerateModel", "S must involve X and Y, and not t")
        mx, my = (max(0, -min(monomial[v] for monomial in S)) for v in (X, Y))
        self.one, t, shift = (
            read_polynomial(text, "K", self.names)
            for text in ("1", "t", f"X^{mx}*Y^{my}")
        )
        self.K = multiply(shift, subtract(self.one, multiply(t, S)))

    def fraction(self, value: object, name: str, without: int = -1) -> Quotient:
        parts = fields(value, name, "num", "den")
        num, den = (read_polynomial(part, name, self.names) for part in parts)
        require(den, "ZeroDenominator", f"the denominator of {name} is zero")
        if without in (X, Y):
            is_free = not involves(num, without) and not involves(den, without)
            require(is_free, "ForbiddenVariable", f"{name} has {self.names[without]}")
        require(self.on_curve(den), "NotRegular", f"{name} has a pole along t = 1/S")
        return Quotient(num, den)

    def on_curve(self, p: Polynomial) -> Polynomial:
        """p at t = 1/S, times the power of S that clears it, by Horner's rule."""
        by_degree: dict[int, Polynomial] = {}
        for monomial, c in p.items():
            by_degree.setdefault(monomial[T], {})[with_exponent(monomial, T, 0)] = c
        result: Polynomial = {}
        for degree in range(min(by_degree), max(by_degree) + 1):
            result = add(multiply(result, self.S), by_degree.get(degree, {}))
        return result

    def require_multiple(self, f: Quotient, R: Quotient, name: str) -> None:
        holds = multiply(f.num, R.den) == multiply(multiply(self.K, R.num), f.den)
        require(holds, "IdentityFails", f"{name} is not K*R")

    def show(self, p: Polynomial) -> str:
        pieces: list[str] = []
        for monomial, c in sorted(p.items(), reverse=True):
            powers = zip(self.names, monomial)
            factors = [name if e == 1 else f"{name}^{e}" for name, e in powers if e]
            if abs(c) != 1 or not factors:
                factors.insert(0, str(abs(c)))
            signs = (" + ", " - ") if pieces else ("", "-")
            pieces.append(signs[c < 0] + "*".join(factors))
            Budget.spend(len(pieces[-1]) // 16)  # A long name can recur in every term.
        return "".join(pieces) or "0"

    def show_fraction(self, f: Quotient) -> str:
        if not f.num:
            return "0"
        shift = tuple(-min(exponents) for exponents in zip(*f.num, *f.den))
        scale = {shift: 1 / f.den[max(f.den)]}
        num, den = (self.show(multiply(part, scale)) for part in f)
        return num if den == "1" else f"({num})/({den})"


class Point:
    """Values modulo m for t and the parameters, at which polynomials are evaluated."""

    def __init__(self, value: object, model: Model) -> None:
        modulus, t, listed = fields(value, "point", "modulus", "t", "parameters")
        self.modulus = read_digits(modulus, "the modulus")
        require(self.modulus >= 2, "ZeroRing", "the modulus is below 2")
        residues = as_list(listed, "point.parameters")
        is_complete = len(residues) == len(model.parameters)
        require(is_complete, "WrongLength", "each parameter needs one residue")
        # The residues come in the order of declaration, the exponents in ASCII order.
        given = {"t": t, **dict(zip(model.parameters, residues))}
        self.values = [self.unit(given[name], name[:40]) for name in model.names[T:]]

    def is_unit(self, n: int) -> bool:
        Budget.spend(1, n.bit_length() + self.modulus.bit_length())
        return math.gcd(n, self.modulus) == 1

    def unit(self, value: object, name: str) -> int:
        residue = read_digits(value, name) % self.modulus
        require(self.is_unit(residue), "NotAUnit", f"{name} is not a unit")
        return residue

    def power(self, base: int, exponent: int) -> int:
        inversion = 50 if exponent < 0 and base != 1 else 0
        Budget.spend(1 + exponent.bit_length() + inversion, self.modulus.bit_length())
        return pow(base, exponent, self.modulus)

    def evaluate(self, p: Polynomial, u: int, v: int) -> int:
        total = 0
        for monomial, c in p.items():
            Budget.spend(1, c.numerator.bit_length() + c.denominator.bit_length())
            term = c.numerator * self.power(c.denominator, -1)
            for base, exponent in zip([u, v, *self.values], monomial):
                term = term * self.power(base, exponent) % self.modulus
            total += term
        return total % self.modulus


# The claims. Each check returns the lines of the statement that it proved.


def valid_invariants(model: Model, body: object) -> list[Quotient]:
    i, j, r = fields(body, "invariants", "I", "J", "R")
    in_x, in_y = model.fraction(i, "I", without=Y), model.fraction(j, "J", without=X)
    cofactor = model.fraction(r, "R")
    require(slope_numerator(in_x), "ConstantInvariant", "dI/dX is zero")
    model.require_multiple(difference(in_x, in_y), cofactor, "I - J")
    return [in_x, in_y, cofactor]


def check_invariants(model: Model, body: object) -> list[str]:
    in_x, in_y, _ = valid_invariants(model, body)
    return [
        "Claim: I - J = K*R for a regular fraction R, and I is not constant in X.",
        f"I = {model.show_fraction(in_x)}",
        f"J = {model.show_fraction(in_y)}",
    ]


def check_decoupling(model: Model, body: object) -> list[str]:
    h, f, g, r = fields(body, "decoupling", "H", "F", "G", "R")
    H, R = model.fraction(h, "H"), model.fraction(r, "R")
    F, G = model.fraction(f, "F", without=Y), model.fraction(g, "G", without=X)
    model.require_multiple(difference(difference(H, F), G), R, "H - F - G")
    return [
        "Claim: H = F + G + K*R for a regular fraction R.",
        f"H = {model.show_fraction(H)}",
        f"F = {model.show_fraction(F)}",
        f"G = {model.show_fraction(G)}",
    ]


def check_no_decoupling(model: Model, body: object) -> list[str]:
    keys = ("H", "invariants", "point", "loop")
    h, invariants, residues, listed = fields(body, "no_decoupling", *keys)
    H = model.fraction(h, "H")
    in_x, in_y, cofactor = valid_invariants(model, invariants)
    point = Point(residues, model)
    pairs = [as_list(pair, "a loop entry") for pair in as_list(listed, "the loop")]
    require(pairs, "EmptyLoop", "the loop is empty")
    require(all(len(pair) == 2 for pair in pairs), "Malformed", "a loop holds pairs")
    us = [point.unit(u, "a left coordinate") for u, _ in pairs]
    vs = [point.unit(v, "a right coordinate") for _, v in pairs]
    for p in (model.S, *H, *in_x, *in_y, *cofactor):
        reduces = all(point.is_unit(c.denominator) for c in p.values())
        require(reduces, "NotAUnit", "the denominator of a coefficient is not a unit")
    gradient = [derivative(model.K, X), derivative(model.K, Y)]

    def is_unit_at(p: Polynomial, u: int, v: int) -> bool:
        return point.is_unit(point.evaluate(p, u, v))

    def h_at_vertex(u: int, v: int) -> int:
        on_curve = point.evaluate(model.K, u, v) == 0
        require(on_curve, "OffTheCurve", "K is not zero at a vertex")
        is_simple = all(is_unit_at(p, u, v) for p in gradient)
        require(is_simple, "Ramified", "a derivative of K is not a unit at a vertex")
        require(is_unit_at(H.den, u, v), "NotAUnit", "H has a pole at a vertex")
        inverse = point.power(point.evaluate(H.den, u, v), -1)
        return point.evaluate(H.num, u, v) * inverse

    # Any F(X) + G(Y) cancels in this sum, so a sum that is a unit rules them all out.
    loop_sum = sum(
        h_at_vertex(u, v) - h_at_vertex(next_u, v)
        for u, next_u, v in zip(us, us[1:] + us[:1], vs)
    )
    require(is_unit_at(in_x.den, us[0], vs[0]), "NotAUnit", "I has a pole at u1")
    has_slope = is_unit_at(slope_numerator(in_x), us[0], vs[0])
    require(has_slope, "NotASimpleRoot", "dI/dX is not a unit at u1")
    require(point.is_unit(loop_sum), "LoopSumNotAUnit", "the loop sum is not a unit")
    return [
        "Claim: There are no F(X, t), G(Y, t) and regular R with H = F + G + K*R.",
        f"H = {model.show_fraction(H)}",
    ]


CHECKS = {
    "invariants": check_invariants,
    "decoupling": check_decoupling,
    "no_decoupling": check_no_decoupling,
}


def verify(data: bytes) -> str:
    """Return the statement that a certificate proves and its digest, or refuse it."""
    Budget.left = MAX_MULTIPLICATIONS
    document = read_json(data)
    if (
        not isinstance(document, dict)
        or document.get("format") != "galwalk-certificate"
    ):
        raise Refusal("Malformed", "not a galwalk certificate")
    # The version comes first, since a newer one may have other keys.
    version = document.get("version")
    if type(version) is not int or version < 1:  # isinstance would let `true` pass.
        raise Refusal("Malformed", "the version is not a positive integer")
    require(version == 1, "NewerVersion", "only version 1 is known")
    *_, walk, claim = fields(document, "a file", "format", "version", "model", "claim")
    if not isinstance(claim, dict) or len(claim) != 1:
        raise Refusal("Malformed", "claim needs exactly one key")
    [(kind, body)] = claim.items()
    require(kind not in OTHER_CLAIMS, "OtherClaim", f"{kind} needs galwalk-check")
    require(kind in CHECKS, "Malformed", "unknown kind of claim")
    model = Model(walk)
    caveat = " (independent indeterminates; nothing is claimed for particular values)"
    parameters = ", ".join(sorted(model.parameters))
    note = "Note: inside a polynomial, a name is a parameter even if the claim uses it too."
    lines = [
        f"Model: S = {model.show(model.S)}",
        f"Kernel: K = {model.show(model.K)}",
        f"Parameters: {parameters + caveat if parameters else 'none'}",
        *([note] if set(model.parameters) & set("FGHIJKQRSm") else []),
        *CHECKS[kind](model, body),
    ]
    statement = "".join(line + "\n" for line in lines)
    return f"{statement}Digest: {hashlib.sha256(statement.encode()).hexdigest()}"


def printable(text: str) -> str:
    """Escape all but printable ASCII, so that no input can steer the terminal."""
    return "".join(c if " " <= c <= "~" else ascii(c)[1:-1] for c in text)


def check_file(path: str) -> int:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        print(printable(f"{path}: cannot read: {error.strerror}"), file=sys.stderr)
        return 2
    try:
        require(not path.endswith(".jsonl"), "OtherClaim", "streams need galwalk-check")
        statement = verify(data)
    except Refusal as refusal:
        condition, reason = refusal.args
        verdict, code = (
            ("NOT JUDGED", 3) if condition in NOT_JUDGED else ("REJECTED", 1)
        )
        print(printable(f"{path}: {verdict}: {reason} [{condition}]"), file=sys.stderr)
        return code
    print(f"{printable(path)}: VERIFIED\n{statement}\n", flush=True)
    return 0


def main(paths: list[str]) -> int:
    if not paths or any(path.startswith("-") for path in paths):
        print("usage: python3 galwalk_check.py FILE...", file=sys.stderr)
        return 2
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)  # The default, 4300, is below MAX_DIGITS.
    codes = [check_file(path) for path in paths]
    return min((code for code in codes if code), default=0)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except (OSError, KeyboardInterrupt, MemoryError):
        os._exit(2)  # A normal exit would flush again, and complain of a closed pipe.
