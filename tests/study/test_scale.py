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


class Cluster:
    """Runs a script of scripts/cluster with a command that notes each part, and fails one while told to."""

    def __init__(self, planner):
        self.folder = planner.folder
        self.log = planner.folder / ".log"
        self.command = planner.folder / ".surgeline"
        self.command.write_text(
            f'#!/bin/bash\npart=${{2##*/}}\n[[ $part != part-* ]] || echo "$part" >>"{self.log}"\n'
            f'[[ $part != "$FAILING" ]] || exit 9\nexec "{SURGELINE}" "$@"\n'
        )
        self.command.chmod(0o755)

    def run(self, *arguments, failing="none", status=0):
        self.log.write_text("")
        done = subprocess.run(
            [ROOT / "scripts/cluster/parallel", *map(str, arguments)],
            capture_output=True,
            text=True,
            env={"PATH": "/usr/bin:/bin", "HOME": str(self.folder), "SURGELINE": self.command, "FAILING": failing},
        )
        assert done.returncode == status, done.stderr
        return sorted(self.log.read_text().split()), done.stderr


@not_on_windows
def test_the_gnu_parallel_script_runs_again_only_what_failed(planner, region, whole):
    cluster = Cluster(planner)
    output = planner.folder / "a b's {} $result.gpkg"
    ran, message = cluster.run(3, output, *region, failing="part-2.gpkg", status=2)
    assert len(ran) == 3 and "Parts that failed: 2." in message and not output.exists()
    assert cluster.run(3, output, *region)[0] == ["part-2.gpkg"]
    assert Result(output).everything() == whole.everything()
    assert list(planner.folder.glob("[!.]*")) == [output]
    assert "the file exists" in cluster.run(3, output, *region, status=2)[1]
    assert "it is an input" in cluster.run(3, region[0], *region, "--overwrite", status=2)[1]


@not_on_windows
def test_the_script_keeps_no_part_of_a_network_that_has_changed(planner):
    cluster = Cluster(planner)
    sites = [site("X", "exchange", (0, 0)), site("Y", "exchange", (0, 5000))]
    network, longer = (
        planner.network([cable(f"C{y}", (0, y), (length, y)) for y in (0, 5000)], sites) for length in (100, 9000)
    )
    command = [2, planner.path(".gpkg"), network, "--flash-density", 4, "--resistivity", 400, "--fail-on-exceed"]
    cluster.run(*command, failing="part-2.gpkg", status=2)
    longer.replace(network)
    assert len(cluster.run(*command, status=1)[0]) == 2
    assert set(Result(command[1]).column("status").values()) == {"exceeds"}


@not_on_windows
def test_the_script_can_protect(planner, region):
    output, single, figure = planner.path(".gpkg"), planner.path(".gpkg"), planner.path(".svg")
    Cluster(planner).run(3, output, region[0], "--protect", "--time-limit-s", 0, *region[1:], "--figure", figure)
    run("protect", *region, "--time-limit-s", 0, "-o", single)
    layers = ["lines", "cables", "sites", "measures", "spending", "plan", "bounds", "run"]
    assert Result(output).everything(layers) == Result(single).everything(layers)
    assert "Lines cured" in figure.read_text()


def test_a_long_trunk_is_not_stored_again_for_every_drop(planner):
    trunk = [cable(f"T{i}", (i * 4, i % 2), (i * 4 + 4, 1 - i % 2)) for i in range(2000)]
    drops = [cable(f"D{i}", (i * 4, i % 2), (i * 4, 30)) for i in range(1, 2001)]
    result = planner.assess(planner.network(trunk + drops))
    assert result.lines["D2000"]["length_m"] == approx(2000 * 17**0.5 + 30)
    assert result.cables["T0"]["lines"] == 2000
    assert result.query("SELECT sum(length(geom)) AS n FROM sections")[0]["n"] < 2000 * 300 * 16
