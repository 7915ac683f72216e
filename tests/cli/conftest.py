import pytest

from cli.plant import CABLES, SITES
from support import Planner


@pytest.fixture(scope="session")
def clean(tmp_path_factory):
    planner = Planner(tmp_path_factory.mktemp("clean"))
    return planner.assess(planner.network(CABLES, SITES))
