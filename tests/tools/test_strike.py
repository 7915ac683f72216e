"""Simulated strokes on mapped plant."""

import json
import math
import os
import random

import pytest
from pytest import approx

from support import EXCHANGE, LOCAL, SAMPLE, Result, cable, reference, refused, run, run_json, site
from osgeo import osr

PAPER = (
    "--front-us 15 --end-us 80 --speed-m-us 100 --channel-km 4 --height-m 5 --diameter-mm 127 --load-ohm 600 "
    "--perfect-ground"
).split()
LINE = [cable("A", (0, 0), (1800, 0))]


def degrees(x, y):
    return osr.CoordinateTransformation(reference(LOCAL), reference("EPSG:4326")).TransformPoint(x, y)[:2]


def strike(network, at, *options, peak_ka=10):
    return run_json("strike", network, "--at", "{},{}".format(*at), "--peak-ka", peak_ka, *PAPER, *options)


def test_the_papers_line_however_it_is_mapped(planner):
    found = strike(planner.network(LINE), (900, 500))
    assert found["peak_v"] == approx({"X": 2941, "A": 2941}, rel=0.03) and not found["direct_strike"]
    spans = [cable(f"P{i:03}", *[(6 * i, 0), (6 * i + 6, 0)][:: 1 if i % 3 else -1]) for i in range(300)]
    assert strike(planner.network(spans, to_crs="EPSG:4326"), degrees(900, 500))["peak_v"] == approx(
        {"X": found["peak_v"]["X"], "P299": found["peak_v"]["A"]}, rel=1e-3
    )
    assert strike(planner.network(LINE, None), (-500, 0), peak_ka=18)["peak_v"]["start of A"] == approx(2713, rel=0.03)


def test_layers_waveforms_and_a_probe(planner):
    network = planner.network(
        [*LINE, cable("B", (1800, 0), (1800, -400), installation="buried")],
        [EXCHANGE, site("S", "subscriber", (1800, -400), withstand_kv=0.5)],
    )
    found = strike(network, (900, 500), "--probe", "600,-20", "-o", path := planner.path(".gpkg"))
    made = Result(path)
    waves = {
        row["id"]: row["peak"]
        for row in made.query("SELECT id, max(abs(voltage_v)) AS peak FROM waveforms GROUP BY id")
    }
    assert waves.pop("probe") == approx(made.rows("peaks")[59]["peak_v"], rel=0.01) and waves == approx(found["peak_v"])
    assert [(row["id"], row["strokes_over"]) for row in made.rows("places")] == [("S", 1), ("X", 0)]
    assert {row["cable_id"]: row["excited"] for row in made.rows("peaks")} == {"A": 1, "B": 0}
    assert "does not excite" in found["notes"][0]


def test_another_cable_at_the_exchange_does_not_relieve_a_line(planner):
    trunk = cable("T", (0, 0), (-900, 0), installation="buried", shield="lead")
    found = strike(planner.network([*LINE, trunk]), (900, 500))
    assert found["peak_v"] == approx({"X": 2941, "A": 2941, "T": 0}, rel=0.03)
    assert [place["id"] for place in found["ranking"]].count("X") == 1


def test_a_direct_strike_gives_no_voltage(planner):
    found = strike(planner.network(LINE), (900, 20))
    assert found["direct_strike"] and found["peak_v"] == {} and "direct strike" in found["warnings"][0]


