"""What a grid says of itself: its unit, its axes, its holes and its classes. The means are worked out by hand."""

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from netcdf import write_netcdf
from support import LOCAL, box, cable, run_json, write_grid, write_map

CELLS = (-100, 400, 0, 200, 0, -400)  # the line has 300, 400 and 300 m in three cells
AXES = {"lat": [45, 46, 47], "lon": [2, 3, 4]}


@pytest.fixture
def network(planner):
    return planner.network([cable("C", (0, 0), (1000, 0))])


def flashes(planner, network, *options):
    return planner.assess(network, "--flash-density", *options).lines["C"]["flash_density"]


def uniform(planner, value, name="v", **attributes):
    return write_netcdf(planner.path(".nc"), AXES, {name: (value, attributes)})


@pytest.mark.parametrize(
    "unit, per_year",
    [
        ("km-2 day-1", 365.25),
        ("flashes/km^2/year", 1),
        ("fl km⁻² yr⁻¹", 1),
        ("count per sq km per month", 12),
        ("m**-2 s**-1", 1e6 * 86400 * 365.25),
        ("flashes/mi2/yr", 1 / 1.609344**2),
        ("days/year", 0.1),
    ],
)
def test_a_stated_flash_unit_is_used(planner, network, unit, per_year):
    assert flashes(planner, network, uniform(planner, 3 / per_year, units=unit)) == approx(3)


@pytest.mark.parametrize(
    "unit, value", [("mS m-1", 4), ("S/m", 0.004), ("Ω·cm", 25000), ("ohm m", 250), ("µS/cm", 40), ("dS m-1", 0.04)]
)
def test_a_stated_soil_unit_is_used(planner, network, unit, value):
    result = planner.assess(network, "--resistivity", uniform(planner, value, units=unit))
    assert result.lines["C"]["resistivity_ohm_m"] == approx(250)


def test_a_conflict_or_an_unknown_unit_is_refused(planner, network):
    daily = uniform(planner, 0.01, units="km-2 day-1")
    assert "says another" in planner.refusal(network, "--flash-density", daily, "--flash-unit", "year")
    assert "again" in planner.refusal(network, "--flash-density", daily, "--flash-scale", 365.25)
    assert flashes(planner, network, daily, "--flash-unit", "day") == approx(3.6525)
    assert planner.assess(network, "--flash-density", daily).rows("run")[0]["flash_unit"] == "km-2 day-1"
    for vague in (uniform(planner, 0.02, long_name="flashes per day"), uniform(planner, 2, units="%")):
        assert "--flash-unit" in planner.refusal(network, "--flash-density", vague)
    odd = uniform(planner, 300, units="per 100 km2 per year")
    assert "--flash-unit" in planner.refusal(network, "--flash-density", odd)
    assert flashes(planner, network, odd, "--flash-unit", "year", "--flash-scale", 0.01) == approx(3)


@pytest.mark.parametrize("name", ["HRFC_COM_FR", "VHRFC_LIS_FRD"])
def test_nasa_total_lightning_needs_one_option(planner, network, name):
    variables = {name[:-3] + "_VT": (9e5, {}), name: (20, {"units": "count/km^2/year"})}
    source = write_netcdf(planner.path(".nc"), AXES, variables)
    assert "total lightning" in planner.refusal(network, "--flash-density", source)
    assert flashes(planner, network, source, "--flash-scale", 0.25) == approx(5)


def test_wglc_strokes_need_one_option(planner, network):
    months = np.arange(12).reshape(12, 1, 1) / 1000
    variables = {"density": (months, {"units": "strokes km-2 d-1"}), "power_mean": (7, {})}
    source = write_netcdf(planner.path(".nc"), {"time": range(12), **AXES}, variables)
    assert "strokes" in planner.refusal(network, "--flash-density", source)
    assert flashes(planner, network, source, "--flash-scale", 2) == approx(0.0055 * 365.25 * 2)


@pytest.mark.parametrize("order", [("lat", "lon"), ("lon", "lat"), ("lat", "lon", "month"), ("month", "lon", "lat")])
@pytest.mark.parametrize("lat", [[45, 46, 47], [49, 46.2, 45.6, 40]])
def test_any_order_of_even_or_uneven_axes(planner, order, lat):
    # Edges lie half way between centres, at 3.01° and 3.03°, so the line is a quarter, a half and a quarter in them.
    axes = {"lat": lat, "lon": [3, 3.02, 3.04, 3.5], "month": [1, 2]}
    values = np.full((len(lat), 4, 2), 99.0)
    values[1] = np.array([1, 2, 7, 50]).reshape(4, 1)
    values = values.transpose([list(axes).index(name) for name in order] + [2] * (len(order) == 2))
    source = write_netcdf(
        planner.path(".nc"),
        {name: axes[name] for name in order},
        {"ng": (values if len(order) == 3 else values[..., 0], {})},
    )
    network = planner.network([cable("C", (3, 46), (3.04, 46))], [], crs="EPSG:4326")
    result = planner.assess(network, "--flash-density", source, "--flash-band", "mean")
    assert result.lines["C"]["flash_density"] == approx(3) and not result.problems("reader_warning")


def edited(planner, values, edit, **options):
    file = gdal.Open(str(path := write_grid(planner.path(".tif"), values, CELLS, **options)), gdal.GA_Update)
    edit(file)
    del file
    return path


