"""The rules for connecting a map. Lengths are worked out by hand on a plane of true metres."""

import random

import pytest
from pytest import approx

from support import EXCHANGE, cable, run, site

TRUNK = cable("T", (0, 0), (1000, 0))


def lengths(result):
    return {name: round(length, 2) for name, length in result.column("length_m").items()}


@pytest.mark.parametrize(
    "crs, points, metres",
    [
        ("EPSG:4326", [(0, 0), (0.1, 0)], 11131.949),  # a tenth of a degree of the equator: 6378137 π / 1800
        ("EPSG:4326", [(179.95, 0), (-179.95, 0)], 11131.949),
        ("EPSG:3857", [(0, 8399737.89), (2000, 8399737.89)], 1002.520),  # at 60° N: cos φ / √(1 − e² sin² φ)
        ("EPSG:32631", [(500000, 0), (500000, 999.6)], 1000),  # the scale on UTM's central meridian is 0.9996
        ("+proj=tmerc +k=1 +datum=WGS84 +units=us-ft", [(0, 0), (0, 3937)], 1200),
    ],
)
def test_lengths_are_geodesic_whatever_the_crs(planner, crs, points, metres):
    result = planner.assess(planner.network([cable("C", *points)], [site("X", "exchange", points[0])], crs=crs))
    assert result.lines["C"]["length_m"] == approx(metres, abs=0.002)


def test_cables_join_across_the_antimeridian(planner):
    cables = [cable("W", (179.99, 0), (179.999998, 0)), cable("E", (-179.999998, 0), (-179.99, 0))]
    result = planner.assess(planner.network(cables, [site("X", "exchange", (179.99, 0))], crs="EPSG:4326"))
    assert lengths(result) == {"E": 2225.94}


def test_an_end_joins_an_end_within_the_snapping_distance(planner):
    network = planner.network([TRUNK, cable("near", (1000.9, 0), (1500.9, 0)), cable("far", (1502, 0), (1800, 0))])
    result = planner.assess(network)
    assert lengths(result) == {"near": 1500}
    assert result.cables["far"]["status"] == "no_data"
    (problem,) = result.problems("disconnected")
    assert "1.1 m wide, to cable near" in problem["message"] and problem["feature_id"] == "far"
    assert lengths(planner.assess(network, "--snap-m", 1.2)) == {"far": 1798}


def test_the_gap_may_be_to_the_middle_of_the_loose_cable(planner):
    result = planner.assess(planner.network([TRUNK, cable("L", (1003, -400), (1003, 400))]))
    assert "3.0 m wide" in result.problems("disconnected")[0]["message"]


def test_an_end_joins_an_interior_but_a_crossing_does_not(planner):
    result = planner.assess(
        planner.network(
            [
                TRUNK,
                cable("short", (300, 0.4), (300, 100.4)),
                cable("over", (600, -0.4), (600, 99.6)),
                cable("across", (800, -50), (800, 50)),
            ]
        )
    )
    assert lengths(result) == {"T": 1000, "short": 400, "over": 700}
    assert result.cables["across"]["status"] == "no_data"
    assert result.cables["T"]["lines"] == 3


def test_two_drops_from_one_point_of_a_cable_both_join_it(planner):
    result = planner.assess(planner.network([TRUNK, cable("A", (300, 0), (300, 50)), cable("B", (300, 0), (300, -70))]))
    assert lengths(result) == {"T": 1000, "A": 350, "B": 370}


def test_a_splice_that_happens_to_lie_on_a_crossing_cable_does_not_join_it(planner):
    result = planner.assess(
        planner.network([TRUNK, cable("A", (0, 0), (0, 400), (300, 400), (300, 0)), cable("B", (300, 0), (300, -100))])
    )
    assert lengths(result) == {"T": 1000, "B": 1200}


def test_a_drop_joins_the_middle_of_a_very_long_segment(planner):
    result = planner.assess(planner.network([cable("T", (0, 0), (20000, 0)), cable("D", (10000, 0), (10000, 100))]))
    assert result.lines["D"]["length_m"] == approx(10100, abs=0.1)


def test_two_overshoots_at_a_corner_make_no_loop(planner):
    result = planner.assess(planner.network([cable("A", (0, 0), (500.8, 0)), cable("B", (500, -0.8), (500, 300))]))
    assert lengths(result) == {"B": 801.6}


