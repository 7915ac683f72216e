#pragma once

#include <optional>

#include "gis/hazard/conversion.h"
#include "gis/hazard/grid_file.h"

namespace surgeline {

/// What the user has said of a map's values.
struct GivenUnit {
  std::optional<Conversion> unit;
  std::optional<double> factor;  ///< For flash density.
  bool zero_is_real = false;

  /// For a source that states no unit of its own.
  [[nodiscard]] Conversion conversion() const;
};

/// From a unit such as "km-2 day-1", "flashes/km²/year" or "mS m-1". Empty if it is not known.
[[nodiscard]] std::optional<Conversion> parse_unit(const std::string& unit, Quantity quantity);

/// The conversion of a grid that is named `name` in messages. Throws InputError if its unit and the user's disagree, if
/// its unit is not known and the user gives none, or if it counts something other than ground flashes and the user
/// gives no factor.
[[nodiscard]] Conversion conversion_for(const GridFacts& facts, const GivenUnit& given, Quantity quantity,
                                        const std::string& name);

}  // namespace surgeline
