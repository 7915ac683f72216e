"""Shielding, nearby strikes and sheaths, as calculators and on the map."""

import cmath
import math

import pytest
from osgeo import ogr
from pytest import approx

from support import (
    EXCHANGE,
    ROOT,
    SHARED,
    Result,
    cable,
    needs_reference_data,
    refused,
    run,
    run_json,
    site,
    write_grid,
    write_map,
)

EXAMPLES = ROOT / "data/examples"
LEGS = "--leg-radius-mm 50 --distance-mm 1000 --cable-radius-mm 20"


@pytest.mark.parametrize(
    "command, standard, solved",
    [
        ("guard-wire --cable-radius-mm 10 --wire-radius-mm 3 --distance-mm 300", 0.57519, 0.57519),
        ("tubular-tower --tower-radius-mm 150 --cable-radius-mm 50 --distance-mm 260", 0.29911, 0.25017),
        ("tubular-tower --tower-radius-mm 150 --cable-radius-mm 50 --position inside", 0, 0),
        (f"three-leg-tower {LEGS} --offset-mm 200", 0.1459, 0.1202),
        (f"four-leg-tower {LEGS}", 0.1283, 0.0933),
        ("ladder-tray --bar-radius-mm 16 --cable-radius-mm 4 --offset-mm 50", 0.08118, 0.08118),
        ("refraction --from-ohm 400 --into-ohm 100 --earth-ohm 30", 0.10909, None),
        ("refraction --from-ohm 400", 2, None),
        ("cable-shield --shield-ohm-km 2 --length-km 3 --impedance-ohm 100", 0.06, None),
    ],
)
def test_each_kind_of_shielding(planner, command, standard, solved):
    found = run_json("shielding", *command.split(), "--figure", figure := planner.path(".svg"))
    assert (found["shielding_factor"], found.get("solved_factor")) == approx((standard, solved), abs=5e-5)
    assert figure.read_text().startswith("<svg")


def test_an_arrangement_from_a_file(planner):
    entry = '[[conductor]]\nname = "{}"\nx_mm = {}\n{}\n'
    bars = entry.format("left", -100, "width_mm = 0\nheight_mm = 50") + entry.format(
        "right", 100, "points_mm = [[0, -25], [0, 25]]"
    )
    found = run_json(
        "shielding", "solve", "--conductors", planner.text(entry.format("cable", 0, "radius_mm = 4") + bars)
    )
    # Eq. 19 with a strip's true equivalent radius, a quarter of its width.
    assert found["solved_factor"] == approx(math.log(4) / math.log(100**3 / (2 * 16 * 12.5)), rel=0.02)
    assert sum(each["current_ka"] for each in found["conductors"]) == approx(100)
    assert "The cable and the left overlap" in refused(
        "shielding", "solve", "--conductors", planner.text(entry.format("cable", -98, "radius_mm = 4") + bars)
    )
    assert 0 < run_json("shielding", "solve", "--conductors", EXAMPLES / "tray.toml")["solved_factor"] < 0.1


def test_shielding_on_the_map_leaves_the_verdict_alone(planner):
    plain = [cable("G", (0, 0), (900, 0)), cable("O", (0, 0), (0, 900)), cable("P", (0, 0), (-900, 0))]
    guarded = [
        {**plain[0], "cable_radius_mm": "10", "wire_radius_mm": "3 mm", "distance_mm": 300},
        {**plain[1], "cable_radius_mm": "10", "wire_radius_mm": "3", "distance_mm": 5},
        plain[2],
    ]
    tower = site(
        "T", "joint", (900, 0), tower="3 legs", leg_radius_mm=50, distance_mm=1000, cable_radius_mm=20, offset_mm=200
    )
    network = planner.network(guarded, [EXCHANGE, tower])
    done = run("shielding", "map", network, "--current-ka", 30, "-o", path := planner.path(".gpkg"))
    cables, (found,) = Result(path).cables, Result(path).rows("towers")
    assert list(cables) == ["G", "O"] and cables["G"]["current_ka"] == approx(30 * 0.57519, rel=1e-5)
    assert cables["O"]["current_ka"] is None and "feature O: The cable and the wire overlap" in done.stderr
    assert (found["solved_factor"], found["current_ka"]) == approx((0.1202, 30 * 0.1459), rel=1e-3)
    assert planner.assess(network).column("risk_ratio") == planner.assess(
        planner.network(plain, [EXCHANGE, site("T", "joint", (900, 0))])
    ).column("risk_ratio")


