#pragma once

#include <span>
#include <vector>

#include "core/network/changes.h"
#include "core/network/sectioned_line.h"

namespace surgeline {

/// Shares the damages of an area's sections among the steps under them, by L K_i C_e (docs/method.md).
///
/// A section adds a rate from the start of its line to its end, and takes it off again up to its beginning. So the cost
/// does not grow with the steps that it spans, however many lines share a trunk.
class CauseSharer {
 public:
  /// The area must outlive it.
  CauseSharer(const Model& model, const Area& area, const Changes& changes);

  /// `damages` has a figure for each section of the line that ends with `last_step`.
  void add(Index last_step, const SectionedLine& line, std::span<const double> damages);

  /// What each step causes, over all the lines that were added.
  [[nodiscard]] std::vector<double> by_step() const;

 private:
  /// A point on a step. `source_m` is L K_i C_e from that step's beginning.
  struct Position {
    Index step = 0;
    double source_m = 0;
  };
  struct StepSums {
    double chainage_m = 0;  ///< These two are from the start of lines to its end.
    double source_m = 0;
    double factor = 0;
    double rate = 0;           ///< Damages for each metre of source, on it and on every step before it.
    double damages = 0;        ///< On it alone, from sections that begin or end on it.
    std::ptrdiff_t spans = 0;  ///< How many rates are in `rate`, so that rounding leaves nothing where there is none.
  };

  [[nodiscard]] Position position_of(double chainage_m) const;
  [[nodiscard]] const StepSums& before(Index step) const { return sums_[area_.steps[step].parent]; }

  const Area& area_;
  std::vector<StepSums> sums_;
  std::vector<Index> path_;
};

}  // namespace surgeline
