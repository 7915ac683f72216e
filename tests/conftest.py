import subprocess

import pytest

from plant import CABLES, SITES
from support import ON_WINDOWS, SAMPLE_RUN, Planner


@pytest.fixture(scope="session", autouse=True)
def wine_server():
    """Otherwise each run would start Wine's own programs anew, and wait for them to let go of its output."""
    if ON_WINDOWS:
        for command in (["wineserver", "-p60"], ["wineboot"]):
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


@pytest.fixture
def planner(tmp_path):
    return Planner(tmp_path)


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    return Planner(tmp_path_factory.mktemp("sample")).assess(*SAMPLE_RUN)


@pytest.fixture(scope="session")
def clean(tmp_path_factory):
    planner = Planner(tmp_path_factory.mktemp("clean"))
    return planner.assess(planner.network(CABLES, SITES))
