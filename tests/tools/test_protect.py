"""Plans, as a fresh assessment of them finds them."""

import pytest
from osgeo import ogr
from pytest import approx

from support import (
    EXCHANGE,
    PER_KM,
    RURAL_RUN,
    SAMPLE_RUN,
    Result,
    cable,
    needs_reference_data,
    refused,
    run,
    run_json,
    site,
)

TRUNK = [
    cable("T", (0, 0), (1400, 0), pairs=10),
    *(cable(f"D{i}", (1400, 0), (1400 + 20, 20 * i - 40)) for i in range(5)),
]
HOMES = [EXCHANGE, *(site(f"S{i}", "subscriber", (1420, 20 * i - 40), withstand_kv=12) for i in range(5))]
PRICES = "[costs]\nvisit = 100\npair = 10\nearth = 50\nearth_per_ohm_m = 0.5\nbury_m = 30\nshield_m = 20\n"


def protect(planner, *arguments):
    command = planner.command("protect", *arguments)
    return Result(command[-1], run_json(*command))


@pytest.mark.parametrize("inputs", [SAMPLE_RUN, pytest.param(RURAL_RUN, marks=needs_reference_data)])
def test_every_line_is_cured_for_well_under_the_loops_cost(planner, inputs):
    plan = protect(planner, *inputs, "--time-limit-s", 2)
    loop = protect(planner, *inputs, "--strategy", "standard", "--time-limit-s", 0)
    assert plan.summary["exceeding_before"] == planner.assess(*inputs).summary["exceeding"]
    assert plan.summary["standard_cost"] == loop.summary["cost"]
    both = protect(planner, *inputs, "--strategy", "standard", "--sectioning", "cautious", "--time-limit-s", 0)
    assert plan.summary["cost"] < 0.75 * both.summary["cost"]
    assert {row["measure"] for row in loop.rows("measures")} <= {"spd", "spd+earth"}
    assert plan.summary["failing_after"] == 0 and all(row["lines_cured"] > 0 for row in plan.rows("measures"))
    for made in (plan, loop):
        fresh = planner.assess(made.path, *inputs[1:])
        assert fresh.column("risk_ratio") == approx(made.column("risk_ratio"))
        assert fresh.column("cautious_risk_ratio") == approx(made.column("cautious_risk_ratio"))
        assert fresh.summary["exceeding"] == made.summary["exceeding_after"]
        assert fresh.summary["exceeding"] + fresh.summary["one_reading_only"] == made.summary["failing_after"]
        for table in ("measures", "bill"):
            assert sum(row["cost"] for row in made.rows(table)) == approx(made.summary["cost"])
    assert protect(planner, *inputs, "--time-limit-s", 2, "--threads", 1).rows("measures") == plan.rows("measures")


@pytest.mark.parametrize("inputs", [SAMPLE_RUN, pytest.param(RURAL_RUN, marks=needs_reference_data)])
def test_the_gap_is_under_a_tenth(planner, inputs):
    plan = protect(planner, *inputs)
    assert 0.9 * plan.summary["cost"] < plan.summary["lower_bound"] <= plan.summary["cost"]
    assert sum(row["lower_bound"] for row in plan.rows("bounds")) == approx(plan.summary["lower_bound"])
    fresh = planner.assess(plan.path, *inputs[1:], "--sectioning", "cautious")
    assert fresh.summary["passed"]


def test_a_rejection_reaches_the_bill_and_an_accepted_measure_stays(planner):
    network = planner.network(TRUNK, HOMES)
    inside = protect(planner, network, "--reject", "J-T:spd+earth")
    (joint,) = inside.rows("measures")
    assert joint["place"].startswith("J-T-") and planner.assess(inside.path).summary["passed"]
    kept = protect(planner, network, "--accept", "T:bury")
    assert [(row["measure_id"], row["accepted"]) for row in kept.rows("measures")] == [("T:bury", 1)]
    assert {row["item"]: row["cost"] for row in kept.rows("bill")} == approx({"burying": 1400 * 25})


