"""A map that nobody has prepared: choosing its layers, what `inspect` advises, and the list of its faults."""

import csv
import re
import shlex

import pytest
from pytest import approx

from support import EXCHANGE, box, cable, refused, run, run_json, site, write_map

LAYERS = {
    "main route": [cable("T", (0, 0), (500, 0))],
    "drops, old": [cable("U", (500, 0), (700, 0))],
    "drops (new)": [cable("V", (700, 0), (900, 0))],
    "office": [EXCHANGE],
    "owner's poles": [site("P", "joint", (500, 0))],
}


@pytest.fixture
def several(planner):
    return write_map(planner.path(".gpkg"), LAYERS)


def test_the_advice_names_every_layer_and_can_be_pasted(planner, several):
    pasted = re.findall(r"as in (--\w+-layers .*?), or take", planner.refusal(several))
    result = planner.assess(several, *shlex.split(" ".join(pasted)))
    assert result.column("length_m") == approx({"V": 900}) and result.lines["V"]["start_id"] == "X"
    assert "owner's poles" in result.rows("run")[0]["inputs"]


def test_wildcards_and_none(planner, several):
    def cables(*options):
        return set(planner.assess(several, *options).cables)

    assert cables("--cable-layers", "*", "--site-layers", "*") == {"T", "U", "V"}
    assert cables("--cable-layers", "DROPS*,drops?old,drops*", "--site-layers", "none") == {"U", "V"}
    assert "main route" in planner.refusal(several, "--cable-layers", "x*", "--site-layers", "none")
    assert "nothing to assess" in planner.refusal(several, "--cable-layers", "none")


def test_a_wildcard_passes_over_a_results_own_layers(planner):
    network = planner.network([cable("T", (0, 0), (3000, 0))])
    run(*(command := planner.command("protect", network)))
    assert list(planner.assess(command[-1], "--cable-layers", "*", "--site-layers", "*").cables) == ["T"]


def test_inspect_lists_the_layers_and_writes_settings_that_settle_the_choice(planner, several):
    found = run_json("inspect", several, "-o", settings := planner.path(".toml"))
    assert {layer["layer"]: layer["used_as"] for layer in found["layers"]}["office"] == ["sites"]
    assert found["lines"] == 1 and len(found["to_settle"]) == 2
    assert planner.assess(several, "--settings", settings).column("length_m") == approx({"V": 900})


@pytest.mark.parametrize(
    "layers, options, obstacle",
    [
        ({"cables": [cable("T", (0, 0), (500, 0))]}, {"crs": None}, "--crs"),
        ({"zones": [{"wkt": box(0, 0, 9, 9)}]}, {}, "no layer of lines"),
        ({"cables": [cable("T", (0, 0), (500, 0), pose="aerial", laying="buried")]}, {}, "could be the installation"),
        ({"cables": [cable("T", (0, 0), (0, 0))]}, {}, "no cable with a length"),
    ],
)
def test_inspect_refuses_no_readable_source(planner, layers, options, obstacle):
    found = run_json("inspect", write_map(planner.path(".gpkg"), layers, **options))
    assert [layer["layer"] for layer in found["layers"]] == list(layers) and obstacle in " ".join(found["to_settle"])


def test_inspect_lists_a_table_with_no_geometry_and_refuses_what_is_no_map(planner):
    assert run_json("inspect", planner.text("id,name\n1,a\n2,b\n", ".csv"))["layers"][0]["holds"] == "2 rows"
    assert "cannot be read" in refused("inspect", planner.text("not a map", ".gpkg"))


def test_the_likely_exchanges_can_be_pasted_and_connect_what_they_promise(planner):
    cables = [
        cable("A", (500, 0), (0, 0)),
        cable("B", (500, 0), (900, 0)),
        cable("C", (900, 400), (900, 0)),
        cable("far", (0, 3000), (300, 3000)),
    ]
    sites = [site("B 7", None, (0, 0), remark="Old Town Exchange"), site("P1", None, (500, 0), remark="pole")]
    network = planner.network(cables, sites)
    first, second = run_json("inspect", network)["likely_exchanges"]
    assert (first["option"], first["cables"], first["cable_km"]) == ("--exchanges 'B 7'", 3, approx(1.3))
    result = planner.assess(network, *shlex.split(f"{first['option']} {second['option']}"))
    assert result.column("length_m") == approx({"C": 1300, "far": 300})


def test_inspect_suggests_snapping_distances_with_what_each_connects(planner):
    starts = [0, 502.2, 1004.4, 1516]
    network = planner.network([cable(f"C{i}", (x, 0), (x + 500, 0)) for i, x in enumerate(starts)])
    choices = run_json("inspect", network)["snap_choices"]
    assert [(c["snap_m"], c["parts"], c["cables_fed"]) for c in choices] == [(1, 4, 1), (2.5, 2, 3), (12, 1, 4)]
    assert planner.assess(network, "--snap-m", 2.5).summary["cables_no_data"] == 1


def test_a_run_that_assesses_nothing_says_so_first_with_the_remedy(planner):
    network = planner.network([cable("P", (0, 0), (300, 0)), cable("Q", (600, 0), (300, 0))], None)
    assert run(*planner.command("assess", network)).stdout.startswith("No line was assessed: the map has no exchange.")


def test_the_problems_as_a_spreadsheet(planner):
    cables = [cable("T", (0, 0), (500, 0)), cable("=1+1", (0, 300), (500, 400))]
    result = planner.assess(planner.network(cables))
    assert run_json("report", result.path, "--problems", "-o", sheet := planner.path(".csv"))["problems"] == len(
        result.rows("problems")
    )
    first, *rest = csv.DictReader(sheet.read_text(encoding="utf-8-sig").splitlines())
    assert (first["severity"], first["code"], first["feature_id"], float(first["y"])) == (
        "error",
        "disconnected",
        "'=1+1",
        300,
    )
    assert (float(first["longitude"]), float(first["latitude"])) == approx((3, 46.0027), abs=1e-4)
    assert {row["severity"] for row in rest} == {"note"}
    run("report", result.path, "--problems", "-o", planner.path(".xlsx"))
    assert ".csv or .xlsx" in refused("report", result.path, "--problems", "-o", planner.path(".html"))
