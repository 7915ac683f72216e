"""The cautious reading, wherever a line's verdict is shown."""

import csv

import pytest
from pytest import approx

from support import EXCHANGE, PER_KM, RURAL, RURAL_RUN, SAMPLE_RUN, cable, needs_reference_data, run, run_json, site

CABLES = [cable("T", (0, 0), (2000, 0), installation="buried", shield_ohm_km=1.5), cable("D", (2000, 0), (2199, 0))]
SITES = [EXCHANGE, site("S", "subscriber", (2199, 0), withstand_kv=1.5)]
HAZARD = ["--flash-density", 2, "--resistivity", 300]


@needs_reference_data
def test_the_rural_exchange(planner):
    result = planner.assess(*RURAL_RUN)
    with open(RURAL / "expected_cautious.csv") as file:
        expected = {row["line_id"]: float(row["cautious_risk_ratio"]) for row in csv.DictReader(file)}
    assert result.column("cautious_risk_ratio") == approx(expected, rel=0.001)
    assert (result.summary["exceeding"], result.summary["one_reading_only"]) == (87, 50)


def test_a_line_that_passes_on_one_reading_is_shown_as_such(planner):
    network = planner.network(CABLES, SITES)
    result = planner.assess(network, *HAZARD)
    line = result.lines["S"]
    assert line["status"] == "ok" and "one_reading_only" in line["flags"]
    assert (round(line["risk_ratio"], 3), round(line["cautious_risk_ratio"], 2)) == (0.163, 32.44)
    assert result.cables["D"]["cautious_risk_ratio"] == line["cautious_risk_ratio"]
    assert "1 more exceeds on the cautious reading" in run(*planner.command("assess", network, *HAZARD)).stdout
    stretch = run_json("explain", result.path, "S")["cautious_stretch"]
    assert (stretch["from_m"], stretch["to_m"]) == approx((2000, 2199))
    for suffix in (".html", ".csv"):
        run("report", result.path, "-o", page := planner.path(suffix))
        assert "199 m of aerial unshielded cable" in page.read_text()
    run(*planner.command("assess", network, *HAZARD, "--fail-on-exceed"))
    run(*planner.command("assess", network, *HAZARD, "--fail-on-exceed", "--sectioning", "cautious"), status=1)


def test_a_cautious_result_explains_its_own_verdicts(planner, sample):
    result = planner.assess(*SAMPLE_RUN, "--sectioning", "cautious")
    assert result.column("risk_ratio") == sample.column("cautious_risk_ratio")
    assert result.column("standard_risk_ratio") == sample.column("risk_ratio")
    for line in [row for row in result.rows("lines") if row["cautious_reason"]][::25]:
        assert run_json("explain", result.path, line["line_id"])["risk_ratio"] == approx(line["risk_ratio"])


@pytest.mark.parametrize("shielded_m, bare_m", [(0, 60), (60, 0)])
def test_of_two_cables_side_by_side_it_takes_the_more_exposed(planner, shielded_m, bare_m):
    cables = [
        cable("shielded", (0, 0), (1000, shielded_m), (2000, 0), installation="buried", shield_ohm_km=1),
        cable("bare", (0, 0), (1000, bare_m), (2000, 0)),
        cable("beyond", (2000, 0), (2300, 0), shield_ohm_km=1),
    ]
    line = planner.assess(planner.network(cables)).lines["beyond"]
    # Beyond bare cable a shield counts for nothing, and its cable keeps its 5 kV.
    assert line["cautious_risk_ratio"] == approx(PER_KM * 2.3 * 3**1.8, rel=0.005)
    assert (line["status"] == "ok") == (shielded_m == 0)
