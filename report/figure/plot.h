#pragma once

#include "report/figure/svg.h"

namespace surgeline {

struct Axis {
  std::string label;
  bool logarithmic = false;
  double low = 0;
  double high = 1;
  double low_px = 0;
  double high_px = 1;

  /// A value's pixel. One beyond the limits is put on them.
  [[nodiscard]] double operator()(double value) const;
  [[nodiscard]] std::vector<double> ticks() const;
};

/// Draws the grid, the ticks and the labels.
void draw_axes(Svg& svg, const Axis& x, const Axis& y);

struct Series {
  std::string name;  ///< For the legend; may be empty.
  Polyline points;
  Stroke stroke{blue, 1.8};
  bool markers = false;
};

/// A plot whose limits follow from its data.
struct Panel {
  Axis x;
  Axis y;
  std::vector<Series> series;
};

/// Draws a panel into a part of a figure.
void draw_panel(Svg& svg, const Panel& panel, const Box& frame);

/// Panels one above the other.
[[nodiscard]] std::string plot(std::string_view title, const std::vector<Panel>& panels);

}  // namespace surgeline
