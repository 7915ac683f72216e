"""The dock says what it assumes, speaks the planner's language, and fits the screen."""

import re

from pytest import approx
from qgis.core import QgsApplication
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QLocale, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QLabel,
    QScrollArea,
    QTabWidget,
)

from plugin.desk import (
    canvas,
    choose_tool,
    dock,
    iface,
    layer,
    load,
    page,
    plan,
    planner,
    press,
    result,
    screenshot,
    settle,
    table,
    type_hazard,
    wait,
    widget,
)
from support import EXCHANGE, PER_KM, Result, cable, site


def every_assumption_and_unused_field_is_named():
    known = {"installation": "aerial", "shield": "lead", "insulation": "paper", "environment": "rural", "fi": 0.6}
    sites = [EXCHANGE, site("S", "subscriber", (1000, 0), rt=10, pf="oui")]
    load(planner.network([cable("C", (0, 0), (1000, 0), **known)], sites), "cables", "sites")
    type_hazard()
    wait(lambda: "my sites" in widget("assumptions").text())
    said = widget("assumptions").text()
    assert all(f"{name}: no field" in said for name in ("Earth", "SPD", "Wire gauge", "Pairs")), said
    assert "not used: fi." in said and "not used: rt, pf." in said, said
    widget("fields").setProperty("collapsed", False)
    wait()
    bar = widget("mapping").verticalScrollBar()
    bar.setValue(bar.maximum())
    place = bar.value()
    widget("field:earth_ohm").setCurrentText("rt")
    wait(lambda: "not used: pf." in widget("assumptions").text())
    assert bar.value() == place > 0 and "Earth: no field" not in widget("assumptions").text()
    press("assess")
    assert "Not assessed: 0." in widget("headline").text()


def the_wheel_changes_no_input():
    press("openSample")
    widget("lines").selectRow(0)
    inputs = dock().findChildren(QComboBox) + dock().findChildren(QAbstractSpinBox)

    def held():
        return [each.currentIndex() if isinstance(each, QComboBox) else each.text() for each in inputs]

    before = held()
    for each in inputs:
        for turn in (-120, -120, 120):
            place = QPointF(5, 5)
            event = QWheelEvent(
                place, place, QPoint(), QPoint(0, turn), Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
            )
            QApplication.sendEvent(each, event)
    assert len(inputs) > 20 and held() == before


def numbers_follow_the_locale():
    before = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        load(planner.network([cable("C", (0, 0), (9000, 0))]), "cables", "sites")
        type_hazard("2,5", "1.000")
        wait(lambda: "my cables" in widget("assumptions").text())
        press("assess")
        ratio = 9 * PER_KM * 2.5 / 4 * (1000 / 400) ** 0.5
        assert result().column("risk_ratio") == approx({"C": ratio}, rel=1e-5)
        assert table("lines")[0][2] == f"{ratio:.3g}".replace(".", ",") and table("lines")[0][5] == "9.000"
        for name in ("visit", "pair", "earth", "earth-per-ohm-m", "bury-m", "shield-m"):
            widget("prices", f"cost-{name}").setText("9.845")
        plan()
        cost = sum(row["cost"] for row in Result(layer("measures").source().split("|")[0]).rows("measures"))
        shown = f"{cost:,.0f}".replace(",", ".")
        assert cost > 9845 and shown in widget("accepted").text() and shown in widget("bill").toPlainText()
    finally:
        QLocale.setDefault(before)


def pages():
    """Shows each page and each of its tabs in turn."""
    outer = dock().findChild(QTabWidget, "pages")
    for i in range(outer.count()):
        outer.setCurrentIndex(i)
        inner = outer.currentWidget().findChild(QTabWidget)
        for j in reversed(range(inner.count() if inner else 1)):
            if inner:
                inner.setCurrentIndex(j)
            wait()
            yield f"{i}_{j}"


def every_page_fits_a_small_screen():
    window, language = iface.mainWindow(), QgsApplication.locale()[:2]
    press("openSample")
    widget("lines").selectRow(0)
    press("spd")
    widget("planner", "time-limit-s").setText("1")
    press("protect", "plan")
    press("tools", "Heatmap", "run")
    for width, height in ((1920, 1080), (1366, 768)):
        window.setGeometry(0, 0, width, height - 70)  # less a title bar and a task bar
        for name in pages():
            screenshot(f"page_{language}_{width}_{name}")
            assert (window.width(), window.height()) == (width, height - 70) and dock().width() < 480, name
            for area in dock().findChildren(QScrollArea):
                assert not (area.isVisible() and area.horizontalScrollBar().maximum()), name
            for bar in (tabs.tabBar() for tabs in dock().findChildren(QTabWidget) if tabs.isVisible()):
                assert bar.tabRect(bar.count() - 1).right() < bar.width(), name
            lines, profile = widget("lines"), widget("diagram")
            assert not profile.isVisible() or profile.geometry().bottom() < widget("lineDetails").geometry().top()
            why = lines.columnWidth(lines.model().columnCount() - 1)
            assert not lines.isVisible() or (lines.horizontalScrollBar().maximum() == 0 and why > 50)


def the_words_are_a_planners():
    press("openSample")
    for i in range(widget("tools", "tool").count()):
        if title := widget("tools", "tool").itemText(i):
            choose_tool(title)
    texts = [each.text() for each in dock().findChildren(QLabel) + dock().findChildren(QAbstractButton)]
    texts += [
        box.itemText(i)
        for box in dock().findChildren(QComboBox)
        if ":" not in box.objectName() and box.metaObject().className() == "QComboBox"
        for i in range(box.count())
    ]
    assert len(texts) > 300 and not [
        text for text in texts if re.search(r"--\w|\bms-m\b|\bohm-m\b|[a-z]_[a-z]{2}", text)
    ]


def each_page_has_help_and_highlights_go_with_the_dock():
    press("openSample")
    said = set()
    for _ in pages():
        press("help")
        dialog = dock().findChild(QDialog, "surgelineHelp")
        said.add(dialog.findChild(QLabel).text())
        dialog.close()
        wait()
    assert len(said) == dock().findChild(QTabWidget, "pages").count()

    def highlights():
        return [
            band
            for band in canvas.scene().items()
            if isinstance(band, QgsRubberBand) and band.numberOfVertices() and band.isVisible()
        ]

    widget("lines").selectRow(0)
    page("Line")
    settle()
    assert len(highlights()) == 2 and all(word in widget("highlights").text() for word in ("line", "place"))
    dock().close()
    wait()
    assert not highlights()