def test_a_storm_is_the_worst_of_its_strokes_for_any_thread_count(planner):
    network = planner.network(LINE, [EXCHANGE, site("S", "subscriber", (1800, 0), withstand_kv=1.5)])
    strokes = [((900, 500), -10.5), ((-500, 0), 18), ((2100, 300), -40), ((300, 5), 20), ((90000, 0), 50)]
    rows = "".join(
        "12:0{};{};{};{}\n".format(i, *degrees(*at), ka).replace(".", ",") for i, (at, ka) in enumerate(strokes)
    )
    command = [
        "strike",
        network,
        *PAPER,
        "--strokes",
        planner.text("Time;Longitude;Latitude;Amplitude (kA)\n" + rows, ".csv"),
    ]
    found = run_json(*command, "-o", path := planner.path(".gpkg"))
    each = [strike(network, at, peak_ka=ka)["peak_v"] for at, ka in strokes[:3]]
    assert found["peak_v"] == approx({name: max(peaks[name] for peaks in each) for name in "XS"}, rel=1e-4)
    assert [found["ranking"][0][key] for key in ("id", "worst_stroke", "strokes_over")] == [
        "S",
        3,
        sum(peaks["S"] > 1500 for peaks in each),
    ]
    assert (found["strokes"], found["strokes_near"], found["direct_strikes"][0]["time"]) == (5, 4, "12:03")
    assert [row["direct"] for row in Result(path).rows("strokes")] == [0, 0, 0, 1]
    assert run_json(*command, "--threads", 1)["peak_v"] == found["peak_v"]


def storm_file(planner, strokes):
    convert = osr.CoordinateTransformation(reference(LOCAL), reference("EPSG:4326"))
    places = convert.TransformPoints([at for at, _ in strokes])
    rows = (f"t{i + 1},{x:.9f},{y:.9f},{ka}\n" for i, ((x, y, _), (_, ka)) in enumerate(zip(places, strokes)))
    return planner.text("time,lon,lat,peak\n" + "".join(rows), ".csv")


