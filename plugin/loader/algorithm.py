"""A Processing algorithm that runs one subcommand."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from qgis import core
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon

from .command import FOLDER, Command, Json
from .output import show_output, uri_of
from .parameters import Request, definition_of, escaped


def icon() -> QIcon:
    return QIcon(str(FOLDER / "surgeline.svg"))


class CommandAlgorithm(core.QgsProcessingAlgorithm):  # type: ignore[misc]
    def __init__(self, command: Command, described: Json) -> None:
        super().__init__()
        self.command, self.described = command, described
        self.shown: list[Json] = []

    def createInstance(self) -> CommandAlgorithm:
        return type(self)(self.command, self.described)

    def name(self) -> str:
        return str(self.described["name"])

    def displayName(self) -> str:
        return str(self.described["title"])

    def group(self) -> str:
        return str(self.described["group"])

    def groupId(self) -> str:
        return self.group().lower().replace(" ", "_")

    def icon(self) -> QIcon:
        return icon()

    def shortHelpString(self) -> str:
        return (
            escaped(self.described["help"])
            + "\nA parameter that is not set takes its value from the settings file, or else the one in brackets."
        )

    def initAlgorithm(self, configuration: Json | None = None) -> None:
        for parameter in self.described["parameters"]:
            self.addParameter(definition_of(parameter))
        if self.described["layers"]:
            self.addParameter(
                core.QgsProcessingParameterBoolean("LOAD_LAYERS", "Add the styled layers to the map", True)
            )
        for name in (layer["name"] for layer in self.described["layers"] if layer["name"]):
            self.addOutput(core.QgsProcessingOutputVectorLayer(f"{name.upper()}_LAYER", name))
        for figure in self.described["figures"]:
            self.addOutput(core.QgsProcessingOutputNumber(figure.upper(), figure))
        self.add_json_output()

    def add_json_output(self) -> None:
        self.addOutput(core.QgsProcessingOutputString("JSON", "The outcome as JSON"))

    def prepareAlgorithm(self, values: Json, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> bool:
        self.request = Request(self, self.described["parameters"], values, context, self.command.described["drivers"])
        self.output = self.request.values.get("output", "")
        self.load = bool(self.described["layers"] and self.output) and self.parameterAsBoolean(
            values, "LOAD_LAYERS", context
        )
        return True

    def processAlgorithm(self, values: Json, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Json:
        with tempfile.TemporaryDirectory(prefix="surgeline-") as folder:
            outcome = self.command.run(
                self.name(), self.request.flags, self.request.message(Path(folder), feedback), feedback
            )
        for warning in outcome["warnings"]:
            feedback.pushWarning(warning)
        feedback.pushConsoleInfo(outcome["text"])
        if outcome["failed_gate"]:
            raise QgsProcessingException(f"Not every line is ok. The result is in {self.output}.")
        figures = json.loads(outcome["json"])
        results = {
            name.upper(): None if figures.get(name) is None else float(figures[name])
            for name in self.described["figures"]
        }
        files = {
            option.upper(): self.request.values[option]
            for option in ("output", "figure")
            if self.request.values.get(option)
        }
        self.shown = outcome["layers"] if self.output else []
        layers = {
            f"{each['name'].upper()}_LAYER": uri_of(self.output, each["name"]) for each in self.shown if each["name"]
        }
        return {"JSON": outcome["json"], **results, **files, **layers}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Json:
        # A step of a model that runs in the background must not touch the project.
        project = context.project()
        if self.load and project is not None and QThread.currentThread() == project.thread():
            show_output(project, self.output, self.shown)
        return {}
