#include "tools/loop/link_map.h"

#include "core/network/step.h"
#include "gis/geopackage/geopackage.h"
#include "gis/io/local_plane.h"
#include "gis/io/overlap.h"
#include "gis/style/palette.h"
#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/run/study_spec.h"

namespace surgeline {
namespace {

struct ShortLink {
  std::string id;
  std::vector<Index> edges;
  Point from;
  Point to;
};

/// A part that no exchange feeds is a link if it is one unbranched run, as between two buildings.
std::optional<ShortLink> as_link(const Model& model, const std::vector<Index>& edges) {
  std::map<Index, int> degrees;
  ShortLink link{.id = model.plant.cable_of(model.network.edges[edges.front()].strand).id, .edges = edges};
  for (const Index index : edges) {
    const Edge& edge = model.network.edges[index];
    ++degrees[edge.from];
    ++degrees[edge.to];
    link.id = std::min(link.id, model.plant.cable_of(edge.strand).id);
  }
  std::erase_if(degrees, [](const auto& entry) { return entry.second == 2; });
  if (degrees.size() != 2 || degrees.begin()->second + degrees.rbegin()->second != 2) return std::nullopt;
  link.from = model.network.vertices[degrees.begin()->first];
  link.to = model.network.vertices[degrees.rbegin()->first];
  return link;
}

std::vector<ShortLink> short_links(const Model& model, double longest_m) {
  std::vector<ShortLink> links;
  for (const Area& area : model.feed.areas) {
    for (const Ending& ending : area.endings) {
      ShortLink link{.id = ending.line_id, .from = model.network.vertices[area.steps[ending.start].vertex]};
      double length_m = 0;
      for (const Step* step = &area.steps[ending.step]; step->edge != no_index && length_m < longest_m;
           step = &area.steps[step->parent]) {
        const double own_m = model.network.edges[link.edges.emplace_back(step->edge)].length_m();
        if (length_m == 0) link.to = point_on(model, *step, own_m);
        length_m += own_m;
      }
      if (length_m < longest_m) links.push_back(std::move(link));
    }
  }
  for (const std::vector<Index>& part : model.feed.unfed) {
    double length_m = 0;
    for (const Index edge : part) length_m += model.network.edges[edge].length_m();
    if (auto link = length_m < longest_m ? as_link(model, part) : std::nullopt) links.push_back(std::move(*link));
  }
  return links;
}

std::vector<Layer> link_layers() {
  using enum FieldType;
  const auto symbol = [](const ColourClass& each, int level) { return line_symbol(each.colour, 1.2, level); };
  std::vector<Rule> rules =
      class_rules("isolation_events_per_year", rising_classes({0.01, 0.03, 0.1, 0.3, 1}, "breakdowns a year"), symbol);
  rules.push_back(
      {"Not assessed", R"("isolation_events_per_year" IS NULL)", line_symbol(no_data_colour, 0.6, 0, true)});
  const Field id{"line_id", text, "Link"};
  return {{"links",
           Geometry::line,
           {id,
            {"width_m", real, "Between its ends (m)"},
            {"resistivity_ohm_m", real, "Resistivity (Ω·m)"},
            {"flash_density", real, "Flash density (/km²/year)"},
            {"isolation_events_per_year", real, "Isolation broken (/year)"},
            {"fuse_events_per_year", real, "Fuse blown (/year)"}},
           rule_renderer(rules)},
          {"zones",
           Geometry::multi_polygon,
           {id,
            {"effect", text, "A strike here"},
            {"area_m2", real, "Area (m²)"},
            {"events_per_year", real, "Strikes (/year)"}},
           rule_renderer({{"A strike here breaks the isolation", R"("effect" = 'isolation')", fill_symbol("#38e6550d")},
                          {"A strike here blows the fuse", R"("effect" = 'fuse')", fill_symbol("#8c0d25", true)}})}};
}

struct LinkResult {
  const ShortLink* link = nullptr;
  double width_m = 0;
  std::optional<double> resistivity_ohm_m;
  std::optional<double> flash_density;
  std::vector<loop::Zone> zones;  ///< Of the isolation and of the fuse, in the map's CRS; none without both hazards.

