"""What a planner does in the QGIS desktop. Each function starts from an empty project."""

import shutil
from collections import Counter

import processing
import qgis.utils
from pytest import approx, raises
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QPoint, QSize, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QComboBox

from plugin.desk import (
    answering,
    canvas,
    click_map,
    dock,
    iface,
    layer,
    load,
    notice,
    page,
    planner,
    press,
    press_and_choose,
    project,
    result,
    screenshot,
    settle,
    table,
    type_hazard,
    values,
    wait,
    widget,
)
from support import EXCHANGE, PER_KM, RELEASED, SAMPLE, SAMPLE_RUN, Result, cable, run, site

SAMPLE_PARAMETERS = {
    "CABLES": f"{SAMPLE}/network.gpkg|layername=cables",
    "SITES": f"{SAMPLE}/network.gpkg|layername=sites",
    "FLASH_DENSITY_GRID": str(SAMPLE / "flash_density.tif"),
    "RESISTIVITY_GRID": str(SAMPLE / "resistivity.tif"),
}


def colours_down_the_middle(source):
    settings = QgsMapSettings()
    settings.setLayers([source])
    settings.setDestinationCrs(source.crs())
    settings.setExtent(QgsRectangle(0, -100, 600, 500))
    settings.setOutputSize(QSize(600, 600))
    settings.setOutputDpi(254)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [Counter(image.pixelColor(x, y).name() for y in range(600)) for x in range(100, 160)]


def registers_once():
    assert len(iface.mainWindow().findChildren(QAction, "surgelineAction")) == 1
    assert [p.id() for p in QgsApplication.processingRegistry().providers()].count("surgeline") == 1
    assert any("Surgeline" in action.text() for action in iface.vectorMenu().actions())


def the_algorithm_loads_one_styled_group():
    output = planner.path(".gpkg")
    for _ in range(2):
        processing.run("surgeline:assess", {**SAMPLE_PARAMETERS, "OUTPUT": str(output), "OVERWRITE": True})
    (group,) = project.layerTreeRoot().children()
    assert [node.name() for node in group.children()] == [
        "problems",
        "nodes",
        "lines",
        "sections",
        "cables",
        "causes",
        "areas",
        "run",
        "ledger",
    ]
    assert values(layer("lines"), "line_id", "risk_ratio") == planner.assess(*SAMPLE_RUN).column("risk_ratio")
    assert layer("lines").attributeDisplayName(layer("lines").fields().indexOf("length_m")) == "Length (m)"


def the_stored_style_breaks_at_one():
    ratios = {"within": 0.999, "over": 1.001}
    cables = [cable(name, (0, y), (1000 * ratio / PER_KM, y)) for y, (name, ratio) in zip((0, 200), ratios.items())]
    network = planner.network([*cables, cable("unread", (0, 400), (900, 400), shield="?!")], None)
    processing.run(
        "surgeline:assess",
        {
            "CABLES": f"{network}|layername=cables",
            "FLASH_DENSITY": 4,
            "RESISTIVITY": 400,
            "OUTPUT": str(planner.path(".gpkg")),
        },
    )
    assert layer("lines").styleManager().setCurrentStyle("Worst line")
    columns = colours_down_the_middle(layer("lines"))
    assert all(column["#fdae3b"] > 1.5 * column["#2171b5"] > 0 for column in columns)
    assert {column["#6b6b6b"] > 0 for column in columns} == {True, False}  # dashed


