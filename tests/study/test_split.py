"""A network split into parts gives what one run gives, and so does one run however it is batched."""

import resource
import shutil
import signal
import sqlite3
import subprocess
import time
import zipfile
from contextlib import closing

import pytest
from osgeo import gdal, ogr
from pytest import approx

from data.synthetic.files import write_network
from support import (
    LOCAL,
    PER_KM,
    SURGELINE,
    Result,
    box,
    cable,
    not_on_windows,
    refused,
    run,
    run_json,
    site,
    write_grid,
    write_map,
)
from untidy import UntidyMap

HAZARD = ["--flash-density", 4, "--resistivity", 400]


def all_tables(path):
    result = Result(path)
    return result.everything([row["table_name"] for row in result.rows("gpkg_contents")])


def split(planner, count, *arguments):
    folder = planner.path("")
    summary = run_json("split", *arguments, "--parts", count, "-o", folder)
    return [folder / f"part-{k}.gpkg" for k in range(1, count + 1)], summary


def each(planner, tool, parts, *options):
    outputs = [planner.path(".gpkg") for _ in parts]
    for part, output in zip(parts, outputs):
        run(tool, part, *options, "-o", output)
    return outputs


def in_parts(planner, tool, count, network, *options, later=()):
    results = each(planner, tool, split(planner, count, network, *options)[0], *later)
    output = planner.path(".gpkg")
    run("merge", *reversed(results), "-o", output)
    return output


def assert_as_one_run(planner, tool, count, network, *options, later=()):
    (whole,) = each(planner, tool, [network], *options, *later)
    assert all_tables(in_parts(planner, tool, count, network, *options, later=later)) == all_tables(whole)
    return Result(whole)


def stars(count, **fields):
    """Exchanges 5 km apart, each with one line of 1 km."""
    cables = [cable(f"C{n}", (5000 * n, 0), (5000 * n + 1000, 0), **fields) for n in range(count)]
    return cables, [site(f"X{n}", "exchange", (5000 * n, 0)) for n in range(count)]


@pytest.mark.parametrize("seed", range(10))
def test_an_untidy_map_gives_the_same_in_parts(planner, seed):
    made = UntidyMap(seed, wired=seed % 2 == 1, exchanges=seed % 5 != 4)
    network = planner.network(made.cables, made.sites)
    whole = assert_as_one_run(planner, "assess", 7, network, *HAZARD)
    # inspect connects the whole map at once, in memory.
    inspected = run_json("inspect", network)
    assert inspected["lines"] == len(whole.lines) > 20
    counted = whole.query("SELECT code, severity, sum(count) FROM problems WHERE exchange_id IS NULL GROUP BY 1, 2")
    expected = {(row["code"], row["severity"], row["count"]) for row in inspected["problems"]}
    assert {tuple(row.values()) for row in counted} == expected


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_plan_is_the_same_in_parts(planner, seed):
    made = UntidyMap(seed, wired=seed % 2 == 1)
    later = ["--time-limit-s", 1, "--cost-fault", 300]
    plan = assert_as_one_run(planner, "protect", 5, planner.network(made.cables, made.sites), *HAZARD, later=later)
    assert len(plan.rows("measures")) > 5


def test_parts_are_even_and_need_no_other_file(planner):
    cables, sites = stars(12)
    network = planner.network(cables, sites)
    parts, summary = split(planner, 4, network, *HAZARD, "--subscriber-withstand-kv", 1.5)
    network.unlink()
    assert [(part["cables"], part["sites"]) for part in summary["parts"]] == [(3, 3)] * 4
    files = [ogr.Open(str(part)) for part in parts]
    assert sorted(f["id"] for file in files for f in file.GetLayer("cables")) == sorted(c["id"] for c in cables)
    ratios = [ratio for path in each(planner, "assess", parts) for ratio in Result(path).column("risk_ratio").values()]
    assert ratios == approx([PER_KM * 10**1.8] * 12, rel=1e-4)


def test_what_is_connected_is_never_divided(planner):
    cables, sites = stars(6)
    cables += [cable(f"L{n}", (5000 * n + 500, 0.5), (5000 * n + 5000, 0)) for n in range(4)]
    done = run("split", planner.network(cables, sites), "--parts", 3, "-o", planner.path(""))
    assert "One part has 88 % of the plant and 1 is empty" in done.stderr
    assert_as_one_run(planner, "assess", 3, planner.network(cables, sites), *HAZARD)


