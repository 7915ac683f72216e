"""Direct strikes, from the option to the plan."""

from pytest import approx

from support import PER_KM, SAMPLE_RUN, Result, cable, run, run_json

DAMAGES_PER_KM = 0.2 * PER_KM


def two_lines(planner):
    return planner.network([cable("short", (0, 0), (1000, 0)), cable("long", (0, 0), (0, 7000))])


def test_each_line_has_its_own_direct_risk_and_the_limit_follows(planner):
    result = planner.assess(two_lines(planner), "--direct", "iec-2010")
    assert result.column("direct_risk") == approx({"short": 0.16e-3, "long": 1.12e-3})
    assert result.column("risk_ratio") == approx({"short": DAMAGES_PER_KM / 0.84, "long": float("inf")})
    assert result.rows("run")[0]["tolerable_risk"] == 1e-3 and "On 1 line they alone" in result.summary["scope"][0]
    assert "direct strikes take 16 % and induced surges 13.2 %" in run("explain", result.path, "short").stdout
    assert [each["direct_damages_per_year"] for each in run_json("explain", result.path, "long")["sections"]] == approx(
        [1.12]
    )
    run("report", result.path, "-o", page := planner.path(".html"))
    assert "do 1.28 damages a year" in page.read_text() and "is an input" not in page.read_text()

    own = planner.assess(two_lines(planner), "--direct", "iec-2024", "--tolerable-risk", 2e-4, "--direct-loss", 1e-4)
    assert own.lines["short"]["tolerable_risk"] == approx(2e-4 - 0.32e-4)
    assert planner.assess(two_lines(planner)).column("direct_risk") == {"short": 0, "long": 0}
    assert "one or the other" in planner.refusal(two_lines(planner), "--direct", "iec-2010", "--direct-risk", 1e-5)


def test_a_plan_names_the_lines_that_no_spd_cures(planner):
    for forbidden, cured in (((), True), (("--forbid", "bury,shield"), False)):
        command = planner.command("protect", two_lines(planner), "--direct", "iec-2010", *forbidden)
        assert run_json(*command)["direct_lines"] == [{"line_id": "long", "cured": cured}]
        plan = Result(command[-1])
        assert (plan.lines["long"]["direct_risk"] < 1e-3, len(plan.rows("measures")) > 0) == (cured, cured)
    assert "no SPD lowers them" in plan.rows("uncured")[0]["reason"]


def test_a_measure_avoids_direct_damages_too(planner):
    network = planner.network([cable("long", (0, 0), (0, 7000))])
    command = planner.command(
        "protect", network, "--direct", "iec-2010", "--forbid", "shield,spd,earth", "--tolerable-risk", 1.1e-3
    )
    summary = run_json(*command)
    (buried,) = Result(command[-1]).rows("measures")
    assert [buried["damages_avoided_per_year"], summary["damages_avoided_per_year"]] == approx(
        [3.5 * (0.16 + DAMAGES_PER_KM)] * 2
    )


def test_a_plan_for_the_sample_cures_lines_that_direct_strikes_alone_fail(planner):
    command = planner.command("protect", *SAMPLE_RUN, "--direct", "iec-2024", "--time-limit-s", 3)
    summary = run_json(*command)
    assert len(summary["direct_lines"]) > 20 and summary["failing_after"] == 0
    again = planner.assess(command[-1], *SAMPLE_RUN[1:], "--direct", "iec-2024", "--sectioning", "cautious")
    assert again.summary["exceeding"] == 0
