#pragma once

#include <string>
#include <vector>

#include "core/network/cable.h"
#include "core/network/profile.h"
#include "core/network/routes.h"
#include "core/network/site.h"

namespace surgeline {

/// Which input layer a run of cables or sites came from.
struct Origin {
  std::string name;
  Index first = 0;
};

/// The outside plant as read, with its surroundings.
struct Plant {
  std::vector<Cable> cables;
  std::vector<Site> sites;
  Routes routes;
  HazardField flash_density;
  HazardField resistivity;
  Profiles environment;  ///< C_e from a map of zones, for cables that state no environment. May be empty.
  std::vector<Origin> cable_origins;
  std::vector<Origin> site_origins;

  [[nodiscard]] const Cable& cable_of(Index strand) const { return cables[routes.strands[strand].cable]; }

  /// How a message starts, for example "routes.shp, cable C-1042".
  [[nodiscard]] std::string cite_cable(Index cable) const;
  [[nodiscard]] std::string cite_site(Index site) const;
};

}  // namespace surgeline
