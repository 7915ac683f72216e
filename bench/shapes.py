"""Networks whose shape would show any quadratic cost."""

import math
from pathlib import Path

from osgeo import ogr

from data.synthetic.area import Point
from data.synthetic.files import ORIGIN, add_feature, create_layer


def _pole(along_m: float) -> Point:
    return along_m, 40 * math.sin(along_m / 300)


def write_trunk(path: Path, spans: int, span_m: float, drops: bool) -> Path:
    """A winding trunk drawn pole by pole, with a drop from every pole or from none."""
    path.unlink(missing_ok=True)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    cables = create_layer(file, "cables", ogr.wkbLineString, [])
    file.StartTransaction()
    for span in range(spans):
        end = _pole((span + 1) * span_m)
        add_feature(cables, ORIGIN, [_pole(span * span_m), end], ())
        if drops:
            add_feature(cables, ORIGIN, [end, (end[0], end[1] + 30)], ())
    file.CommitTransaction()
    return path
