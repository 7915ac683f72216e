#pragma once

#include "report/summary/summary.h"

namespace surgeline {

/// Counts and sums a result's lines and cables, and finds its worst lines. It reads each of the two layers once, side
/// by side.
void add_totals(const ResultFile& result, Summary& summary);

}  // namespace surgeline
