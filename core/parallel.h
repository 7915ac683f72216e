#pragma once

#include <functional>

namespace surgeline {

/// Calls `work(i)` for each i below `count`, in any order and on any threads. The core has no threads of its own.
using ForEach = std::function<void(std::size_t count, const std::function<void(std::size_t)>& work)>;

/// A `ForEach` that stays on the calling thread.
inline void one_by_one(std::size_t count, const std::function<void(std::size_t)>& work) {
  for (std::size_t i = 0; i < count; ++i) work(i);
}

}  // namespace surgeline
