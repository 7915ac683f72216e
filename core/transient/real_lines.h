#pragma once

#include <span>

#include "core/transient/ground_return.h"
#include "core/transient/mesh.h"

namespace surgeline::transient {

/// The pairs against their shield: the impedance of K.46 Annex C, and a usual speed for plastic insulation.
inline constexpr double pair_ohm = 50;
inline constexpr double pair_slowness = 1.5;

/// The coupling equations with what `Wiring` adds to one lossless conductor: the wire's resistance, the ground return,
/// an earthed neighbour, and the pairs inside a shield. It holds the state of one stroke.
///
/// The wire and its neighbour are coupled by their mutual inductance and capacitance, and share the ground return. The
/// pairs are driven by the shield's current through its resistance, and go on as the bare wire where the shield ends.
class RealLines {
 public:
  RealLines(const Mesh& mesh, const Wiring& wiring, double step_us);

  /// One time step. For node i, `emf[i × stride]` is that of its cell, and `incident[i × stride]` is the next V^i.
  void advance(const float* emf, const float* incident, std::size_t stride);

  /// Between pairs and shield where that is asked for and there is one; otherwise to remote earth, or across an SPD.
  [[nodiscard]] double voltage(Index node) const;

 private:
  /// A value for the wire, and one for its neighbour.
  struct Two {
    double wire = 0;
    double beside = 0;
  };
  /// A symmetric matrix over those two.
  struct Matrix {
    double wire = 0;
    double mutual = 0;
    double beside = 0;

    [[nodiscard]] Two times(Two x) const {
      return {wire * x.wire + mutual * x.beside, mutual * x.wire + beside * x.beside};
    }
    /// Where there is no neighbour, its row is 0 and stays so.
    [[nodiscard]] Matrix inverse() const;
  };
  /// A node, and the cell that leads to it. Inductances and capacitances are over Δt, so in Ω and S.
  struct Element {
    Index parent = no_index;
    bool aerial = false;
    bool has_pairs = false;
    bool has_spd = false;
    Matrix conductance;  ///< From the voltage along the cell to the change of its currents.
    Two ohm;
    double ground_ohm = 0;
    std::array<double, GroundReturn::branches> branch_ohm{};
    Two lift;        ///< The charge that V^i moves.
    Matrix kept;     ///< From the old voltages to the charge that stays.
    Matrix open;     ///< From the charge to the new voltages.
    Matrix clamped;  ///< The same while its SPD conducts.
    double spd_s = 0;
    double pair_s = 0;
    double pair_capacitance = 0;

    Two current;
    Two volts;
    Two inflow;
    double incident = 0;
    std::array<double, GroundReturn::branches> branch_current{};
    double pair_current = 0;
    double pair_volts = 0;
    double pair_inflow = 0;
  };

  void add_cell(const MeshNode& node, const Wiring& wiring, double step_us, Element& cell);
  void advance_cell(Element& cell, double emf);
  void advance_node(Element& node, double incident) const;

  std::vector<Element> elements_;
  std::array<double, GroundReturn::branches> branch_gain_{};  ///< 1 / (1 + pole Δt / 2).
  double clamp_v_;
  bool ground_loss_;
};

}  // namespace surgeline::transient
