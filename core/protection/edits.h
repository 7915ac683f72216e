#pragma once

#include <vector>

#include "core/network/changes.h"

namespace surgeline {

/// Where an SPD or an earth can be fitted: a site, or else a new joint at a vertex.
struct Place {
  Index vertex = no_index;
  Index site = no_index;
  auto operator<=>(const Place&) const = default;  // NOLINT(modernize-use-nullptr): it misreads <=>
};

/// What stands at a place after the changes. Where nothing does, it is a joint with no id, SPD or earth.
[[nodiscard]] Site site_at(const Model& model, const Changes& changes, Place place);

/// Makes a place so. A joint that has neither SPD nor earth is taken away again, since it would still be a mark.
void put_site(Changes& changes, Place place, Site site);

/// An id for a new joint at the end of a step. At a line's free end it is that line's id, so that the line keeps it.
[[nodiscard]] std::string joint_name(const Model& model, const Area& area, Index step);

/// A place on a line.
struct Stop {
  Place place;
  Index step = 0;
  double chainage_m = 0;
};

/// Each site that counts for a line, and each vertex on it that has none, from its start.
[[nodiscard]] std::vector<Stop> stops_on(const Model& model, const Area& area, const Ending& ending);

/// The cables that a line runs on between two chainages.
[[nodiscard]] std::vector<Index> cables_between(const Model& model, const Area& area, const Ending& ending,
                                                double from_m, double to_m);

[[nodiscard]] CableKind buried(CableKind kind);

/// With an aluminium shield, of the highest resistance that K.46 Table I.2 has for its pairs. The shield lowers the
/// withstand voltage of plastic cable to 5 kV (clause 6.1). A cable that has a shield stays as it is.
[[nodiscard]] CableKind shielded(CableKind kind, std::uint32_t pairs);

}  // namespace surgeline
