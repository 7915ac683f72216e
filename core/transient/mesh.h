#pragma once

#include <functional>

#include "core/network/model.h"

namespace surgeline::transient {

/// An earthed wire that runs beside all aerial cable, at its height and of its diameter, such as a messenger.
struct Neighbour {
  double spacing_m = 0.5;
  double earth_ohm = 30;
  double span_m = 300;  ///< Between its earths. It has one at each of its ends too.
};

/// How the mapped plant is taken as one conductor over the ground.
struct Wiring {
  double height_m = 5;
  double diameter_mm = 10;
  double step_m = 10;
  double clamp_v = 500;
  double spd_earth_ohm = 20;       ///< For an SPD at a site that has no earth.
  std::optional<double> load_ohm;  ///< To earth at each start and end of a line. Empty: they are open.
  double wire_ohm_km = 0;
  bool ground_loss = false;  ///< In the return path under aerial wire. Each aerial cell must have a resistivity.
  std::optional<Neighbour> neighbour;
  bool pair_voltage = false;  ///< On shielded cable, the voltage is that between pairs and shield.

  /// Whether it is one lossless conductor, which is much the quickest to simulate.
  [[nodiscard]] bool is_ideal() const { return wire_ohm_km == 0 && !ground_loss && !neighbour && !pair_voltage; }

  /// Of aerial wire.
  [[nodiscard]] double impedance_ohm() const;
};

/// A point of the finite differences, with the cell of wire that leads to it.
struct MeshNode {
  Point place;  ///< In the cables' CRS.
  Point metres;
  Index parent =
      no_index;  ///< Where its cell starts; an earlier node. `no_index` at a start of lines, which has no cell.
  Index cable = no_index;
  double length_m = 0;  ///< Electrical: a cell is never shorter than the step.
  bool aerial = false;
  bool shielded = false;
  std::optional<double> resistivity_ohm_m;
  double withstand_kv = 0;
  double load_s = 0;                    ///< Conductance to earth.
  std::optional<double> spd_earth_ohm;  ///< Where there is an SPD.
  double shield_ohm_km = 0;
};

/// The end of a line, or the start of a cable that leaves an exchange or a remote.
struct Terminal {
  std::string id;
  Index node = 0;
  bool starts = false;
};

struct Mesh {
  std::vector<MeshNode> nodes;
  std::vector<Terminal> terminals;
  double longest_travel_us = 0;  ///< From a start to an end.
  bool bad_input = false;        ///< A cable or site on it has a value that could not be read.
};

/// Buried cable has the impedance of K.46 Table A.2, and a third of the speed of light.
inline constexpr double buried_ohm = 100;
inline constexpr double buried_slowness = 3;

/// Divides an area into cells, or only its line at position `only`.
///
/// As in K.46, a site's earth counts where the cable is shielded, and elsewhere only through an SPD. A subscriber on a
/// through cable loads only its own pair, and so counts only where its line is taken alone.
[[nodiscard]] Mesh build_mesh(const Model& model, const Area& area, const Wiring& wiring,
                              const std::function<Point(Point)>& to_metres, Index only = no_index);

/// The cell that is nearest to a point in metres, and its distance.
[[nodiscard]] std::pair<Index, double> nearest_cell(const Mesh& mesh, Point point);

/// Whether a stroke there would strike the line instead of the ground. By the electrogeometric model, the striking
/// distance is 10 I^0.65 m to a wire, and 0.9 of that to the ground.
[[nodiscard]] bool is_direct(const Mesh& mesh, const Wiring& wiring, Point point, double peak_ka);

}  // namespace surgeline::transient
