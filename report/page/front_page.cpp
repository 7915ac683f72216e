#include "report/page/front_page.h"

#include "gis/geopackage/rows.h"
#include "report/maps/overview_map.h"
#include "report/page/plan_summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t front_rows = 5;
constexpr std::size_t front_causes = 3;

/// The first areas of a region; or the exchanges and the worst lines of a small plant.
std::vector<PlaceName> place_names(const ResultFile& result, const Footprint& footprint,
                                   const std::vector<Zone>& areas) {
  std::vector<PlaceName> names;
  if (footprint.points > max_overview_points) {
    for (const Zone& area : std::span(areas).first(std::min(front_rows, areas.size()))) {
      Box box;
      for (const Point point : area.rings.empty() ? Polyline() : area.rings.front()) box.include(point);
      if (!box.empty()) names.emplace_back(area.name, box.centre());
    }
    return names;
  }
  const Transform to_map(result.crs(), footprint.crs);
  for (const char* sql :
       {"SELECT line_id, geom FROM lines WHERE status = 'exceeds' ORDER BY risk_ratio DESC, fid LIMIT 5",
        "SELECT exchange_id, geom, min(fid) FROM nodes GROUP BY exchange_id LIMIT 12"}) {
    for (Statement row = result.database().prepare(sql); row.next();) {
      for (const Polyline& part : decode_geometry(row.bytes(1)).parts)
        names.emplace_back(row.text(0), to_map(part.back()));
    }
  }
  return names;
}

std::string plan_sentence(const ResultFile& plan) {
  const PlanTotals totals = plan_totals(plan);
  return fmt::format("The plan costs {}{}, for {}. Lines that fail: {} before it, and {} after.",
                     totals.priced(totals.cost), totals.illustrative ? " at illustrative prices" : "",
                     count_of(plan.database().count("measures"), "measure"), grouped(totals.failing_before),
                     grouped(plan.database().count("uncured")));
}

/// With the hazard of each area's land, where the result has it.
TextTable first_areas(const ResultFile& result, const std::vector<Zone>& areas) {
  TextTable table = zone_table(areas, front_rows, "Exchange");
  if (!result.has_layer("areas")) return table;
  table.header.emplace_back("Hazard N_G√ρ");
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    Statement row = result.database().prepare("SELECT hazard FROM areas WHERE exchange_id = ?");
    table.rows[i].push_back(figure_or_dash(row.bind(areas[i].name).next() ? row.maybe_real(0) : std::nullopt));
  }
  return table;
}

std::string kinds_of_cause(const ResultFile& result, double total) {
  const Database& database = result.database();
  std::vector<std::string> kinds;
  for (Statement row =
           database.prepare("SELECT installation, shield_ohm_km IS NULL, total(caused_damages_per_year) FROM "
                            "sections GROUP BY 1, 2 ORDER BY 3 DESC");
       row.next() && row.real(2) >= 0.01 * total;) {
    kinds.push_back(fmt::format("{} from {} {}", share_text(row.real(2) / total), row.text(0),
                                row.integer(1) != 0 ? "unshielded" : "shielded"));
  }
  std::string text = fmt::format("Induced surges do {} damages a year: {} cable.",
                                 total < 1000 ? figure(total) : grouped(static_cast<std::size_t>(std::llround(total))),
                                 list_of(kinds, "and"));
  if (Statement row =
          database.prepare("SELECT end_withstand_kv, total(damages_per_year) FROM lines WHERE worst_node_m = "
                           "length_m AND NOT end_spd GROUP BY 1 ORDER BY 2 DESC");
      row.next() && row.real(1) >= 0.1 * total) {
    text += fmt::format(" {} of them are at far ends that withstand {:g} kV and have no surge protective device (SPD).",
                        share_text(row.real(1) / total), row.real(0));
  }
  return text + " The stretches that cause most are:";
}

}  // namespace

TextTable exceeding_table(const ResultFile& result, const std::vector<LineRow>& lines) {
  TextTable table = line_table(lines);
  if (result.criteria().direct == direct::Method::none) return table;
  table.header.insert(table.header.begin() + 2, "Direct R_d/R_T");
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Statement row = result.database().prepare("SELECT direct_risk / total_tolerable_risk FROM lines WHERE fid = ?");
    std::vector<std::string>& cells = table.rows[i];
    cells.insert(cells.begin() + 2, ratio_text(row.bind(lines[i].fid).next() ? row.maybe_real(0) : std::nullopt));
  }
  return table;
}

std::string front_page(const ResultFile& result, const Summary& summary, const Footprint& footprint,
                       const std::vector<Zone>& areas) {
  std::string html = is_plan(result) ? "<p class=\"cost\">" + escape_markup(plan_sentence(result)) + "</p>\n" : "";
  html += overview_map(footprint, areas, place_names(result, footprint, areas));
  Document document;
  if (footprint.points > max_overview_points)
    document.paragraph("The cables are too many to draw, so the map sums their lines up.");
  if (areas.size() > 1 && summary.exceeding > 0) {
    document.heading("Areas to start with").table(first_areas(result, areas));
  } else if (!summary.worst.empty()) {
    document.heading("Lines to start with").table(exceeding_table(result, result.worst_lines(front_rows)));
  }
  if (!summary.causes.empty()) {
    document.heading("Main causes")
        .paragraph(kinds_of_cause(result, summary.damages_per_year))
        .table(cause_table(result.causes(front_causes), summary.damages_per_year));
  }
  return html + document.html(2);
}

}  // namespace surgeline
