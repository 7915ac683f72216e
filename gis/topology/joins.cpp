#include "gis/topology/joins.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include <cmath>

#include "gis/topology/route_index.h"

namespace surgeline::gis {
namespace {

/// So that a gap of exactly the snapping distance closes, whatever the rounding and the map's own scale error.
constexpr double slack_m = 0.001;

class Joiner {
 public:
  Joiner(const Plant& plant, const Plane& plane, const Spots& spots, const std::vector<bool>& included,
         const Snapping& snapping, const Feedback& feedback)
      : plant_(plant),
        plane_(plane),
        spots_(spots),
        included_(included),
        snapping_(snapping),
        feedback_(feedback),
        index_(plant.routes, plane, included),
        joins_{.spots = DisjointSets(spots.point.size())},
        close_(spots.point.size()) {}

  Joins run() && {
    search_spots();
    search_sites();
    // Ends that a very short cable already links must not be joined again, or that cable would become a loop.
    for (Index strand = 0; strand < spots_.ends.size(); ++strand) {
      if (plant_.routes.length_m(strand) <= 2 * snapping_.cable_m)
        close_.join(spots_.ends[strand][0], spots_.ends[strand][1]);
    }
    for (const Near& pair : pairs_) {
      if (close_.join(pair.spot, pair.other.spot)) joins_.spots.join(pair.spot, pair.other.spot);
    }
    if (!feet_.empty()) join_interiors();
    return std::move(joins_);
  }

 private:
  struct Near {
    double distance_m = 0;
    Index spot = 0;
    Anchor other;
  };

  template <class Search>
  void search_all(std::size_t count, Search search) const {
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count, 4096), [&](const auto& range) {
      feedback_.throw_if_cancelled();
      const Geos geos;
      for (std::size_t i = range.begin(); i < range.end(); ++i) search(geos, static_cast<Index>(i));
    });
  }

  /// Calls `visit(spot, distance)` for each end of a chunk's strand that the chunk holds.
  template <class Visit>
  void visit_ends(const Chunk& chunk, Point from, Visit visit) const {
    const Strand& strand = plant_.routes.strands[chunk.strand];
    const auto distance = [&](Index point) {
      const Point gap{plane_.points[point].x - from.x, plane_.points[point].y - from.y};
      return std::sqrt(gap.x * gap.x + gap.y * gap.y);
    };
    if (chunk.first_point == strand.first_point) visit(spots_.ends[chunk.strand][0], distance(chunk.first_point));
    if (chunk.last_point + 1 == strand.first_point + strand.point_count) {
      visit(spots_.ends[chunk.strand][1], distance(chunk.last_point));
    }
  }

  /// Ties are settled by position and id, never by the order of the features.
  void keep_nearer(Foot& best, const Foot& other) const {
    const auto rank = [this](const Foot& foot) {
      return std::tuple(spots_.ends[foot.strand], std::string_view(plant_.cable_of(foot.strand).id), foot.at_m);
    };
    if (other.distance < best.distance || (other.distance == best.distance && rank(other) < rank(best))) best = other;
  }

  void search_spots() {
    tbb::enumerable_thread_specific<std::array<std::vector<Near>, 2>> found;
    // In the order of the input, neighbours follow each other and the index stays in the processor's cache.
    search_all(spots_.ends.size(), [&](const Geos& geos, Index strand) {
      const Strand& part = plant_.routes.strands[strand];
      for (const Index spot : spots_.ends[strand]) {
        const Index point = spots_.point[spot];
        if (point >= part.first_point && point < part.first_point + part.point_count)
          search_spot(geos, spot, found.local());
      }
    });
    for (const auto& [pairs, feet] : found) {
      pairs_.insert(pairs_.end(), pairs.begin(), pairs.end());
      feet_.insert(feet_.end(), feet.begin(), feet.end());
    }
    const auto nearer = [](const Near& a, const Near& b) {
      return std::tie(a.distance_m, a.spot, a.other.spot) < std::tie(b.distance_m, b.spot, b.other.spot);
    };
    std::sort(pairs_.begin(), pairs_.end(), nearer);
    std::sort(feet_.begin(), feet_.end(), nearer);
  }

  void search_spot(const Geos& geos, Index spot, std::array<std::vector<Near>, 2>& found) const {
    const Point place = plane_.points[spots_.point[spot]];
    const double scale = metres_per_unit(place);
    const double radius = (snapping_.cable_m + slack_m) / scale;
    Foot best;
    index_.near(geos, place, radius, [&](const Chunk& chunk) {
      if (spots_.ends[chunk.strand][0] == spot || spots_.ends[chunk.strand][1] == spot) return;
      visit_ends(chunk, place, [&](Index other, double distance) {
        if (distance <= radius) found[0].push_back({distance * scale, spot, {.spot = other}});
      });
      keep_nearer(best, index_.foot(chunk, place));
    });
    if (best.distance <= radius) found[1].push_back({best.distance * scale, spot, anchor(best, snapping_.cable_m)});
  }

