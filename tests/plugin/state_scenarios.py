"""The dock never shows the wrong result, and never loses a planner's work."""

import random
import shutil

import qgis.utils
from osgeo import ogr
from pytest import approx
from qgis.core import Qgis, QgsFeature, QgsGeometry, QgsLayoutExporter, QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit

from plugin.desk import (
    answering,
    choose_file,
    choose_tool,
    close_project,
    edit,
    groups,
    layer,
    load,
    notice,
    page,
    plan,
    planner,
    press,
    press_and_choose,
    project,
    reopen,
    result,
    run_tool,
    settle,
    table,
    type_hazard,
    values,
    wait,
    widget,
)
from support import EXCHANGE, PER_KM, RELEASED, Result, cable, pdf_pages, run, site, write_grid, write_map

OLD = " (out of date)"
RESULT = "Surgeline: result"


def branches(km=2, areas=1):
    """In each area, a trunk of 1 km and two branches. Their lines are `km` and `km` + 1 long, all bare and aerial."""
    cables, sites = [], []
    for area in range(areas):
        y, tag = 5000 * area, area or ""
        ends = {"A": (1000 * km, y), "B": (1000, y + 1000 * km)}
        cables += [cable(f"T{tag}", (0, y), (1000, y), installation="aerial")]
        cables += [cable(f"{name}{tag}", (1000, y), end, installation="aerial") for name, end in ends.items()]
        sites += [site(f"X{tag}", "exchange", (0, y), spd=0, earth_ohm=1)]
        sites += [site(f"S{name}{tag}", "subscriber", end) for name, end in ends.items()]
    return planner.network(cables, sites)


def assessed(path=None):
    layers = load(path or branches(), "cables", "sites")
    type_hazard()
    wait(lambda: "my cables" in widget("assumptions").text())
    press("assess")
    return layers


def ratios():
    return values(layer("lines"), "line_id", "risk_ratio")


def saved(suffix=".qgz"):
    assert project.write(str(path := planner.path(suffix)))
    return path


def printed():
    (layout,) = project.layoutManager().printLayouts()
    path = planner.path(".pdf")
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings)
    return pdf_pages(path)[0].text


def a_printed_page_and_an_old_map_follow_the_run():
    cables, _ = assessed()
    run_tool("Heatmap")
    plan()
    press("printLayout")
    assert "2 of 2 lines exceed" in printed()
    edit(cables, "B", "installation", "buried")
    assert "OUT OF DATE" in printed()
    assert {RESULT + OLD, "Surgeline: Heatmap" + OLD, "Surgeline: plan" + OLD} <= set(groups())
    cables.undoStack().undo()
    settle()
    assert "OUT OF DATE" not in printed() and not [name for name in groups() if OLD in name]

    widget("measures").item(0, 0).setCheckState(Qt.Unchecked)
    assert "Surgeline: plan" + OLD in groups()
    press("protect", "undo")
    with answering(True):
        press("protect", "apply")
    assert max(ratios().values()) <= 1 and "0 of 2 lines exceed" in printed() and "OUT OF DATE" not in printed()
    assert groups()[RESULT] and not groups()["Surgeline: Heatmap" + OLD]
    assert "out of date" in widget(*choose_tool("Heatmap"), "remark").text()
    run_tool("Heatmap")
    assert groups()["Surgeline: Heatmap"] and widget("tools", "Heatmap", "remark").text() == ""


def each_project_keeps_its_own_result():
    projects = {}
    for km, suffix in ((2, ".qgz"), (4, ".qgs")):
        close_project()
        assessed(branches(km))
        plan()
        run_tool("Heatmap")
        widget("lines").selectRow(0)
        press("spd")
        pages = [table(name) for name in ("lines", "measures")] + [table("lineDetails", "effects")]
        projects[saved(suffix)] = km, pages, widget("verdict").text(), result().rows("run"), project.count()
    close_project()
    qgis.utils.reloadPlugin("surgeline")
    for path, (km, pages, verdict, record, count) in projects.items():
        reopen(path)
        assert ratios() == approx({"SA": km * PER_KM, "SB": (km + 1) * PER_KM}) and result().rows("run") == record
        assert [table(name) for name in ("lines", "measures")] + [table("lineDetails", "effects")] == pages
        assert widget("verdict").text() == verdict and widget("stale").text() == notice() == ""
        assert all(each.isValid() for each in project.mapLayers().values())
        press("assess")
        assert project.count() == count and [name for name in groups() if RESULT in name] == [RESULT]


