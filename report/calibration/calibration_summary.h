#pragma once

#include "study/calibration/comparison.h"
#include "text/document.h"
#include "text/json.h"

namespace surgeline {

struct CalibrationSummary {
  Json json;
  Document document;
  std::string figure;  ///< The share of faults on the riskiest share of lines; empty with no faults.
};

/// `caveats` follow the factor.
[[nodiscard]] CalibrationSummary summarise_calibration(const std::vector<RecordedLine>& lines,
                                                       const std::vector<Fault>& faults, const Comparison& found,
                                                       double years, const std::string& caveats);

}  // namespace surgeline
