#pragma once

#include <cpl_minixml.h>

#include "gis/source/draft_layer.h"

namespace surgeline {

[[nodiscard]] std::vector<const CPLXMLNode*> elements_of(const CPLXMLNode& parent);

/// What an element holds, trimmed, with any markup in it. Empty for null.
[[nodiscard]] std::string text_in(const CPLXMLNode* element);

/// Its fields are its name, its description, its extended data, and the rows of a two-column table in its description.
[[nodiscard]] DraftLayer::Row read_placemark(const CPLXMLNode& placemark);

}  // namespace surgeline
