#pragma once

#include <functional>

#include "core/shielding/arrangement.h"
#include "tools/option/option.h"

namespace surgeline {

/// The dimensions that `shielding` takes, as options or as fields of the same names.
[[nodiscard]] Options shielding_dimensions();

struct Shielding {
  std::optional<double> standard;     ///< Empty where the standard's equation is outside its range.
  std::string source;                 ///< Such as "eq. 9".
  shielding::Arrangement conductors;  ///< The cable first. Empty where the factor is no share of a current.
  std::vector<double> shares;         ///< As solved, for each conductor.
};

/// Throws InputError for a dimension that is missing, and for impossible geometry.
[[nodiscard]] Shielding calculate_shielding(const std::string& kind, const Arguments& dimensions);

/// Reads `[[conductor]]` entries. docs/shielding.md gives their form.
[[nodiscard]] shielding::Arrangement read_conductors(const std::string& path);

}  // namespace surgeline