def test_cables_shorter_than_the_snapping_distance_keep_their_length(planner):
    pieces = [cable(f"P{i}", (1000 + i / 2, 0), (1000.5 + i / 2, 0)) for i in range(10)]
    assert lengths(planner.assess(planner.network([TRUNK, *pieces]))) == {"P9": 1005}


def test_a_site_takes_an_end_then_an_interior_and_else_is_a_problem(planner):
    sites = [
        EXCHANGE,
        site("end", "subscriber", (992, 1)),
        site("middle", "subscriber", (400, 9)),
        site("lost", "remote", (600, 11)),
    ]
    result = planner.assess(planner.network([TRUNK], sites))
    assert lengths(result) == {"end": 1000, "middle": 400}
    assert [p["feature_id"] for p in result.problems("site_unattached")] == ["lost"]


def test_a_loop_is_fed_by_the_shortest_routes_and_every_metre_is_on_a_line(planner):
    result = planner.assess(
        planner.network(
            [
                cable("A", (0, 0), (300, 0)),
                cable("B", (0, 0), (0, 400)),
                cable("L", (0, 400), (300, 0)),
                cable("D", (0, 400), (0, 600)),
            ]
        )
    )
    assert lengths(result) == {"L": 800, "D": 600}
    assert [p["feature_id"] for p in result.problems("loop")] == ["L"]
    assert result.summary["cable_km"] == approx(1.4)


def test_each_point_belongs_to_its_nearest_exchange(planner):
    cables = [cable("A", (0, 0), (600, 0)), cable("B", (600, 0), (1000, 0)), cable("D", (600, 0), (600, 50))]
    result = planner.assess(planner.network(cables, [EXCHANGE, site("Y", "exchange", (1000, 0))]))
    assert result.column("start_id") == {"A": "X", "D": "Y"}
    assert lengths(result) == {"A": 600, "D": 450}


def test_with_no_exchange_the_drawing_direction_gives_the_start(planner):
    cables = [
        cable("A", (900, 0), (500, 0)),
        cable("B", (500, 0), (0, 0)),
        cable("P", (0, 100), (300, 100)),
        cable("Q", (600, 100), (300, 100)),
    ]
    result = planner.assess(planner.network(cables, None))
    assert lengths(result) == {"B": 900}
    assert "assumed_exchange" in result.lines["B"]["flags"]
    assert result.cables["P"]["status"] == result.cables["Q"]["status"] == "no_data"
    assert len(result.problems("no_exchange")) == 1


def test_an_exchange_that_misses_its_cables_passes_nothing(planner):
    command = planner.command("assess", planner.network([TRUNK], [site("X", "exchange", (0, 50))]), "--fail-on-exceed")
    assert "No line was assessed" in run(*command, status=1).stdout


def test_a_line_is_drawn_from_its_last_branch_point(planner):
    cables = [
        cable("T", (0, 0), (500, 0)),
        cable("U", (500, 0), (900, 0)),
        cable("V", (900, 0), (900, 70)),
        cable("D", (500, 0), (500, 80)),
    ]
    assert set(planner.assess(planner.network(cables)).wkt("lines")) == {
        "LINESTRING (500 0,900 0,900 70)",
        "LINESTRING (500 0,500 80)",
    }


@pytest.mark.parametrize("seed", range(5))
def test_direction_and_order_change_nothing_even_with_loops_and_repeated_ids(planner, seed):
    chance = random.Random(seed)
    places = [(0, 0)] + [(chance.randrange(-900, 900), chance.randrange(-900, 900)) for _ in range(30)]
    links = [(i, chance.randrange(i)) for i in range(1, 31)] + [tuple(chance.sample(range(31), 2)) for _ in range(4)]
    kinds = [
        {"installation": chance.choice(["aerial", "buried"]), "shield": chance.choice(["lead", "none"])} for _ in links
    ]
    sites = [EXCHANGE] + [site(f"S{i % 5}", "subscriber", places[i]) for i in range(20, 31)]

    def assessed():
        cables = [
            cable(f"C{n % 25}", *(places[i] for i in chance.sample(link, 2)), **kind)
            for n, (link, kind) in enumerate(zip(links, kinds))
        ]
        return planner.assess(planner.network(chance.sample(cables, len(cables)), chance.sample(sites, len(sites))))

    first, second = assessed(), assessed()
    assert len(first.lines) == len(first.rows("lines")) > 10
    for layer in ("lines", "nodes", "sections"):
        assert first.rows(layer) == second.rows(layer)
