"""Fault records beside a result. All the records are synthetic."""

import datetime
import math

import numpy as np
import pytest
from pytest import approx

from support import EXCHANGE, PER_KM, RELEASED, Result, cable, refused, run, run_json, site, write_map

DAMAGES_PER_KM = 0.2 * PER_KM
START = datetime.datetime(2022, 1, 1)


def table(planner, header, rows, suffix=".csv", mark=","):
    return planner.text("\n".join(mark.join(map(str, row)) for row in [header.split(), *rows]) + "\n", suffix)


def calibrate(result, faults, *options, years=3):
    return run_json("calibrate", result.path, "--faults", faults, "--years", years, *options)


def hours(count):
    return (START + datetime.timedelta(hours=float(count))).isoformat(timespec="seconds")


@pytest.fixture
def fork(planner):
    """A trunk of 1 km with lines of 2 and 3 km, and a line that cannot be read."""
    cables = [
        cable("T", (0, 0), (1000, 0)),
        cable("A", (1000, 0), (2000, 0)),
        cable("B", (1000, 0), (1000, 2000)),
        cable("U", (0, 0), (-900, 0), shield="?!"),
    ]
    sites = [EXCHANGE, site("007", "subscriber", (2000, 0)), site("Zoë", "subscriber", (1000, 2000))]
    return planner.assess(planner.network(cables, sites, to_crs="EPSG:4326"))


def test_every_row_is_matched_by_line_cable_or_position_or_listed(planner, fork):
    rows = [
        {"Line ID": "7", "wkt": None},
        {"Line ID": "ZOE", "wkt": None},
        {"Line ID": "gone", "Cable": "B", "wkt": None},
        {"Cable": "T", "wkt": None},
        {"wkt": "POINT (2010 15)"},
        {"wkt": "POINT (1060 900)"},
        {"Line ID": "U", "wkt": None},
        {"Line ID": "<b>", "wkt": "POINT (5000 0)"},
        {"wkt": None},
    ]
    found = calibrate(fork, write_map(planner.path(".gpkg"), {"tickets": rows}), "-o", path := planner.path(".gpkg"))
    assert [(row["outcome"], row["matched_by"]) for row in Result(path).rows("faults")] == [
        *(("counted", by) for by in ("line", "line", "cable", "cable", "position", "position")),
        ("not_assessed", "line"),
        *[("unmatched", "")] * 2,
    ]
    assert {row["line_id"]: row["observed"] for row in Result(path).rows("line_faults")} == {"007": 2.5, "Zoë": 3.5}
    assert found["factor"] == approx(6 / (3 * 5 * DAMAGES_PER_KM)) and found["too_few"]
    assert [each["row"] for each in found["unmatched"]] == [8, 9] and '"<b>"' in found["unmatched"][0]["reason"]
    assert "2 of the 9 rows could not be used" in found["warnings"][0] and "--each-line" in found["warnings"][1]
    assert calibrate(fork, table(planner, "cable_id", [["T"]]), "--each-line")["observed"] == 2


def test_tables_as_people_save_them_and_repeats(planner, fork):
    rows = [
        ("007", "04/03/2023", "09:00"),
        ("007", "04/03/2023", "17:10"),
        ("Zoë", "04/03/2023", ""),
        ("007", "25/12/2024", ""),
    ]
    french = table(planner, "Ligne Date Heure", rows, mark=";")
    french.write_bytes(("Dérangements, 2023 à 2024\n\n" + french.read_text()).encode("cp1252"))
    iso = [{"line_id": name, "date": "-".join(day.split("/")[::-1]), "wkt": None} for name, day, _ in rows]
    for source in (
        french,
        write_map(planner.path(".xlsx"), {"faults": iso}, None, "XLSX"),
        write_map(planner.path(".gpkg"), {"faults": iso}, None),
    ):
        assert calibrate(fork, source, years=2)["observed"] == 4
        once = calibrate(fork, source, "--once-a-day", years=2)
        assert (once["observed"], once["outcomes"]["repeat"]) == (3, 1) and "warnings" not in once
    unsure = table(planner, "line_id date", [row[:2] for row in rows[:3]])
    assert "--date-order" in refused("calibrate", fork.path, "--faults", unsure, "--years", 1)
    assert calibrate(fork, unsure, "--date-order", "month-first", years=1)["observed"] == 3
    assert "span 1.8 years" in refused("calibrate", fork.path, "--faults", french, "--years", 1)
    assert "no column line_id" in refused("calibrate", fork.path, "--faults", table(planner, "id", [[1]]), "--years", 1)


