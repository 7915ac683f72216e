"""The plugin where no native library fits: the same algorithms, run by the command, and a menu."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path
from typing import Callable

from qgis import core
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFileDialog

from .algorithm import CommandAlgorithm, icon
from .atlas import AtlasAlgorithm
from .command import FOLDER, SETTING, Command
from .line_viewer import LineViewer, window
from .parameters import escaped
from .versions import QAction

MENU = "&Surgeline"


class Provider(core.QgsProcessingProvider):  # type: ignore[misc]
    def __init__(self, command: Command) -> None:
        super().__init__()
        self.command = command

    def id(self) -> str:
        return "surgeline"

    def name(self) -> str:
        return "Surgeline"

    def versionInfo(self) -> str:
        return str(self.command.described["version"])

    def icon(self) -> QIcon:
        return icon()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif"]

    def loadAlgorithms(self) -> None:
        for described in self.command.described["algorithms"]:
            self.addAlgorithm(CommandAlgorithm(self.command, described))
        self.addAlgorithm(AtlasAlgorithm(self.command, self.command.described["atlas"]))


class PortablePlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.viewer: LineViewer | None = None
        self.actions: dict[str, QAction] = {}

    def initProcessing(self) -> None:
        registry = core.QgsApplication.processingRegistry()
        if registry.providerById("surgeline") is not None:
            return
        try:
            self.provider = Provider(Command())
        except OSError as error:
            core.QgsMessageLog.logMessage(str(error), "Surgeline", core.Qgis.MessageLevel.Critical)
            if self.iface:
                self.iface.messageBar().pushCritical("Surgeline", escaped(str(error)))
            else:
                print(f"Surgeline: {error}", file=sys.stderr)
            return
        registry.addProvider(self.provider)

    def initGui(self) -> None:
        if self.iface.mainWindow().findChild(QAction, "surgelineAction") is not None:
            return  # the native plugin is installed too
        self.initProcessing()
        entries: list[tuple[str, str, Callable[[], None]]] = [
            ("Assess", "Assess…", self.assess),
            ("Explain", "Explain a line: click it", self.explain),
            ("Sample", "Open sample", self.open_sample),
            ("Command", "Choose the command…", self.choose_command),
            ("Help", "Help", self.show_help),
        ]
        for name, text, act in entries:
            action = self.actions[name] = QAction(text, self.iface.mainWindow(), objectName="surgeline" + name)
            action.triggered.connect(lambda _checked=False, act=act: act())
            self.iface.addPluginToVectorMenu(MENU, action)
        self.actions["Assess"].setIcon(icon())
        self.actions["Explain"].setCheckable(True)
        self.iface.addToolBarIcon(self.actions["Assess"])
        self.enable_actions()

    def enable_actions(self) -> None:
        for name in ("Assess", "Explain", "Sample"):
            self.actions[name].setEnabled(self.provider is not None)

    def remove_provider(self) -> None:
        if self.viewer is not None:
            self.iface.mapCanvas().unsetMapTool(self.viewer)
        if self.provider is not None:
            core.QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.viewer = None

    def unload(self) -> None:
        self.remove_provider()
        for action in self.actions.values():
            self.iface.removePluginVectorMenu(MENU, action)
            self.iface.removeToolBarIcon(action)
            action.setParent(None)
        self.actions = {}

    def assess(self) -> None:
        import processing

        processing.execAlgorithmDialog("surgeline:assess", {"OUTPUT": "TEMPORARY_OUTPUT"})

    def explain(self) -> None:
        assert self.provider is not None
        if self.viewer is None:
            self.viewer = LineViewer(self.iface, self.provider.command)
            self.viewer.setAction(self.actions["Explain"])
        self.iface.mapCanvas().setMapTool(self.viewer)

    def open_sample(self) -> None:
        import processing

        # A copy, since the planner may edit it.
        folder = Path(
            shutil.copytree(
                FOLDER / "sample", Path(tempfile.mkdtemp(dir=core.QgsProcessingUtils.tempFolder())) / "sample"
            )
        )
        project = core.QgsProject.instance()
        layers = {
            "SITES": core.QgsVectorLayer(f"{folder}/network.gpkg|layername=sites", "Plant sites", "ogr"),
            "CABLES": core.QgsVectorLayer(f"{folder}/network.gpkg|layername=cables", "Plant cables", "ogr"),
            "FLASH_DENSITY_GRID": core.QgsRasterLayer(f"{folder}/flash_density.tif", "Flash density"),
            "RESISTIVITY_GRID": core.QgsRasterLayer(f"{folder}/resistivity.tif", "Soil resistivity"),
        }
        if not project.count():
            project.setCrs(layers["CABLES"].crs())
        group = project.layerTreeRoot().insertGroup(0, "Synthetic sample")
        for layer in layers.values():
            node = group.addLayer(project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
        processing.run("surgeline:assess", {**layers, "OUTPUT": str(folder / "result.gpkg")})
        canvas = self.iface.mapCanvas()
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layers["CABLES"], layers["CABLES"].extent()))
        canvas.refresh()
        self.explain()
        self.iface.messageBar().pushInfo("Surgeline", "The synthetic sample is assessed. Click a line to see why.")

    def choose_command(self) -> None:
        path, _ = QFileDialog.getOpenFileName(
            self.iface.mainWindow(), "Choose the command surgeline", core.QgsSettings().value(SETTING, "")
        )
        if path:
            core.QgsSettings().setValue(SETTING, path)
            self.remove_provider()
            self.initProcessing()
            self.enable_actions()

    def show_help(self) -> None:
        window(self.iface, "surgelineHelp", "Surgeline: help").setSource(
            QUrl.fromLocalFile(str(FOLDER / "docs/install.md"))
        )
