"""The algorithms through qgis_process, from the ZIP and by either route, give what the command gives."""

import json

import pytest
from osgeo import gdal

from plant import CABLES, SITES
from plugin.harness import comma_locale, make_profile, process
from support import (
    LOCAL,
    PER_KM,
    RURAL,
    RURAL_RUN,
    Result,
    SAMPLE_RUN,
    SHARED,
    box,
    cable,
    needs_reference_data,
    pdf_pages,
    run_json,
    site,
    write_map,
)


@pytest.fixture(params=["library point", "library comma", "command comma"])
def algorithm(tmp_path, request):
    route, mark = request.param.split()
    make_profile(tmp_path, route=route)
    variables = comma_locale(tmp_path) if mark == "comma" else {}

    def run(name, **parameters):
        pairs = [
            f"{key}={each}"
            for key, value in parameters.items()
            for each in (value if isinstance(value, list) else [value])
        ]
        done = process(tmp_path, "--json", "run", f"surgeline:{name}", "--", *pairs, **variables)
        return json.loads(done.stdout)["results"] if done.returncode == 0 else done.stdout + done.stderr

    return run


def layers(path):
    return {"CABLES": f"{path}|layername=cables", "SITES": f"{path}|layername=sites"}


@needs_reference_data
def test_the_rural_exchange(planner, algorithm):
    results = algorithm(
        "assess",
        **layers(RURAL / "network.gpkg"),
        FLASH_DENSITY_GRID=RURAL / "total_lightning.tif",
        FLASH_SCALE=0.25,
        RESISTIVITY_GRID=RURAL / "resistivity.tif",
        OUTPUT=planner.path(".gpkg"),
    )
    assert results["EXCEEDING"] == 87
    expected = planner.assess(*RURAL_RUN)
    for layer in ("lines", "nodes", "sections", "cables"):
        assert Result(results["OUTPUT"]).rows(layer) == expected.rows(layer)


@needs_reference_data
def test_the_utility_map(planner, algorithm):
    network = SHARED / "utility-map/network.gpkg"
    results = algorithm("assess", **layers(network), FLASH_DENSITY=4, RESISTIVITY=400, OUTPUT=planner.path(".gpkg"))
    assert results["LINES"] == 1714 and Result(results["OUTPUT"]).rows("lines") == planner.assess(network).rows("lines")


def test_buildings_a_placed_exchange_and_equipment(planner, algorithm):
    network = planner.network(
        [cable("T", (900, 0), (0, 0))], [{"id": "S", "kind": "home", "wkt": box(920, -9, 940, 9)}]
    )
    options = {"EXCHANGE_AT": "0,0", "SUBSCRIBER_WITHSTAND_KV": 1.5, "FLASH_DENSITY": 4, "RESISTIVITY": 400}
    results = algorithm("assess", **layers(network), **options, OUTPUT=planner.path(".gpkg"))
    expected = planner.assess(network, "--exchange-at", "0,0", "--subscriber-withstand-kv", 1.5)
    assert (
        Result(results["OUTPUT"]).rows("lines") == expected.rows("lines")
        and expected.lines["S"]["start_id"] == "exchange-1"
    )


def test_the_same_options_and_settings_as_the_command(planner, algorithm):
    coded = [{**c, "installation": c["installation"].replace("buried", "K7"), "len": 1000, "td": 40} for c in CABLES]
    folder = write_map(
        planner.path(""), {"a": coded[:2], "b": coded[2:], "sites": SITES}, crs=None, driver="ESRI Shapefile"
    )
    soil = write_map(planner.path(".gpkg"), {"soil": [{"wkt": box(-99, -999, 1500, 999), "sigma": 2}]})
    settings = planner.text("loss = 0.004\ntolerable_risk = 1e-3\n[values.installation]\nK7 = 'buried'")
    options = {
        "crs": LOCAL,
        "settings": settings,
        "length-field": "len",
        "flash-field": "td",
        "flash-unit": "thunderstorm-days",
        "resistivity-field": "sigma",
        "resistivity-unit": "ms-m",
        "resistivity-fallback": 90,
        "hazard": "section",
        "max-section-m": 400,
        "tolerable-risk": 2e-4,
        "resistivity-uncertainty": 2,
    }
    expected = planner.assess(
        folder,
        "--cable-layers",
        "a,b",
        "--resistivity",
        soil,
        *(word for name, value in options.items() for word in (f"--{name}", value)),
    )
    options["crs"] = f"PROJ:{LOCAL}"
    results = algorithm(
        "assess",
        CABLES=folder / "a.shp",
        MORE_CABLES=folder / "b.shp",
        SITES=folder / "sites.shp",
        RESISTIVITY_POLYGONS=soil,
        OUTPUT=planner.path(".gpkg"),
        **{name.upper().replace("-", "_"): value for name, value in options.items()},
    )
    assert Result(results["OUTPUT"]).column("exceed_probability") == pytest.approx(
        expected.column("exceed_probability")
    )
    assert Result(results["OUTPUT"]).column("risk_ratio") == pytest.approx(expected.column("risk_ratio"))


def test_refusals_name_parameters_and_spare_inputs(planner, algorithm):
    network = planner.network(CABLES, SITES)
    given = {**layers(network), "FLASH_DENSITY": 4}
    assert "RESISTIVITY is missing" in algorithm("assess", **given, OUTPUT=planner.path(".gpkg"))
    assert "never replaced" in algorithm("assess", **given, RESISTIVITY=400, OUTPUT=network, OVERWRITE="true")


