#pragma once

#include <cstddef>
#include <cstdint>

/// The inner loops of the simulation, on the widest vectors that the processor has.
namespace surgeline::transient::kernels {

/// The time steps whose fields are worked out together.
inline constexpr std::size_t block = 64;
/// Arrays over the nodes are padded to a multiple of this.
inline constexpr std::size_t max_lanes = 16;

/// A field between two rows of the table, and between two of their samples.
struct Blend {
  const float* nearer = nullptr;
  const float* farther = nullptr;
  float nearer_weight = 0;
  float farther_weight = 0;
  float late = 0;
};

/// Adds a block of the field to `out`. It reads one sample past the block in each row.
void add_field(const Blend& blend, float* out);

/// The lines' state, with an entry for each node. A node's current is that of the cell which leads to it.
struct Lines {
  std::size_t nodes = 0;
  const std::int32_t* parent = nullptr;
  const float* follows = nullptr;           ///< 1 where the node's parent is the node before it, otherwise 0.
  const float* over_inductance = nullptr;   ///< Δt / L of the cell.
  const float* over_capacitance = nullptr;  ///< Δt / C at the node.
  const float* aerial_share = nullptr;      ///< Of that capacitance.
  const float* excited = nullptr;           ///< 1 for an aerial cell, otherwise 0.
  float* current = nullptr;
  float* voltage = nullptr;
  float* incident = nullptr;  ///< V^i at the time of `voltage`.
  float* peak = nullptr;
};

/// Eq. 6. `emf` has a block for each node, of which the first sample is used.
void advance_currents(const Lines& lines, const float* emf);

/// Eq. 5, as if no line branched. `incident` is laid out like `emf`. It first takes the old voltages into the peaks.
void advance_voltages(const Lines& lines, const float* incident);

}  // namespace surgeline::transient::kernels
