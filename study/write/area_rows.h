#pragma once

#include "study/study.h"

namespace surgeline {

/// What one exchange area adds to a result. Its links to sections count from its own first one.
struct AreaRows {
  Rows lines;
  Rows nodes;
  Rows sections;
  Rows problems;
};

/// `empty` is a buffer of the file that they are for.
[[nodiscard]] AreaRows rows_of(const Study& study, Index area, const AreaAssessment& assessed, const Rows& empty);

void add_problems(Rows& rows, const Problems& problems, std::optional<std::string_view> exchange,
                  const Wording& wording);

}  // namespace surgeline
