#pragma once

#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace surgeline {

/// A number as somebody typed it.
struct TypedNumber {
  double value = 0;  ///< With a lone comma or point read as the decimal mark.
  /// The other reading of text such as "1,200" or "1.200", where the mark may group thousands.
  std::optional<double> as_thousands;
  bool comma = false;  ///< The mark in question is a comma.
  std::string unit;    ///< What follows the number, after `fold_word`.
};

/// Reads a finite number with a decimal point or comma, grouped digits, an exponent and a unit, such as "1 234,5 Ω".
[[nodiscard]] std::optional<TypedNumber> parse_number(std::string_view text);

/// A number with no unit, such as a coordinate. A lone comma is the decimal mark.
[[nodiscard]] std::optional<double> parse_plain_number(std::string_view text);

struct Range {
  double min = std::numeric_limits<double>::lowest();
  double max = std::numeric_limits<double>::max();
  bool whole = false;
};

/// A number that the user gave. Throws InputError, whose message starts with `place`, unless it is plainly in range.
[[nodiscard]] double checked_number(const std::string& text, const Range& range, const std::string& place);

/// The least of 1, 2 or 5 times a power of ten that is not below a positive number.
[[nodiscard]] double round_up(double number);

/// The diameter of a wire of that American Wire Gauge.
[[nodiscard]] double awg_to_mm(double gauge);

}  // namespace surgeline
