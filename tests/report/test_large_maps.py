"""Maps and lists of a plant that is too large for one piece of a scratch file, and whose cables are in no order."""

import csv
import math
import random
import resource
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal, ogr
from pytest import approx

from support import Planner, Result, cable, not_on_windows, refused, run, site

EXCHANGES = {"West": (0, 0), "East": (9000, 500), "North": (4000, 8000)}


def spokes():
    """Each is a line of its own. None ends on the edge of a cell of 10 m."""
    draw = random.Random(1)
    found = []
    for name, (x, y) in EXCHANGES.items():
        for i in range(1500):
            turn, length = 2 * math.pi * i / 1500, draw.uniform(1500, 3500)
            end = (round(x + length * math.cos(turn), -1) + 3, round(y + length * math.sin(turn), -1) + 3)
            found.append((name, f"{name}{i}", (x, y), end))
    draw.shuffle(found)
    return list({end: (name, line, start, end) for name, line, start, end in found}.values())


SPOKES = spokes()


def assessed(folder, **options):
    planner = Planner(folder)
    cables = [cable(line, start, end, installation="aerial") for _, line, start, end in SPOKES]
    sites = [site(name, "exchange", place) for name, place in EXCHANGES.items()]
    result = planner.assess(planner.network(cables, sites, **options))
    assert result.summary["lines"] == len(SPOKES)
    return result


@pytest.fixture(scope="module")
def stars(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("stars"))


def test_each_line_counts_in_the_cell_where_it_ends_across_many_tiles(planner, stars):
    run("heatmap", stars.path, "--cell-m", 10, "-o", path := planner.path(".tif"))
    grid = gdal.Open(str(path))
    left, _, _, top, _, _ = grid.GetGeoTransform()
    expected = np.zeros((grid.RasterYSize, grid.RasterXSize))
    for *_, (x, y) in SPOKES:
        expected[int((top - y) // 10), int((x - left) // 10)] += 1
    assert min(expected.shape) > 4 * 256
    assert (np.nan_to_num(grid.GetRasterBand(2).ReadAsArray()) == expected).all()
    caused = np.nansum(grid.GetRasterBand(8).ReadAsArray(), dtype=float) * 0.01**2
    assert caused == approx(stars.summary["damages_per_year"], rel=1e-5)
    assert sorted(each.suffix for each in planner.folder.iterdir()) == [".qml", ".tif"]


def test_a_reprojected_heatmap_is_whole_and_the_same_for_any_thread_count(planner):
    result = assessed(planner.folder, to_crs="EPSG:4326")
    bands = []
    for threads in (1, 4):
        path = planner.folder / f"{threads}.tif"
        run("heatmap", result.path, "--cell-m", 50, "--threads", threads, "-o", path)
        bands.append(gdal.Open(str(path)).ReadAsArray())
    assert np.array_equal(*bands, equal_nan=True)
    assert np.nansum(bands[0][1]) == len(SPOKES)
    assert np.nansum(bands[0][7], dtype=float) * 0.05**2 == approx(result.summary["damages_per_year"], rel=1e-5)


def test_an_area_is_the_hull_of_all_its_cables(planner, stars):
    run("zones", stars.path, "--by", "exchange", "-o", path := planner.path(".gpkg"))
    drawn = dict(zip((row["zone"] for row in Result(path).rows("zones")), Result(path).wkt("zones")))
    assert drawn.keys() == EXCHANGES.keys()
    for name, wkt in drawn.items():
        ends = ",".join(f"{x} {y}" for own, _, _, (x, y) in SPOKES if own == name)
        hull = ogr.CreateGeometryFromWkt(f"MULTIPOINT ({ends})").ConvexHull().Buffer(60, 3)
        assert ogr.CreateGeometryFromWkt(wkt).SymDifference(hull).Area() < 0.01


def test_hexagons_are_refused_by_their_number_and_not_by_the_length_of_cable(planner):
    """The cable is longer than five million hexagons are wide, but lies in a strip that holds far fewer."""
    there_and_back = [(100 * (i % 2), 0.00001 * i) for i in range(5200)]
    result = planner.assess(planner.network([cable("A", *there_and_back)]))
    run("zones", result.path, "--cell-m", 0.1, "-o", path := planner.path(".gpkg"))
    assert 1000 <= len(Result(path).rows("zones")) <= 2004


def test_thousands_of_hexagons_are_ranked_in_turn(planner, stars):
    run("zones", stars.path, "--cell-m", 120, "-o", path := planner.path(".gpkg"))
    rows = Result(path).rows("zones")
    assert len(rows) > 5000 and [row["rank"] for row in rows] == list(range(1, len(rows) + 1))
    assert sum(row["lines"] for row in rows) == len(SPOKES)
    assert sum(row["caused_damages_per_year"] for row in rows) == approx(stars.summary["damages_per_year"])


def test_a_long_workbook_is_well_formed_and_holds_what_the_csv_does(planner, stars):
    for suffix in (".csv", ".xlsx"):
        run("report", stars.path, "-o", planner.folder / f"list{suffix}")
    with zipfile.ZipFile(planner.folder / "list.xlsx") as parts:
        assert all(len(ElementTree.fromstring(parts.read(name))) for name in parts.namelist())
    with (planner.folder / "list.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    workbook = ogr.Open(str(planner.folder / "list.xlsx"))
    cells = [feature.items() for feature in workbook.GetLayer()]
    assert len(cells) == len(rows) >= stars.summary["exceeding"] > 1000
    for row, own in zip(rows, cells):
        assert list(own) == list(row) and (own["line_id"], own["reason"]) == (row["line_id"], row["reason"])
        assert own["risk_ratio"] == approx(float(row["risk_ratio"]), rel=1e-13)


@not_on_windows
@pytest.mark.parametrize("tool, suffix", [("heatmap", ".tif"), ("report", ".html"), ("report", ".xlsx")])
def test_a_full_disk_leaves_nothing(planner, stars, tool, suffix):
    def fill():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    assert "cannot be written" in refused(tool, stars.path, "-o", planner.path(suffix), preexec_fn=fill)
    assert not list(planner.folder.iterdir())
