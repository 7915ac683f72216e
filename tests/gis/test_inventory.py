"""Plant as an operator's inventory holds it. Ratios are by hand: a bare aerial line has PER_KM for each kilometre."""

import csv
import random

import pytest
from pytest import approx

from support import (
    EXCHANGE,
    PER_KM,
    SAMPLE,
    SAMPLE_RUN,
    SHARED,
    Result,
    box,
    cable,
    needs_reference_data,
    run,
    run_json,
    site,
    write_grid,
    write_map,
)

EQUIPMENT = 10**1.8  # what 1.5 kV has over 15 kV
SCREENED = {"installation": "buried", "shield_ohm_km": 1}


def wired(name, ends, *points, **fields):
    return cable(name, *points, **dict(zip(("from_node", "to_node"), ends.split("-"))), **fields)


def lengths(result):
    return {name: round(length, 1) for name, length in result.column("length_m").items()}


def flagged(result, flag):
    return {name for name, flags in result.column("flags").items() if flag in flags.split(",")}


def shared_poles():
    """A screened cable and a bare one, which alone goes on to the subscriber."""
    cables = [
        wired("A", "X-J1", (0, 0), (2000, 0), **SCREENED),
        wired("B", "X-J2", (0, 0), (2000, 0)),
        wired("D", "J2-S", (2000, 0), (2000, 300)),
    ]
    return cables, [EXCHANGE, site("S", "subscriber", (2000, 300))]


@needs_reference_data
def test_the_utility_map(planner):
    result = planner.assess(SHARED / "utility-map/network.gpkg")
    with open(SHARED / "utility-map/expected.csv") as file:
        expected = {row["line_id"]: float(row["length_m"]) for row in csv.DictReader(file)}
    assert len(expected) == 1714 and result.column("length_m") == approx(expected, rel=1e-4)
    assert result.summary["no_data"] == 0 and len(result.problems("stated_gap")) == 22


def test_cables_join_where_they_name_one_node_and_nowhere_else(planner):
    result = planner.assess(planner.network(*shared_poles()))
    assert lengths(result) == {"A": 2000, "S": 2300}
    assert result.lines["S"]["risk_ratio"] == approx(2.3 * PER_KM) and not flagged(result, "ambiguous_route")


@pytest.mark.parametrize(
    "names",
    "start_node:end_node NodeA:NodeB FROM:TO noeud_amont:noeud_aval Nodo_Origen:Nodo_Destino nó_origem:nó_destino "
    "VonKnoten:NachKnoten nodo_partenza:nodo_arrivo source:target".split(),
)
def test_the_ends_under_their_usual_names(planner, names):
    cables, sites = shared_poles()
    words = dict(zip(("from_node", "to_node"), names.split(":")))
    result = planner.assess(planner.network([{words.get(k, k): v for k, v in c.items()} for c in cables], sites))
    assert result.column("risk_ratio")["S"] == approx(2.3 * PER_KM) and not flagged(result, "ambiguous_route")


def test_the_ends_of_a_whole_route_on_each_span_are_not_taken_for_nodes(planner):
    spans = [cable(f"C{i}", (500 * i, 0), (500 * i + 500, 0), start_node="X", end_node="CAB") for i in range(4)]
    result = planner.assess(planner.network(spans))
    assert lengths(result) == {"C3": 2000} and "start_node" in result.problems("unused_field")[0]["message"]


def test_a_cable_drawn_against_its_ends_is_tapped_at_the_right_distance(planner):
    cables = [wired("T", "X-J", (1000, 0), (0, 0)), wired("U", "J-K", (1500, 0), (1000, 0))]
    result = planner.assess(planner.network(cables, [EXCHANGE, site("S", "subscriber", (300, 5))]))
    assert lengths(result) == {"S": 300, "U": 1500} and not result.problems("stated_gap")


def test_a_gap_at_a_stated_node_is_reported_and_adds_no_length(planner):
    cables = [wired("T", "X-J", (0, 0), (1000, 0)), wired("U", "J-K", (1040, 0), (1540, 0))]
    result = planner.assess(planner.network(cables))
    assert lengths(result) == {"U": 1500} and result.lines["U"]["status"] == "ok"
    assert "node J is drawn 40.0 m from" in result.problems("stated_gap")[0]["message"]


