"""The plugin where its library does not fit. The steps and their checks are in portable_scenarios.py."""

import configparser
import json
import zipfile

import pytest

from plugin.harness import desktop, make_profile
from support import BUILD

BY_COMMAND = [
    "write_down_the_algorithms",
    "the_menu_opens_the_sample_and_a_click_explains_a_line",
    "the_algorithm_loads_one_styled_group",
    "the_algorithm_reads_selections_and_edits",
    "a_long_run_shows_progress_and_can_be_cancelled",
    "algorithms_have_dialogs_and_chain_in_a_model",
    "a_grid_has_the_crs_and_holes_that_qgis_gives_it",
    "filters_count_on_tables",
    "filters_edits_and_formats_of_qgis_count",
    "values_are_what_the_attribute_table_shows",
    "a_shapefile_with_deleted_records_is_valid",
    "look_up_tables_give_the_values",
    "tables_code_pages_and_names_that_differ_in_case",
    "a_damaged_file_is_refused_however_it_is_held",
]


@pytest.fixture(scope="module")
def played(tmp_path_factory):
    folder = tmp_path_factory.mktemp("portable")
    make_profile(folder, route="command")
    return folder, desktop(folder, BY_COMMAND)


@pytest.mark.parametrize("scenario", BY_COMMAND)
def test_through_the_command(played, scenario):
    assert not played[1][scenario], played[1][scenario]


def test_both_routes_have_the_same_algorithms_parameters_and_outputs(played, tmp_path):
    make_profile(tmp_path)
    assert desktop(tmp_path, ["registers_once", "write_down_the_algorithms"])["registers_once"] == ""
    native, portable = (json.loads((folder / "algorithms.json").read_text()) for folder in (tmp_path, played[0]))
    assert len(native["surgeline:assess"]["parameters"]) > 20
    assert list(portable) == list(native)
    for name in native:
        assert portable[name] == native[name], name


def test_the_zip_with_no_binary_runs_a_chosen_command(tmp_path):
    make_profile(tmp_path, route="no-binary")
    (failure,) = desktop(tmp_path, ["the_command_can_be_chosen_and_is_given_no_value_on_its_line"]).values()
    assert not failure, failure


def test_the_zip_with_no_binary_suits_the_plugin_repository():
    path = BUILD / "surgeline-no-binary.zip"
    archive = zipfile.ZipFile(path)
    assert path.stat().st_size < 25e6 and {name.split("/")[0] for name in archive.namelist()} == {"surgeline"}
    assert {"surgeline/__init__.py", "surgeline/LICENSE"} <= set(archive.namelist())
    assert not [name for name in archive.namelist() if archive.read(name).startswith((b"\x7fELF", b"MZ"))]
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("surgeline/metadata.txt").decode())
    about = metadata["general"]
    assert all(about[key] for key in ("name", "description", "about", "version", "author", "qgisMinimumVersion"))
    assert about["qgisMaximumVersion"] == "4.99" and f"surgeline/{about['icon']}" in archive.namelist()
