#pragma once

#include <cmath>

#include "gis/topology/connect.h"
#include "gis/topology/route_index.h"

/// Plant that is on no line. What is said of it depends on the plant nearest to it, at any distance, which a divided
/// run may hold in another batch. So a stray is taken out of its drawing, and any number of drawings then say what they
/// have near it, in any order.
namespace surgeline {

/// A part that serves a subscriber is taken to belong to a free end up to this far away.
inline constexpr double lost_part_m = 1000;

/// A cable that is near something.
struct NearCable {
  double distance_m = INFINITY;
  std::string id;
  bool states_ends = false;
  bool doubted = false;
  Index drawing = 0;  ///< The number that its `StrayHelp` was given.
  Index cable = no_index;
};

/// A connected part that no exchange feeds.
struct LostPart {
  struct Gap {
    NearCable other;  ///< Of the plant that is fed.
    Index strand = 0;
    double at_m = 0;
    Point place;
  };
  /// The end of a cable that nothing else meets.
  struct LooseEnd {
    Index strand = 0;
    Point place;
    Point on_plane;
    std::string node;        ///< Empty if it names none, or has a subscriber.
    bool is_beside = false;  ///< The plant that is fed.
    NearCable free_end;
  };
  struct Names {
    std::string id;
    std::string cited;
  };

  Routes routes;  ///< Without assumed drops.
  Polyline plane;
  Box extent;                ///< On the plane.
  std::vector<Names> names;  ///< For each strand.
  std::size_t cables = 0;
  bool has_remote = false;
  bool has_subscriber = false;
  std::vector<std::pair<Point, std::string>> nodes;
  std::vector<LooseEnd> ends;  ///< None unless one of them names a node.
  Gap from_point;
  Gap from_segment;

  /// Plant that lies beyond this distance on the plane can change nothing.
  [[nodiscard]] double reach() const;
};

/// A site in service that attaches to nothing.
struct LoneSite {
  Problem problem;  ///< Whole if `is_explained`.
  bool is_explained = false;
  Point on_plane;
  SiteKind kind = SiteKind::joint;
  std::vector<Polyline> walls;  ///< On the plane, if it is a building.
  NearCable nearest;

  [[nodiscard]] double reach() const;
};

struct Strays {
  std::vector<LostPart> parts;
  std::vector<LoneSite> sites;

  [[nodiscard]] bool empty() const { return parts.empty() && sites.empty(); }
};

[[nodiscard]] Strays find_strays(const Drawing& drawing, const Topology& topology, const Snapping& snapping);

/// Tells strays what one drawing has near them. For one thread.
class StrayHelp {
 public:
  /// The references must outlive it.
  StrayHelp(const Drawing& drawing, const Topology& topology, const Snapping& snapping, Index number = 0);

  void tell(LostPart& part);
  void tell(LoneSite& site);
  void tell(Strays& strays);

 private:
  void index_fed_plant();
  [[nodiscard]] NearCable named(Index strand, double distance_m) const;
  [[nodiscard]] NearCable nearest_in(const RouteIndex& index, Point place) const;
  [[nodiscard]] std::vector<double> measure_from_points(LostPart& part) const;
  void measure_from_segments(LostPart& part, std::span<const double> least) const;
  [[nodiscard]] bool is_beside_fed_plant(Point place) const;
  void find_free_end(LostPart::LooseEnd& end) const;

  const Drawing& drawing_;
  const Topology& topology_;
  Snapping snapping_;
  Index number_;
  Geos geos_;
  std::optional<RouteIndex> fed_;
  std::optional<RouteIndex> copper_;
  std::vector<Index> degree_;  ///< For each vertex.
};

/// Reports each lost part at the narrowest gap between it and the plant that is fed, and each lone site. Returns the
/// cables at whose free end a misspelt node may have cut a part off: their routes are in doubt.
[[nodiscard]] std::vector<NearCable> report_strays(const Strays& strays, bool has_exchanges, const Snapping& snapping,
                                                   Problems& problems);

}  // namespace surgeline
