"""Each format and each untidy geometry gives the clean file's result."""

import csv
import io
import shutil
import zipfile

import pytest
from osgeo import ogr
from pytest import approx

from plant import CABLES, SITES, assert_same
from support import LOCAL, cable, line, write_map

PLANT = {"cables": CABLES, "sites": SITES}


def shapefiles(planner, *options, layers=PLANT):
    return write_map(planner.path(""), layers, driver="ESRI Shapefile", options=options)


@pytest.mark.parametrize(
    "driver, suffix, crs",
    [
        ("ESRI Shapefile", "", None),
        ("MapInfo File", "", "EPSG:4326"),
        ("OpenFileGDB", ".gdb", None),
        ("LIBKML", ".kml", "EPSG:4326"),
        ("LIBKML", ".kmz", "EPSG:4326"),
        ("GPKG", ".gpkg", "EPSG:3857"),
        ("GPKG", ".gpkg", "EPSG:4807"),
        ("GPKG", ".gpkg", "+proj=utm +zone=31 +datum=WGS84 +units=ft"),
    ],
)
def test_formats_and_coordinate_systems(planner, clean, driver, suffix, crs):
    options = {"MapInfo File": ["BOUNDS=2,45,4,47", "ENCODING=CP1252"]}.get(driver, [])
    source = write_map(planner.path(suffix), PLANT, driver=driver, to_crs=crs, options=options)
    assert_same(planner.assess(source), clean, 1e-4 if crs == "EPSG:4807" else 1e-5)


def test_one_geojson_with_lines_and_points(planner, clean):
    source = write_map(planner.path(".geojson"), {"plant": CABLES + SITES}, driver="GeoJSON", to_crs="EPSG:4326")
    assert_same(planner.assess(source), clean)


def test_a_different_crs_for_each_layer(planner, clean):
    sites = write_map(planner.path(".geojson"), {"nodes": SITES}, driver="GeoJSON", to_crs="EPSG:4326")
    assert_same(planner.assess(shapefiles(planner) / "cables.shp", "--sites", sites), clean)


@pytest.mark.parametrize("inside", ["", "export/plant/"])
def test_zipped_shapefiles(planner, clean, inside):
    archive = planner.path(".zip")
    with zipfile.ZipFile(archive, "w") as zipped:
        for part in shapefiles(planner).iterdir():
            zipped.write(part, inside + part.name)
    assert_same(planner.assess(archive), clean)


@pytest.mark.parametrize("encoding", ["UTF-8", "CP1252", "CP850"])
def test_code_pages_stated_or_not(planner, clean, encoding):
    folder = shapefiles(planner, f"ENCODING={encoding}")
    assert_same(planner.assess(folder), clean)
    for statement in folder.glob("*.cpg"):
        statement.unlink()
    assert_same(planner.assess(folder, *(["--encoding", encoding] if encoding == "CP850" else [])), clean)


def test_no_crs_is_refused_until_one_is_given(planner, clean):
    for source in (
        write_map(planner.path(".gpkg"), PLANT, crs=None),
        write_map(planner.path(""), PLANT, crs=None, driver="ESRI Shapefile"),
        write_map(planner.path(".geojson"), {"plant": CABLES + SITES}, crs=None, driver="GeoJSON"),
    ):
        assert "--crs" in planner.refusal(source)
        assert_same(planner.assess(source, "--crs", LOCAL), clean)


def test_a_drawing_whose_layers_say_what_things_are(planner):
    features = [
        {"wkt": line((0, 0), (600, 0)), "Layer": "UG"},
        {"wkt": line((600, 0), (1500, 0)), "Layer": "Overhead"},
        {"wkt": "POINT (0 0)", "Layer": "EXCHANGE"},
    ]
    drawing = write_map(planner.path(".dxf"), {"entities": features}, crs=None, driver="DXF")
    (found,) = planner.assess(drawing, "--crs", LOCAL).lines.values()
    assert found["exposure_km"] == approx(0.25 * 0.6 * 1.6 * 2 + 0.9) and "assumed_exchange" not in found["flags"]


def table(features, coordinates=False, decimal="."):
    rows = [dict(f) for f in features]
    for row in rows if coordinates else []:
        row["X"], row["Y"], _ = ogr.CreateGeometryFromWkt(row.pop("wkt")).GetPoint()
    keys = list(dict.fromkeys(key for row in rows for key in row))
    return [keys] + [[str(row.get(key, "")).replace(".", decimal) for key in keys] for row in rows]


