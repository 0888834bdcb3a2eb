#!/usr/bin/env python3
"""Counts the models that get theorems in Lean, for docs/results/performance.md.

Each model is asked for invariants, and whether XY decouples. The certificates of each question go
into one project, and a theorem counts only if `lake build` prints it as proved.
"""

import argparse
import json
import random
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Sequence
from itertools import product
from pathlib import Path

from compare import GALWALK, census_rows, header, row

QUESTIONS = {"invariants": "Invariants", "decouple": "XY"}


def seeded_models(count: int) -> list[str]:
    """Step sets that hold each step of {-2..2}² with probability 1/2."""
    generator = random.Random(0)
    box = list(product(range(-2, 3), repeat=2))
    return [str([step for step in box if generator.random() < 0.5]) for _ in range(count)]


def small_models(galwalk: str) -> list[str]:
    return [entry["model"] for entry in census_rows(galwalk, ["--steps=-1..1"])]


def kind(certificate: Path) -> str:
    """The claim, or for an infinite orbit its witness."""
    ((claim, body),) = json.loads(certificate.read_text())["claim"].items()
    return str(next(iter(body)) if claim == "infinite_orbit" else claim)


def tally(certificates: Sequence[Path]) -> str:
    return ", ".join(f"{count} `{name}`" for name, count in Counter(map(kind, certificates)).most_common())


def survey(galwalk: str, project: Path, name: str, models: Sequence[str], command: str) -> list[str]:
    """Prints one row, and returns a line for each model without a theorem."""
    with tempfile.TemporaryDirectory() as folder:
        files = {model: Path(folder, f"{index}.json") for index, model in enumerate(models)}
        for model, file in files.items():
            subprocess.run([galwalk, command, model, "-o", file], check=True, capture_output=True)
        export = [galwalk, "export", folder, "--to", "lean", "-o", str(project), "--json"]
        theorems = json.loads(subprocess.run(export, check=True, capture_output=True).stdout)["theorems"]

        start = time.perf_counter()
        build = subprocess.run(["lake", "build"], cwd=project, check=True, capture_output=True, text=True)
        seconds = time.perf_counter() - start

        proved = {Path(theorem["file"]) for theorem in theorems if f"proved: {theorem['name']}\n" in build.stdout}
        left = {model: file for model, file in files.items() if file not in proved}
        row(name, QUESTIONS[command], tally(sorted(proved)), tally(list(left.values())), f"{seconds:.0f}")
        return [f"{QUESTIONS[command]}, {kind(file)}: {model}" for model, file in left.items()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", type=Path, help="the folder for the Lean project, whose library is built once")
    parser.add_argument("--galwalk", default=GALWALK)
    arguments = parser.parse_args()
    families = {"200 seeded": seeded_models(200), "79 small-step": small_models(arguments.galwalk)}
    header("Models", "Question", "Proved in Lean, from", "Not judged", "Seconds")
    exceptions = [
        line
        for (name, models), command in product(families.items(), QUESTIONS)
        for line in survey(arguments.galwalk, arguments.project, name, models, command)
    ]
    print("", *exceptions, sep="\n")


if __name__ == "__main__":
    main()