def test_no_joint_goes_inside_a_cable_that_shares_its_poles(planner):
    stated = [{**TRUNK[0], "from_node": "X", "to_node": "A"}, cable("U", (0, 0), (1300, 0), from_node="X", to_node="B")]
    plan = protect(planner, planner.network(stated + TRUNK[1:], HOMES), "--reject", "J-T:spd+earth")
    assert {row["place"] for row in plan.rows("measures")} == {f"S{i}" for i in range(5)}


def test_a_plan_remembers_its_gaps_and_lengths(planner):
    cables = [cable("A", (0, 0), (500, 0), len=2500), cable("B", (503, 0), (900, 0))]
    network = planner.network(cables, [EXCHANGE, site("S", "subscriber", (900, 0), withstand_kv=1.5)])
    plan = protect(planner, network, "--snap-m", 5, "--length-field", "len")
    fresh = planner.assess(plan.path)
    assert fresh.column("length_m") == approx({"S": 2897}) and fresh.summary["passed"]


def test_sites_of_one_id_have_measures_of_their_own(planner):
    cables = [cable("A", (0, 0), (900, 0)), cable("B", (0, 0), (-900, 0))]
    homes = [site("S", "subscriber", (x, 0), withstand_kv=1.5) for x in (900, -900)]
    plan = protect(planner, planner.network(cables, [EXCHANGE, *homes]), "--accept", "S#2:spd+earth")
    assert {row["measure_id"]: row["accepted"] for row in plan.rows("measures")} == {
        "S#2:spd+earth": 1,
        "S:spd+earth": 0,
    }


def test_the_return_by_hand(planner):
    network = planner.network([cable("C", (0, 0), (4000, 0))], [{**EXCHANGE, "spd": "yes"}])
    settings = planner.text(PRICES + 'fault = 200\ncurrency = "EUR"')
    plan = protect(planner, network, "--settings", settings, "--accept", "C:spd+earth")
    (measure,) = plan.rows("measures")
    # The SPD's 20 Ω earth lowers δ at the end from 2 to 2/21, and P_SPD is 0.001.
    avoided = 4 * PER_KM * 0.2 * (1 - 0.001 / 21)
    for row in (measure, plan.summary):
        assert [row["damages_avoided_per_year"], row["saving_per_year"], row["payback_years"]] == approx(
            [avoided, 200 * avoided, 360 / 200 / avoided], rel=1e-5
        )
    run("report", plan.path, "-o", page := planner.path(".html"))
    assert "360 EUR" in page.read_text()


def test_the_work_order(planner):
    homes = [EXCHANGE, *({**home, "id": f"=<S{i}>"} for i, home in enumerate(HOMES[1:]))]
    plan = protect(planner, planner.network(TRUNK, homes))
    run("report", plan.path, "--work-order", "-o", book := planner.path(".xlsx"))
    file = ogr.Open(str(book))
    (row,) = file.GetLayer(0)
    assert (row["place"], row["x"], row["latitude"]) == ("J-T", 1400, approx(46, abs=1e-4))
    assert "SPDs for 10 pairs" in row["materials"] and sorted(row["lines"].split(", ")) == [
        f"=<S{i}>" for i in range(5)
    ]
    run("report", plan.path, "--work-order", "-o", pages := planner.path(".html"))
    assert "<svg" in pages.read_text() and "=&lt;S4&gt;" in pages.read_text() and "<S4>" not in pages.read_text()
    assert "no plan" in refused("report", planner.assess(plan.path).path, "--work-order", "-o", planner.path(".html"))