def the_algorithm_reads_selections_and_edits():
    memory = QgsVectorLayer("LineString?crs=EPSG:32631&field=id:string&field=installation:string", "drawn", "memory")
    project.addMapLayer(memory)
    memory.startEditing()
    for name, y in (("A", 0), ("B", 500)):
        feature = QgsFeature(memory.fields())
        feature.setAttributes([name, "UG"])
        feature.setGeometry(QgsGeometry.fromWkt(f"LINESTRING (500000 {y}, 500999.6 {y})"))
        memory.addFeature(feature)
    memory.selectByExpression("id = 'B'")
    parameters = {
        "CABLES": QgsProcessingFeatureSourceDefinition(memory.id(), True),
        "FLASH_DENSITY": 4,
        "RESISTIVITY": 400,
        "LOAD_LAYERS": False,
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    assert Result(processing.run("surgeline:assess", parameters)["OUTPUT"]).column("risk_ratio") == approx(
        {"B": PER_KM / 2}
    )

    if hasattr(parameters["CABLES"], "filterExpression"):
        memory.selectAll()
        parameters["CABLES"].filterExpression = "id = 'A'"
        assert list(Result(processing.run("surgeline:assess", parameters)["OUTPUT"]).lines) == ["A"]


def the_algorithm_can_be_cancelled():
    feedback, output = QgsProcessingFeedback(), planner.path(".gpkg")
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with raises(QgsProcessingException, match="Cancelled"):
        processing.run("surgeline:assess", {**SAMPLE_PARAMETERS, "OUTPUT": str(output)}, feedback=feedback)
    assert not output.exists()


def algorithms_have_dialogs_and_chain_in_a_model():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    for algorithm in QgsApplication.processingRegistry().providerById("surgeline").algorithms():
        assert len(algorithm.shortHelpString()) > 150
        for dialog in (processing.createAlgorithmDialog(algorithm.id()), BatchAlgorithmDialog(algorithm.create())):
            dialog.show()
            wait()
            if algorithm.name() == "assess" and not isinstance(dialog, BatchAlgorithmDialog):
                screenshot("algorithm", dialog)
                assert dialog.createProcessingParameters()["TOLERABLE_RISK"] is None
            dialog.close()

    model, source = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    steps = {
        "assess": {key: source.fromStaticValue(value) for key, value in SAMPLE_PARAMETERS.items()},
        "explain": {"RESULT": source.fromChildOutput("assess", "OUTPUT"), "LINE_ID": source.fromStaticValue("S1")},
    }
    for name, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"surgeline:{name}")
        child.setChildId(name)
        for key, value in inputs.items():
            child.addParameterSources(key, [value])
        model.addChildAlgorithm(child)
    outputs = processing.run(model, {})["CHILD_RESULTS"]["explain"]
    assert outputs["RISK_RATIO"] == planner.assess(*SAMPLE_RUN).lines["S1"]["risk_ratio"]


def sample_run_pick_try_apply_and_rerun():
    expected = planner.assess(*SAMPLE_RUN)
    worst, exceeding = expected.summary["worst"][0], expected.summary["exceeding"]
    press("openSample")
    assert widget("headline").text().startswith(f"{exceeding} of {expected.summary['lines']} lines exceed")
    assert table("lines")[0][:2] == [worst["line_id"], "exceeds"]
    screenshot("results")
    page("Set-up")
    screenshot("setup")
    page("Results")
    widget("verdictFilter").setCurrentText("exceeds")
    assert len(table("lines")) == exceeding

    (drawn,) = layer("lines").getFeatures(f"line_id = '{worst['line_id']}'")
    end = drawn.geometry().asPolyline()[-1]
    canvas.setExtent(QgsRectangle.fromCenterAndSize(end, 500, 500))
    press("pickLine")
    click_map(end)
    press("inspectLine")
    assert f"{worst['line_id']} exceeds: its risk is {worst['risk_ratio']:.3g} times" in widget("verdict").text()
    marks = [
        band.asGeometry()
        for band in canvas.scene().items()
        if isinstance(band, QgsRubberBand) and band.numberOfVertices()
    ]
    assert sorted(mark.length() for mark in marks) == approx([0, worst["length_m"]], rel=1e-3)
    screenshot("line")

    on_disk = Result(layer("Plant sites").source().split("|")[0]).rows("sites")
    press("spd")
    widget("earth").setValue(10)
    press("lineDetails", "undo")
    press("lineDetails", "undo")
    assert table("lineDetails", "effects") == []
    press("lineDetails", "redo")
    press("lineDetails", "redo")
    ((name, before, after),) = table("lineDetails", "effects")
    assert (name, before) == (worst["line_id"], f"exceeds, {worst['risk_ratio']:.3g} ×")
    screenshot("what_if")
    assert not layer("Plant sites").isEditable()

    count = project.count()
    with answering(True):
        press("lineDetails", "apply")
    assert values(layer("Plant sites"), "id", "earth_ohm")[name] == 10 and layer("Plant sites").isModified()
    assert Result(layer("Plant sites").source().split("|")[0]).rows("sites") == on_disk
    assert project.count() == count
    ratio = values(layer("lines"), "line_id", "risk_ratio")[name]
    assert ratio < worst["risk_ratio"] / 10 and after.endswith(f", {ratio:.3g} ×")
    assert widget("headline").text().startswith(f"{exceeding - (ratio <= 1)} of")


def own_layers():
    """A 2 km trunk in the planner's own words, with two 1 km branches and a loose cable."""
    path = planner.network(
        [
            cable("T", (0, 0), (1000, 0), (2000, 0), pose="OH"),
            cable("A", (2000, 0), (3000, 0), pose="OH"),
            cable("B", (2000, 0), (2000, 1000), pose="K7"),
            cable("L", (0, 500), (300, 500), pose="UG"),
        ],
        [EXCHANGE, site("S", "subscriber", (3000, 0))],
    )
    layers = load(path, "cables", "sites")
    type_hazard()
    wait(lambda: "not understood" in widget("assumptions").text())
    return layers


