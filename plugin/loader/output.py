"""Puts an output's styled layers on the map, in one group for each file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsProject, QgsRasterLayer, QgsVectorLayer

from .command import Json

GROUP_KEY = "surgeline/output"


def uri_of(path: str, name: str) -> str:
    return Path(path).absolute().as_posix() + (f"|layername={name}" if name else "")


def layers_of(project: QgsProject, uri: str) -> list[QgsMapLayer]:
    return [
        each for each in project.mapLayers().values() if each.source() == uri or each.source().startswith(uri + "|")
    ]


def offer_styles(layer: QgsVectorLayer) -> None:
    """Puts the styles that the file stores beside its default into the layer's menu Styles."""
    own, ids, names, *_ = layer.listStylesInDatabase()
    for index in range(own):
        if names[index] != "Surgeline":
            layer.styleManager().addStyle(names[index], QgsMapLayerStyle(layer.getStyleFromDatabase(ids[index])[0]))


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
        if not layer.isValid() or not project.addMapLayer(layer, False):  # an earlier release lacks some
            continue
        if name:
            layer.setReadOnly()
            offer_styles(layer)
        if group is None:
            group = root.insertGroup(0, f"Surgeline: {Path(path).stem}")
            group.setCustomProperty(GROUP_KEY, file)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(wanted["visible"])
        node.setExpanded(wanted["visible"] and name not in ("problems", "nodes"))
