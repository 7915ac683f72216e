#pragma once

#include <functional>
#include <string>
#include <vector>

#include "gis/source/feature_source.h"

/// QGIS styles as text, so that the command can store them without QGIS. Colours are "#rrggbb" or "#aarrggbb".
namespace surgeline {

struct Symbol {
  std::string type;    ///< "line", "marker" or "fill".
  std::string layers;  ///< XML, from the bottom up.
};

/// A higher `level` is drawn over a lower one, whatever the order of the features.
[[nodiscard]] Symbol line_symbol(std::string_view colour, double width_mm, int level, bool dashed = false);
[[nodiscard]] Symbol marker_symbol(std::string_view shape, std::string_view colour, double size_mm, int level,
                                   std::string_view outline = "#ffffff", double angle = 0, double drop_mm = 0);
[[nodiscard]] Symbol fill_symbol(std::string_view colour, bool hatched = false);

struct Rule {
  std::string label;
  std::string filter;  ///< A QGIS expression of our own; never users' text.
  Symbol symbol;
};

/// A feature is drawn by every rule that it meets.
[[nodiscard]] std::string rule_renderer(const std::vector<Rule>& rules);

/// A whole style: the renderer, which may be empty, and the fields' aliases.
[[nodiscard]] std::string vector_style(const std::string& renderer, const std::vector<Field>& fields);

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

/// A whole style for band 1 of a raster.
[[nodiscard]] std::string raster_style(const std::vector<ColourClass>& classes);

}  // namespace surgeline
