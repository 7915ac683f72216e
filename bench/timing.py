"""Runs commands, and measures their time and memory."""

import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(__file__).resolve().parent.parent / "build"


@dataclass
class Cost:
    seconds: float
    megabytes: float


def measure(*command: object, repeats: int, self_timed: bool = False) -> Cost:
    """The median time and the highest memory. A command that is `self_timed` prints its own seconds."""
    costs = []
    for _ in range(repeats):
        os.sync()
        start = time.perf_counter()
        done = subprocess.run(
            ["time", "-f", "%M", *map(str, command)],
            capture_output=True,
            text=True,
            env={**os.environ, "QT_QPA_PLATFORM": "offscreen"},
        )
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            raise RuntimeError(done.stderr)
        costs.append(Cost(float(done.stdout) if self_timed else seconds, int(done.stderr.split()[-1]) / 1000))
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def show(label: str, value: float, unit: str) -> None:
    print(f"  {label:<58}{value:>9.2f} {unit}", flush=True)
