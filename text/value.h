#pragma once

#include <cstdint>
#include <string>
#include <variant>

namespace surgeline {

/// Text is UTF-8. A date is ISO 8601 text, and a blob is its bytes.
using Value = std::variant<std::monostate, std::int64_t, double, std::string>;

/// What a column's other numbers say of text such as "1,200" and "1.200".
enum class Marks : std::uint8_t {
  usual,          ///< Nothing: a point is the decimal mark, and a comma may be either.
  likely_comma,   ///< A comma is the decimal mark, and a point may be either.
  decimal_point,  ///< A comma groups thousands.
  decimal_comma,  ///< A point groups thousands.
  mixed,          ///< Either mark may be either.
};

/// How the numbers of a column are to be read.
struct Habits {
  Marks marks = Marks::usual;
  bool zero_is_null = false;  ///< The format has no null and stores 0, which as an earth would be a perfect one.
  double scale = 1;           ///< For numbers that have no unit.
};

/// A value as text; empty for null. A whole number has no decimal point, however it is stored.
[[nodiscard]] std::string text_of(const Value& value);

}  // namespace surgeline
