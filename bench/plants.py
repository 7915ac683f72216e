"""The synthetic inputs of the benchmarks. Each is made once, and kept under build/."""

import shutil
import sqlite3
from contextlib import closing
from itertools import pairwise
from pathlib import Path

import numpy as np
from osgeo import ogr, osr

from data.synthetic.files import EPSG, ORIGIN, add_feature, reference, write_grids, write_network

from .timing import BUILD

CABLES_PER_AREA = 2000
SEED = 46


def plant(cables: int) -> Path:
    folder = BUILD / "bench-data" / str(cables)
    if not (folder / "resistivity.tif").exists():
        folder.mkdir(parents=True, exist_ok=True)
        areas = max(1, round(cables / CABLES_PER_AREA))
        write_network(folder / "network.gpkg", areas, SEED)
        write_grids(folder, areas, SEED)
    return folder


def hazard(folder: Path) -> list[object]:
    return ["--flash-density", folder / "flash_density.tif", "--resistivity", folder / "resistivity.tif"]


def write_shuffled(folder: Path) -> Path:
    """The plant with its features in no order of place."""
    path, draft = folder / "shuffled.gpkg", folder / "draft.gpkg"
    if not path.exists():
        shutil.copy(folder / "network.gpkg", draft)
        with closing(sqlite3.connect(draft, isolation_level=None)) as database:
            for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
                database.execute(f'DROP TRIGGER "{name}"')
            for layer in ("cables", "sites"):
                database.execute(f"UPDATE {layer} SET fid = (1 << 31) + fid * 1327217885 % (1 << 31)")
            database.execute("VACUUM")
        draft.rename(path)
    return path


def write_joined(folder: Path) -> Path:
    """The plant with a cable from each exchange to the next."""
    path, draft = folder / "joined.gpkg", folder / "draft.gpkg"
    if not path.exists():
        shutil.copy(folder / "network.gpkg", draft)
        file = ogr.Open(str(draft), update=1)
        sites = file.GetLayer("sites")
        sites.SetAttributeFilter("kind = 'exchange'")
        places = [site.GetGeometryRef().GetPoint_2D() for site in sites]
        file.StartTransaction()
        for number, (start, end) in enumerate(pairwise(places)):
            add_feature(file.GetLayer("cables"), (0, 0), [start, end], (f"junction-{number}", "buried"))
        file.CommitTransaction()
        del sites, file
        draft.rename(path)
    return path


def write_strokes(folder: Path, count: int) -> Path:
    """Spread over 40° each way, so that few are near the plant and the run is mostly reading."""
    path = folder / f"strokes-{count}.csv"
    if not path.exists():
        chance = np.random.default_rng(SEED)
        longitude, latitude, _ = osr.CoordinateTransformation(reference(EPSG), reference(4326)).TransformPoint(*ORIGIN)
        places = (longitude, latitude) + chance.uniform(-20, 20, (count, 2))
        places[0] = longitude + 0.002, latitude
        rows = np.column_stack([places, chance.lognormal(3.2, 0.5, count)])
        np.savetxt(path, rows, "%.5f", ",", header="lon,lat,peak_ka", comments="")
    return path
