#pragma once

#include <cmath>
#include <cstdint>

#include "core/network/point.h"

namespace surgeline {

struct Cell {
  std::int64_t column = 0;
  std::int64_t row = 0;
  auto operator<=>(const Cell&) const = default;  // NOLINT(modernize-use-nullptr): it misreads <=>
};

/// Calls `visit(cell, until)` for each unit cell that the segment from `a` to `b` runs through, in order; `until` is
/// the share of the segment that is behind when it leaves the cell. A cell that is only touched is passed over. A
/// segment that follows a boundary counts for the cell with the higher index. The points are finite, in units of cells.
template <class Visit>
void traverse(Point a, Point b, Visit visit) {
  const auto first_index = [](double from, double to) {
    return static_cast<std::int64_t>(to < from ? std::ceil(from) - 1 : std::floor(from));
  };
  const auto leaves_at = [](double from, double to, std::int64_t index) {
    return from == to ? 1 : (static_cast<double>(to > from ? index + 1 : index) - from) / (to - from);
  };
  Cell cell{first_index(a.x, b.x), first_index(a.y, b.y)};
  for (;;) {
    const double across = leaves_at(a.x, b.x, cell.column);
    const double down = leaves_at(a.y, b.y, cell.row);
    const double until = std::min({across, down, 1.0});
    visit(cell, until);
    if (until >= 1) return;
    if (across <= down) cell.column += b.x > a.x ? 1 : -1;
    if (down <= across) cell.row += b.y > a.y ? 1 : -1;
  }
}

}  // namespace surgeline
