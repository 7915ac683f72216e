"""Prints the pages that the command makes for an atlas."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

from qgis import core
from qgis.core import (
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont

from . import versions
from .algorithm import CommandAlgorithm
from .command import Json
from .output import GROUP_KEY, uri_of

NOTE = "ITU-T K.46, induced surges only. Page [% @atlas_featurenumber %] of [% @atlas_totalfeatures %]."


def placed(item: Any, *frame: float) -> Any:
    """The frame is in millimetres on a landscape A4 page."""
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*frame))
    return item


def text_of(points: int, bold: bool = False) -> core.QgsTextFormat:
    font = QFont("Sans Serif", points)
    font.setBold(bold)
    return core.QgsTextFormat.fromQFont(font)


def add_margin(layout: QgsPrintLayout, drawn: core.QgsLayoutItemMap, layers: list[QgsVectorLayer]) -> None:
    # Users' text reaches a label only as the value of a field, which QGIS does not evaluate again.
    for text, form, frame in (
        ('[% "title" %]', text_of(17, True), (10, 10, 277, 10)),
        ('[% "summary" %]', text_of(9), (216, 22, 71, 64)),
        (NOTE, text_of(8), (10, 196, 277, 6)),
    ):
        label = placed(core.QgsLayoutItemLabel(layout), *frame)
        label.setText(text)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        versions.set_label_text(label, form)
    legend = placed(core.QgsLayoutItemLegend(layout), 216, 88, 70, 92)
    legend.setLinkedMap(drawn)
    legend.setAutoUpdateModel(False)
    legend.setBoxSpace(0)
    versions.set_label_text(legend.rstyle(versions.LEGEND.SymbolLabel), text_of(8))
    legend.setSymbolHeight(3)
    legend.rstyle(versions.LEGEND.Symbol).setMargin(core.QgsLegendStyle.Side.Top, 1)
    legend.setLegendFilterByMapEnabled(True)
    legend.model().rootGroup().clear()
    for layer in layers:
        core.QgsLegendRenderer.setNodeLegendStyle(legend.model().rootGroup().addLayer(layer), versions.LEGEND.Hidden)
    legend.adjustBoxSize()
    bar = placed(core.QgsLayoutItemScaleBar(layout), 214, 184, 60, 10)
    bar.setLinkedMap(drawn)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(versions.KILOMETRES)
    bar.setUnitLabel("km")
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(versions.FIT_WIDTH)
    bar.setMinimumBarWidth(25)
    bar.setMaximumBarWidth(58)
    bar.setHeight(2)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_of(9))


def base_map_of(project: core.QgsProject | None) -> list[core.QgsMapLayer]:
    """The layers that show on the project's map and are no output of ours."""
    if project is None:
        return []
    root = project.layerTreeRoot()
    nodes = (root.findLayer(layer) for layer in root.layerOrder())
    return [node.layer() for node in nodes if node and node.isVisible() and not node.parent().customProperty(GROUP_KEY)]


def print_atlas(
    result: str, pages: str, pdf: str, base_map: list[core.QgsMapLayer], feedback: QgsProcessingFeedback
) -> int:
    project = core.QgsProject()
    nodes, lines, cables, areas, coverage = (
        project.addMapLayer(QgsVectorLayer(uri_of(pages if name == "pages" else result, name), name, "ogr"))
        for name in ("nodes", "lines", "cables", "areas", "pages")
    )
    # A result of an earlier release has no areas, and its cables show what its lines do.
    layers = [nodes, lines, cables, areas] if areas and areas.isValid() else [nodes, cables]
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.atlas().setCoverageLayer(coverage)
    layout.atlas().setEnabled(True)
    drawn = placed(core.QgsLayoutItemMap(layout), 10, 22, 200, 172)
    drawn.setCrs(coverage.crs())
    drawn.setLayers(layers + base_map)
    drawn.zoomToExtent(coverage.extent())
    drawn.setFrameEnabled(True)
    drawn.setAtlasDriven(True)
    drawn.setAtlasScalingMode(core.QgsLayoutItemMap.AtlasScalingMode.Auto)
    drawn.setAtlasMargin(0.05)
    add_margin(layout, drawn, layers)
    settings = core.QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = core.Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = settings.exportMetadata = False
    status, error = core.QgsLayoutExporter.exportToPdf(layout.atlas(), pdf, settings, feedback)
    count: int = layout.atlas().count()
    del layout
    project.clear()
    if status != core.QgsLayoutExporter.ExportResult.Success:
        raise QgsProcessingException(
            "Cancelled."
            if feedback.isCanceled()
            else f"The PDF could not be written ({error}). Check that the disk has room."
        )
    return count


class AtlasAlgorithm(CommandAlgorithm):
    def flags(self) -> Any:
        return super().flags() | versions.NO_THREADING

    def shortHelpString(self) -> str:
        return str(self.described["help"])

    def add_json_output(self) -> None:
        """It has no outcome but its pages."""

    def processAlgorithm(self, values: Json, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Json:
        result, target = self.request.values["result"], Path(self.output)
        if target.suffix.lower() != ".pdf":
            raise QgsProcessingException(f"{target}: the output's name must end in .pdf. Rename it.")
        if target.exists() and "--overwrite" not in self.request.flags:
            raise QgsProcessingException(
                f"{target}: the file exists. Choose another name, or give OVERWRITE to replace it."
            )
        try:
            with tempfile.TemporaryDirectory(prefix=f".{target.name}.surgeline-", dir=target.parent) as folder:
                pages = core.QgsProcessingUtils.generateTempFilename("pages.gpkg")
                self.command.run("report", [], {"values": {"result": result, "output": pages}, "layers": []}, feedback)
                count = print_atlas(
                    result, pages, os.path.join(folder, target.name), base_map_of(context.project()), feedback
                )
                os.replace(os.path.join(folder, target.name), target)
        except OSError as error:
            raise QgsProcessingException(
                f"{target}: it cannot be written ({error.strerror}). "
                "Check its folder, and that no other program has it open."
            ) from error
        return {"OUTPUT": self.output, "PAGES": count}
