#include "gis/hazard/band_rules.h"

#include <cmath>

#include "gis/hazard/grid_file.h"
#include "gis/io/versions.h"

namespace surgeline {

BandRules::BandRules(GDALRasterBand& band, std::vector<std::pair<double, double>> no_data)
    : signed_byte_(has_unconverted_sign(band)),
      // An attribute is text with fewer digits than the number that it stands for.
      tolerance_(GDALDataTypeIsFloating(band.GetRasterDataType()) != 0 ? 1e-6 : 0),
      scale_(band.GetScale()),
      offset_(band.GetOffset()),
      ranges_(std::move(no_data)) {
  int declared = 0;
  if (const double mark = band.GetNoDataValue(&declared); declared != 0) marks_.push_back(mark);
  for (const char* name : {"missing_value", "_FillValue"}) {
    for (const double mark : numbers_in(attribute_of(band, name))) marks_.push_back(mark);
  }
  for (double& mark : marks_) {
    if (signed_byte_ && mark > 127) mark -= 256;
    if (!signed_byte_ && band.GetRasterDataType() == GDT_Byte && mark < 0 && !variable_of(*band.GetDataset()).empty())
      mark += 256;
  }
  if (const auto range = numbers_in(attribute_of(band, "valid_range")); range.size() == 2 && range[0] <= range[1])
    std::tie(lowest_, highest_) = std::pair(range[0], range[1]);
  for (const double lowest : numbers_in(attribute_of(band, "valid_min"))) lowest_ = lowest;
  for (const double highest : numbers_in(attribute_of(band, "valid_max"))) highest_ = highest;
}

bool BandRules::is_same(double stored, double mark) const {
  return std::abs(stored - mark) <= tolerance_ * std::abs(mark) && std::isfinite(mark);
}

double BandRules::value(double stored) const {
  if (signed_byte_ && stored > 127) stored -= 256;
  const auto is_outside = [this](double number, double low, double high) {
    return (number < low && !is_same(number, low)) || (number > high && !is_same(number, high));
  };
  if (is_outside(stored, lowest_, highest_) ||
      std::any_of(marks_.begin(), marks_.end(), [&](double mark) { return is_same(stored, mark); }))
    return NAN;
  const double value = stored * scale_ + offset_;
  const auto holds_it = [&](const auto& range) { return !is_outside(value, range.first, range.second); };
  return std::any_of(ranges_.begin(), ranges_.end(), holds_it) ? NAN : value;
}

}  // namespace surgeline
