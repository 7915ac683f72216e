#pragma once

#include <limits>

#include "gis/io/gdal.h"

namespace surgeline {

/// How a band's stored numbers become values, and every way in which it can mark a hole by a number.
class BandRules {
 public:
  /// `no_data` has more ranges of holes, in the values that QGIS shows.
  BandRules(GDALRasterBand& band, std::vector<std::pair<double, double>> no_data);

  /// After the scale and offset; NaN for a hole.
  [[nodiscard]] double value(double stored) const;

 private:
  [[nodiscard]] bool is_same(double stored, double mark) const;

  bool signed_byte_;
  double tolerance_;
  double scale_;
  double offset_;
  std::vector<double> marks_;
  double lowest_ = std::numeric_limits<double>::lowest();
  double highest_ = std::numeric_limits<double>::max();
  std::vector<std::pair<double, double>> ranges_;
};

}  // namespace surgeline
