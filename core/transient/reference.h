#pragma once

#include "core/transient/simulator.h"

namespace surgeline::transient {

/// The paper's scheme as it stands, in the scattered voltage, with the channel's dipoles summed at every cell and step.
/// It is the tests' reference and the benchmark's baseline, and covers aerial wire over perfect ground, with no SPD.
/// Returns each node's largest absolute voltage.
[[nodiscard]] std::vector<double> reference_peaks(const Mesh& mesh, const Experiment& experiment, const Stroke& stroke,
                                                  double dipole_m = 10);

}  // namespace surgeline::transient
