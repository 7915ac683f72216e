#pragma once

#include "core/network/model.h"
#include "core/network/verdict.h"
#include "core/parallel.h"
#include "core/sheath/sheath.h"

namespace surgeline::sheath {

/// An unbroken run of power line or railway.
struct Circuit {
  Polyline route;  ///< In metres.
  double current_a = 0;
};

struct Induction {
  double frequency_hz = 50;
  double source_height_m = 10;
  double cable_height_m = 5;  ///< Of aerial cable. Buried cable is taken to be at ground level.
  double sheath_radius_m = 0.015;
  double leakage_s_km = 0;  ///< Of buried shielded cable. An aerial shield has only its capacitance.
  /// If given, every buried shielded cable has this armour, d.c. resistance and leakage.
  std::optional<Stretch> armour;
};

/// Up to 50 m of cable, with the highest values of the lines on it.
struct Piece {
  Polyline route;  ///< In the cables' CRS.
  Index cable = 0;
  bool solved = false;
  double emf_v_km = 0;
  double voltage_v = 0;  ///< To earth: of the sheath, or of the pairs where there is none.
  double current_a = 0;  ///< In the sheath.
};

struct InducedLine {
  Point end;
  bool solved = false;  ///< False where the soil or a cable's kind is not known.
  bool outside_curve = false;
  double total_emf_v = 0;
  double pair_emf_v = 0;      ///< Left on the pairs inside the sheath.
  double pair_voltage_v = 0;  ///< From the pairs to earth at the line's end, when they are earthed at its start.
  double sheath_voltage_v = 0;
  double sheath_current_a = 0;
};

struct InducedArea {
  std::vector<InducedLine> lines;  ///< One for each ending.
  std::vector<Piece> pieces;
};

/// Solves each line of an area alone. Its sheath runs from its start to the first unshielded cable, and is earthed at
/// the sites that have an earth. The phases of separate circuits are not known, so each takes the sign that adds most.
[[nodiscard]] InducedArea induce(const Model& model, const Area& area, const std::vector<Circuit>& circuits,
                                 const std::function<Point(Point)>& to_metres, const Induction& induction,
                                 const Feedback& feedback = {}, const ForEach& for_each = one_by_one);

}  // namespace surgeline::sheath
