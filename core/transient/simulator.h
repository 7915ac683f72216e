#pragma once

#include <span>

#include "core/feedback.h"
#include "core/transient/field_table.h"
#include "core/transient/mesh.h"

namespace surgeline::transient {

struct Stroke {
  Point metres;
  double peak_ka = 0;  ///< Positive as in the paper, where it first raises an overhead line's voltage.
};

struct Experiment {
  Channel channel;
  Wiring wiring;
  /// Of lossy ground, whose resistivity comes from the mesh. Empty: perfect ground.
  std::optional<double> permittivity;
  /// From the field's first arrival. Empty: until the current has left the channel and crossed the longest line twice.
  std::optional<double> duration_us;

  /// Just within the Courant limit of the shortest cell.
  [[nodiscard]] double step_us() const { return 0.98 * wiring.step_m / light_m_us; }
  [[nodiscard]] double steps_for(const Mesh& mesh) const;
  /// For one stroke, in steps of an ideal cell.
  [[nodiscard]] double work_for(const Mesh& mesh) const;
};

/// Voltages are to remote earth, but across the SPD where there is one.
struct Surge {
  std::vector<float> peak_v;                    ///< For each node, the largest absolute value.
  double start_us = 0;                          ///< The time of the first sample, from the start of the stroke.
  std::vector<std::vector<float>> waveforms_v;  ///< For each probe, a sample for each step.
};

/// Agrawal's coupling equations (eqs. 3 to 10) on a mesh, by finite differences. Eq. 8 is read with +I r.
///
/// The unknown is the total voltage, V^s + V^i, which stays continuous where an aerial cable goes underground. Wires
/// that are not ideal are left to `RealLines`. The time is linear in cells times steps. It may be used from many
/// threads at once.
class Simulator {
 public:
  /// The mesh must outlive it. Over lossy ground, each of its aerial cells must have a resistivity.
  Simulator(const Mesh& mesh, const Experiment& experiment);

  [[nodiscard]] Surge run(const Stroke& stroke, std::span<const Index> probes = {},
                          const Feedback& feedback = {}) const;

  [[nodiscard]] double step_us() const { return step_us_; }
  [[nodiscard]] std::size_t steps() const { return steps_; }

 private:
  /// What goes to earth at a node, as shares of the node's own admittance, C / Δt.
  struct Shunt {
    Index node = 0;
    float load = 0;
    float spd = 0;
  };
  /// A field along time, for one node or cell.
  struct Drive {
    Index node = 0;
    FieldTable::Place place;
    double delay_steps = 0;
    float weight = 0;
  };

  void fill_block(const std::vector<Drive>& drives, bool incident, std::size_t first_step,
                  std::vector<float>& out) const;

  void run_real(const std::vector<Drive>& horizontals, const std::vector<Drive>& verticals,
                std::span<const Index> probes, const Feedback& feedback, Surge& surge) const;

  const Mesh& mesh_;
  Wiring wiring_;
  double step_us_;
  std::size_t steps_;
  float clamp_v_;
  std::optional<Soil> soil_;
  FieldTable table_;
  std::vector<std::int32_t> parent_;
  std::vector<float> follows_;
  std::vector<float> over_inductance_;
  std::vector<float> over_capacitance_;
  std::vector<float> aerial_share_;
  std::vector<float> excited_;
  std::vector<float> loss_factor_;  ///< The root of each cell's resistivity over the table's.
  std::vector<Index> branches_;     ///< The cells that do not follow their parent.
  std::vector<Shunt> shunts_;
};

}  // namespace surgeline::transient
