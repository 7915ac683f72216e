#pragma once

#include <vector>

#include "core/network/model.h"

namespace surgeline {

/// Share `number` of `count`, counting from 1.
struct Part {
  unsigned number = 1;
  unsigned count = 1;
};

/// What one part of a divided run assesses.
struct Share {
  std::vector<Index> areas;
  std::vector<bool> cables;  ///< For each cable, whether its result belongs to this part.
};

/// An area's part follows from a hash of its exchange's id, so it stays the same when other areas change. Areas that
/// share a cable stay together. Cables that no exchange feeds belong to part 1.
[[nodiscard]] Share share_of(const Model& model, Part part);

}  // namespace surgeline
