"""Times Surgeline beside its alternatives on a synthetic plant. docs/performance.md has the figures."""

import argparse
import sqlite3
import sys
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from data.synthetic.files import write_grids, write_network

from . import dock, gap, methods
from .shapes import write_trunk
from .timing import BUILD, Cost, measure, show

CABLES_PER_AREA = 2000
SEED = 46


def plant(cables: int) -> Path:
    """Made once, and kept under build/."""
    folder = BUILD / "bench-data" / str(cables)
    if not (folder / "resistivity.tif").exists():
        folder.mkdir(parents=True, exist_ok=True)
        areas = max(1, round(cables / CABLES_PER_AREA))
        write_network(folder / "network.gpkg", areas, SEED)
        write_grids(folder, areas, SEED)
    return folder


def study(
    subcommand: str, folder: Path, output: str, repeats: int, *options: object, grids: Path | None = None
) -> Cost:
    return measure(
        BUILD / "surgeline",
        subcommand,
        folder / "network.gpkg",
        "--flash-density",
        (grids or folder) / "flash_density.tif",
        "--resistivity",
        (grids or folder) / "resistivity.tif",
        "-o",
        folder / output,
        "--overwrite",
        *options,
        repeats=repeats,
    )


def compare(cables: int, repeats: int) -> Cost:
    folder = plant(cables)
    print(f"{cables:,} cables")
    ours = study("assess", folder, "result.gpkg", repeats)
    show("(a) surgeline assess", ours.seconds, "s")
    show("    peak memory", ours.megabytes, "MB")
    show(
        "    one thread / all threads",
        study("assess", folder, "result.gpkg", repeats, "--threads", 1).seconds / ours.seconds,
        "",
    )
    script = Path(__file__).with_name("qgis_chain.py")
    for outputs_in in ("files", "memory"):
        chain = measure(sys.executable, script, folder, outputs_in, repeats=1, self_timed=True)
        show(f"(b) the QGIS chain in {outputs_in} / (a), at least 4", chain.seconds / ours.seconds, "")
    copy = folder / "copy.gpkg"
    copy.unlink(missing_ok=True)
    show(
        "(c) ogr2ogr of the result / (a), at least 1",
        measure("ogr2ogr", copy, folder / "result.gpkg", repeats=1).seconds / ours.seconds,
        "",
    )
    floor = measure(
        BUILD / "bench_floor", folder / "network.gpkg", folder / "result.gpkg", copy, repeats=repeats, self_timed=True
    )
    show("(a) / (d) the floor, towards 2", ours.seconds / floor.seconds, "")
    copy.unlink()
    methods.maps(folder, ours, repeats)
    return ours


def country(sizes: list[int], repeats: int) -> None:
    costs = [compare(size, repeats) for size in sizes]
    print("Growth")
    for index in range(1, len(sizes)):
        show(
            f"time for {sizes[index] / sizes[index - 1]:g} times the cables",
            costs[index].seconds / costs[index - 1].seconds,
            "",
        )
    folder = plant(sizes[0])
    megabytes = []
    for cell_m in (20, 5):
        grids = folder / f"soil-{cell_m}m"
        if not (grids / "flash_density.tif").exists():
            grids.mkdir(exist_ok=True)
            write_grids(grids, max(1, round(sizes[0] / CABLES_PER_AREA)), SEED, cell_m)
        megabytes.append(study("assess", folder, "fine.gpkg", 1, grids=grids).megabytes)
    show("memory for 16 times the soil cells (20 m to 5 m)", megabytes[1] / megabytes[0], "")


def shapes(repeats: int) -> None:
    print("Shapes: time for 4 times the size, where quadratic cost gives 16")
    folder = BUILD / "bench-data"
    folder.mkdir(exist_ok=True)
    for label, spans, span_m, drops in (
        ("20 km trunk, 5,000 to 20,000 drops", 5000, 4.0, True),
        ("chain, 100,000 to 400,000 cables", 100_000, 2.5, False),
    ):
        small, large = (
            measure(
                BUILD / "surgeline",
                "assess",
                write_trunk(folder / "shape.gpkg", spans * n, span_m / n**drops, drops),
                "--flash-density",
                4,
                "--resistivity",
                400,
                "--snap-m",
                0.1,
                "-o",
                folder / "shaped.gpkg",
                "--overwrite",
                repeats=repeats,
            ).seconds
            for n in (1, 4)
        )
        show(f"{label} ({small:.2f} s first)", large / small, "")


def protection(cables: int, repeats: int) -> None:
    print(f"Protection of {cables:,} cables")
    folder = plant(cables)
    planning = study("protect", folder, "plan.gpkg", 1)
    show("protect / assess, at most 30", planning.seconds / study("assess", folder, "result.gpkg", repeats).seconds, "")
    show("peak memory", planning.megabytes, "MB")

    print("Protection of one trunk with 5,000 drops")
    trunk = write_trunk(methods.FOLDER / "shape.gpkg", 5000, 4.0, True)
    plan = methods.FOLDER / "plan.gpkg"
    options = [trunk, "--flash-density", 4, "--resistivity", 400, "--overwrite", "-o", plan]
    assessing = measure(BUILD / "surgeline", "assess", *options, repeats=repeats).seconds
    hurried = measure(BUILD / "surgeline", "protect", *options, "--time-limit-s", 0, repeats=repeats).seconds
    show("protect with no time / assess, at most 10", hurried / assessing, "")
    show(
        "protect / its limit, at most 1", measure(BUILD / "surgeline", "protect", *options, repeats=1).seconds / 10, ""
    )
    with closing(sqlite3.connect(plan)) as database:
        (saving,) = database.execute("SELECT 1 - cost / standard_cost FROM plan").fetchone()
    show("saving on the standard's loop", 100 * saving, "%")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument(
        "suites", nargs="*", help="country, shapes, dock, protect, sheath, strokes or gap; all if none is named"
    )
    parser.add_argument("--cables", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    suites: dict[str, Callable[[], None]] = {
        "country": lambda: country(arguments.cables, arguments.repeats),
        "shapes": lambda: shapes(arguments.repeats),
        "dock": lambda: dock.renewal(plant(arguments.cables[0]), arguments.repeats),
        "protect": lambda: protection(arguments.cables[0], arguments.repeats),
        "sheath": lambda: methods.sheath(arguments.repeats),
        "strokes": methods.strokes,
        "gap": lambda: gap.gap(methods.FOLDER),
    }
    methods.FOLDER.mkdir(exist_ok=True)
    for name in arguments.suites or suites:
        suites[name]()


main()
