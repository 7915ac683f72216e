"""The .deb and the CMake package work away from the checkout."""

import json
import subprocess

from plugin.harness import desktop, make_profile
from support import BUILD


def output_of(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def test_the_deb(tmp_path, sample):
    output_of("cpack", "-B", tmp_path, cwd=BUILD)
    (package,) = tmp_path.glob("surgeline_*.deb")
    assert all(name in output_of("dpkg-deb", "-f", package, "Depends") for name in ("libgdal", "libqgis-gui", "libtbb"))
    output_of("dpkg-deb", "-x", package, tmp_path / "root")
    usr = tmp_path / "root/usr"
    printed = output_of(
        usr / "bin/surgeline",
        "assess",
        "network.gpkg",
        "--flash-density",
        "flash_density.tif",
        "--resistivity",
        "resistivity.tif",
        "-o",
        tmp_path / "result.gpkg",
        "--json",
        cwd=usr / "share/surgeline/sample",
    )
    assert json.loads(printed)["worst"] == sample.summary["worst"]
    assert "tolerable\\-risk" in output_of("zcat", usr / "share/man/man1/surgeline.1.gz")
    make_profile(tmp_path, zipped=False, native=usr / "lib/qgis/plugins")
    failures = "".join(desktop(tmp_path, ["registers_once", "sample_run_pick_try_apply_and_rerun"]).values())
    assert not failures, failures


def test_the_core_as_a_cmake_package(tmp_path):
    output_of("cmake", "--install", BUILD, "--prefix", tmp_path / "prefix")
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.22)\nproject(User CXX)\nfind_package(Surgeline REQUIRED)\n"
        "add_executable(user user.cpp)\ntarget_link_libraries(user Surgeline::core)\n"
    )
    (tmp_path / "user.cpp").write_text(
        '#include <cstdio>\n#include "core/k46/risk.h"\n'
        'int main() { std::printf("%.2f", surgeline::k46::collection_area_km2(400, 1, 1)); }\n'
    )
    output_of(
        "cmake", "-S", tmp_path, "-B", tmp_path / "build", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix"
    )
    output_of("cmake", "--build", tmp_path / "build")
    assert output_of(tmp_path / "build/user") == "4.32"
