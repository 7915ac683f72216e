"""Builds real files with GDAL, and runs the built command on them."""

import json
import os
import sqlite3
import subprocess
import zipfile
from contextlib import closing
from itertools import zip_longest
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr, osr

gdal.UseExceptions()

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("SURGELINE_BUILD", ROOT / "build"))
ON_WINDOWS = "SURGELINE_WINDOWS" in os.environ  # it names a surgeline.exe, which is then run under Wine
SURGELINE = str(ROOT / "tests/under-wine" if ON_WINDOWS else BUILD / "surgeline")
SAMPLE = ROOT / "data/sample"
SAMPLE_RUN = [
    SAMPLE / "network.gpkg",
    "--flash-density",
    SAMPLE / "flash_density.tif",
    "--resistivity",
    SAMPLE / "resistivity.tif",
]
RELEASED = ROOT / "tests/released"
SHARED = ROOT.parent / "shared/data"
RURAL = SHARED / "rural-exchange"
RURAL_RUN = [
    RURAL / "network.gpkg",
    "--flash-density",
    RURAL / "total_lightning.tif",
    "--flash-scale",
    0.25,
    "--resistivity",
    RURAL / "resistivity.tif",
]
needs_reference_data = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference data is not beside the checkout")
not_on_windows = pytest.mark.skipif(ON_WINDOWS, reason="it needs a POSIX system")

# Within a few kilometres of its origin, this plane's metres are true to better than one part in a million.
LOCAL = "+proj=tmerc +lat_0=46 +lon_0=3 +k=1 +datum=WGS84 +units=m +no_defs"
PER_KM = 0.216 * 4 * 20 * 15**-1.8 / 0.2  # risk over R_Ti for a kilometre of bare aerial line, at N_G 4 and 400 Ω·m
LAYERS = ["lines", "nodes", "sections", "cables", "problems", "run", "ledger", "causes", "areas"]


def needs_driver(name):
    if ON_WINDOWS and name in ("netCDF", "PostgreSQL"):
        pytest.skip(f"the Windows build has no driver {name}")


def reference(definition):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(definition)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def line(*points):
    return "LINESTRING (" + ",".join(f"{x} {y}" for x, y in points) + ")"


def cable(name, *points, **fields):
    return {"id": name, "wkt": line(*points), **fields}


def site(name, kind, place, **fields):
    return {"id": name, "kind": kind, "wkt": f"POINT ({place[0]} {place[1]})", **fields}


def box(left, bottom, right, top):
    return f"POLYGON (({left} {bottom},{right} {bottom},{right} {top},{left} {top},{left} {bottom}))"


EXCHANGE = site("X", "exchange", (0, 0))


def write_map(path, layers, crs=LOCAL, driver="GPKG", to_crs=None, options=()):
    """`layers` maps names to lists of features; a feature is a dict with its geometry under "wkt"."""
    if driver == "LIBKML" and ogr.GetDriverByName(driver) is None:  # Debian unstable has only the plain driver
        plain = write_map(path.with_suffix(".kml"), layers, crs, "KML", to_crs, options)
        if path != plain:
            with zipfile.ZipFile(path, "w") as packed:
                packed.write(plain, "doc.kml")
            plain.unlink()
        return path
    file = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name, features in layers.items():
        shapes = [ogr.CreateGeometryFromWkt(f["wkt"]) if f["wkt"] else None for f in features]
        kinds = {shape.GetGeometryType() for shape in shapes if shape}
        layer = file.CreateLayer(
            name,
            reference(to_crs or crs) if crs else None,
            kinds.pop() if len(kinds) == 1 else ogr.wkbUnknown,
            list(options),
        )
        keys = list(dict.fromkeys(key for f in features for key in f if key != "wkt"))
        positions = {}
        for key in keys:
            text = any(isinstance(f.get(key), str) for f in features)
            if layer.GetLayerDefn().GetFieldIndex(key) < 0:
                layer.CreateField(ogr.FieldDefn(key, ogr.OFTString if text else ogr.OFTReal))
            found = layer.GetLayerDefn().GetFieldIndex(key)
            positions[key] = found if found >= 0 else layer.GetLayerDefn().GetFieldCount() - 1
        convert = osr.CoordinateTransformation(reference(crs), reference(to_crs)) if to_crs else None
        layer.StartTransaction()
        for values, shape in zip(features, shapes):
            feature = ogr.Feature(layer.GetLayerDefn())
            if convert and shape:
                shape.Transform(convert)
            if shape:
                feature.SetGeometry(shape)
            for key in keys:
                if values.get(key) is not None:
                    feature.SetField(positions[key], values[key])
            layer.CreateFeature(feature)
        layer.CommitTransaction()
    return path


