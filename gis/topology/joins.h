#pragma once

#include "core/feedback.h"
#include "gis/topology/spots.h"

namespace surgeline::gis {

struct Snapping {
  double cable_m = 1;
  double site_m = 10;
};

/// A place on the plant: a spot, or else a distance along a strand, or else nowhere.
struct Anchor {
  Index spot = no_index;
  Index strand = no_index;
  double at_m = 0;
};

/// A spot that joins the interior of a strand.
struct Tap {
  Index spot = 0;
  Anchor onto;
};

struct Joins {
  DisjointSets spots;  ///< Spots that are one vertex.
  std::vector<Tap> taps;
  std::vector<Anchor> sites;
};

/// Decides what joins what, by the rules of docs/method.md. Only the strands in `included` take part.
[[nodiscard]] Joins find_joins(const Plant& plant, const Plane& plane, const Spots& spots,
                               const std::vector<bool>& included, const Snapping& snapping, const Feedback& feedback);

}  // namespace surgeline::gis
