"""Where damage comes from: in the result, on the maps and in the report."""

import csv
import datetime
import math
import re
import subprocess
import sys

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from support import (
    PER_KM,
    RELEASED,
    ROOT,
    SAMPLE,
    SAMPLE_RUN,
    Result,
    box,
    cable,
    refused,
    run,
    run_json,
    site,
    write_grid,
    write_map,
)

DAMAGES_PER_KM = 0.2 * PER_KM
SHIELDED = {"installation": "buried", "shield": "aluminium", "pairs": 100, "conductor_mm": 0.5, "environment": "urban"}


def total(result, layer, field="caused_damages_per_year"):
    return sum(row[field] or 0 for row in result.rows(layer))


def bands_of(planner, result, *options):
    run("heatmap", result.path, *options, "-o", path := planner.path(".tif"))
    grid = gdal.Open(str(path))
    names = [grid.GetRasterBand(i + 1).GetDescription() for i in range(grid.RasterCount)]
    return grid, dict(zip(names, grid.ReadAsArray().astype(float)))


def highest_place(grid, band):
    row, column = np.unravel_index(np.nanargmax(band), band.shape)
    return gdal.ApplyGeoTransform(grid.GetGeoTransform(), column + 0.5, row + 0.5)


def districts(planner, bad_district=None, bad_cable=None):
    """Nine exchanges 6 km apart. Each has a shielded trunk of four cables, with 10 bare lines of 300 m at its end."""
    cables, sites = [], []
    for n in range(9):
        x, y = 6000 * (n % 3), 6000 * (n // 3)
        sites.append(site(f"X{n}", "exchange", (x, y)))
        for k in range(4):
            name = f"T{n}-{k}"
            cables.append(
                cable(name, (x + 500 * k, y), (x + 500 * k + 500, y), **({} if name == bad_cable else SHIELDED))
            )
        for k in range(10):
            end = (x + 2000 + 300 * math.cos(k / 4 - 1), y + 300 * math.sin(k / 4 - 1))
            cables.append(cable(f"D{n}-{k}", (x + 2000, y), end))
            sites.append(site(f"S{n}-{k}", "subscriber", end, withstand_kv=1.5 if n == bad_district or k == 0 else 15))
    return planner.assess(planner.network(cables, sites), "--flash-density", 1)


@pytest.mark.parametrize("network", ["network.gpkg", "inventory.gpkg"])
@pytest.mark.parametrize("options", [(), ("--sectioning", "cautious", "--hazard", "section", "--max-section-m", 400)])
def test_cables_sections_and_areas_add_up_to_the_lines(planner, network, options):
    result = planner.assess(SAMPLE / network, *SAMPLE_RUN[1:], *options)
    assert [total(result, "cables"), total(result, "sections"), total(result, "areas", "damages_per_year")] == approx(
        [result.summary["damages_per_year"]] * 3, rel=1e-9
    )


def test_an_assumed_drop_counts_for_its_cable_but_not_for_that_cables_colour(planner):
    sites = [site("X", "exchange", (0, 0)), site("S", "subscriber", (1000, 80)), site("T", "subscriber", (-40, 0))]
    result = planner.assess(
        planner.network([cable("A", (0, 0), (1000, 0)), cable("loose", (0, 900), (300, 900))], sites)
    )
    row = result.cables["A"]
    assert (row["caused_damages_per_year"], row["caused_damages_per_km"]) == approx(
        (1.12 * DAMAGES_PER_KM, DAMAGES_PER_KM)
    )
    assert result.cables["loose"]["caused_damages_per_year"] is None


def test_a_planted_bad_cable_comes_first_everywhere(planner):
    result = districts(planner, bad_cable="T5-3")
    assert result.summary["causes"][0]["first_cable"] == "T5-3"
    assert max(result.rows("cables"), key=lambda row: row["caused_damages_per_km"])["id"] == "T5-3"
    run("report", result.path, "--causes", "-o", listed := planner.path(".csv"))
    with listed.open(encoding="utf-8-sig", newline="") as file:
        assert next(csv.DictReader(file))["first_cable"] == "T5-3"
    grid, bands = bands_of(planner, result, "--show", "damages")
    assert math.dist(highest_place(grid, bands["shown"]), (13750, 6000)) < 400


def test_a_planted_bad_district_comes_first_everywhere(planner):
    result = districts(planner, bad_district=7)
    assert {row["exchange_id"]: row["share_exceeding"] for row in result.rows("areas")} == approx(
        {f"X{n}": 1 if n == 7 else 0.1 for n in range(9)}
    )
    assert result.summary["causes"][0]["exchange_id"] == "X7"
    grid, bands = bands_of(planner, result)
    assert math.dist(highest_place(grid, bands["shown"] * bands["opacity"]), (8250, 12000)) < 500
    assert np.nanmean(bands["shown"] > 0.5) < 0.2 * np.isfinite(bands["shown"]).mean()
    run("report", result.path, "-o", page := planner.path(".html"))
    assert page.read_text().split("Areas to start with")[1].split(">X")[1].startswith("7<")


@pytest.mark.parametrize("options", [(), ("--cell-m", 13), ("--cell-m", 20, "--smooth-m", 300), ("--cell-m", 50000)])
def test_the_surface_of_damages_adds_up_to_the_lines(planner, sample, options):
    grid, bands = bands_of(planner, sample, *options)
    cell_km2 = (grid.GetGeoTransform()[1] / 1000) ** 2
    assert np.nansum(bands["caused_damages_per_km2"]) * cell_km2 == approx(sample.summary["damages_per_year"], rel=1e-4)


def test_shares_and_causes_of_cells_and_zones_by_hand(planner):
    cables = [
        cable("long", (50, 50), (2050, 50)),
        cable("near", (2050, 550), (2050, 70)),
        cable("unread", (50, 50), (50, -250), shield="?!"),
    ]
    result = planner.assess(
        planner.network(cables, [site("X", "exchange", (50, 50)), site("Y", "exchange", (2050, 550))])
    )
    _, bands = bands_of(planner, result, "--cell-m", 100, "--smooth-m", 0)
    assert bands["share_exceeding"][5, 20] == 0.5 and np.isfinite(bands["share_exceeding"]).sum() == 1
    assert bands["opacity"][5, 20] == round(255 * math.sqrt(2 / 8))
    assert bands["caused_damages_per_km2"][5, 1:20] == approx([0.1 * DAMAGES_PER_KM / 0.01] * 19, rel=1e-5)
    assert (bands["shown"][5:, 0] == -1).all() and (bands["opacity"][5:, 0] == 255).all()

    shapes = {"middle": box(500, 0, 1000, 100), "east": box(2000, 0, 2100, 100)}
    own = write_map(
        planner.path(".gpkg"), {"areas": [{"name": k, "wkt": v} for k, v in shapes.items()]}, to_crs="EPSG:4326"
    )
    run("zones", result.path, "--zones", own, "-o", path := planner.path(".gpkg"))
    rows = {row["zone"]: row for row in Result(path).rows("zones")}
    assert (rows["east"]["share_exceeding"], rows["middle"]["share_exceeding"]) == (0.5, None)
    assert rows["middle"]["caused_damages_per_km2"] == approx(0.5 * DAMAGES_PER_KM / 0.05, rel=1e-4)
    assert total(Result(path), "zones") == approx(2.48 * DAMAGES_PER_KM)


@pytest.mark.parametrize("options", [(), ("--cell-m", 90), ("--by", "exchange")])
def test_the_zones_causes_add_up_to_the_lines(planner, sample, options):
    run("zones", sample.path, *options, "-o", path := planner.path(".gpkg"))
    assert total(Result(path), "zones") == approx(sample.summary["damages_per_year"])


def test_plant_that_no_line_reaches_shows_in_every_map(planner):
    cables = [cable("A", (0, 0), (900, 0)), cable("B", (0, 0), (0, 900))]
    start = site("X", "exchange", (0, 0))
    for more_cables, more_sites in (
        ([cable("loose", (350, 350), (300, 400))], []),
        ([], [site("S", "subscriber", (350, 350))]),
    ):
        result = planner.assess(planner.network(cables + more_cables, [start, *more_sites]))
        grid, bands = bands_of(planner, result, "--cell-m", 100)
        assert (
            math.dist(highest_place(grid, bands["shown"] == -1), (350, 350)) < 150 and np.nanmin(bands["shown"]) == -1
        )
        for options in ((), ("--by", "exchange")):
            done = run("zones", result.path, *options, "-o", path := planner.path(".gpkg"))
            assert "without a verdict" in done.stderr and "no_data" in {
                row["status"] for row in Result(path).rows("zones")
            }


def test_far_apart_towns_are_both_drawn_solid(planner):
    result = planner.assess(planner.network([cable("A", (0, 0), (3000, 0)), cable("B", (2e5, 0), (2e5, 2000))], None))
    run("heatmap", result.path, "--show", "damages", "-o", path := planner.path(".tif"))
    shown, opacity = gdal.Open(str(path)).ReadAsArray()[8:]
    limits = [float(value) for value in re.findall(r'<item value="([^"]*)"', path.with_suffix(".qml").read_text())]
    assert limits[-2] < np.nanmax(shown) < 4 * limits[-2]
    assert [np.nanmax(half) for half in np.array_split(opacity, 2, axis=1)] == [255, 255]


def test_a_part_says_that_it_is_one(planner):
    part = planner.assess(*SAMPLE_RUN, "--part", "1/1")
    assert "only one part" in part.summary["scope"][0]
    assert "only part 1/1" in run("heatmap", part.path, "-o", planner.path(".tif")).stderr


def test_the_hazard_is_the_flash_density_times_the_root_of_the_resistivity(planner):
    soil = write_grid(planner.path(".tif"), [[400, 100], [-1, 1600]], (0, 500, 0, 0, 0, -500))
    run("hazard", "--flash-density", 2, "--resistivity", soil, "-o", path := planner.path(".tif"))
    assert gdal.Open(str(path)).ReadAsArray().ravel() == approx([40, 20, math.nan, 80], nan_ok=True)
    assert run_json("hazard", "--flash-density", 4, "--resistivity", 900)["highest"] == 120
    assert [row["hazard"] for row in districts(planner).rows("areas")] == approx([20] * 9)


def test_a_result_without_causes_says_so_and_shows_none(planner):
    old = Result(RELEASED / "result.gpkg")
    assert "Assess again" in refused("heatmap", old.path, "--show", "damages", "-o", planner.path(".tif"))
    assert "Assess again" in refused("report", old.path, "--causes", "-o", planner.path(".csv"))
    _, bands = bands_of(planner, old)
    assert np.isnan(bands["caused_damages_per_km2"]).all() and np.nanmax(bands["share_exceeding"]) > 0


def test_a_region_is_uneven_and_its_report_names_its_date_and_inputs(planner):
    subprocess.run(
        [sys.executable, "-B", "-m", "data.synthetic", planner.folder, "--region", "--areas", "8"], cwd=ROOT, check=True
    )
    days = {str(datetime.datetime.now(datetime.timezone.utc).date())}
    result = planner.assess(
        planner.folder / "network.gpkg",
        "--flash-density",
        planner.folder / "flash_density.tif",
        "--resistivity",
        planner.folder / "resistivity.tif",
    )
    days.add(str(datetime.datetime.now(datetime.timezone.utc).date()))
    hazards = [row["hazard"] for row in result.rows("areas")]
    assert len(hazards) == 8 and max(hazards) > 1.5 * min(hazards) and result.summary["no_data"] == 0
    run("report", result.path, "-o", page := planner.path(".html"))
    opening = page.read_text().split("<svg")[0]
    assert any(f"Assessed on {day}" in opening for day in days)
    assert all(name in opening for name in ("network.gpkg", "flash_density.tif", "resistivity.tif"))
