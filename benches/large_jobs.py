#!/usr/bin/env python3
"""Times counting against a plain loop on GMP, and large jobs, for docs/results/performance.md.

With --against, it instead runs the jobs of all tables on two builds of galwalk, in turns.
"""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
from collections.abc import Sequence

from compare import GALWALK, HERE, baseline_jobs, header, row, wall, with_peak

COUNTS = [
    ("Gessel", 1001, [(1, 0), (-1, 0), (1, 1), (-1, -1)]),
    ("G_1", 800, [(-1, -1), (0, 1), (1, -1), (2, 1), (1, 0)]),
    ("N, E, S, SW, W", 700, [(0, 1), (1, 0), (0, -1), (-1, -1), (-1, 0)]),
]
LARGE_JOBS = [
    "count g-lambda --terms 150",
    "guess gessel --end any",
    "algebraic g1 --guess-terms 3000",
    "decouple g-lambda (X*Y)^40",
    "invariants h30",
    "orbit h8",
]
SMALL_JOBS = [
    "invariants h12",
    "decouple g-lambda (X*Y)^10",
    "decouple N,E,S,SW,W",
    "nature N,E,S,SW,W",
    "count gessel --terms 30",
    "guess gessel",
    "guess simple --end any",
    "algebraic gessel --minimal-polynomial",
    "census --steps=-2..1 --large",
]
# Within these bounds on its runs, a job is repeated until it has taken this many seconds.
ENOUGH_SECONDS = 12
LEAST_RUNS = 5
MOST_RUNS = 201


def in_turns(*commands: Sequence[str]) -> list[float]:
    """The median seconds of each. Taking turns spreads the noise of the host evenly."""
    rounds: list[list[float]] = []
    while len(rounds) < MOST_RUNS:
        rounds.append([wall(command) for command in commands])
        if len(rounds) >= LEAST_RUNS and sum(map(sum, rounds)) >= ENOUGH_SECONDS:
            break
    return [statistics.median(times) for times in zip(*rounds)]


def output(command: Sequence[str]) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def counting(galwalk: str, peer: str) -> None:
    header("Excursions", "Terms", "galwalk, s", "MiB", "Plain loop, s", "MiB", "Ratio")
    for name, terms, steps in COUNTS:
        ours = [galwalk, "count", str(steps), f"--terms={terms}", "--json"]
        theirs = [peer, str(terms), *(str(move) for step in steps for move in step)]
        if json.loads(output(ours))["terms"] != output(theirs).split():
            raise SystemExit(f"the counts of {name} differ")
        times = in_turns(ours, theirs)
        our_cells, their_cells = (
            [f"{seconds:.2f}", f"{with_peak(command)[1]:.0f}"] for seconds, command in zip(times, (ours, theirs))
        )
        row(name, str(terms), *our_cells, *their_cells, f"{times[1] / times[0]:.0f}")


def large_jobs(galwalk: str) -> None:
    header("Command", "Seconds", "MiB")
    for job in [*LARGE_JOBS, "orbit h20"]:
        command = [galwalk, *job.split()]
        row(f"`{job}`", f"{in_turns(command)[0]:.2f}", f"{with_peak(command)[1]:.0f}")


def against(galwalk: str, other: str) -> None:
    header("Job", "This build, ms", "The other, ms", "Ratio")
    jobs = [job.split() for job in LARGE_JOBS + SMALL_JOBS]
    jobs.extend(baseline_jobs().values())
    for job in jobs:
        ours, theirs = in_turns([galwalk, *job], [other, *job])
        row(f"`{' '.join(job):.60}`", f"{ours * 1000:.1f}", f"{theirs * 1000:.1f}", f"{theirs / ours:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--galwalk", default=GALWALK, help="the program to time")
    parser.add_argument("--against", help="another build of galwalk")
    parser.add_argument("--peer", help="a program to run in the place of plain_count.c")
    parser.add_argument("--only", choices=["counting", "large"], help="run one table")
    arguments = parser.parse_args()
    if arguments.against:
        against(arguments.galwalk, arguments.against)
        return
    with tempfile.TemporaryDirectory() as folder:
        peer = arguments.peer or os.path.join(folder, "plain_count")
        if arguments.only != "large":
            if not arguments.peer:
                subprocess.run(["cc", "-O2", HERE / "plain_count.c", "-lgmp", "-o", peer], check=True)
            counting(arguments.galwalk, peer)
        if arguments.only != "counting":
            large_jobs(arguments.galwalk)


if __name__ == "__main__":
    main()