def plans_and_paths_stay_with_their_project():
    assessed()
    plan()
    report = planner.path(".html")
    run_tool("Report", output=report)
    first, before = saved(), report.read_bytes()
    close_project()
    assessed(branches(4))
    assert table("measures") == [] and widget(*choose_tool("Report"), "output").findChild(QLineEdit).text() == ""
    run_tool("Report")
    with answering(False) as said:
        run_tool("Report", output=report)
    assert str(report) in said[0] and report.read_bytes() == before
    reopen(first)
    assert table("measures") and widget(*choose_tool("Report"), "output").findChild(QLineEdit).text() == str(report)


def mappings_and_choices_are_not_discarded():
    cables, _ = assessed(planner.network([cable("C", (0, 0), (4000, 0), how="K7")], [EXCHANGE]))
    page("Set-up")
    widget("field:installation").setCurrentText("how")
    wait(lambda: widget("mapping").findChild(QComboBox, "value:K7"))
    widget("value:K7").setCurrentText("buried")
    with answering(False):
        press("openSample")
    for chosen in (None, cables):
        widget("cableLayers").findChild(QComboBox).setLayer(chosen)
    press("assess")
    assert ratios() == approx({"C": 2 * PER_KM})

    plan()
    widget("measures").item(0, 0).setCheckState(Qt.Unchecked)
    rejected = values(layer("measures"), "priority", "measure_id")[1]
    press("assess")
    reopen(saved())
    assert widget("measures").item(0, 0).checkState() == Qt.Unchecked
    plan()
    assert rejected not in values(layer("measures"), "priority", "measure_id").values()
    with answering(True) as said:
        press("forget")
    assert said[1].startswith("Rejected: ")
    plan()
    assert values(layer("measures"), "priority", "measure_id")[1] == rejected


def apply_lists_its_own_changes_and_no_others():
    cables, sites = assessed()
    plan()
    widget("lines").selectRow(0)
    page("Line")
    widget("stretch").setCurrentIndex(widget("stretch").count() - 1)
    press("shield")
    assert "Cost, at illustrative prices" in widget("lineDetails", "effectSummary").text()
    with answering(False) as said:
        press("lineDetails", "apply")
    assert not cables.isEditable() and "my cables: the field shield is added" in said
    changed = {item.split(":")[0] for item in said[1:] if "added" not in item}
    assert changed == {"my cables, T", "my cables, B"}
    with answering(True):
        press("lineDetails", "apply")
    assert not sites.isModified() and {f["id"] for f in cables.getFeatures("shield = 'aluminium'")} == {"T", "B"}


def results_and_plans_from_elsewhere_open():
    folder = shutil.copytree(RELEASED, planner.path(""))
    press_and_choose("openResult", folder / "result.gpkg")
    assert {row[0] for row in table("lines")} == set(Result(folder / "result.gpkg").lines)
    assert "not from your layers" in widget("stale").text() and RESULT + " (opened from a file)" in groups()
    widget("lines").selectRow(0)
    assert table("lines")[0][0] in widget("verdict").text()
    run_tool("Heatmap")
    press_and_choose("openResult", folder / "plan.gpkg")
    assert len(table("measures")) == len(Result(folder / "plan.gpkg").rows("measures")) > 0

    close_project()
    network = branches()
    load(network, "cables", "sites")
    type_hazard()
    wait(lambda: "my cables" in widget("assumptions").text())
    output = planner.assess(network).path
    press_and_choose("openResult", output)
    assert widget("stale").text() == "" and RESULT in groups()
    run("assess", network, "--flash-density", 8, "--resistivity", 400, "-o", output, "--overwrite")
    wait(lambda: "replaced by another program" in notice())
    settle()
    assert ratios()["SA"] == approx(4 * PER_KM) and table("lines")[1][2] == f"{4 * PER_KM:.3g}"
    choose_file(copy := planner.path(".gpkg"))
    press("saveResult")
    assert Result(copy).column("risk_ratio") == ratios()


