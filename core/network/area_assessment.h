#pragma once

#include <string>
#include <vector>

#include "core/network/changes.h"
#include "core/network/readings.h"

namespace surgeline {

/// The verdicts of all the lines that share a cable or a section.
struct Tally {
  std::size_t lines = 0;
  std::size_t exceeding = 0;
  std::optional<double> risk_ratio;           ///< The worst.
  Status status = Status::ok;                 ///< The worst.
  std::optional<double> cautious_risk_ratio;  ///< The worst.

  void add(const Tally& other);
};

/// One node on one line.
struct NodeResult {
  Point place;
  Index line = 0;  ///< Position in `AreaAssessment::lines`.
  double chainage_m = 0;
  Fittings fittings;                ///< As mapped.
  std::optional<double> earth_ohm;  ///< As used, with any assumed earth.
  k46::Exposure exposure;
  std::optional<NodeRisk> risk;
  std::optional<double> risk_ratio;
  Status status = Status::no_data;
  Index step = no_index;  ///< The one that ends there; `no_index` for a node that only divides a long section.
};

struct SectionResult {
  Polyline route;
  Index previous = no_index;  ///< The section before it on its lines.
  double start_m = 0;
  Fittings start;
  LineSection section;
  Tally tally;
  double caused_damages_per_year = 0;  ///< Its shares of the damages of all its lines.
};

struct LineResult {
  Polyline route;  ///< From its last branch point to its end.
  Index last_section = 0;
  std::size_t sections = 0;
  double length_m = 0;
  Fittings end;
  std::optional<double> flash_density;
  std::optional<double> resistivity_ohm_m;
  double total_risk = 0;
  double direct_risk = 0;
  double worst_node_m = 0;
  double exposure_km = 0;
  std::optional<NodeRisk> risk;
  std::optional<double> risk_ratio;
  Status status = Status::no_data;
  Flags flags;
  std::string reason;  ///< Empty for a line that is ok.
  std::optional<double> standard_risk_ratio;
  std::optional<double> cautious_risk_ratio;  ///< The higher of the two readings.
  double cautious_damages_per_year = 0;       ///< On that reading.
  std::optional<HiddenStretch> difference;
  /// A year, where R_d is calculated from them.
  std::optional<double> direct_damages;
  std::optional<double> exceed_probability;  ///< Where the criteria give an uncertainty, and the line has a verdict.

  [[nodiscard]] bool exceeds_on_either() const { return status == Status::exceeds || cautious_risk_ratio > 1; }
};

struct CableResult {
  Index cable = 0;
  double length_m = 0;
  Tally tally;
  double caused_damages_per_year = 0;  ///< Its shares of the damages of all the lines that run on it.
  Index step = no_index;
};

struct AreaAssessment {
  std::vector<LineResult> lines;        ///< One for each of the area's endings.
  std::vector<NodeResult> nodes;        ///< Each distinct node, as it is on the line where its risk is highest.
  std::vector<SectionResult> sections;  ///< Each distinct section; a line is the chain that ends in its last one.
  std::vector<CableResult> cables;      ///< One for each edge. A cable's entries add up to its result.
  Problems problems;                    ///< Those that only show on whole lines, once for each kind.
};

/// Assesses every line of an area. The cost is linear in its edges plus the sections of each line.
[[nodiscard]] AreaAssessment assess_area(const Model& model, const Area& area, const Changes& changes = {});

}  // namespace surgeline
