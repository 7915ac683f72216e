#pragma once

#include "gis/source/draft_layer.h"

namespace surgeline {

/// The model space of a drawing as one layer. An inserted block is one point, with its attributes as fields; one that
/// is too large for a symbol gives the entities in it. Paper space and annotation are passed over.
/// Throws InputError if it is damaged.
[[nodiscard]] DraftLayer read_dxf(const std::string& path, const std::string& name, const std::string& encoding,
                                  std::vector<std::string>& warnings);

}  // namespace surgeline
