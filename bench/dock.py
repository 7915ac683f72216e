"""Times the dock's runs in the real QGIS desktop."""

import json
import os
import statistics
import subprocess
import tempfile
import zipfile
from pathlib import Path

from .timing import BUILD, show


def renewal(plant: Path, repeats: int) -> None:
    print(f"The dock, after an edit to one of {int(plant.name):,} cables")
    with tempfile.TemporaryDirectory() as name:
        profile, report = Path(name) / "profiles/default", Path(name) / "seconds.json"
        zipfile.ZipFile(BUILD / "surgeline.zip").extractall(profile / "python/plugins")
        (profile / "QGIS").mkdir()
        (profile / "QGIS/QGIS3.ini").write_text(
            "[PythonPlugins]\nsurgeline=true\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        )
        steps = Path(__file__).with_name("dock_steps.py")
        subprocess.run(
            ["xvfb-run", "-a", "qgis", "--nologo", "--noversioncheck", "--profiles-path", name, "--code", str(steps)],
            env={
                **os.environ,
                "PATH": "/usr/bin:/bin",
                "PLANT": str(plant),
                "REPEATS": str(repeats),
                "REPORT": str(report),
            },
            capture_output=True,
            timeout=900,
        )
        seconds = {key: statistics.median(times) for key, times in json.loads(report.read_text()).items()}
    show("a full run", seconds["full"], "s")
    show("a run once the edit has been read / that, at most 0.1", seconds["later"] / seconds["full"], "")
    show("a run straight after the edit / that", seconds["at once"] / seconds["full"], "")
