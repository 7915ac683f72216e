#include "report/page/plan_summary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/error.h"
#include "report/figure/plot.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_curve_points = 200;

std::string first_of(std::size_t shown, std::size_t all, const std::string& title, std::string_view layer) {
  return shown >= all ? title
                      : fmt::format("{}: the first {} of {} in the layer {}", title, shown, grouped(all), layer);
}

void add_curve(const Database& database, const PlanTotals& totals, PlanSummary& summary) {
  const std::size_t count = database.count("spending");
  Series curve{.markers = count < 40};
  Json listed = Json::array();
  std::size_t position = 0;
  for (Statement row = database.prepare("SELECT cost, lines_cured FROM spending ORDER BY fid"); row.next();
       ++position) {
    if (position % (count / max_curve_points + 1) != 0 && position + 1 < count) continue;
    curve.points.push_back({row.real(0), row.real(1)});
    listed.push_back({{"cost", row.real(0)}, {"lines_cured", row.integer(1)}});
  }
  summary.json["spending"] = listed;
  if (count > 1)
    summary.figure = plot("Lines cured against money spent",
                          {{{totals.currency.empty() ? "Money spent" : "Money spent (" + totals.currency + ")"},
                            {"Lines cured"},
                            {curve}}});
}

std::string quality_text(const PlanTotals& totals, bool some_accepted) {
  const std::string choice =
      some_accepted ? " No choice that has the accepted measures" : " No choice of the candidate measures";
  if (totals.proved_cheapest) return choice + " is cheaper.";
  if (!totals.lower_bound) return "";
  return choice + fmt::format(" cures the same lines for less than {}, a gap of {:.1f} %.",
                              totals.priced(*totals.lower_bound), 100 * totals.gap.value_or(0));
}

std::string return_text(const PlanTotals& totals) {
  if (!totals.saving || !totals.damages_avoided) return "";
  return fmt::format(" By K.46 it avoids {} damages a year{}.", figure(*totals.damages_avoided),
                     totals.payback_years
                         ? fmt::format(", which saves {} a year and pays for it in {}", totals.priced(*totals.saving),
                                       years_text(*totals.payback_years))
                         : "");
}

void add_bounds(const Database& database, std::size_t at_most, PlanSummary& summary) {
  TextTable table{.header = {"Exchange", "Cost", "Lower bound", "Gap %"}};
  summary.json["areas"] = Json::array();
  for (Statement row =
           database.prepare("SELECT exchange_id, cost, lower_bound, gap FROM bounds ORDER BY cost DESC, fid");
       row.next();) {
    if (table.rows.size() < at_most)
      table.rows.push_back(
          {row.text(0), money(row.real(1)), money(row.real(2)), fmt::format("{:.1f}", 100 * row.real(3))});
    summary.json["areas"].push_back(
        {{"exchange_id", row.text(0)}, {"cost", row.real(1)}, {"lower_bound", row.real(2)}, {"gap", row.real(3)}});
  }
  if (table.rows.size() > 1)
    summary.document.heading(first_of(at_most, summary.json["areas"].size(), "Exchange areas", "bounds")).table(table);
}

TextTable measures_table(const Database& database, const PlanTotals& totals, const std::string& cost,
                         std::size_t at_most) {
  TextTable table{.header = {"Priority", "Place", cost, "Lines relying on it", "Work"}};
  if (totals.saving) table.header.insert(table.header.end() - 1, {"Damages avoided/year", "Payback years"});
  for (Statement row = database.prepare(fmt::format(
           "SELECT priority, place, cost, lines_cured, description, new_joint, {} FROM measures ORDER BY fid LIMIT {}",
           totals.lower_bound ? "accepted, damages_avoided_per_year, payback_years" : "0, NULL, NULL", at_most));
       row.next();) {
    auto& cells = table.rows.emplace_back(std::vector{
        text_of(row.value(0)), row.text(1), money(row.real(2)), text_of(row.value(3)),
        row.text(4) + (row.integer(5) != 0 ? ", at a new joint" : "") + (row.integer(6) != 0 ? " (accepted)" : "")});
    if (totals.saving) cells.insert(cells.end() - 1, {figure(row.real(7)), figure_or_dash(row.maybe_real(8), 2)});
  }
  return table;
}

