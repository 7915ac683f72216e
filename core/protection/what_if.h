#pragma once

#include "core/network/area_assessment.h"

namespace surgeline {

/// A line whose result some changes alter.
struct Effect {
  Index area = 0;
  Index line = 0;  ///< Among the area's endings.
  LineResult before;
  LineResult after;
};

/// The areas that have a changed site or cable in them.
[[nodiscard]] std::vector<Index> areas_touched(const Model& model, const Changes& changes);

/// Reassesses those areas in full, with and without the changes.
[[nodiscard]] std::vector<Effect> effects_of(const Model& model, const Changes& changes);

}  // namespace surgeline
