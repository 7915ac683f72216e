"""Finds the command, and runs it."""

from __future__ import annotations

import json
import os
import queue
import shutil
import stat
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import IO, Any, Dict

from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsSettings

FOLDER = Path(__file__).parent
SETTING = "surgeline/command"
PROTOCOL = 1
Json = Dict[str, Any]


class Command:
    """Raises OSError, with the cause and the remedy, if there is none that runs here."""

    def __init__(self) -> None:
        name = "surgeline.exe" if sys.platform == "win32" else "surgeline"
        own = FOLDER / "bin" / name
        self.path: str = QgsSettings().value(SETTING, "") or (str(own) if own.exists() else shutil.which(name) or "")
        remedy = "Choose one under Vector > Surgeline > Choose the command."
        if not self.path:
            raise OSError(f"This plugin runs the command {name}, and none is installed. {remedy}")
        try:
            if self.path == str(own) and not os.access(own, os.X_OK):
                own.chmod(own.stat().st_mode | stat.S_IXUSR)  # the Plugin Manager drops run bits
            with self.start(["--describe"]) as process:
                printed, complaint = process.communicate()
            if process.returncode != 0:
                raise OSError(complaint.strip()[-300:] or f"it ended with status {process.returncode}")
            self.described: Json = json.loads(printed)
            if self.described["protocol"] != PROTOCOL:
                raise OSError("it is of another release than the plugin")
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise OSError(f"The command {self.path} does not run here ({error}). {remedy}") from error

    def start(self, arguments: list[str]) -> subprocess.Popen[str]:
        pipe = subprocess.PIPE
        return subprocess.Popen(
            [self.path, *arguments],
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            encoding="utf-8",
            errors="replace",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def run(self, tool: str, flags: list[str], request: Json, feedback: QgsProcessingFeedback) -> Json:
        """Values and layers go in a private file, so that no password is on a command line."""
        with tempfile.TemporaryDirectory(prefix="surgeline-") as folder:
            path = Path(folder) / "request.json"
            path.write_text(json.dumps(request), encoding="utf-8")
            try:
                with self.start([tool, *flags, "--request", str(path)]) as process:
                    outcome = follow(process, feedback)
            except OSError as error:
                raise QgsProcessingException(f"The command {self.path} does not run ({error}).") from error
        if "error" in outcome:
            raise QgsProcessingException(outcome["error"])
        return outcome


def follow(process: subprocess.Popen[str], feedback: QgsProcessingFeedback) -> Json:
    """To close its input asks the command to stop, and to tidy up first."""
    assert process.stdin and process.stdout and process.stderr
    lines: queue.Queue[str | None] = queue.Queue()

    def relay(stream: IO[str]) -> None:
        for line in stream:
            lines.put(line)
        lines.put(None)

    for stream in (process.stdout, process.stderr):
        threading.Thread(target=relay, args=(stream,), daemon=True).start()
    outcome, stage, stray, streams = None, "", "", 2
    while streams:
        if feedback.isCanceled():
            process.stdin.close()
        try:
            line = lines.get(timeout=0.05)
        except queue.Empty:
            continue
        if line is None:
            streams -= 1
        elif not line.startswith('{"'):
            stray += line
        elif "percent" not in (message := json.loads(line)):
            outcome = message
        else:
            feedback.setProgress(message["percent"])
            if message["stage"] != stage:
                feedback.setProgressText(stage := message["stage"])
    return outcome or {"error": f"The command stopped with status {process.wait()}. {stray[-1000:]}"}
