#include "report/summary/summary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <map>

#include "report/summary/ledger_table.h"
#include "report/summary/totals.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {

namespace {

std::size_t total_of(const std::map<LeftOut, std::size_t>& counts) {
  std::size_t total = 0;
  for (const auto& entry : counts) total += entry.second;
  return total;
}

std::string why_nothing(const Summary& summary) {
  if (summary.cables > 0 && total_of(summary.left_out) == summary.cables && !summary.is_part) {
    const LeftOut first = summary.left_out.begin()->first;
    return fmt::format(": {}, and K.46 covers copper pairs in service.{}",
                       summary.left_out.size() == 1 && first != LeftOut::other
                           ? fmt::format("the map is all {} ({})", name_of(first), count_of(summary.cables, "cable"))
                           : fmt::format("every cable is left out ({})", left_out_text(summary.left_out)),
                       summary.left_out.contains(LeftOut::planned)
                           ? fmt::format(" Give {} to count planned plant in.", Setting::planned_plant)
                           : "");
  }
  if (summary.lines() > 0 || summary.is_part) return ".";
  for (const ProblemKind& kind : summary.problems) {
    if (kind.first.code == "no_exchange")
      return fmt::format(": the map has no exchange. Name one with {}, or place one with {}.", Setting::exchanges,
                         Setting::exchange_places);
    if (kind.first.code == "disconnected") return ": no cable reaches an exchange.";
  }
  return ".";
}

}  // namespace

std::string left_out_text(const std::map<LeftOut, std::size_t>& counts) {
  std::vector<std::string> items;
  items.reserve(counts.size());
  for (const auto& [why, count] : counts)
    items.push_back(fmt::format("{} {}", grouped(count), why == LeftOut::other ? "of another medium" : name_of(why)));
  return list_of(items, "and");
}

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

TextTable readings_table(const std::vector<LineRow>& lines) {
  TextTable table{.header = {"Line", "Standard", "Cautious", "The difference"}};
  for (const LineRow& line : lines)
    table.rows.push_back({line.line_id, ratio_text(line.standard_risk_ratio), ratio_text(line.cautious_risk_ratio),
                          line.difference ? line.difference->text : ""});
  return table;
}

std::string share_text(std::optional<double> share) {
  if (!share) return "–";
  if (*share > 0 && *share < 0.005) return "<1 %";
  return *share >= 0.995 && *share < 1 - 1e-9 ? ">99 %" : fmt::format("{:.0f} %", 100 * *share);
}

TextTable cause_table(std::span<const CauseRow> causes, double total) {
  TextTable table{.header = {"Cables", "Exchange", "Length m", "Lines", "Damages/year", "Of all", "Kind"}};
  for (const CauseRow& cause : causes) {
    table.rows.push_back({cause.name(), cause.exchange_id, fmt::format("{:.0f}", cause.length_m), grouped(cause.lines),
                          figure(cause.damages_per_year), share_text(cause.damages_per_year / total), cause.cable});
  }
  return table;
}

void require_causes(const ResultFile& result) {
  if (!result.has_layer("causes"))
    throw InputError("{}: it is of an earlier release, and does not say where damage comes from. Assess again.",
                     result.name());
}

Summary summarise(const ResultFile& result) {
  const Database& database = result.database();
  const auto count = [](const Statement& row, int column) { return static_cast<std::size_t>(row.integer(column)); };
  Summary summary{.subscriber_withstand_kv = parse_plain_number(result.setting("subscriber_withstand_kv")),
                  .exchange_withstand_kv = parse_plain_number(result.setting("exchange_withstand_kv")),
                  .is_part = !result.setting("part").empty()};
  summary.ledger = result.ledger();
  summary.criteria = result.criteria();
  summary.causes = result.causes(10);
  summary.follows_cautious = result.setting("sectioning") == name_of(Sectioning::cautious);
  add_totals(result, summary);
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
  if (one_reading_only > 0) {
    text += fmt::format(" {} {} {} {}on the cautious reading.", grouped(one_reading_only),
                        follows_cautious ? "of them" : "more", one_reading_only == 1 ? "exceeds" : "exceed",
                        follows_cautious ? "only " : "");
  }
  if (ok + exceeding == 0) text = "No line was assessed" + why_nothing(*this);
  if (criteria.calibration != 1) text += ' ' + calibration_note(criteria.calibration);
  std::vector<std::string> left;
  if (no_data > 0) left.push_back(count_of(no_data, "line"));
  if (cables_no_data > 0) left.push_back(count_of(cables_no_data, "cable"));
  if (!left.empty()) return text + " " + list_of(left, "and") + " could not be assessed.";
  return incomplete() ? text + " Errors in the input leave some plant without a verdict." : text;
}

