#pragma once

#include "gis/io/local_plane.h"
#include "study/result/result_file.h"

namespace surgeline {

/// A small SVG map of the cables and sites around one measure of a plan, with any stretch that it remakes.
/// `plane` is about the measure's place.
[[nodiscard]] std::string place_map(const ResultFile& plan, std::int64_t priority, const LocalPlane& plane);

}  // namespace surgeline