def own_words_shared_changes_and_problems():
    cables, sites = own_layers()
    assert "Shield: no field" in widget("assumptions").text()
    assert widget("field:installation").currentText() == "pose"
    widget("fields").setProperty("collapsed", False)
    screenshot("mapping")
    dock().findChild(QComboBox, "value:K7").setCurrentText("aerial")
    press("assess")
    assert result().column("risk_ratio") == approx({"S": 3 * PER_KM, "B": 3 * PER_KM})

    page("Results")
    page("Problems", "resultTabs")
    widget("problems").setCurrentItem(widget("problems").topLevelItem(0).child(0))
    assert "gap is 500.0 m wide" in widget("remedy").text() and canvas.center().distance(QgsPointXY(0, 500)) < 1
    screenshot("problems")

    page("Lines", "resultTabs")
    press("selectExceeding")
    assert sorted(f["id"] for f in cables.selectedFeatures()) == ["A", "B", "T"]
    press("joinRisk")
    assert values(cables, "id", "surgeline_status") == {"T": "exceeds", "A": "exceeds", "B": "exceeds", "L": "no_data"}

    widget("lines").selectRow(0)
    page("Line")
    profile = widget("diagram")
    QTest.mouseClick(profile, Qt.LeftButton, pos=QPoint(62 + (profile.width() - 80) * 2 // 3, 150))
    assert "2000 m: a new joint" in widget("point").currentText(), widget("point").currentText()
    widget("earth").setValue(20)
    press("spd")
    # The exchange's open end now sees the trunk, and the branch through an earth that passes 1/11.
    assert [row[2] for row in table("lineDetails", "effects")] == [f"exceeds, {PER_KM * (2 + 1 / 11):.3g} ×"] * 2
    QTest.keyClick(profile, Qt.Key_Left)
    QTest.keyClick(profile, Qt.Key_Return)
    press("bury")
    press("shield")
    tried = {row[0]: row[2] for row in table("lineDetails", "effects")}
    with answering(True):
        press("lineDetails", "apply")
    assert tried == {name: f"within, {ratio:.3g} ×" for name, ratio in result().column("risk_ratio").items()}
    assert values(cables, "id", "pose")["T"] == "UG" and sites.featureCount() == 3
    assert values(cables, "id", "surgeline_status")["T"] == "ok"
    assert cables.undoStack().count() == sites.undoStack().count() == 1


def selections_filters_and_stale_results():
    cables, _ = own_layers()
    cables.selectByExpression("id = 'T'")
    press("selectedOnly")
    press("assess")
    assert result().column("risk_ratio") == approx({"T": 2 * PER_KM})
    press("selectedOnly")
    cables.setSubsetString("id <> 'B'")
    press("selectExceeding")
    assert "Out of date" in widget("stale").text() and "Press Assess first" in notice()
    widget("flash-uncertainty").setText("2")
    press("assess")
    assert [row[0] for row in table("lines")] == ["S"] and table("lines")[0][4] == "84 %"
    assert values(layer("lines"), "line_id", "risk_ratio") == approx({"S": 3 * PER_KM})


def settings_travel_with_the_project_and_to_the_command():
    own_layers()
    dock().findChild(QComboBox, "value:K7").setCurrentText("buried")
    widget("tolerable-risk").setText("5e-4")
    press("assess")
    expected, saved, settings = result().column("risk_ratio"), planner.path(".qgz"), planner.path(".toml")
    assert expected["S"] == approx(3 * PER_KM / 2.5)
    press_and_choose("exportSettings", settings)
    run("assess", "--settings", settings, "-o", output := planner.path(".gpkg"))
    assert Result(output).column("risk_ratio") == expected

    assert project.write(str(saved))
    for reopen in (lambda: project.read(str(saved)), lambda: press_and_choose("importSettings", settings)):
        iface.newProject(False)
        assert widget("tolerable-risk").text() == ""
        reopen()
        press("assess")
        assert notice() == "" and values(layer("lines"), "line_id", "risk_ratio") == expected


def new_plant_layers_have_drop_down_forms():
    press_and_choose("newPlant", planner.path(".gpkg"))
    cables = layer("Plant cables")
    form = QgsVectorLayer(cables.source()).editorWidgetSetup(cables.fields().indexOf("shield"))
    assert form.type() == "ValueMap" and [next(iter(c)) for c in form.config()["map"]] == ["none", "lead", "aluminium"]
    cables.startEditing()
    feature = QgsFeature(cables.fields())
    feature.setGeometry(QgsGeometry.fromWkt("LINESTRING (0 0, 0.01 0)"))
    cables.addFeature(feature)
    type_hazard()
    press("assess")
    assert list(result().column("length_m").values()) == approx([1113.195])


def interruptions_do_not_crash():
    def unload_and_reload():
        widget("pickLine").setChecked(True)
        qgis.utils.unloadPlugin("surgeline")
        assert dock() is None and QgsApplication.processingRegistry().providerById("surgeline") is None
        qgis.utils.loadPlugin("surgeline")
        qgis.utils.startPlugin("surgeline")

    for interrupt in (
        lambda: widget("cancel").click(),
        lambda: project.removeMapLayer(layer("Plant cables")),
        lambda: iface.newProject(False),
        unload_and_reload,
    ):
        for delay_ms in (1, 40):
            iface.newProject(False)
            widget("openSample").click()
            assert not widget("assess").isEnabled()
            QTest.qSleep(delay_ms)
            interrupt()
            settle()
            assert widget("assess").isEnabled()
    registers_once()


def dark_and_translated():
    assert widget("openSample").text() == "Ouvrir l'exemple"
    assert QgsApplication.processingRegistry().algorithmById("surgeline:explain").displayName() == "Expliquer une ligne"
    press("openSample")
    assert "risque tolérable" in widget("headline").text() and "parafoudre" in table("lines")[0][-1]
    QTest.keyClick(widget("lines"), Qt.Key_Down)
    QTest.keyClick(widget("lines"), Qt.Key_Return)
    wait(widget("diagram").isVisible)
    screenshot("dark")
    image = widget("diagram").grab().toImage()
    lightness = [image.pixelColor(x, y).lightness() for x in range(image.width()) for y in range(0, image.height(), 3)]
    assert sorted(lightness)[len(lightness) // 2] < 70 and sum(value > 140 for value in lightness) > 300


def a_released_project_opens_whole():
    folder = shutil.copytree(RELEASED, planner.path(""))
    assert project.read(str(folder / "project.qgz"))
    settle()
    assert project.count() == 8 and all(each.isValid() for each in project.mapLayers().values())
    stored = Result(RELEASED / "project_result.gpkg").column("risk_ratio")
    assert values(layer("lines"), "line_id", "risk_ratio") == stored
    assert (widget("tolerable-risk").text(), widget("snap-m").text()) == ("0.0003", "2")
    assert {row[0] for row in table("lines")} == set(stored)
    assert widget("stale").text() == "", widget("stale").text()
    with answering(True):
        press("assess")
    assert notice() == "" and project.count() == 11  # with the ledger, the causes and the areas
    assert Result(folder / "project_result.gpkg").column("risk_ratio") == approx(stored)


def an_inventory_with_an_exchange_placed_on_the_map():
    cables = [
        cable("A", (1000, 0), (0, 0), medium="Cu"),
        cable("B", (1000, 0), (3000, 0), medium="Cu"),
        cable("F", (0, 200), (3000, 200), medium="FO"),
    ]
    load(planner.network(cables, [site("S", "subscriber", (3000, -60))]), "cables", "sites")
    type_hazard()
    wait(lambda: "Left out: 1 fibre" in widget("assumptions").text())
    settle()
    press("placeExchange")
    click_map(QgsPointXY(1500, -400))
    assert "No cable is there" in notice()
    click_map(QgsPointXY(5, 5))
    assert widget("exchange-at").text() == "0.000,0.000" and not widget("placeExchange").isChecked()
    press("assess")
    assert result().column("risk_ratio") == approx({"S": 3.06 * PER_KM})
    assert "covers the cable alone" in widget("scope").text() and "1 fibre" in widget("scope").text()

    widget("subscriber-withstand-kv").setText("1.5")
    press("assess")
    assert result().column("risk_ratio") == approx({"S": 3.06 * PER_KM * 10**1.8})
    assert "1.5 kV at subscribers" in widget("scope").text()

    widget("lines").selectRow(0)
    page("Line")
    widget("point").setCurrentIndex(0)
    press("spd")
    with answering(True):
        press("lineDetails", "apply")
    assert {row["spd"] for row in result().rows("nodes") if row["chainage_m"] == 0} == {1}


def the_sample_inventory():
    load(SAMPLE / "inventory.gpkg", "cables", "sites")
    type_hazard()
    wait(lambda: "abandoned" in widget("assumptions").text())
    screenshot("inventory_setup")
    for name in ("my cables", "my sites"):
        project.layerTreeRoot().findLayer(layer(name)).setItemVisibilityChecked(False)
    press("assess")
    assert result().rows("lines") == planner.assess(SAMPLE / "inventory.gpkg").rows("lines")
    for name in ("lines", "nodes", "cables"):
        project.layerTreeRoot().findLayer(layer(name)).setExpanded(name == "cables")
    screenshot("inventory")