def test_split_and_its_parts(planner, algorithm):
    network, folder = planner.network(CABLES, SITES), planner.path("")
    algorithm("split", **layers(network), PARTS=2, FLASH_DENSITY=4, RESISTIVITY=400, OUTPUT=folder)
    results = [planner.path(".gpkg") for _ in range(2)]
    for number, result in enumerate(results, 1):
        algorithm("assess", **layers(folder / f"part-{number}.gpkg"), OUTPUT=result)
    merged = algorithm("merge", PARTS=results, OUTPUT=planner.path(".gpkg"))["OUTPUT"]
    assert Result(merged).rows("lines") == planner.assess(network).rows("lines")


def test_inspect_density_and_merge(planner, algorithm):
    network = planner.network(CABLES, SITES)
    assert algorithm("inspect", **layers(network))["LINES"] == 3
    strokes, grid = planner.text("# strokes\nlon;lat\n1,01;2,01\n1,5;2,5\n", ".csv"), planner.path(".tif")
    run_json("density", strokes, "--years", 2, "-o", grid)
    made = algorithm("density", STROKES=strokes, YEARS=2, OUTPUT=planner.path(".tif"))["OUTPUT"]
    assert (gdal.Open(made).ReadAsArray() == gdal.Open(str(grid)).ReadAsArray()).all()
    parts = [planner.assess(network, "--part", f"{k}/2").path for k in (1, 2)]
    assert algorithm("merge", PARTS=parts, OUTPUT=planner.path(".gpkg"))["LINES"] == 3


@pytest.mark.parametrize("inputs", [SAMPLE_RUN, pytest.param(RURAL_RUN, marks=needs_reference_data)])
def test_the_atlas_as_rendered_pages(planner, algorithm, inputs):
    result = planner.assess(*inputs)
    assert algorithm("layout", RESULT=result.path, OUTPUT=(path := planner.path(".pdf")))["PAGES"] == 2
    whole, area = pdf_pages(path)
    assert f"{result.summary['exceeding']} of {result.summary['lines']} lines exceed" in whole.text
    assert (
        f"Exceeding: {result.summary['exceeding']}" in area.text and result.summary["worst"][0]["line_id"] in area.text
    )
    assert all(" km" in page.text and "Exceeds: 1 to 2" in page.text for page in (whole, area))
    assert area.pixels_of("#e6550d") > 300


def test_ids_stay_text_in_the_atlas(planner, algorithm):
    names = ["<b>", "[% 1+1 %]", "O'Neil"]
    result = planner.assess(
        planner.network(
            [cable(f"C{i}", (0, 900 * i), (3000 - 500 * i, 900 * i)) for i in range(3)],
            [site(name, "exchange", (0, 900 * i)) for i, name in enumerate(names)],
        )
    )
    algorithm("layout", RESULT=result.path, OUTPUT=(path := planner.path(".pdf")))
    assert [f"exchange {name}" in page.text for name, page in zip(names, pdf_pages(path)[1:])] == [True] * 3


def test_fault_records_in_a_table_with_no_places(planner, algorithm):
    network = planner.network([cable("A", (0, 0), (1000, 0))])
    result = algorithm(
        "assess", **layers(network), FLASH_DENSITY=4, RESISTIVITY=400, DIRECT="iec-2010", OUTPUT=planner.path(".gpkg")
    )["OUTPUT"]
    assert run_json("explain", result, "A")["tolerable_risk"] == pytest.approx(0.84e-3)
    tickets = write_map(planner.path(".gpkg"), {"tickets": [{"line_id": "A", "wkt": None}] * 3}, None)
    found = algorithm("calibrate", RESULT=result, FAULTS=f"{tickets}|layername=tickets", YEARS=2)
    assert found["FACTOR"] == pytest.approx(3 / 2 / (0.16 + 0.2 * PER_KM))


def test_the_later_tools_give_what_the_command_gives(planner, algorithm):
    network = planner.network(CABLES, SITES)
    hazard = {"FLASH_DENSITY": 4, "RESISTIVITY": 400}
    plan = algorithm("protect", **layers(network), **hazard, OUTPUT=planner.path(".gpkg"))
    assert plan["COST"] == run_json(*planner.command("protect", network))["cost"] > 0
    before = planner.assess(network)
    assert algorithm("compare", BEFORE=before.path, AFTER=plan["OUTPUT"])["NOW_OK"] == before.summary["exceeding"]
    assert algorithm("shielding", KIND="guard-wire", CABLE_RADIUS_MM=10, WIRE_RADIUS_MM=3, DISTANCE_MM=300)[
        "SHIELDING_FACTOR"
    ] == pytest.approx(0.57519, rel=1e-5)
    assert algorithm("loop", DISTANCE_M=100, WIDTH_M=1.5, HEIGHT_M=2, STEEPNESS_KA_US=26)[
        "INDUCED_VOLTAGE_V"
    ] == pytest.approx(154.8, abs=0.05)
    struck = algorithm("strike", **layers(network), AT="2500,-400", RESISTIVITY=400)
    assert json.loads(struck["JSON"])["peak_v"] == pytest.approx(
        run_json("strike", network, "--at", "2500,-400", "--resistivity", 400)["peak_v"]
    )


def test_counts_keep_their_cells(planner, algorithm):
    rows = "".join(f"{3.125 + i % 4 / 4},{46.125 + i // 4 / 4},{100 + i}\n" for i in range(16))
    made = algorithm(
        "density", STROKES=planner.text("lon,lat,count\n" + rows, ".csv"), YEARS=10, OUTPUT=planner.path(".tif")
    )
    grid = gdal.Open(made["OUTPUT"])
    assert (grid.RasterXSize, grid.RasterYSize, grid.GetGeoTransform()) == (4, 4, (3, 0.25, 0, 47, 0, -0.25))