  /// A foot within `reach_m` of its strand's end is that end. This is what takes up an overshoot.
  [[nodiscard]] Anchor anchor(const Foot& foot, double reach_m) const {
    const double rest_m = plant_.routes.length_m(foot.strand) - foot.at_m;
    if (std::min(foot.at_m, rest_m) <= reach_m + slack_m)
      return {.spot = spots_.ends[foot.strand][foot.at_m <= rest_m ? 0 : 1]};
    return {.strand = foot.strand, .at_m = foot.at_m};
  }

  void search_sites() {
    joins_.sites.resize(plane_.sites.size());
    search_all(plane_.sites.size(), [&](const Geos& geos, Index site) {
      const Point place = plane_.sites[site];
      const double radius = (snapping_.site_m + slack_m) / metres_per_unit(place);
      std::pair nearest_end(radius, no_index);
      Foot best;
      index_.near(geos, place, radius, [&](const Chunk& chunk) {
        visit_ends(chunk, place, [&](Index spot, double distance) {
          nearest_end = std::min(nearest_end, {distance, spot});
        });
        if (nearest_end.second == no_index) keep_nearer(best, index_.foot(chunk, place));
      });
      if (nearest_end.second != no_index) {
        joins_.sites[site].spot = nearest_end.second;
      } else if (best.distance <= radius) {
        joins_.sites[site] = anchor(best, 0);
      }
    });
  }

  [[nodiscard]] Index spot_of(const Anchor& anchor) const {
    return anchor.spot != no_index ? anchor.spot : spots_.ends[anchor.strand][0];
  }

  /// A free end always joins the cable that it nearly touches. Where ends already meet, as two drops from one pole do,
  /// the cable may only be passing by, so they join it only if they would otherwise be left without an exchange.
  void join_interiors() {
    const std::size_t count = spots_.point.size();
    std::vector<Index> degree(count);
    DisjointSets parts = joins_.spots;
    for (Index strand = 0; strand < spots_.ends.size(); ++strand) {
      if (!included_[strand]) continue;
      for (const Index spot : spots_.ends[strand]) ++degree[joins_.spots.find(spot)];
      parts.join(spots_.ends[strand][0], spots_.ends[strand][1]);
    }
    std::vector<bool> fed(count);
    for (std::size_t site = 0; site < joins_.sites.size(); ++site) {
      const Anchor& at = joins_.sites[site];
      const bool attached = at.spot != no_index || at.strand != no_index;
      if (attached && plant_.sites[site].kind == SiteKind::exchange) fed[parts.find(spot_of(at))] = true;
    }
    std::vector<bool> is_free(feet_.size());
    for (std::size_t i = 0; i < feet_.size(); ++i) is_free[i] = degree[joins_.spots.find(feet_[i].spot)] == 1;

    std::vector<bool> tapped(count);
    for (const bool free_ends : {true, false}) {
      for (std::size_t i = 0; i < feet_.size(); ++i) {
        const Near& foot = feet_[i];
        const Index own = parts.find(foot.spot);
        const Index other = parts.find(spot_of(foot.other));
        if (is_free[i] != free_ends || (!free_ends && (own == other || (fed[own] && fed[other])))) continue;
        if (foot.other.spot != no_index) {
          if (!close_.join(foot.spot, foot.other.spot)) continue;
          joins_.spots.join(foot.spot, foot.other.spot);
        } else {
          if (tapped[close_.find(foot.spot)] && own == other) continue;
          tapped[close_.find(foot.spot)] = true;
          joins_.taps.push_back({foot.spot, foot.other});
        }
        parts.join(own, other);
        fed[parts.find(own)] = fed[own] || fed[other];
      }
    }
  }

  const Plant& plant_;
  const Plane& plane_;
  const Spots& spots_;
  const std::vector<bool>& included_;
  Snapping snapping_;
  const Feedback& feedback_;
  RouteIndex index_;
  Joins joins_;
  DisjointSets close_;       ///< Spots that are joined, or linked by very short cables.
  std::vector<Near> pairs_;  ///< Ends within reach of each other, nearest first.
  std::vector<Near> feet_;   ///< For each spot that has one in reach, the nearest place on another strand.
};

}  // namespace

Joins find_joins(const Plant& plant, const Plane& plane, const Spots& spots, const std::vector<bool>& included,
                 const Snapping& snapping, const Feedback& feedback) {
  return Joiner(plant, plane, spots, included, snapping, feedback).run();
}

}  // namespace surgeline::gis
