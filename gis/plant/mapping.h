#pragma once

#include <map>
#include <string>
#include <vector>

#include <set>
#include "gis/source/feature_source.h"
#include "text/paths.h"
#include "text/vocabulary/reading.h"

namespace surgeline {

/// One input layer, and what holds for it alone.
struct LayerSettings {
  std::string source;  ///< Empty: the network given on the command line.
  std::string layer;
  std::string crs;  ///< Overrides the layer's own.
  std::string encoding;
  std::string where;
  TextMap fields;  ///< Attribute to field. An empty field name means that the attribute is not read.
  TextMap fixed;   ///< Attribute to the value that it has on every feature.
};

/// How the planner's data translates into ours.
struct Mapping {
  std::array<TextMap, 2> fields;                     ///< By role: attribute to field, on every layer.
  std::array<std::vector<LayerSettings>, 2> layers;  ///< By role. Empty: the layers are found by name or shape.
  std::map<std::string, TextMap> values;             ///< By attribute: their word to ours.
  std::map<std::string, double> scales;      ///< By attribute: a factor on its field's numbers that have no unit.
  std::map<std::string, TextMap> catalogue;  ///< By type code: attribute to value.

  [[nodiscard]] TextMap& fields_of(Role role) { return fields.at(static_cast<std::size_t>(role)); }
  [[nodiscard]] const TextMap& fields_of(Role role) const { return fields.at(static_cast<std::size_t>(role)); }
  [[nodiscard]] auto& layers_of(Role role) { return layers.at(static_cast<std::size_t>(role)); }
  [[nodiscard]] const auto& layers_of(Role role) const { return layers.at(static_cast<std::size_t>(role)); }

  [[nodiscard]] const TextMap& words_of(Attribute attribute) const {
    static const TextMap none;
    const auto found = values.find(std::string(name_of(attribute)));
    return found == values.end() ? none : found->second;
  }
};

/// Whether a feature of that shape could be a cable, or a site.
[[nodiscard]] constexpr bool may_be(Shape shape, Role role) {
  return role == Role::cables ? shape == Shape::line : shape == Shape::point || shape == Shape::polygon;
}

struct InputLayer {
  SourcePtr source;
  LayerSettings settings;
};

struct PlantLayers {
  std::vector<InputLayer> cables;
  std::vector<InputLayer> sites;
  std::vector<InputLayer> unread;               ///< The other layers of their sources.
  std::map<std::string, std::string> unopened;  ///< Maps beside them that cannot be read, each with its cause.
  std::string sites_source;                     ///< Where the layers that the user names as sites are looked for.
  /// By role: the sources of which the user has named the layers, and so ruled out the rest. An empty one means all.
  std::array<std::set<std::string>, 2> named_in;

  [[nodiscard]] const std::vector<InputLayer>& of(Role role) const { return role == Role::cables ? cables : sites; }
  [[nodiscard]] bool rules_out(const std::string& source, Role role) const {
    const auto& named = named_in.at(static_cast<std::size_t>(role));
    return named.contains("") || named.contains(source);
  }
};

/// Whether two readings are of one layer, whatever their filters.
[[nodiscard]] inline bool is_same_layer(const InputLayer& a, const InputLayer& b) {
  const auto& first = a.source->about();
  const auto& second = b.source->about();
  return a.source == b.source || (!a.settings.source.empty() && first.name == second.name &&
                                  first.layer == second.layer && is_same_source(a.settings.source, b.settings.source));
}

}  // namespace surgeline
