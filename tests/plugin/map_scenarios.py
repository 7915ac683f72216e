"""What the stored styles draw, at each scale."""

import subprocess
from collections import Counter

import processing
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsLayoutExporter,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from plugin.desk import (
    canvas,
    layer,
    load,
    page,
    planner,
    press,
    project,
    run_tool,
    screenshot,
    type_hazard,
    values,
    wait,
    widget,
)
from support import EXCHANGE, ROOT, box, cable, pdf_pages, run, site, write_map

NAME = "<b>S&1"


def trunk_and_bare_end():
    """A shielded trunk of 2 km, then 1 km of bare aerial cable to weak equipment; and a line that cannot be read."""
    cables = [
        cable(
            "trunk",
            (0, 0),
            (2000, 0),
            installation="buried",
            shield="aluminium",
            pairs=100,
            conductor_mm=0.5,
            environment="urban",
        ),
        cable("bare", (2000, 0), (3000, 0)),
        cable("unread", (0, 0), (0, -1000), shield="?!"),
    ]
    return planner.network(cables, [EXCHANGE, site(NAME, "subscriber", (3000, 0), withstand_kv=1.5)])


def drawn(names, centre, scale):
    """The colours of 2 cm of map around a point, and the labels on 20 cm."""
    settings = QgsMapSettings()
    settings.setLayers([layer(name) for name in names])
    settings.setDestinationCrs(layer(names[0]).crs())
    settings.setOutputDpi(127)
    settings.setOutputSize(QSize(1000, 1000))
    settings.setExtent(QgsRectangle.fromCenterAndSize(QgsPointXY(*centre), scale / 5, scale / 5))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image, labels = job.renderedImage(), job.takeLabelingResults()
    colours = Counter(image.pixelColor(x, y).name() for x in range(450, 550) for y in range(450, 550))
    return colours, {label.labelText for label in labels.labelsWithinRect(settings.extent())}


def the_map_shows_areas_then_causes_and_verdicts_then_ids():
    path = trunk_and_bare_end()
    layers = {role.upper(): f"{path}|layername={role}" for role in ("cables", "sites")}
    processing.run(
        "surgeline:assess", {**layers, "FLASH_DENSITY": 4, "RESISTIVITY": 400, "OUTPUT": str(planner.path(".gpkg"))}
    )
    names = ["nodes", "lines", "cables", "areas"]
    cause, verdict, harmless = "#7a62b3", "#8c0d25", "#a29bcb"
    trunk, middle, end = (drawn(names, (x, 0), 20_000) for x in (1000, 2500, 3000))
    assert trunk[0][harmless] > 50 and trunk[0][cause] == trunk[0][verdict] == 0
    assert middle[0][cause] > 200 and middle[0][verdict] == 0
    assert end[0][verdict] > 50 and end[1] == {NAME} and trunk[1] == {NAME, "X"}
    assert "unread" in drawn(names, (0, -1000), 4000)[1] - drawn(names, (0, -1000), 20_000)[1]
    far, labels = drawn(names, (1500, 0), 200_000)
    assert far[cause] == 0 and far["#ffffff"] < 9500 and labels == {"X"}

    context = QgsExpressionContext()
    context.setFeature(next(layer("lines").getFeatures("status = 'exceeds'")))
    tip = QgsExpression.replaceExpressionText(layer("lines").mapTipTemplate(), context)
    assert "Line &lt;b>S&amp;1</b> exceeds" in tip and context.feature()["reason"] in tip and "[%" not in tip


def an_infinite_risk_and_a_tiny_area_are_drawn():
    path = trunk_and_bare_end()
    options = {
        "FLASH_DENSITY": 4,
        "RESISTIVITY": 400,
        "DIRECT_RISK": 3e-4,
        "OUTPUT": str(output := planner.path(".gpkg")),
    }
    processing.run(
        "surgeline:assess", {**{role.upper(): f"{path}|layername={role}" for role in ("cables", "sites")}, **options}
    )
    assert drawn(["lines"], (3000, 0), 20_000)[0]["#8c0d25"] > 50
    assert 10_000 - drawn(["areas"], (1000, 0), 20_000_000)[0]["#ffffff"] > 80
    context = QgsExpressionContext()
    context.setFeature(next(layer("lines").getFeatures()))
    assert "R_Ti: ∞" in QgsExpression.replaceExpressionText(layer("lines").mapTipTemplate(), context)
    layer("cables").styleManager().setCurrentStyle("Worst line")
    assert drawn(["cables"], (2500, 0), 20_000)[0]["#8c0d25"] > 100
    run("heatmap", output, "--show", "worst", "-o", grid := planner.path(".tif"))
    project.addMapLayer(QgsRasterLayer(str(grid), "worst"))
    assert drawn(["worst"], (2500, 0), 20_000)[0]["#8c0d25"] > 100


def the_dock_lists_causes_and_prints_over_the_base_map():
    load(trunk_and_bare_end(), "cables", "sites")
    (land,) = load(write_map(planner.path(".gpkg"), {"land": [{"wkt": box(-9e3, -9e3, 9e3, 9e3)}]}), "land")
    land.renderer().symbol().setColor(QColor("#c0ffc0"))
    type_hazard()
    wait(lambda: "my cables" in widget("assumptions").text())
    press("assess")
    page("Causes", "resultTabs")
    causes = widget("causes")
    assert [causes.topLevelItem(row).text(0) for row in range(causes.topLevelItemCount())] == ["bare", "trunk"]
    causes.setCurrentItem(causes.topLevelItem(0))
    assert "aerial unshielded" in widget("cause").text() and canvas.center().distance(QgsPointXY(2500, 0)) < 1
    assert canvas.extent().width() < 2000
    screenshot("causes")
    page("Lines", "resultTabs")

    assert "drawn black" in run_tool("Heatmap")
    unassessed, _ = drawn(["heatmap"], (0, -500), 20_000)
    assert sum(count for colour, count in unassessed.items() if QColor(colour).value() < 60) > 300
    press("printLayout")
    (layout,) = project.layoutManager().printLayouts()
    QgsLayoutExporter.exportToPdf(
        layout.atlas(), str(path := planner.path(".pdf")), QgsLayoutExporter.PdfExportSettings()
    )
    area = pdf_pages(path)[1]
    assert area.pixels_of("#c0ffc0") > 100_000 and area.pixels_of("#7a62b3") > 300


def a_region_shows_its_areas_and_its_heatmap():
    folder = planner.path("")
    subprocess.run(["/usr/bin/python3", "-B", "-m", "data.synthetic", folder, "--region"], cwd=ROOT, check=True)
    load(folder / "network.gpkg", "cables", "sites")
    for option in ("flash-density", "resistivity"):
        grid = project.addMapLayer(QgsRasterLayer(str(folder / f"{option.replace('-', '_')}.tif"), option))
        widget("options", option, "layer").setLayer(grid)
    wait(lambda: "my cables" in widget("assumptions").text())
    press("assess")
    for node in project.layerTreeRoot().children()[1:]:
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    canvas.setExtent(layer("areas").extent().scaled(1.1))
    canvas.refresh()
    shares = values(layer("areas"), "exchange_id", "share_exceeding")
    assert len(shares) == 40 and max(shares.values()) > 2 * min(shares.values())
    assert layer("areas").isInScaleRange(canvas.scale()) and not layer("cables").isInScaleRange(canvas.scale())
    screenshot("region")
    assert "smoothed over" in run_tool("Heatmap")
    screenshot("region_heatmap")