def test_one_name_at_two_far_places_is_no_short_cut_to_a_pass(planner):
    cables = [wired("T", "X-J", (0, 0), (300, 0)), wired("U", "J-K", (5000, 0), (5300, 0))]
    assert planner.assess(planner.network(cables)).column("status") == {"U": "no_data"}


def test_zero_for_no_node_joins_nothing(planner):
    cables = [
        wired("T", "X-0", (0, 0), (1000, 0)),
        wired("U", "0-0b", (1000, 0), (1500, 0)),
        wired("V", "0b-0", (1500, 0), (3000, 0)),
    ]
    result = planner.assess(planner.network(cables))
    assert lengths(result) == {"V": 3000} and result.problems("placeholder_node")


def test_names_match_whatever_their_case_or_zeros_only_where_they_are_drawn_together(planner):
    cables = [
        wired("T", "x-007", (0, 0), (600, 0)),
        wired("U", "7-ab", (600, 0), (900, 0)),
        wired("V", "AB-Z", (3000, 0), (3300, 0)),
    ]
    result = planner.assess(planner.network(cables))
    assert lengths(result) == {"U": 900} and result.cables["V"]["status"] == "no_data"


def test_a_cable_in_several_parts_states_its_outer_ends(planner):
    parts = {"id": "T", "from_node": "X", "to_node": "J", "wkt": "MULTILINESTRING ((1005 0,600 0),(0 0,595 0))"}
    result = planner.assess(planner.network([parts, wired("U", "J-K", (1005, 0), (1305, 0))]))
    assert lengths(result) == {"U": 1300} and "two of its parts" in result.problems("stated_gap")[0]["message"]


def test_cables_that_state_ends_mix_with_cables_that_state_none(planner):
    cables = [
        cable("T", (0, 0), (500, 0)),
        wired("U", "J-K", (500.4, 0), (1000.4, 0)),
        cable("V", (1000.4, 0), (1300.4, 0)),
        cable("tap", (700.4, 0), (700.4, 50)),
        wired("spur", "P-Q", (200, 0), (200, 70)),
    ]
    assert lengths(planner.assess(planner.network(cables))) == {"V": 1300, "tap": 750, "spur": 270}


def test_an_unstated_drop_at_a_shared_pole_takes_the_more_exposed_cable_and_says_so(planner):
    cables, sites = shared_poles()
    result = planner.assess(planner.network([*cables[:2], cable("D", (2000, 0), (2000, 300))], sites))
    assert lengths(result) == {"A": 2000, "S": 2300} and result.lines["S"]["risk_ratio"] == approx(2.3 * PER_KM)
    assert flagged(result, "ambiguous_route") == {"S"}


def test_a_site_at_a_shared_pole_may_name_its_node(planner):
    cables, _ = shared_poles()

    def ratio(**fields):
        result = planner.assess(planner.network(cables[:2], [EXCHANGE, site("S", "subscriber", (2000, 4), **fields)]))
        return result.lines["S"]["risk_ratio"], flagged(result, "ambiguous_route")

    assert ratio() == (approx(2 * PER_KM), {"S"})
    assert ratio(node="J2") == (approx(2 * PER_KM), set()) and ratio(node="J1")[0] < PER_KM


@pytest.mark.parametrize("splice", [[], [(900, 2)]])
def test_unlike_cables_side_by_side_flag_the_lines_beyond(planner, splice):
    route = [(0, 0), *(splice or [(900, 2)]), (2000, 0)]
    pieces = [route[:2], route[1:]] if splice else [route]
    cables = [
        cable("A", (0, 0), (2000, 0), **SCREENED),
        cable("D", (2000, 0), (2000, 300)),
        cable("E", (0, 0), (0, 300)),
    ]

    def ambiguous(**make):
        beside = [cable(f"B{i}", *piece, **make) for i, piece in enumerate(pieces)]
        return flagged(planner.assess(planner.network(cables + beside)), "ambiguous_route")

    assert ambiguous() == {"D"} and ambiguous(**SCREENED) == set()


def test_a_cable_from_a_node_to_itself_passes_nothing(planner):
    cables = [wired("T", "X-J", (0, 0), (300, 0)), wired("U", "J-J", (300, 0), (600, 0))]
    result = planner.assess(planner.network(cables))
    assert result.column("status") == {"U": "no_data"} and "to_node" in result.problems("same_ends")[0]["message"]