def test_the_loop_calculator():
    link = "loop --distance-m 100 --width-m 1.5 --height-m 2 --angle-deg 0 --steepness-ka-us 26".split()
    found = run_json(*link)
    assert found["induced_voltage_v"] == approx(154.8, abs=0.05) and found["isolation"] == "holds"
    assert found["cases"]["best"]["induced_voltage_v"] == approx(200 * 2 * 26 * math.log(math.hypot(1, 0.015)))
    earthed = run_json(*link, "--resistivity", 3000)
    assert earthed["gpr_voltage_v"] == approx(3000 * 30000 / (2 * math.pi) * (1 / 100 - 1 / 101.5))
    assert earthed["isolation"] == "breaks" and earthed["cases"]["best"]["isolation"] == "holds"
    close = "loop --distance-m 10 --width-m 10 --inductance-uh 43 --peak-ka 100".split()
    assert run_json(*close)["loop_current_a"] == approx(967.2, abs=0.05) and run_json(*close)["fuse"] == "blows"
    assert run_json(*close, "--current-is", "coefficient")["i2t_a2s"] == approx(967.2**2 * 4.818e-5, rel=1e-3)
    assert "on the loop" in refused("loop", "--distance-m", 5, "--width-m", 10, "--angle-deg", 180)


def test_zones_around_short_links(planner):
    network = planner.network(
        [
            cable("near", (0, 0), (30, 40)),
            cable("long", (0, 0), (-900, 0)),
            cable("apart", (3000, 0), (3000, 50)),
            cable("unmapped", (9000, 0), (9000, 50)),
        ]
    )
    soil = write_grid(planner.path(".tif"), [[1e-3, 300]], (-2000, 4000, 0, 1000, 0, -2000))
    summary = run_json(*(command := planner.command("loop", network, "--resistivity", soil, "--isolation-kv", 6)))
    made = Result(command[-1])
    events = {row["line_id"]: row["isolation_events_per_year"] for row in made.rows("links")}
    k = math.exp(6000 / (200 * 3 * 40))  # with no ground rise, each end's zone is a circle of Apollonius
    assert events["near"] == approx(4e-6 * 2 * math.pi * (50 * k / (k * k - 1)) ** 2, rel=1e-3)
    assert events["apart"] > 1.5 * events["near"] and events["unmapped"] is None and "long" not in events
    assert summary["no_data"] == 1
    for row, wkt in zip(made.rows("zones"), made.wkt("zones")):
        shape = ogr.CreateGeometryFromWkt(wkt)
        assert shape.IsValid() and shape.GetArea() == approx(row["area_m2"], rel=0.01)
        assert row["line_id"] != "near" or shape.Contains(ogr.CreateGeometryFromWkt("POINT (30 40)"))


@needs_reference_data
def test_the_papers_case_file():
    profile = {row["km"]: row for row in run_json("sheath", SHARED / "sheath/table2.toml", "--step-km", 0.1)["profile"]}
    assert (profile[0.4]["voltage_v"], profile[0.4]["current_phase_deg"]) == approx((13.22, 230.4), rel=0.005)
    assert profile[2.5]["nominal_screening_factor"] == approx(0.1661, rel=0.005)


LINEAR = """dc_ohm_km = 1\nleakage_s_km = 0\nearth_return_ohm_km = [0, 0.5]
start_earth_ohm = [8, 1]\nend_earth_ohm = "open"
[[exposure]]\nlength_km = 3\nemf_v_km = 10\n[[earth]]\nkm = 2\nearth_ohm = 10\n"""


def test_a_case_as_editors_save_it(planner):
    clean = run_json("sheath", planner.text(LINEAR))
    for text in (LINEAR.replace("\n", "\r"), LINEAR.replace("\n", "\r\n"), LINEAR.replace(" = ", "\u00a0=\u00a0")):
        assert run_json("sheath", planner.text(text, encoding="utf-16")) == clean
    assert "line 1: it is not valid TOML" in refused("sheath", planner.text("a = é\n" + LINEAR))


def test_a_case_with_complex_earths_and_an_open_end(planner):
    found = run_json("sheath", planner.text(LINEAR), "--step-km", 1)
    assert found["profile"][0]["current_a"] == approx(20 / abs(20 + 2j)) and found["pair_emf_v"] == approx(
        40 / abs(20 + 2j)
    )
    assert run_json("sheath", EXAMPLES / "sheath.toml")["outside_curve"] is False


