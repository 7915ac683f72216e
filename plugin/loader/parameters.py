"""Processing parameters from the command's description of them, and their values as a request to it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import core
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingParameters
from qgis.PyQt.QtCore import QVariant

from . import versions
from .command import Json
from .layers import HeldLayer, crs_text, grid_source


def definition_of(described: Json) -> core.QgsProcessingParameterDefinition:
    name, kind, choices = described["name"], described["kind"], described["choices"]
    fallback = f" [{described['fallback']}]" if described["fallback"] else ""
    label = described["label"].replace("%1", described["help"].split(":")[0] + fallback)
    files = ";;".join(f"{each.upper()} files (*.{each})" for each in choices)
    source = versions.SOURCE[described["offered"]]
    sources = [source, versions.SOURCE["polygons"]] if described["offered"] == "sites" else [source]
    makers: dict[str, Any] = {
        "boolean": lambda: core.QgsProcessingParameterBoolean(name, label, False),
        "number": lambda: core.QgsProcessingParameterNumber(name, label, versions.NUMBER.Double),
        "integer": lambda: core.QgsProcessingParameterNumber(name, label, versions.NUMBER.Integer),
        "choice": lambda: core.QgsProcessingParameterEnum(name, label, choices, False, None, True, True),
        "text": lambda: core.QgsProcessingParameterString(name, label),
        "crs": lambda: core.QgsProcessingParameterCrs(name, label),
        "point": lambda: core.QgsProcessingParameterPoint(name, label),
        "features": lambda: core.QgsProcessingParameterFeatureSource(name, label, sources),
        "layers": lambda: core.QgsProcessingParameterMultipleLayers(name, label, source),
        "raster": lambda: core.QgsProcessingParameterRasterLayer(name, label),
        "file": lambda: core.QgsProcessingParameterFile(name, label, versions.ONE_FILE, "", None, True, files),
        "files": lambda: core.QgsProcessingParameterMultipleLayers(name, label, versions.SOURCE["files"]),
        "raster_output": lambda: core.QgsProcessingParameterRasterDestination(name, label),
        "folder_output": lambda: core.QgsProcessingParameterFolderDestination(name, label),
        "file_output": lambda: core.QgsProcessingParameterFileDestination(
            name, label, files, None, False, not described["optional"]
        ),
    }
    definition = makers[kind]()
    if described["from_zero"]:
        definition.setMinimum(0)
    if described["fine"]:
        definition.setMetadata({"widget_wrapper": {"decimals": 10}})
    for flag, wanted in ((versions.OPTIONAL, described["optional"]), (versions.ADVANCED, described["advanced"])):
        if bool(definition.flags() & flag) != wanted:
            definition.setFlags(definition.flags() ^ flag)
    definition.setHelp(escaped(described["help"]))
    return definition


def escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


class Request:
    """Made on the layers' thread. `message` may then be called on another."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: list[Json],
        given: Json,
        context: QgsProcessingContext,
        drivers: list[str],
    ) -> None:
        self.algorithm, self.given, self.context, self.drivers = algorithm, given, context, drivers
        self.flags: list[str] = []
        self.values: dict[str, str] = {}
        self.layers: list[tuple[str, HeldLayer]] = []
        self.grids: dict[str, Any] = {}
        wanted = [each for each in parameters if self.is_given(each["name"])]
        for each in wanted:
            forms = [other for other in wanted if other["option"] == each["option"]]
            if len(forms) > 1 and each["option"] != "network":
                option = each["option"].upper().replace("-", "_")
                raise QgsProcessingException(
                    f"{option} is given in more than one form. Keep one of the number, the grid and the polygons."
                )
        for each in sorted(wanted, key=lambda parameter: bool(parameter["kind"] == "layers")):
            self.read(each["name"], each["kind"], each["option"])

    def is_given(self, name: str) -> bool:
        value = self.given.get(name)
        return (
            value is not None
            and not (isinstance(value, QVariant) and value.isNull())
            and not (isinstance(value, (str, list)) and not value)
        )

    def read(self, name: str, kind: str, option: str) -> None:
        value, arguments = self.given[name], (self.algorithm.parameterDefinition(name), self.given, self.context)
        is_plant = option in ("network", "sites") or name.endswith("_POLYGONS")
        if kind == "boolean":
            self.flags += ["--" + option] * QgsProcessingParameters.parameterAsBoolean(*arguments)
        elif kind == "features" and not is_plant and isinstance(value, str) and Path(value).is_file():
            self.values[option] = value  # the command knows more kinds of table than QGIS does
        elif kind == "features":
            self.layers.append((option, self.held(name)))
        elif kind == "layers":
            found = QgsProcessingParameters.parameterAsLayerList(*arguments)
            if isinstance(value, list) and len(found) < len(value):
                raise QgsProcessingException(f"{name}: a layer cannot be opened. Check its source.")
            self.layers += [
                ("sites" if name == "MORE_SITES" else option, HeldLayer(each, self.drivers)) for each in found
            ]
        elif kind == "raster":
            layer = QgsProcessingParameters.parameterAsRasterLayer(*arguments)
            self.grids[option] = grid_source(layer, self.drivers) if layer else lambda _folder: str(value)
        else:
            self.values[option] = self.text(kind, arguments)

    def text(self, kind: str, arguments: tuple[Any, ...]) -> str:
        if kind == "crs":
            return crs_text(QgsProcessingParameters.parameterAsCrs(*arguments))
        if kind == "point":
            crs = self.held("CABLES").crs if self.is_given("CABLES") else core.QgsCoordinateReferenceSystem()
            point = QgsProcessingParameters.parameterAsPoint(*arguments, crs)
            return f"{point.x()!r},{point.y()!r}"
        if kind == "files":
            return "\n".join(self.algorithm.parameterAsFileList(self.given, arguments[0].name(), self.context))
        if kind.endswith("_output"):
            return str(QgsProcessingParameters.parameterAsFileOutput(*arguments))
        return str(QgsProcessingParameters.parameterAsString(*arguments))

    def held(self, name: str) -> HeldLayer:
        value, selected, limit = self.given[name], False, -1
        if isinstance(value, core.QgsProcessingFeatureSourceDefinition):
            selected, limit, expression = (
                value.selectedFeaturesOnly,
                value.featureLimit,
                getattr(value, "filterExpression", ""),
            )
            value = value.source
        else:
            expression = ""
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            self.algorithm.parameterDefinition(name), {name: value}, self.context
        )
        if layer is None or not layer.isValid():
            raise QgsProcessingException(f"{name}: the layer cannot be opened. Check its source.")
        return HeldLayer(layer, self.drivers, selected, limit, expression)

    def message(self, folder: Path, feedback: core.QgsProcessingFeedback) -> Json:
        """What the command cannot open is copied into the folder."""
        grids = {option: make(folder / f"{option}.tif") for option, make in self.grids.items()}
        layers = [
            {"option": option, **held.describe(folder / f"{i}.gpkg", feedback)}
            for i, (option, held) in enumerate(self.layers)
        ]
        return {"values": {**self.values, **grids}, "layers": layers}
