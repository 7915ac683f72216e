#include "gis/topology/spots.h"

#include <fmt/format.h>
#include <tbb/parallel_sort.h>

namespace surgeline {

Spots find_spots(const Drawing& drawing, const StrandNodes& nodes, const std::vector<bool>& included) {
  struct End {
    Point place;
    Index point;
    Index strand;
  };
  const Routes& routes = drawing.plant.routes;
  std::vector<End> ends;
  ends.reserve(2 * routes.strands.size());
  for (Index strand = 0; strand < routes.strands.size(); ++strand) {
    for (std::size_t end = 0; included[strand] && end < 2; ++end) {
      const Index point = drawing.end_point(strand, end);
      ends.push_back({drawing.plane.points[point], point, strand});
    }
  }
  const auto side = [&](const End& end) -> std::size_t {
    return end.point != routes.strands[end.strand].first_point ? 1 : 0;
  };
  const auto node_of = [&](const End& end) { return nodes.nodes.empty() ? no_index : nodes.at(end.strand, side(end)); };
  tbb::parallel_sort(ends.begin(), ends.end(), [&](const End& a, const End& b) {
    if (a.place != b.place) return a.place.x != b.place.x ? a.place.x < b.place.x : a.place.y < b.place.y;
    const auto rank = [&](const End& end) {
      return std::tuple(drawing.wiring.name_of(node_of(end)), node_of(end), end.point);
    };
    return nodes.nodes.empty() ? a.point < b.point : rank(a) < rank(b);
  });
  Spots spots{.ends = decltype(Spots::ends)(routes.strands.size(), {no_index, no_index})};
  for (std::size_t i = 0; i < ends.size(); ++i) {
    if (i == 0 || ends[i].place != ends[i - 1].place || node_of(ends[i]) != node_of(ends[i - 1])) {
      spots.point.push_back(ends[i].point);
      if (!nodes.nodes.empty()) spots.node.push_back(node_of(ends[i]));
    }
    spots.ends[ends[i].strand][side(ends[i])] = static_cast<Index>(spots.point.size() - 1);
  }
  return spots;
}

std::vector<Twin> find_twins(const Plant& plant, const Spots& spots, Problems& problems) {
  const Routes& routes = plant.routes;
  std::vector<std::array<Index, 3>> keys;
  keys.reserve(routes.strands.size());
  for (Index i = 0; i < routes.strands.size(); ++i) {
    if (spots.has_ends(i)) keys.push_back({spots.ends[i][0], spots.ends[i][1], i});
  }
  tbb::parallel_sort(keys.begin(), keys.end(), [&](const auto& a, const auto& b) {
    if (a[0] != b[0] || a[1] != b[1]) return a < b;
    return std::tie(plant.cable_of(a[2]).id, a[2]) < std::tie(plant.cable_of(b[2]).id, b[2]);
  });
  const auto same = [&](Index a, Index b) {
    const auto points = routes.points_of(a);
    return plant.cable_of(a).kind == plant.cable_of(b).kind && routes.length_m(a) == routes.length_m(b) &&
           plant.cable_of(a).flags.has(Flag::bad_input) == plant.cable_of(b).flags.has(Flag::bad_input) &&
           std::equal(points.begin(), points.end(), routes.points_of(b).begin(), routes.points_of(b).end());
  };

  std::vector<Twin> twins;
  std::vector<Index> originals;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (i > 0 && (keys[i][0] != keys[i - 1][0] || keys[i][1] != keys[i - 1][1])) originals.clear();
    const Index strand = keys[i][2];
    const auto original =
        std::find_if(originals.begin(), originals.end(), [&](Index other) { return same(strand, other); });
    if (original == originals.end()) {
      originals.push_back(strand);
      continue;
    }
    twins.push_back({.copy = strand, .original = *original});
    problems.push_back(
        {.code = "duplicate_cable",
         .feature_id = plant.cable_of(strand).id,
         .message = fmt::format("{}: it repeats cable {}, and shares its result. Delete one of them.",
                                plant.cite_cable(routes.strands[strand].cable), plant.cable_of(*original).id),
         .place = routes.middle(strand)});
  }
  return twins;
}

}  // namespace surgeline
