"""Heatmaps, zones, reach and comparison."""

import math

import numpy as np
import pytest
from osgeo import gdal, ogr
from pytest import approx

from support import EXCHANGE, PER_KM, Result, box, cable, refused, run, run_json, site, write_grid, write_map

BANDS = ["risk_ratio", "lines", "lines_exceeding", "damages_per_year", "lines_no_data", "cables_no_data"]
BANDS += ["share_exceeding", "caused_damages_per_km2", "shown", "opacity"]
START = site("X", "exchange", (50, 50))
# A line of 2 km that exceeds, one of 400 m that passes, and one that cannot be read.
CABLES = [
    cable("long", (50, 50), (2050, 50)),
    cable("short", (50, 50), (50, 450)),
    cable("unread", (50, 50), (50, -250), shield="?!"),
]


def heatmap(planner, result, *options):
    run("heatmap", result.path, *options, "-o", path := planner.path(".tif"))
    grid = gdal.Open(str(path))
    assert [grid.GetRasterBand(i + 1).GetDescription() for i in range(grid.RasterCount)] == BANDS
    return grid, dict(zip(BANDS, grid.ReadAsArray().astype(float)))


def zones(planner, result, *options):
    run("zones", result.path, *options, "-o", path := planner.path(".gpkg"))
    return Result(path)


def test_a_heatmap_by_hand(planner):
    grid, bands = heatmap(planner, planner.assess(planner.network(CABLES, [START])), "--cell-m", 100)
    assert grid.GetGeoTransform() == (0, 100, 0, 500, 0, -100)
    assert grid.GetMetadata("IMAGE_STRUCTURE")["LAYOUT"] == "COG"
    assert bands["risk_ratio"][4] == approx([2 * PER_KM] * 21)
    assert bands["risk_ratio"][:4, 0] == approx([0.4 * PER_KM] * 4)
    assert np.isnan(bands["risk_ratio"][5:]).all() and (bands["cables_no_data"][4:, 0] == 1).all()
    assert np.isfinite(bands["lines"]).sum() == 21 + 4 + 3
    assert [bands[name][4, 20] for name in BANDS[1:5]] == approx([1, 1, 0.2 * 2 * PER_KM, 0])
    assert [bands[name][7, 0] for name in BANDS[1:5]] == [1, 0, 0, 1]


@pytest.mark.parametrize("options", [("--cell-m", 7), ("--cell-m", 20, "--smooth-m", 300), ("--cell-m", 50000)])
def test_heatmap_totals_equal_the_lines(planner, sample, options):
    _, bands = heatmap(planner, sample, *options)
    assert [np.nansum(bands[name]) for name in BANDS[1:4]] == approx(
        [sample.summary[key] for key in ("lines", "exceeding", "damages_per_year")], rel=1e-5
    )
    assert np.nanmax(bands["risk_ratio"]) == approx(sample.summary["worst"][0]["risk_ratio"])


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "+proj=tmerc +lat_0=46 +lon_0=3 +datum=WGS84 +units=us-ft"])
def test_cells_are_true_metres_in_any_crs(planner, crs):
    _, bands = heatmap(planner, planner.assess(planner.network(CABLES[:1], [START], to_crs=crs)), "--cell-m", 10)
    assert np.isfinite(bands["risk_ratio"]).sum() == approx(201, abs=2)


def test_across_the_antimeridian_the_grid_is_small(planner):
    network = planner.network([cable("A", (179.99, -17), (-179.99, -17))], None, crs="EPSG:4326")
    grid, _ = heatmap(planner, planner.assess(network), "--cell-m", 100)
    assert grid.RasterXSize == approx(22, abs=1)


def test_an_absurd_cell_is_refused_with_a_sensible_one(planner, sample):
    assert "Give --cell-m 5." in refused("heatmap", sample.path, "--cell-m", 0.01, "-o", planner.path(".tif"))
    assert "Give --cell-m 500." in refused("zones", sample.path, "--cell-m", 0.01, "-o", planner.path(".gpkg"))