def write_grid(path, values, geotransform, crs=LOCAL, no_data=None, scale=None, offset=None, kind=gdal.GDT_Float64):
    bands = np.array(values, dtype=float, ndmin=3)
    grid = gdal.GetDriverByName("GTiff").Create(str(path), bands.shape[2], bands.shape[1], len(bands), kind)
    grid.SetGeoTransform(geotransform)
    if crs:
        grid.SetSpatialRef(reference(crs))
    for number, cells in enumerate(bands):
        band = grid.GetRasterBand(number + 1)
        band.WriteArray(cells)
        for value, setter in ((no_data, band.SetNoDataValue), (scale, band.SetScale), (offset, band.SetOffset)):
            if value is not None:
                setter(value)
    return path


def run(*arguments, status=0, **options):
    done = subprocess.run([SURGELINE, *map(str, arguments)], capture_output=True, text=True, **options)
    assert done.returncode == status, done.stdout + done.stderr
    return done


def run_json(*arguments):
    return json.loads(run(*arguments, "--json").stdout)


def refused(*arguments, **options):
    """The message of a run that must end with status 2 and print no result."""
    done = run(*arguments, status=2, **options)
    assert done.stdout == ""
    return done.stderr


class Page:
    def __init__(self, text, picture):
        self.text = " ".join(text.split())
        self.picture = picture

    def pixels_of(self, colour):
        wanted = np.array(list(bytes.fromhex(colour[1:]))).reshape(3, 1, 1)
        return int((abs(gdal.Open(str(self.picture)).ReadAsArray() - wanted).max(axis=0) < 12).sum())


def pdf_pages(path):
    subprocess.run(["pdftoppm", "-png", "-r", "100", "-l", "3", path, path.with_suffix("")], check=True)
    texts = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout
    return [Page(*each) for each in zip_longest(texts.split("\f")[:-1], sorted(path.parent.glob(f"{path.stem}-*.png")))]


class Result:
    def __init__(self, path, summary=None):
        self.path = path
        self.summary = summary

    def query(self, sql):
        with closing(sqlite3.connect(f"file:{self.path}?mode=ro", uri=True)) as database:
            database.row_factory = sqlite3.Row
            return [dict(row) for row in database.execute(sql)]

    def rows(self, layer):
        return self.query(f"SELECT * FROM {layer}")

    def wkt(self, layer):
        file = ogr.Open(str(self.path))
        return [f.GetGeometryRef().ExportToWkt() for f in file.GetLayerByName(layer)]

    @property
    def lines(self):
        return {row["line_id"]: row for row in self.rows("lines")}

    @property
    def cables(self):
        return {row["id"]: row for row in self.rows("cables")}

    def column(self, name):
        return {key: row[name] for key, row in self.lines.items()}

    def problems(self, code):
        return [row for row in self.rows("problems") if row["code"] == code]

    def everything(self, layers=LAYERS):
        return {layer: self.rows(layer) for layer in layers}


class Planner:
    """Works in one folder. Unless told otherwise, N_G is 4 and the soil is 400 Ω·m."""

    def __init__(self, folder):
        self.folder = folder
        self.count = 0

    def path(self, suffix):
        self.count += 1
        return self.folder / f"file{self.count}{suffix}"

    def text(self, content, suffix=".toml", encoding="utf-8"):
        path = self.path(suffix)
        path.write_bytes(content.encode(encoding))
        return path

    def network(self, cables, sites=(EXCHANGE,), **options):
        return write_map(self.path(".gpkg"), {"cables": cables, **({"sites": sites} if sites else {})}, **options)

    def command(self, *arguments):
        hazard = [] if {"--flash-density", "--flash-field"} & set(arguments) else ["--flash-density", 4]
        hazard += [] if {"--resistivity", "--resistivity-field"} & set(arguments) else ["--resistivity", 400]
        return [*arguments, *hazard, "-o", self.path(".gpkg")]

    def assess(self, *arguments):
        command = self.command("assess", *arguments)
        return Result(command[-1], run_json(*command))

    def refusal(self, *arguments):
        command = self.command("assess", *arguments)
        message = refused(*command)
        assert not command[-1].exists()
        return message
