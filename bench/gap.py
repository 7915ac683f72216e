"""How much of the gap between the simulation and K.46's eq. 1 each effect explains. docs/strike.md has the table."""

import json
import statistics
import subprocess
from pathlib import Path

from .shapes import write_trunk
from .timing import BUILD

WIRE = ["--wire-ohm-km", "26"]  # both wires of one 0.65 mm pair
GROUND = ["--ground-loss"]
NEIGHBOUR = ["--neighbour-m", "0.5"]
DECAY = ["--decay-km", "1.7"]
CASES: dict[str, list[str]] = {
    "lossless": [],
    "the wire's resistance": WIRE,
    "the ground return's loss": GROUND,
    "an earthed neighbour": NEIGHBOUR,
    "a current that decays with height": DECAY,
    "those four together": WIRE + GROUND + NEIGHBOUR + DECAY,
    "two Heidler terms in place of the triangle": ["--waveform", "two-heidler", "--duration-us", "80"],
    "perfect ground": ["--perfect-ground"],
}


def gap(folder: Path) -> None:
    print("Simulated surges over eq. 1, at 10, 20 and 50 kV, and their geometric mean from 10 to 70 kV")
    line = write_trunk(folder / "shape.gpkg", 10, 180.0, False)
    fixed = "--flash-density 2 --resistivity 400 --years 50 --seed 1 --step-m 30 --json".split()
    for name, options in CASES.items():
        done = subprocess.run(
            [str(BUILD / "surgeline"), "strike", str(line), *fixed, *options], capture_output=True, check=True
        )
        rows = [row for row in json.loads(done.stdout)["exceedance"] if 10_000 <= row["voltage_v"] <= 70_000]
        ratios = {row["voltage_v"] / 1000: row["per_year"] / row["k46_per_year"] for row in rows}
        figures = [ratios[10], ratios[20], ratios[50], statistics.geometric_mean(ratios.values())]
        cut = "" if all(row["complete"] for row in rows) else ", cut short by the radius"
        print(
            f"  {name:<46}"
            + "".join(f"{each:>7.0f}" for each in figures)
            + f"  (fewest surges: {rows[-1]['surges']}{cut})",
            flush=True,
        )