def test_neither_fibre_nor_shared_poles_nor_a_placeholder_tie_areas_together(planner):
    cables = [cable(f"C{n}", (0, 0), (1000, n), from_node=f"X{n}", to_node=f"E{n}") for n in range(4)]
    cables += [cable(f"U{n}", (5000 * n, 5000), (5000 * n, 5500), from_node="0") for n in range(3)]
    cables += [cable(f"F{n}", (0, 0), (9, 9), medium="fibre", from_node="X0", to_node=f"X{n}") for n in range(1, 4)]
    sites = [site(f"X{n}", "exchange", (0, 0)) for n in range(4)]
    parts, _ = split(planner, 8, planner.network(cables, sites))
    held = [Result(part).query("SELECT id FROM cables WHERE id GLOB '[CU]*'") for part in parts]
    assert max(map(len, held)) <= 2 and sum(any(row["id"][0] == "C" for row in rows) for rows in held) == 4


def test_a_lost_part_puts_a_free_end_of_another_part_in_doubt(planner):
    cables = [
        cable("fed", (0, 0), (200, 0), from_node="X", to_node="P1"),
        cable("lost", (700, 0), (900, 0), from_node="Pl", to_node="S"),
    ]
    network = planner.network(cables, [site("X", "exchange", (0, 0)), site("S", "subscriber", (900, 0))])
    parts, summary = split(planner, 2, network, *HAZARD)
    assert [part["cables"] for part in summary["parts"]] == [1, 1]
    assert [s for path in each(planner, "assess", parts) for s in Result(path).column("status").values()] == ["no_data"]
    whole = assert_as_one_run(planner, "assess", 2, network, *HAZARD)
    assert "the nearest is fed, 500.0 m away" in whole.problems("disconnected")[0]["message"]


def test_ids_that_repeat_in_other_parts_are_numbered_from_the_west(planner):
    cables, sites = stars(3)
    sites = [{**each, "id": "X"} for each in sites] + [site("S", "subscriber", (5000 * n + 1000, 0)) for n in (2, 0, 1)]
    whole = assert_as_one_run(planner, "assess", 3, planner.network(cables, sites), *HAZARD)
    assert whole.column("exchange_id") == {"S": "X", "S#2": "X#2", "S#3": "X#3"}
    assert {name: row["exchange_id"] for name, row in whole.cables.items()} == {"C0": "X", "C1": "X#2", "C2": "X#3"}


def test_parts_meet_across_the_antimeridian(planner):
    cables = [cable("W", (179.99, -17), (179.999999, -17)), cable("E", (-179.999999, -17), (-179.99, -17))]
    cables += [cable("other", (178, -17), (178.01, -17))]
    sites = [site("X", "exchange", (179.99, -17)), site("Y", "exchange", (178, -17))]
    whole = assert_as_one_run(planner, "assess", 3, planner.network(cables, sites, crs="EPSG:4326"), *HAZARD)
    assert whole.column("exchange_id") == {"E": "X", "other": "Y"}


def test_the_hazard_and_the_environment_may_be_given_later(planner):
    cables, sites = stars(3)
    zones = write_map(planner.path(".gpkg"), {"zones": [{"wkt": box(400, -9, 5400, 9), "environment": "urban"}]})
    later = [*HAZARD, "--environment", zones, "--direct", "iec-2010"]
    whole = assert_as_one_run(planner, "assess", 2, planner.network(cables, sites), later=later)
    assert whole.rows("run")[0]["tolerable_risk"] == 1e-3 and not whole.problems("assumed_environment")


def test_a_part_keeps_its_settings_and_its_named_exchanges(planner):
    cables, _ = stars(3, pose="S", ng=8)
    settings = planner.text('loss = 0.002\n[fields.cables]\ninstallation = "pose"\n[values.installation]\nS = "buried"')
    network = planner.network(cables, [site("J", "joint", (0, 0))])
    options = ["--settings", settings, "--exchanges", "j", "--exchange-at", "5000,0", "--flash-field", "ng"]
    whole = assert_as_one_run(planner, "assess", 3, network, *options, "--resistivity", 400)
    assert whole.column("risk_ratio") == approx({"C0": 2 * PER_KM, "C1": 2 * PER_KM}, rel=1e-4)


