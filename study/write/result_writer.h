#pragma once

#include "study/result/schema.h"
#include "study/study.h"
#include "study/write/renewal.h"

namespace surgeline {

/// Layers to go into a result after its own.
struct ExtraLayers {
  std::vector<Layer> layers;
  std::function<void(std::span<Rows>)> fill;  ///< Gets an empty buffer for each.
};

/// Assesses the study's areas on all threads, while this one writes those that are done. Does not commit the output.
/// Reports progress from 0 to 1.
void write_result(const Study& study, OutputFile& output, const Feedback& feedback, const ExtraLayers& extra = {});

/// The same for a whole study, which says where it put each row. Given that of an `earlier` result whose file is still
/// as it was written, it assesses only the areas that have changed. The rows are then the same, in another order.
[[nodiscard]] RowMap renew_result(const Study& study, const RowDigests& digests, const RowMap* earlier,
                                  OutputFile& output, const Feedback& feedback);

/// Adds a cable's geometry as it was drawn.
void add_cable_geometry(Rows& rows, const Routes& routes, Index cable, bool multi_part);
[[nodiscard]] bool has_multi_part_cables(const Routes& routes);

}  // namespace surgeline