def a_change_on_disk_outdates_the_run():
    assessed(network := branches())
    file = ogr.Open(str(network), 1)
    file.ExecuteSQL("UPDATE cables SET installation = 'buried'")
    del file
    wait(lambda: RESULT + OLD in groups())
    press("assess")
    assert ratios() == approx({"SA": PER_KM, "SB": 1.5 * PER_KM})


def by_the_command(cables, sites):
    """What the command makes of the layers as they are now."""
    layers = {
        name: [
            {"wkt": f.geometry().asWkt(), **{key: f[key] or None for key in f.fields().names() if key != "fid"}}
            for f in source.getFeatures()
        ]
        for name, source in (("cables", cables), ("sites", sites))
    }
    return planner.assess(
        write_map(planner.path(".gpkg"), layers), "--flash-density", widget("flash-density", "number").text()
    )


def content(made):
    """Of its rows, without the ids that depend on their order."""
    unordered = {"fid", "last_section", "previous_section", "message", "input_fid"}
    return {
        name: sorted(
            (
                sorted((key, value) for key, value in row.items() if key not in unordered and value)
                for row in made.rows(name)
            ),
            key=str,
        )
        for name in ("lines", "nodes", "sections", "cables", "problems", "causes", "areas")
    }


def change_at_random(rng, cables, sites):
    source = rng.choice([cables, cables, sites])
    feature = rng.choice([f for f in source.getFeatures() if not str(f["id"]).startswith("X")])
    source.startEditing()
    source.beginEditCommand("at random")
    kind = rng.choice(["value", "value", "move", "add", "delete"])
    if kind == "value":
        field, value = (
            ("earth_ohm", rng.randint(2, 50))
            if source is sites
            else ("installation", rng.choice(["buried", "aerial", "?!"]))
        )
        source.changeAttributeValue(feature.id(), source.fields().indexOf(field), value)
    elif kind == "delete" and source.featureCount() > 3:
        source.deleteFeature(feature.id())
    elif kind == "add" and source is cables:
        start, end = feature.geometry().asPolyline()[-1], rng.choice(list(cables.getFeatures())).geometry().vertexAt(0)
        added = QgsFeature(source.fields())
        added["id"] = f"N{rng.randrange(10**6)}"
        added.setGeometry(
            QgsGeometry.fromWkt(f"LINESTRING ({start.x()} {start.y()}, {end.x() + rng.choice([0, 330])} {end.y()})")
        )
        source.addFeature(added)
    else:
        source.translateFeature(feature.id(), rng.choice([40, 260]), 0)
    source.endEditCommand()


def only_the_touched_areas_are_assessed_again():
    cables, sites = assessed(branches(areas=6))
    before = result().column("fid")
    edit(cables, "A2", "installation", "buried")
    settle()
    press("assess")
    assert {name for name, fid in result().column("fid").items() if fid != before[name]} == {"SA2", "SB2"}
    rng = random.Random(17)
    for step in range(12):
        change_at_random(rng, cables, sites)
        if step % 4 == 0:
            settle()
        press("assess")
        made, expected = result(), by_the_command(cables, sites)
        assert content(made) == content(expected), step
        for name in ("lines", "nodes", "sections", "cables"):
            assert made.query(f"SELECT id FROM rtree_{name}_geom ORDER BY 1") == made.query(
                f"SELECT fid AS id FROM {name} WHERE geom IS NOT NULL ORDER BY 1"
            )
        extents = """
            SELECT table_name, min_x, min_y, max_x, max_y, feature_count
            FROM gpkg_contents JOIN gpkg_ogr_contents USING (table_name)
            WHERE table_name IN ('lines', 'nodes', 'sections', 'cables', 'causes', 'areas') ORDER BY 1"""
        assert made.query(extents) == expected.query(extents)
        worst = max(made.lines, key=lambda name: made.lines[name]["risk_ratio"] or 0)
        assert run("explain", made.path, worst).stdout == run("explain", expected.path, worst).stdout