@pytest.mark.parametrize("kind", [gdal.GDT_Byte, gdal.GDT_Int16, gdal.GDT_Float32])
def test_alpha_of_any_type(planner, network, kind):
    source = edited(
        planner,
        [[[8, 1, 8]], [[255, 0, 1]]],
        lambda file: file.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand),
        kind=kind,
    )
    assert flashes(planner, network, source) == approx(8)


def test_a_mask_together_with_no_data(planner, network):
    def mask(file):
        file.CreateMaskBand(gdal.GMF_PER_DATASET)
        file.GetRasterBand(1).GetMaskBand().WriteArray(np.array([[0, 255, 255]]))

    result = planner.assess(network, "--flash-density", edited(planner, [1, 8, 2], mask, no_data=2))
    assert result.column("status") == {"C": "no_data"}


def test_signed_bytes(planner, network):
    plain = write_grid(planner.path(".tif"), [8, 255, 8], CELLS, kind=gdal.GDT_Byte)
    file = gdal.GetDriverByName("GTiff").CreateCopy(
        str(path := planner.path(".tif")), gdal.Open(str(plain)), options=["PIXELTYPE=SIGNEDBYTE"]
    )
    file.GetRasterBand(1).SetNoDataValue(-1)
    del file
    assert flashes(planner, network, path) == approx(8)


@pytest.mark.parametrize(
    "hole, attributes",
    [
        (999, {"missing_value": [998.0, 999.0]}),
        (0.001, {"valid_min": 0.01}),
        (999, {"valid_max": 500.0}),
        (999, {"valid_range": [0.0, 500.0]}),
    ],
)
@pytest.mark.parametrize("order", [("lat", "lon"), ("lon", "lat")])
def test_the_holes_of_cf_in_one_band_of_a_mean(planner, network, hole, attributes, order):
    axes = {"month": [1, 2], **{name: AXES[name] for name in order}}
    source = write_netcdf(planner.path(".nc"), axes, {"ng": (np.array([4, hole]).reshape(2, 1, 1), attributes)})
    assert flashes(planner, network, source, "--flash-band", 1) == approx(4)
    assert planner.assess(network, "--flash-density", source, "--flash-band", "mean").column("status") == {
        "C": "no_data"
    }


def test_an_address_can_add_holes_and_a_crs(planner, network):
    source = write_grid(planner.path(".tif"), [8, 1, 8], CELLS, crs="EPSG:3857")
    assert flashes(planner, network, f"{source}|crs={LOCAL}|nodata=0.5:1") == approx(8)


def with_table(file):
    table = gdal.RasterAttributeTable()
    table.CreateColumn("Value", gdal.GFT_Integer, gdal.GFU_MinMax)
    table.CreateColumn("Range", gdal.GFT_String, gdal.GFU_Generic)
    for row, label in enumerate(["2-4", "4-8"]):
        table.SetValueAsInt(row, 0, row + 1)
        table.SetValueAsString(row, 1, label)
    file.GetRasterBand(1).SetDefaultRAT(table)


@pytest.mark.parametrize("edit", [with_table, lambda file: file.GetRasterBand(1).SetCategoryNames(["", "2-4", "4-8"])])
def test_classes_need_their_values(planner, network, edit):
    source = edited(planner, [1, 2, 1], edit, kind=gdal.GDT_Byte)
    assert '2 is "4-8"' in planner.refusal(network, "--flash-density", source)
    settings = planner.text('[values.flash_density]\n1 = 4\n"4-8" = 8')
    assert flashes(planner, network, source, "--settings", settings) == approx(0.6 * 4 + 0.4 * 8)
    partial = planner.text("[values.flash_density]\n1 = 4")
    assert "class 2" in planner.refusal(network, "--flash-density", source, "--settings", partial)


@pytest.mark.parametrize(
    "zone",
    [
        f"GEOMETRYCOLLECTION (POINT (5 5),{box(-9, -9, 2000, 9)},LINESTRING (0 0,1 1))",
        f"MULTIPOLYGON ({box(-9, -9, 900, 9)[8:]},{box(100, -9, 2000, 9)[8:]})",
    ],
)
def test_zones_in_collections_or_with_overlapping_parts(planner, network, zone):
    zones = write_map(
        planner.path(".gpkg"), {"zones": [{"wkt": box(-99, -99, 3000, 99), "ng": 1}, {"wkt": zone, "ng": 9}]}
    )
    assert flashes(planner, network, zones, "--flash-field", "ng") == approx(9)


def strokes(planner, field, *marks):
    rows = "".join(f"{3.001 + i / 1000},46.003,-30,{mark}\n" for i, mark in enumerate(marks))
    return planner.text(f"lon,lat,peak_ka,{field}\n{rows}", ".csv")


@pytest.mark.parametrize(
    "field, ground, cloud",
    [("type", "CG", "IC"), ("cloud_indicator", 0, 1), ("is_cg", "true", "false"), ("ic_height", 0, 8000)],
)
def test_in_cloud_strokes_are_left_out_and_counted(planner, network, field, ground, cloud):
    source = strokes(planner, field, ground, cloud, cloud)
    made = run_json("density", source, "--years", 10, "-o", planner.path(".tif"))
    assert (made["strikes"], made["in_cloud"]) == (1, 2)
    storm = run_json("strike", network, "--strokes", source, "--resistivity", 400)
    assert (storm["strokes"], storm["in_cloud"]) == (1, 2)


def test_a_numbered_type_is_not_guessed(planner):
    made = run_json("density", strokes(planner, "type", 0, 1, 1), "--years", 10, "-o", planner.path(".tif"))
    assert made["strikes"] == 3 and any('"type"' in warning for warning in made["warnings"])