def test_a_part_refuses_what_only_a_new_split_can_give(planner):
    (part, _), _ = split(planner, 2, planner.network(*stars(2, ng=3)), "--snap-m", 2)
    planner.assess(part, "--snap-m", "2.0", "--drop-m", 100)
    for options, cause in (
        (["--snap-m", 5], 'it was split with --snap-m "2"'),
        (["--include-planned"], "Split the network again with --include-planned, or"),
        (["--flash-field", "ng"], "a field of the cables is read when the network is split"),
        (["--settings", planner.text('[fields.cables]\npairs = "ng"')], "other layers, fields or values"),
        (["--part", "1/2"], "it is part 1/2 already"),
    ):
        assert cause in planner.refusal(part, *options)
    assert "a part already" in refused("split", part, "--parts", 2, "-o", planner.path(""))
    assert "whole network" in refused("protect", part, *HAZARD, "--budget", 9, "-o", planner.path(".gpkg"))


@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE cables SET id = 'other'",
        "UPDATE sites SET kind = 'joint'",
        "DELETE FROM cables",
        "INSERT INTO sites (id) VALUES ('new')",
        "ALTER TABLE sites ADD COLUMN withstand_kv REAL",
        "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('more_cables', 'features')",
        "UPDATE surgeline_part SET part = '2/2'",
    ],
)
def test_an_edited_part_is_refused(planner, edit):
    (part, _), _ = split(planner, 2, planner.network(*stars(2)))
    file = ogr.Open(str(part), update=1)
    file.ExecuteSQL(edit)
    del file
    assert "edited or damaged" in planner.refusal(part)


def test_merge_refuses_parts_that_are_not_of_one_split(planner):
    network, other = planner.network(*stars(2)), planner.network(*stars(2, pairs=10))
    parts = split(planner, 2, network, *HAZARD)[0]
    (first,) = each(planner, "assess", parts[:1])
    for tool, second, options, cause in (
        ("assess", parts[0], [], "repeats part 1/2"),
        ("assess", parts[1], ["--loss", 0.5], 'loss "0.5"'),
        ("assess", parts[1], ["--resistivity", 9], "other input data"),
        ("protect", parts[1], [], "one is a plan"),
        ("assess", split(planner, 3, network, *HAZARD)[0][1], [], "one of 3 parts"),
        ("assess", split(planner, 2, other, *HAZARD)[0][1], [], "other input data"),
        ("assess", split(planner, 2, network, *HAZARD, "--snap-m", 3)[0][1], [], 'snap_m "3"'),
        ("assess", network, [*HAZARD, "--part", "2/2"], "other input data"),
    ):
        assert cause in refused("merge", first, *each(planner, tool, [second], *options), "-o", planner.path(".gpkg"))
    assert "2/2 is missing" in refused("merge", first, "-o", planner.path(".gpkg"))


@pytest.mark.parametrize(
    "edit, cause",
    [
        ("DELETE FROM lines", "its layer lines has been edited"),
        ("UPDATE lines SET status = 'ok', risk_ratio = 0.5", "its layer lines has been edited"),
        ("DELETE FROM cables", "its layer cables has been edited"),
        ("ALTER TABLE lines ADD COLUMN note TEXT", "have other fields in the layer lines"),
    ],
)
def test_merge_refuses_a_result_that_has_been_edited(planner, edit, cause):
    parts = split(planner, 2, planner.network(*stars(2)), *HAZARD, "--subscriber-withstand-kv", 1.5)[0]
    results = each(planner, "assess", parts)
    file = ogr.Open(str(results[0]), update=1)
    file.ExecuteSQL(edit)
    del file
    message = refused("merge", *results, "-o", planner.path(".gpkg"))
    assert cause in message and results[0].name in message


def test_merge_never_replaces_the_network(planner):
    network = planner.network(*stars(2))
    settings = planner.text(f"[[cables]]\nsource = '{network.name}'\nlayer = 'cables'\n")
    for given in ([network], ["--settings", settings, "--site-layers", "none"]):
        results = each(planner, "assess", split(planner, 2, *given, *HAZARD)[0])
        assert "never replaced" in refused("merge", *results, "-o", network, "--overwrite")