def test_a_site_far_from_the_one_cable_that_names_it_can_exceed_but_not_pass(planner):
    def assessed(**fields):
        sites = [EXCHANGE, site("S", "subscriber", (3000, 0), **fields)]
        return planner.assess(planner.network([wired("T", "X-S", (0, 0), (300, 0))], sites))

    assert assessed().column("status") == {"S": "no_data"} and assessed(withstand_kv=1.5).column("status") == {
        "S": "exceeds"
    }
    assert "2700.0 m from where cable T ends" in assessed().problems("site_off_node")[0]["message"]


@pytest.mark.parametrize("gap", [0, 400])
def test_a_misspelt_node_leaves_no_pass_on_the_line_that_it_cuts_short(planner, gap):
    cables = [
        wired("T", "X-J1", (0, 0), (300, 0)),
        wired("U", "JI-S", (300 + gap, 0), (2600, 0)),
        wired("other", "X-K", (0, 0), (-300, 0)),
    ]
    result = planner.assess(planner.network(cables, [EXCHANGE, site("S", "subscriber", (2600, 0))]))
    assert result.column("status") == {"T": "no_data", "other": "ok"}
    assert "its node JI" in result.problems("loose_node")[0]["message"]


def with_other_plant(**fields):
    """Copper goes the long way round. Of two more cables, one would be a short cut and one a line of its own."""
    (key, (live, short_cut, long_haul)), *_ = fields.items()
    return [
        cable("L", (0, 0), (-500, 0), (-500, 1000), (0, 1000), **{key: live}),
        cable("D", (0, 1000), (0, 1050), **{key: live}),
        cable("P", (0, 0), (0, 1000), shield="?!", **{key: short_cut}),
        cable("F", (0, 0), (9000, 0), **{key: long_haul}),
    ]


@pytest.mark.parametrize(
    "fields, reasons",
    [
        ({"medium": ["Cu", "coax", "Fibre optique 48"]}, ["other", "fibre"]),
        ({"Tecnología": ["cobre", "FO", "fibra óptica"]}, ["fibre", "fibre"]),
        ({"f7": ["Kupfer", "LWL", "Glasfaser"]}, ["fibre", "fibre"]),
        ({"type": ["distribution", "fiber", "FO 12"]}, ["fibre", "fibre"]),
        ({"state": [None, "abandoned", "planned"]}, ["abandoned", "planned"]),
        ({"État": ["En service", "Hors service", "Projeté"]}, ["abandoned", "planned"]),
        ({"x3": ["in esercizio", "dismesso", "in progetto"]}, ["abandoned", "planned"]),
    ],
)
def test_only_copper_in_service_is_on_a_line(planner, fields, reasons):
    result = planner.assess(planner.network(with_other_plant(**fields)))
    assert lengths(result) == {"D": 2050} and not result.problems("unknown_value")
    assert [(result.cables[name]["left_out"], result.cables[name]["status"]) for name in "PF"] == [
        (r, None) for r in reasons
    ]
    assert sum(result.summary["left_out"].values()) == 2 and result.summary["cables_no_data"] == 0
    assert bool(result.problems("guessed_field")) == bool({"f7", "type", "x3"} & set(fields))


@pytest.mark.parametrize(
    "fields",
    [
        {"state": "TX"},
        {"status": "approved"},
        {"planned_upgrade": "fibre"},
        {"material": "fibre cement"},
        {"type": "other"},
        {"medium": "copper/fibre hybrid"},
        {"note": "to be abandoned"},
    ],
)
def test_words_about_something_else_leave_nothing_out(planner, fields):
    result = planner.assess(planner.network([cable("T", (0, 0), (3000, 0), **fields)]))
    assert result.column("status") == {"T": "exceeds"}


@pytest.mark.parametrize("fields", [{"medium": "K9"}, {"state": "to be abandoned"}])
def test_a_medium_or_state_that_cannot_be_read_passes_nothing(planner, fields):
    result = planner.assess(planner.network([cable("T", (0, 0), (300, 0), **fields)]))
    assert result.column("status") == {"T": "no_data"} and "Map it to" in result.problems("unknown_value")[0]["message"]


