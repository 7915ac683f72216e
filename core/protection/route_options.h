#pragma once

#include "core/protection/trial.h"

namespace surgeline {

/// A line, and all that the candidate measures could make of it.
struct RouteOptions {
  struct Fitting {
    std::size_t measure = 0;  ///< Its position in `measures`.
    bool spd = false;
    std::optional<double> earth_ohm;
  };
  struct Remake {
    std::size_t measure = 0;
    std::size_t kind = 0;  ///< Its position in `kinds`.
    double direct_risk = 0;
  };
  /// A vertex, and the cable that leaves it.
  struct Stop {
    Sectioner::Station station;
    std::vector<Fitting> fittings;
    std::size_t kind = 0;
    std::vector<Remake> remakes;
    double direct_risk = 0;  ///< Of that cable, where R_d is calculated. A gap in the shield before it is ignored.
  };

  std::vector<Stop> stops;
  std::vector<CableKind> kinds;
  std::vector<std::size_t> without_shield;  ///< For each kind, what it counts as beyond a gap in the shield.
  Picks measures;
  k46::Hazard hazard;
  double tolerable_risk = 0;  ///< R_Ti; or R_T, where the stops have R_d.
};

/// The line must have a verdict. `bare` sections the trial's area with its accepted measures alone, which are `fixed`.
[[nodiscard]] RouteOptions route_options(const Trial& trial, Sectioner& bare, const Changes& fixed, Index line);

}  // namespace surgeline
