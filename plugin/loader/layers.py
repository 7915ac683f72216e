"""QGIS's layers in a form that the command can read."""

from __future__ import annotations

import math
from contextlib import contextmanager
from pathlib import Path
from typing import Callable, Iterator

from osgeo import gdal
from qgis import core
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from . import versions
from .command import Json

FID = "surgeline_fid"
NO_VALUE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how a value map stores NULL


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid() or crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def looked_up(table: QgsVectorLayer | None, key: str, shown: str) -> dict[str, str]:
    """The keys of a table with shapes name places, such as a cable's nodes, and so stand for nothing else."""
    if table is None or table.isSpatial() or table.fields().lookupField(key) < 0:
        return {}
    expression, context, labels = core.QgsExpression(shown), table.createExpressionContext(), {}
    for row in table.getFeatures():
        context.setFeature(row)
        code, label = text_of(row[key]), text_of(expression.evaluate(context))
        if code and label:
            labels[code] = label
    return labels


def text_of(value: object) -> str:
    if value is None or value == core.NULL:
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


@contextmanager
def read_errors() -> Iterator[list[str]]:
    """QGIS passes over what GDAL cannot read, and gives a feature with no values or no shape."""
    errors: list[str] = []
    gdal.PushErrorHandler(lambda level, _number, text: errors.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield errors
    finally:
        gdal.PopErrorHandler()


def is_utf8_shapefile(layer: QgsVectorLayer, path: Path) -> bool:
    """Whether QGIS, in which the code page may have been set by hand, reads it as the command would."""
    stated = path.with_suffix(".cpg")
    is_stated = stated.is_file() and stated.read_bytes().strip().upper() == b"UTF-8"
    return is_stated and bool(layer.dataProvider().encoding().upper() == "UTF-8")


def labels_of(layer: QgsVectorLayer, field: int) -> dict[str, str]:
    """What the attribute table shows in place of stored values, by those."""
    setup = layer.editorWidgetSetup(field)
    setup = setup if setup.type() else layer.fields()[field].editorWidgetSetup()
    project, config = layer.project() or core.QgsProject.instance(), setup.config()
    if setup.type() == "ValueRelation":
        table = core.QgsValueRelationFieldFormatter.resolveLayer(config, project)
        return looked_up(table, config.get("Key", ""), core.QgsExpression.quotedColumnRef(config.get("Value", "")))
    if setup.type() == "RelationReference":
        relation = project.relationManager().relation(config.get("Relation", ""))
        key, table = relation.resolveReferencedField(layer.fields()[field].name()), relation.referencedLayer()
        return looked_up(table, key, table.displayExpression()) if relation.isValid() else {}
    stored = config.get("map") or [] if setup.type() == "ValueMap" else []
    pairs = [pair for entries in (stored if isinstance(stored, list) else [stored]) for pair in entries.items()]
    return {str(code): label for label, code in pairs if label and code != NO_VALUE}


class HeldLayer:
    """A layer as it is now, with its filter and unsaved edits."""

    def __init__(
        self, layer: QgsVectorLayer, drivers: list[str], selected: bool = False, limit: int = -1, expression: str = ""
    ) -> None:
        parts = core.QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        storage = layer.storageType() if layer.providerType() == "ogr" else ""
        fields, self.crs, self.geometry = layer.fields(), layer.crs(), layer.wkbType()
        is_own = [fields.fieldOrigin(i) == versions.FROM_PROVIDER for i in range(fields.count())]
        # Surgeline's own joined fields are no input, and the key comes last.
        self.kept = sorted(
            (i for i, field in enumerate(fields) if is_own[i] or not field.name().startswith("surgeline_")),
            key=lambda i: bool(fields[i].name() == "fid"),
        )
        self.fields = [fields[i] for i in self.kept]
        self.known: Json = {
            "name": layer.name(),
            "crs": crs_text(self.crs),
            "spatial": layer.isSpatial(),
            "shape": versions.number_of(layer.geometryType()),
            "own_file": parts.get("path") or "",
            "zero_is_null": storage == "MapInfo File",
            "labels": {fields[i].name(): labels for i in self.kept if (labels := labels_of(layer, i))},
        }
        filtered = selected or limit >= 0 or bool(expression or layer.subsetString())
        if filtered:
            whole = (
                QgsVectorLayer(layer.source().split("|subset=")[0], "", "ogr")
                if storage and layer.subsetString()
                else layer
            )
            self.known["total"] = max(0, whole.featureCount())
        self.expected = layer.featureCount()
        self.count_is_exact = bool(storage) and not (selected or limit >= 0 or expression)
        as_stored = (
            storage in ("GPKG", "ESRI Shapefile") and storage in drivers and "|geometrytype=" not in layer.source()
        )
        as_stored = as_stored and all(is_own[i] for i in self.kept) and Path(self.known["own_file"]).is_file()
        recoded = storage == "ESRI Shapefile" and not (as_stored and is_utf8_shapefile(layer, Path(parts["path"])))
        self.stored = None
        if as_stored and not (filtered or recoded or layer.isModified() or parts.get("layerId")):
            self.stored = {"path": self.known["own_file"], "layer": parts.get("layerName") or ""}
        self.snapshot = core.QgsVectorLayerFeatureSource(layer)
        self.limit, self.selection = limit, set(layer.selectedFeatureIds()) if selected else None
        self.request = core.QgsFeatureRequest()
        if expression:
            self.request.setFilterExpression(expression)
        elif selected:
            self.request.setFilterFids(layer.selectedFeatureIds())

    def describe(self, spare: Path, feedback: core.QgsProcessingFeedback) -> Json:
        if self.stored:
            return {**self.known, **self.stored}
        feedback.setProgressText("Copying " + self.known["name"])
        with read_errors() as errors:
            count = self.copy(spare, feedback)
        if errors:
            raise QgsProcessingException(
                f"layer {self.known['name']}: reading stopped ({errors[0]}). "
                "The source is damaged, has changed or is out of reach; reload the layer."
            )
        shortfall = max(0, self.expected - count) if self.count_is_exact else 0
        names = [field.name() for field in self.fields]
        return {**self.known, "path": str(spare), "fid_field": FID, "field_names": names, "shortfall": shortfall}

    def copy(self, path: Path, feedback: core.QgsProcessingFeedback) -> int:
        fields = core.QgsFields()
        for i, field in enumerate(self.fields):
            # A width would cut text, and a GeoPackage cannot tell "ID" from "id".
            fields.append(core.QgsField(f"field_{i}", field.type(), "", 0, 0, "", field.subType()))
        fields.append(versions.id_field(FID))
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = "GPKG", "UTF-8"
        options.layerOptions = ["FID=surgeline_row", "GEOMETRY_NAME=surgeline_shape", "SPATIAL_INDEX=NO"]
        writer = QgsVectorFileWriter.create(
            str(path),
            fields,
            core.QgsWkbTypes.multiType(self.geometry),
            self.crs,
            core.QgsCoordinateTransformContext(),
            options,
        )
        features, count = self.snapshot.getFeatures(self.request), 0
        for feature in features:
            if self.selection is not None and feature.id() not in self.selection:
                continue
            if count == self.limit:
                break
            if count % 1000 == 0:
                feedback.setProgress(100 * count / max(1, self.expected))
            if feedback.isCanceled():
                raise QgsProcessingException("Cancelled.")
            copy, values = core.QgsFeature(fields), feature.attributes()
            copy.setGeometry(feature.geometry())
            copy.setAttributes([*(values[i] for i in self.kept), feature.id()])
            if not writer.addFeature(copy):
                raise QgsProcessingException(
                    f"layer {self.known['name']}: it cannot be copied ({writer.errorMessage()}). "
                    "Save it as GeoPackage, and use that."
                )
            count += 1
        del writer
        if not features.isValid():
            raise QgsProcessingException(
                f"layer {self.known['name']}: reading stopped after {count} features. "
                "The source is damaged, has changed or is out of reach; reload the layer."
            )
        return count


def grid_source(layer: QgsRasterLayer, drivers: list[str]) -> Callable[[Path], str]:
    """Gives the grid's address, with the CRS and holes that it has in QGIS; or that of a copy at the given path."""
    if layer.providerType() != "gdal":
        raise QgsProcessingException(
            f"layer {layer.name()}: it is not a grid in a file. Export it as GeoTIFF, and use that."
        )
    source, provider, extras = layer.source(), layer.dataProvider(), ""
    if layer.crs().isValid() and layer.crs() != provider.crs():
        extras += "|crs=" + crs_text(layer.crs()).replace("|", " ")
    ranges = {
        (each.min(), each.max()) for band in range(layer.bandCount()) for each in provider.userNoDataValues(band + 1)
    }
    for low, high in sorted(ranges):
        extras += f"|nodata={low if math.isfinite(low) else -1e300!r}:{high if math.isfinite(high) else 1e300!r}"

    def address(spare: Path) -> str:
        grid = gdal.Open(source)
        if grid is None or grid.GetDriver().ShortName in drivers:
            return str(source + extras)
        if not grid.RasterCount or gdal.Translate(str(spare), grid, format="GTiff") is None:
            raise QgsProcessingException(
                f"{source}: it cannot be converted. Add one variable of it as a layer, and use that."
            )
        return f"{spare}{extras}"

    return address
