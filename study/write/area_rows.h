#pragma once

#include "study/study.h"

namespace surgeline {

/// What one exchange area adds to a result. Its links to sections count from its own first one.
struct AreaRows {
  Rows lines;
  Rows nodes;
  Rows sections;
  Rows problems;
  Rows causes;
  Rows outline;  ///< Its one row of the layer `areas`.
};

/// `empty` is a buffer of the file that they are for. `full_turn` is that of the CRS, which only one thread may ask.
[[nodiscard]] AreaRows rows_of(const Study& study, Index area, const AreaAssessment& assessed, const Rows& empty,
                               std::optional<double> full_turn);

/// Empty for no length.
[[nodiscard]] std::optional<double> per_km(double amount, double length_m);

void add_problems(Rows& rows, const Problems& problems, std::optional<std::string_view> exchange,
                  const Wording& wording);

}  // namespace surgeline
