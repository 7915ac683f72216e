#include "report/maps/atlas_pages.h"

#include "report/maps/zones.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// The five worst lines of each exchange, as text.
std::map<std::string, std::string> worst_lines(const ResultFile& result) {
  std::map<std::string, std::string> found;
  for (Statement row = result.database().prepare("SELECT exchange_id, line_id, risk_ratio FROM (SELECT *, row_number() "
                                                 "OVER (PARTITION BY exchange_id ORDER BY "
                                                 "risk_ratio DESC, fid) AS place FROM (SELECT fid, exchange_id, "
                                                 "line_id, risk_ratio FROM lines WHERE status = "
                                                 "'exceeds')) WHERE place <= 5 ORDER BY place");
       row.next();) {
    std::string& text = found[row.text(0)];
    text +=
        fmt::format("{}\n{}: {} × R_Ti", text.empty() ? "\n\nWorst lines" : "", row.text(1), ratio_text(row.real(2)));
  }
  return found;
}

}  // namespace

void write_atlas_pages(const ResultFile& result, OutputFile& output, const Wording& wording, const Feedback& feedback) {
  using enum FieldType;
  Footprint footprint = read_footprint(result, output, feedback);
  reproject_to_metres(footprint);
  GeoPackage file(output, footprint.crs,
                  {{"pages", Geometry::multi_polygon, {{"title", text, "Title"}, {"summary", text, "Summary"}}}});
  Rows rows = file.rows();
  constexpr double margin_m = 60;
  const Point low{footprint.extent.low.x - margin_m, footprint.extent.low.y - margin_m};
  const Point high{footprint.extent.high.x + margin_m, footprint.extent.high.y + margin_m};
  const Summary summary = summarise(result);
  rows.add_polygon({{low, {high.x, low.y}, high, {low.x, high.y}}});
  rows.add_row("Lightning risk: the whole network",
               fmt::format("{}\n\nExchange areas: {}\nDamages a year: {}\nTolerable risk R_T: {}",
                           wording(summary.headline()), grouped(footprint.exchanges.size()),
                           figure(summary.damages_per_year), result.setting("tolerable_risk")));

  std::map<std::string, std::string> worst = worst_lines(result);
  const std::vector<Zone> areas = exchange_zones(footprint);
  for (const Zone& area : areas) {
    const std::size_t rank = rows.size();
    rows.add_polygon(area.rings);
    rows.add_row("Lightning risk: exchange " + area.name,
                 fmt::format("Rank: {} of {}\nLines: {}\nExceeding: {}\nNot assessed: {}\nDamages a year: {}{}", rank,
                             areas.size(), grouped(area.lines), grouped(area.exceeding), grouped(area.no_data),
                             figure(area.damages_per_year),
                             (footprint.note.empty() ? "" : "\n" + footprint.note) + worst[area.name]));
  }
  file.insert(0, rows);
  file.finish();
  output.commit();
}

}  // namespace surgeline
