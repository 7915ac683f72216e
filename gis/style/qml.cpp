#include "gis/style/qml.h"

#include <fmt/format.h>

#include <cmath>

#include "text/words.h"

namespace surgeline {
namespace {

using Properties = std::vector<std::pair<std::string_view, std::string>>;

std::string symbol_layer(std::string_view kind, int level, const Properties& properties, std::string_view inner = "") {
  std::string xml =
      fmt::format(R"(<layer class="{}" pass="{}" enabled="1" locked="0"><Option type="Map">)", kind, level);
  for (const auto& [name, value] : properties) {
    xml += fmt::format(R"(<Option type="QString" name="{}" value="{}"/>)", name, value);
  }
  return fmt::format("{}</Option>{}</layer>", xml, inner);
}

std::string symbol_element(const Symbol& symbol, const std::string& name) {
  return fmt::format(R"(<symbol name="{}" type="{}" alpha="1" clip_to_extent="{:d}">{}</symbol>)", name, symbol.type,
                     symbol.clipped, symbol.layers);
}

std::string is_infinite(std::string_view field) { return fmt::format(R"("{}" = 'inf')", field); }

std::string rule_attributes(const std::string& filter, Scales scales) {
  return fmt::format(R"(filter="{}" scalemindenom="{:.0f}" scalemaxdenom="{:.0f}")", escape_markup(filter),
                     scales.nearest, scales.farthest);
}

std::string labelling(const std::vector<LabelRule>& rules, Shape shape) {
  std::string xml;
  for (const LabelRule& rule : rules) {
    xml += fmt::format(
        R"(<rule key="label{}" {}><settings><text-style fieldName="{}" isExpression="0" allowHtml="0" )"
        R"(fontFamily="Sans Serif" fontSize="8" fontSizeUnit="Point" fontWeight="{}" textColor="34,34,34,255" )"
        R"(textOpacity="1" multilineHeight="1"><text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" )"
        R"(bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/></text-style>)"
        R"xml(<placement placement="0" dist="{}" distUnits="MM" priority="{}" geometryGeneratorEnabled="{:d}" )xml"
        R"xml(geometryGeneratorType="PointGeometry" geometryGenerator="end_point($geometry)"/>)xml"
        R"(<rendering drawLabels="1" obstacle="0" fontMaxPixelSize="10000"/></settings></rule>)",
        &rule - rules.data(), rule_attributes(rule.filter, rule.scales), rule.field, rule.bold ? 75 : 50,
        shape == Shape::polygon ? 0 : 2, rule.bold ? 9 : 4, shape == Shape::line);
  }
  return xml.empty() ? xml : R"(<labeling type="rule-based"><rules key="labels">)" + xml + "</rules></labeling>";
}

std::string document(std::string_view categories, const std::string& body, std::string_view attributes = "") {
  return fmt::format(
      "<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>\n"
      "<qgis version=\"3.22.0\" styleCategories=\"{}\" {}>\n{}\n</qgis>\n",
      categories, attributes, body);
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

Symbol end_symbol(const Symbol& marker, int level) {
  // A feature takes the offset of the expression, which is none. A legend has no feature, and takes the one that keeps
  // the marker inside its picture.
  constexpr std::string_view no_offset =
      R"(<data_defined_properties><Option type="Map"><Option type="QString" name="type" value="collection"/>)"
      R"(<Option type="Map" name="properties"><Option type="Map" name="offsetAlongLine">)"
      R"(<Option type="bool" name="active" value="true"/><Option type="int" name="type" value="3"/>)"
      R"(<Option type="QString" name="expression" value="0 * length_m"/>)"
      "</Option></Option></Option></data_defined_properties>";
  return {"line",
          symbol_layer("MarkerLine", level, {{"placement", "lastvertex"}, {"rotate", "0"}, {"offset_along_line", "2"}},
                       std::string(no_offset) + symbol_element(marker, "@end")),
          false};
}

Symbol with_centre(Symbol fill, const Symbol& marker) {
  fill.layers += symbol_layer("CentroidFill", 1, {{"point_on_all_parts", "0"}}, symbol_element(marker, "@centre"));
  fill.clipped = false;
  return fill;
}

std::string rule_renderer(const std::vector<Rule>& rules) {
  std::string listed;
  std::string symbols;
  for (std::size_t i = 0; i < rules.size(); ++i) {
    listed += fmt::format(R"(<rule key="rule{0}" symbol="{0}" label="{1}" {2}/>)", i, escape_markup(rules[i].label),
                          rule_attributes(rules[i].filter, rules[i].scales));
    symbols += symbol_element(rules[i].symbol, std::to_string(i));
  }
  return fmt::format(R"(<renderer-v2 type="RuleRenderer" symbollevels="1"><rules key="root">{}</rules>)"
                     "<symbols>{}</symbols></renderer-v2>",
                     listed, symbols);
}

std::string tip_text(std::string_view field) {
  return fmt::format(R"([% replace(replace(coalesce("{}", ''), '&', '&amp;'), '<', '&lt;') %])", field);
}

std::string tip_number(std::string_view field) {
  return fmt::format(R"([% CASE WHEN "{0}" IS NULL THEN '–' WHEN {1} THEN '∞' WHEN "{0}" <= 0 THEN '0' )"
                     R"(ELSE format_number("{0}", clamp(0, 2 - floor(log10("{0}")), 9)) END %])",
                     field, is_infinite(field));
}

std::string vector_style(const Style& style, Shape shape, const std::vector<Field>& fields, const std::string& note) {
  std::string aliases;
  for (const Field& field : fields) {
    aliases += fmt::format(R"(<alias field="{}" name="{}"/>)", escape_markup(field.name), escape_markup(field.alias));
  }
  aliases = "<aliases>" + aliases + "</aliases>";
  if (style.renderer.empty()) return document("Fields", aliases);
  const auto [nearest, farthest] = style.scales;
  const std::string root = R"(<rules key="root">)";
  const std::string renderer =
      note.empty()
          ? style.renderer
          : replace_all(style.renderer, root,
                        fmt::format(R"({}<rule key="note" label="{}" filter="FALSE"/>)", root, escape_markup(note)));
  return document(
      "Symbology|Labeling|Fields|MapTips|Rendering",
      fmt::format("{}\n{}\n{}\n<mapTip>{}</mapTip>", renderer, labelling(style.labels, shape), aliases,
                  escape_markup(style.map_tip)),
      fmt::format(R"(labelsEnabled="{:d}" hasScaleBasedVisibilityFlag="{:d}" minScale="{:.0f}" maxScale="{:.0f}")",
                  !style.labels.empty(), nearest > 0 || farthest > 0, farthest, nearest));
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
    // QGIS cannot compare an infinite number, and would draw nothing.
    if (i > 0 && !std::isfinite(classes[i].limit)) filter.insert(0, is_infinite(field) + " OR ");
    rules.push_back({classes[i].label, filter, symbol(classes[i], static_cast<int>(i) + 1)});
  }
  return rules;
}

std::string raster_style(const RasterLook& look) {
  const auto& [classes, band, opacity_band, blended, note] = look;
  std::string items =
      note.empty() ? ""
                   : fmt::format(R"(<item value="-1e30" color="#ffffff" alpha="0" label="{}"/>)", escape_markup(note));
  for (const ColourClass& each : classes) {
    items += fmt::format(R"(<item value="{}" color="{}" alpha="255" label="{}"/>)", each.limit, each.colour,
                         escape_markup(each.label));
  }
  return document(
      "Symbology",
      fmt::format(
          R"(<pipe><rasterrenderer type="singlebandpseudocolor" band="{}" opacity="1" alphaBand="{}" classificationMin="0" )"
          R"(classificationMax="{}"><rastershader><colorrampshader colorRampType="DISCRETE" clip="0">{}</colorrampshader>)"
          "</rastershader></rasterrenderer>{}</pipe>",
          band, opacity_band, classes[classes.size() - 2].limit, items,
          blended ? R"(<rasterresampler zoomedInResampler="bilinear" maxOversampling="2"/>)" : ""));
}

}  // namespace surgeline
