#pragma once

#include <atomic>
#include <numeric>
#include <tuple>
#include <vector>

#include "core/network/point.h"

/// A feature here is a cable or a site, numbered in the order of reading: first all the cables, and then the sites.
namespace surgeline {

/// Which features must be connected together. Any thread may join two, and the outcome does not depend on the order.
class Links {
 public:
  explicit Links(std::size_t features) : parent_(features), is_seated_(features) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// The lowest feature of its group.
  Index find(Index feature) {
    for (Index above = parent(feature); above != feature; above = parent(feature)) {
      const Index higher = parent(above);
      if (higher != above) std::atomic_ref(parent_[feature]).store(higher, std::memory_order_relaxed);
      feature = higher;
    }
    return feature;
  }

  void join(Index a, Index b) {
    for (;;) {
      std::tie(a, b) = std::pair(find(a), find(b));
      Index root = std::max(a, b);
      if (a == b || std::atomic_ref(parent_[root]).compare_exchange_weak(root, std::min(a, b))) return;
    }
  }

  /// Notes a site that is sure to attach to copper.
  void seat(Index site) { std::atomic_ref(is_seated_[site]).store(1, std::memory_order_relaxed); }
  [[nodiscard]] bool is_seated(Index site) {
    return std::atomic_ref(is_seated_[site]).load(std::memory_order_relaxed) != 0;
  }

  /// For each feature, the lowest of its group. No link can be made or asked for after it.
  [[nodiscard]] std::vector<Index> take_groups() {
    for (Index& above : parent_) above = parent_[above];
    return std::move(parent_);
  }

 private:
  Index parent(Index feature) { return std::atomic_ref(parent_[feature]).load(std::memory_order_relaxed); }

  std::vector<Index> parent_;  ///< Never a higher feature.
  std::vector<std::uint8_t> is_seated_;
};

/// A cable that a batch must see, although it joins nothing there: one that is left out and reaches a site, or copper
/// that passes a place where a joint might go.
struct Guest {
  Index cable = 0;
  Index host = 0;  ///< A feature of that batch.
};

}  // namespace surgeline
