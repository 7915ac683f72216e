"""Starts the real QGIS, as the desktop under Xvfb or as qgis_process, with a profile of its own."""

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

from support import BUILD, ROOT


def make_profile(folder, zipped=True, native=None, settings="", route="library"):
    """`native` is a folder in which QGIS is to look for the library.

    The route "command" has a library for another QGIS, and "no-binary" has neither that nor the command. Like the
    Plugin Manager, Python's unzipping drops run bits.
    """
    profile = folder / "profiles/default"
    (profile / "QGIS").mkdir(parents=True)
    text = f"[PythonPlugins]\nprocessing=true\nsurgeline={str(zipped).lower()}\n"
    if zipped:
        name = "surgeline-no-binary.zip" if route == "no-binary" else "surgeline.zip"
        zipfile.ZipFile(BUILD / name).extractall(profile / "python/plugins")
    if route == "command":
        (profile / "python/plugins/surgeline/built_for.txt").write_text("QGIS 3.99.0 on Linux x86_64\n")
    if native:
        text += f"[plugins]\nsearchPathsForPlugins={native}\n[Plugins]\nlibsurgeline=true\n"
    offline = "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[qgis]\ncheckVersion=false\n"
    (profile / "QGIS/QGIS3.ini").write_text(text + offline + settings)
    return profile


def comma_locale(folder):
    """The variables that put a process in German, where a comma is the decimal mark."""
    if not (folder / "locale").exists():
        (folder / "locale").mkdir()
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "locale/de_DE.UTF-8"], check=True)
    return {"LOCPATH": str(folder / "locale"), "LC_ALL": "de_DE.UTF-8"}


def environment(folder, **more):
    return {
        **os.environ,
        "PATH": "/usr/bin:/bin",
        "HOME": str(folder),
        "XDG_RUNTIME_DIR": str(folder),
        "LC_ALL": "C.UTF-8",
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "PYTHONDONTWRITEBYTECODE": "1",
        "GDAL_PAM_ENABLED": "NO",  # QGIS would leave its statistics beside the sample
        "SURGELINE_BUILD": str(BUILD),
        **more,
    }


def process(folder, *arguments, **variables):
    return subprocess.run(
        [shutil.which("qgis_process.bin") or "qgis_process", *map(str, arguments)],
        capture_output=True,
        text=True,
        cwd=folder,
        env=environment(folder, QT_QPA_PLATFORM="offscreen", **variables),
        timeout=300,
    )


def desktop(folder, scenarios, **variables):
    """Runs the named functions of scenarios.py in one QGIS, and returns each one's traceback, or "" if it passed."""
    report = folder / "report.json"
    done = subprocess.run(
        [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1920x1080x24",
            "timeout",
            "900",
            "qgis",
            "--nologo",
            "--noversioncheck",
            "--profiles-path",
            folder,
            "--code",
            Path(__file__).with_name("driver.py"),
        ],
        capture_output=True,
        text=True,
        cwd=folder,
        env=environment(
            folder, PYTHONPATH=str(ROOT / "tests"), SCENARIOS=",".join(scenarios), REPORT=str(report), **variables
        ),
    )
    outcomes = json.loads(report.read_text()) if report.exists() else {}
    assert done.returncode == 0 and list(outcomes) == scenarios, (outcomes, done.stderr[-3000:])
    return outcomes
