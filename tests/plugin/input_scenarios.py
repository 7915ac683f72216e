"""What QGIS adds to a file, or hides of it, counts."""

import struct

import processing
from osgeo import ogr
from pytest import approx, raises
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRelation,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QComboBox

from plugin.desk import dock, load, page, planner, press_and_choose, project, type_hazard, widget
from support import EXCHANGE, LOCAL, PER_KM, Result, box, cable, run_json, site, write_grid, write_map

KM = cable("C", (0, 0), (1000, 0))


def assess(**parameters):
    hazard = {} if "FLASH_DENSITY_GRID" in parameters else {"FLASH_DENSITY": 4}
    made = processing.run(
        "surgeline:assess",
        {**parameters, **hazard, "RESISTIVITY": 400, "OUTPUT": str(planner.path(".gpkg")), "LOAD_LAYERS": False},
    )
    return Result(made["OUTPUT"])


def exported():
    press_and_choose("exportSettings", settings := planner.path(".toml"))
    return Result(path := planner.path(".gpkg"), run_json("assess", "--settings", settings, "-o", path))


def choose(cables, flashes):
    page("Set-up")
    widget("cableLayers").findChild(QComboBox).setLayer(cables)
    type_hazard()
    widget("options", "flash-density", "layer").setLayer(flashes)


def a_grid_has_the_crs_and_holes_that_qgis_gives_it():
    (cables,) = load(planner.network([KM]), "cables")
    path = write_grid(planner.path(".tif"), [8, 0.5, 8], (-100, 400, 0, 200, 0, -400), crs="EPSG:3857")
    grid = project.addMapLayer(QgsRasterLayer(str(path), "flashes"))
    grid.setCrs(QgsCoordinateReferenceSystem.fromProj(LOCAL))
    grid.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0.5, 0.5)])
    assert assess(CABLES=cables, FLASH_DENSITY_GRID=grid).column("flash_density") == approx({"C": 8})
    if dock():
        choose(cables, grid)
        assert exported().column("flash_density") == approx({"C": 8})


def filters_count_on_tables():
    table = planner.text("lon,lat,year\n3.01,46.01,2020\n3.02,46.02,2021\n3.03,46.03,2021\n", ".csv")
    strokes = project.addMapLayer(QgsVectorLayer(str(table), "strokes"))
    assert not strokes.isSpatial() and strokes.setSubsetString("year = '2021'")
    made = processing.run("surgeline:density", {"STROKES": strokes, "YEARS": 1, "OUTPUT": str(planner.path(".tif"))})
    assert made["STRIKES"] == 2


def filters_count_in_exported_settings():
    zones = [{"wkt": box(-9, -9, 2000, 9), "ng": ng, "year": year} for ng, year in ((9, 1990), (2, 2020))]
    cables, zones = load(write_map(planner.path(".gpkg"), {"cables": [KM], "zones": zones}), "cables", "zones")
    zones.setSubsetString("year = 2020")
    choose(cables, zones)
    widget("options", "flash-field").setField("ng")
    assert exported().column("flash_density") == approx({"C": 2})


def values_are_what_the_attribute_table_shows():
    network = planner.network([KM], [EXCHANGE, site("S", "subscriber", (1000, 0), withstand_kv=6, spd=1)])
    file = ogr.Open(str(network), 1)
    file.ExecuteSQL("UPDATE sites SET withstand_kv = '1500 V' WHERE id = 'S'")
    del file
    cables, sites = load(network, "cables", "sites")
    labels = QgsEditorWidgetSetup("ValueMap", {"map": [{"No": "1"}, {"Yes": "2"}]})
    sites.setEditorWidgetSetup(sites.fields().indexOf("spd"), labels)
    assert assess(CABLES=cables, SITES=sites).column("risk_ratio") == approx({"S": PER_KM * 10**1.8})


def a_shapefile_with_deleted_records_is_valid():
    folder = write_map(planner.path(""), {"cables": [cable("gone", (0, 0), (0, 900)), KM]}, driver="ESRI Shapefile")
    table = bytearray((folder / "cables.dbf").read_bytes())
    table[struct.unpack_from("<H", table, 8)[0]] = ord("*")
    (folder / "cables.dbf").write_bytes(table)
    result = assess(CABLES=project.addMapLayer(QgsVectorLayer(str(folder / "cables.shp"), "cables")))
    assert list(result.cables) == ["C"]
    assert {row["reason"]: row["features"] for row in result.rows("ledger")} == {"": 1, "marked as deleted": 1}


