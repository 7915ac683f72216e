"""What differs on Windows. scripts/test-platforms runs them on surgeline.exe under Wine."""

import os
import subprocess
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal

from plant import CABLES, SITES, assert_same
from support import ON_WINDOWS, SAMPLE_RUN, Planner, Result, refused, run, write_grid, write_map

only_on_windows = pytest.mark.skipif(not ON_WINDOWS, reason="it needs surgeline.exe")

# Holds a file open as most programs do, until its input ends.
HOLDER = r"""
#include <stdio.h>
#include <windows.h>
int main(int count, char** words) {
  if (CreateFileA(words[1], GENERIC_READ, FILE_SHARE_READ, 0, OPEN_EXISTING, 0, 0) == INVALID_HANDLE_VALUE) return 1;
  puts("held");
  fflush(stdout);
  return getchar() != EOF;
}
"""


def test_accents_and_other_scripts_in_every_path(tmp_path, clean):
    (folder := tmp_path / "Réseau Łódź 網").mkdir()
    planner = Planner(folder)
    grid = write_grid(folder / "éclairs.tif", [4], (-9000, 20000, 0, 9000, 0, -20000))
    (settings := folder / "réglages.toml").write_text("flash_density = 'éclairs.tif'")
    for name, driver in (("câbles.gpkg", "GPKG"), ("câbles", "ESRI Shapefile"), ("câbles.gdb", "OpenFileGDB")):
        network = write_map(folder / name, {"cables": CABLES, "sites": SITES}, driver=driver)
        assert_same(planner.assess(network, "--flash-density", grid), clean)
    output = folder / "résultat.gpkg"
    assert (
        f"Wrote {output}" in run("assess", network, "--settings", settings, "--resistivity", 400, "-o", output).stdout
    )
    assert Result(output).column("risk_ratio") == pytest.approx(clean.column("risk_ratio"))
    for name in ("rapport é.html", "liste é.xlsx", "liste é.csv"):
        run("report", output, "-o", folder / name)
        assert (folder / name).stat().st_size > 0
    run("heatmap", output, "-o", folder / "chaleur é.tif")
    assert "Ω" in run("explain", output, next(iter(clean.lines))).stdout
    assert "absent é.shp" in planner.refusal(folder / "absent é.shp")
    assert not list(folder.glob(".*"))


def test_paths_as_a_shell_or_an_old_program_writes_them(planner, clean):
    layers = {"cables": CABLES, "sites": SITES}
    database = write_map(planner.path(".gdb"), layers, driver="OpenFileGDB")
    folder = write_map(planner.path(""), layers, driver="ESRI Shapefile")
    for part in list(folder.iterdir()):
        part.rename(part.with_suffix(part.suffix.upper()))
    for network in (database, folder):
        result = planner.assess(str(network) + ("\\" if ON_WINDOWS else "/"))
        assert_same(result, clean)
        assert not result.problems("unread_layer")
    assert "no such file" in planner.refusal("Q:\\maps\\plant.gpkg")
    for path in ("C:\\maps\\soil.tif", "C:\\Users\\soil.tif"):
        assert "single quotes" in planner.refusal(folder, "--settings", planner.text(f'resistivity = "{path}"'))


@only_on_windows
def test_a_result_that_another_program_holds_open_stays_whole(planner):
    holder = planner.path(".exe")
    subprocess.run(["x86_64-w64-mingw32-gcc-posix", "-xc", "-", "-o", holder], input=HOLDER, text=True, check=True)
    output = planner.text("previous", ".gpkg")
    command = ["assess", *SAMPLE_RUN, "-o", output, "--overwrite"]
    with subprocess.Popen(["wine", holder, output], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"held"
        assert "another program has it open" in refused(*command)
    assert output.read_text() == "previous" and not list(planner.folder.glob(".*"))
    run(*command)
    assert Result(output).lines


@only_on_windows
def test_a_format_that_the_build_lacks_is_named(planner):
    network = planner.network(CABLES, SITES)
    grid = write_grid(planner.path(".tif"), [4], (-9000, 20000, 0, 9000, 0, -20000))
    gdal.Translate(str(netcdf := planner.path(".nc")), str(grid), format="netCDF")
    assert "cannot read NetCDF" in planner.refusal(network, "--flash-density", netcdf)
    assert "cannot read PostGIS" in planner.refusal("PG:dbname=plant")
    gdal.Translate(str(packed := planner.path(".tif")), str(grid), creationOptions=["COMPRESS=ZSTD"])
    assert all(word in planner.refusal(network, "--flash-density", packed) for word in ("ZSTD", "DEFLATE"))


@only_on_windows
def test_the_zip_is_self_contained():
    program = Path(os.environ["SURGELINE_WINDOWS"])
    names = zipfile.ZipFile(program.parents[3] / "surgeline-windows.zip").namelist()
    wanted = ["__init__.py", "bin/surgeline.exe", "bin/proj/proj.db", "bin/licences/gdal.txt", "bin/licences/geos.txt"]
    assert {f"surgeline/{name}" for name in wanted} <= set(names)
    listing = subprocess.run(["x86_64-w64-mingw32-objdump", "-p", program], capture_output=True, text=True).stdout
    needed = {line.split()[-1].lower() for line in listing.splitlines() if "DLL Name" in line}
    assert "kernel32.dll" in needed and not [name for name in needed if name.startswith("lib")]
