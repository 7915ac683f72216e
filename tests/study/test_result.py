"""The result file, `explain`, and the reference network."""

import csv
import os
import pty
import subprocess

import pytest
from osgeo import ogr
from osgeo_utils.samples import validate_gpkg
from pytest import approx

from plant import CABLES, SITES
from support import (
    LAYERS,
    RURAL,
    RURAL_RUN,
    SAMPLE_RUN,
    SURGELINE,
    cable,
    needs_reference_data,
    refused,
    run,
    run_json,
    site,
)


@needs_reference_data
def test_the_rural_exchange_matches_an_independent_implementation(planner):
    lines = planner.assess(*RURAL_RUN).lines
    with open(RURAL / "expected.csv") as file:
        expected = list(csv.DictReader(file))
    assert len(lines) == len(expected) == 259
    for row in expected:
        found = lines[row["line_id"]]
        assert (found["status"], found["sections"]) == (row["status"], int(row["sections"]))
        for name in ("length_m", "flash_density", "resistivity_ohm_m", "damages_per_year"):
            assert found[name] == approx(float(row[name]), rel=2e-5)


def test_the_sample_has_every_kind_of_cable_and_both_verdicts(sample):
    assert {(c["installation"], c["shield"]) for c in sample.rows("cables")} >= {
        ("buried", "lead"),
        ("buried", "aluminium"),
        ("aerial", "aluminium"),
        ("aerial", "none"),
        ("buried", "none"),
    }
    assert sample.summary["ok"] > 100 and sample.summary["exceeding"] > 30
    assert sample.summary["no_data"] == sample.summary["cables_no_data"] == 0


def test_it_is_a_valid_geopackage_with_default_styles(sample):
    validate_gpkg.check(str(sample.path), abort_at_first_error=True, extra_checks=True)
    assert [s["f_table_name"] for s in sample.rows("layer_styles") if s["useAsDefault"]] == LAYERS


@pytest.mark.parametrize("count", [1, 51, 52, 2700])
def test_the_spatial_index_is_sound_and_follows_later_edits(planner, count):
    result = planner.assess(planner.network([cable(f"C{i}", (i * 5, 0), (i * 5 + 5, 0)) for i in range(count)]))
    file = ogr.Open(str(result.path), update=True)
    layer = file.GetLayerByName("cables")
    layer.SetSpatialFilterRect(count * 5 - 4, -1, count * 5 - 3, 1)
    assert [f["id"] for f in layer] == [f"C{count - 1}"]
    layer.SetSpatialFilter(None)
    layer.DeleteFeature(1)
    assert layer.GetFeatureCount() == count - 1
    del file
    assert result.query("SELECT rtreecheck('rtree_cables_geom') AS c, count(*) AS n FROM rtree_cables_geom") == [
        {"c": "ok", "n": count - 1}
    ]


def test_cables_keep_their_own_fields_and_direction(planner):
    drawn = cable("O'Neil\"; --", (900, 0), (0, 0), status="in service", Lines=7, **{'a "b"': "=1+1"})
    result = planner.assess(planner.network([drawn]))
    (row,) = result.rows("cables")
    assert (row["status"], row["input_status"], row["input_Lines"], row['a "b"']) == ("ok", "in service", 7, "=1+1")
    assert result.wkt("cables") == ["LINESTRING (900 0,0 0)"]
    assert run_json("explain", result.path, drawn["id"])["line_id"] == drawn["id"]


def test_shared_plant_appears_once_with_its_worst_line(clean):
    assert (len(clean.rows("sections")), len(clean.rows("nodes"))) == (5, 6)
    trunk = clean.cables["Câble 1"]
    assert (trunk["lines"], trunk["lines_exceeding"], trunk["status"]) == (3, 1, "exceeds")
    assert trunk["risk_ratio"] == max(clean.column("risk_ratio").values())


def test_explain_gives_the_italian_survey_from_the_result_alone(planner):
    cables = [
        cable("A", (0, 0), (1000, 0), installation="buried", shield="lead", pairs=400, conductor_mm=0.5),
        cable("B", (1000, 0), (2490, 0), shield="aluminium", pairs=50, conductor_mm=0.64),
        cable("C", (2490, 0), (3720, 0)),
    ]
    network = planner.network(
        cables,
        [
            site("X", "exchange", (0, 0)),
            site("J", "joint", (2490, 0), earth_ohm=20),
            site("S", "subscriber", (3720, 0), withstand_kv=1),
        ],
    )
    result = planner.assess(network, "--flash-density", 3.6, "--resistivity", 875)
    network.unlink()
    sheet = run_json("explain", result.path, "S")
    assert [n["exposure_km"] for n in sheet["nodes"]] == approx([0.14195, 0.13403, 0.13112, 1.43818], abs=1e-5)
    assert sheet["damages_per_year"] == approx(33, abs=0.5)
    text = run("explain", result.path, "S").stdout
    assert all(fact in text for fact in ("1.4382", "0.090909", "0.2132", "eq. C-1", "Table A.2", "eq. 1"))
    assert 'such as "S"' in refused("explain", result.path, "s")


@pytest.mark.parametrize("options", [[], ["--hazard", "section", "--max-section-m", 400]])
def test_explain_recomputes_the_stored_risk(planner, options):
    result = planner.assess(*SAMPLE_RUN, *options)
    for row in result.rows("lines")[::25]:
        sheet = run_json("explain", result.path, row["line_id"])
        assert (sheet["risk"], len(sheet["sections"])) == (row["risk"], row["sections"])


def test_a_later_format_or_another_file_is_refused(planner):
    network = planner.network(CABLES, SITES)
    assert "Surgeline result" in refused("explain", network, "S2")
    result = planner.assess(network)
    ogr.Open(str(result.path), update=True).ExecuteSQL("UPDATE run SET format_version = 99")
    assert "Update Surgeline" in refused("explain", result.path, "S2")


def test_confidence(planner):
    network = planner.network([cable("C", (0, 0), (1000, 0))])
    line = planner.assess(network).lines["C"]
    assert line["exceed_probability"] is None
    at_flip = planner.assess(network, "--resistivity", line["critical_resistivity_ohm_m"] / 4, "--flash-uncertainty", 2)
    assert (at_flip.lines["C"]["risk_ratio"], at_flip.lines["C"]["exceed_probability"]) == approx(
        (0.5, 0.158655), rel=1e-5
    )


def test_exit_status_under_fail_on_exceed(planner):
    good = [cable("C", (0, 0), (500, 0))]
    for cables, status in (
        (good, 0),
        ([cable("C", (0, 0), (5000, 0))], 1),
        ([*good, cable("L", (0, 90), (90, 90))], 1),
    ):
        command = planner.command("assess", planner.network(cables), "--fail-on-exceed")
        run(*command, status=status)
        assert command[-1].exists()


def test_progress_shows_only_on_a_terminal(planner):
    assert run(*planner.command("assess", *SAMPLE_RUN)).stderr == ""
    ours, theirs = pty.openpty()
    subprocess.run(
        [SURGELINE, *map(str, planner.command("assess", *SAMPLE_RUN))], stdout=subprocess.DEVNULL, stderr=theirs
    )
    assert b"Reading" in os.read(ours, 4096)


def test_every_subcommand_has_an_example_and_json():
    names = [row.split()[0] for row in run("--help").stdout.splitlines() if row.startswith("  ") and row[2].islower()]
    assert "assess" in names
    for name in set(names) - {"surgeline"}:
        text = run(name, "--help").stdout
        assert f"surgeline {name} " in text.split("Example:")[1] and "--json" in text