def delimited(rows, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize(
    "encoding, delimiter, decimal, titled",
    [
        ("utf-8", ",", ".", False),
        ("utf-8-sig", ",", ".", True),
        ("utf-16", "\t", ".", False),
        ("utf-16-be", ",", ",", False),
        ("cp1252", ";", ",", True),
    ],
)
def test_delimited_text(planner, clean, encoding, delimiter, decimal, titled):
    def save(rows):
        if titled:
            rows = [["Relevé, 2026"], [], *rows[:2], [""] * len(rows[0]), *rows[2:], []]
        return planner.text(delimited(rows, delimiter), ".csv", encoding)

    cables, sites = save(table(CABLES, decimal=decimal)), save(table(SITES, True, decimal))
    assert_same(planner.assess(cables, "--sites", sites, "--crs", LOCAL), clean)


def test_a_workbook_with_titles(planner, clean):
    path = planner.path(".xlsx")
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, rows in (("Notes", [["nothing"]]), ("Cables", table(CABLES)), ("Sites", table(SITES, True))):
        sheet = book.CreateLayer(name)
        for column in range(len(rows[0])):
            sheet.CreateField(ogr.FieldDefn(f"Field{column + 1}"))
        for row in [["Plant of the valley"], [], *rows]:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, cell in enumerate(row):
                feature.SetField(column, cell)
            sheet.CreateFeature(feature)
    del book
    assert_same(planner.assess(path, "--crs", LOCAL), clean)


def test_spans_by_their_end_coordinates(planner):
    spans = planner.text("id,start_lon,start_lat,end_lon,end_lat\nA,0,0,0.01,0\n", ".csv")
    assert planner.assess(spans).lines["A"]["length_m"] == approx(1113.195)


def without(features, key):
    return [{k: v for k, v in f.items() if k != key} for f in features]


def test_several_layers_with_their_own_fixed_values(planner, clean):
    def only(features, key, value):
        return without([f for f in features if f[key] == value], key)

    layers = {
        "poles": only(CABLES, "installation", "aerial"),
        "ducts": only(CABLES, "installation", "buried"),
        "exchanges": only(SITES, "kind", "exchange"),
        "others": SITES[1:],
    }
    named = write_map(planner.path(".gpkg"), layers)
    assert "--cable-layers poles,ducts" in planner.refusal(named)
    assert_same(planner.assess(named, "--cable-layers", "poles,ducts", "--site-layers", "exchanges,others"), clean)

    folder = shapefiles(planner, layers=dict(zip("abcd", layers.values())))
    shutil.move(folder, planner.folder / "maps")
    settings = planner.text(
        """
        cables = [{source = "maps/a.shp", fixed = {installation = "aerial"}},
                  {source = "maps/b.shp", fixed = {installation = "buried"}}]
        sites = [{source = "maps/c.shp", fixed = {kind = "exchange"}}, {source = "maps/d.shp"}]"""
    )
    assert_same(planner.assess("--settings", settings), clean)


def test_a_filter_in_the_settings(planner, clean):
    network = planner.network([*CABLES, cable("fibre", (0, 0), (3300, 400))], SITES)
    settings = planner.text("[[cables]]\nlayer = 'cables'\nwhere = \"id <> 'fibre'\"")
    assert_same(planner.assess(network, "--settings", settings), clean)


@pytest.mark.parametrize(
    "wkt",
    [
        "MULTILINESTRING ((1500 0,2100 0),(1500 0,900 0))",
        "LINESTRING Z (900 0 5,2100 0 900)",
        "LINESTRING ZM (900 0 1 2,2100 0 3 4)",
        "LINESTRING (900 0,900 0,1000 0,1000 0,2100 0)",
        "COMPOUNDCURVE ((900 0,1000 0),(1000 0,2100 0))",
        "GEOMETRYCOLLECTION (POINT (1 1),LINESTRING (900 0,2100 0))",
    ],
)
def test_kinds_of_geometry(planner, clean, wkt):
    result = planner.assess(planner.network([CABLES[0], {**CABLES[1], "wkt": wkt}, *CABLES[2:]], SITES))
    assert_same(result, clean)
    assert result.cables["C2"]["lines"] == 2 and len(result.rows("cables")) == 5


def test_an_arc_has_its_true_length(planner):
    result = planner.assess(planner.network([{"id": "A", "wkt": "CIRCULARSTRING (0 0,500 500,1000 0)"}]))
    assert result.lines["A"]["length_m"] == approx(1570.796, rel=1e-5)


def test_empty_and_zero_length_features(planner, clean):
    extras = [{"id": "null", "wkt": None}, {"id": "empty", "wkt": "LINESTRING EMPTY"}, cable("dot", (900, 0), (900, 0))]
    result = planner.assess(planner.network(extras + CABLES, SITES))
    assert_same(result, clean)
    assert [p["feature_id"] for p in result.problems("empty_geometry")] == ["null", "empty", "dot"]
    assert result.cables["dot"]["status"] == "no_data"


def test_duplicate_cables_and_ids(planner, clean):
    copy = {**CABLES[2], "id": "copy", "wkt": line((3300, 400), (2100, 0))}
    result = planner.assess(planner.network([copy, *CABLES[:4], {**CABLES[4], "id": "C4"}], SITES))
    assert_same(result, clean)
    assert result.cables["copy"]["status"] == "exceeds"
    assert [p["feature_id"] for code in ("duplicate_cable", "duplicate_id") for p in result.problems(code)] == [
        "copy",
        "C4",
    ]


def test_of_two_unlike_cables_on_one_route_the_more_exposed_feeds_on(planner):
    result = planner.assess(
        planner.network(
            [
                cable("A", (0, 0), (500, 0), installation="buried"),
                cable("B", (0, 0), (500, 0), installation="aerial"),
                cable("C", (500, 0), (1000, 0), installation="aerial"),
            ]
        )
    )
    assert result.column("exposure_km") == approx({"A": 0.25, "C": 1})


def test_gaps_of_a_few_decimetres(planner, clean):
    loose = [*CABLES[:2], {**CABLES[2], "wkt": line((2100.1, -0.3), (3300, 400))}, *CABLES[3:]]
    assert_same(planner.assess(planner.network(loose, SITES)), clean, 1e-4)
