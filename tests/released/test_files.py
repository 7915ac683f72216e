"""What release d3ad0ec stored opens whole. The expected values are those that it printed."""

import json

import pytest
from pytest import approx

from support import RELEASED, Result, run, run_json


def stored(name):
    return json.loads((RELEASED / name).read_text())


def assert_holds(found, expected):
    """Every released key has its released value. Later releases may add keys."""
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_holds(found[key], value)
    elif isinstance(expected, list):
        for pair in zip(found, expected, strict=True):
            assert_holds(*pair)
    else:
        assert found == (approx(expected) if isinstance(expected, float) else expected)


@pytest.mark.parametrize("name", ["result", "plan"])
def test_each_line_is_explained_as_it_was(name):
    for line_id, expected in stored("explain.json")[name].items():
        assert_holds(run_json("explain", RELEASED / f"{name}.gpkg", line_id), expected)


def test_the_result_is_reported_as_it_was_summed_up(planner):
    found = run_json("report", RELEASED / "result.gpkg", "-o", planner.path(".html"))
    assert_holds({**found, "output": "result.gpkg"}, stored("result.json"))


def test_the_plan_is_reported_with_its_measures(planner):
    run("report", RELEASED / "plan.gpkg", "-o", page := planner.path(".html"))
    measures = Result(RELEASED / "plan.gpkg").rows("measures")
    assert len(measures) == stored("plan.json")["measures"] > 0
    assert all(measure["description"] in page.read_text() for measure in measures)


@pytest.mark.parametrize("name", ["result", "plan"])
def test_maps_are_made_from_them(planner, name):
    path = RELEASED / f"{name}.gpkg"
    run("heatmap", path, "--cell-m", 200, "-o", planner.path(".tif"))
    run("zones", path, "--by", "exchange", "-o", zones := planner.path(".gpkg"))
    assert sum(zone["lines"] for zone in Result(zones).rows("zones")) == 4


def test_the_parts_merge_into_the_result(planner):
    run("merge", *sorted(RELEASED.glob("part-*.gpkg")), "-o", merged := planner.path(".gpkg"))
    assert_holds(
        Result(merged).everything(["lines", "nodes", "sections", "cables", "problems", "run"]),
        Result(RELEASED / "result.gpkg").everything(["lines", "nodes", "sections", "cables", "problems", "run"]),
    )


def test_the_settings_give_the_same_verdicts_and_plan(planner):
    inputs = [RELEASED / "network.gpkg", "--settings", RELEASED / "settings.toml"]
    run("assess", *inputs, "-o", again := planner.path(".gpkg"))
    for name in ("status", "risk_ratio", "tolerable_risk"):
        assert_holds(Result(again).column(name), Result(RELEASED / "result.gpkg").column(name))
    changes = run_json("compare", RELEASED / "result.gpkg", again, "-o", planner.path(".gpkg"))
    assert changes["unchanged"] == 4
    assert run_json("protect", *inputs, "-o", planner.path(".gpkg"))["cost"] == stored("plan.json")["cost"]


def test_the_plan_reads_as_plant(planner):
    result = planner.assess(RELEASED / "plan.gpkg", "--tolerable-risk", 3e-4)
    assert_holds(result.column("risk_ratio"), Result(RELEASED / "plan.gpkg").column("risk_ratio"))