def planted(result, rates, seed):
    chance = np.random.default_rng(seed)
    return [
        (name, hours(chance.uniform(0, 3 * 8760)))
        for name in result.lines
        for _ in range(chance.poisson(3 * rates[name]))
    ]


def test_a_planted_factor_and_a_broken_earth_are_found(planner, sample):
    rates = {name: 0.2 * damages for name, damages in sample.column("damages_per_year").items()}
    broken = min(rates, key=rates.get)
    rows = planted(sample, rates, 1) + [(broken, hours(3000 * i)) for i in range(5)]
    found = calibrate(sample, table(planner, "line_id time", rows), "--figure", figure := planner.path(".svg"))
    assert found["factor_low"] < 0.2 < found["factor_high"] < 0.25 and not found["too_few"]
    assert [each["line_id"] for each in found["suspects"]] == [broken]
    assert found["ranking"]["better_than_length"] and "by length" in figure.read_text()
    for group in ("by_risk_class", "by_cable_kind", "by_exchange"):
        assert [sum(each[key] for each in found[group]) for key in ("observed", "predicted")] == approx(
            [len(rows), 3 * sample.summary["damages_per_year"]]
        )


def test_faults_that_follow_length_alone_are_said_to(planner, sample):
    rows = planted(sample, {name: metres / 8000 for name, metres in sample.column("length_m").items()}, 2)
    said = run("calibrate", sample.path, "--faults", table(planner, "line_id time", rows), "--years", 3).stdout
    assert "no better than length" in " ".join(said.split())


def test_strokes_take_off_the_faults_that_follow_one_by_chance(planner, fork):
    chance = np.random.default_rng(3)
    storms = np.arange(100, 3 * 8760 - 100, 96.0)  # so a quarter of the time is within a day after one
    strokes = [(3.02, 46.001, hours(at)) for at in storms] + [(3.5, 46, hours(at + 40)) for at in storms]
    ahead = 2  # the faults' clock
    lightning = [("007", hours(at + ahead + chance.uniform(0, 24))) for at in chance.choice(storms, 150)]
    other = [("007", hours(at)) for at in np.linspace(0, 3 * 8760, 1201)[1:]]
    options = ["--strokes", table(planner, "lon lat time", strokes), "--utc-offset-h", ahead]
    found = calibrate(fork, table(planner, "line_id time", lightning + other), *options)
    assert found["strokes"]["chance"] == approx(0.25, abs=0.005) and found["strokes"]["following"] > 400
    assert found["observed"] == approx(150, abs=12)
    by_day = calibrate(
        fork, table(planner, "line_id date", [(name, at[:10]) for name, at in lightning + other]), *options
    )
    assert by_day["strokes"]["chance"] == approx(0.5, abs=0.01) and by_day["observed"] == approx(150, abs=20)
    late = table(planner, "lon lat time", [(3.02, 46, "2019-06-01 12:00")])
    assert "Check its dates" in refused(
        "calibrate", fork.path, "--faults", table(planner, "line_id time", other), "--years", 3, "--strokes", late
    )


