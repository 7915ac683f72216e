#pragma once

#include "gis/topology/route_index.h"
#include "gis/topology/spots.h"

namespace surgeline {

/// A place on the plant: a spot, or else a distance along a strand, or else nowhere.
struct Anchor {
  Index spot = no_index;
  Index strand = no_index;
  double at_m = 0;

  [[nodiscard]] bool is_somewhere() const { return spot != no_index || strand != no_index; }
};

/// A place that a cable's end or a site could join.
struct Candidate {
  Anchor anchor;
  Index strand = 0;  ///< One that is there.
  double distance_m = 0;
  Point on_plane;
};

using Candidates = std::vector<Candidate>;

/// Finds what lies near a point. It may be used from many threads, each with its own `Geos`.
class Neighbourhood {
 public:
  /// The references must outlive it.
  Neighbourhood(const Drawing& drawing, const Spots& spots, const std::vector<bool>& included)
      : drawing_(drawing), spots_(spots), index_(drawing.plant.routes, drawing.plane, included) {}

  [[nodiscard]] const Drawing& drawing() const { return drawing_; }
  [[nodiscard]] const Spots& spots() const { return spots_; }

  struct Found {
    Candidates ends;  ///< Each end of each strand that is in reach.
    Candidates feet;  ///< The nearest point of each strand that is in reach.
  };

  /// Both lists come nearest first; ties are settled by position and id, never by the order of the features. A foot
  /// within `end_m` of its strand's end is that end, which is what takes up an overshoot. Strands that have the spot
  /// `own` as an end are passed over.
  void search(const Geos& geos, Point place, double reach_m, double end_m, Index own, Found& found) const;

  /// A spot of the strand that an anchor is on.
  [[nodiscard]] Index spot_of(const Anchor& anchor) const {
    return anchor.spot != no_index ? anchor.spot : spots_.ends[anchor.strand][0];
  }

  /// Whether a candidate is a stated node, or lies on a cable that states one.
  [[nodiscard]] bool is_stated(const Candidate& candidate) const {
    return candidate.anchor.spot != no_index ? spots_.is_stated(candidate.anchor.spot)
                                             : spots_.stated_ends(candidate.strand) > 0;
  }

  /// Orders candidates by distance to the centimetre, and then puts the more exposed cable first.
  [[nodiscard]] bool is_likelier(const Candidate& a, const Candidate& b) const;

  /// Whether `other` is another place than `chosen`, is about as near, and could give another verdict.
  [[nodiscard]] bool is_rival(const Candidate& other, const Candidate& chosen) const;

 private:
  const Drawing& drawing_;
  const Spots& spots_;
  RouteIndex index_;
};

}  // namespace surgeline
