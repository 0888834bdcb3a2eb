#!/usr/bin/env python3
"""Times `galwalk solve` on the models that have a formula, for docs/results/performance.md.

Each run is a whole process, which finds every part, checks it and writes its certificate.
"""

import argparse
import json
import shlex
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from compare import GALWALK, census_rows, header, row, with_peak

SMALL_STEPS = ["--steps=-1..1"]
LARGE_STEPS = ["--steps=-2..1", "--large"]
ENDS = ["0,0", "0,any", "any,0", "diagonal", "any"]
KING = "N,S,E,W,NE,NW,SE,SW"


class Run(NamedTuple):
    model: str
    answer: dict[str, Any]
    seconds: float
    mebibytes: float
    kilobytes: float

    def order(self, part: str) -> int:
        return len(self.answer[part] or []) - 1


def finite_models(galwalk: str, flags: Sequence[str]) -> list[str]:
    return [entry["model"] for entry in census_rows(galwalk, flags) if entry["orbit"] == "finite"]


def solve(galwalk: str, model: str, end: str) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        command = ["time", "-f", "%M", galwalk, "solve", model, "--end", end, "--json", "-o", folder]
        start = time.perf_counter()
        # The exit code is 3 wherever a part stays open.
        run = subprocess.run(command, check=False, capture_output=True, text=True)
        seconds = time.perf_counter() - start
        largest = max((file.stat().st_size for file in Path(folder).iterdir()), default=0)
    return Run(model, json.loads(run.stdout), seconds, int(run.stderr.split()[-1]) / 1024, largest / 1000)


def summary(galwalk: str, name: str, models: Sequence[str], end: str) -> list[Run]:
    """Prints the row of those models that have a formula, and returns their runs."""
    runs = [run for run in (solve(galwalk, model, end) for model in models) if run.answer["formula"]]
    row(
        name,
        f"`{end}`",
        *(str(sum(run.order(part) >= 0 for run in runs)) for part in ("recurrence", "ode")),
        str(max(run.order("recurrence") for run in runs)),
        f"{sum(run.seconds for run in runs):.1f}",
        f"{max(run.seconds for run in runs):.1f}",
        f"{max(run.mebibytes for run in runs):.0f}",
        f"{max(run.kilobytes for run in runs):.0f}",
    )
    return runs


def misses(runs: Sequence[Run]) -> None:
    for run in runs:
        for part in ("recurrence", "smaller_recurrence", "ode"):
            if reason := run.answer["reasons"].get(part):
                print(f"{run.model}: {part}: {reason}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--galwalk", default=GALWALK, help="the program to time")
    parser.add_argument("--large", action="store_true", help="add the excursions with large steps")
    parser.add_argument("--peer", help="a command that takes a model and an end, and prints its seconds last")
    arguments = parser.parse_args()
    galwalk = arguments.galwalk

    header("Steps", "End", "Recurrences", "ODEs", "Greatest order", "Total, s", "Slowest, s", "MiB", "Certificate, kB")
    small = finite_models(galwalk, SMALL_STEPS)
    runs = {end: summary(galwalk, "Small", small, end) for end in ENDS}
    if arguments.large:
        runs["large"] = summary(galwalk, "Large", finite_models(galwalk, LARGE_STEPS), "0,0")
    misses([run for own in runs.values() for run in own])

    start = time.perf_counter()
    _, peak = with_peak([galwalk, "count", KING, "--end", "any", "--terms", "10000"])
    print(f"10,000 terms of all king walks: {time.perf_counter() - start:.2f} s, {peak:.0f} MiB")
    if arguments.peer:
        commands = ([*shlex.split(arguments.peer), run.model, "any"] for run in runs["any"])
        seconds = sum(float(with_peak(command)[0][-1]) for command in commands)
        print(f"The peer, for the end `any`: {seconds:.1f} s")


if __name__ == "__main__":
    main()