@pytest.mark.parametrize("form", ["zip", "nested vrt", "side file", "open polygons"])
def test_a_map_that_changes_between_two_parts_is_seen(planner, form):
    parts = split(planner, 2, planner.network(*stars(2)))[0]
    grid, archive, outer = planner.path(".tif"), planner.path(".zip"), planner.path(".vrt")
    zones = write_map(planner.path(".gpkg"), {"zones": [{"wkt": box(-9, -9, 9000, 9), "ng": 1}]})

    def lightning(value):
        write_grid(grid, [[1 if form == "side file" else value]], (-100, 9000, 0, 100, 0, -200))
        if form == "zip":
            with zipfile.ZipFile(archive, "w") as packed:
                packed.write(grid, "ng.tif")
            return [archive]
        if form == "nested vrt":
            if not outer.exists():
                inner = str(planner.path(".vrt"))
                gdal.BuildVRT(inner, [str(grid)]).FlushCache()
                gdal.BuildVRT(str(outer), [inner]).FlushCache()
            return [outer]
        if form == "side file":
            band = f'<PAMRasterBand band="1">\n<Scale>{value}</Scale>\n</PAMRasterBand>'
            grid.with_suffix(".tif.aux.xml").write_text(f"<PAMDataset>\n{band}\n</PAMDataset>")
            return [grid]
        editor.execute("UPDATE zones SET ng = ?", (value,))
        return [zones, "--flash-field", "ng"]

    with closing(sqlite3.connect(zones, isolation_level=None)) as editor:
        editor.execute("PRAGMA journal_mode = WAL")
        for (name,) in editor.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            editor.execute(f'DROP TRIGGER "{name}"')
        first, changed = (planner.assess(part, "--flash-density", *lightning(ng)) for part, ng in zip(parts, (2, 8)))
    assert [*first.column("flash_density").values(), *changed.column("flash_density").values()] == approx([2, 8])
    assert "other input data" in refused("merge", first.path, changed.path, "-o", planner.path(".gpkg"))


def test_a_viewers_statistics_are_no_change_to_a_grid(planner):
    grid = write_grid(planner.path(".tif"), [[3, 4]], (-100, 9000, 0, 100, 0, -200))
    parts = split(planner, 2, planner.network(*stars(2)), "--flash-density", grid, "--resistivity", 400)[0]
    results = each(planner, "assess", parts[:1])
    gdal.Info(str(grid), stats=True, reportHistograms=True)
    assert grid.with_suffix(".tif.aux.xml").exists()
    assert run_json("merge", *results, *each(planner, "assess", parts[1:]), "-o", planner.path(".gpkg"))["lines"] == 2


def test_a_unit_is_not_carried_over_to_another_map(planner):
    (part,), _ = split(planner, 1, planner.network(*stars(1)), *HAZARD, "--flash-unit", "thunderstorm-days")
    assert "Give --flash-unit here too" in planner.refusal(part, "--flash-density", 40)
    assert planner.assess(part, "--flash-density", 40, "--flash-unit", "year").lines["C0"]["flash_density"] == 40


def test_a_building_out_of_reach_is_measured_from_its_wall(planner):
    cables, sites = stars(1)
    sites.append({"id": "far", "kind": "subscriber", "wkt": box(1120, -100, 1320, 100)})
    whole = assert_as_one_run(planner, "assess", 2, planner.network(cables, sites), *HAZARD)
    assert "The nearest is C0, 120 m away" in whole.problems("site_unattached")[0]["message"]


def test_a_name_that_no_part_has_is_refused_by_merge(planner):
    network = planner.network(*stars(2))
    options = [*HAZARD, "--subscriber-withstand-kv", 1.5]
    accepted = Result(each(planner, "protect", [network], *options)[0]).rows("measures")[0]["measure_id"]
    plan = assert_as_one_run(
        planner, "protect", 2, network, *options, later=["--accept", accepted, "--forbid-at", "X1"]
    )
    assert plan.rows("measures")[0]["accepted"]
    plans = each(planner, "protect", split(planner, 2, network, *options)[0], "--forbid-at", "X1,nowhere")
    assert 'has the id "nowhere"' in refused("merge", *plans, "-o", planner.path(".gpkg"))


