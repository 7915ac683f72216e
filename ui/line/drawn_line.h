#pragma once

#include <qgsgeometry.h>

#include "study/result/result_file.h"

namespace surgeline::ui {

/// A stored line on the map. Within a section, distances are shared out in proportion to its drawing.
class DrawnLine {
 public:
  explicit DrawnLine(const StoredLine& stored);

  [[nodiscard]] QgsGeometry slice(double from_m, double to_m) const;
  [[nodiscard]] QgsGeometry point_at(double chainage_m) const;
  /// Empty unless the line comes within `reach`, in the units of the CRS.
  [[nodiscard]] std::optional<double> chainage_near(Point point, double reach) const;

 private:
  /// From metres along the line to units along its drawing, or back.
  [[nodiscard]] double converted(double distance, bool from_metres) const;

  QgsGeometry whole_;
  Polyline nodes_;  ///< Each node's distance in metres, and along the drawing.
};

}  // namespace surgeline::ui
