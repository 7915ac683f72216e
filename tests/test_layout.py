"""The rules of docs/development.md on what may depend on what."""

import re
from graphlib import TopologicalSorter

import pytest

from support import ROOT

LAYERS = ["core", "platform", "text", "gis", "study", "report", "tools", "cli", "ui", "plugin"]
SOURCES = {
    path.relative_to(ROOT): path.read_text()
    for layer in LAYERS
    for path in (ROOT / layer).rglob("*")
    if path.suffix in (".h", ".cpp")
}


def layers_with(pattern):
    return {path.parts[0] for path, text in SOURCES.items() if re.search(pattern, text, re.M)}


def test_no_folders_include_each_other_and_no_layer_one_above_it():
    needs = {}
    for path, text in SOURCES.items():
        for header in re.findall(r'^#include "(.*)/[^/]*"', text, re.M):
            assert LAYERS.index(header.split("/")[0]) <= LAYERS.index(path.parts[0]), path
            needs.setdefault(str(path.parent), set()).add(header)
    order = list(TopologicalSorter({folder: used - {folder} for folder, used in needs.items()}).static_order())
    assert order[0] == "core"


@pytest.mark.parametrize(
    "headers, allowed",
    [
        (r"unistd\.h|sys/|fcntl\.h|csignal|iconv\.h|windows\.h", {"platform"}),
        (r"gdal|ogr|cpl_|geos|sqlite", {"gis", "report", "tools", "ui"}),
        (r"qg|Q[A-Z]", {"ui", "plugin"}),
    ],
)
def test_a_systems_headers_stay_in_their_layers(headers, allowed):
    assert set() < layers_with(f"^#include <({headers})") <= allowed


def test_nothing_below_the_tools_spells_an_option():
    assert layers_with(r'"[^"\n]*(?<![\w-])--[a-z][^"\n]*"') <= {"tools", "cli", "ui"}
    assert layers_with(r"\b(Arguments|Request|OptionName)\b") == {"tools", "cli", "ui", "plugin"}


def test_the_geodata_layer_is_under_a_third_of_the_code():
    lines = {path: text.count("\n") for path, text in SOURCES.items()}
    assert 3 * sum(count for path, count in lines.items() if path.parts[0] == "gis") < sum(lines.values())
