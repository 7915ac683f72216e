#include "report/maps/changes.h"
#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

Outcome sum_up(const std::vector<Difference>& all) {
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
  if (outcome.json["added"] > 0 && outcome.json["removed"] > 0 && std::none_of(all.begin(), all.end(), [](auto& each) {
        return each.before != nullptr && each.after != nullptr;
      })) {
    outcome.warnings.emplace_back("The two results have no line_id in common. Check that they are of one network.");
  }
  return outcome;
}

Outcome compare(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = arguments.given("output") ? request.output() : nullptr;
  const ResultFile before(arguments.text("before"));
  const ResultFile after(arguments.text("after"));
  const std::vector<LineRow> earlier = before.lines();
  const std::vector<LineRow> later = after.lines();
  const std::vector<Difference> all = match_lines(earlier, later, arguments.number("tolerance"));
  if (output) write_changes(all, before, after, *output, request.feedback);

  Outcome outcome = sum_up(all);
  for (const ResultFile* result : {&before, &after}) {
    if (const std::string note = result->calibration_note(); !note.empty())
      outcome.warnings.push_back(result->name() + ": " + note);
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

}  // namespace surgeline