def test_nothing_lowers_the_factor_unsaid(planner, fork):
    days = [hours(24 * day)[:10] for day in range(5, 1090, 18)]
    beside_the_start = table(planner, "lon lat time", [(2.999, 46, f"{day} 12:30") for day in days])
    midnight = table(planner, "line_id time", [("Zoë", f"{day} 00:00:00") for day in days])
    found = calibrate(fork, midnight, "--strokes", beside_the_start, "--stroke-km", 0.5)
    assert found["observed"] == len(days) and "warnings" not in found

    kept = [day for day in days if not day.startswith("2023")]
    for faults, options in (
        (table(planner, "line_id date", [("007", day) for day in kept]), ()),
        (midnight, ("--strokes", table(planner, "lon lat time", [(3, 46, f"{day} 12:30") for day in kept]))),
    ):
        assert "days on end" in calibrate(fork, faults, *options)["warnings"][0]

    assert calibrate(fork, table(planner, "line_id year faults", [("007", 2022, 5), ("Zoë", 2022, 0)]))["observed"] == 5
    thrice = table(planner, "cable date", [("T", days[0])] * 3)
    assert [calibrate(fork, thrice, "--once-a-day", *more)["observed"] for more in ((), ("--each-line",))] == [2, 2]


def test_no_fault_at_all_gives_an_upper_limit_and_no_advice(planner, fork):
    found = calibrate(fork, table(planner, "line_id date", []))
    assert (found["factor"], found["too_few"], found["ranking"]) == (0, True, None)
    assert found["factor_high"] == approx(-math.log(0.025) / (15 * DAMAGES_PER_KM))


def test_a_released_result_can_be_checked(planner):
    old = Result(RELEASED / "result.gpkg")
    name = max(old.lines, key=lambda each: old.lines[each]["damages_per_year"] or 0)
    assert calibrate(old, table(planner, "line_id", [[name]]))["observed"] == 1


def test_a_calibration_scales_the_risk_and_every_output_says_so(planner):
    network = planner.network([cable("A", (0, 0), (4000, 0))])
    plain, scaled = (
        planner.assess(network, "--direct", "iec-2010", *options) for options in ((), ("--calibration", 0.5))
    )
    for field in ("damages_per_year", "direct_risk"):
        assert scaled.lines["A"][field] == approx(plain.lines["A"][field] / 2)
    faults = table(planner, "line_id", [["A"]])
    assert calibrate(scaled, faults)["predicted"] == approx(3 * 4 * (DAMAGES_PER_KM + 0.16))

    def written(*command, suffix, read=None):
        run(*command, "-o", path := planner.path(suffix))
        return path.with_suffix(read or suffix).read_bytes().decode(errors="replace")

    failing = planner.assess(network, "--calibration", 2)
    planning = planner.command("protect", network, "--calibration", 2)
    outputs = {
        "assess": run(*planner.command("assess", network, "--calibration", 2)).stdout,
        "style": failing.rows("layer_styles")[0]["styleQML"],
        "explain": run("explain", failing.path, "A").stdout,
        "compare": run("compare", plain.path, failing.path).stderr,
        "protect": run(*planning).stdout,
        "heatmap": written("heatmap", failing.path, suffix=".tif", read=".qml"),
        "zones": written("zones", failing.path, suffix=".gpkg"),
        "report": written("report", failing.path, suffix=".html").split("<svg")[0],
        "line": written("report", failing.path, "--line", "A", suffix=".html").split("<svg")[0],
        "flagged": written("report", failing.path, suffix=".csv"),
        "causes": written("report", failing.path, "--causes", suffix=".csv"),
        "problems": written("report", failing.path, "--problems", suffix=".csv"),
        "atlas": written("report", failing.path, suffix=".gpkg"),
        "order": written("report", planning[-1], "--work-order", suffix=".html"),
        "order sheet": written("report", planning[-1], "--work-order", suffix=".csv"),
    }
    assert [name for name, text in outputs.items() if "departs from ITU-T K.46" not in " ".join(text.split())] == []
    assert "departs" not in written("report", plain.path, suffix=".html")
