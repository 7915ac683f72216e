#pragma once

#include "study/result/schema.h"
#include "study/study.h"
#include "study/write/renewal.h"

namespace surgeline {

/// Assesses a whole study that is in memory, and writes its result. It says where it put each row. Given that of an
/// `earlier` result whose file is still as it was written, it assesses only the areas that have changed. The rows are
/// then the same, in another order. Does not commit the output. Reports progress from 0 to 1.
[[nodiscard]] RowMap renew_result(const Study& study, const RowDigests& digests, const RowMap* earlier,
                                  OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