def filters_edits_and_formats_of_qgis_count():
    network = planner.network([{**KM, "installation": "buried"}, cable("D", (0, 0), (0, 2000))])
    cables, sites = load(network, "cables", "sites")
    cables.setSubsetString("id = 'C'")
    filtered = assess(CABLES=cables, SITES=sites)
    assert filtered.column("risk_ratio") == approx({"C": PER_KM / 2})
    assert sum(row["features"] for row in filtered.rows("ledger") if row["reason"]) == 1
    cables.startEditing()
    cables.changeAttributeValue(1, cables.fields().indexOf("installation"), "aerial")
    assert assess(CABLES=cables, SITES=sites).column("risk_ratio") == approx({"C": PER_KM})

    text = planner.text("id;wkt\nV;LINESTRING (500000 0, 500999.6 0)\n", ".txt")
    delimited = QgsVectorLayer(f"{text.as_uri()}?delimiter=;&wktField=wkt&crs=EPSG:32631", "typed", "delimitedtext")
    assert assess(CABLES=delimited).column("risk_ratio") == approx({"V": PER_KM})


def look_up_tables_give_the_values():
    subscriber = site("S", "subscriber", (1000, 0), withstand_kv=20)
    kinds = [{"wkt": None, "code": 20, "shown": "1.5 kV"}]
    path = write_map(planner.path(".gpkg"), {"cables": [KM], "sites": [EXCHANGE, subscriber]})
    cables, sites = load(path, "cables", "sites")
    table = project.addMapLayer(QgsVectorLayer(str(write_map(planner.path(".csv"), {"k": kinds}, None, "CSV")), "k"))
    table.setDisplayExpression('"shown"')
    relation = QgsRelation()
    relation.setId("equipment")
    relation.setName("equipment")
    relation.setReferencingLayer(sites.id())
    relation.setReferencedLayer(table.id())
    relation.addFieldPair("withstand_kv", "code")
    project.relationManager().addRelation(relation)
    for setup in (
        QgsEditorWidgetSetup("ValueRelation", {"Layer": table.id(), "Key": "code", "Value": "shown"}),
        QgsEditorWidgetSetup("RelationReference", {"Relation": "equipment"}),
    ):
        sites.setEditorWidgetSetup(sites.fields().indexOf("withstand_kv"), setup)
        assert assess(CABLES=cables, SITES=sites).column("risk_ratio") == approx({"S": PER_KM * 10**1.8})


def tables_code_pages_and_names_that_differ_in_case():
    (cables,) = load(planner.network([cable("C", (3, 46), (3.01, 46))], None, crs="EPSG:4326"), "cables")
    table = planner.text("id,kind,lon,lat,withstand_kv\nX,exchange,3,46,\nS,subscriber,3.01,46,1.5\n", ".csv")
    ratio = assess(CABLES=cables, SITES=str(table)).column("risk_ratio")
    assert ratio == approx({"S": 0.77463 * PER_KM * 10**1.8}, rel=1e-4)  # the parallel's arc on WGS 84

    folder = write_map(
        planner.path(""), {"c": [{**KM, "id": "é"}]}, driver="ESRI Shapefile", options=["ENCODING=UTF-8"]
    )
    (folder / "c.cpg").write_text("1252")
    mislabelled = project.addMapLayer(QgsVectorLayer(str(folder / "c.shp"), "c"))
    mislabelled.setProviderEncoding("UTF-8")
    assert list(assess(CABLES=mislabelled).lines) == [next(mislabelled.getFeatures())["id"]]

    text = planner.text("id;note;NOTE;wkt\nV;a;b;LINESTRING (500000 0, 500999.6 0)\n", ".txt")
    twins = QgsVectorLayer(f"{text.as_uri()}?delimiter=;&wktField=wkt&crs=EPSG:32631", "typed", "delimitedtext")
    assert {"a", "b"} <= set(assess(CABLES=twins).cables["V"].values())


def a_damaged_file_is_refused_however_it_is_held():
    many = [cable(f"C{i}", (0, 50 * i), (1000, 50 * i), installation="aerial") for i in range(40)]
    for driver, suffix, part in (("ESRI Shapefile", ".shp", ".dbf"), ("MapInfo File", ".tab", ".dat")):
        path = write_map(planner.path(suffix), {"cables": many}, driver=driver)
        whole = path.with_suffix(part).read_bytes()
        path.with_suffix(part).write_bytes(whole[: len(whole) // 2])
        cables = project.addMapLayer(QgsVectorLayer(str(path), "cables"))
        for subset in ("", "installation = 'aerial'"):
            cables.setSubsetString(subset)
            with raises(QgsProcessingException, match="damaged|cut short|whole"):
                assess(CABLES=cables)
