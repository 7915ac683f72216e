#pragma once

#include <algorithm>
#include <vector>

#include "core/k46/line.h"

namespace surgeline::k46 {

/// What reaches a node from one direction.
struct Arrival {
  std::optional<double> refraction;  ///< δ (Annex B). Undefined downstream at the first node and upstream at the last.
  double to_earth_km = 0;            ///< X_u (eq. 4 or 5). At a shielded node, its exposure measured to earth.
  double unprotected_km = 0;         ///< X_s (eq. 6 or 7) at a shielded node, otherwise X_u.
  double protection = 1;             ///< P_SPD where an SPD covers this direction (clause 8.3), otherwise 1.

  [[nodiscard]] double km() const { return unprotected_km * protection; }
};

struct Exposure {
  bool shielded = false;
  Arrival downstream;  ///< Surges that travel away from the first node.
  Arrival upstream;

  /// X, the higher of the two directions.
  [[nodiscard]] double km() const { return std::max(downstream.km(), upstream.km()); }
};

/// The number of shielded sections, which is also the index of the transition node q.
/// Throws std::invalid_argument unless the line is as `Line` describes.
[[nodiscard]] std::size_t shielded_sections(const Line& line);

/// β at the transition node; empty on a line that is wholly shielded or wholly unshielded.
[[nodiscard]] std::optional<double> conversion_factor(const Line& line);

/// Every node's exposure (clause 8) in O(m). An earth counts at a shielded node always, and at an unshielded node only
/// through an SPD. Eq. 7 is read with the inner sum over k, as the worked examples of Appendix IV have it.
[[nodiscard]] std::vector<Exposure> exposures(const Line& line);

/// Each section's share of one node's exposure, in the direction that governs it. The shares sum to 1, or are all 0
/// for a node with no exposure. `exposure` is `exposures(line)`.
[[nodiscard]] std::vector<double> section_shares(const Line& line, const std::vector<Exposure>& exposure,
                                                 std::size_t node);

}  // namespace surgeline::k46
