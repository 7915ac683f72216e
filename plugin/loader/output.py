"""Puts an output's styled layers on the map, in one group for each file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from .command import Json

GROUP_KEY = "surgeline/output"


def uri_of(path: str, name: str) -> str:
    return Path(path).absolute().as_posix() + (f"|layername={name}" if name else "")


def layers_of(project: QgsProject, uri: str) -> list[QgsMapLayer]:
    return [
        each for each in project.mapLayers().values() if each.source() == uri or each.source().startswith(uri + "|")
    ]


def show_output(project: QgsProject, path: str, layers: list[Json]) -> None:
    file, root = uri_of(path, ""), project.layerTreeRoot()
    # QGIS shares open files between layers, so all must let go of the replaced file before any opens the new one.
    for shown in layers_of(project, file):
        shown.reload()
    group = next((each for each in root.findGroups(True) if each.customProperty(GROUP_KEY) == file), None)
    for wanted in layers:
        name, uri = wanted["name"], uri_of(path, wanted["name"])
        if known := layers_of(project, uri):
            shown = known[0]
            shown.setDataSource(
                shown.source(), shown.name(), shown.providerType(), QgsDataProvider.ProviderOptions(), not name
            )
            shown.triggerRepaint()
            continue
        layer = QgsVectorLayer(uri, name, "ogr") if name else QgsRasterLayer(uri, Path(path).stem)
        if not project.addMapLayer(layer, False):
            continue
        if name:
            layer.setReadOnly()
        if group is None:
            group = root.insertGroup(0, f"Surgeline: {Path(path).stem}")
            group.setCustomProperty(GROUP_KEY, file)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(wanted["visible"])
        repeats_legend = name == "cables" and bool(layers_of(project, uri_of(path, "lines")))
        node.setExpanded(wanted["visible"] and not repeats_legend and name != "problems")
