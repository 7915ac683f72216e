#pragma once

#include "study/study.h"

namespace surgeline {

/// Digests of all that the rows of a result follow from. Where two studies have the same, they have the same rows.
struct RowDigests {
  std::uint64_t common = 0;           ///< The options, the CRS and the fields.
  std::vector<std::uint64_t> areas;   ///< For the lines, nodes, sections and problems of each area.
  std::vector<std::uint64_t> cables;  ///< For each cable's own row, which tallies the lines on it.
  Groups areas_of;                    ///< For each cable, the areas whose lines it tallies.
};

[[nodiscard]] RowDigests digests_of(const Study& study);

}  // namespace surgeline
