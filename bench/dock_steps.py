"""Runs inside the QGIS desktop, for dock.py. A run is timed from the button until the pages show it."""

import json
import os
import time
from pathlib import Path
from typing import Callable

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDockWidget, QWidget
from qgis.utils import iface


def play() -> None:
    plant, project = Path(os.environ["PLANT"]), QgsProject.instance()
    dock = iface.mainWindow().findChild(QDockWidget, "surgelineDock")
    iface.mapCanvas().setRenderFlag(False)
    dock.show()
    for name, picker in (("sites", "siteLayers"), ("cables", "cableLayers")):
        cables = project.addMapLayer(QgsVectorLayer(f"{plant}/network.gpkg|layername={name}", name))
        dock.findChild(QWidget, picker).findChild(QComboBox).setLayer(cables)
    for name in ("flash_density", "resistivity"):
        grid = project.addMapLayer(QgsRasterLayer(f"{plant}/{name}.tif", name))
        dock.findChild(QWidget, name.replace("_", "-")).findChild(QComboBox).setLayer(grid)

    def wait(condition: Callable[[], bool]) -> None:
        while not condition():
            QTest.qWait(2)

    def rest() -> None:
        wait(lambda: not dock.property("working"))

    def run() -> float:
        button, start = dock.findChild(QWidget, "assess"), time.perf_counter()
        button.click()
        wait(button.isEnabled)
        seconds = time.perf_counter() - start
        if notice := dock.findChild(QWidget, "notice").text():
            raise RuntimeError(notice)
        rest()
        return seconds

    def bury(fid: int) -> None:
        before = cables.getFeature(fid)["installation"]
        cables.changeAttributeValue(
            fid, cables.fields().indexOf("installation"), "aerial" if before == "buried" else "buried"
        )

    seconds: dict[str, list[float]] = {"full": [], "later": [], "at once": []}
    cables.startEditing()
    for repeat in range(int(os.environ["REPEATS"])):
        dock.findChild(QWidget, "tolerable-risk").setText(f"{repeat + 2}e-4")
        seconds["full"].append(run())
        bury(cables.featureCount() // 2 + repeat)
        rest()
        seconds["later"].append(run())
        bury(cables.featureCount() // 3 + repeat)
        seconds["at once"].append(run())
    Path(os.environ["REPORT"]).write_text(json.dumps(seconds))


def play_and_leave() -> None:
    try:
        play()
    finally:
        os._exit(0)  # QGIS would ask about the edits


QTimer.singleShot(0, play_and_leave)
