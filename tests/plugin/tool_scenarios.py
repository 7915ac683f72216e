"""What a planner does on the dock's pages Protect and Tools."""

from pytest import approx
from qgis.core import QgsPointXY, QgsRasterBandStats, QgsRectangle
from qgis.PyQt.QtCore import Qt

from plugin.desk import (
    answering,
    canvas,
    choose_tool,
    groups,
    click_map,
    iface,
    layer,
    load,
    page,
    plan,
    planner,
    press,
    press_and_choose,
    run_tool,
    screenshot,
    settle,
    table,
    type_hazard,
    values,
    widget,
)
from support import EXCHANGE, ROOT, SAMPLE_RUN, cable, run_json, site, write_map


def maps_reports_and_the_layout():
    expected = planner.assess(*SAMPLE_RUN).summary
    press("openSample")
    run_tool("Heatmap", cell_m=150)
    assert layer("heatmap").dataProvider().bandStatistics(3, QgsRasterBandStats.Sum).sum == expected["exceeding"]
    assert layer("heatmap").renderer().legendSymbologyItems()[-1][0] == "Over 75 % of lines exceed"
    screenshot("heatmap")
    run_tool("Risk by zone")
    assert sum(values(layer("zones"), "zone", "lines").values()) == expected["lines"]
    assert [name for name, shown in groups().items() if shown and "Surgeline" in name] == ["Surgeline: Risk by zone"]
    screenshot("zones")
    assert "runs from" in run_tool("Hazard of the land")
    assert layer("hazard").renderer().legendSymbologyItems()[0][0].endswith("(N_G √ρ)")
    assert "stays within R_Ti" in run_tool("Longest unprotected line")
    assert layer("reach").renderer().legendSymbologyItems()[0][0].endswith(" km")
    screenshot("reach")
    assert "report.html" in run_tool("Report", output=planner.folder / "report.html")
    assert f"{expected['exceeding'] + expected['one_reading_only']} flagged lines" in run_tool(
        "Flagged lines as a spreadsheet"
    )

    widget("tolerable-risk").setText("1e-3")
    press("assess")
    run_tool("Compare with the run before, or with a file")
    assert set(values(layer("changes"), "line_id", "change").values()) == {"now_ok", "better"}
    screenshot("compare")

    for _ in range(2):
        press("printLayout")
    (designer,) = iface.openLayoutDesigners()
    assert designer.masterLayout().atlas().count() == 2
    screenshot("layout", designer.window())
    designer.close()


def direct_strikes_and_fault_records_in_the_dock():
    press("openSample")
    widget("options", "direct").setCurrentIndex(1)
    press("assess")
    expected = planner.assess(*SAMPLE_RUN, "--direct", "iec-2010")
    assert values(layer("lines"), "line_id", "direct_risk") == expected.column("direct_risk")
    assert "by direct strikes" in widget("scope").text()
    widget("lines").selectRow(0)
    page("Line")
    assert "direct strikes take" in widget("verdict").text()
    screenshot("direct")

    rows = [
        {"line_id": name, "date": f"2024-{month + 1:02}-{number % 28 + 1:02}", "wkt": None}
        for number, (name, damages) in enumerate(expected.column("damages_per_year").items())
        for month in range(8 if name == "S1" else round(0.25 * damages))
    ]
    path = write_map(planner.path(".gpkg"), {"tickets": rows}, None)
    (tickets,) = load(path, "tickets")
    panel = choose_tool("Check against fault records")
    widget(*panel, "faults", "layer").setLayer(tickets)
    assert "a factor of" in run_tool("Check against fault records", years=1)
    by_command = run_json("calibrate", expected.path, "--faults", path, "--years", 1)
    assert values(layer("factors"), "by", "factor")["all"] == approx(by_command["factor"])
    assert list(values(layer("suspects"), "line_id", "observed")) == ["S1"]
    screenshot("calibration")
    widget("options", "calibration").setText("0.2")
    press("assess")
    assert "departs from" in widget("headline").text()


def accept_and_reject_measures():
    press("openSample")
    plan()
    expected = run_json(*planner.command("protect", *SAMPLE_RUN, "--time-limit-s", 1))
    assert sum(values(layer("measures"), "priority", "cost").values()) == approx(expected["cost"])
    screenshot("plan")
    assert "in all: 0." in widget("protect", "effectSummary").text()
    relying = table("measures")[0][3]
    widget("measures").item(0, 0).setCheckState(Qt.Unchecked)
    widget("measures").selectRow(0)
    assert f"in all: {relying}." in widget("protect", "effectSummary").text()
    assert widget("accepted").text().startswith(f"{expected['measures'] - 1} of {expected['measures']} measures")
    screenshot("measures")
    press("protect", "undo")
    assert widget("measures").item(0, 0).checkState() == Qt.Checked

    ids = values(layer("measures"), "priority", "measure_id")
    widget("measures").item(0, 0).setCheckState(Qt.Unchecked)
    widget("measures").item(1, 1).setCheckState(Qt.Checked)
    assert not widget("workOrder").isEnabled()
    plan()
    accepted = values(layer("measures"), "measure_id", "accepted")
    assert ids[1] not in accepted and [name for name in accepted if accepted[name]] == [ids[2]]
    assert sum(values(layer("bill"), "item", "cost").values()) == approx(
        sum(values(layer("measures"), "priority", "cost").values())
    )
    press_and_choose("workOrder", order := planner.path(".html"))
    assert order.read_text().count("<section>") == len(accepted)
    with answering(True):
        press("protect", "apply")
    assert (
        widget("headline").text().startswith("0 of")
        and "cautious" not in widget("headline").text()
        and "out of date" in widget("planRemark").text()
    )


