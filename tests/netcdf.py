"""Writes NetCDF files through GDAL's multidimensional interface, which leaves the layout to the caller."""

import numpy as np
from osgeo import gdal

from support import needs_driver

UNITS = {"lon": "degrees_east", "lat": "degrees_north"}


def write_netcdf(path, axes, variables):
    """`axes` maps names to coordinates, in the stored order. `variables` maps names to (values, attributes)."""
    needs_driver("netCDF")
    file = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root = file.GetRootGroup()
    real = gdal.ExtendedDataType.Create(gdal.GDT_Float64)

    def add(name, dimensions, values, attributes):
        array = root.CreateMDArray(name, dimensions, real)
        for key, value in attributes.items():
            kind = gdal.ExtendedDataType.CreateString() if isinstance(value, str) else real
            array.CreateAttribute(key, [len(value)] if isinstance(value, list) else [], kind).Write(value)
        shape = [dimension.GetSize() for dimension in dimensions]
        array.WriteArray(np.ascontiguousarray(np.broadcast_to(np.array(values, dtype=float), shape)))

    dimensions = [root.CreateDimension(name, None, None, len(values)) for name, values in axes.items()]
    for dimension, (name, values) in zip(dimensions, axes.items()):
        add(name, [dimension], values, {"units": UNITS[name]} if name in UNITS else {})
    for name, (values, attributes) in variables.items():
        add(name, dimensions, values, attributes)
    return path
