#pragma once

#include <cstdint>
#include <string>
#include <variant>

namespace surgeline {

/// Text is UTF-8. A date is ISO 8601 text, and a blob is its bytes.
using Value = std::variant<std::monostate, std::int64_t, double, std::string>;

/// What a format implies about its numbers.
struct Habits {
  bool decimal_comma = false;  ///< A comma is known to be the decimal mark.
  bool zero_is_null = false;   ///< It has no null and stores 0, which as an earth would be a perfect one.
};

/// A value as text; empty for null. A whole number has no decimal point, however it is stored.
[[nodiscard]] std::string text_of(const Value& value);

}  // namespace surgeline
