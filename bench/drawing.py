"""Draws a result with its stored styles at several scales, and prints the slowest in seconds."""

import os
import sys
import time

from qgis.core import QgsApplication, QgsMapRendererParallelJob, QgsMapSettings, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QSize

WIDTH, HEIGHT, DPI = 1200, 900, 96
SCALES = (2_000, 20_000, 75_000, 149_000, 151_000, 500_000, 2_000_000)


def seconds(layers: list[QgsVectorLayer], scale: float) -> float:
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setOutputDpi(DPI)
    metres = scale * 0.0254 / DPI
    areas = list(layers[-1].getFeatures())
    middle = layers[-1].extent().center()
    centre = min((area.geometry().centroid().asPoint() for area in areas), key=middle.distance)
    settings.setExtent(QgsRectangle.fromCenterAndSize(centre, WIDTH * metres, HEIGHT * metres))
    job = QgsMapRendererParallelJob(settings)
    start = time.perf_counter()
    job.start()
    job.waitForFinished()
    return time.perf_counter() - start


def main() -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    layers = [
        QgsVectorLayer(f"{sys.argv[1]}|layername={name}") for name in ("problems", "nodes", "lines", "cables", "areas")
    ]
    print(max(min(seconds(layers, scale) for _ in range(3)) for scale in SCALES), flush=True)
    os._exit(0)


main()