def test_own_prices_by_hand_and_the_plan_in_a_report(planner):
    plan = protect(planner, planner.network(TRUNK, HOMES), "--settings", planner.text(PRICES))
    assert [(row["place"], row["measure"], row["lines_cured"]) for row in plan.rows("measures")] == [
        ("J-T", "spd+earth", 5)
    ]
    assert {row["item"]: row["cost"] for row in plan.rows("bill")} == {"site visit": 100, "SPD": 100, "earth": 250}
    assert plan.summary["standard_cost"] == 5 * 360 and plan.summary["proved_cheapest"]
    run("report", plan.path, "-o", page := planner.path(".html"))
    assert (
        "Bill of materials" in page.read_text() and "J-T" in page.read_text() and "illustrative" not in page.read_text()
    )


def test_forbidden_kinds_and_places(planner):
    network = planner.network([{**each, "pose": "OH", "owner": "us"} for each in TRUNK], HOMES)
    buried = protect(planner, network, "--forbid", "SPD, shield")
    assert [(row["measure"], row["cost"]) for row in buried.rows("measures")] == [("bury", approx(1400 * 25))]
    assert (buried.cables["T"]["installation"], buried.cables["T"]["owner"]) == ("buried", "us")
    assert planner.assess(buried.path).summary["passed"]

    stuck = protect(planner, network, "--forbid", "joint,bury,shield", "--forbid-at", "S0")
    assert [row["line_id"] for row in stuck.summary["uncured"]] == ["S0"] and len(stuck.rows("measures")) == 4
    assert "no allowed measure cures it" in stuck.summary["uncured"][0]["reason"]


def test_a_budget_buys_what_it_can_and_the_curve_rises(planner):
    plan = protect(
        planner, *SAMPLE_RUN, "--budget", 8000, "--time-limit-s", 1, "--figure", figure := planner.path(".svg")
    )
    summary, curve = plan.summary, plan.summary["spending"]
    assert 7500 < summary["cost"] <= 8000 and "Lines cured" in figure.read_text()
    assert curve[-1] == approx(
        {"cost": summary["cost"], "lines_cured": summary["failing_before"] - summary["failing_after"]}
    )
    assert all(a["lines_cured"] < b["lines_cured"] for a, b in zip(curve, curve[1:]))
    assert {row["reason"] for row in summary["uncured"]} == {"the budget does not reach it"}
    assert run_json("compare", planner.assess(*SAMPLE_RUN).path, plan.path)["now_exceeds"] == 0


def test_what_could_not_be_assessed_does_not_pass_in_the_plan(planner):
    cables = [
        *TRUNK,
        cable("bad", (0, 0), (0, 300), installation="?!"),
        cable("B", (0, 0), (-300, 0)),
        cable("R", (0, 0), (0, -300)),
    ]
    sites = [
        *HOMES,
        site("odd", "subscriber", (-300, 0), earth_ohm=-5),
        site("hit", "subscriber", (0, -300), direct_risk=0.1),
    ]
    plan = protect(planner, planner.network(cables, sites))
    statuses = planner.assess(plan.path).column("status")
    assert [statuses[name] for name in ("bad", "odd", "hit", "S1")] == ["no_data", "no_data", "exceeds", "ok"]
    assert "direct risk" in plan.summary["uncured"][0]["reason"] and not plan.summary["passed"]


@pytest.mark.parametrize(
    "options, message",
    [
        (("--cost-visit", -1), "--cost-visit: -1 is out of range"),
        (("--cost-visit", 90), "--cost-pair is missing"),
        (("--forbid", "spd,earth,bury,shield"), "every kind"),
        (("--forbid", "spd", "--strategy", "standard"), "fits SPDs"),
        (("--forbid", "digging"), '"digging" is not known'),
        (("--forbid-at", "S1,S9"), 'the id "S9"'),
        (("--reject", "S1"), "no measure_id"),
        (("--reject", "S9:spd"), 'the id "S9"'),
        (("--accept", "S1:bury"), "no candidate"),
        (("--accept", "T:bury", "--budget", 100), "more than --budget"),
    ],
)
def test_bad_prices_and_restrictions_are_refused(planner, options, message):
    command = planner.command("protect", planner.network(TRUNK, HOMES), *options)
    assert message in refused(*command) and not command[-1].exists()
