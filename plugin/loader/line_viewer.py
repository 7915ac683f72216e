"""A click on a line shows its diagram and its worksheet."""

from __future__ import annotations

from qgis import core
from qgis.gui import QgisInterface, QgsMapToolEmitPoint
from qgis.PyQt.QtCore import QByteArray, Qt, QUrl
from qgis.PyQt.QtGui import QImage, QPainter, QTextDocument
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QDialog, QTextBrowser, QVBoxLayout

from . import versions
from .command import Command
from .parameters import escaped

REACH_PIXELS = 8


def window(iface: QgisInterface, name: str, title: str) -> QTextBrowser:
    """The page of a window that is made once, and is raised when it is asked for again."""
    dialog = iface.mainWindow().findChild(QDialog, name)
    if dialog is None:
        dialog = QDialog(iface.mainWindow(), objectName=name)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.resize(800, 640)
        QVBoxLayout(dialog).addWidget(QTextBrowser(openExternalLinks=True))
    dialog.setWindowTitle(title)
    dialog.show()
    dialog.raise_()
    return dialog.findChild(QTextBrowser)


def picture_of(svg: str, density: float) -> QImage:
    renderer = QSvgRenderer(QByteArray(svg.encode()))
    image = QImage(renderer.defaultSize() * density, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    renderer.render(painter)
    painter.end()
    image.setDevicePixelRatio(density)
    return image


class LineViewer(QgsMapToolEmitPoint):  # type: ignore[misc]
    def __init__(self, iface: QgisInterface, command: Command) -> None:
        super().__init__(iface.mapCanvas())
        self.iface, self.command = iface, command
        self.canvasClicked.connect(self.explain)

    def line_at(self, point: core.QgsPointXY) -> tuple[str, str] | None:
        """The result and the id of the nearest line, in the topmost result that has one there."""
        reach = REACH_PIXELS * self.canvas().mapUnitsPerPixel()
        around = core.QgsRectangle.fromCenterAndSize(point, 2 * reach, 2 * reach)
        for layer in self.canvas().layers():
            path, *parts = layer.source().split("|")
            if not {"layername=lines", "layername=cables"} & set(parts) or "risk_ratio" not in layer.fields().names():
                continue
            lines = core.QgsVectorLayer(f"{path}|layername=lines", "", "ogr")
            if "last_section" not in lines.fields().names():
                continue
            here = core.QgsGeometry.fromPointXY(self.toLayerCoordinates(layer, point))
            request = core.QgsFeatureRequest(self.canvas().mapSettings().mapToLayerCoordinates(layer, around))
            near = [
                (each.geometry().distance(here), each["line_id"])
                for each in lines.getFeatures(request)
                if each.geometry().intersects(request.filterRect())
            ]
            if near:
                return path, min(near)[1]
        return None

    def explain(self, point: core.QgsPointXY) -> None:
        found = self.line_at(point)
        if found is None:
            self.iface.messageBar().pushInfo(
                "Surgeline", "No line ends there. Click the last stretch of a line of a result."
            )
            return
        try:
            outcome = self.command.run(
                "explain",
                [],
                {"values": {"result": found[0], "line-id": found[1]}, "layers": []},
                core.QgsProcessingFeedback(),
            )
        except core.QgsProcessingException as error:
            self.iface.messageBar().pushWarning("Surgeline", escaped(str(error)))
            return
        page = window(self.iface, "surgelineLine", f"Surgeline: line {found[1]}")
        page.setHtml('<p><img src="diagram"></p>' + outcome["html"].replace("<table", '<table cellpadding="3"'))
        picture = picture_of(outcome["figure"], page.devicePixelRatioF())
        page.document().addResource(
            versions.number_of(QTextDocument.ResourceType.ImageResource), QUrl("diagram"), picture
        )
        page.document().markContentsDirty(0, page.document().characterCount())
