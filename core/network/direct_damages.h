#pragma once

#include "core/network/model.h"

namespace surgeline {

/// The damages that direct strikes do along the steps of an area, by the method of the model's criteria.
///
/// It is integrated cell by cell, so dividing an edge changes nothing. A hole in a hazard that has no fallback takes
/// the highest value in the area.
class DirectDamages {
 public:
  /// The arguments must outlive it.
  DirectDamages(const Model& model, const Area& area) : model_(model), area_(area) {}

  /// A year, on the first `length_m` of a step, if that is of this kind of cable. It includes the calibration.
  [[nodiscard]] double on(const Step& step, double length_m, const CableKind& kind) const;

 private:
  [[nodiscard]] double fill_of(const HazardField& field, std::optional<double>& highest) const;

  const Model& model_;
  const Area& area_;
  mutable std::optional<double> highest_flashes_;
  mutable std::optional<double> highest_soil_;
};

}  // namespace surgeline
