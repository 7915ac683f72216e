#pragma once

#include <string>
#include <vector>

#include "core/k46/exposure.h"
#include "core/network/model.h"
#include "core/network/sectioned_line.h"

namespace surgeline {

/// In rising order of concern.
enum class Status : std::uint8_t { ok, no_data, exceeds };
constexpr Names<3> names_of(Status) { return {"ok", "no_data", "exceeds"}; }

struct NodeRisk {
  double damages_per_year = 0;  ///< N_Z (K.46 eq. 1).
  double risk = 0;              ///< R'_Z (K.46 eq. 2).
};

/// K.46 applied to one line.
struct Verdict {
  k46::Line line;  ///< What went into the equations, with any assumed earth.
  std::vector<k46::Exposure> exposures;
  std::vector<NodeRisk> risks;  ///< For each node; empty if the line could not be assessed.
  std::size_t worst_node = 0;
  std::optional<double> risk_ratio;  ///< R'_Z / R_Ti; infinite where R_d leaves no tolerable risk.
  Status status = Status::no_data;
  Flags flags;
};

/// O(m). A line is `ok` only if every input was usable, its route is not in doubt, and its risk is at most R_Ti.
[[nodiscard]] Verdict assess_line(const SectionedLine& line, const Criteria& criteria);

/// A risk over R_Ti; infinite where R_Ti is not above 0.
[[nodiscard]] double ratio_to_tolerable(double risk, const SectionedLine& line);

/// The probability that a line exceeds, if its worst node's R'_Z is `risk`. An R_d that is calculated shares the doubt.
[[nodiscard]] double exceed_probability(const SectionedLine& line, double risk, const k46::Uncertainty& uncertainty);

/// A line's damages a year, shared among its sections as they contribute to its worst node. All are 0 for a line that
/// could not be assessed.
[[nodiscard]] std::vector<double> damages_by_section(const Verdict& verdict);

/// In one sentence, what decides the verdict: the worst node, and the section that contributes most to it.
[[nodiscard]] std::string reason_for(const SectionedLine& line, const Verdict& verdict);

}  // namespace surgeline