std::vector<std::string> Summary::scope() const {
  std::vector<std::string> sentences;
  if (is_part) sentences.emplace_back("This is only one part of the network. Merge the parts for its verdict.");
  const auto with = [this](Flag flag) { return flagged.contains(flag) ? flagged.at(flag) : 0; };
  const auto on_lines = [&](Flag flag) {
    return with(flag) == lines() && lines() > 1 ? "every line" : count_of(with(flag), "line");
  };
  if (criteria.direct != direct::Method::none && ok + exceeding > 0) {
    sentences.push_back(fmt::format(
        "Direct strikes, by {} (IEC 62305-2, not K.47), do {} damages a year and induced surges {}, against R_T = "
        "{:g}.{}",
        name_of(criteria.direct), figure(direct_damages_per_year), figure(damages_per_year), criteria.tolerable_risk,
        with(Flag::direct_risk) > 0
            ? " On " + on_lines(Flag::direct_risk) + " they alone use it up, which no SPD can cure."
            : ""));
  }
  if (one_reading_only > 0 && !follows_cautious) {
    sentences.push_back(
        fmt::format("The cautious reading counts the stretches under 200 m that the standard merges away; {} cautious "
                    "makes the verdict follow it.",
                    Setting::sectioning));
  }
  if (with(Flag::no_equipment) > 0) {
    sentences.push_back(
        fmt::format("On {} the verdict covers the cable alone at the far end, where no equipment is given; 1.5 kV "
                    "equipment could have "
                    "63 times the risk. Count it in with {}.",
                    on_lines(Flag::no_equipment), Setting::subscriber_equipment));
  }
  if (with(Flag::no_start_equipment) > 0) {
    sentences.push_back(fmt::format("On {} no equipment is given at the exchange or remote. Count it in with {}.",
                                    on_lines(Flag::no_start_equipment), Setting::exchange_equipment));
  }
  std::vector<std::string> chosen;
  if (subscriber_withstand_kv)
    chosen.push_back(fmt::format("{:g} kV at subscribers and free ends", *subscriber_withstand_kv));
  if (exchange_withstand_kv) chosen.push_back(fmt::format("{:g} kV at exchanges and remotes", *exchange_withstand_kv));
  if (!chosen.empty())
    sentences.push_back("Equipment that states no withstand voltage is given " + list_of(chosen, "and") + '.');
  if (with(Flag::assumed_drop) > 0)
    sentences.push_back(fmt::format("The drop is assumed on {}.", on_lines(Flag::assumed_drop)));
  if (with(Flag::ambiguous_route) > 0) {
    sentences.push_back(fmt::format(
        "The map leaves the route of {} open; of two cables side by side, the cautious reading takes the more exposed.",
        on_lines(Flag::ambiguous_route)));
  }
  if (const std::size_t total = total_of(left_out); total > 0 && (total < cables || is_part))
    sentences.push_back(fmt::format("{} left out, since K.46 covers only copper in service: {}.",
                                    count_of(total, "cable") + (total == 1 ? " is" : " are"), left_out_text(left_out)));
  return sentences;
}

Document Summary::document() const {
  Document document;
  document.paragraph(headline());
  if (const auto sentences = scope(); !sentences.empty())
    document.paragraph(fmt::format("{}", fmt::join(sentences, " ")));
  document.table({.header = {"Verdict", "Lines"},
                  .rows = {{"exceeds", grouped(exceeding)}, {"ok", grouped(ok)}, {"no_data", grouped(no_data)}}});
  if (!worst.empty()) document.heading("Worst lines").table(line_table(worst));
  if (!worst_hidden.empty())
    document.heading("Worst of the lines that pass on one reading only").table(readings_table(worst_hidden));
  if (failing() > 0 && !causes.empty()) {
    document.heading("Stretches that cause most damage")
        .table(cause_table(std::span(causes).first(std::min<std::size_t>(5, causes.size())), damages_per_year));
  }
  add_ledger(ledger, document);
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
  Json stretches = Json::array();
  for (const CauseRow& cause : causes) {
    stretches.push_back({{"exchange_id", cause.exchange_id},
                         {"first_cable", cause.first_cable},
                         {"last_cable", cause.last_cable},
                         {"cable", cause.cable},
                         {"length_m", cause.length_m},
                         {"lines", cause.lines},
                         {"caused_damages_per_year", cause.damages_per_year}});
  }
  Json left = Json::object();
  for (const auto& [why, count] : left_out) left[std::string(name_of(why))] = count;
  return {{"lines", lines()},
          {"ok", ok},
          {"exceeding", exceeding},
          {"no_data", no_data},
          {"cables", cables},
          {"cables_no_data", cables_no_data},
          {"cable_km", cable_km},
          {"line_km", line_km},
          {"damages_per_year", damages_per_year},
          {"passed", passed()},
          {"worst", listed},
          {"problems", to_json(problems)},
          {"left_out", left},
          {"scope", scope()},
          {"ledger", to_json(ledger)},
          {"one_reading_only", one_reading_only},
          {"causes", stretches},
          {"direct_damages_per_year", criteria.direct != direct::Method::none ? Json(direct_damages_per_year) : Json()},
          {"calibration", criteria.calibration}};
}

}  // namespace surgeline
