#include "study/divide/batching.h"

#include <tbb/parallel_sort.h>

namespace surgeline {
namespace {

/// Each has a buffer while rows are sorted, so a larger input gets larger batches.
constexpr std::size_t most_batches = 2000;

/// The position along Hilbert's curve, on which a run of cells is a compact region.
std::uint32_t along_curve(std::uint32_t district) {
  std::uint32_t x = district >> 16U;
  std::uint32_t y = district & 0xffffU;
  std::uint32_t position = 0;
  for (std::uint32_t half = 1U << 15U; half > 0; half >>= 1U) {
    const bool east = (x & half) != 0;
    const bool north = (y & half) != 0;
    position = 4 * position + (east ? (north ? 2 : 3) : (north ? 1 : 0));
    if (!north) std::tie(x, y) = east ? std::pair(~y, ~x) : std::pair(y, x);
  }
  return position;
}

struct Group {
  std::uint32_t rank = 0;  ///< Its place along the curve, and later its part.
  Index first = 0;
};

/// Groups that could upset the balance go first, each to the emptiest part. The others then fill the parts in turn.
void share_among_parts(std::vector<Group>& groups, const std::vector<Index>& sizes, unsigned parts) {
  const std::size_t total = sizes.size();
  const auto is_large = [&](const Group& group) {
    return parts > 1 && std::size_t{sizes[group.first]} * 8 * parts > total;
  };
  std::vector<Group*> large;
  for (Group& group : groups) {
    if (is_large(group)) large.push_back(&group);
  }
  std::stable_sort(large.begin(), large.end(), [&](Group* a, Group* b) { return sizes[a->first] > sizes[b->first]; });
  std::vector<std::size_t> loads(parts);
  std::size_t left = total;
  for (Group* group : large) {
    group->rank = static_cast<std::uint32_t>(std::min_element(loads.begin(), loads.end()) - loads.begin());
    loads[group->rank] += sizes[group->first];
    left -= sizes[group->first];
  }
  // The level to which what is left fills the parts from this one on.
  const auto level_from = [&](std::size_t part) {
    std::vector<std::size_t> rest(loads.begin() + static_cast<std::ptrdiff_t>(part), loads.end());
    std::sort(rest.begin(), rest.end());
    std::size_t sum = left + rest[0];
    std::size_t count = 1;
    while (count < rest.size() && rest[count] * count < sum) sum += rest[count++];
    return static_cast<double>(sum) / static_cast<double>(count);
  };
  std::uint32_t part = 0;
  double level = level_from(0);
  for (Group& group : groups) {
    if (is_large(group)) continue;
    while (part + 1 < parts && static_cast<double>(loads[part]) + sizes[group.first] / 2.0 > level)
      level = level_from(++part);
    loads[group.rank = part] += sizes[group.first];
    left -= sizes[group.first];
  }
}

}  // namespace

std::uint32_t district_of(Point on_plane) {
  const Dot dot = dot_at(on_plane);
  // The curve's square starts at the antimeridian and in the far south.
  return ((dot.x & 0xffff0000U) | dot.y >> 16U) ^ 0x80008000U;
}

std::vector<BatchSize> make_batches(std::vector<Index>& groups, std::vector<std::uint32_t> districts, unsigned parts,
                                    std::size_t least) {
  std::vector<Group> order;
  for (Index feature = 0; feature < groups.size(); ++feature) {
    if (groups[feature] == feature) order.push_back({along_curve(districts[feature]), feature});
  }
  std::vector<Index> sizes = std::move(districts);
  std::fill(sizes.begin(), sizes.end(), 0);
  for (const Index first : groups) ++sizes[first];
  tbb::parallel_sort(order.begin(), order.end(),
                     [](Group a, Group b) { return std::tie(a.rank, a.first) < std::tie(b.rank, b.first); });
  share_among_parts(order, sizes, parts);
  std::stable_sort(order.begin(), order.end(), [](Group a, Group b) { return a.rank < b.rank; });

  const std::size_t full = std::max(least, groups.size() / most_batches);
  std::vector<BatchSize> batches;
  for (const auto [part, first] : order) {
    if (batches.empty() || batches.back().part != part + 1 || batches.back().features >= full)
      batches.push_back({0, part + 1});
    batches.back().features += std::exchange(sizes[first], static_cast<Index>(batches.size() - 1));
  }
  for (Index& group : groups) group = sizes[group];
  return batches;
}

}  // namespace surgeline
