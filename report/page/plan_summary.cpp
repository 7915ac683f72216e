#include "report/page/plan_summary.h"

#include <fmt/format.h>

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

void add_curve(const Database& database, PlanSummary& summary) {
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
    summary.figure = plot("Lines cured against money spent", {{{"Money spent"}, {"Lines cured"}, {curve}}});
}

void add_tables(const Database& database, std::size_t at_most, PlanSummary& summary) {
  TextTable bill{.header = {"Item", "Quantity", "Unit", "Cost"}};
  summary.json["bill"] = Json::array();
  for (Statement row = database.prepare("SELECT item, quantity, unit, cost FROM bill"); row.next();) {
    bill.rows.push_back(
        {row.text(0), grouped(static_cast<std::size_t>(std::round(row.real(1)))), row.text(2), money(row.real(3))});
    summary.json["bill"].push_back(
        {{"item", row.text(0)}, {"quantity", row.real(1)}, {"unit", row.text(2)}, {"cost", row.real(3)}});
  }
  const std::string first = fmt::format(" ORDER BY fid LIMIT {}", at_most);
  TextTable measures{.header = {"Priority", "Place", "Cost", "Lines relying on it", "Work"}};
  for (Statement row =
           database.prepare("SELECT priority, place, cost, lines_cured, description, new_joint FROM measures" + first);
       row.next();) {
    measures.rows.push_back({text_of(row.value(0)), row.text(1), money(row.real(2)), text_of(row.value(3)),
                             row.text(4) + (row.integer(5) != 0 ? ", at a new joint" : "")});
  }
  TextTable uncured{.header = {"Line", "Risk/R_Ti", "Why"}};
  summary.json["uncured"] = Json::array();
  for (Statement row = database.prepare("SELECT line_id, risk_ratio, reason FROM uncured ORDER BY fid"); row.next();) {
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

}  // namespace

bool is_plan(const ResultFile& result) { return result.database().has_table("plan"); }

std::string money(double sum) {
  return sum < 100 && sum != std::round(sum) ? fmt::format("{:.2f}", sum)
                                             : grouped(static_cast<std::size_t>(std::round(sum)));
}

PlanSummary summarise_plan(const ResultFile& plan, std::size_t at_most, bool with_scope) {
  const Database& database = plan.database();
  Statement row =
      database.prepare("SELECT cost, standard_cost, exceeding_before, proved_cheapest, illustrative_prices FROM plan");
  if (!row.next()) throw InputError("{}: its table plan is empty. Make the plan again.", plan.name());
  const double cost = row.real(0);
  const double standard_cost = row.real(1);
  const Summary after = summarise(plan);
  const std::size_t measures = database.count("measures");
  PlanSummary summary;
  summary.json = {{"cost", cost},
                  {"standard_cost", standard_cost},
                  {"measures", measures},
                  {"lines", after.lines()},
                  {"exceeding_before", row.integer(2)},
                  {"exceeding_after", after.exceeding},
                  {"no_data", after.no_data},
                  {"passed", after.passed()},
                  {"proved_cheapest", row.integer(3) != 0},
                  {"illustrative_prices", row.integer(4) != 0}};

  std::string text = fmt::format(
      "With {} at a cost of {}, the lines that exceed go from {} to {}, of {}.", count_of(measures, "measure"),
      money(cost), grouped(static_cast<std::size_t>(row.integer(2))), grouped(after.exceeding), grouped(after.lines()));
  if (after.exceeding == 0 && cost < standard_cost) {
    text += fmt::format(" That is {:.0f} % below the {} of the standard's loop.", 100 * (1 - cost / standard_cost),
                        money(standard_cost));
  }
  if (measures > 0 && plan.setting("strategy") == "cheapest") {
    text += row.integer(3) != 0 ? " No choice of the candidate measures is cheaper."
                                : " It is the best plan found, and is not proved the cheapest.";
  }
  if (after.incomplete()) text += " Some plant could not be assessed, and the plan does not cover it.";
  if (row.integer(4) != 0) text += " The prices are illustrative: give your own before you spend.";
  summary.document.paragraph(after.lines() == 0 ? after.headline() : text);
  if (with_scope && !after.scope().empty())
    summary.document.paragraph(fmt::format("{}", fmt::join(after.scope(), " ")));
  summary.json["scope"] = after.scope();
  add_tables(database, at_most, summary);
  add_curve(database, summary);
  return summary;
}

}  // namespace surgeline
