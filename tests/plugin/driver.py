"""Runs inside the QGIS desktop: plays the scenarios, records how each went, and quits as a user would."""

import json
import os
import traceback
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface


def play():
    outcomes = {}
    for name in os.environ["SCENARIOS"].split(","):
        try:
            from plugin import desk, scenarios
            desk.start_afresh()
            getattr(scenarios, name)()
            outcomes[name] = ""
        except Exception:
            outcomes[name] = traceback.format_exc()
        Path(os.environ["REPORT"]).write_text(json.dumps(outcomes))
    QgsProject.instance().clear()
    QTimer.singleShot(300, iface.actionExit().trigger)


QTimer.singleShot(0, play)
