#include "report/calibration/calibration_summary.h"

#include "report/figure/plot.h"
#include "report/summary/summary.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t rows_shown = 10;
constexpr double riskiest = 0.2;

Json factor_json(const calibration::Factor& factor) {
  return {{"observed", factor.observed}, {"predicted", factor.predicted}, {"factor", factor.value()},
          {"factor_low", factor.low},    {"factor_high", factor.high},    {"too_few", is_too_few(factor)}};
}

std::string factor_text(const calibration::Factor& factor, double years) {
  const std::string text = fmt::format(
      "In {:g} {}, {} faults count where {} were predicted: a factor of {}, with 95 % limits of {} and {}. ", years,
      years == 1 ? "year" : "years", figure(std::max(0.0, factor.observed)), figure(factor.predicted),
      figure(factor.value()), figure(factor.low), figure(factor.high));
  if (is_too_few(factor)) return text + "The records are too few to calibrate by: gather more years or more areas.";
  return text + (factor.low > 1    ? "The lines fail more often than predicted."
                 : factor.high < 1 ? "The lines fail less often than predicted."
                                   : "That agrees with the prediction.");
}

void add_ranking(const Comparison& found, CalibrationSummary& summary) {
  summary.json["ranking"] = nullptr;
  if (!found.ranking) return;
  const calibration::Ranking& ranking = *found.ranking;
  const bool too_few = found.factor.observed < 20;
  summary.json["ranking"] = {{"area_by_risk", ranking.by_risk.area},
                             {"area_by_length", ranking.by_length.area},
                             {"margin", ranking.margin},
                             {"better_than_length", !too_few && ranking.risk_is_better()}};
  const auto share = [](const calibration::Gain& gain) { return share_text(std::clamp(gain.at(riskiest), 0.0, 1.0)); };
  summary.document.paragraph(fmt::format(
      "The fifth of the lines with most predicted damage has {} of the faults, and the longest fifth has {}. {}",
      share(ranking.by_risk), share(ranking.by_length),
      too_few                    ? "The faults are too few to say which ranks better."
      : ranking.risk_is_better() ? "K.46 ranks the lines better than length does."
                                 : "On these records, K.46 ranks the lines no better than length does."));
  const auto series = [](const char* name, const calibration::Gain& gain, Stroke stroke) {
    Series made{name, {}, stroke};
    for (int percent = 0; percent <= 100; ++percent)
      made.points.push_back({static_cast<double>(percent), 100 * std::clamp(gain.at(percent / 100.0), 0.0, 1.0)});
    return made;
  };
  summary.figure = plot("The share of faults on the riskiest share of lines",
                        {{{"Lines, the riskiest or longest first (%)"},
                          {"Faults on them (%)"},
                          {series("by K.46", ranking.by_risk, {orange, 2}),
                           series("by length", ranking.by_length, {blue, 1.8}),
                           {"by chance", {{0, 0}, {100, 100}}, {grey, 1, true}}}}});
}

void add_rows(const std::vector<Fault>& faults, CalibrationSummary& summary) {
  constexpr std::array meanings{"Counts",
                                "Follows no stroke nearby",
                                "Repeats another of that line and day",
                                "Has no time to set beside the strokes",
                                "Is on a line that was not assessed",
                                "Matches no line"};
  TextTable fates{.header = {"Outcome", "Rows", "Meaning"}};
  summary.json["rows"] = faults.size();
  for (std::size_t i = 0; i < meanings.size(); ++i) {
    const auto fate = static_cast<FaultFate>(i);
    const auto count = static_cast<std::size_t>(std::ranges::count(faults, fate, &Fault::fate));
    summary.json["outcomes"][std::string(name_of(fate))] = count;
    if (count > 0) fates.rows.push_back({std::string(name_of(fate)), grouped(count), meanings.at(i)});
  }
  summary.document.heading("The rows of the records").table(fates);
  TextTable unmatched{.header = {"Row", "Why"}};
  Json& listed = summary.json["unmatched"] = Json::array();
  for (const Fault& fault : faults) {
    if (fault.fate != FaultFate::unmatched) continue;
    listed.push_back({{"row", fault.row}, {"reason", fault.remark}});
    if (unmatched.rows.size() < rows_shown) unmatched.rows.push_back({std::to_string(fault.row), fault.remark});
  }
  if (!listed.empty())
    summary.document
        .heading(fmt::format("Rows that match no line: {} of {}; the layer faults has them all", unmatched.rows.size(),
                             grouped(listed.size())))
        .table(unmatched);
}

