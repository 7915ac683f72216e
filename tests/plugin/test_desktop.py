"""Drives the real QGIS desktop. The steps and their checks are in scenarios.py."""

import pytest

from plugin.harness import comma_locale, desktop, make_profile
from support import BUILD

FROM_ZIP = [
    "registers_once",
    "the_algorithm_loads_one_styled_group",
    "the_stored_style_breaks_at_one",
    "the_algorithm_reads_selections_and_edits",
    "the_algorithm_can_be_cancelled",
    "algorithms_have_dialogs_and_chain_in_a_model",
    "sample_run_pick_try_apply_and_rerun",
    "own_words_shared_changes_and_problems",
    "selections_filters_and_stale_results",
    "settings_travel_with_the_project_and_to_the_command",
    "new_plant_layers_have_drop_down_forms",
    "maps_reports_and_the_layout",
    "the_map_shows_areas_then_causes_and_verdicts_then_ids",
    "an_infinite_risk_and_a_tiny_area_are_drawn",
    "the_dock_lists_causes_and_prints_over_the_base_map",
    "direct_strikes_and_fault_records_in_the_dock",
    "accept_and_reject_measures",
    "every_calculator_runs_and_draws",
    "companions_on_the_map",
    "drop_a_stroke_and_pick_a_waveform",
    "a_released_project_opens_whole",
    "an_inventory_with_an_exchange_placed_on_the_map",
    "the_sample_inventory",
    "a_grid_has_the_crs_and_holes_that_qgis_gives_it",
    "filters_count_on_tables",
    "filters_count_in_exported_settings",
    "filters_edits_and_formats_of_qgis_count",
    "values_are_what_the_attribute_table_shows",
    "a_shapefile_with_deleted_records_is_valid",
    "look_up_tables_give_the_values",
    "tables_code_pages_and_names_that_differ_in_case",
    "a_damaged_file_is_refused_however_it_is_held",
    "interruptions_do_not_crash",
]


@pytest.fixture(scope="module", params=["point", "comma"])
def outcomes(tmp_path_factory, request):
    """With either decimal mark in the system's locale. The words stay English, since the scenarios read them."""
    folder = tmp_path_factory.mktemp("desktop")
    make_profile(folder, settings="[locale]\noverrideFlag=true\nuserLocale=en_US\nglobalLocale=en_US\n")
    return desktop(folder, FROM_ZIP, **(comma_locale(folder) if request.param == "comma" else {}))


@pytest.mark.parametrize("scenario", FROM_ZIP)
def test_from_the_zip(outcomes, scenario):
    assert not outcomes[scenario], outcomes[scenario]


def passes(folder, *scenarios):
    failures = "".join(desktop(folder, list(scenarios)).values())
    assert not failures, failures


def test_natively_and_from_the_zip_at_once(tmp_path):
    make_profile(tmp_path, native=BUILD / "plugins")
    passes(tmp_path, "registers_once", "the_algorithm_loads_one_styled_group")
