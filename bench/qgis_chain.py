"""What a planner would chain in QGIS instead. Prints the seconds, without QGIS's start-up.

Every layer, the last one too, stays in memory, which is the quickest way to run it.
"""

import sys
import time

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


def main(folder: str) -> None:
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
    start = time.perf_counter()
    for name, parameters in steps:
        outputs, succeeded = provider.algorithm(name).run(
            {"INPUT": layer, "OUTPUT": "memory:", **parameters}, context, QgsProcessingFeedback()
        )
        if not succeeded:
            raise RuntimeError(f"native:{name} failed")
        layer = outputs["OUTPUT"]
    print(time.perf_counter() - start, flush=True)


if __name__ == "__main__":
    main(sys.argv[1])