def test_a_status_in_the_planners_own_codes_is_pointed_out(planner):
    cables = [cable("T", (0, 0), (300, 0), status="A1"), cable("U", (300, 0), (600, 0), status="R9")]
    assert '"status"' in planner.assess(planner.network(cables)).problems("unused_field")[0]["message"]


def test_planned_plant_counts_only_on_request(planner):
    cables = [cable("T", (0, 0), (500, 0)), cable("P", (500, 0), (900, 0), state="planned")]
    sites = [
        EXCHANGE,
        site("S", "subscriber", (900, 0), state="planned"),
        site("O", "subscriber", (300, 0), state="retired"),
    ]
    network = planner.network(cables, sites)
    assert lengths(planner.assess(network)) == {"T": 500} and planner.assess(network).summary["passed"]
    assert lengths(planner.assess(network, "--include-planned")) == {"S": 900}


def test_a_map_that_is_all_fibre_says_so_first_and_is_no_pass(planner):
    network = planner.network([cable("F", (0, 0), (500, 0), medium="FO")])
    command = planner.command("assess", network, "--fail-on-exceed")
    assert run(*command, status=1).stdout.startswith("No line was assessed: the map is all fibre")
    run("report", command[-1], "-o", page := planner.path(".html"))
    assert "the map is all fibre" in page.read_text() and "left out (1 fibre)" in run("inspect", network).stdout


@pytest.mark.parametrize("fibre, starts", [({}, {"T": "X", "U": "R"}), ({"state": "abandoned"}, {"T": "X"})])
def test_a_remote_that_only_fibre_reaches_starts_its_lines(planner, fibre, starts):
    cables = [
        cable("T", (0, 0), (500, 0)),
        cable("F", (0, 0), (0, 4000), medium="fibre", **fibre),
        cable("U", (0, 4000), (700, 4000)),
    ]
    result = planner.assess(planner.network(cables, [EXCHANGE, site("R", "remote", (0, 4003), earth_ohm=10)]))
    assert result.column("start_id") == starts and bool(result.problems("disconnected")) == bool(fibre)


def test_a_subscriber_beside_the_cable_gets_a_bare_drop(planner):
    sites = [
        EXCHANGE,
        site("end", "subscriber", (1015, 0), withstand_kv=1.5),
        site("side", "subscriber", (400, 60)),
        site("far", "subscriber", (600, 101)),
        site("pole", "joint", (800, 30)),
    ]
    network = planner.network([cable("T", (0, 0), (1000, 0))], sites)
    result = planner.assess(network)
    assert result.column("length_m") == approx({"end": 1015, "side": 460}, abs=0.005)
    assert result.lines["end"]["risk_ratio"] == approx(1.015 * PER_KM * EQUIPMENT)
    assert flagged(result, "assumed_drop") == {"end", "side"} and list(result.cables) == ["T"]
    assert [p["feature_id"] for p in result.problems("site_unattached")] == ["far", "pole"]
    assert lengths(planner.assess(network, "--drop-m", 0)) == {"T": 1000}
    assert lengths(planner.assess(network, "--drop-m", 120))["far"] == 701


@pytest.mark.parametrize("part", [[], ["--part", "1/1"]])
def test_an_assumed_drop_has_its_own_hazard(planner, part):
    network = planner.network([cable("T", (0, 0), (100, 0), rho=900)], [EXCHANGE, site("S", "subscriber", (200, 0))])
    grid = write_grid(planner.path(".tif"), [[2, 6]], (0, 100, 0, 50, 0, -100))
    line = planner.assess(network, "--flash-density", grid, "--resistivity-field", "rho", *part).lines["S"]
    assert (line["flash_density"], line["resistivity_ohm_m"]) == approx((4, 900))


def test_a_site_of_unreadable_kind_beside_the_end_leaves_no_pass(planner):
    network = planner.network([cable("T", (0, 0), (300, 0))], [EXCHANGE, site("S", "K9", (330, 0))])
    assert set(planner.assess(network).column("status").values()) == {"no_data"}


