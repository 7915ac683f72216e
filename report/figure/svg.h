#pragma once

#include <string>
#include <string_view>

#include "core/network/point.h"

/// Figures are plain SVG Tiny, so that a browser and Qt draw them alike.
namespace surgeline {

/// A dark theme swaps these three for its own.
inline constexpr std::string_view ink = "#222222";
inline constexpr std::string_view faint_ink = "#d9d9d9";
inline constexpr std::string_view paper = "#fffffe";

inline constexpr std::string_view blue = "#3182bd";
inline constexpr std::string_view orange = "#e6550d";
inline constexpr std::string_view green = "#00a087";
inline constexpr std::string_view grey = "#8a8a8a";

struct Stroke {
  std::string_view colour = ink;
  double width = 1;
  bool dashed = false;
};

enum class Align : std::uint8_t { start, middle, end };

/// A drawing in pixels, with y downwards.
class Svg {
 public:
  /// `title` says what it shows, for screen readers.
  Svg(Point size, std::string_view title);

  void line(const Polyline& points, const Stroke& stroke);
  /// Many lines as one element.
  void lines(const std::vector<Polyline>& parts, const Stroke& stroke);
  void polygon(const Polyline& points, std::string_view fill, std::string_view outline = "none");
  void box(Point corner, Point opposite, std::string_view fill, std::string_view outline = "none");
  void circle(Point centre, double radius, std::string_view fill, std::string_view outline = "none");
  /// `at` is on the baseline. The text is escaped.
  void text(Point at, std::string_view text, Align align = Align::start, std::string_view colour = ink,
            bool upright = true);

  [[nodiscard]] std::string str() const { return xml_ + "</svg>\n"; }

  /// Roughly how wide some text is drawn.
  [[nodiscard]] static double width_of(std::string_view text);

 private:
  std::string xml_;
};

}  // namespace surgeline
