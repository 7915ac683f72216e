"""Seeded plants and grids through every driver: whole, they give the clean result; damaged, they never pass."""

import gzip
import json
import math
import random
import shutil
import subprocess
import zipfile

import pytest
from osgeo import gdal
from pytest import approx

from support import EXCHANGE, LOCAL, PER_KM, SURGELINE, Result, cable, needs_driver, site, write_grid, write_map

# Each with its suffix, its layer options, and whether cables and sites share a layer.
MAPS = {
    "GPKG": (".gpkg", [], False),
    "ESRI Shapefile": ("", ["ENCODING=UTF-8"], False),
    "zip": ("", ["ENCODING=UTF-8"], False),
    "MapInfo File": ("", ["BOUNDS=2,45,4,47"], False),
    "mif": (".mif", [], True),
    "OpenFileGDB": (".gdb", [], False),
    "LIBKML": (".kml", [], False),
    "kmz": (".kmz", [], False),
    "GeoJSON": (".geojson", ["COORDINATE_PRECISION=12"], True),
    "GML": (".gml", [], False),
    "SQLite": (".sqlite", [], False),
    "FlatGeobuf": (".fgb", [], True),
    "CSV": (".csv", ["GEOMETRY=AS_WKT"], True),
    "XLSX": (".xlsx", [], True),
    "DXF": (".dxf", [], True),
}
DRIVERS = {"zip": "ESRI Shapefile", "mif": "MapInfo File", "kmz": "LIBKML"}
GRIDS = {
    "GTiff": ".tif",
    "netCDF": ".nc",
    "AAIGrid": ".asc",
    "HFA": ".img",
    "ENVI": ".dat",
    "GPKG": ".gpkg",
    "VRT": ".vrt",
}


def random_plant(chance):
    """A tree whose branches each keep to their own direction, so that none meet."""
    cables, sites = [], [EXCHANGE]
    for branch in range(4):
        start, reach_m = (0, 0), 0
        for step in range(chance.randint(1, 4)):
            reach_m += chance.uniform(250, 900)
            angle = branch * 1.5 + chance.uniform(0, 0.5)
            end = (reach_m * math.cos(angle), reach_m * math.sin(angle))
            fields = (
                {"shield": chance.choice(["lead", "aluminium"]), "pairs": chance.choice([20, 100])} if step == 0 else {}
            )
            cables.append(
                cable(f"C{branch}{step}", start, end, installation=chance.choice(["aerial", "buried"]), **fields)
            )
            start = end
        sites.append(
            site(
                f"S{branch}",
                "subscriber",
                start,
                withstand_kv=chance.choice([1.5, 6]),
                spd=chance.choice(["yes", "no"]),
            )
        )
    return cables, sites


def save(folder, form, cables, sites):
    """The plant in degrees, alone in a new folder."""
    folder.mkdir()
    suffix, options, mixed = MAPS[form]
    layers = {"plant": cables + sites} if mixed else {"cables": cables, "sites": sites}
    path = folder / f"plant{suffix}"
    if form == "DXF":
        layers = {
            "plant": [
                {"wkt": each["wkt"], "Layer": each.get("kind") or each.get("installation", "0")}
                for each in cables + sites
            ]
        }
    if form == "XLSX":
        table = save(folder / "table", "CSV", cables, sites)
        gdal.VectorTranslate(str(path), str(table), format="XLSX")
        shutil.rmtree(table.parent)
        return path
    write_map(path, layers, driver=DRIVERS.get(form, form), to_crs="EPSG:4326", options=options)
    if form != "zip":
        return path
    with zipfile.ZipFile(folder / "plant.zip", "w") as packed:
        for part in sorted(path.iterdir()):
            packed.write(part, part.name)
    shutil.rmtree(path)
    return folder / "plant.zip"


def ratios(result):
    return sorted(result.column("risk_ratio").values())


