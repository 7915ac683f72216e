"""Every feature of every source is used, left out for a reason, or an error."""

import json
import struct
import zipfile
from collections import Counter

import pytest
from osgeo import gdal, ogr
from pytest import approx

from support import EXCHANGE, LOCAL, ON_WINDOWS, PER_KM, box, cable, run, run_json, site, write_map

SHORT = cable("short", (0, 0), (300, 0))
LONG = cable("long", (300, 0), (4000, 0))


def totals(result):
    found = Counter()
    for row in result.rows("ledger"):
        found[row["layer"], row["outcome"], row["reason"]] += row["features"]
    return found


def test_each_feature_counts_once_wherever_the_ledger_is_shown(planner):
    cables = [
        SHORT,
        cable("glass", (0, 0), (0, 900), medium="fibre"),
        cable("odd", (0, 0), (-900, 0), installation="sideways"),
        {"id": "undrawn", "wkt": None},
    ]
    sites = [EXCHANGE, site("old", "joint", (300, 0), state="abandoned"), site("far", "joint", (5000, 5000))]
    network = write_map(planner.path(".gpkg"), {"cables": cables, "sites": sites, "woods": [{"wkt": box(0, 0, 9, 9)}]})
    result = planner.assess(network)
    assert totals(result) == {
        ("cables", "used", ""): 1,
        ("cables", "left_out", "fibre"): 1,
        ("cables", "error", "a value that cannot be read"): 1,
        ("cables", "left_out", "no geometry"): 1,
        ("sites", "used", ""): 1,
        ("sites", "left_out", "abandoned"): 1,
        ("sites", "left_out", "on no copper cable"): 1,
        ("woods", "left_out", "polygons that are no sites"): 1,
    }
    assert result.summary["ledger"] == run_json("inspect", network)["ledger"]
    run("report", result.path, "-o", page := planner.path(".html"))
    for text in (run(*planner.command("assess", network)).stdout, run("inspect", network).stdout, page.read_text()):
        assert "2 of 8 features used, 5 left out, 1 in error" in text


def test_a_mixed_layer_and_two_filters_count_once(planner):
    features = [SHORT, LONG, cable("other", (0, 0), (0, 500)), EXCHANGE, {"id": "wood", "wkt": box(0, 0, 9, 9)}]
    mixed = write_map(planner.path(".gpkg"), {"plant": features})
    assert totals(planner.assess(mixed)) == {
        ("plant", "used", ""): 4,
        ("plant", "left_out", "polygons that are no sites"): 1,
    }
    settings = planner.text("""[[cables]]\nwhere = "id = 'short'"\n[[cables]]\nwhere = "id = 'long'"\n""")
    found = totals(planner.assess(planner.network(features[:3]), "--settings", settings))
    assert found["cables", "used", ""] == 2 and found["cables", "left_out", "outside the filter or selection"] == 1


@pytest.mark.parametrize(
    "extra, read_it, rule_out",
    [
        ([LONG], ["--cable-layers", "cables,more"], ["--cable-layers", "cables"]),
        (
            [site("S", "subscriber", (300, 0), withstand_kv=1.5)],
            ["--site-layers", "sites,more"],
            ["--site-layers", "sites"],
        ),
    ],
)
def test_a_layer_that_is_not_read_fails_the_gate_until_it_is_ruled_out(planner, extra, read_it, rule_out):
    network = write_map(planner.path(".gpkg"), {"cables": [SHORT], "sites": [EXCHANGE], "more": extra})
    run(*planner.command("assess", network, "--fail-on-exceed"), status=1)
    (problem,) = planner.assess(network).problems("unread_layer")
    assert " ".join(read_it) in problem["message"] and " ".join(rule_out) + "." in problem["message"]
    assert planner.assess(network, *read_it).summary["exceeding"] == 1
    assert planner.assess(network, *rule_out).summary["passed"]


def test_a_result_can_be_assessed_again(planner):
    again = planner.assess(planner.assess(planner.network([SHORT])).path)
    assert again.summary["passed"] and totals(again)["lines", "left_out", "a result of Surgeline"] == 1


@pytest.mark.parametrize("zipped", [False, True])
def test_a_map_of_another_format_beside_shapefiles(planner, zipped):
    source = write_map(planner.path(""), {"cables": [SHORT], "sites": [EXCHANGE]}, driver="ESRI Shapefile")
    (source / "drops.csv").write_text(f'id,wkt\nlong,"{LONG["wkt"]}"\n')
    if zipped:
        with zipfile.ZipFile(archive := planner.path(".zip"), "w") as packed:
            for part in source.iterdir():
                packed.write(part, ("more/" if part.suffix == ".csv" else "") + part.name)
        source = archive
    (problem,) = planner.assess(source).problems("unread_layer")
    assert "drops.csv" in problem["message"]


def placemark(name, west, east, inside=""):
    line = f"<LineString><coordinates>{west},46 {east},46</coordinates></LineString>"
    return f"<Placemark><name>{name}</name>{inside}{line}</Placemark>"


