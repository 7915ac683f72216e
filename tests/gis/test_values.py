"""A value is what the user sees in their own GIS."""

import json
import subprocess

import pytest
from osgeo import gdal, ogr
from pytest import approx

from support import EXCHANGE, LOCAL, PER_KM, cable, line, reference, site, write_map

KM = cable("C", (0, 0), (1000, 0))
EQUIPPED = PER_KM * 10**1.8  # the same kilometre with 1.5 kV at its end


def worst(result):
    return max(result.column("risk_ratio").values())


def execute(path, sql):
    file = ogr.Open(str(path), 1)
    file.ExecuteSQL(sql)
    del file


def coded(planner, driver, suffix):
    file = gdal.GetDriverByName(driver).Create(str(path := planner.path(suffix)), 0, 0, 0, gdal.GDT_Unknown)
    cables = file.CreateLayer("cables", reference(LOCAL), ogr.wkbLineString)
    sites = file.CreateLayer("sites", reference(LOCAL), ogr.wkbPoint)
    for name, labels in (("spd", {1: "No", 2: "Yes"}), ("withstand_kv", {6: "1.5 kV", 7: "6 kV"})):
        file.AddFieldDomain(ogr.CreateCodedFieldDomain(name, "", ogr.OFTInteger, ogr.OFSTNone, labels))
        field = ogr.FieldDefn(name, ogr.OFTInteger)
        field.SetDomainName(name)
        sites.CreateField(field)
    for layer, wkt, values in ((cables, KM["wkt"], {}), (sites, "POINT (1000 0)", {"spd": 1, "withstand_kv": 6})):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for name, value in values.items():
            feature[name] = value
        layer.CreateFeature(feature)
    return path


@pytest.mark.parametrize("driver, suffix", [("GPKG", ".gpkg"), ("OpenFileGDB", ".gdb")])
def test_a_code_means_its_label_unless_the_settings_map_it(planner, driver, suffix):
    source = coded(planner, driver, suffix)
    assert worst(planner.assess(source)) == approx(EQUIPPED, rel=1e-5)
    settings = planner.text("[values.withstand_kv]\n6 = 15")
    assert worst(planner.assess(source, "--settings", settings)) == approx(PER_KM, rel=1e-5)


def test_text_in_a_number_column(planner):
    network = planner.network([KM], [EXCHANGE, site("S", "subscriber", (1000, 0), withstand_kv=6)])
    execute(network, "UPDATE sites SET withstand_kv = '1500 V' WHERE id = 'S'")
    assert worst(planner.assess(network)) == approx(EQUIPPED)


def kml(planner, inside):
    schema = '<Schema name="s" id="s"><SimpleField name="earth_ohm" type="double"/></Schema>'
    return planner.text(
        f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{schema}'
        "<Placemark><LineString><coordinates>3,46 3.02,46</coordinates></LineString></Placemark>"
        f"<Placemark>{inside}<Point><coordinates>3.02,46</coordinates></Point></Placemark></Document></kml>",
        ".kml",
    )


def test_an_empty_kml_number_is_missing(planner):
    empty = '<SimpleData name="earth_ohm"></SimpleData>'
    data = f'<ExtendedData><SchemaData schemaUrl="#s">{empty}</SchemaData></ExtendedData>'
    assert list(planner.assess(kml(planner, data)).column("end_earth_ohm").values()) == [None]


def test_a_table_in_a_kml_description(planner):
    table = "<table><tr><th colspan=2>Site</th></tr><tr><td><b>withstand_kv</b></td><td>1,5&nbsp;kV</td></tr></table>"
    result = planner.assess(kml(planner, f"<description><![CDATA[{table}]]></description>"))
    assert list(result.column("end_withstand_kv").values()) == [1.5]


def geojson(planner, **properties):
    shape = {"type": "LineString", "coordinates": [[3, 46], [3.02, 46]]}
    features = [{"type": "Feature", "properties": {"id": "C", **properties}, "geometry": shape}]
    return planner.text(json.dumps({"type": "FeatureCollection", "features": features}), ".geojson")


def test_a_list_means_what_all_its_items_mean(planner):
    assert (
        planner.assess(geojson(planner, installation=["buried", "duct"])).rows("sections")[0]["installation"]
        == "buried"
    )
    assert planner.assess(geojson(planner, installation=["buried", "aerial"])).column("status") == {"C": "no_data"}


def test_dates_and_lists_reach_a_valid_geopackage(planner):
    result = planner.assess(geojson(planner, laid="1998-04-05", seen="2020-01-02T03:04:05+02:00", crews=["a", "b"]))
    row = result.cables["C"]
    assert (row["laid"], row["seen"], json.loads(row["crews"])) == (
        "1998-04-05",
        "2020-01-02T01:04:05.000Z",
        ["a", "b"],
    )
    command = [
        "/usr/bin/python3",
        "-m",
        "osgeo_utils.samples.validate_gpkg",
        "--extra",
        "--warning-as-error",
        result.path,
    ]
    subprocess.run(command, check=True)


