"""The hands and eyes of the desktop scenarios."""

import os
import tempfile
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QMetaObject, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLineEdit, QTabWidget, QWidget
from qgis.utils import iface

from support import Planner

project = QgsProject.instance()
canvas = iface.mapCanvas()
planner = Planner(Path(tempfile.mkdtemp(dir=".")).resolve())


def wait(condition=lambda: True, seconds=120):
    deadline = time.monotonic() + seconds
    while True:
        QTest.qWait(30)
        QApplication.sendPostedEvents(None, QEvent.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline, "timed out"


def settle():
    wait(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    wait(lambda: not canvas.isDrawing())


def dock():
    return iface.mainWindow().findChild(QDockWidget, "surgelineDock")


def widget(*names):
    found = dock()
    for name in names:
        found = found.findChild(QWidget, name)
        assert found is not None, name
    return found


def page(title, tabs="pages"):
    pages = dock().findChild(QTabWidget, tabs)
    pages.setCurrentIndex([pages.tabText(i) for i in range(pages.count())].index(title))
    wait()


def press(*names):
    assert widget(*names).isEnabled(), names
    widget(*names).click()
    settle()


def choose_file(path):
    """Types a path into the next file dialog."""

    def answer():
        dialog = QApplication.activeModalWidget()
        if dialog is None:
            return QTimer.singleShot(50, answer)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        QMetaObject.invokeMethod(dialog, "accept")

    QTimer.singleShot(50, answer)


def press_and_choose(name, path):
    choose_file(path)
    press(name)


def notice():
    return widget("notice").text()


def table(name):
    model = widget(name).model()
    return [
        [model.index(row, column).data() for column in range(model.columnCount())] for row in range(model.rowCount())
    ]


def click_map(point):
    pixel = canvas.getCoordinateTransform().transform(point)
    QTest.mouseClick(canvas.viewport(), Qt.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y())))
    settle()


def layer(name):
    (found,) = project.mapLayersByName(name)
    return found


def load(path, *names):
    return [project.addMapLayer(QgsVectorLayer(f"{path}|layername={name}", f"my {name}")) for name in names]


def values(source, key, field):
    return {feature[key]: feature[field] for feature in source.getFeatures()}


def type_hazard(flashes=4, soil=400):
    widget("options", "flash-density", "number").setText(str(flashes))
    widget("options", "resistivity", "number").setText(str(soil))


def screenshot(name, window=None):
    """Only where SURGELINE_SCREENSHOTS names a folder. This is how the pictures in docs/images are made."""
    if folder := os.environ.get("SURGELINE_SCREENSHOTS"):
        QTest.qWait(400)
        settle()
        (window or iface.mainWindow()).grab().save(f"{folder}/{name}.png")


def start_afresh():
    for each in project.mapLayers().values():
        if each.isEditable():
            each.rollBack()
    iface.newProject(False)
    iface.messageBar().clearWidgets()
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1500, 940)
    window.findChild(QDockWidget, "Browser").hide()
    if dock() and not dock().isVisible():
        window.findChild(QAction, "surgelineAction").trigger()
        window.resizeDocks([dock(), window.findChild(QDockWidget, "Layers")], [470, 250], Qt.Horizontal)
    wait()