def test_with_no_exchange_parts_that_nearly_meet_can_exceed_but_not_pass(planner):
    cables = [
        cable("A", (0, 0), (500, 0)),
        cable("B", (503, 0), (3000, 0)),
        cable("over", (0, 500), (400, 500)),
        cable("under", (200, 300), (200, 700)),
        cable("alone", (0, -11), (400, -11)),
    ]
    result = planner.assess(planner.network(cables, None))
    assert result.column("status") == {
        "A": "no_data",
        "B": "exceeds",
        "over": "no_data",
        "under": "no_data",
        "alone": "ok",
    }
    assert any("a gap of 3.0 m" in problem["message"] for problem in result.problems("near_part"))


def test_a_crossing_is_not_called_a_gap(planner):
    result = planner.assess(planner.network([cable("A", (0, 0), (900, 0)), cable("B", (500, -300), (500, 300))]))
    message = result.problems("disconnected")[0]["message"]
    assert "crosses cable A" in message and "--snap-m" not in message


def test_equipment_is_a_visible_choice(planner):
    cables = [cable("free", (0, 0), (1000, 0)), cable("B", (0, 0), (0, 1000)), cable("C", (0, 0), (-1000, 0))]
    sites = [EXCHANGE, site("bare", "subscriber", (0, 1000)), site("own", "subscriber", (-1000, 0), withstand_kv=15)]
    network = planner.network(cables, sites)
    result = planner.assess(network)
    assert flagged(result, "no_equipment") == {"free", "bare"} and len(flagged(result, "no_start_equipment")) == 3
    assert "On 2 lines the verdict covers the cable alone" in result.summary["scope"][0]
    run("report", result.path, "-o", page := planner.path(".html"))
    assert "covers the cable alone" in page.read_text()

    chosen = planner.assess(network, "--subscriber-withstand-kv", 1.5)
    assert chosen.column("risk_ratio") == approx(
        {"free": PER_KM * EQUIPMENT, "bare": PER_KM * EQUIPMENT, "own": PER_KM}
    )
    assert not flagged(chosen, "no_equipment") and "1.5 kV at subscribers" in " ".join(chosen.summary["scope"])
    assert run_json("explain", chosen.path, "free")["risk_ratio"] == approx(PER_KM * EQUIPMENT)
    chosen = planner.assess(network, "--exchange-withstand-kv", 1.5)
    assert chosen.lines["own"]["risk_ratio"] == approx(PER_KM * EQUIPMENT) and not flagged(chosen, "no_start_equipment")


def test_a_building_is_a_site_and_an_area_is_not(planner):
    cables = [cable("E", (30, 0), (1030, 0)), cable("N", (0, 30), (0, 530))]
    sites = [
        {"id": "X", "kind": "exchange", "wkt": box(-30, -30, 30, 30)},
        {"id": "S", "kind": "subscriber", "wkt": box(1060, -20, 1100, 20)},
        {"id": "district", "kind": "exchange", "wkt": box(-900, -900, 900, 900)},
    ]
    result = planner.assess(planner.network(cables, sites))
    assert lengths(result) == {"S": 1030, "N": 500} and not result.problems("stated_gap")
    assert [p["feature_id"] for p in result.problems("bad_geometry")] == ["district"]


def test_an_exchange_is_named_as_a_node_or_placed(planner):
    cables = [
        wired("A", "N2-N1", (600, 0), (0, 0)),
        wired("B", "N2-N3", (600, 0), (900, 0)),
        cable("C", (0, 500), (-400, 500)),
    ]
    network = planner.network(cables, None)
    assert lengths(planner.assess(network, "--exchanges", "N3")) == {"A": 900}
    placed = planner.assess(network, "--exchange-at", "0,3", "--exchange-at", "-400,500")
    assert lengths(placed) == {"B": 900, "C": 400} and not flagged(placed, "assumed_exchange")
    settings = planner.text('exchange_at = ["0,3", "-400,500"]')
    assert planner.assess(network, "--settings", settings).rows("lines") == placed.rows("lines")
    assert "N9" in planner.refusal(network, "--exchanges", "N9")


