"""Writes synthetic exchange areas as a GeoPackage, and the two grids that go with them."""

import math
import struct
from collections.abc import Iterable
from dataclasses import astuple, fields
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from .area import RADIUS_M, Area, Build, Point

gdal.UseExceptions()

# WGS 84 / UTM zone 22S. The place is arbitrary: nothing here describes what is really there.
EPSG = 32722
ORIGIN = (400_000.0, 6_950_000.0)
PITCH_M = 2 * RADIUS_M + 400


def reference(code: int) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def create_layer(file: ogr.DataSource, name: str, shape: int, columns: list[tuple[str, int]]) -> ogr.Layer:
    layer = file.CreateLayer(name, reference(EPSG), shape)
    layer.SetMetadataItem("DESCRIPTION", "Synthetic data")
    for column, kind in columns:
        layer.CreateField(ogr.FieldDefn(column, kind))
    return layer


def add_feature(layer: ogr.Layer, centre: Point, points: list[Point], values: tuple[object, ...]) -> None:
    flat = [round(centre[axis] + point[axis], 2) for point in points for axis in (0, 1)]
    header = struct.pack("<BI", 1, 1) if len(points) == 1 else struct.pack("<BII", 1, 2, len(points))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(header + struct.pack(f"<{len(flat)}d", *flat)))
    for index, value in enumerate(values):
        if value is not None:
            feature.SetField(index, value)
    layer.CreateFeature(feature)


def write_network(path: Path, areas: int, seed: int) -> None:
    """The areas lie side by side in a square."""
    side = math.ceil(math.sqrt(areas))
    write_areas(
        path,
        (
            ((n % side * PITCH_M, n // side * PITCH_M), Area(f"A{n + 1}-" if areas > 1 else "", seed + n))
            for n in range(areas)
        ),
    )


def write_areas(path: Path, areas: Iterable[tuple[Point, Area]]) -> None:
    """Each area comes with its exchange's place, in metres from the origin."""
    path.unlink(missing_ok=True)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    kinds = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
    cables = create_layer(
        file,
        "cables",
        ogr.wkbLineString,
        [("id", ogr.OFTString)] + [(column.name, kinds[column.type]) for column in fields(Build)],
    )
    sites = create_layer(
        file,
        "sites",
        ogr.wkbPoint,
        [
            ("id", ogr.OFTString),
            ("kind", ogr.OFTString),
            ("earth_ohm", ogr.OFTReal),
            ("spd", ogr.OFTInteger),
            ("withstand_kv", ogr.OFTReal),
        ],
    )
    described: dict[Build, tuple[object, ...]] = {}
    file.StartTransaction()
    for (east, north), area in areas:
        centre = (ORIGIN[0] + east, ORIGIN[1] + north)
        for cable in area.cables:
            if cable.build not in described:
                described[cable.build] = astuple(cable.build)
            add_feature(cables, centre, cable.points, (cable.id, *described[cable.build]))
        for site in area.sites:
            add_feature(
                sites, centre, [site.place], (site.id, site.kind, site.earth_ohm, int(site.spd), site.withstand_kv)
            )
    file.CommitTransaction()


def _write_grid(
    path: Path,
    code: int,
    corner: Point,
    cell: float,
    size: tuple[int, int],
    median: float,
    spread: float,
    wavelength_cells: float,
    seed: int,
) -> None:
    """A smooth log-normal field, as a sum of waves, written a strip at a time."""
    grid = gdal.GetDriverByName("GTiff").Create(
        str(path), *size, 1, gdal.GDT_Float32, ["TILED=YES", "COMPRESS=DEFLATE"]
    )
    grid.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    grid.SetSpatialRef(reference(code))
    grid.SetMetadataItem("DESCRIPTION", "Synthetic data")
    waves = np.random.default_rng(seed).normal(0, 4 / wavelength_cells, (8, 2))
    for top in range(0, size[1], 256):
        rows, columns = np.ogrid[slice(top, min(top + 256, size[1])), slice(size[0])]
        field = sum(np.sin(across * columns + down * rows + phase) for phase, (across, down) in enumerate(waves)) / 2
        grid.GetRasterBand(1).WriteArray(np.round(median * np.exp(spread * field), 1), 0, top)


def write_grids(folder: Path, areas: int, seed: int, soil_cell_m: float = 100) -> None:
    """For the square of `write_network`."""
    corner = -PITCH_M / 2 - 500
    write_hazard(folder, (corner, corner), math.ceil(math.sqrt(areas)) * PITCH_M + 1000, seed, soil_cell_m)


def write_hazard(
    folder: Path, corner: Point, width_m: float, seed: int, soil_cell_m: float, grain: float = 1, spread: float = 1
) -> None:
    """Flash density in degrees, and soil resistivity in the network's own CRS, on a square north-east of the corner.

    Their highs and lows lie `grain` times as far apart as in the sample, and differ `spread` times as much.
    """
    west, south = ORIGIN[0] + corner[0], ORIGIN[1] + corner[1]
    cells = math.ceil(width_m / soil_cell_m)
    _write_grid(
        folder / "resistivity.tif",
        EPSG,
        (west, south + width_m),
        soil_cell_m,
        (cells, cells),
        420,
        0.55 * spread,
        7000 * grain / soil_cell_m,
        seed,
    )
    left, bottom, right, top = osr.CoordinateTransformation(reference(EPSG), reference(4326)).TransformBounds(
        west, south, west + width_m, south + width_m, 21
    )
    _write_grid(
        folder / "flash_density.tif",
        4326,
        (round(left - 0.02, 2), round(top + 0.02, 2)),
        0.02,
        (math.ceil((right - left) / 0.02) + 3, math.ceil((top - bottom) / 0.02) + 3),
        4,
        0.2 * spread,
        20 * math.sqrt(grain),
        seed + 1,
    )
