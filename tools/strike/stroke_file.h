#pragma once

#include "gis/source/stroke_kind.h"
#include "tools/run/request.h"

namespace surgeline {

/// A row of a lightning-location export.
struct LocatedStroke {
  std::size_t number = 0;  ///< Its feature id.
  Point place;             ///< In the cables' CRS.
  double peak_ka = 0;
  std::string time;
};

/// The strokes of the option `strokes`. They are read afresh on each pass, and never held.
class StrokeFile {
 public:
  /// Throws InputError if it has no field for the peak current.
  StrokeFile(const Request& request, const Crs& crs);

  [[nodiscard]] const FeatureSource::Description& about() const { return source_->about(); }

  /// Throws InputError for a row with no position or no readable current, so that no stroke is lost. Returns how many
  /// it has passed over as in-cloud.
  std::size_t for_each(const std::function<void(const LocatedStroke&)>& visit) const;
  /// After `for_each`.
  [[nodiscard]] std::vector<std::string> doubts() const { return clouds_.doubts(about().name); }

 private:
  SourcePtr source_;
  Transform to_cables_;
  std::size_t current_field_ = 0;
  std::optional<std::size_t> time_field_;
  double to_ka_ = 1;
  Marks marks_ = Marks::usual;
  mutable CloudMarks clouds_;
};

}  // namespace surgeline