def random_plant(chance):
    places = [(0, 0)] + [(chance.randrange(-30, 30) * 70 + i, chance.randrange(-30, 30) * 70) for i in range(1, 25)]
    links = [(chance.randrange(i), i) for i in range(1, 25)]
    makes = [{}, SCREENED, {"installation": "buried"}, {"shield": "lead"}]
    cables = [
        wired(f"C{b}", f"N{a}-N{b}", *chance.sample([places[a], places[b]], 2), **chance.choice(makes))
        for a, b in links
    ]
    sites = [site(chance.choice(["N0", "X"]), "exchange", (0, 0))]
    for i in chance.sample(range(1, 25), 12):
        offset = chance.choice([0, 4, 30])
        kind = chance.choice(["subscriber", "subscriber", "joint", "remote"])
        name = chance.choice([f"N{i}", f"S{i}"]) if offset < 10 else f"S{i}"
        sites.append(site(name, kind, (places[i][0], places[i][1] + offset), withstand_kv=1.5, earth_ohm=20))
    return places, links, cables, sites


@pytest.mark.parametrize("seed", range(12))
def test_fibre_dead_cable_and_an_unconnected_parallel_cable_change_no_line(planner, seed):
    chance = random.Random(seed)
    places, links, cables, sites = random_plant(chance)
    stated = seed % 3 != 0
    if not stated:
        cables = [{key: value for key, value in c.items() if not key.endswith("_node")} for c in cables]
    more = []
    for number, fields in enumerate([{"medium": "fibre"}, {"state": "abandoned"}, {"state": "planned"}] * 4):
        a, b = chance.sample(range(25), 2)
        ends = {"from_node": f"N{a}", "to_node": f"N{b}"} if chance.random() < 0.5 else {}
        more.append(cable(f"C{number}", places[a], places[b], **ends, **fields))
    for a, b in chance.sample(links, 6 if stated else 0):
        more.append(wired(f"A{b}", f"P{a}.{b}-Q{b}", places[a], places[b]))

    before = planner.assess(planner.network(cables, sites))
    after = planner.assess(planner.network(chance.sample(cables + more, len(cables + more)), sites))
    assert len(before.lines) > 8 and sum(after.summary["left_out"].values()) == 12
    assert after.rows("lines") == before.rows("lines")


def test_the_sample_inventory_and_its_plan_read_back_alike(planner):
    inputs = [SAMPLE / "inventory.gpkg", *SAMPLE_RUN[1:], "--subscriber-withstand-kv", 1.5]
    result = planner.assess(*inputs)
    assert set(result.column("start_id").values()) == {"CO", "RT1"} and set(result.summary["left_out"]) == {
        "fibre",
        "abandoned",
        "planned",
    }
    assert flagged(result, "assumed_drop") and result.summary["no_data"] == result.summary["cables_no_data"] == 0
    planned = run_json("protect", *inputs, "-o", plan := planner.path(".gpkg"))
    assert planned["exceeding_before"] > planned["exceeding_after"] == 0
    again = planner.assess(plan, *inputs[1:])
    assert again.column("risk_ratio") == approx(Result(plan).column("risk_ratio"))
    assert again.summary["left_out"] == result.summary["left_out"]


def test_parts_of_an_inventory_merge_into_the_whole(planner):
    inputs = [SAMPLE / "inventory.gpkg", *SAMPLE_RUN[1:]]
    parts = [planner.assess(*inputs, "--part", f"{k}/3").path for k in (1, 2, 3)]
    run("merge", *parts, "-o", merged := planner.path(".gpkg"))
    assert Result(merged).everything() == planner.assess(*inputs).everything()


def test_layers_named_for_fibre_or_dead_cable_are_left_out(planner):
    layers = {
        "copper": [cable("T", (0, 0), (500, 0))],
        "fibre_cables": [cable("F", (0, 0), (0, 9000))],
        "abandoned": [cable("O", (0, 0), (-9000, 0))],
    }
    result = planner.assess(write_map(planner.path(".gpkg"), {**layers, "sites": [EXCHANGE]}), "--cable-layers", "*")
    assert lengths(result) == {"T": 500} and result.summary["left_out"] == {"fibre": 1, "abandoned": 1}


def test_a_site_is_at_its_node_whatever_other_sites_are_called(planner):
    cables = [cable("C", (0, 0), (1000, 0), from_node="X", to_node="p1")]
    ends = [site("S", "joint", (500, 0)), site("S", "subscriber", (1000, 50), node="P1")]
    for sites in (ends, ends[::-1]):
        result = planner.assess(planner.network(cables, [site("X", "exchange", (0, 0)), *sites]))
        assert result.column("length_m") == approx({"S": 1000}, rel=1e-5)
        assert not result.problems("assumed_drop")
