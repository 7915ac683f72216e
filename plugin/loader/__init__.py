"""Starts Surgeline's C++ library if it fits the running QGIS, and otherwise the algorithms that run its command."""

from __future__ import annotations

import ctypes
import platform
from pathlib import Path

from qgis.core import Qgis
from qgis.gui import QgisInterface
from qgis.PyQt import sip

from .portable import PortablePlugin

FOLDER = Path(__file__).parent


def fitting_library() -> ctypes.PyDLL | None:
    """Under a QGIS that the library was not built for, to load it could crash."""
    running = f"QGIS {Qgis.QGIS_VERSION.split('-')[0]} on {platform.system()} {platform.machine()}"
    try:
        if (FOLDER / "built_for.txt").read_text().strip() == running:
            return ctypes.PyDLL(str(FOLDER / "libsurgeline.so"))
    except OSError:
        pass
    return None


class NativePlugin:
    def __init__(self, iface: QgisInterface | None, library: ctypes.PyDLL) -> None:
        self.iface = iface
        self.library = library

    def initProcessing(self) -> None:
        self.library.surgeline_add_provider()

    def initGui(self) -> None:
        self.library.surgeline_add_gui(ctypes.c_void_p(sip.unwrapinstance(self.iface)))

    def unload(self) -> None:
        self.library.surgeline_remove()


def classFactory(iface: QgisInterface | None) -> NativePlugin | PortablePlugin:
    library = fitting_library()
    return NativePlugin(iface, library) if library else PortablePlugin(iface)
