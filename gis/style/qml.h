#pragma once

#include <functional>
#include <string>
#include <vector>

#include "gis/source/feature_source.h"

/// QGIS styles as text, so that the command can store them without QGIS. Colours are "#rrggbb" or "#aarrggbb".
namespace surgeline {

struct Symbol {
  std::string type;     ///< "line", "marker" or "fill".
  std::string layers;   ///< XML, from the bottom up.
  bool clipped = true;  ///< The feature may be cut at the map's edge before it is drawn.
};

/// A higher `level` is drawn over a lower one, whatever the order of the features.
[[nodiscard]] Symbol line_symbol(std::string_view colour, double width_mm, int level, bool dashed = false);
[[nodiscard]] Symbol marker_symbol(std::string_view shape, std::string_view colour, double size_mm, int level,
                                   std::string_view outline = "#ffffff", double angle = 0, double drop_mm = 0);
[[nodiscard]] Symbol fill_symbol(std::string_view colour, bool hatched = false);

/// For a line with the field `length_m`: a marker at its last point, and nothing along it.
[[nodiscard]] Symbol end_symbol(const Symbol& marker, int level);

/// Adds a marker at a polygon's centre, so that it shows however small it is drawn.
[[nodiscard]] Symbol with_centre(Symbol fill, const Symbol& marker);

/// The denominators of the scales at which something shows. 0 is no limit.
struct Scales {
  double nearest = 0;
  double farthest = 0;
};

struct Rule {
  std::string label;
  std::string filter;  ///< A QGIS expression of our own; never users' text.
  Symbol symbol;
  Scales scales;
};

/// A feature is drawn by every rule that it meets.
[[nodiscard]] std::string rule_renderer(const std::vector<Rule>& rules);

/// Plain text beside the features that meet a filter. That of a line stands at its last point.
struct LabelRule {
  std::string field;
  std::string filter;
  Scales scales;
  bool bold = false;  ///< It also wins the room where labels collide.
};

/// How a vector layer looks.
struct Style {
  std::string renderer;  ///< Empty for a table.
  std::vector<LabelRule> labels;
  std::string map_tip;  ///< HTML, with users' text only through `tip_text`.
  Scales scales;
  std::string name = "Surgeline";
};

/// For a map tip: a field of text, with nothing in it taken for markup.
[[nodiscard]] std::string tip_text(std::string_view field);
/// Likewise a number, to three significant digits.
[[nodiscard]] std::string tip_number(std::string_view field);

/// A whole style, with the fields' aliases. `shape` is that of the layer. A `note` heads the legend.
[[nodiscard]] std::string vector_style(const Style& style, Shape shape, const std::vector<Field>& fields,
                                       const std::string& note);

/// The values above the class before it, up to and including `limit`.
struct ColourClass {
  double limit = 0;
  std::string colour;
  std::string label;
  double width_mm = 0.5;  ///< Where it is drawn as a line.
};

/// A rule for each class of a field. `only`, if given, is a further condition.
[[nodiscard]] std::vector<Rule> class_rules(const std::string& field, const std::vector<ColourClass>& classes,
                                            const std::function<Symbol(const ColourClass&, int)>& symbol,
                                            const std::string& only = "");

struct RasterLook {
  std::vector<ColourClass> classes;
  int band = 1;
  int opacity_band = -1;  ///< From 0 to 255.
  bool blended = false;   ///< Cells run into each other when zoomed in.
  std::string note;       ///< It heads the legend.
};

[[nodiscard]] std::string raster_style(const RasterLook& look);

}  // namespace surgeline
