#include "gis/geopackage/hilbert_order.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <span>
#include <utility>

namespace surgeline {
namespace {

constexpr double last_hilbert_cell = 0xFFFF'FFFF;

/// Four levels of the curve at once: from how it is turned (2 bits) and 4 bits each of x and y, to how it is then
/// turned and 8 bits of the distance.
constexpr std::array<std::uint16_t, 1024> hilbert_steps = [] {
  std::array<std::uint16_t, 1024> steps{};
  for (unsigned i = 0; i < steps.size(); ++i) {
    unsigned swapped = i >> 9U;
    unsigned flipped = i >> 8U & 1U;
    unsigned distance = 0;
    for (unsigned bit = 4; bit-- > 0;) {
      unsigned x = (i >> (4 + bit) & 1U) ^ flipped;
      unsigned y = (i >> bit & 1U) ^ flipped;
      if (swapped != 0) std::swap(x, y);
      distance = distance << 2U | (3 * x ^ y);
      if (y != 0) continue;
      flipped ^= x;
      swapped ^= 1U;
    }
    steps[i] = static_cast<std::uint16_t>(swapped << 9U | flipped << 8U | distance);
  }
  return steps;
}();

void insertion_sort(std::span<SortKey> keys) {
  for (std::size_t i = 1; i < keys.size(); ++i) {
    const SortKey moved = keys[i];
    std::size_t place = i;
    for (; place > 0 && keys[place - 1].key > moved.key; --place) keys[place] = keys[place - 1];
    keys[place] = moved;
  }
}

/// Deals by the highest bits that differ, so that clustered keys need no more passes than even ones.
void radix_sort(std::span<SortKey> keys, std::span<SortKey> scratch) {
  constexpr std::size_t few = 24;
  constexpr unsigned max_bits = 11;
  if (keys.size() <= few) return insertion_sort(keys);
  std::uint64_t differing = 0;
  for (const SortKey& each : keys) differing |= each.key ^ keys.front().key;
  if (differing == 0) return;
  const auto width = static_cast<unsigned>(std::bit_width(differing));
  const unsigned bits = std::min({width, max_bits, static_cast<unsigned>(std::bit_width(keys.size()))});
  const auto pile_of = [&](const SortKey& each) { return each.key >> (width - bits) & ((1U << bits) - 1); };
  std::vector<std::uint32_t> ends(std::size_t{1} << bits);
  for (const SortKey& each : keys) ++ends[pile_of(each)];
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), 0U);
  for (const SortKey& each : keys) scratch[ends[pile_of(each)]++] = each;
  std::copy_n(scratch.begin(), keys.size(), keys.begin());
  std::uint32_t start = 0;
  for (const std::uint32_t end : ends) {
    if (end - start > 1) radix_sort(keys.subspan(start, end - start), scratch);
    start = end;
  }
}

}  // namespace

HilbertCurve::HilbertCurve(const Box& box) : origin_(box.low) {
  const double side = std::max(box.high.x - box.low.x, box.high.y - box.low.y);
  cells_per_unit_ = side > 0 ? last_hilbert_cell / side : 0;
}

std::uint64_t HilbertCurve::distance_to(Point point) const {
  const auto cell_of = [this](double offset) {
    const double cell = offset * cells_per_unit_;
    return static_cast<std::uint32_t>(cell > 0 ? std::min(cell, last_hilbert_cell) : 0);
  };
  const std::uint32_t x = cell_of(point.x - origin_.x);
  const std::uint32_t y = cell_of(point.y - origin_.y);
  std::uint64_t distance = 0;
  unsigned step = 0;
#pragma GCC unroll 8
  for (int shift = 28; shift >= 0; shift -= 4) {
    step = hilbert_steps[(step & 0x300U) | (x >> shift & 15U) << 4U | (y >> shift & 15U)];
    distance = distance << 8U | (step & 0xFFU);
  }
  return distance;
}

void sort_by_key(std::vector<SortKey>& keys) {
  std::vector<SortKey> scratch(keys.size());
  radix_sort(keys, scratch);
}

}  // namespace surgeline
