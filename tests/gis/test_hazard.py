"""Sampling. The line runs 1,000 m east along y = 0; the means are worked out by hand."""

import math

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from support import (
    SHARED,
    box,
    cable,
    needs_driver,
    needs_reference_data,
    refused,
    run,
    run_json,
    site,
    write_grid,
    write_map,
)

CELLS = (-100, 400, 0, 200, 0, -400)  # the line has 300, 400 and 300 m in three cells
NAN = math.nan


@pytest.fixture
def network(planner):
    return planner.network([cable("C", (0, 0), (1000, 0))])


def grid(planner, values, geotransform=CELLS, **options):
    return write_grid(planner.path(".tif"), values, geotransform, **options)


def soil(planner, network, *options):
    return planner.assess(network, "--resistivity", *options).lines["C"]


def flashes(planner, network, *options):
    return planner.assess(network, "--flash-density", *options).lines["C"]["flash_density"]


def test_the_mean_is_weighted_by_length(planner, network):
    assert soil(planner, network, grid(planner, [100, 200, 1000]))["resistivity_ohm_m"] == approx(410)


def test_a_diagonal_matches_dense_point_sampling(planner):
    values = np.random.default_rng(1).uniform(50, 900, (300, 300))
    network = planner.network([cable("C", (0, 0), (1234, 777), (300, 1900))])
    shares = (np.arange(400_000) + 0.5) / 400_000
    total = length = 0
    for (x0, y0), (x1, y1) in (((0, 0), (1234, 777)), ((1234, 777), (300, 1900))):
        cells = values[
            ((2000 - y0 - shares * (y1 - y0)) // 7).astype(int), ((3 + x0 + shares * (x1 - x0)) // 7).astype(int)
        ]
        total += cells.mean() * math.hypot(x1 - x0, y1 - y0)
        length += math.hypot(x1 - x0, y1 - y0)
    found = soil(planner, network, grid(planner, values, (-3, 7, 0, 2000, 0, -7)))["resistivity_ohm_m"]
    assert found == approx(total / length, rel=1e-4)


def test_scale_offset_and_south_up(planner, network):
    packed = grid(
        planner, [[5, 15, 95], [0, 0, 0]], (-100, 400, 0, -200, 0, 400), scale=10, offset=50, kind=gdal.GDT_Int16
    )
    assert soil(planner, network, packed)["resistivity_ohm_m"] == approx(410)


@pytest.mark.parametrize(
    "unit, values", [("s-m", [0.01, 0.005, 0.001]), ("mS/m", [10, 5, 1]), ("ohm-cm", [1e4, 2e4, 1e5])]
)
def test_units_convert_cell_by_cell(planner, network, unit, values):
    assert soil(planner, network, grid(planner, values), "--resistivity-unit", unit)["resistivity_ohm_m"] == approx(410)


@pytest.mark.parametrize(
    "unit, value, per_year", [("year", 3, 3), ("day", 0.01, 3.6525), ("thunderstorm-days", 36, 3.6)]
)
def test_flash_units(planner, network, unit, value, per_year):
    assert flashes(planner, network, value, "--flash-unit", unit, "--flash-scale", 0.5) == approx(per_year / 2)


@pytest.mark.parametrize("hole, no_data", [(9999, 9999), (NAN, None), (-1, None), (0, None)])
def test_holes_do_not_count(planner, network, hole, no_data):
    line = soil(planner, network, grid(planner, [100, hole, 300], no_data=no_data))
    assert line["resistivity_ohm_m"] == approx(200) and "partial_coverage" in line["flags"]


def test_zero_lightning_counts_only_if_it_is_said_to_be_real(planner, network):
    assert flashes(planner, network, grid(planner, [10, 0, 10])) == approx(10)
    assert flashes(planner, network, grid(planner, [10, 0, 10]), "--flash-zero-is-real") == approx(6)
    none = planner.assess(network, "--flash-density", grid(planner, [0, 0, 0]))
    assert none.column("status") == {"C": "no_data"} and "--flash-zero-is-real" in str(none.summary["problems"])
    assert "--flash-zero-is-real" in planner.refusal(network, "--flash-density", 0)
    assert "--flash-zero-is-real" in planner.refusal(network, "--flash-fallback", 0)
    assert planner.assess(network, "--flash-density", 0, "--flash-zero-is-real").column("status") == {"C": "ok"}


def test_under_half_covered_is_no_data_unless_a_fallback_fills_it(planner, network):
    holed = grid(planner, [NAN, 200, NAN])
    result = planner.assess(network, "--resistivity", holed)
    assert (result.lines["C"]["status"], result.lines["C"]["risk_ratio"]) == ("no_data", None)
    assert result.cables["C"]["status"] == "no_data" and result.problems("no_hazard")
    line = soil(planner, network, holed, "--resistivity-fallback", 700)
    assert line["resistivity_ohm_m"] == approx(500) and "fallback_hazard" in line["flags"]


def test_a_grid_somewhere_else_passes_nothing(planner, network):
    assert soil(planner, network, grid(planner, [100], (90, 1, 0, 1, 0, -1), crs="EPSG:4326"))["status"] == "no_data"


@pytest.mark.parametrize("west", [0, -180])
@pytest.mark.parametrize(
    "start, end, mean", [(-0.01, 0.03, 0.25 * 8 + 0.75 * 2), (179.99, -179.99, 5), (-100, -100.01, 6)]
)
def test_global_grids_wrap(planner, west, start, end, mean):
    world = grid(planner, np.roll([2, 4, 6, 8], -west // 90), (west, 90, 0, 90, 0, -180), crs="EPSG:4326")
    network = planner.network([cable("C", (start, 5), (end, 5))], [site("X", "exchange", (start, 5))], crs="EPSG:4326")
    assert flashes(planner, network, world) == approx(mean)


def test_bands_must_be_chosen(planner, network):
    months = grid(planner, [[[1, 1, 1]], [[5, 5, 5]]])
    assert "--flash-band" in planner.refusal(network, "--flash-density", months)
    assert flashes(planner, network, months, "--flash-band", 2) == approx(5)
    assert flashes(planner, network, months, "--flash-band", "mean") == approx(3)


def test_netcdf_variables_and_vrt(planner, network):
    needs_driver("netCDF")
    source = grid(planner, [[[2, 2], [7, 7]], [[9, 9], [3, 3]]], (2, 1, 0, 48.5, 0, -1.5), crs="EPSG:4326")
    netcdf, vrt = planner.path(".nc"), planner.path(".vrt")
    gdal.Translate(str(netcdf), str(source), format="netCDF")
    gdal.Translate(str(vrt), str(source), format="VRT", bandList=[1])
    assert "Band1 or Band2" in planner.refusal(network, "--flash-density", netcdf)
    assert flashes(planner, network, netcdf, "--flash-variable", "band2") == approx(3)
    assert flashes(planner, network, vrt) == approx(7)
    source.unlink()
    assert vrt.name in planner.refusal(network, "--flash-density", vrt)


def test_polygons_with_holes_and_overlaps(planner, network):
    holed = "POLYGON ((-50 -90,600 -90,600 90,-50 90,-50 -90),(100 -9,200 -9,200 9,100 9,100 -9))"
    zones = write_map(
        planner.path(".gpkg"),
        {"soil": [{"wkt": holed, "rho": "100 Ω·m"}, {"wkt": box(500, -90, 1100, 90), "rho": "1000"}]},
        to_crs="EPSG:4326",
    )
    assert "--resistivity-field: rho" in planner.refusal(network, "--resistivity", zones)
    assert soil(planner, network, zones, "--resistivity-field", "RHO")["resistivity_ohm_m"] == approx(600, rel=1e-3)


def test_a_field_of_the_cables(planner):
    network = planner.network(
        [cable("A", (0, 0), (250, 0), td=20, rho=100), cable("C", (250, 0), (1000, 0), td=60, rho=500)]
    )
    line = planner.assess(
        network, "--flash-field", "td", "--flash-unit", "thunderstorm-days", "--resistivity-field", "rho"
    ).lines["C"]
    assert (line["flash_density"], line["resistivity_ohm_m"]) == approx((5, 400))


@pytest.mark.parametrize(
    "option, value, unit",
    [
        ("--flash-density", 0.008, "--flash-unit day"),
        ("--flash-density", 90, "thunderstorm-days"),
        ("--resistivity", 0.004, "s-m"),
        ("--resistivity", 4, "ms-m"),
    ],
)
def test_an_implausible_value_names_the_likely_unit(planner, network, option, value, unit):
    (problem,) = [p for p in planner.assess(network, option, value).rows("problems") if "implausible" in p["code"]]
    assert unit in problem["message"]


def test_the_environment_from_polygons_or_classes_equals_that_from_fields(planner, network):
    clean = planner.assess(
        planner.network(
            [cable("A", (0, 0), (300, 0), environment="urban"), cable("C", (300, 0), (1000, 0), environment="rural")]
        )
    ).lines["C"]
    assert clean["exposure_km"] == approx(0.73)
    towns = write_map(planner.path(".gpkg"), {"towns": [{"wkt": box(-9, -9, 300, 9), "Milieu": "urbain"}]})
    classes = ["--environment", grid(planner, [7, 2, 2])]
    assert "[values.environment]" in planner.refusal(network, *classes)
    for options in (
        ["--environment", towns],
        [*classes, "--settings", planner.text("[values.environment]\n7='urban'\n2='rural'")],
    ):
        line = planner.assess(network, *options).lines["C"]
        assert (line["sections"], line["risk"]) == (2, approx(clean["risk"]))


def strikes_in(path, years):
    """Each cell's density times its area, by the closed form for a zone of the WGS 84 ellipsoid."""
    raster = gdal.Open(str(path))
    _, width, _, top, _, height = raster.GetGeoTransform()
    sine, e = np.sin(np.radians(top + height * np.arange(raster.RasterYSize + 1))), 0.0818191908426
    zone = 6356.752314245**2 / 2 * (sine / (1 - (e * sine) ** 2) + np.arctanh(e * sine) / e)
    return float((raster.ReadAsArray().astype(float).T * -np.diff(zone) * math.radians(width)).sum() * years)


def test_density_divides_by_true_area_and_loses_no_stroke(planner):
    strokes = planner.text("lon,lat\n" + "10.05,60.05\n" * 30 + "10.3,60.2\n10.1,60.0\n", ".csv")
    output = planner.path(".tif")
    assert "--days or --years" in refused("density", strokes, "-o", output)
    assert "too short" not in run("density", strokes, "--years", 10, "-o", output).stderr
    assert strikes_in(output, 10) == approx(32, rel=1e-6)
    assert gdal.Open(str(output)).ReadAsArray().max() == approx(3 / (11.141 * 5.5716), rel=1e-3)


def test_density_refuses_a_stroke_it_cannot_place(planner):
    assert "feature 2" in refused(
        "density", planner.text("lon,lat\n1,2\n1,x\n", ".csv"), "--days", 9, "-o", planner.path(".tif")
    )


@needs_reference_data
def test_noaa_cell_counts_as_published(planner):
    counts, output = SHARED / "flash-counts/nldn-tiles-202402.csv.gz", planner.path(".tif")
    outcome = run_json("density", counts, "--days", 10, "-o", output)
    assert (outcome["strikes"], outcome["rows"], outcome["cell"]) == (100476, 26861, 0.1)
    assert "too short" in outcome["warnings"][0]
    assert strikes_in(output, 10 / 365.25) == approx(100476, rel=1e-6)
    assert "multiple" in refused("density", counts, "--days", 10, "--cell-deg", 0.25, "-o", planner.path(".tif"))
