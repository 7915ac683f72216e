"""The hands and eyes of the desktop scenarios."""

import os
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QMetaObject, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLabel, QLineEdit, QListWidget, QTabWidget, QWidget
from qgis.utils import iface

from support import Planner, Result

project = QgsProject.instance()
canvas = iface.mapCanvas()
planner = Planner(Path(tempfile.mkdtemp(dir=".")).resolve())


def wait(condition=lambda: True, seconds=60):
    deadline = time.monotonic() + seconds
    while True:
        QTest.qWait(30)
        QApplication.sendPostedEvents(None, QEvent.DeferredDelete)
        if condition():
            return
        assert time.monotonic() < deadline, "timed out"


def settle():
    wait(lambda: not (dock() and dock().property("working")) and QgsApplication.taskManager().countActiveTasks() == 0)
    wait(lambda: not canvas.isDrawing())
    assert not questions.unexpected, questions.unexpected.pop()


class Questions:
    """Answers the dock's questions. One that no scenario expects is refused, and fails it."""

    def __init__(self):
        self.agrees, self.asked, self.unexpected = None, [], []
        self.timer = QTimer()
        self.timer.timeout.connect(self.answer)
        self.timer.start(50)

    def answer(self):
        dialog = QApplication.activeModalWidget()
        if dialog is None or dialog.objectName() != "surgelineQuestion":
            return
        listed = dialog.findChild(QListWidget)
        items = [listed.item(row).text() for row in range(listed.count())] if listed else []
        if (folder := os.environ.get("SURGELINE_SCREENSHOTS")) and items:
            dialog.grab().save(f"{folder}/question.png")
        (self.unexpected if self.agrees is None else self.asked).append([dialog.findChild(QLabel).text(), *items])
        QMetaObject.invokeMethod(dialog, "accept" if self.agrees else "reject")


questions = Questions()


@contextmanager
def answering(agrees):
    """One question must be asked meanwhile. The list then has its text, and each of its items."""
    questions.agrees, questions.asked, said = agrees, [], []
    try:
        yield said
    finally:
        questions.agrees = None
    assert len(questions.asked) == 1, (questions.asked, notice())
    said += questions.asked[0]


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
    if action := dock().findChild(QAction, names[0]):
        action.trigger()
        return settle()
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


def table(*names):
    model = widget(*names).model()
    return [
        [model.index(row, column).data() for column in range(model.columnCount())] for row in range(model.rowCount())
    ]


def click_map(point):
    pixel = canvas.getCoordinateTransform().transform(point)
    QTest.mouseClick(canvas.viewport(), Qt.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y())))
    settle()


def layer(name):
    """A plan has layers of a result's names too, and gives way to those."""
    named = project.mapLayersByName(name)
    plans = {each.source().split("|")[0] for each in project.mapLayersByName("measures")}
    (found,) = [each for each in named if each.source().split("|")[0] not in plans] or named
    return found


def result():
    return Result(layer("lines").source().split("|")[0])


def groups():
    """The names of the layer tree's groups, and whether each shows."""
    return {group.name(): group.itemVisibilityChecked() for group in project.layerTreeRoot().findGroups()}


def choose_tool(title):
    page("Tools")
    widget("tools", "tool").setCurrentText(title)
    return "tools", title


def run_tool(title, **options):
    panel = choose_tool(title)
    for option, value in options.items():
        editor = widget(*panel, option.replace("_", "-"))
        (editor.findChild(QLineEdit) or editor).setText(str(value))
    press(*panel, "run")
    assert notice() == "", notice()
    return widget(*panel, "outcome").toPlainText()


def plan():
    page("Protect")
    widget("planner", "time-limit-s").setText("1")
    press("protect", "plan")
    assert notice() == "", notice()


def edit(source, name, field, value):
    """As one step that can be undone."""
    source.startEditing()
    source.beginEditCommand(field)
    source.changeAttributeValue(next(source.getFeatures(f"id = '{name}'")).id(), source.fields().indexOf(field), value)
    source.endEditCommand()


def close_project():
    for each in project.mapLayers().values():
        if each.isEditable():
            each.rollBack()
    for designer in iface.openLayoutDesigners():
        designer.close()
    iface.newProject(False)


def reopen(path):
    close_project()
    assert project.read(str(path))
    settle()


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
    close_project()
    iface.messageBar().clearWidgets()
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1366, 768)
    window.findChild(QDockWidget, "Browser").hide()
    if dock() and not dock().isVisible():
        window.findChild(QAction, "surgelineAction").trigger()
    wait()