def test_the_key_column_can_be_mapped_and_is_in_the_result(planner):
    network = write_map(
        planner.path(".gpkg"), {"cables": [{"name": "trunk", "wkt": KM["wkt"]}]}, options=["FID=asset_no"]
    )
    execute(network, "UPDATE cables SET asset_no = 4711")
    assert planner.assess(network).cables["trunk"]["asset_no"] == 4711
    assert list(planner.assess(network, "--settings", planner.text('[fields.cables]\nid = "asset_no"')).cables) == [
        "4711"
    ]


def soils(planner, *cells):
    rows = "".join(f"C{i}\t{cell}\t{line((0, 900 * i), (500, 900 * i))}\n" for i, cell in enumerate(cells))
    return planner.assess(planner.text("id\trho\twkt\n" + rows, ".csv"), "--crs", LOCAL, "--resistivity-field", "rho")


@pytest.mark.parametrize(
    "cells, first",
    [(["2.500", "80,5"], 2500), (["2.500", "80.5"], 2.5), (["2,500", "1,200.5"], 2500), (["2,500", "80,5"], 2.5)],
)
def test_marks_are_decided_for_a_whole_column(planner, cells, first):
    assert soils(planner, *cells).lines["C0"]["resistivity_ohm_m"] == approx(first)


def test_marks_that_the_table_cannot_settle(planner):
    result = soils(planner, "2,500", "300")
    assert result.lines["C0"]["status"] == "no_data" and "ambiguous" in result.problems("bad_value")[0]["message"]


def test_thousands_in_coordinates(planner):
    sites = planner.text(
        "id;kind;withstand_kv;x;y\nX;exchange;;0;0\nS;subscriber;1,5;1.000;0\nJ;joint;;500,25;0\n", ".csv"
    )
    assert worst(planner.assess(planner.network([KM], []), "--sites", sites, "--crs", LOCAL)) == approx(
        EQUIPPED, rel=1e-5
    )


def shield_of(planner, *options, **fields):
    result = planner.assess(planner.network([{**KM, "shield": "lead", "pairs": 100, **fields}]), *options)
    assert result.lines["C"]["status"] != "no_data"
    return result.rows("sections")[0]["shield_ohm_km"]


@pytest.mark.parametrize("fields", [{"diameter": 24}, {"diameter": 3}, {"diametre": 38.5}, {"gauge": "heavy"}])
def test_a_guessed_field_that_holds_something_else_counts_as_missing(planner, fields):
    assert shield_of(planner, **fields) == shield_of(planner) > shield_of(planner, diameter=0.9)


def test_a_value_that_is_not_needed_costs_no_verdict_unless_the_user_mapped_it(planner):
    network = planner.network([{**KM, "pairs": "a few", "placement": "left of road"}])
    result = planner.assess(network)
    assert worst(result) == approx(PER_KM) and result.problems("ignored_value") and result.problems("unused_field")
    settings = planner.text('[fields.cables]\npairs = "pairs"')
    assert planner.assess(network, "--settings", settings).column("status") == {"C": "no_data"}


def test_a_guessed_withstand_voltage_is_never_dropped(planner):
    network = planner.network([KM], [EXCHANGE, site("S", "subscriber", (1000, 0), uw=1500)])
    assert planner.assess(network).column("status") == {"S": "no_data"}
    assert worst(planner.assess(network, "--settings", planner.text("[scales]\nwithstand_kv = 0.001"))) == approx(
        EQUIPPED
    )


def test_a_gauge_in_tenths_of_a_millimetre(planner):
    settings = planner.text("[scales]\nconductor_mm = 0.1")
    assert shield_of(planner, "--settings", settings, calibre=9) == approx(shield_of(planner, conductor_mm=0.9))


@pytest.mark.parametrize("medium", ["50 pr + 12 FO", "pairs + fibre"])
def test_a_hybrid_cable_is_copper(planner, medium):
    assert worst(planner.assess(planner.network([{**KM, "medium": medium}]))) == approx(PER_KM)


@pytest.mark.parametrize(
    "name, value", [("Withstand voltage (kV)", 1.5), ("withstand_v", 1500), ("Tension de tenue (kV)", 1.5)]
)
def test_a_unit_in_a_fields_name(planner, name, value):
    network = planner.network([KM], [EXCHANGE, site("S", "subscriber", (1000, 0), **{name: value})])
    assert worst(planner.assess(network)) == approx(EQUIPPED)


def test_a_field_that_may_give_the_equipment_is_pointed_out(planner):
    network = planner.network([KM], [EXCHANGE, site("S", "subscriber", (1000, 0), modem_kv=1.5)])
    assert "modem_kv" in planner.assess(network).problems("unused_field")[0]["message"]


def test_a_foot_mark(planner):
    assert planner.assess(planner.network([{**KM, "len": "5000'"}]), "--length-field", "len").lines["C"][
        "length_m"
    ] == approx(1524)
