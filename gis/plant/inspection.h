#pragma once

#include "core/network/plant.h"
#include "gis/plant/input_records.h"
#include "gis/plant/mapping.h"

namespace surgeline {

/// What one attribute turns out to be on one layer.
struct AttributeFinding {
  Attribute attribute = Attribute::id;
  std::string field;  ///< Empty if it is fixed or absent.
  std::optional<std::string> fixed;
  bool hinted = false;  ///< The field gives it on some features only, and holds other things on the rest.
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

/// What a layer holds, whatever it is used for.
struct LayerCensus {
  std::string name;  ///< As messages give it.
  std::string layer;
  std::map<Shape, std::size_t> shapes;
  std::size_t features = 0;
  std::string crs;  ///< Empty if it states none.
};

/// Reads every layer of a source to its end. Throws InputError if that fails.
[[nodiscard]] std::vector<LayerCensus> take_census(const std::string& source, const std::string& encoding);

/// The sites that are not taken for exchanges, and have a word for one in some field.
[[nodiscard]] std::vector<Index> sites_called_exchanges(const Plant& plant, const InputRecords& records);

/// Reads up to `at_most` features of a layer, to show how it is understood.
[[nodiscard]] LayerFinding inspect_layer(const InputLayer& layer, Role role, const Mapping& mapping,
                                         std::size_t at_most);

}  // namespace surgeline