@pytest.mark.parametrize("form", MAPS)
def test_a_random_plant_gives_the_clean_result(planner, form):
    for seed in range(3):
        cables, sites = random_plant(random.Random(f"{form} {seed}"))
        if form == "DXF":  # it has no fields but the layer
            cables = [{"wkt": each["wkt"], "installation": each["installation"]} for each in cables]
            sites = [{"wkt": each["wkt"], "kind": each["kind"]} for each in sites]
        result = planner.assess(save(planner.path(""), form, cables, sites), "--crs", "EPSG:4326")
        assert ratios(result) == approx(ratios(planner.assess(planner.network(cables, sites))), rel=1e-4)
        assert sum(row["features"] for row in result.rows("ledger") if row["outcome"] == "used") == len(cables + sites)


def save_grid(planner, driver, values):
    needs_driver(driver)
    clean = write_grid(
        planner.path(".tif"), values, (2.94, 0.01, 0, 46.04, 0, -0.01), "EPSG:4326", no_data=-9, kind=gdal.GDT_Float32
    )
    (folder := planner.path("")).mkdir()
    gdal.Translate(str(path := folder / f"grid{GRIDS[driver]}"), str(clean), format=driver)
    return clean, path


@pytest.mark.parametrize("driver", GRIDS)
def test_a_random_grid_gives_the_clean_result(planner, driver):
    chance = random.Random(driver)
    network = planner.network(*random_plant(chance))
    values = [[-9 if chance.random() < 0.1 else chance.uniform(0.5, 12) for _ in range(12)] for _ in range(8)]
    clean, other = (planner.assess(network, "--flash-density", each) for each in save_grid(planner, driver, values))
    assert other.column("status") == clean.column("status")
    assert other.column("risk_ratio") == approx(clean.column("risk_ratio"), rel=1e-5)


def damages(folder, chance):
    """Drops each file below the folder in turn, and cuts it at a few places. It is mended afterwards."""
    for part in sorted(each for each in folder.rglob("*") if each.is_file()):
        whole = part.read_bytes()
        part.unlink()
        yield f"{part.name} dropped"
        anywhere = [chance.randrange(len(whole)) for _ in range(1 if ".gdb" in str(part) else 4)]
        for size in anywhere + [max(0, len(whole) - 48)] * (".gdb" not in str(part)):
            # A table cut at the end of a cell is a whole, shorter table, which nothing can tell from one.
            if part.suffix != ".csv" or whole[:size].count(b'"') % 2:
                part.write_bytes(whole[:size])
                yield f"{part.name} cut to {size} of {len(whole)} bytes"
        part.write_bytes(whole)


def assert_no_pass(planner, damage, *arguments):
    command = planner.command("assess", *arguments, "--fail-on-exceed", "--json")
    done = subprocess.run([SURGELINE, *map(str, command)], capture_output=True, text=True, timeout=60)
    assert done.returncode in (1, 2), (damage, done.stderr)
    return done.returncode == 1 and Result(command[-1], json.loads(done.stdout))


@pytest.mark.parametrize("form", MAPS)
def test_a_damaged_plant_never_passes(planner, form):
    """Only the last feature makes it fail: the one long cable, or the one subscriber with equipment."""
    cables = [cable(f"C{i}", (0, 0), (300 * math.cos(i), 300 * math.sin(i)), installation="aerial") for i in range(6)]
    sites = [EXCHANGE, site("S", "subscriber", (300, 0), withstand_kv=1.5)]
    if form == "DXF":
        cables, sites = cables + [cable("long", (300, 0), (5000, 0), installation="aerial")], []
    source = save(folder := planner.path(""), form, cables, sites)
    assert assert_no_pass(planner, "none", source, "--crs", "EPSG:4326").summary["exceeding"] == 1
    for damage in damages(folder, random.Random(form)):
        assert_no_pass(planner, damage, source, "--crs", "EPSG:4326")