void add_factors(const Comparison& found, const std::string& by, const std::string& title,
                 CalibrationSummary& summary) {
  std::vector<const GroupFactor*> groups;
  for (const GroupFactor& group : found.groups) {
    if (group.by == by) groups.push_back(&group);
  }
  if (by == "exchange")
    std::ranges::stable_sort(groups, std::greater<>(), [](const GroupFactor* group) { return group->factor.low; });
  TextTable table{.header = {title, "Lines", "Observed", "Predicted", "Factor", "95 % from", "to", ""}};
  Json& listed = summary.json["by_" + by] = Json::array();
  for (const GroupFactor* group : groups) {
    const calibration::Factor& factor = group->factor;
    listed.push_back(factor_json(factor));
    listed.back().update({{"name", group->name}, {"lines", group->lines}});
    if (table.rows.size() == rows_shown) continue;
    table.rows.push_back({group->name, grouped(group->lines), figure(std::max(0.0, factor.observed)),
                          figure(factor.predicted), figure(factor.value(), 2), figure(factor.low, 2),
                          figure(factor.high, 2), is_too_few(factor) ? "too few" : ""});
  }
  if (groups.size() > 1) summary.document.table(table);
  if (groups.size() > rows_shown)
    summary.document.paragraph(fmt::format("The table factors has all {}.", grouped(groups.size())));
}

void add_suspects(const std::vector<RecordedLine>& lines, const Comparison& found, CalibrationSummary& summary) {
  TextTable table{.header = {"Line", "Exchange", "Faults", "Expected at most"}};
  Json& listed = summary.json["suspects"] = Json::array();
  for (const calibration::Suspect& suspect : found.suspects) {
    const LineRow& row = lines[suspect.line].row;
    listed.push_back({{"line_id", row.line_id},
                      {"observed", suspect.observed},
                      {"expected", suspect.expected},
                      {"chance", suspect.chance}});
    if (table.rows.size() < rows_shown)
      table.rows.push_back({row.line_id, row.exchange_id, figure(suspect.observed), figure(suspect.expected, 2)});
  }
  summary.json["suspect_lines"] = listed.size();
  if (listed.empty()) return void(summary.document.paragraph("No line fails far more than predicted."));
  summary.document
      .heading(
          fmt::format("Lines that fail far more than predicted: {} of {}", table.rows.size(), grouped(listed.size())))
      .paragraph("Their earths or shields are likely broken, or are not as the map says.")
      .table(table);
}

}  // namespace

CalibrationSummary summarise_calibration(const std::vector<RecordedLine>& lines, const std::vector<Fault>& faults,
                                         const Comparison& found, double years, const std::string& caveats) {
  CalibrationSummary summary{.json = factor_json(found.factor)};
  summary.json["years"] = years;
  summary.document.paragraph(factor_text(found.factor, years)).paragraph(caveats);
  add_ranking(found, summary);
  add_suspects(lines, found, summary);
  summary.document.heading("The factor in groups of lines");
  add_factors(found, "risk_class", "Risk class", summary);
  add_factors(found, "cable_kind", "Mostly", summary);
  add_factors(found, "exchange", "Exchange", summary);
  add_rows(faults, summary);
  return summary;
}

}  // namespace surgeline
