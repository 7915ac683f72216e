"""Reads from a real PostGIS server, which the test starts on a free loopback port and stops again."""

import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest
from osgeo import gdal

from plant import CABLES, SITES, assert_same
from support import Planner, needs_driver, run

PASSWORD = "s3cret-Pa55"


@pytest.fixture(scope="module")
def port():
    needs_driver("PostgreSQL")
    programs = sorted(Path("/usr/lib/postgresql").glob("*/bin"))[-1]
    user = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root
    with tempfile.TemporaryDirectory() as name, socket.socket() as probe:
        folder = Path(name)
        (folder / "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, user)
        probe.bind(("127.0.0.1", 0))
        free = probe.getsockname()[1]
        probe.close()

        def postgres(program, *arguments):
            subprocess.run(
                [programs / program, *arguments],
                user=user,
                cwd=folder,
                check=True,
                stdout=subprocess.DEVNULL,
                env={**os.environ, "PGPASSWORD": PASSWORD, "LC_ALL": "C"},
            )

        postgres(
            "initdb", "-D", "data", "-U", "planner", "--pwfile=password", "-A", "scram-sha-256", "-E", "UTF8", "-N"
        )
        postgres("pg_ctl", "-D", "data", "-l", "log", "-o", f"-h 127.0.0.1 -p {free} -k {folder}", "start")
        try:
            postgres(
                "psql",
                "-h",
                "127.0.0.1",
                "-p",
                str(free),
                "-U",
                "planner",
                "postgres",
                "-c",
                "CREATE EXTENSION postgis",
            )
            with tempfile.TemporaryDirectory() as maps:
                source = Planner(Path(maps)).network(CABLES, SITES, to_crs="EPSG:4326")
                gdal.VectorTranslate(connection(free), str(source), format="PostgreSQL")
            yield free
        finally:
            postgres("pg_ctl", "-D", "data", "-m", "immediate", "stop")


def connection(port, password=PASSWORD):
    return f"PG:host=127.0.0.1 port={port} dbname=postgres user=planner password={password}"


def url(port, password=PASSWORD):
    return f"postgresql://planner:{password}@127.0.0.1:{port}/postgres"


@pytest.mark.parametrize("address", [connection, url])
def test_the_result_is_the_clean_one_and_holds_no_password(planner, clean, port, address):
    result = planner.assess(address(port), "--site-snap-m", 5)
    assert_same(result, clean)
    assert PASSWORD.encode() not in result.path.read_bytes() and PASSWORD not in str(result.summary)
    settings = planner.path(".toml")
    printed = run("inspect", address(port), "--sites", address(port), "-o", settings)
    assert "5 cables" in printed.stdout and PASSWORD not in printed.stdout + printed.stderr + settings.read_text()


@pytest.mark.parametrize("address", [connection, url])
@pytest.mark.parametrize("password", ["wr0ng", "two wr0ng", "wr0ng%zz"])
def test_no_message_holds_a_password(planner, port, address, password):
    message = planner.refusal(address(port, password))
    assert "wr0ng" not in message and "password" in message
