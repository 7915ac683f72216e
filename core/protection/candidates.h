#pragma once

#include <set>

#include "core/protection/measure.h"

namespace surgeline {

/// What the planner allows, and at what price.
struct Rules {
  Prices prices;
  double new_earth_ohm = 20;  ///< What a new or a better earth achieves.
  std::set<Work> forbidden;
  std::set<std::string> forbidden_places;  ///< Ids of sites, cables and new joints. A cable's new joints go with it.
  std::set<std::string> accepted;          ///< Ids of measures that every plan has.
  std::set<std::string> rejected;          ///< Ids of measures that none has.

  [[nodiscard]] bool allows(Work work) const { return !forbidden.contains(work); }
};

/// A place or a stretch where a plan takes at most one of a few measures.
struct Slot {
  Index step = 0;        ///< The first step that it changes.
  Index first_line = 0;  ///< It can affect the area's endings from this one up to `end_line`.
  Index end_line = 0;
  Index parent = no_index;  ///< The slot before it on all those lines.
  Index end_slot = 0;       ///< The slots after it up to this one lie beyond it.
  double chainage_m = 0;
  std::vector<Measure> measures;  ///< The cheapest first.
  bool cuts_cable = false;        ///< It is a new joint inside a cable.
};

/// Sets `parent` and `end_slot` of slots that are in depth-first order.
void link_slots(std::vector<Slot>& slots);

/// For each cable, whether it can be buried or shielded: lines enter it at one point only, and it is drawn, and drawn
/// once, and no other runs beside it to the same point.
[[nodiscard]] std::vector<bool> replaceable_cables(const Model& model);

/// The candidate measures of an area, depth first.
///
/// The places are every site but a remote, and new joints at branch points, free ends, changes of cable kind, and the
/// first vertex 200 m or more from the place before. An SPD comes with an earth where there is neither an earth nor
/// a shield. The stretches are the cables from one place to the next. A slot with an accepted measure has that one
/// alone.
[[nodiscard]] std::vector<Slot> find_slots(const Model& model, Index area, const Rules& rules,
                                           const std::vector<bool>& replaceable);

}  // namespace surgeline
