#pragma once

#include <functional>

#include "core/network/routes.h"
#include "gis/io/geos.h"
#include "gis/topology/plane.h"

namespace surgeline {

/// A few consecutive segments of one strand. Long strands are indexed in such pieces, so that a trunk with thousands of
/// drops is not searched whole for each of them.
struct Chunk {
  Index strand = 0;
  Index first_point = 0;  ///< Positions in the routes' points.
  Index last_point = 0;
};

/// The place on a strand that is nearest to something.
struct Foot {
  Index strand = no_index;
  double at_m = 0;
  double distance = std::numeric_limits<double>::infinity();  ///< On the plane.
  Point on_plane;
};

/// Where two strands come nearest.
struct Approach {
  Index other = no_index;
  double at_m = 0;  ///< Along the first.
  double width_m = std::numeric_limits<double>::infinity();
};

/// The share of the way from `a` to `b` that is nearest to the segment from `c` to `d`, and the squared distance there.
[[nodiscard]] std::pair<double, double> nearest_between(Point a, Point b, Point c, Point d);

/// A GEOS index of strands on the plane. Once made, it may be searched from many threads, each with its own `Geos`.
class RouteIndex {
 public:
  /// The references must outlive it.
  RouteIndex(const Routes& routes, const Plane& plane, const std::vector<bool>& included);

  /// Calls `visit(chunk)` for each chunk that may be within `radius` of a point.
  template <class Visit>
  void visit_near(const Geos& geos, Point point, double radius, Visit visit) const {
    const Box box{{point.x - radius, point.y - radius}, {point.x + radius, point.y + radius}};
    geos.query<Chunk>(tree_.get(), geos.diagonal(box), visit);
  }

  [[nodiscard]] Foot foot(const Chunk& chunk, Point point) const;

  /// The nearest approach within `reach_m` of any strand to an indexed one that is `wanted`. Strands that cross have 0.
  [[nodiscard]] Approach approach(const Geos& geos, std::span<const Point> plane, std::span<const double> along_m,
                                  double reach_m, const std::function<bool(Index)>& wanted) const;

  [[nodiscard]] bool empty() const { return chunks_.empty(); }

  /// The nearest place to a point, at any distance. The index must not be empty.
  [[nodiscard]] Foot nearest(const Geos& geos, Point point) const;

 private:
  const Routes& routes_;
  const Plane& plane_;
  std::vector<Chunk> chunks_;
  Geos geos_;
  Geos::Owned<GEOSSTRtree> tree_ = geos_.tree();
};

}  // namespace surgeline
