import pytest

from plant import CABLES, SITES
from support import SAMPLE_RUN, Planner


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