void add_tables(const ResultFile& plan, const PlanTotals& totals, std::size_t at_most, std::size_t listed,
                PlanSummary& summary) {
  const Database& database = plan.database();
  const std::string cost = totals.currency.empty() ? "Cost" : "Cost " + totals.currency;
  TextTable bill{.header = {"Item", "Quantity", "Unit", cost}};
  summary.json["bill"] = Json::array();
  for (Statement row = database.prepare("SELECT item, quantity, unit, cost FROM bill"); row.next();) {
    bill.rows.push_back(
        {row.text(0), grouped(static_cast<std::size_t>(std::round(row.real(1)))), row.text(2), money(row.real(3))});
    summary.json["bill"].push_back(
        {{"item", row.text(0)}, {"quantity", row.real(1)}, {"unit", row.text(2)}, {"cost", row.real(3)}});
  }
  const TextTable measures = measures_table(database, totals, cost, at_most);
  TextTable uncured{.header = {"Line", "Risk/R_Ti", "Why"}};
  summary.json["uncured"] = Json::array();
  for (Statement row =
           database.prepare(fmt::format("SELECT line_id, {}risk_ratio, reason FROM uncured ORDER BY fid LIMIT {}",
                                        plan.has_two_readings() ? "cautious_" : "", listed));
       row.next();) {
    if (uncured.rows.size() < at_most)
      uncured.rows.push_back({row.text(0), ratio_text(row.maybe_real(1)), row.text(2)});
    summary.json["uncured"].push_back({{"line_id", row.text(0)}, {"reason", row.text(2)}});
  }
  if (!measures.rows.empty()) {
    summary.document.heading("Bill of materials").table(bill);
    summary.document.heading(first_of(at_most, database.count("measures"), "Measures", "measures")).table(measures);
  }
  if (!uncured.rows.empty()) {
    summary.document.heading(first_of(at_most, database.count("uncured"), "Lines not cured", "uncured")).table(uncured);
  }
}

void add_direct_lines(const Database& database, std::size_t at_most, std::size_t most_listed, PlanSummary& summary) {
  TextTable table{.header = {"Line", "R_d before", "R_d after", "Under the plan"}};
  Json& listed = summary.json["direct_lines"] = Json::array();
  for (Statement row = database.prepare(fmt::format(
           "SELECT line_id, direct_risk_before, direct_risk, cured FROM direct_lines ORDER BY 2 DESC, 1 LIMIT {}",
           most_listed));
       row.next();) {
    listed.push_back({{"line_id", row.text(0)}, {"cured", row.integer(3) != 0}});
    if (table.rows.size() < at_most)
      table.rows.push_back(
          {row.text(0), figure(row.real(1)), figure(row.real(2)), row.integer(3) != 0 ? "cured" : "not cured"});
  }
  if (listed.empty()) return;
  summary.document
      .heading(fmt::format("Lines that only burying or shielding can cure: {} of the {} in the table direct_lines",
                           table.rows.size(), grouped(database.count("direct_lines"))))
      .table(table);
}

}  // namespace

bool is_plan(const ResultFile& result) { return result.database().has_table("plan"); }

std::string money(double sum) {
  return sum < 100 && sum != std::round(sum) ? fmt::format("{:.2f}", sum)
                                             : grouped(static_cast<std::size_t>(std::round(sum)));
}

