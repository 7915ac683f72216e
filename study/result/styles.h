#pragma once

#include "gis/geopackage/geopackage.h"

namespace surgeline {

/// What the scales of a result's map follow from.
struct PlantSize {
  std::size_t cables = 0;
  double longest_line_m = 0;
};

/// Gives the layers of `result_layers` their styles: exchange areas when zoomed out, then causes on the cables and
/// verdicts at the lines' ends, then fittings and ids. "Worst line" is a second style that colours each line and cable.
void style_result(GeoPackage& file, PlantSize size);

/// For the first five layers as a release wrote them that read each line once, and knew no causes.
void style_earlier_result(GeoPackage& file);

}  // namespace surgeline
