"""Runs inside the QGIS desktop: plays the scenarios, records how each went, and quits as a user would."""

import json
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

FOLDER = Path(os.environ["PYTHONPATH"].split(":")[0]) / "plugin"


def play():
    outcomes = {}
    # QGIS would show an error in a callback in a dialog, and wait for ever.
    sys.excepthook = lambda *error: (traceback.print_exception(*error), os._exit(1))
    for name in os.environ["SCENARIOS"].split(","):
        try:
            modules = [import_module(f"plugin.{path.stem}") for path in sorted(FOLDER.glob("*scenarios.py"))]
            import_module("plugin.desk").start_afresh()
            next(getattr(each, name) for each in modules if hasattr(each, name))()
            outcomes[name] = ""
        except Exception:
            outcomes[name] = traceback.format_exc()
        Path(os.environ["REPORT"]).write_text(json.dumps(outcomes))
    QgsProject.instance().clear()
    QTimer.singleShot(300, iface.actionExit().trigger)


QTimer.singleShot(0, play)
