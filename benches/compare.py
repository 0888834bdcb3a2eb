#!/usr/bin/env python3
"""Times galwalk against the published method, for docs/results/performance.md.

galwalk is timed as a whole process, with its check, its text and its certificate file.
The baseline is timed by the compute time that it prints. Peak memory comes from GNU time.
"""

import argparse
import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAMS = HERE.parent / "target" / "release"
GALWALK = str(PROGRAMS / "galwalk")
CHECKER = str(PROGRAMS / "galwalk-check")
CERTIFICATE = "certificate.json"


def median_seconds(measure: Callable[[], float]) -> float:
    """Of up to 21 runs. Runs that are long stop at three."""
    times: list[float] = []
    while len(times) < 3 or (len(times) < 21 and sum(times) < 1):
        times.append(measure())
    return statistics.median(times)


def wall(command: Sequence[str], threads: int | None = None) -> float:
    environment = {**os.environ, "RAYON_NUM_THREADS": str(threads)} if threads else None
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=environment)
    return time.perf_counter() - start


def with_peak(command: Sequence[str]) -> tuple[list[str], float]:
    """The lines of standard error, and the peak memory in MiB."""
    run = subprocess.run(["time", "-f", "%M", *command], check=True, capture_output=True, text=True)
    *lines, kibibytes = run.stderr.splitlines()
    return lines, int(kibibytes) / 1024


def ours(job: Sequence[str]) -> tuple[float, list[str]]:
    """Seconds to make a certificate, and the cells for making, checking and memory."""
    command = [GALWALK, *job, "-o", CERTIFICATE]
    making = median_seconds(lambda: wall(command))
    checking = median_seconds(lambda: wall([CHECKER, CERTIFICATE]))
    return making, [f"{making * 1000:.1f}", f"{checking * 1000:.1f}", f"{with_peak(command)[1]:.0f}"]


def baseline(job: Sequence[str]) -> tuple[float, float]:
    """Seconds and MiB."""
    peaks: list[float] = []

    def measure() -> float:
        lines, peak = with_peak([sys.executable, str(HERE / "baseline.py"), *job])
        peaks.append(peak)
        return float(lines[-1])

    return statistics.median(measure() for _ in range(3)), max(peaks)


def census_rows(galwalk: str, flags: Sequence[str]) -> list[dict[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "table.csv")
        subprocess.run([galwalk, "census", *flags, "--table", table], check=True, capture_output=True)
        with table.open() as rows:
            return list(csv.DictReader(rows))


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|" + "---|" * len(cells))


OUR_COLUMNS = ("galwalk, ms", "Check alone, ms", "galwalk, MiB")


def baseline_jobs() -> dict[str, list[str]]:
    """The arguments of each case, by its name."""
    jobs: dict[str, list[str]] = {}
    for case in json.loads((HERE / "benchmark.json").read_text()):
        model = case["model"]
        jobs[case["name"]] = ["decouple", model, case["H"]] if "H" in case else ["invariants", model]
    return jobs


def against_baseline() -> None:
    header("Case", *OUR_COLUMNS, "Baseline, ms", "Baseline, MiB", "Ratio")
    ratios: list[float] = []
    for name, job in baseline_jobs().items():
        (seconds, cells), (theirs, peak) = ours(job), baseline(job)
        row(name, *cells, f"{theirs * 1000:.0f}", f"{peak:.0f}", f"{theirs / seconds:.1f}")
        if theirs > 1:
            ratios.append(theirs / seconds)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"\nWhere the baseline takes over a second: geometric mean {mean:.0f}, least {min(ratios):.0f}.")


def growth() -> None:
    header("Case", *OUR_COLUMNS)
    for n in (4, 8, 12, 16, 20):
        row(f"H_{n} invariants", *ours(["invariants", f"h{n}"])[1])
    for k in (5, 10, 15, 20):
        row(f"G_λ, (XY)^{k}", *ours(["decouple", "g-lambda", f"(X*Y)^{k}"])[1])


def census() -> None:
    header("Census", "One thread, s", "Two threads, s", "Speed-up", "MiB")
    for flags in (["--steps=-2..1", "--large"], ["--steps=-2..2", "--all", "--shard=1/23"]):
        command = [GALWALK, "census", *flags]
        one, two = (statistics.median(wall(command, threads) for _ in range(3)) for threads in (1, 2))
        row(f"`{' '.join(flags)}`", f"{one:.2f}", f"{two:.2f}", f"{one / two:.2f}", f"{with_peak(command)[1]:.0f}")


def main() -> None:
    parts = {"baseline": against_baseline, "growth": growth, "census": census}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=list(parts), help="run one table")
    only = parser.parse_args().only
    subprocess.run(["cargo", "build", "--release", "--workspace"], check=True, cwd=HERE.parent)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, part in parts.items():
            if only in (None, name):
                part()


if __name__ == "__main__":
    main()
