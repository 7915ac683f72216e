#pragma once

#include "gis/geopackage/geopackage.h"

namespace surgeline {

/// Raised when a change would make an older reader misread a result. Added fields and layers do not raise it.
inline constexpr int format_version = 1;

/// The positions of the layers in `result_layers`.
enum ResultLayer : std::size_t {
  lines_layer,
  nodes_layer,
  sections_layer,
  cables_layer,
  problems_layer,
  run_layer,
  ledger_layer,
  causes_layer,
  areas_layer,
  result_layer_count
};

/// How many stretches of each exchange area the layer `causes` keeps.
inline constexpr std::size_t causes_per_area = 25;

/// The layers of a result. docs/results.md describes each field.
[[nodiscard]] std::vector<Layer> result_layers(const std::vector<Field>& own_cable_fields, bool multi_part,
                                               const std::vector<Field>& run_fields);

}  // namespace surgeline
