#pragma once

#include "gis/read/mapping.h"

namespace surgeline::gis {

/// Where an attribute comes from on one layer.
struct Binding {
  std::optional<std::size_t> field;
  std::optional<std::string> fixed;
};

using Bindings = std::array<Binding, attribute_count>;

/// Finds each attribute by the first of these that fits: the settings; its own name; a synonym; a field with a general
/// name, such as `type` or DXF's `Layer`, most of whose values are known words; the layer's name, such as "aerial".
/// Throws InputError if the settings name a field that is not there, or two fields fit equally well.
[[nodiscard]] Bindings recognise(const InputLayer& layer, Role role, const Mapping& mapping);

}  // namespace surgeline::gis
