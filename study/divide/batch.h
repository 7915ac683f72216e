#pragma once

#include "gis/plant/plant_builder.h"
#include "gis/topology/connect.h"
#include "study/divide/divided_plant.h"

namespace surgeline {

/// One batch in memory, connected. Its problems lack those of its strays.
struct ConnectedBatch {
  ReadPlant read;  ///< Its guests that are left out come after its own cables, and have no number.
  Topology topology;
  Tracing tracing;  ///< To trace it again.
  Drawing passing;  ///< Its guests that are copper.
};

/// Loads and connects the batches of a plant. Any thread may use it.
class BatchLoader {
 public:
  /// The references must outlive it.
  BatchLoader(const DividedPlant& plant, const Surroundings& surroundings, const Snapping& snapping);

  /// `claimed`, if given, sees the names that the areas and lines claim.
  [[nodiscard]] ConnectedBatch load(std::size_t batch, const Feedback& feedback,
                                    const std::function<void(std::span<const NameClaim>)>& claimed = {}) const;

 private:
  const DividedPlant& plant_;
  const Surroundings& surroundings_;
  Snapping snapping_;
  LayDrop lay_drop_;
};

}  // namespace surgeline
