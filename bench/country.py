"""The assessment of a large plant: beside its alternatives, as it grows, and in parts."""

import shutil
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from data.synthetic.files import write_grids

from . import methods
from .plants import CABLES_PER_AREA, SEED, hazard, plant, write_joined, write_shuffled, write_strokes
from .timing import BUILD, Cost, Job, compare, measure, show

SURGELINE = BUILD / "surgeline"


def writing(output: Path, *arguments: object) -> Job:
    """The last output is removed beforehand, so that freeing it is not timed."""
    return Job([SURGELINE, *arguments, "-o", output, "--overwrite"], fresh=output)


def study(tool: str, folder: Path, output: str, *options: object, network: str = "network.gpkg") -> Job:
    return writing(folder / output, tool, folder / network, *hazard(folder), *options)


def alternatives(cables: int, repeats: int) -> None:
    folder = plant(cables)
    print(f"{cables:,} cables")
    result, copy = folder / "result.gpkg", folder / "copy.gpkg"
    chain = [sys.executable, Path(__file__).with_name("qgis_chain.py"), folder]
    jobs = {
        "ours": study("assess", folder, "result.gpkg"),
        "one thread": study("assess", folder, "result.gpkg", "--threads", 1),
        "floor": Job([BUILD / "bench_floor", folder / "network.gpkg", result, copy], self_timed=True, fresh=copy),
        "chain in memory": Job([*chain, "memory"], self_timed=True),
    }
    if cables <= 100_000:
        jobs["chain in files"] = Job([*chain, "files"], self_timed=True)
        jobs["ogr2ogr"] = Job(["ogr2ogr", copy, result], fresh=copy)
    costs = compare(jobs, repeats)
    copy.unlink()
    ours = costs.pop("ours")
    show("surgeline assess", ours.seconds, "s")
    show("peak memory", ours.megabytes, "MB")
    show("one thread / all threads, at least 1.6 on two cores", costs.pop("one thread").seconds / ours.seconds, "")
    show("assess / the floor, at most 2", ours.seconds / costs.pop("floor").seconds, "")
    for name, cost in costs.items():
        show(f"{name} / assess, at least {1 if name == 'ogr2ogr' else 4}", cost.seconds / ours.seconds, "")
    methods.maps(folder, ours, repeats)


def fine_soil(cables: int, repeats: int) -> None:
    folder = plant(cables)
    megabytes = []
    for cell_m in (20, 5):
        grids = folder / f"soil-{cell_m}m"
        if not (grids / "flash_density.tif").exists():
            grids.mkdir(exist_ok=True)
            write_grids(grids, max(1, round(cables / CABLES_PER_AREA)), SEED, cell_m)
        command = ["assess", folder / "network.gpkg", *hazard(grids), "-o", folder / "fine.gpkg", "--overwrite"]
        megabytes.append(measure(SURGELINE, *command, repeats=repeats).megabytes)
    show("memory for 16 times the soil cells (20 m to 5 m)", megabytes[1] / megabytes[0], "")


def show_beside(label: str, cost: Cost, first: Cost) -> None:
    ratios = f"{cost.seconds / first.seconds:.2f} times the time, and {cost.megabytes / first.megabytes:.2f} the memory"
    show(label, cost.seconds, f"s {cost.megabytes:6.0f} MB; {ratios}")


def growth(cables: int, repeats: int) -> None:
    print("Growth: at most 12 times the time for 10 times the cables, and under twice the memory for 4 times")
    folders = {f"{n * cables:,} cables": plant(n * cables) for n in (1, 4, 10)}
    costs = compare({name: study("assess", folder, "result.gpkg") for name, folder in folders.items()}, repeats)
    for name, cost in costs.items():
        show_beside(f"assess, {name}", cost, next(iter(costs.values())))
    for tool, output in (("heatmap", "heatmap.tif"), ("zones", "zones.gpkg"), ("report", "report.html")):
        jobs = {name: writing(folder / output, tool, folder / "result.gpkg") for name, folder in folders.items()}
        costs = compare(jobs, repeats)
        for name, cost in costs.items():
            show_beside(f"{tool}, {name}", cost, next(iter(costs.values())))
    for folder in list(folders.values())[1:]:
        (folder / "result.gpkg").unlink()


def other_growth(cables: int, repeats: int) -> None:
    print("Growth of a plan with no time to search, and of a storm's file")
    sizes = (cables // 10, 4 * cables // 10)
    costs = compare({f"{n:,}": study("protect", plant(n), "plan.gpkg", "--time-limit-s", 0) for n in sizes}, repeats)
    for name, cost in costs.items():
        show_beside(f"protect, {name} cables", cost, next(iter(costs.values())))
    folder = plant(CABLES_PER_AREA)
    storm = [SURGELINE, "strike", folder / "network.gpkg", "--perfect-ground", "--step-m", 100, "--radius-km", 1]
    costs = compare(
        {f"{n:,}": Job([*storm, "--strokes", write_strokes(folder, n)]) for n in (cables, 4 * cables)}, repeats
    )
    for name, cost in costs.items():
        show_beside(f"strike, {name} strokes", cost, next(iter(costs.values())))


def layouts(cables: int, repeats: int) -> None:
    print(f"{cables:,} cables, laid out in other ways")
    folder = plant(cables)
    networks = {
        "area by area": "network.gpkg",
        "in random order": write_shuffled(folder).name,
        "as one connected part": write_joined(folder).name,
    }
    costs = compare(
        {name: study("assess", folder, "other.gpkg", network=own) for name, own in networks.items()}, repeats
    )
    for name, cost in costs.items():
        show_beside(name, cost, costs["area by area"])
    (folder / "other.gpkg").unlink()


def parts(cables: int, repeats: int) -> None:
    print(f"{cables:,} cables in eight parts: a part under 0.2 of the time, and merge under 0.3")
    folder = plant(cables)
    work = folder / "parts"
    results = [work / f"result-{number}.gpkg" for number in range(1, 9)]
    jobs = {"whole": study("assess", folder, "result.gpkg"), "split": study("split", folder, "parts", "--parts", 8)}
    for number, result in enumerate(results, 1):
        jobs[f"part {number}"] = writing(result, "assess", work / f"part-{number}.gpkg")
    jobs["merge"] = writing(work / "merged.gpkg", "merge", *results)
    jobs["assess --part 1/8"] = study("assess", folder, "parts/share.gpkg", "--part", "1/8")
    costs = compare(jobs, repeats)
    each = [costs.pop(f"part {number}") for number in range(1, 9)]
    for name, cost in {**costs, "the slowest part": max(each, key=lambda own: own.seconds)}.items():
        show_beside(name, cost, costs["whole"])
    with closing(sqlite3.connect(work / "merged.gpkg")) as database:
        database.execute("ATTACH ? AS whole", (str(folder / "result.gpkg"),))
        for layer in ("lines", "nodes", "sections", "cables", "problems", "causes", "areas"):
            if database.execute(f"SELECT * FROM whole.{layer} EXCEPT SELECT * FROM main.{layer}").fetchone():
                raise RuntimeError(f"The merged layer {layer} differs from the whole run's.")
    shutil.rmtree(work)
