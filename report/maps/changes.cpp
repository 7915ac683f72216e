#include "report/maps/changes.h"

#include <unordered_map>

#include "gis/geopackage/geopackage.h"
#include "gis/style/palette.h"

namespace surgeline {
namespace {

Change change_between(const LineRow& before, const LineRow& after, double tolerance) {
  if (before.status != after.status) {
    return after.status == Status::ok        ? Change::now_ok
           : after.status == Status::exceeds ? Change::now_exceeds
                                             : Change::now_no_data;
  }
  if (!before.risk_ratio || !after.risk_ratio) return Change::unchanged;
  if (*after.risk_ratio > *before.risk_ratio * (1 + tolerance)) return Change::worse;
  return *after.risk_ratio < *before.risk_ratio * (1 - tolerance) ? Change::better : Change::unchanged;
}

Layer changes_layer() {
  using enum FieldType;
  const auto rule = [](Change change, std::string label, std::string_view colour, double width_mm,
                       bool dashed = false) {
    return Rule{std::move(label), fmt::format(R"("change" = '{}')", name_of(change)),
                line_symbol(colour, width_mm, 8 - static_cast<int>(change), dashed)};
  };
  return {"changes",
          Geometry::line,
          {{"line_id", text, "Line"},
           {"change", text, "Change"},
           {"status_before", text, "Verdict before"},
           {"risk_ratio_before", real, "Risk / R_Ti before"},
           {"status_after", text, "Verdict after"},
           {"risk_ratio_after", real, "Risk / R_Ti after"}},
          rule_renderer({rule(Change::now_exceeds, "Now exceeds", "#8c0d25", 1.3),
                         rule(Change::now_no_data, "No longer assessed", no_data_colour, 0.9, true),
                         rule(Change::worse, "Worse, same verdict", "#fdae3b", 0.8),
                         rule(Change::now_ok, "Now within R_Ti", "#08519c", 1.3),
                         rule(Change::better, "Better, same verdict", "#6baed6", 0.8),
                         rule(Change::added, "New line", "#00a087", 0.8),
                         rule(Change::removed, "Removed", "#b5179e", 0.6, true),
                         rule(Change::unchanged, "Unchanged", "#c8c8c8", 0.3)})};
}

}  // namespace

std::vector<Difference> match_lines(const std::vector<LineRow>& before, const std::vector<LineRow>& after,
                                    double tolerance) {
  std::unordered_map<std::string_view, const LineRow*> earlier;
  for (const LineRow& line : before) earlier.emplace(line.line_id, &line);
  std::vector<Difference> all;
  for (const LineRow& line : after) {
    const auto found = earlier.extract(line.line_id);
    all.push_back(found ? Difference{change_between(*found.mapped(), line, tolerance), found.mapped(), &line}
                        : Difference{Change::added, nullptr, &line});
  }
  for (const LineRow& line : before) {
    if (earlier.contains(line.line_id)) all.push_back({Change::removed, &line, nullptr});
  }
  std::stable_sort(all.begin(), all.end(), [](const Difference& a, const Difference& b) {
    return std::pair(a.change, b.line().risk_ratio) < std::pair(b.change, a.line().risk_ratio);
  });
  return all;
}

void write_changes(const std::vector<Difference>& all, const ResultFile& before, const ResultFile& after,
                   OutputFile& output, const Feedback& feedback) {
  GeoPackage file(output, after.crs(), {changes_layer()});
  const Transform to_after(before.crs(), after.crs());
  const std::string query = "SELECT geom FROM lines WHERE fid = ?";
  std::array shapes{before.database().prepare(query), after.database().prepare(query)};
  Rows rows = file.rows();
  for (const Difference& each : all) {
    feedback.throw_if_cancelled();
    Statement& shape = shapes.at(each.after != nullptr ? 1 : 0);
    shape.bind(each.line().fid).next();
    std::vector<Polyline> parts = decode_geometry(shape.bytes(0)).parts;
    shape.reset();
    if (each.after == nullptr && !parts.empty() && !to_after.apply(parts.front())) parts.clear();
    rows.add_lines(parts, false);
    rows.add_all(each.line().line_id, name_of(each.change));
    for (const LineRow* line : {each.before, each.after}) {
      line != nullptr ? rows.add_all(name_of(line->status), line->risk_ratio)
                      : rows.add_all(std::nullopt, std::nullopt);
    }
    rows.end_row();
  }
  file.insert(0, rows);
  file.finish();
  output.commit();
}

}  // namespace surgeline
