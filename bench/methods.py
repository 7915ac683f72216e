"""The maps, the planner and the companion methods, each beside what it is to be compared with."""

import subprocess
import sys
from pathlib import Path

from .shapes import write_trunk
from .timing import BUILD, Cost, measure, show

FOLDER = BUILD / "bench-data"


def maps(folder: Path, assessment: Cost, repeats: int) -> None:
    def heatmap(cell_m: int) -> Cost:
        return measure(
            BUILD / "surgeline",
            "heatmap",
            folder / "result.gpkg",
            "--cell-m",
            cell_m,
            "-o",
            folder / "heatmap.tif",
            "--overwrite",
            repeats=repeats,
        )

    coarse, fine = heatmap(100), heatmap(25)
    show("heatmap of 100 m cells / assess, under 0.5", coarse.seconds / assessment.seconds, "")
    usual = measure(
        BUILD / "surgeline",
        "heatmap",
        folder / "result.gpkg",
        "-o",
        folder / "heatmap.tif",
        "--overwrite",
        repeats=repeats,
    )
    show("heatmap with no options / assess, under 0.5", usual.seconds / assessment.seconds, "")
    drawing = measure(
        sys.executable, Path(__file__).with_name("drawing.py"), folder / "result.gpkg", repeats=repeats, self_timed=True
    )
    show("drawing it in QGIS at its slowest scale", drawing.seconds, "s")
    show("    that / assess", drawing.seconds / assessment.seconds, "")
    show("its memory for 16 times the cells", fine.megabytes / coarse.megabytes, "")
    page = folder / "report.html"
    report = measure(BUILD / "surgeline", "report", folder / "result.gpkg", "-o", page, "--overwrite", repeats=repeats)
    show("report / assess", report.seconds / assessment.seconds, "")
    show("its size", page.stat().st_size / 1000, "kB")


def sheath(repeats: int) -> None:
    print("Sheath")
    example = (BUILD.parent / "data/examples/sheath.toml").read_text().replace("leakage_s_km = 1", "leakage_s_km = 10")
    seconds = []
    for km in (1000, 4000):
        (case := FOLDER / "case.toml").write_text(example.replace("length_km = 4", f"length_km = {km}"))
        seconds.append(measure(BUILD / "surgeline", "sheath", case, "--step-km", 10, repeats=repeats).seconds)
    show(f"time for 4 times the length (1,000 km in {seconds[0]:.2f} s)", seconds[1] / seconds[0], "")


def strokes() -> None:
    print("Strokes", flush=True)
    subprocess.run([BUILD / "bench_strokes"], check=True)
    network = write_trunk(FOLDER / "shape.gpkg", 10, 180.0, False)
    megabytes = [
        measure(
            BUILD / "surgeline",
            "strike",
            network,
            "--years",
            years,
            "--flash-density",
            4,
            "--resistivity",
            400,
            "--step-m",
            30,
            repeats=1,
        ).megabytes
        for years in (10, 100)
    ]
    show("memory for 10 times the strokes", megabytes[1] / megabytes[0], "")
