#pragma once

#include "gis/result/schema.h"
#include "gis/run/study.h"

namespace surgeline::gis {

/// Assesses the study's areas on all threads, while this one writes those that are done. Does not commit the output.
/// Reports progress from 0 to 1.
void write_result(const Study& study, OutputFile& output, const Feedback& feedback);

/// Adds a cable's geometry as it was drawn.
void add_cable_geometry(Rows& rows, const Routes& routes, Index cable, bool multi_part);
[[nodiscard]] bool has_multi_part_cables(const Routes& routes);

}  // namespace surgeline::gis
