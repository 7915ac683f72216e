#pragma once

#include "core/loop/loop.h"
#include "tools/run/tool.h"

namespace surgeline {

[[nodiscard]] loop::Stroke stroke_of(const Arguments& arguments);

/// A link of that width with the options' other properties, and no soil yet.
[[nodiscard]] loop::Link link_of(const Arguments& arguments, double width_m);

/// For each short link of a network, maps where a strike breaks its isolation or blows its fuse, and how often.
[[nodiscard]] Outcome map_links(const Request& request);

}  // namespace surgeline