def test_each_of_many_areas_gets_the_strokes_within_its_radius(planner):
    starts = [(3000 * (i % 8), 3000 * (i // 8)) for i in range(64)]
    network = planner.network([cable(f"A{i}", (x, y), (x + 400, y)) for i, (x, y) in enumerate(starts)], None)
    draw = random.Random(1)
    places = [(draw.uniform(-4000, 26000), draw.uniform(-4000, 26000)) for _ in range(400)]

    def metres(place, start):
        return math.hypot(max(start[0] - place[0], place[0] - start[0] - 400, 0), place[1] - start[1])

    places = [at for at in places if all(150 < metres(at, s) and abs(metres(at, s) - 1700) > 1 for s in starts)]
    strokes = storm_file(planner, [(at, 10) for at in places])
    path = planner.path(".gpkg")
    found = run_json("strike", network, *PAPER, "--strokes", strokes, "--radius-km", 1.7, "-o", path)
    reached = [[n + 1 for n, at in enumerate(places) if metres(at, start) < 1700] for start in starts]
    assert [row["stroke"] for row in Result(path).rows("strokes")] == sorted(set(sum(reached, [])))
    worst = {row["id"]: row["worst_stroke"] for row in Result(path).rows("places") if row["kind"] == "end"}
    assert worst.keys() == {f"A{i}" for i, own in enumerate(reached) if own}
    assert all(number in reached[int(name[1:])] for name, number in worst.items())
    busiest = max(range(64), key=lambda i: len(reached[i]))
    alone = [strike(network, places[n - 1], "--line", f"A{busiest}")["peak_v"] for n in reached[busiest]]
    assert found["peak_v"][f"A{busiest}"] == approx(max(peaks[f"A{busiest}"] for peaks in alone), rel=1e-3)


@pytest.mark.parametrize("with_output", [True, False])
def test_a_storm_too_large_to_hold_loses_no_stroke(planner, with_output):
    """All but the first and the last hit a line, and so take no time to simulate."""
    network = planner.network([*LINE, cable("B", (0, 50000), (1800, 50000))], None)
    hits = [((1 + i % 1700, 50000 * (i % 2)), 20) for i in range(70000)]
    strokes = storm_file(planner, [((900, 500), 10), *hits, ((900, 50500), 20)])
    (scratch := planner.path("")).mkdir()
    output = ["-o", planner.path(".gpkg")] if with_output else []
    command = ["strike", network, *PAPER, "--strokes", strokes, *output, "--json"]
    found = json.loads(run(*command, env={**os.environ, "TMPDIR": str(scratch)}).stdout)
    assert (found["strokes_near"], found["direct_strike_count"]) == (70002, 70000)
    assert [found["peak_v"][name] for name in "AB"] == approx([2941, 2 * 2941], rel=0.03)
    assert [hit["exchange_id"] for hit in found["direct_strikes"][:2]] == ["start of A", "start of B"]
    assert not list(scratch.iterdir()) and not list(planner.folder.glob(".*"))
    if with_output:
        rows = [(row["time"], row["direct"]) for row in Result(output[1]).rows("strokes")]
        assert rows == [(f"t{n}", 1 < n < 70002) for n in range(1, 70003)]


def test_years_of_strokes_are_seeded_and_stand_beside_equation_one(planner):
    command = [
        "strike",
        planner.network(LINE),
        "--years",
        10,
        "--flash-density",
        2,
        "--resistivity",
        400,
        "--step-m",
        30,
    ]
    found = run_json(*command, "--seed", 7)
    assert found["strokes"] == approx(20 * (math.pi * 100 + 36), rel=0.04)
    level = next(row for row in found["exceedance"] if row["voltage_v"] == 50000)
    assert level["k46_per_year"] == approx(2 * 0.216 * 20 * 1.8 * 50**-1.8)
    assert level["low_per_year"] < level["per_year"] == level["surges"] / 10 < level["high_per_year"]
    assert level["complete"] and not found["exceedance"][0]["complete"]
    assert run_json(*command, "--seed", 7, "--threads", 1) == found != run_json(*command, "--seed", 8)


def test_the_whole_sample_stays_bounded_and_settles_as_the_step_halves(sample):
    at = (
        sample.wkt("lines")[list(sample.lines).index(sample.summary["worst"][0]["line_id"])][:-1].split(",")[-1].split()
    )
    command = [
        "strike",
        SAMPLE / "network.gpkg",
        "--at",
        f"{float(at[0]) + 400},{float(at[1]) + 400}",
        "--resistivity",
        SAMPLE / "resistivity.tif",
    ]
    coarse, fine = (run_json(*command, "--step-m", step)["peak_v"] for step in (10, 5))
    assert set(sample.lines) < set(coarse) and 1e3 < max(coarse.values()) < 2e5
    assert max(coarse.values()) == approx(max(fine.values()), rel=0.01)


@pytest.mark.parametrize(
    "options, message",
    [
        ("--at 900,500", "Give --resistivity, or --perfect-ground"),
        ("--perfect-ground", "Give one of --at, --strokes and --years"),
        ("--perfect-ground --at 900", "it is not a point"),
        ("--perfect-ground --at 900,5000000", "over 500 km from the plant"),
        ("--perfect-ground --at 900,500 --front-us 90", "cannot have a tail of 80"),
        ("--perfect-ground --at 900,500 --step-m 0.1", "time steps, and the limit is"),
        ("--perfect-ground --at 900,500 --line B", 'no line "B"'),
        ("--years 1e6 --flash-density 4 --resistivity 400", "cell steps for about"),
    ],
)
def test_refusals(planner, options, message):
    assert message in refused("strike", planner.network(LINE), *options.split())


def test_a_stroke_that_cannot_be_read_stops_the_replay(planner):
    for cell, message in (("", 'feature 1: its peak current ""'), ("-25000", "give --strokes-unit a")):
        storm = planner.text("lon,lat,current\n{},{},{}\n".format(*degrees(900, 500), cell), ".csv")
        assert message in refused("strike", planner.network(LINE), *PAPER, "--strokes", storm)
    assert (
        "1 of 1 stroke"
        in run("strike", planner.network(LINE), *PAPER, "--strokes", storm, "--strokes-unit", "a").stdout
    )