PlanTotals plan_totals(const ResultFile& plan) {
  const bool bounded = plan.has_field("plan", "lower_bound");
  Statement row = plan.database().prepare(fmt::format(
      "SELECT cost, standard_cost, exceeding_before, proved_cheapest, illustrative_prices, {} FROM plan",
      bounded ? "failing_before, lower_bound, gap, currency, damages_avoided_per_year, saving_per_year, payback_years"
              : "exceeding_before, NULL, NULL, NULL, NULL, NULL, NULL"));
  if (!row.next()) throw InputError("{}: its table plan is empty. Make the plan again.", plan.name());
  return {row.real(0),         row.real(1),         static_cast<std::size_t>(row.integer(2)),
          row.integer(3) != 0, row.integer(4) != 0, static_cast<std::size_t>(row.integer(5)),
          row.maybe_real(6),   row.maybe_real(7),   row.text(8),
          row.maybe_real(9),   row.maybe_real(10),  row.maybe_real(11)};
}

std::string PlanTotals::priced(double sum) const { return currency.empty() ? money(sum) : money(sum) + ' ' + currency; }

std::string years_text(double years) {
  return years < 0.1 ? "under 0.1 years" : figure(years, 2) + (figure(years, 2) == "1" ? " year" : " years");
}

PlanSummary summarise_plan(const ResultFile& plan, const PlanDetail& detail) {
  const auto [at_most, with_scope, lists_all] = detail;
  const std::size_t listed = lists_all ? std::numeric_limits<std::uint32_t>::max() : at_most;
  const Database& database = plan.database();
  const PlanTotals totals = plan_totals(plan);
  const Summary after = summarise(plan);
  const std::size_t measures = database.count("measures");
  const std::size_t failing = database.count("uncured");
  PlanSummary summary;
  summary.json = {{"cost", totals.cost},
                  {"standard_cost", totals.standard_cost},
                  {"measures", measures},
                  {"lines", after.lines()},
                  {"exceeding_before", totals.exceeding_before},
                  {"exceeding_after", after.exceeding},
                  {"failing_before", totals.failing_before},
                  {"failing_after", failing},
                  {"no_data", after.no_data},
                  {"passed", after.passed() && failing == 0},
                  {"proved_cheapest", totals.proved_cheapest},
                  {"illustrative_prices", totals.illustrative},
                  {"lower_bound", or_null(totals.lower_bound)},
                  {"gap", or_null(totals.gap)},
                  {"currency", totals.currency},
                  {"damages_avoided_per_year", or_null(totals.damages_avoided)},
                  {"saving_per_year", or_null(totals.saving)},
                  {"payback_years", or_null(totals.payback_years)}};

  std::string text = fmt::format("With {} at a cost of {}, the lines that exceed{} go from {} to {}, of {}.",
                                 count_of(measures, "measure"), totals.priced(totals.cost),
                                 plan.has_two_readings() ? " on either reading" : "", grouped(totals.failing_before),
                                 grouped(failing), grouped(after.lines()));
  if (failing == 0 && totals.cost < 0.99 * totals.standard_cost) {
    text += fmt::format(" That is {:.0f} % below the {} of the standard's loop.",
                        100 * (1 - totals.cost / totals.standard_cost), totals.priced(totals.standard_cost));
  }
  if (measures > 0) text += quality_text(totals, !plan.setting("accept").empty()) + return_text(totals);
  if (after.incomplete()) text += " Some plant could not be assessed, and the plan does not cover it.";
  if (const std::string note = plan.calibration_note(); !note.empty()) text += ' ' + note;
  if (totals.illustrative) text += " The prices are illustrative: give your own before you spend.";
  summary.document.paragraph(after.lines() == 0 ? after.headline() : text);
  if (with_scope && !after.scope().empty())
    summary.document.paragraph(fmt::format("{}", fmt::join(after.scope(), " ")));
  summary.json["scope"] = after.scope();
  add_tables(plan, totals, at_most, listed, summary);
  if (database.has_table("direct_lines")) add_direct_lines(database, at_most, listed, summary);
  if (totals.lower_bound) add_bounds(database, at_most, summary);
  add_curve(database, totals, summary);
  return summary;
}

}  // namespace surgeline