def kml(body):
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{body}</Document></kml>'


def folder(name, body):
    return f"<Folder><name>{name}</name>{body}</Folder>"


def link(target):
    return f"<NetworkLink><Link><href>{target}</href></Link></NetworkLink>"


A, B, C = placemark("A", 3, 3.01), placemark("B", 3.01, 3.02), placemark("C", 3.02, 3.03)


@pytest.mark.parametrize(
    "body",
    [
        folder("North", folder("Cables", A)) + folder("South", folder("Cables", B + C)),
        folder("Cables", A + folder("2019", B + folder("Repairs", C))),
    ],
)
def test_kml_folders_that_are_nested_or_share_a_name(planner, body):
    source = planner.text(kml(body), ".kml")
    for options in ([], ["--cable-layers", "Cables"], ["--cable-layers", "*"]):
        assert set(planner.assess(source, *options).cables) == {"A", "B", "C"}


def test_a_link_is_followed_inside_a_kmz_and_never_out_of_it(planner):
    def kmz(target):
        with zipfile.ZipFile(path := planner.path(".kmz"), "w") as packed:
            packed.writestr("doc.kml", kml(A + link(target)))
            packed.writestr("files/more.kml", kml(B))
        return path

    assert set(planner.assess(kmz("files/more.kml"), "--cable-layers", "*").cables) == {"A", "B"}
    outside = planner.text(kml(C), ".kml")
    for target in (f"../{outside.name}", outside, "files/gone.kml"):
        assert "link" in planner.refusal(kmz(target), "--cable-layers", "*")


def test_a_stray_quote_loses_no_row(planner):
    rows = 'id,note,wkt\nA,{},"LINESTRING (0 0,300 0)"\nB,{},"LINESTRING (300 0,4000 0)"\n'
    assert set(planner.assess(planner.text(rows.format('3" pipe', '4" pipe'), ".csv"), "--crs", LOCAL).cables) == {
        "A",
        "B",
    }
    swallowing = 'id,x1,y1,x2,y2,note\nA,0,0,300,0,"3 pipe\nB,300,0,4000,0,none\n'
    assert "quote" in planner.refusal(planner.text(swallowing, ".csv"), "--crs", LOCAL)


@pytest.mark.parametrize("records", [1, 3])
def test_shapefile_parts_that_disagree(planner, records):
    cables = [SHORT, LONG, cable("third", (0, 0), (0, 500))]
    source = write_map(planner.path(""), {"cables": cables[:2]}, driver="ESRI Shapefile")
    other = write_map(planner.path(""), {"cables": cables[:records]}, driver="ESRI Shapefile")
    (source / "cables.dbf").write_bytes((other / "cables.dbf").read_bytes())
    assert ".dbf" in planner.refusal(source / "cables.shp")


def test_a_deleted_record_is_counted(planner):
    source = write_map(planner.path(""), {"cables": [LONG, SHORT]}, driver="ESRI Shapefile")
    table = bytearray((source / "cables.dbf").read_bytes())
    table[struct.unpack_from("<H", table, 8)[0]] = ord("*")
    (source / "cables.dbf").write_bytes(table)
    assert totals(planner.assess(source)) == {("cables", "used", ""): 1, ("cables", "left_out", "marked as deleted"): 1}


def test_a_mif_cut_between_features(planner):
    source = write_map(planner.path(".mif"), {"cables": [SHORT, LONG]}, driver="MapInfo File", to_crs="EPSG:4326")
    text = source.read_text()
    source.write_text(text[: text.rindex("Line ")])
    assert "cut short" in planner.refusal(source)


def test_a_filter_on_accented_text_in_a_guessed_code_page(planner):
    cables = [{**SHORT, "owner": "Société générale"}, {**LONG, "owner": "Régie de l'Isère"}]
    source = write_map(planner.path(""), {"cables": cables}, driver="ESRI Shapefile", options=["ENCODING=CP1252"])
    (source / "cables.cpg").unlink()
    settings = planner.text("""[[cables]]\nwhere = "owner = 'Société générale'"\n""")
    assert set(planner.assess(source, "--settings", settings).cables) == {"short"}


@pytest.mark.parametrize("broken", [[[3.01, 46], [3.1, None]], [[3.01, 46], "east"], [[3.01], [3.1]]])
def test_geojson_that_is_only_partly_read(planner, broken):
    shapes = [[[[3, 46], [3.001, 46]]], [[[3.001, 46], [3.002, 46]], broken]]
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "MultiLineString", "coordinates": each}}
        for each in shapes
    ]
    source = planner.text(json.dumps({"type": "FeatureCollection", "features": features}), ".geojson")
    if "east" in broken and not ON_WINDOWS and int(gdal.VersionInfo()) >= 3_110_000:  # it fails, and does not skip
        assert "damaged" in planner.refusal(source)
        return
    result = planner.assess(source)
    assert len(result.problems("bad_geometry")) == 1 and not result.summary["passed"]


