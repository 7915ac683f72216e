"""Bad input is refused with its cause, and nothing is lost."""

import os
import resource
import signal
import sqlite3
import subprocess
import time

import pytest

from plant import CABLES, SITES
from support import LOCAL, SAMPLE, SAMPLE_RUN, SURGELINE, cable, not_on_windows, refused, run, write_grid, write_map

HAZARD = ["--flash-density", 4, "--resistivity", 400]
MANY = [cable(f"C{i}", (i * 10, 0), (i * 10 + 10, 0), installation="aerial") for i in range(1500)]


@pytest.mark.parametrize(
    "options, message",
    [
        (["--flash-density", -1], "not possible"),
        (["--resistivity", 0], "not possible"),
        (["--resistivity", "1,200"], "may mean"),
        (["--resistivity", "nan"], "no such file"),
        (["--max-section-m", 399], "400"),
        (["--tolerable-risk", "abc"], "not a number"),
        (["--hazard", "x"], "line or section"),
        (["--snap", 2], "Did you mean --snap-m?"),
        (["--crs", "nowhere", "--sites", "absent.shp"], "absent.shp"),
        (["--part", "3/2"], "K/N"),
    ],
)
def test_bad_options(planner, options, message):
    assert message in planner.refusal(planner.network(CABLES, SITES), *options)


def test_a_missing_hazard_is_not_assumed(planner):
    assert "--resistivity is missing" in refused(
        "assess", SAMPLE / "network.gpkg", "--flash-density", 4, "-o", planner.path(".gpkg")
    )


def test_an_existing_file_needs_overwrite_and_an_input_is_never_replaced(planner):
    network, output = planner.network(CABLES, SITES), planner.text("precious", ".gpkg")
    before = network.read_bytes()
    assert "--overwrite" in refused("assess", network, *HAZARD, "-o", output)
    assert output.read_text() == "precious"
    run("assess", network, *HAZARD, "-o", output, "--overwrite")
    alias = planner.path(".gpkg")
    alias.symlink_to(network)
    listed = planner.text(f"[[cables]]\nsource = '{network.name}'")
    for source, target in (([network], network), ([network], alias), (["--settings", listed], network)):
        assert "never replaced" in refused("assess", *source, *HAZARD, "-o", target, "--overwrite")
    assert network.read_bytes() == before


@pytest.mark.parametrize(
    "driver, suffix, victim",
    [
        ("GPKG", ".gpkg", ""),
        ("GeoJSON", ".geojson", ""),
        ("LIBKML", ".kml", ""),
        ("DXF", ".dxf", ""),
        ("ESRI Shapefile", "", "cables.shp"),
        ("ESRI Shapefile", "", "cables.dbf"),
        ("ESRI Shapefile", "", "cables.shx"),
        ("MapInfo File", "", "cables.map"),
        ("MapInfo File", "", "cables.dat"),
        ("OpenFileGDB", ".gdb", "a00000009.gdbtable"),
    ],
)
def test_a_truncated_source_is_an_error_and_not_a_shorter_network(planner, driver, suffix, victim):
    features = [{"wkt": c["wkt"]} for c in MANY] if driver == "DXF" else MANY
    source = write_map(planner.path(suffix), {"cables": features}, driver=driver, to_crs="EPSG:4326")
    assert planner.assess(source, "--crs", "EPSG:4326").summary["cables"] == len(MANY)
    os.truncate(source / victim, (source / victim).stat().st_size * 9 // 10 - 7)
    assert source.name in planner.refusal(source, "--crs", "EPSG:4326")


def test_a_shapefile_without_its_table_is_refused(planner):
    folder = write_map(planner.path(""), {"cables": MANY}, driver="ESRI Shapefile")
    (folder / "cables.dbf").unlink()
    assert ".dbf" in planner.refusal(folder / "cables.shp")


def test_damage_in_the_middle_of_a_geopackage(planner):
    source = planner.network(MANY)
    data = bytearray(source.read_bytes())
    page = data.find(b"C1200aerial") // 4096 * 4096
    data[slice(page, page + 4096)] = b"\xff" * 4096
    source.write_bytes(data)
    assert "damaged" in planner.refusal(source)


@pytest.mark.parametrize(
    "rows, cause",
    [
        ('A,"LINESTRING (0 0,9 0)",aerial\nB,"LINESTRING (9 0', "row 3"),
        ("A,LINESTRING (0 0,9 0),aerial\n", "more cells"),
    ],
)
def test_broken_text(planner, rows, cause):
    assert cause in planner.refusal(planner.text("id,wkt,installation\n" + rows, ".csv"), "--crs", LOCAL)


def test_a_truncated_grid(planner):
    grid = write_grid(planner.path(".tif"), [[400] * 500] * 500, (-1000, 10, 0, 4000, 0, -10))
    os.truncate(grid, grid.stat().st_size // 2)
    assert grid.name in planner.refusal(planner.network(CABLES, SITES), "--resistivity", grid)


def test_a_stray_vertex_is_a_problem_and_the_rest_is_assessed(planner):
    result = planner.assess(planner.network([*CABLES, cable("stray", (0, 0), (0, -5e6))], SITES))
    assert [p["feature_id"] for p in result.problems("bad_geometry")] == ["stray"]
    assert len(result.lines) == 3 and not result.summary["passed"]


def test_too_many_features_are_refused_before_reading(planner):
    network = planner.network(CABLES, SITES)
    with sqlite3.connect(network) as database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 600000000 WHERE table_name = 'cables'")
    assert "at most 500,000,000 features" in planner.refusal(network)


def test_too_many_vertices_are_refused(planner):
    wkt = planner.text('wkt\n"LINESTRING (' + "1 1," * 5_000_000 + '2 2)"\n', ".csv")
    assert "5,000,000 vertices" in planner.refusal(wkt, "--crs", LOCAL)


@not_on_windows
@pytest.mark.parametrize("room", [20_000, 400_000])
def test_a_full_disk_leaves_the_previous_result(planner, room):
    output = planner.text("previous", ".gpkg")
    message = refused(
        "assess",
        *SAMPLE_RUN,
        "-o",
        output,
        "--overwrite",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert "cannot be written" in message
    assert output.read_text() == "previous" and list(planner.folder.iterdir()) == [output]


@pytest.mark.parametrize("stop", [signal.SIGINT, pytest.param(signal.SIGTERM, marks=not_on_windows), signal.SIGKILL])
def test_a_stopped_run_leaves_the_previous_result(planner, stop):
    output = planner.text("previous", ".gpkg")
    command = ["assess", *SAMPLE_RUN, "-o", output, "--overwrite"]
    process = subprocess.Popen(
        [SURGELINE, *map(str, command)], stderr=subprocess.DEVNULL, preexec_fn=lambda: os.nice(19)
    )
    while process.poll() is None and not list(planner.folder.glob(".*/*.gpkg")):
        time.sleep(0.0005)
    process.send_signal(stop)
    assert process.wait() == (-stop if stop == signal.SIGKILL else 128 + stop)
    assert output.read_text() == "previous" and list(planner.folder.glob("[!.]*")) == [output]
    run(*command)
    assert list(planner.folder.iterdir()) == [output]
