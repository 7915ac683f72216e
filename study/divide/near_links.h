#pragma once

#include "core/feedback.h"
#include "study/divide/sketch.h"

namespace surgeline {

/// Links all that `connect` might join, attach or weigh against each other by position. To link too much only makes a
/// batch larger, so every distance is taken a little long. A site that `links` has seated by its node is passed over.
void link_by_position(const Sketch& sketch, const Snapping& snapping, bool has_exchanges, Links& links,
                      const Feedback& feedback);

/// Adds the cables that lie near a batch and are not in it. Copper counts only if `for_joints`.
void find_guests(const Sketch& sketch, const Snapping& snapping, bool for_joints, const std::vector<Index>& batch_of,
                 Links& links, std::vector<Guest>& guests);

}  // namespace surgeline