def test_a_budget_goes_to_the_best_value_in_any_region(planner):
    """Enough disused sites lie between the areas to put them in different batches."""
    cables, _ = stars(8)
    rows = [f"X{n},exchange,,{5000 * n},0" for n in range(8)]
    rows += [f"S{n}-{k},subscriber,,{5000 * n + 1000},0" for n in range(8) for k in range(1 + n * 3 % 8)]
    filler = [f"J{n},joint,abandoned,{n % 700 * 50},{n // 700}" for n in range(330_000)]
    network = planner.network(cables, None)
    options = [
        *HAZARD,
        "--crs",
        LOCAL,
        "--subscriber-withstand-kv",
        1.5,
        "--forbid",
        "spd,earth,shield",
        "--cost-bury-m",
        1,
    ]
    options += ["--tolerable-risk", 0.75 * PER_KM * 10**1.8 * 2e-4, "--budget", 3500]
    for listed in (rows, rows + filler):
        table = planner.text("\n".join(["id,kind,state,x,y", *listed]), ".csv")
        plan = Result(each(planner, "protect", [network], "--sites", table, *options)[0])
        # Burying a line halves its risk and costs 1,000, and these three have 8, 7 and 6 subscribers.
        assert [row["place"] for row in plan.rows("measures")] == ["C5", "C2", "C7"]
        assert plan.rows("spending")[-1]["lines_cured"] == 21


def test_a_new_split_replaces_the_old_only_when_told_to(planner):
    network = planner.network(*stars(4))
    folder = split(planner, 4, network)[0][0].parent
    assert "the file exists" in refused("split", network, "--parts", 2, "-o", folder)
    run("split", network, "--parts", 2, "-o", folder, "--overwrite")
    assert sorted(path.name for path in folder.iterdir()) == ["part-1.gpkg", "part-2.gpkg"]
    shutil.copy(network, folder / "part-2.gpkg")
    assert "it is an input" in refused("split", folder / "part-2.gpkg", "--parts", 2, "-o", folder, "--overwrite")
    refused("split", planner.text("no map", ".gpkg"), "--parts", 2, "-o", planner.folder / "new")
    assert not (planner.folder / "new").exists()


@pytest.fixture(scope="module")
def region(tmp_path_factory):
    path = tmp_path_factory.mktemp("region") / "network.gpkg"
    write_network(path, 12, 5)
    return path


def test_a_run_in_several_batches_equals_one_in_memory_or_in_any_order(planner, region):
    shuffled = planner.path(".gpkg")
    shutil.copy(region, shuffled)
    with closing(sqlite3.connect(shuffled)) as database:
        for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            database.execute(f'DROP TRIGGER "{name}"')
        for layer in ("cables", "sites"):
            database.execute(f"UPDATE {layer} SET fid = 1000000 + fid * 7919 % 1000003")
        database.commit()
    layers = ["lines", "nodes", "sections", "problems", "causes", "areas"]
    whole = planner.assess(region)
    assert planner.assess(shuffled).everything(layers) == whole.everything(layers)
    assert run_json("inspect", region)["lines"] == len(whole.lines)


@not_on_windows
@pytest.mark.parametrize("tool", ["assess", "split"])
def test_a_full_disk_or_a_kill_leaves_the_last_output_and_then_no_scratch(planner, region, tool):
    folder = planner.path("")
    folder.mkdir()
    target = ["--parts", 2, "-o", folder] if tool == "split" else ["-o", folder / "result.gpkg"]
    command = [tool, region, *HAZARD, *target, "--overwrite"]
    run(*command)
    before = {path.name: path.read_bytes() for path in folder.iterdir()}

    for limit in (200_000, min(map(len, before.values())) - 100_000):
        message = refused(*command, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)))
        assert "cannot be written" in message and "room" in message
        assert {path.name: path.read_bytes() for path in folder.iterdir()} == before

    with subprocess.Popen([SURGELINE, *map(str, command)], stdout=subprocess.DEVNULL) as running:
        while running.poll() is None and not list(folder.glob(".*/.spool-*")):
            time.sleep(0.001)
        running.kill()
    assert running.returncode == -signal.SIGKILL and list(folder.glob(".*/.spool-*"))
    assert {path.name: path.read_bytes() for path in folder.glob("[!.]*")} == before
    run(*command)
    assert {path.name for path in folder.iterdir()} == set(before)
