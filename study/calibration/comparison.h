#pragma once

#include "core/calibration/ranking.h"
#include "study/calibration/faults.h"

namespace surgeline {

/// The factor among some of the lines.
struct GroupFactor {
  std::string by;  ///< "risk_class", "cable_kind" or "exchange".
  std::string name;
  std::size_t lines = 0;
  calibration::Factor factor;
};

/// Fault records beside a result's predictions.
struct Comparison {
  calibration::Factor factor;
  std::vector<GroupFactor> groups;              ///< Those with no predicted damage are left out.
  std::optional<calibration::Ranking> ranking;  ///< Empty with no faults.
  std::vector<calibration::Suspect> suspects;
  std::vector<double> observed;     ///< For each line.
  std::size_t shared_faults = 0;    ///< Those on a cable that has several lines.
  double factor_for_each_line = 0;  ///< If those counted once for each of them.
  std::size_t undated = 0;
};

/// A fault on a shared cable is divided among its lines, unless it counts for `each_line`. Throws InputError if no
/// damage is predicted.
[[nodiscard]] Comparison compare_faults(const std::vector<RecordedLine>& lines, const std::vector<Fault>& faults,
                                        double years, bool each_line);

}  // namespace surgeline
