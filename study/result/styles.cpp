#include "study/result/styles.h"

#include <fmt/format.h>

#include "gis/style/palette.h"
#include "study/result/schema.h"

namespace surgeline {
namespace {

constexpr double fittings_scale = 20'000;
constexpr double ids_scale = 5'000;

/// Cables show at least out to where a page holds a whole exchange area. In a large plant they must also stay few
/// enough to draw at once.
double cable_scale(PlantSize size) {
  constexpr std::size_t quick_to_draw = 30'000;
  const double whole_area = std::max(150'000.0, 20 * size.longest_line_m);
  return size.cables <= quick_to_draw ? whole_area : std::min(whole_area, 250'000.0);
}

std::string line_tip() {
  return fmt::format(
      R"(<b>Line {}</b> [% CASE WHEN "status" = 'ok' THEN 'is within the tolerable risk' )"
      R"(WHEN "status" = 'exceeds' THEN )"
      R"('exceeds the tolerable risk' ELSE 'was not assessed' END %]<br>Risk / R_Ti: {}; cautious: {}<br>{})"
      R"([% if("cautious_reason" IS NULL, '', '<br>The cautious reading counts ') %]{})"
      R"(<br>Risk a year: {} induced and {} direct, against {})"
      R"([% if("flags" LIKE '%calibrated%', '<br>Calibrated: this departs from ITU-T K.46', '') %])",
      tip_text("line_id"), tip_number("risk_ratio"), tip_number("cautious_risk_ratio"), tip_text("reason"),
      tip_text("cautious_reason"), tip_number("risk"), tip_number("direct_risk"), tip_number("total_tolerable_risk"));
}

std::string cause_tip(const std::string& title) {
  return fmt::format(R"(<b>{}</b><br>Damages caused a year: {}, or {} a km<br>Lines on it: [% "lines" %])", title,
                     tip_number("caused_damages_per_year"), tip_number("caused_damages_per_km"));
}

std::string area_tip() {
  return fmt::format(R"(<b>Exchange {}</b><br>[% "lines_exceeding" %] of [% "lines" %] lines exceed<br>)"
                     R"(On one reading only: [% "lines_one_reading_only" %]<br>Not assessed: [% "lines_no_data" %]<br>)"
                     "Damages a year: {}",
                     tip_text("exchange_id"), tip_number("damages_per_year"));
}

}  // namespace

void style_result(GeoPackage& file, PlantSize size) {
  const double scale = cable_scale(size);
  const Scales close{.farthest = scale};
  const auto both = [&](ResultLayer layer, Style style, std::string worst_line, const std::string& direct = "") {
    style.scales = close;
    std::vector<Style> all{style, {.renderer = std::move(worst_line), .map_tip = style.map_tip, .name = "Worst line"}};
    if (!direct.empty()) all.push_back({.renderer = direct, .map_tip = style.map_tip, .name = "Direct strikes"});
    file.set_styles(layer, std::move(all));
  };
  const std::string worst = R"("status" = 'exceeds' AND "area_rank" <= 5)";
  both(lines_layer,
       {verdict_renderer(),
        {{"line_id", worst}, {"line_id", "NOT (" + worst + ")", {.farthest = ids_scale}}},
        line_tip()},
       risk_line_renderer(1), direct_renderer());
  both(nodes_layer,
       {node_renderer(fittings_scale),
        {{"site_id", R"("chainage_m" = 0)", {}, true},
         {"site_id", R"("chainage_m" > 0 AND "site_id" <> "line_id")", {.farthest = ids_scale}}}},
       node_renderer());
  both(sections_layer, {.renderer = cause_renderer(false), .map_tip = cause_tip("Section")}, risk_line_renderer(0.8));
  both(cables_layer, {.renderer = cause_renderer(true), .map_tip = cause_tip("Cable " + tip_text("id"))},
       risk_line_renderer(0.6, {.left_out = true}));
  file.set_styles(problems_layer, {{.renderer = problem_renderer(scale), .map_tip = tip_text("message")}});
  file.set_styles(causes_layer,
                  {{.renderer = rule_renderer({{"One of its area's five worst stretches", R"("area_rank" <= 5)",
                                                line_symbol("#70a6761d", 3.5, 0)}}),
                    .map_tip = cause_tip(tip_text("first_cable") + " to " + tip_text("last_cable")),
                    .scales = close}});
  file.set_styles(areas_layer, {{share_renderer(R"("lines_no_data" > 0)", true),
                                 {{"exchange_id", "", {.farthest = 20 * scale}}},
                                 area_tip(),
                                 {.nearest = scale}}});
}

void style_earlier_result(GeoPackage& file) {
  for (const auto& [layer, weight] : {std::pair(lines_layer, 1.0), {sections_layer, 0.8}, {cables_layer, 0.6}})
    file.set_styles(layer, {{risk_line_renderer(weight, {.cautious = false})}});
  file.set_styles(nodes_layer, {{node_renderer()}});
  file.set_styles(problems_layer, {{problem_renderer()}});
}

}  // namespace surgeline
