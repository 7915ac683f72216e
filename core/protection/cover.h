#pragma once

#include <functional>
#include <vector>

#include "core/network/point.h"

namespace surgeline {

/// Buy at least one item of each row, at the least cost.
struct CoverProblem {
  std::vector<double> costs;
  std::vector<std::vector<Index>> rows;  ///< None is empty.
};

struct Cover {
  double bound = 0;            ///< No cover costs less.
  std::vector<double> shares;  ///< For each item, from 0 to 1: how much of it is bought.
  std::size_t effort = 0;      ///< Of any search beyond the relaxation, as for `Trial::effort`.
};

/// With `whole`, the shares are 0 or 1; without, they may be those of the linear relaxation. It must give the same
/// answer to the same problem, on any thread.
using CoverSolver = std::function<Cover(const CoverProblem&, bool whole)>;

/// A `CoverSolver` that needs no library: dual ascent, the rows with the fewest items first. Its shares are whole.
[[nodiscard]] Cover cover_by_ascent(const CoverProblem& problem, bool whole);

}  // namespace surgeline
