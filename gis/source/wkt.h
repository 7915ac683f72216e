#pragma once

#include "gis/source/feature_source.h"

namespace surgeline {

/// Whether a cell starts as a geometry in WKT does, and its brackets close.
[[nodiscard]] bool looks_like_wkt(const std::string& cell);

/// Reads the WKT of one column, where a cell may start with "SRID=4326;".
class WktReader {
 public:
  /// Makes the CRS that a cell states, if any, the column's. Cells that state another are converted to it.
  std::optional<Crs> adopt_crs(const std::string& cell);
  /// The shape is unreadable unless the whole cell is one geometry.
  void read(const std::string& cell, Feature& feature);

 private:
  std::string srid_;
  std::map<std::string, Transform> to_column_;
};

}  // namespace surgeline