def test_wkt_is_read_whole_with_its_srid(planner):
    table = 'id,shape\nA,"SRID=32631;LINESTRING (500000 5000000,501000 5000000){}"\n'
    assert planner.assess(planner.text(table.format(""), ".csv")).lines["A"]["length_m"] == approx(1000 / 0.9996)
    assert "geometry" in planner.refusal(planner.text(table.format(",(501000 5000000,509000 5000000)"), ".csv"))


def test_dxf_blocks_attributes_and_paper_space(planner):
    def entity(kind, *pairs):
        return f"0\n{kind}\n" + "".join(f"{code}\n{value}\n" for code, value in pairs)

    def stroke(east, *more):
        return entity("LINE", (8, "0"), *more, (10, 0), (20, 0), (11, east), (21, 0))

    def section(name, body):
        return entity("SECTION", (2, name)) + body + entity("ENDSEC")

    block = entity("BLOCK", (8, "0"), (2, "HOUSE"), (70, 2), (10, 0), (20, 0)) + stroke(2) + entity("ENDBLK")
    house = entity("INSERT", (8, "0"), (66, 1), (2, "HOUSE"), (10, 1000), (20, 0))
    house += entity("ATTRIB", (8, "0"), (10, 1000), (20, 0), (40, 1), (1, "1.5"), (2, "WITHSTAND_KV"), (70, 0))
    body = stroke(1000) + house + entity("SEQEND") + stroke(420, (67, 1))
    drawing = planner.text(
        section("HEADER", "") + section("BLOCKS", block) + section("ENTITIES", body) + entity("EOF"), ".dxf"
    )
    result = planner.assess(drawing, "--crs", LOCAL)
    assert list(result.column("risk_ratio").values()) == approx([PER_KM * 10**1.8])
    assert [row["features"] for row in result.rows("ledger") if "paper" in row["reason"]] == [1]


def test_a_warning_of_gdal_is_a_problem(planner):
    network = planner.network([SHORT])
    file = ogr.Open(str(network), 1)
    file.ExecuteSQL("PRAGMA application_id = 7")
    del file
    assert any("application_id" in row["message"] for row in planner.assess(network).problems("reader_warning"))


def test_a_described_site_with_no_place_is_an_error(planner):
    sites = [EXCHANGE, {"id": "S", "kind": "subscriber", "withstand_kv": 1.5, "wkt": None}]
    assert not planner.assess(planner.network([SHORT], sites)).summary["passed"]


@pytest.mark.parametrize(
    "name, driver", [("north/cables.shp", "ESRI Shapefile"), ("more.gml", "GML"), ("more.fgb", "FlatGeobuf")]
)
def test_a_map_in_a_subfolder_or_a_rarer_format(planner, name, driver):
    source = write_map(planner.path(""), {"cables": [SHORT]}, driver="ESRI Shapefile")
    (source / "north").mkdir()
    write_map(source / name, {"cables": [LONG]}, driver=driver)
    assert len(planner.assess(source).problems("unread_layer")) == 1


@pytest.mark.parametrize("shape", [None, box(300, -5, 310, 5)])
def test_a_table_or_polygons_that_look_like_sites(planner, shape):
    homes = [{"id": "S", "withstand_kv": 1.5, "wkt": shape}]
    network = write_map(planner.path(".gpkg"), {"cables": [SHORT], "sites": [EXCHANGE], "homes": homes})
    assert len(planner.assess(network).problems("unread_layer")) == 1


@pytest.mark.parametrize(
    "entities, ratio",
    [
        ("0\nINSERT\n8\n0\n2\nHOUSE\n10\n1000\n20\n0\n", PER_KM * 10**1.8),
        ("0\nINSERT\n8\n0\n2\nNORTH\n10\n0\n20\n0\n", None),
        ("0\nACAD_PROXY_ENTITY\n8\ncables\n", None),
    ],
)
def test_dxf_constant_attributes_references_and_proxies(planner, entities, ratio):
    constant = "0\nATTDEF\n8\n0\n10\n0\n20\n0\n40\n1\n1\n1.5\n2\nWITHSTAND_KV\n70\n2\n"
    blocks = f"0\nBLOCK\n2\nHOUSE\n70\n2\n{constant}0\nENDBLK\n0\nBLOCK\n2\nNORTH\n70\n4\n1\nnorth.dwg\n0\nENDBLK\n"
    body = "0\nLINE\n8\n0\n10\n0\n20\n0\n11\n1000\n21\n0\n" + entities
    sections = (("HEADER", ""), ("BLOCKS", blocks), ("ENTITIES", body))
    text = "".join(f"0\nSECTION\n2\n{name}\n{inside}0\nENDSEC\n" for name, inside in sections) + "0\nEOF\n"
    result = planner.assess(planner.text(text, ".dxf"), "--crs", LOCAL)
    assert list(result.column("risk_ratio").values()) == approx([ratio or PER_KM]) and not result.summary["passed"]
