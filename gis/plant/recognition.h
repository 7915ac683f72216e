#pragma once

#include "gis/plant/mapping.h"

namespace surgeline {

/// Where an attribute comes from on one layer.
struct Binding {
  std::optional<std::size_t> field;
  std::optional<std::string> fixed;
  bool guessed = false;     ///< Only its values, or the layer's name, say so.
  bool by_name = false;     ///< The user has not chosen the field.
  bool by_synonym = false;  ///< Nor does it have the attribute's own name.
  TextMap words;            ///< The planner's words, with the labels of a coded domain.
  Habits habits;            ///< For the field's numbers.
  /// With no `field`: fields such as `type`, which give the attribute on the features where they plainly name it.
  std::vector<std::size_t> hints;
  std::string doubt;  ///< Why a field that might give the attribute is not used, and the remedy.
};

/// For each attribute.
struct Bindings : std::array<Binding, attribute_count> {
  [[nodiscard]] Binding& operator[](Attribute attribute) { return at(static_cast<std::size_t>(attribute)); }
  [[nodiscard]] const Binding& operator[](Attribute attribute) const { return at(static_cast<std::size_t>(attribute)); }
};

/// Finds each attribute by the first of these that fits: the settings; its own name; a synonym; a field most of whose
/// values are known words; the layer's name, such as "aerial". It may read the layer, and rewind it.
/// Throws InputError if the settings name a field that is not there, or two fields fit equally well.
[[nodiscard]] Bindings recognise(const InputLayer& layer, Role role, const Mapping& mapping);

}  // namespace surgeline
