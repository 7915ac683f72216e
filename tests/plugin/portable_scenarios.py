"""What a planner does where no library fits, and the plugin runs the command."""

import json
from pathlib import Path

import processing
import qgis.utils
from pytest import approx, raises
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsRectangle, QgsSettings
from qgis.PyQt.QtWidgets import QAction, QDialog, QTextBrowser

from plugin.desk import canvas, choose_file, click_map, dock, iface, layer, load, planner, screenshot, settle, values
from support import PER_KM, SAMPLE, SAMPLE_RUN, SURGELINE, Result, cable


def trigger(name):
    action = iface.mainWindow().findChild(QAction, "surgeline" + name)
    assert action.isEnabled(), name
    action.trigger()
    settle()


def window(name):
    dialog = iface.mainWindow().findChild(QDialog, "surgeline" + name)
    return dialog, dialog.findChild(QTextBrowser).toPlainText()


def write_down_the_algorithms():
    def described(algorithm):
        return {
            "about": [algorithm.displayName(), algorithm.group(), algorithm.groupId(), algorithm.shortHelpString()],
            "flags": int(algorithm.flags()),
            "parameters": [each.toVariantMap() for each in algorithm.parameterDefinitions()],
            "outputs": [[each.name(), each.type()] for each in algorithm.outputDefinitions()],
        }

    algorithms = QgsApplication.processingRegistry().providerById("surgeline").algorithms()
    Path("algorithms.json").write_text(json.dumps({each.id(): described(each) for each in algorithms}, default=str))


def the_menu_opens_the_sample_and_a_click_explains_a_line():
    assert dock() is None
    expected = planner.assess(*SAMPLE_RUN)
    trigger("Sample")
    assert values(layer("lines"), "line_id", "risk_ratio") == expected.column("risk_ratio")
    assert layer("lines").renderer().type() != "singleSymbol"
    screenshot("portable")
    worst = expected.summary["worst"][0]
    (drawn,) = layer("lines").getFeatures(f"line_id = '{worst['line_id']}'")
    end = drawn.geometry().asPolyline()[-1]
    canvas.setExtent(QgsRectangle.fromCenterAndSize(end, 500, 500))
    click_map(end)
    dialog, text = window("Line")
    assert worst["line_id"] in dialog.windowTitle() and f"{worst['risk_ratio']:.3g}" in text
    screenshot("portable_line", dialog)
    dialog.close()
    trigger("Help")
    dialog, text = window("Help")
    assert "Install from ZIP" in text
    screenshot("portable_help", dialog)
    dialog.close()


def a_long_run_shows_progress_and_can_be_cancelled():
    feedback, output = QgsProcessingFeedback(), planner.path(".gpkg")
    feedback.progressChanged.connect(lambda percent: percent > 0 and feedback.cancel())
    network = {name.upper(): f"{SAMPLE}/network.gpkg|layername={name}" for name in ("cables", "sites")}
    given = {**network, "FLASH_DENSITY": 4, "RESISTIVITY": 400, "YEARS": 20, "OUTPUT": str(output)}
    with raises(QgsProcessingException, match="Cancelled"):
        processing.run("surgeline:strike", given, feedback=feedback)
    assert not list(planner.folder.glob(f"*{output.name}*"))


def the_command_can_be_chosen_and_is_given_no_value_on_its_line():
    qgis.utils.reloadPlugin("surgeline")
    assert "none is installed" in iface.messageBar().currentItem().text()
    assert QgsApplication.processingRegistry().providerById("surgeline") is None
    log = planner.path(".txt")
    other = planner.text(f'#!/bin/sh\nprintf "%s\\n" "$@" >>{log}\nexec {SURGELINE} "$@"\n', " a $b;.sh")
    other.chmod(0o755)
    choose_file(other)
    trigger("Command")
    assert QgsSettings().value("surgeline/command") == str(other)
    (cables,) = load(planner.network([cable("C", (0, 0), (1000, 0))]), "cables")
    output = planner.path(" $(touch x) 'é'.gpkg")
    processing.run(
        "surgeline:assess", {"CABLES": cables, "FLASH_DENSITY": 4, "RESISTIVITY": 400, "OUTPUT": str(output)}
    )
    assert Result(output).column("risk_ratio") == approx({"C": PER_KM})
    assert log.read_text().splitlines()[:-1] == ["--describe", "assess", "--request"]
