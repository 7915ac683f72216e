#include <unordered_map>

#include "gis/geopackage/geopackage.h"
#include "gis/result/summary.h"
#include "gis/run/shared_options.h"
#include "gis/style/palette.h"
#include "gis/text/words.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {
namespace {

/// In falling order of concern.
enum class Change : std::uint8_t { now_exceeds, now_no_data, worse, now_ok, better, added, removed, unchanged };
constexpr Names<8> names_of(Change) {
  return {"now_exceeds", "now_no_data", "worse", "now_ok", "better", "added", "removed", "unchanged"};
}

struct Difference {
  Change change = Change::unchanged;
  const LineRow* before = nullptr;
  const LineRow* after = nullptr;

  [[nodiscard]] const LineRow& line() const { return after != nullptr ? *after : *before; }
};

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

std::vector<Difference> match(const std::vector<LineRow>& before, const std::vector<LineRow>& after, double tolerance) {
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

Outcome compare(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = arguments.given("output") ? request.output() : nullptr;
  const ResultFile before(arguments.text("before"));
  const ResultFile after(arguments.text("after"));
  const std::vector<LineRow> earlier = before.lines();
  const std::vector<LineRow> later = after.lines();
  const std::vector<Difference> all = match(earlier, later, arguments.number("tolerance"));
  if (output) write_changes(all, before, after, *output, request.feedback);

  Outcome outcome;
  TextTable counts{.header = {"Change", "Lines"}};
  for (const std::string_view name : names_of(Change{})) {
    const auto count = std::count_if(all.begin(), all.end(), [&](auto& each) { return name_of(each.change) == name; });
    outcome.json[std::string(name)] = count;
    counts.rows.push_back({std::string(name), grouped(static_cast<std::size_t>(count))});
  }
  TextTable first{.header = {"Line", "Change", "Risk/R_Ti before", "After"}};
  const auto ratio = [](const LineRow* line) { return line != nullptr ? line->risk_ratio : std::nullopt; };
  Json listed = Json::array();
  for (const Difference& each : all) {
    if (each.change == Change::unchanged) break;
    listed.push_back({{"line_id", each.line().line_id},
                      {"change", name_of(each.change)},
                      {"risk_ratio_before", or_null(ratio(each.before))},
                      {"risk_ratio_after", or_null(ratio(each.after))}});
    if (first.rows.size() == 20) continue;
    first.rows.push_back({each.line().line_id, std::string(name_of(each.change)), ratio_text(ratio(each.before)),
                          ratio_text(ratio(each.after))});
  }
  outcome.document.table(counts);
  if (!listed.empty()) {
    outcome.document.heading(fmt::format("The first {} of {} that differ", first.rows.size(), grouped(listed.size())));
  }
  outcome.document.table(first);
  outcome.json["changes"] = std::move(listed);
  if (!earlier.empty() && !later.empty() && all.size() == earlier.size() + later.size()) {
    outcome.warnings.emplace_back("The two results have no line_id in common. Check that they are of one network.");
  }
  return outcome;
}

}  // namespace

Tool compare_tool() {
  return {.name = "compare",
          .title = "Compare two results",
          .group = "Map and report",
          .help =
              "Matches the lines of two results by line_id, and tells which changed verdict, got better or worse, "
              "are new or are gone. With an output, it also writes them as a styled layer. A plan counts as a result.",
          .example = "compare before.gpkg after.gpkg -o changes.gpkg",
          .options = Options{result_option("before", "Earlier result"), result_option("after", "Later result"),
                             advanced(number_option("tolerance", "Share by which a risk may differ and be unchanged",
                                                    "0.001", 0, 1))} +
                     output_options("Changes", {"gpkg"}, false),
          .layers = {{"changes"}},
          .figures = {"now_exceeds", "now_ok", "worse", "better"},
          .run = compare};
}

}  // namespace surgeline::gis
