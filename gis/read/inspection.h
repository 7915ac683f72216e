#pragma once

#include "gis/read/mapping.h"

namespace surgeline::gis {

/// What one attribute turns out to be on one layer.
struct AttributeFinding {
  Attribute attribute = Attribute::id;
  std::string field;  ///< Empty if it is fixed or absent.
  std::optional<std::string> fixed;
  std::size_t missing = 0;
  std::map<std::string, std::size_t> unreadable;  ///< Each such value, with its count; at most 100 of them.
  std::map<std::string, std::size_t> meanings;    ///< For a word, how often each of ours occurs.
};

/// The values' meanings and faults in a line of text.
[[nodiscard]] std::string describe(const AttributeFinding& finding);

struct LayerFinding {
  std::size_t features = 0;
  std::vector<AttributeFinding> attributes;  ///< All but those that are neither bound nor ever looked for.
  std::vector<std::string> unused_fields;
};

/// Reads up to `at_most` features of a layer, to show how it is understood.
[[nodiscard]] LayerFinding inspect_layer(const InputLayer& layer, Role role, const Mapping& mapping,
                                         std::size_t at_most);

}  // namespace surgeline::gis
