"""The names that QGIS moves from release to release. Each is in the scoped form that QGIS 4 needs."""

from __future__ import annotations

from qgis import core
from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore, QtGui, QtWidgets

QAction = getattr(QtGui, "QAction", None) or QtWidgets.QAction
_SOURCES = {
    "tables": "Vector",
    "shapes": "VectorAnyGeometry",
    "lines": "VectorLine",
    "sites": "VectorPoint",
    "polygons": "VectorPolygon",
    "files": "File",
}

if Qgis.QGIS_VERSION_INT >= 33600:
    SOURCE = {name: getattr(Qgis.ProcessingSourceType, member) for name, member in _SOURCES.items()}
    PARAMETER_FLAG = Qgis.ProcessingParameterFlag
    OPTIONAL, ADVANCED = PARAMETER_FLAG.Optional, PARAMETER_FLAG.Advanced
    NUMBER = Qgis.ProcessingNumberParameterType
    ONE_FILE = Qgis.ProcessingFileParameterBehavior.File
    NO_THREADING = Qgis.ProcessingAlgorithmFlag.NoThreading
    KILOMETRES = Qgis.DistanceUnit.Kilometers
else:
    SOURCE = {name: getattr(core.QgsProcessing.SourceType, "Type" + member) for name, member in _SOURCES.items()}
    PARAMETER_FLAG = core.QgsProcessingParameterDefinition.Flag
    OPTIONAL, ADVANCED = PARAMETER_FLAG.FlagOptional, PARAMETER_FLAG.FlagAdvanced
    NUMBER = core.QgsProcessingParameterNumber.Type
    ONE_FILE = core.QgsProcessingParameterFile.Behavior.File
    NO_THREADING = core.QgsProcessingAlgorithm.Flag.FlagNoThreading
    KILOMETRES = core.QgsUnitTypes.DistanceUnit.DistanceKilometers

if Qgis.QGIS_VERSION_INT >= 33800:
    FROM_PROVIDER = Qgis.FieldOrigin.Provider
    FIT_WIDTH = (
        Qgis.ScaleBarSegmentSizeMode.FitWidth
        if Qgis.QGIS_VERSION_INT >= 34000
        else core.QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth
    )
    _LONG = QtCore.QMetaType.Type.LongLong
else:
    FROM_PROVIDER = core.QgsFields.FieldOrigin.OriginProvider
    FIT_WIDTH = core.QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth
    _LONG = QtCore.QVariant.LongLong

LEGEND = getattr(Qgis, "LegendComponent", None) or core.QgsLegendStyle.Style


def id_field(name: str) -> QgsField:
    return QgsField(name, _LONG)


def set_label_text(label: core.QgsLayoutItemLabel | core.QgsLegendStyle, form: core.QgsTextFormat) -> None:
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(form)
    else:
        label.setFont(form.toQFont())


def number_of(member: object) -> int:
    """Of an enumeration that is a plain number in some releases."""
    return int(getattr(member, "value", member))  # type: ignore[call-overload, no-any-return]
