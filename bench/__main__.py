"""Times Surgeline beside its alternatives on a synthetic plant. docs/performance.md has the figures."""

import argparse
import sqlite3
from collections.abc import Callable
from contextlib import closing

from . import country, dock, gap, methods
from .plants import plant
from .shapes import write_trunk
from .timing import BUILD, compare, measure, show


def alternatives(sizes: list[int], repeats: int) -> None:
    for size in sizes:
        country.alternatives(size, repeats)
    country.fine_soil(sizes[0], repeats)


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
    jobs = {
        tool: country.study(tool, folder, output)
        for tool, output in (("protect", "plan.gpkg"), ("assess", "result.gpkg"))
    }
    planning, assessment = compare(jobs, repeats).values()
    show("protect / assess", planning.seconds / assessment.seconds, "")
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
    parser.add_argument("suites", nargs="*", help="those that docs/performance.md names; all if none is given")
    parser.add_argument("--cables", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    suites: dict[str, Callable[[], None]] = {
        "country": lambda: alternatives(arguments.cables, arguments.repeats),
        "growth": lambda: country.growth(arguments.cables[-1], arguments.repeats),
        "streams": lambda: country.other_growth(arguments.cables[-1], arguments.repeats),
        "layouts": lambda: country.layouts(arguments.cables[-1], arguments.repeats),
        "parts": lambda: country.parts(arguments.cables[-1], arguments.repeats),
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