@pytest.mark.parametrize("driver", GRIDS)
def test_a_damaged_grid_never_passes(planner, driver):
    """The line fails only through its cells in the last rows, whichever way up the format stores them."""
    values = [[9 if row in (0, 7) else 0.01] * 12 for row in range(8)]
    network = planner.network([cable("C", (0, 4400), (0, -4400))], [])
    _, source = save_grid(planner, driver, values)
    arguments = [network, "--flash-density", source, "--resistivity", 60]
    whole = PER_KM * (2 * 1.065 * 9 + 6.67 * 0.01) / 4 * math.sqrt(60 / 400)  # it has 1,065 m in each outer row
    assert assert_no_pass(planner, "none", *arguments).column("risk_ratio")["C"] == approx(whole, rel=0.001)
    for damage in damages(source.parent, random.Random(driver)):
        assert_no_pass(planner, damage, *arguments)


def long_table(note):
    """Lines of 100 m, 100.1 m and so on, each with a quoted note."""
    rows = (f'C{i};"{note(i)}";aerial;0;{50 * i};{100 + i // 10},{i % 10};{50 * i}\r\n' for i in range(3000))
    return "id;note;installation;x1;y1;x2;y2\r\n" + "".join(rows)


def assess_table(planner, path, *options):
    return planner.assess(path, "--crs", LOCAL, *options)


def notes_of(result):
    return [row["note"] for row in result.rows("cables")]


@pytest.mark.parametrize(
    "encoding, letters, options",
    [
        ("utf-8-sig", "é€𝄞", []),
        ("utf-16", "𝄞𝄞é", []),
        ("utf-16-be", "𝄞𝄞é", []),
        ("cp1252", "é a ü", []),
        ("shift_jis", "表ソ線", ["--encoding", "CP932"]),
    ],
)
@pytest.mark.parametrize("suffix", [".csv", ".csv.gz"])
def test_a_table_of_megabytes_is_read_alike_wherever_its_blocks_end(planner, encoding, letters, options, suffix):
    def note(i):
        return f'{letters * (i % 311)}; 5" duct\r\n{"x" * (600_000 if i == 1000 else i % 7)}.'

    content = (long_table(lambda i: note(i).replace('"', '""')) + "\x1a").encode(encoding)
    (path := planner.path(suffix)).write_bytes(gzip.compress(content, 1) if suffix.endswith("gz") else content)
    result = assess_table(planner, path, *options)
    assert notes_of(result) == [note(i) for i in range(3000)]
    assert [row["assessed_length_m"] for row in result.rows("cables")] == approx(
        [100 + i / 10 for i in range(3000)], rel=1e-5
    )


@pytest.mark.parametrize("shift", range(-3, 4))
def test_a_quote_and_a_line_break_at_the_end_of_a_block(planner, shift):
    head = 'id,wkt,note\r\nA,"LINESTRING (0 0,100 0)","'
    note = "x" * (2**18 - len(head) - 3 + shift)
    text = f'{head}{note}"""\r\nB,"LINESTRING (0 50,100 50)",last'
    assert notes_of(assess_table(planner, planner.text(text, ".csv"))) == [note + '"', "last"]


def test_one_accent_at_the_end_of_a_long_table_decides_its_encoding(planner):
    text = long_table(lambda i: "café" if i == 2999 else "x" * 600)
    assert notes_of(assess_table(planner, planner.text(text, ".csv", "cp1252")))[-1] == "café"


@pytest.mark.parametrize(
    "damage, cause",
    [
        (lambda whole: whole[:-12], "row 3001: the file ends in the middle of the row"),
        (lambda whole: whole[:-50] + b"\0" + whole[-49:], "binary data"),
        (lambda whole: whole.replace(b'"', b"").replace(b"C7;", b'C7;"'), "row 9: a quote opens a cell"),
        (lambda whole: gzip.compress(whole)[:-400], "cannot be read"),
    ],
    ids=["cut", "binary", "stray quote", "cut gzip"],
)
def test_damage_far_into_a_long_table_is_refused(planner, damage, cause):
    content = damage(long_table(lambda i: "x" * 600).encode())
    (path := planner.path(".csv.gz" if content.startswith(b"\x1f\x8b") else ".csv")).write_bytes(content)
    assert cause in planner.refusal(path, "--crs", LOCAL)
