"""What a planner would chain in QGIS instead. Prints the seconds, without QGIS's start-up.

With "files", each step writes a GeoPackage, as it must under qgis_process. With "memory", nothing is ever saved, which
is the quickest way to run it.
"""

import sys
import tempfile
import time

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


def main(folder: str, outputs_in: str) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    provider = QgsNativeAlgorithms()
    application.processingRegistry().addProvider(provider)
    context = QgsProcessingContext()
    steps: list[tuple[str, dict[str, object]]] = [
        ("splitlinesbylength", {"LENGTH": 200}),
        ("centroids", {}),
        ("rastersampling", {"RASTERCOPY": f"{folder}/flash_density.tif", "COLUMN_PREFIX": "flash"}),
        ("rastersampling", {"RASTERCOPY": f"{folder}/resistivity.tif", "COLUMN_PREFIX": "soil"}),
    ]
    layer: object = f"{folder}/network.gpkg|layername=cables"
    scratch = tempfile.TemporaryDirectory(dir=folder)
    start = time.perf_counter()
    for number, (name, parameters) in enumerate(steps):
        output = "memory:" if outputs_in == "memory" else f"{scratch.name}/{number}.gpkg"
        outputs, succeeded = provider.algorithm(name).run(
            {"INPUT": layer, "OUTPUT": output, **parameters}, context, QgsProcessingFeedback()
        )
        if not succeeded:
            raise RuntimeError(f"native:{name} failed")
        layer = outputs["OUTPUT"]
    print(time.perf_counter() - start, flush=True)
    scratch.cleanup()


if __name__ == "__main__":
    main(*sys.argv[1:])
