#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "core/network/point.h"

namespace surgeline {

/// A list of indices for each key, in two flat arrays.
class Groups {
 public:
  Groups() = default;

  /// `list(add)` calls `add(key, member)` for every member, and is run twice. Members keep their order.
  template <class List>
  Groups(std::size_t keys, List list) : starts_(keys + 2) {
    list([&](Index key, Index) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    members_.resize(starts_.back());
    list([&](Index key, Index member) { members_[starts_[key + 1]++] = member; });
  }

  /// Empty for `no_index`.
  [[nodiscard]] std::span<const Index> operator[](Index key) const {
    if (key == no_index) return {};
    return std::span(members_).subspan(starts_[key], starts_[key + 1] - starts_[key]);
  }

 private:
  std::vector<Index> starts_;
  std::vector<Index> members_;
};

/// Sets that can be joined. A set's lowest member stands for it, whatever the order of the joins.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  Index find(Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// False if the two were in one set already.
  bool join(Index a, Index b) {
    a = find(a);
    b = find(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::vector<Index> parent_;
};

}  // namespace surgeline
