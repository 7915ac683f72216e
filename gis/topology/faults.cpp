#include "gis/topology/faults.h"

#include <tbb/parallel_sort.h>

#include "gis/text/words.h"
#include "gis/topology/route_index.h"

namespace surgeline::gis {
namespace {

struct Gap {
  double width_m = std::numeric_limits<double>::infinity();
  Index own_strand = 0;
  Index fed_strand = 0;
  Point place;
};

class GapFinder {
 public:
  GapFinder(const Model& model, const Plane& plane, const std::vector<bool>& fed)
      : model_(model), plane_(plane), index_(model.plant.routes, plane, fed) {}

  [[nodiscard]] Gap narrowest(const std::vector<Index>& edges) const {
    const Routes& routes = model_.plant.routes;
    Gap best;
    Index previous = no_index;
    for (const Index edge : edges) {
      const Index strand = model_.network.edges[edge].strand;
      if (std::exchange(previous, strand) == strand) continue;
      const Strand& part = routes.strands[strand];
      for (Index point = part.first_point; point < part.first_point + part.point_count; ++point) {
        const Foot foot = index_.nearest(geos_, plane_.points[point]);
        keep_narrower(
            best, {foot.distance * metres_per_unit(plane_.points[point]), strand, foot.strand, routes.points[point]});
        // The gap may also be between an end of the fed cable and the middle of this one.
        const Strand& fed = routes.strands[foot.strand];
        const Chunk around{strand, std::max(point, part.first_point + 1) - 1,
                           std::min(point + 1, part.first_point + part.point_count - 1)};
        for (const Index end : {fed.first_point, fed.first_point + fed.point_count - 1}) {
          const double width = index_.foot(around, plane_.points[end]).distance;
          keep_narrower(best,
                        {width * metres_per_unit(plane_.points[end]) + 1e-6, strand, foot.strand, routes.points[end]});
        }
      }
    }
    return best;
  }

 private:
  static void keep_narrower(Gap& best, const Gap& other) {
    if (std::tie(other.width_m, other.place) < std::tie(best.width_m, best.place)) best = other;
  }

  const Model& model_;
  const Plane& plane_;
  RouteIndex index_;
  Geos geos_;
};

/// Calls `report(first, count)` for each id that repeats, in the order of the features.
template <class Features, class Report>
void find_repeats(const Features& features, Report report) {
  std::vector<std::pair<std::size_t, Index>> keys;
  keys.reserve(features.size());
  for (Index i = 0; i < features.size(); ++i) keys.emplace_back(std::hash<std::string>()(features[i].id), i);
  tbb::parallel_sort(keys.begin(), keys.end());
  std::vector<std::pair<Index, std::size_t>> repeats;
  for (std::size_t first = 0, end = 1; first < keys.size(); first = end++) {
    while (end < keys.size() && keys[end].first == keys[first].first &&
           features[keys[end].second].id == features[keys[first].second].id) {
      ++end;
    }
    if (end > first + 1) repeats.emplace_back(keys[first].second, end - first);
  }
  std::sort(repeats.begin(), repeats.end());
  for (const auto& [first, count] : repeats) report(first, count);
}

}  // namespace

void report_unfed(const Model& model, const Plane& plane, Problems& problems) {
  if (model.feed.unfed.empty()) return;
  const Plant& plant = model.plant;
  std::vector<bool> fed(plant.routes.strands.size());
  for (const Edge& edge : model.network.edges) fed[edge.strand] = true;
  for (const auto& part : model.feed.unfed) {
    for (const Index edge : part) fed[model.network.edges[edge].strand] = false;
  }
  std::optional<GapFinder> gaps;
  if (model.feed.has_exchanges && !model.feed.areas.empty()) gaps.emplace(model, plane, fed);

  for (const auto& part : model.feed.unfed) {
    std::size_t cables = 0;
    Index previous = no_index;
    for (const Index edge : part) {
      const Index cable = plant.routes.strands[model.network.edges[edge].strand].cable;
      cables += std::exchange(previous, cable) != cable ? 1 : 0;
    }
    Gap gap{.own_strand = model.network.edges[part.front()].strand};
    gap.place = plant.routes.middle(gap.own_strand);
    std::string cause =
        "no exchange is attached to any cable. Move the exchange to its cables, or raise --site-snap-m.";
    if (gaps) {
      gap = gaps->narrowest(part);
      cause = fmt::format(
          "it reaches no exchange. The nearest gap is {:.1f} m wide, to cable {}. Close it, raise "
          "--snap-m, or, if the part is fed by fibre, give it a site of kind exchange.",
          gap.width_m, plant.cable_of(gap.fed_strand).id);
    } else if (!model.feed.has_exchanges) {
      cause =
          "the data has no exchange, and the direction of drawing shows no single start. Add a site of kind exchange, "
          "or name one with --exchanges.";
    }
    problems.push_back({.code = model.feed.has_exchanges ? "disconnected" : "no_exchange",
                        .severity = Severity::error,
                        .feature_id = plant.cable_of(gap.own_strand).id,
                        .message = fmt::format("{} (in a part of {}, not assessed): {}",
                                               plant.cite_cable(plant.routes.strands[gap.own_strand].cable),
                                               count_of(cables, "cable"), cause),
                        .place = gap.place,
                        .count = cables});
  }
}

void report_repeated_ids(const Plant& plant, Problems& problems) {
  const auto add = [&](const std::string& id, const std::string& cited, std::size_t count, std::optional<Point> place) {
    problems.push_back({.code = "duplicate_id",
                        .feature_id = id,
                        .message = fmt::format("{}: {} features have this id. Lines named after them are told apart by "
                                               "#2, #3 and so on. Give each its own id.",
                                               cited, count),
                        .place = place,
                        .count = count});
  };
  find_repeats(plant.cables, [&](Index cable, std::size_t count) {
    const auto [first, end] = plant.routes.strands_of(cable);
    add(plant.cables[cable].id, plant.cite_cable(cable), count,
        first < end ? std::optional(plant.routes.middle(first)) : std::nullopt);
  });
  find_repeats(plant.sites, [&](Index site, std::size_t count) {
    add(plant.sites[site].id, plant.cite_site(site), count, plant.sites[site].place);
  });
}

}  // namespace surgeline::gis
