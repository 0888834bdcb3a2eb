"""A second checker for galwalk certificates, written from docs/specification.

Usage: python3 galwalk_check.py FILE...

It judges every claim but `orbit` and those on series, and does not judge streams.
Exit codes: 0 all verified, 1 rejected, 2 bad usage or unreadable file, 3 not judged.
With several files the least non-zero code wins.
"""

import os
import sys

from galwalk_checker.certificate import verify
from galwalk_checker.limits import MAX_BYTES
from galwalk_checker.refusal import NOT_JUDGED, Refusal, require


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
