#pragma once

#include "core/protection/trial.h"

namespace surgeline {

/// What one measure of a plan does, against the same plan without it.
struct Reliance {
  std::vector<Index> lines;  ///< Those that would fail.
  double damages_avoided = 0;
};

struct Reliances {
  std::map<Index, Reliance> by_slot;  ///< For the slots that have a measure.
  std::vector<Reliance> accepted;     ///< In the order of `Trial::accepted`.
};

/// Takes each measure away in turn, and puts it back.
[[nodiscard]] Reliances find_reliances(Trial& trial);

}  // namespace surgeline
