"""The dock's state and comfort in the real QGIS desktop. The steps and their checks are in the scenarios."""

import pytest

from plugin.harness import desktop, make_profile

SCENARIOS = [
    "a_printed_page_and_an_old_map_follow_the_run",
    "plans_and_paths_stay_with_their_project",
    "mappings_and_choices_are_not_discarded",
    "apply_lists_its_own_changes_and_no_others",
    "results_and_plans_from_elsewhere_open",
    "a_change_on_disk_outdates_the_run",
    "only_the_touched_areas_are_assessed_again",
    "no_sequence_leaves_an_unmarked_stale_figure",
    "a_removed_input_is_neither_replaced_nor_dropped_unasked",
    "joined_fields_and_a_reopened_layout_follow_the_run",
    "every_assumption_and_unused_field_is_named",
    "the_wheel_changes_no_input",
    "numbers_follow_the_locale",
    "every_page_fits_a_small_screen",
    "the_words_are_a_planners",
    "each_page_has_help_and_highlights_go_with_the_dock",
    "a_region_shows_its_areas_and_its_heatmap",
    "each_project_keeps_its_own_result",
]


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("state")
    make_profile(folder)
    return desktop(folder, SCENARIOS)


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_in_the_desktop(outcomes, scenario):
    assert not outcomes[scenario], outcomes[scenario]
