#pragma once

#include <mutex>

#include "gis/topology/strays.h"
#include "study/divide/batch.h"

namespace surgeline {

/// Collects what the batches leave unconnected, and has the batches around it say what they have near it.
class StrayDesk {
 public:
  /// The plant must outlive it.
  StrayDesk(DividedPlant& plant, const Snapping& snapping);

  /// Any thread may call it, once for each batch.
  void note(std::size_t batch, const ConnectedBatch& connected);

  /// Adds the strays' problems and rulings to the plant, and takes the sites on no cable off its ledger.
  void settle(const Feedback& feedback);

 private:
  struct Entry {
    Box extent;  ///< Of its cables, on the plane.
    Box wanted;  ///< Beyond it, nothing can matter to its strays.
    bool is_fed = false;
    std::size_t weight = 0;  ///< Of its strays, in points.
    std::mutex asking;
    std::optional<Strays> strays;  ///< Unless too many were held already.
  };

  [[nodiscard]] Strays strays_of(std::size_t batch, const ConnectedBatch& connected) const;
  void settle_together(std::span<const std::size_t> batches, std::vector<NearCable>& doubted, const Feedback& feedback);
  void ask(std::size_t batch, std::span<const std::size_t> askers, const BatchLoader& loader, const Feedback& feedback);

  DividedPlant& plant_;
  Snapping snapping_;
  std::vector<Entry> entries_;
  std::mutex mutex_;
  std::size_t held_ = 0;
  std::map<std::string, std::size_t> unattached_;
};

}  // namespace surgeline