@pytest.mark.parametrize(
    "text, message",
    [
        (
            LINEAR
            + "[surface_impedance]\ncurrent_a = [1, 3, 2]\nresistance_ohm_km = [1, 1, 1]\nreactance_ohm_km = [1, 1, 1]",
            "2 A follows 3 A",
        ),
        (LINEAR.replace("km = 2", "km = 4"), "line 10, km: 4 is out of range"),
        (LINEAR.replace("emf_v_km", "emf_km"), 'Did you mean "emf_v_km"'),
        (LINEAR.replace("dc_ohm_km = 1", ""), "dc_ohm_km is missing"),
        (LINEAR.replace("[8, 1]", '"open"').split("[[earth]]")[0], "did not converge"),
    ],
)
def test_a_bad_case_is_an_error_and_never_a_result(planner, text, message):
    assert message in refused("sheath", planner.text(text))


def railway(planner, *ys):
    """In two halves that are drawn towards each other."""
    halves = [cable(f"R{y}{x}", (x, y), (500, y)) for y in ys for x in (-40000, 40000)]
    return write_map(planner.path(".gpkg"), {"rail": halves}, to_crs="EPSG:4326")


def induced(planner, network, source, *options):
    run(
        "induction",
        network,
        "--source",
        source,
        "--current-a",
        400,
        "--resistivity",
        100,
        "--source-height-m",
        0.5,
        "--height-m",
        0,
        *options,
        "-o",
        path := planner.path(".gpkg"),
    )
    return Result(path)


def test_induction_on_bare_and_sheathed_lines_by_hand(planner):
    emf_v_km = 400 * cmath.rect(0.267, math.radians(79.4))
    network = planner.network(
        [
            cable("bare", (0, 0), (-1000, 0)),
            cable("across", (0, 0), (0, -900)),
            cable("sheathed", (0, 0), (2000, 0), shield_ohm_km=0.5),
            cable("odd", (0, 0), (-500, -500), installation="sideways"),
        ],
        [EXCHANGE, site("sheathed", "joint", (2000, 0), earth_ohm=1)],
    )
    made = induced(planner, network, railway(planner, 14.3))
    lines = made.lines
    assert lines["bare"]["pair_voltage_v"] == approx(abs(emf_v_km), rel=0.005) and lines["across"]["total_emf_v"] < 0.1
    earth_return = complex(0.04935, 0.06283 * math.log(931 / 0.015))
    current_a = abs(2 * emf_v_km / (2 * (0.5 + earth_return) + 1))
    assert [lines["sheathed"][key] for key in ("sheath_current_a", "sheath_voltage_v", "pair_emf_v")] == approx(
        [current_a] * 3, rel=0.005
    )
    assert made.column("status") == {"bare": "exceeds", "across": "ok", "sheathed": "exceeds", "odd": "no_data"}
    assert max(row["voltage_v"] for row in made.rows("voltage") if row["cable_id"] == "bare") == approx(
        abs(emf_v_km), rel=0.005
    )
    assert induced(planner, network, railway(planner, 14.3, -14.3)).lines["bare"]["total_emf_v"] == approx(
        2 * abs(emf_v_km), rel=0.005
    )


def test_armour_on_the_map_equals_the_same_case_solved_alone(planner):
    network = planner.network(
        [cable("A", (0, 0), (3000, 0), installation="buried", shield="lead")],
        [site("X", "exchange", (0, 0), earth_ohm=5), site("S", "subscriber", (3000, 0), earth_ohm=5)],
    )
    case = planner.text(
        "dc_ohm_km = 0.5\nleakage_s_km = 2\nstart_earth_ohm = 5\nend_earth_ohm = 5\n"
        "earth_return_ohm_km = [0.04935, 0.6934]\n[[exposure]]\nlength_km = 3\nemf_v_km = 106.8\n[surface_impedance]\n"
        "current_a = [5, 20, 40]\nresistance_ohm_km = [0.6, 1, 2]\nreactance_ohm_km = [0.6, 1.1, 1.7]\n"
    )
    line, alone = induced(planner, network, railway(planner, 14.3), "--case", case).lines["S"], run_json("sheath", case)
    assert (line["pair_emf_v"], line["sheath_voltage_v"]) == approx(
        (alone["pair_emf_v"], alone["highest_voltage_v"]), rel=0.005
    )
