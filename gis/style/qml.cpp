#include "gis/style/qml.h"

#include <fmt/format.h>

#include <cmath>

#include "text/words.h"

namespace surgeline {
namespace {

using Properties = std::vector<std::pair<std::string_view, std::string>>;

std::string symbol_layer(std::string_view kind, int level, const Properties& properties) {
  std::string xml =
      fmt::format(R"(<layer class="{}" pass="{}" enabled="1" locked="0"><Option type="Map">)", kind, level);
  for (const auto& [name, value] : properties) {
    xml += fmt::format(R"(<Option type="QString" name="{}" value="{}"/>)", name, value);
  }
  return xml + "</Option></layer>";
}

std::string document(std::string_view categories, const std::string& body) {
  return fmt::format(
      "<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>\n"
      "<qgis version=\"3.22.0\" styleCategories=\"{}\">\n{}\n</qgis>\n",
      categories, body);
}

}  // namespace

Symbol line_symbol(std::string_view colour, double width_mm, int level, bool dashed) {
  return {"line", symbol_layer("SimpleLine", level,
                               {{"line_color", std::string(colour)},
                                {"line_width", fmt::format("{:g}", width_mm)},
                                {"line_style", dashed ? "dash" : "solid"},
                                {"capstyle", dashed ? "flat" : "round"},
                                {"joinstyle", "round"}})};
}

Symbol marker_symbol(std::string_view shape, std::string_view colour, double size_mm, int level,
                     std::string_view outline, double angle, double drop_mm) {
  // The offset turns with the marker.
  return {"marker", symbol_layer("SimpleMarker", level,
                                 {{"name", std::string(shape)},
                                  {"color", std::string(colour)},
                                  {"size", fmt::format("{:g}", size_mm)},
                                  {"outline_color", std::string(outline)},
                                  {"outline_width", "0.2"},
                                  {"angle", fmt::format("{:g}", angle)},
                                  {"offset", fmt::format("0,{:g}", angle == 0 ? drop_mm : -drop_mm)}})};
}

Symbol fill_symbol(std::string_view colour, bool hatched) {
  return {"fill", symbol_layer("SimpleFill", 0,
                               {{"color", std::string(colour)},
                                {"style", hatched ? "b_diagonal" : "solid"},
                                {"outline_color", hatched ? std::string(colour) : "#ffffff"},
                                {"outline_width", "0.2"}})};
}

std::string rule_renderer(const std::vector<Rule>& rules) {
  std::string listed;
  std::string symbols;
  for (std::size_t i = 0; i < rules.size(); ++i) {
    listed += fmt::format(R"(<rule key="rule{0}" symbol="{0}" label="{1}" filter="{2}"/>)", i,
                          escape_markup(rules[i].label), escape_markup(rules[i].filter));
    symbols += fmt::format(R"(<symbol name="{}" type="{}" alpha="1" clip_to_extent="1">{}</symbol>)", i,
                           rules[i].symbol.type, rules[i].symbol.layers);
  }
  return fmt::format(R"(<renderer-v2 type="RuleRenderer" symbollevels="1"><rules key="root">{}</rules>)"
                     "<symbols>{}</symbols></renderer-v2>",
                     listed, symbols);
}

std::string vector_style(const std::string& renderer, const std::vector<Field>& fields) {
  std::string aliases;
  for (const Field& field : fields) {
    aliases += fmt::format(R"(<alias field="{}" name="{}"/>)", escape_markup(field.name), escape_markup(field.alias));
  }
  return document(renderer.empty() ? "Fields" : "Symbology|Fields", renderer + "\n<aliases>" + aliases + "</aliases>");
}

std::vector<Rule> class_rules(const std::string& field, const std::vector<ColourClass>& classes,
                              const std::function<Symbol(const ColourClass&, int)>& symbol, const std::string& only) {
  std::vector<Rule> rules;
  for (std::size_t i = classes.size(); i-- > 0;) {
    std::string filter = only;
    const auto require = [&](std::string_view comparison, double limit) {
      filter += fmt::format("{}\"{}\" {} {}", filter.empty() ? "" : " AND ", field, comparison, limit);
    };
    if (i > 0) require(">", classes[i - 1].limit);
    if (std::isfinite(classes[i].limit)) require("<=", classes[i].limit);
    rules.push_back({classes[i].label, filter, symbol(classes[i], static_cast<int>(i) + 1)});
  }
  return rules;
}

std::string raster_style(const std::vector<ColourClass>& classes) {
  std::string items;
  for (const ColourClass& each : classes) {
    items += fmt::format(R"(<item value="{}" color="{}" alpha="255" label="{}"/>)", each.limit, each.colour,
                         escape_markup(each.label));
  }
  return document(
      "Symbology",
      fmt::format(
          R"(<pipe><rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1" classificationMin="0" )"
          R"(classificationMax="{}"><rastershader><colorrampshader colorRampType="DISCRETE" clip="0">{}</colorrampshader>)"
          "</rastershader></rasterrenderer></pipe>",
          classes[classes.size() - 2].limit, items));
}

}  // namespace surgeline