@pytest.mark.parametrize("options", [(), ("--cell-m", 90), ("--by", "exchange")])
def test_zone_totals_equal_the_lines_and_each_end_is_in_its_zone(planner, sample, options):
    made = zones(planner, sample, *options)
    rows = made.rows("zones")
    assert [sum(row[name] for row in rows) for name in BANDS[1:4]] == approx(
        [sample.summary[key] for key in ("lines", "exceeding", "damages_per_year")]
    )
    assert [row["rank"] for row in rows] == list(range(1, len(rows) + 1))
    assert [row["lines_exceeding"] for row in rows] == sorted((row["lines_exceeding"] for row in rows), reverse=True)
    ends = [ogr.CreateGeometryFromWkt("POINT (" + wkt.split(",")[-1]) for wkt in sample.wkt("lines")]
    for row, wkt in list(zip(rows, made.wkt("zones")))[:20]:
        shape = ogr.CreateGeometryFromWkt(wkt)
        assert sum(shape.Contains(end) for end in ends) == row["lines"]
        assert "--cell-m" not in options or shape.GetArea() == approx(math.sqrt(3) / 2 * 90**2)


def test_own_polygons_that_overlap_and_miss_a_line(planner):
    shapes = {
        "east": box(1500, 0, 3000, 100),
        "again": box(1900, 0, 2100, 100),
        "crossed": box(500, 0, 600, 100),
        "south": box(0, -400, 100, -100),
        "empty": box(900, 900, 999, 999),
    }
    own = write_map(
        planner.path(".gpkg"), {"areas": [{"name": k, "wkt": v} for k, v in shapes.items()]}, to_crs="EPSG:4326"
    )
    rows = zones(planner, planner.assess(planner.network(CABLES, [START])), "--zones", own).rows("zones")
    assert {
        row["zone"]: (row["lines"], row["lines_exceeding"], row["lines_no_data"], row["status"]) for row in rows
    } == {
        "east": (1, 1, 0, "exceeds"),
        "again": (0, 0, 0, "exceeds"),
        "crossed": (0, 0, 0, "exceeds"),
        "south": (1, 0, 1, "no_data"),
        "empty": (0, 0, 0, None),
        "outside all zones": (1, 0, 0, "ok"),
    }


def test_zones_warn_of_cables_that_no_exchange_feeds(planner):
    for loose in ([], [cable("loose", (3000, 0), (3300, 0))]):
        result = planner.assess(planner.network([CABLES[1], *loose], [START]))
        done = run("zones", result.path, "--by", "exchange", "-o", planner.path(".gpkg"))
        assert ("reach no exchange" in done.stderr) == bool(loose)


def test_reach_is_on_the_finer_grid_and_follows_appendix_three(planner):
    flashes = write_grid(planner.path(".tif"), [[2]], (2.5, 1, 0, 46.5, 0, -1), crs="EPSG:4326")
    soil = write_grid(planner.path(".tif"), [[400, 100], [-1, 1600]], (0, 500, 0, 0, 0, -500))
    run(
        "reach",
        "--flash-density",
        flashes,
        "--resistivity",
        soil,
        "--withstand-kv",
        1,
        "--installation",
        "buried",
        "-o",
        path := planner.path(".tif"),
    )
    km = 0.2 / (2 * 4.32 * 0.5)  # an aerial kilometre collects 4.32 km² at 400 Ω·m and 1 kV
    assert gdal.Open(str(path)).ReadAsArray().ravel() == approx([km, 2 * km, math.nan, km / 2], nan_ok=True)


def test_a_line_as_long_as_the_reach_is_at_the_limit(planner):
    km = run_json(
        "reach", "--flash-density", 4, "--resistivity", 400, "--withstand-kv", 15, "--environment", "suburban"
    )
    line = cable("A", (0, 0), (1000 * km["shortest_km"], 0), environment="suburban")
    assert planner.assess(planner.network([line])).column("risk_ratio") == approx({"A": 1})


def test_compare_names_every_kind_of_change(planner):
    def assessed(**lengths):
        return planner.assess(
            planner.network(
                [
                    cable(
                        name,
                        (0, 0),
                        (abs(m) * math.cos(ord(name)), abs(m) * math.sin(ord(name))),
                        shield="no" if m > 0 else "sideways",
                    )
                    for name, m in lengths.items()
                ],
                [EXCHANGE],
            )
        ).path

    before = assessed(a=900, b=900, c=900, d=2000, e=900, g=900, h=900)
    after = assessed(a=2000, b=-900, c=1000, d=900, e=800, f=900, h=900)
    summary = run_json("compare", before, after, "-o", path := planner.path(".gpkg"))
    kinds = ["now_exceeds", "now_no_data", "worse", "now_ok", "better", "added", "removed", "unchanged"]
    assert [(row["line_id"], row["change"]) for row in Result(path).rows("changes")] == list(zip("abcdefgh", kinds))
    assert [summary[kind] for kind in kinds] == [1] * 8