  [[nodiscard]] std::optional<double> events(std::size_t zone) const {
    return zones.empty() ? std::nullopt : std::optional(*flash_density * zones[zone].area_m2 / 1e6);
  }
};

void assess_link(const Model& model, const Arguments& arguments, const LocalPlane& any_plane, LinkResult& result) {
  const LocalPlane plane = any_plane.around(result.link->from);
  const Point far_end = plane.to_metres(result.link->to);
  result.width_m = std::hypot(far_end.x, far_end.y);
  result.resistivity_ohm_m = mean_over(model.network, result.link->edges, model.plant.resistivity);
  result.flash_density = mean_over(model.network, result.link->edges, model.plant.flash_density);
  if (!result.resistivity_ohm_m || !result.flash_density || result.width_m < 0.1) return;
  loop::Link link = link_of(arguments, result.width_m);
  link.resistivity_ohm_m = result.resistivity_ohm_m;
  result.zones = {loop::isolation_zone(stroke_of(arguments), link, 1000 * arguments.number("isolation-kv")),
                  loop::fuse_zone(stroke_of(arguments), link, arguments.number("fuse-a2s"))};
  const Point unit{far_end.x / result.width_m, far_end.y / result.width_m};
  for (loop::Zone& zone : result.zones) {
    for (Polyline& ring : zone.rings) {
      for (Point& at : ring) at = plane.from_metres({at.x * unit.x - at.y * unit.y, at.x * unit.y + at.y * unit.x});
    }
  }
}

}  // namespace

loop::Stroke stroke_of(const Arguments& arguments) {
  loop::Stroke stroke{arguments.number("peak-ka"), arguments.number("steepness-ka-us"), arguments.number("tail-per-s"),
                      arguments.number("front-per-s")};
  if (stroke.b_per_s <= 1.01 * stroke.a_per_s)
    throw InputError("{} is not above {}, so there is no wave. Check both.", OptionName("front-per-s"),
                     OptionName("tail-per-s"));
  if (arguments.text("current-is") == "peak") stroke.coefficient_ka /= stroke.peak_factor();
  return stroke;
}

loop::Link link_of(const Arguments& arguments, double width_m) {
  const double height_m = arguments.number("height-m");
  const double radius_m = arguments.number("wire-radius-mm") / 1000;
  if (!arguments.given("inductance-uh") && 10 * radius_m > std::min(width_m, height_m)) {
    throw InputError("{} is too large for a loop of {:.3g} m by {:g} m. Check it, or give {}.",
                     OptionName("wire-radius-mm"), width_m, height_m, OptionName("inductance-uh"));
  }
  return {.width_m = width_m,
          .height_m = height_m,
          .inductance_uh =
              arguments.maybe_number("inductance-uh").value_or(loop::inductance_uh(width_m, height_m, radius_m)),
          .resistance_ohm = arguments.number("resistance-ohm"),
          .g_term = arguments.number("g-term")};
}

Outcome map_links(const Request& request) {
  const Arguments& arguments = request.arguments;
  if (!arguments.given("output"))
    throw InputError("{} is missing. Give a .gpkg file for the map.", OptionName("output"));
  const auto output = request.output();
  const Study study = study_of(request, output.get(), request.feedback.part(0, 0.5));
  const Model& model = study.model;
  for (const auto& [field, option] : {std::pair(&model.plant.flash_density, Setting::flash_density),
                                      {&model.plant.resistivity, Setting::resistivity}}) {
    if (field->profiles.empty() && !field->fallback)
      throw InputError("{} is missing. Give a number, a grid or polygons.", option);
  }
  const std::vector<ShortLink> links = short_links(model, arguments.number("longest-m"));
  if (links.empty())
    throw InputError("No line of the network is under {} m. Raise {} to take in longer ones.",
                     arguments.text("longest-m"), OptionName("longest-m"));

  GeoPackage file(*output, study.crs, link_layers());
  const LocalPlane plane(study.crs, links.front().from);
  std::vector<std::pair<double, std::vector<std::string>>> ranked;
  std::array<double, 2> totals{};
  std::size_t next = 0;
  const auto write = [&](const LinkResult& result) {
    const std::string& id = result.link->id;
    Rows line = file.rows();
    line.add_row(Polyline{result.link->from, result.link->to}, id, result.width_m, result.resistivity_ohm_m,
                 result.flash_density, result.events(0), result.events(1));
    file.insert(0, line);
    if (result.zones.empty()) return;
    Rows zones = file.rows();
    for (std::size_t i = 0; i < totals.size(); ++i) {
      zones.add_polygon(result.zones[i].rings);
      zones.add_row(id, i == 0 ? "isolation" : "fuse", result.zones[i].area_m2, result.events(i));
      totals.at(i) += *result.events(i);
    }
    file.insert(1, zones);
    ranked.push_back(
        {-*result.events(0), {id, figure(result.width_m), figure(*result.events(0)), figure(*result.events(1))}});
  };
  overlap<LinkResult>(
      [&](LinkResult& result) {
        request.feedback.report("Drawing zones",
                                0.5 + 0.45 * static_cast<double>(next) / static_cast<double>(links.size()));
        return next < links.size() && (result.link = &links[next++]) != nullptr;
      },
      [&](LinkResult& result) { assess_link(model, arguments, plane, result); }, write);
  file.finish();
  output->commit();

  Outcome outcome{.json = {{"links", links.size()},
                           {"no_data", links.size() - ranked.size()},
                           {"isolation_events_per_year", totals[0]},
                           {"fuse_events_per_year", totals[1]}}};
  if (ranked.size() < links.size()) {
    outcome.warnings.push_back(count_of(links.size() - ranked.size(), "link") +
                               " could not be assessed, for lack of hazard data or of two distinct ends.");
  }
  std::sort(ranked.begin(), ranked.end());
  TextTable table{.header = {"Link", "Width m", "Isolation broken/year", "Fuse blown/year"}};
  for (std::size_t i = 0; i < std::min<std::size_t>(ranked.size(), 10); ++i) table.rows.push_back(ranked[i].second);
  outcome.document
      .paragraph(fmt::format(
          "On {} under {} m, strikes break the isolation {} times a year in all, and blow a fuse {} times.",
          count_of(ranked.size(), "link"), arguments.text("longest-m"), figure(totals[0]), figure(totals[1])))
      .table(table);
  return outcome;
}

}  // namespace surgeline