def no_sequence_leaves_an_unmarked_stale_figure():
    rng, path, made_from, unmarked = random.Random(46), planner.path(".qgz"), {}, set()
    assessed(branches(areas=2))

    def plant():
        return layer("my cables"), layer("my sites")

    def truth():
        return by_the_command(*plant()).column("risk_ratio")

    def make(name, start):
        if widget("stale").text() == "":
            start()
            made_from[name] = truth()

    def apply():
        if widget("protect", "apply").isEnabled():
            with answering(True):
                press("protect", "apply")

    def undo():
        rng.choice(plant()).undoStack().undo()

    def save():
        for each in plant():
            assert not each.isEditable() or each.commitChanges()
        assert project.write(str(path))

    def save_and_reopen():
        # Edits that are not saved are lost, and the saved result may then be of a plant that never was.
        assert project.write(str(path))
        reopen(path)

    steps = {
        "edit": lambda: change_at_random(rng, *plant()),
        "hazard": lambda: type_hazard(rng.choice([4, 6])),
        "assess": lambda: press("assess"),
        "protect": lambda: make("Surgeline: plan", plan),
        "heatmap": lambda: make("Surgeline: Heatmap", lambda: run_tool("Heatmap")),
        "apply": apply,
        "undo": undo,
        "save": save,
        "reopen": save_and_reopen,
    }
    order = [*steps] * 3 + ["assess"] * 6 + ["protect"] * 2
    rng.shuffle(order)
    for number, name in enumerate(order):
        steps[name]()
        for wait_first in (False, True):
            if wait_first:
                settle()
            now, where = truth(), order[: number + 1]
            is_marked = RESULT not in groups()
            assert is_marked == bool(widget("stale").text()), where
            unmarked.add("marked" if is_marked else RESULT)
            if not is_marked:
                assert result().column("risk_ratio") == approx(now), where
                assert {key: value or None for key, value in ratios().items()} == approx(now), where
                exceeding = sum((ratio or 0) > 1 for ratio in now.values())
                assert widget("headline").text().startswith(f"{exceeding} of {len(now)} lines"), where
            for title in set(made_from) & set(groups()):
                unmarked.add(title)
                assert made_from[title] == approx(now), (title, where)
    assert unmarked == {"marked", RESULT, *made_from} and len(made_from) == 2


def a_removed_input_is_neither_replaced_nor_dropped_unasked():
    _, sites = load(branches(), "cables", "sites")
    grids = [
        project.addMapLayer(
            QgsRasterLayer(str(write_grid(planner.path(".tif"), [[value]], (-9e3, 2e4, 0, 9e3, 0, -2e4))), name)
        )
        for name, value in (("a", 0.01), ("b", 4), ("c", 0.01))
    ]
    type_hazard(flashes=0.01)
    widget("options", "flash-density", "layer").setLayer(grids[1])
    wait(lambda: "my sites" in widget("assumptions").text())
    press("assess")
    before = ratios()
    assert before["SA"] == approx(2 * PER_KM)

    project.removeMapLayer(sites)
    reopen(saved())
    assert widget("siteLayers").findChild(QComboBox).currentText() == ""
    with answering(False) as said:
        press("assess")
    assert said[1:] == ["Sites"] and ratios() == before and RESULT + OLD in groups()

    project.removeMapLayer(layer("b"))
    assert widget("options", "flash-density", "layer").currentText() == "a number:"
    with answering(True) as said:
        press("assess")
    assert len(said) == 3 and "flash density" in notice().lower() and ratios() == before
    type_hazard()
    press("assess")
    assert ratios() == approx({"A": 2 * PER_KM, "B": 3 * PER_KM})


def joined_fields_and_a_reopened_layout_follow_the_run():
    cables, _ = assessed()
    press("joinRisk")
    for flashes in (4, 8):
        type_hazard(flashes)
        press("assess")
        assert values(cables, "id", "surgeline_risk_ratio")["A"] == approx(2 * PER_KM * flashes / 4)
    press("printLayout")
    reopen(saved())
    (layout,) = project.layoutManager().printLayouts()
    assert layout.itemById("summary").currentText().startswith("2 of 2 lines exceed")
