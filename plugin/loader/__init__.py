"""Loads Surgeline's C++ library, because the Plugin Manager and qgis_process accept only Python packages."""

import ctypes
import platform
import sys
from pathlib import Path

from qgis.core import Qgis, QgsMessageLog
from qgis.gui import QgisInterface
from qgis.PyQt import sip

FOLDER = Path(__file__).parent


def load_library() -> ctypes.PyDLL:
    """Raises OSError, rather than crash, under a QGIS that the library was not built for."""
    built_for = (FOLDER / "built_for.txt").read_text().strip()
    running = f"QGIS {Qgis.QGIS_VERSION.split('-')[0]} on {platform.system()} {platform.machine()}"
    if built_for != running:
        raise OSError(f"it was built for {built_for}, and this is {running}")
    return ctypes.PyDLL(str(FOLDER / "libsurgeline.so"))


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.library: ctypes.PyDLL | None = None
        try:
            self.library = load_library()
        except OSError as error:
            message = f"The plugin cannot start: {error}. Build it on this system with scripts/build."
            QgsMessageLog.logMessage(message, "Surgeline", Qgis.Critical)
            if iface:
                iface.messageBar().pushCritical("Surgeline", message)
            else:
                print(f"Surgeline: {message}", file=sys.stderr)

    def initProcessing(self) -> None:
        if self.library:
            self.library.surgeline_add_provider()

    def initGui(self) -> None:
        if self.library:
            self.library.surgeline_add_gui(ctypes.c_void_p(sip.unwrapinstance(self.iface)))

    def unload(self) -> None:
        if self.library:
            self.library.surgeline_remove()


def classFactory(iface: QgisInterface | None) -> Plugin:
    return Plugin(iface)
