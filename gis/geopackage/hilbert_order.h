#pragma once

#include <cstdint>
#include <vector>

#include "core/network/point.h"

namespace surgeline {

/// A Hilbert curve through a square of 2^32 cells a side. Places that are close along it are close on the map.
class HilbertCurve {
 public:
  /// The square is the least that holds the box.
  explicit HilbertCurve(const Box& box);

  /// A point outside counts as on the edge.
  [[nodiscard]] std::uint64_t distance_to(Point point) const;

 private:
  Point origin_;
  double cells_per_unit_;
};

struct SortKey {
  std::uint64_t key = 0;
  std::uint32_t item = 0;
};

/// A radix sort. Equal keys keep their order.
void sort_by_key(std::vector<SortKey>& keys);

}  // namespace surgeline
