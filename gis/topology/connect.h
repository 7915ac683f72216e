#pragma once

#include <functional>

#include "core/feedback.h"
#include "core/network/model.h"
#include "gis/topology/drawing.h"

namespace surgeline {

/// A cable that is assumed, from a point of a strand to a subscriber.
struct Drop {
  Index site = 0;
  Index strand = 0;
  Point from;  ///< In the cables' CRS.
};

/// Adds a drop to the drawing as a cable of one strand, drawn towards its site. False if it cannot be measured.
using LayDrop = std::function<bool(const Drop&, Drawing&)>;

struct Topology {
  Network network;
  Feed feed;
};

/// Joins the copper in service, attaches its sites and traces its lines, by the rules of docs/method.md, and reports
/// each fault of that. The drawing gains its assumed drops, and flags where a route is in doubt. Neither the direction
/// of drawing nor the order of features changes the outcome.
[[nodiscard]] Topology connect(Drawing& drawing, const Snapping& snapping, const LayDrop& lay_drop, Problems& problems,
                               const Feedback& feedback);

/// As much of that as some connected parts of a plant can settle without the rest: all but its strays and repeated ids.
[[nodiscard]] Topology connect_batch(Drawing& drawing, const Snapping& snapping, const LayDrop& lay_drop,
                                     const Tracing& tracing, Problems& problems, const Feedback& feedback);

}  // namespace surgeline
