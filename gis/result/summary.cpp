#include "gis/result/summary.h"

#include <fmt/core.h>

#include <map>

#include "gis/text/words.h"

namespace surgeline::gis {

std::string figure_or_dash(std::optional<double> number, int digits) { return number ? figure(*number, digits) : "–"; }

std::string ratio_text(std::optional<double> ratio) {
  int digits = 3;
  while (ratio && *ratio != 1 && digits < 17 && figure(*ratio, digits) == "1") ++digits;
  return figure_or_dash(ratio, digits);
}

std::vector<ProblemKind> kinds_of(const Problems& problems) {
  std::map<std::pair<Severity, std::string>, ProblemKind> by_code;
  for (const Problem& problem : problems) {
    by_code.try_emplace({problem.severity, problem.code}, ProblemKind{problem}).first->second.count += problem.count;
  }
  std::vector<ProblemKind> kinds;
  kinds.reserve(by_code.size());
  for (auto& entry : by_code) kinds.push_back(std::move(entry.second));
  return kinds;
}

TextTable problem_table(const std::vector<ProblemKind>& kinds) {
  TextTable table{.header = {"Severity", "Kind", "Count", "First of its kind"}};
  for (const auto& [first, count] : kinds) {
    table.rows.push_back({std::string(name_of(first.severity)), first.code, grouped(count), first.message});
  }
  return table;
}

Json to_json(const std::vector<ProblemKind>& kinds) {
  Json list = Json::array();
  for (const auto& [first, count] : kinds) {
    list.push_back(
        {{"code", first.code}, {"severity", name_of(first.severity)}, {"count", count}, {"message", first.message}});
  }
  return list;
}

TextTable line_table(const std::vector<LineRow>& lines) {
  TextTable table{.header = {"Line", "Risk/R_Ti", "Damages/year", "Length m", "Why"}};
  for (const LineRow& line : lines) {
    table.rows.push_back({line.line_id, ratio_text(line.risk_ratio), figure_or_dash(line.damages_per_year),
                          fmt::format("{:.0f}", line.length_m), line.reason});
  }
  return table;
}

Summary summarise(const ResultFile& result) {
  const Database& database = result.database();
  const auto count = [](const Statement& row, int column) { return static_cast<std::size_t>(row.integer(column)); };
  Summary summary{.worst = result.worst_lines(10)};
  if (Statement row = database.prepare("SELECT count(*), sum(status = 'ok'), sum(status = 'exceeds'), sum(length_m), "
                                       "sum(damages_per_year) FROM lines");
      row.next()) {
    summary.ok = count(row, 1);
    summary.exceeding = count(row, 2);
    summary.no_data = count(row, 0) - summary.ok - summary.exceeding;
    summary.line_km = row.real(3) / 1000;
    summary.damages_per_year = row.real(4);
  }
  if (Statement row = database.prepare("SELECT count(*), sum(status = 'no_data' AND typeof(geom) = 'blob'), "
                                       "sum(assessed_length_m) FROM cables");
      row.next()) {
    summary.cables = count(row, 0);
    summary.cables_no_data = count(row, 1);
    summary.cable_km = row.real(2) / 1000;
  }
  Problems kinds;
  for (Statement row = database.prepare("SELECT code, severity, message, sum(count), min(fid) FROM problems "
                                        "GROUP BY code, severity");
       row.next();) {
    kinds.push_back({.code = row.text(0),
                     .severity = from_name<Severity>(row.bytes(1)).value_or(Severity::error),
                     .message = row.text(2),
                     .count = count(row, 3)});
  }
  summary.problems = kinds_of(kinds);
  return summary;
}

bool Summary::incomplete() const {
  const auto is_error = [](const ProblemKind& kind) { return kind.first.severity == Severity::error; };
  return no_data > 0 || cables_no_data > 0 || std::any_of(problems.begin(), problems.end(), is_error);
}

std::string Summary::headline() const {
  std::string text = fmt::format("{} of {} {} the tolerable risk, on {} km of cable.", grouped(exceeding),
                                 count_of(lines(), "line"), exceeding == 1 ? "exceeds" : "exceed", figure(cable_km));
  if (lines() == 0) text = "No line was assessed.";
  std::vector<std::string> left;
  if (no_data > 0) left.push_back(count_of(no_data, "line"));
  if (cables_no_data > 0) left.push_back(count_of(cables_no_data, "cable"));
  if (!left.empty()) return text + " " + list_of(left, "and") + " could not be assessed.";
  return incomplete() ? text + " Errors in the input leave some plant without a verdict." : text;
}

Document Summary::document() const {
  Document document;
  document.paragraph(headline());
  document.table({.header = {"Verdict", "Lines"},
                  .rows = {{"exceeds", grouped(exceeding)}, {"ok", grouped(ok)}, {"no_data", grouped(no_data)}}});
  if (!worst.empty()) document.heading("Worst lines").table(line_table(worst));
  if (!problems.empty()) document.heading("Problems and assumptions").table(problem_table(problems));
  return document;
}

Json Summary::json() const {
  Json listed = Json::array();
  for (const LineRow& line : worst) {
    listed.push_back({{"line_id", line.line_id},
                      {"start_id", line.start_id},
                      {"risk_ratio", or_null(line.risk_ratio)},
                      {"damages_per_year", or_null(line.damages_per_year)},
                      {"length_m", line.length_m},
                      {"reason", line.reason}});
  }
  return {{"lines", lines()},     {"ok", ok},           {"exceeding", exceeding},
          {"no_data", no_data},   {"cables", cables},   {"cables_no_data", cables_no_data},
          {"cable_km", cable_km}, {"line_km", line_km}, {"damages_per_year", damages_per_year},
          {"passed", passed()},   {"worst", listed},    {"problems", to_json(problems)}};
}

}  // namespace surgeline::gis
