#pragma once

#include <optional>
#include <vector>

#include "core/network/cable.h"
#include "core/network/point.h"

namespace surgeline {

/// What the sites and cables that make up a node give it.
struct Fittings {
  std::optional<double> earth_ohm;
  bool spd = false;
  double withstand_kv = std::numeric_limits<double>::infinity();
  std::optional<double> loss;  ///< Empty: the run's value.

  /// Earths in parallel, any SPD, the lowest withstand voltage and the highest loss.
  void absorb(const Fittings& other);
  bool operator==(const Fittings&) const = default;
};

struct LineNode {
  double chainage_m = 0;
  Fittings fittings;
  /// Where it is: at the end of `step`, or, if `pieces_before` is not 0, that many equal pieces before it.
  Index step = no_index;
  Index pieces_before = 0;
};

struct LineSection {
  double length_m = 0;
  CableKind cable;
  std::optional<double> flash_density;  ///< Its own means; empty where it has no data.
  std::optional<double> resistivity_ohm_m;
  double source_weight = 1;   ///< On the cautious reading, the sum of its cables' L K_i C_e over that of `cable` alone.
  double direct_damages = 0;  ///< A year, by direct strikes to its cables, where those are calculated.
};

/// A run of like cable on a line.
struct Stretch {
  double from_m = 0;
  double to_m = 0;
  CableKind cable;
  CableKind counted_as;  ///< By the standard's reading.
};

/// A route from the map, cut into the sections and nodes of K.46.
struct SectionedLine {
  std::vector<LineNode> nodes;
  std::vector<LineSection> sections;
  std::optional<double> flash_density;  ///< Means over the line; empty where under half of it has data.
  std::optional<double> resistivity_ohm_m;
  double total_risk = 0;   ///< R_T.
  double direct_risk = 0;  ///< R_d.
  Flags flags;
  bool direct_is_calculated = false;  ///< R_d follows from its cables, and is no figure that was given.

  [[nodiscard]] double length_m() const { return nodes.back().chainage_m; }
  [[nodiscard]] double direct_damages() const {
    double sum = 0;
    for (const LineSection& section : sections) sum += section.direct_damages;
    return sum;
  }
  /// R_Ti (K.46 eq. 3).
  [[nodiscard]] double tolerable_risk() const { return total_risk - direct_risk; }
};

}  // namespace surgeline
