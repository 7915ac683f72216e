#pragma once

#include "gis/style/qml.h"

namespace surgeline {

inline constexpr std::string_view no_data_colour = "#6b6b6b";
inline constexpr std::string_view one_reading_colour = "#d65ec0";
inline constexpr std::string_view one_reading_label = "Exceeds on the cautious reading";
inline constexpr std::string_view not_copper_colour = "#63bfa0";
inline constexpr std::string_view not_in_service_colour = "#c2a5cf";

/// Classes of a ratio that is acceptable up to 1: blues up to it, and orange to dark red above it. Hue, lightness and
/// width all change at 1, so the break shows with any colour vision and in grey. `of` names the limit in the legend.
[[nodiscard]] std::vector<ColourClass> ratio_classes(std::string_view of = "R_Ti");

/// The class of a risk ratio.
[[nodiscard]] const ColourClass& ratio_class(double ratio);

/// Classes of the damages that a kilometre of cable causes in a year. They grow darker and wider, in a hue that no
/// verdict has.
[[nodiscard]] std::vector<ColourClass> cause_classes();

/// Likewise for a square kilometre of land, with the darkest class holding the `highest` value.
[[nodiscard]] std::vector<ColourClass> cause_density_classes(double highest);

/// Classes of the share of lines that exceed, from 0 to 1. Each is darker than the one before.
[[nodiscard]] std::vector<ColourClass> share_classes();

/// The position of a value's class.
[[nodiscard]] std::size_t class_of(const std::vector<ColourClass>& classes, double value);

/// Classes from light yellow to dark purple, between the limits and beyond both ends.
[[nodiscard]] std::vector<ColourClass> rising_classes(const std::vector<double>& limits, std::string_view unit,
                                                      bool dark_is_high = true);

/// From one to six round limits for `rising_classes`, evenly spaced on a logarithmic scale between two values.
[[nodiscard]] std::vector<double> round_limits(double low, double high);

/// Which fields a layer of lines has, beside `risk_ratio` and `status`.
struct RiskFields {
  bool left_out = false;  ///< Cables that are no copper in service are drawn under the rest.
  bool cautious = true;   ///< What passes on one reading only has a class of its own.
};
[[nodiscard]] std::string risk_line_renderer(double weight, RiskFields fields = {});
/// Only exchanges and remotes show beyond the scale `fittings_within`, unless that is 0.
[[nodiscard]] std::string node_renderer(double fittings_within = 0);
/// Likewise, only errors.
[[nodiscard]] std::string problem_renderer(double others_within = 0);
/// The cables by what they cause. `left_out` is as in `RiskFields`.
[[nodiscard]] std::string cause_renderer(bool left_out);
/// Each line's verdict, as a marker at its end.
[[nodiscard]] std::string verdict_renderer();
/// The same by how much of R_T the direct risk takes.
[[nodiscard]] std::string direct_renderer();
/// Polygons by `share_exceeding`. Those that meet the filter `unassessed` are hatched too. With `dotted`, a
/// polygon too small to see is a dot.
[[nodiscard]] std::string share_renderer(const std::string& unassessed, bool dotted);

}  // namespace surgeline
