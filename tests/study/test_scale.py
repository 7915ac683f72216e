"""Threads, parts and long trunks. Times are measured in bench/, not here."""

import subprocess

import pytest
from pytest import approx

from data.synthetic.files import write_grids, write_network
from support import ROOT, SURGELINE, Planner, Result, cable, not_on_windows, refused, run, site


@pytest.fixture(scope="module")
def region(tmp_path_factory):
    folder = tmp_path_factory.mktemp("region")
    write_network(folder / "network.gpkg", 7, 1)
    write_grids(folder, 7, 1)
    return [
        folder / "network.gpkg",
        "--flash-density",
        folder / "flash_density.tif",
        "--resistivity",
        folder / "resistivity.tif",
    ]


@pytest.fixture(scope="module")
def whole(region):
    return Planner(region[0].parent).assess(*region, "--threads", 1)


@pytest.mark.parametrize("threads", [2, 7])
def test_the_thread_count_changes_nothing(planner, region, whole, threads):
    result = planner.assess(*region, "--threads", threads)
    assert result.everything() == whole.everything()
    assert result.rows("rtree_cables_geom_node") == whole.rows("rtree_cables_geom_node")


def merged(planner, parts):
    output = planner.path(".gpkg")
    run("merge", *(part.path for part in parts), "-o", output)
    return Result(output)


@pytest.mark.parametrize("count", [1, 3, 9])
def test_merged_parts_equal_a_single_run(planner, region, whole, count):
    parts = [planner.assess(*region, "--part", f"{k}/{count}") for k in range(count, 0, -1)]
    areas = [set(part.column("exchange_id").values()) for part in parts]
    assert sum(map(len, areas)) == 7 and (count == 1 or max(map(len, areas)) < 7)
    assert merged(planner, parts).everything() == whole.everything()


def test_parts_of_an_untidy_map_merge_too(planner):
    cables = [
        cable("link", (0, 0), (4000, 0)),
        cable("loose", (0, 900), (50, 900)),
        {"id": "empty", "wkt": None},
        cable("own", (0, 5000), (800, 5000)),
        cable("twin", (0, 5000), (800, 5000)),
    ]
    sites = [site(f"X{x}", "exchange", (x, 0)) for x in (0, 1000, 2000, 3000)] + [site("Y", "exchange", (0, 5000))]
    network = planner.network(cables, sites)
    parts = [planner.assess(network, "--part", f"{k}/4") for k in range(1, 5)]
    assert merged(planner, parts).everything() == planner.assess(network).everything()


def test_a_missing_repeated_or_mismatched_part_is_refused(planner):
    network, other = (planner.network([cable("C", (0, 0), (length, 0))]) for length in (500, 501))
    first = planner.assess(network, "--part", "1/2").path
    for second, cause in (
        (None, "2/2 is missing"),
        ([network, "--part", "1/2"], "repeats part 1/2"),
        ([network, "--part", "2/3"], "one of 3 parts"),
        ([network], "whole result"),
        ([network, "--part", "2/2", "--loss", 0.5], 'loss "0.5"'),
        ([network, "--part", "2/2", "--resistivity", 9], "other input data"),
        ([other, "--part", "2/2"], "other input data"),
    ):
        parts = [first, planner.assess(*second).path] if second else [first]
        assert cause in refused("merge", *parts, "-o", planner.path(".gpkg"))


@not_on_windows
def test_the_gnu_parallel_script(planner, region, whole):
    output = planner.folder / "a b's {} $result.gpkg"
    subprocess.run(
        [ROOT / "scripts/cluster/parallel", "3", output, *region],
        check=True,
        stdout=subprocess.DEVNULL,
        env={"PATH": "/usr/bin:/bin", "HOME": str(planner.folder), "SURGELINE": SURGELINE},
    )
    assert Result(output).everything() == whole.everything()
    assert list(planner.folder.glob("[!.]*")) == [output]


def test_a_long_trunk_is_not_stored_again_for_every_drop(planner):
    trunk = [cable(f"T{i}", (i * 4, i % 2), (i * 4 + 4, 1 - i % 2)) for i in range(2000)]
    drops = [cable(f"D{i}", (i * 4, i % 2), (i * 4, 30)) for i in range(1, 2001)]
    result = planner.assess(planner.network(trunk + drops))
    assert result.lines["D2000"]["length_m"] == approx(2000 * 17**0.5 + 30)
    assert result.cables["T0"]["lines"] == 2000
    assert result.query("SELECT sum(length(geom)) AS n FROM sections")[0]["n"] < 2000 * 300 * 16