def every_calculator_runs_and_draws():
    for title, expected, options in (
        ("Shielding: guard wire", "0.5752", {}),
        ("Shielding: tubular tower", "0.2991", {}),
        ("Shielding: three-legged tower", "0.1459", {"offset_mm": 200}),
        ("Shielding: four-legged tower", "0.0933", {}),
        ("Shielding: ladder tray", "0.1504", {}),
        ("Shielding: refraction at an earth", "0.1091", {}),
        ("Shielding: cable shield", "0.005", {}),
        ("Shielding: geometric mean radius", "31.62", {}),
        ("Shielding: any arrangement", "feeder", {"conductors": ROOT / "data/examples/tray.toml"}),
        ("Short link: one strike", "isolation of 1.5 kV breaks", {}),
        ("Sheath: one case", "left on the pairs", {"case": ROOT / "data/examples/sheath.toml"}),
    ):
        assert expected in run_tool(title, **options), title
        assert widget("tools", title, "figure").height() > 60, title
        screenshot(title.lower().replace(":", "").replace(" ", "_"), widget("tools"))


def companions_on_the_map():
    guard = {"cable_radius_mm": 10, "wire_radius_mm": 3, "distance_mm": 300}
    load(
        planner.network(
            [
                cable("A", (0, 0), (1500, 0), shield_ohm_km=1, installation="buried", **guard),
                cable("B", (1500, 0), (2400, 100)),
                cable("L", (0, 0), (0, -120)),
            ],
            [
                EXCHANGE,
                site(
                    "T",
                    "joint",
                    (1500, 0),
                    earth_ohm=5,
                    tower="tubular",
                    tower_radius_mm=150,
                    cable_radius_mm=50,
                    distance_mm=260,
                ),
            ],
        ),
        "cables",
        "sites",
    )
    type_hazard()
    settle()
    canvas.setExtent(QgsRectangle(-700, -900, 2600, 900))
    run_tool("Shielding: on the map")
    assert values(layer("towers"), "id", "current_ka") == approx({"T": 29.911}, rel=1e-4)
    screenshot("shielding_map")
    assert "On 1 link under 200 m" in run_tool("Short link: on the map")
    assert layer("zones").featureCount() == 2
    screenshot("loop_map")
    (rail,) = load(write_map(planner.path(".gpkg"), {"rail": [cable("R", (-3000, 60), (5000, 60))]}), "rail")
    title = "Sheath: on the map, beside a power line"
    widget(*choose_tool(title), "source", "layer").setLayer(rail)
    run_tool(title, current_a=400)
    assert values(layer("lines"), "line_id", "status") == {"B": "exceeds", "L": "ok"}
    screenshot("induction_map")
    run_tool(title, limit_v=430)
    assert values(layer("lines"), "line_id", "status") == {"B": "ok", "L": "ok"}
    assert layer("voltage").renderer().legendSymbolItems()[0].label().endswith("430 V")


def drop_a_stroke_and_pick_a_waveform():
    press("openSample")
    panel = choose_tool("Stroke: drop one on the map")
    worst = max(layer("lines").getFeatures(), key=lambda feature: feature["risk_ratio"]).geometry().asPolyline()[-1]
    press("dropStroke")
    click_map(QgsPointXY(worst.x() - 1500, worst.y() + 300))
    expected = run_json("strike", SAMPLE_RUN[0], *SAMPLE_RUN[3:], "--at", widget(*panel, "at").text())
    assert {f["id"]: f["peak_v"] for f in layer("places").getFeatures("kind = 'end'")}["S1"] == approx(
        expected["peak_v"]["S1"]
    )
    press("pickProbe")
    click_map(worst)
    assert len(list(layer("waveforms").getFeatures("id = 'probe'"))) > 200
    assert widget(*panel, "figure").height() > 100
    assert widget(*panel, "form").height() >= widget(*panel, "form").minimumSizeHint().height()
    screenshot("strike")
    assert "K.46 eq. 1" in run_tool("Stroke: years of them, against K.46", years=2, step_m=30)
    screenshot("years", widget("tools"))
