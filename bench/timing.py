"""Runs commands, and measures their time and memory."""

import os
import shutil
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


@dataclass
class Job:
    command: list[object]
    self_timed: bool = False  # it prints its own seconds
    fresh: Path | None = None  # an output that must not exist when it starts

    def run(self) -> Cost:
        if self.fresh and self.fresh.is_dir():
            shutil.rmtree(self.fresh)
        elif self.fresh:
            self.fresh.unlink(missing_ok=True)
        os.sync()
        start = time.perf_counter()
        done = subprocess.run(
            ["time", "-f", "%M", *map(str, self.command)],
            capture_output=True,
            text=True,
            env={**os.environ, "QT_QPA_PLATFORM": "offscreen"},
        )
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            raise RuntimeError(done.stderr)
        return Cost(float(done.stdout) if self.self_timed else seconds, int(done.stderr.split()[-1]) / 1000)


def compare(jobs: dict[str, Job], repeats: int) -> dict[str, Cost]:
    """The median time and the highest memory of each. They take turns, so that a slow spell falls on all alike."""
    rounds = [{name: job.run() for name, job in jobs.items()} for _ in range(repeats)]
    return {
        name: Cost(
            statistics.median(costs[name].seconds for costs in rounds), max(costs[name].megabytes for costs in rounds)
        )
        for name in jobs
    }


def measure(*command: object, repeats: int, self_timed: bool = False) -> Cost:
    return compare({"": Job(list(command), self_timed)}, repeats)[""]


def show(label: str, value: float, unit: str) -> None:
    print(f"  {label:<58}{value:>9.2f} {unit}", flush=True)
