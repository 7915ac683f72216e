#pragma once

#include <optional>
#include <string_view>

#include "core/names.h"

namespace surgeline {

enum class DateOrder : std::uint8_t { day_first, month_first };
constexpr Names<2> names_of(DateOrder) { return {"day-first", "month-first"}; }

/// A date, with or without a time of day.
struct Moment {
  double hours = 0;  ///< Since 1970, on the clock that it was written by.
  bool has_clock = false;
  double offset_h = 0;  ///< That clock's from UTC, where it is stated.

  bool operator==(const Moment&) const = default;
};

/// Reads "2025-03-04", "20250304", "04/03/2025", "4.3.25" or "4 Mar 2025", then any time such as "T15:30:00+01:00",
/// "3:30 PM" or "15h30"; or seconds since 1970. `order` counts only where the year comes last and the month is a
/// number.
[[nodiscard]] std::optional<Moment> parse_moment(std::string_view text, DateOrder order);

}  // namespace surgeline
