#pragma once

#include "core/feedback.h"
#include "gis/topology/neighbourhood.h"

namespace surgeline {

/// A spot that joins the interior of a strand.
struct Tap {
  Index spot = 0;
  Anchor onto;
};

/// A choice between cables that the map leaves open.
struct Toss {
  Index chooser = 0;  ///< A spot or a site.
  Index taken = 0;    ///< Strands.
  Index passed_over = 0;
};

struct Joins {
  DisjointSets spots;  ///< Spots that are one vertex.
  DisjointSets parts;  ///< Spots that are connected in any way.
  std::vector<Tap> taps;
  std::vector<Toss> tosses;
};

/// Decides which cables join, by the rules of docs/method.md. Only the strands in `included` take part. `exchanges`
/// gives, for each exchange, the places that it could be at.
[[nodiscard]] Joins find_joins(const Neighbourhood& around, const std::vector<bool>& included,
                               const std::vector<Candidates>& exchanges, const Snapping& snapping,
                               const Feedback& feedback);

/// Of the places that an exchange could be at, the one in the part with the most spots.
[[nodiscard]] const Candidate& main_place(const Candidates& places, const Neighbourhood& around, DisjointSets& parts,
                                          const std::vector<Index>& part_sizes);

/// For each set's lowest member, how many members the set has.
[[nodiscard]] std::vector<Index> sizes_of(DisjointSets& sets, std::size_t members);

/// Calls `search(geos, found, i)` for each i below `count`, on all threads.
void search_all(std::size_t count, const Feedback& feedback,
                const std::function<void(const Geos&, Neighbourhood::Found&, Index)>& search);

}  // namespace surgeline
