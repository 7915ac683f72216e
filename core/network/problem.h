#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/names.h"
#include "core/network/point.h"
#include "core/setting.h"

namespace surgeline {

enum class Severity : std::uint8_t {
  error,    ///< Some plant is left without a verdict.
  warning,  ///< The data is probably not as intended, and a verdict may be affected.
  note,     ///< An assumption was made.
};
constexpr Names<3> names_of(Severity) { return {"error", "warning", "note"}; }

/// A fault or an assumption in the input.
struct Problem {
  std::string code;
  Severity severity = Severity::warning;
  std::string feature_id;
  std::string message;         ///< The file, the feature, the cause and the remedy.
  std::optional<Point> place;  ///< In the cables' CRS.
  std::size_t count = 1;       ///< How many features or lines it stands for.
};

using Problems = std::vector<Problem>;

}  // namespace surgeline
