#include "study/write/plan_writer.h"

#include <tbb/parallel_for.h>

#include "core/network/area_assessment.h"
#include "gis/plant/plant_schema.h"
#include "gis/style/qml.h"
#include "study/write/protected_plant.h"
#include "study/write/result_writer.h"

namespace surgeline {
namespace {

using enum FieldType;

/// What is kept of each line's result.
struct Standing {
  Status status = Status::no_data;
  bool fails = false;  ///< On either reading.
  std::optional<double> risk_ratio;
  std::optional<double> cautious_risk_ratio;
  double damages_per_year = 0;  ///< On the higher reading.
  bool direct_risk = false;
  std::string reason;
  Point end;
  std::optional<double> calculated_direct_risk;
};
using Standings = std::map<std::string, Standing>;

/// Damages avoided a year, the saving a year, and the years until that has paid for the cost.
void add_return(Rows& rows, double cost, double damages_avoided, const Pricing& pricing) {
  const auto saving = pricing.fault_cost ? std::optional(*pricing.fault_cost * damages_avoided) : std::nullopt;
  rows.add_all(damages_avoided, saving, saving > 0 ? std::optional(cost / *saving) : std::nullopt);
}

std::vector<Field> with_return(std::vector<Field> fields) {
  fields.insert(fields.end(), {{"damages_avoided_per_year", real, "Damages avoided (/year)"},
                               {"saving_per_year", real, "Saving (/year)"},
                               {"payback_years", real, "Payback (years)"}});
  return fields;
}

double gap_of(double cost, double lower_bound) { return cost > 0 ? 1 - lower_bound / cost : 0; }

Standings assess_all(const Model& model, const Feedback& feedback) {
  std::vector<Standings> by_area(model.feed.areas.size());
  tbb::parallel_for(std::size_t{0}, by_area.size(), [&](std::size_t i) {
    feedback.throw_if_cancelled();
    const Area& area = model.feed.areas[i];
    const std::vector<LineResult> lines = assess_area(model, area).lines;
    for (std::size_t n = 0; n < lines.size(); ++n) {
      const LineResult& line = lines[n];
      const bool by_stretch = line.status == Status::ok && line.difference;
      by_area[i][area.endings[n].line_id] = {
          line.status,
          line.exceeds_on_either(),
          line.risk_ratio,
          line.cautious_risk_ratio,
          line.cautious_damages_per_year + line.direct_damages.value_or(0),
          line.flags.has(Flag::direct_risk),
          by_stretch ? "on the cautious reading, " + line.difference->text : line.reason,
          line.route.back(),
          line.direct_damages ? std::optional(line.direct_risk) : std::nullopt};
    }
  });
  Standings all;
  for (Standings& area : by_area) all.merge(area);
  return all;
}

Layer measures_layer() {
  const auto rule = [](std::string label, std::string_view kinds, Symbol symbol) {
    return Rule{std::move(label), fmt::format(R"("measure" IN ({}))", kinds), std::move(symbol)};
  };
  return {"measures", Geometry::point,
          with_return({{"priority", integer, "Priority"},
                       {"measure", text, "Measure"},
                       {"place", text, "Site, new joint or first cable"},
                       {"description", text, "Work"},
                       {"cost", real, "Cost"},
                       {"lines_cured", integer, "Lines that rely on it"},
                       {"exchange_id", text, "Exchange"},
                       {"new_joint", boolean, "New joint"},
                       {"pairs", integer, "Pairs protected"},
                       {"earth_ohm", real, "New earth (Ω)"},
                       {"bury_m", real, "Buried (m)"},
                       {"shield_m", real, "Shielded (m)"},
                       {"measure_id", text, "To accept or reject it"},
                       {"accepted", boolean, "Accepted by the planner"}}),
          rule_renderer(
              {rule("SPD with a new earth", "'spd+earth'", marker_symbol("star", "#ffd400", 5.4, 3, "#222222")),
               rule("SPD", "'spd'", marker_symbol("diamond", "#ffd400", 4.6, 2, "#222222")),
               rule("New or better earth", "'earth'", marker_symbol("triangle", "#ffd400", 3.8, 1, "#222222", 180)),
               rule("Bury or shield a stretch", "'bury', 'shield', 'bury+shield'",
                    marker_symbol("square", "#3f3a94", 3, 0))})};
}

Layer stretches_layer() {
  return {"stretches",
          Geometry::multi_line,
          {{"priority", integer, "Priority"}, {"measure", text, "Measure"}, {"cable_id", text, "Cable"}},
          rule_renderer({{"Cable to bury or shield", "", line_symbol("#90006d6f", 2.2, 0)}})};
}

void add_measures(const Plan& plan, const Model& model, const Pricing& pricing, Rows& measures, Rows& stretches) {
  for (const Measure& measure : plan.measures) {
    const std::size_t priority = measures.size() + 1;
    measures.add_all(point_of(measure, model), priority, measure.kind(), measure.name, measure.description(),
                     measure.cost, measure.lines_cured, model.feed.areas[measure.area].exchange_id,
                     measure.cables.empty() && measure.place.site == no_index, measure.spd_pairs, measure.earth_ohm,
                     measure.bury_m, measure.shield_m, measure.id(), measure.accepted);
    add_return(measures, measure.cost, measure.damages_avoided, pricing);
    measures.end_row();
    for (const Index cable : measure.cables) {
      add_cable_geometry(stretches, model.plant.routes, cable, true);
      stretches.add_row(priority, measure.kind(), model.plant.cables[cable].id);
    }
  }
}

void add_bill(const Plan& plan, const Prices& prices, Rows& rows) {
  for (std::size_t i = 0; i < bill_for({}, prices).size(); ++i) {
    BillItem total;
    for (const Measure& measure : plan.measures) {
      const BillItem item = bill_for(measure, prices).at(i);
      total = {item.item, item.unit, total.quantity + item.quantity, total.cost + item.cost};
    }
    if (total.quantity > 0) rows.add_row(total.item, total.quantity, total.unit, total.cost);
  }
}

std::string why_uncured(const Standing& line, bool beyond_budget, const Plan& plan, const Planning& planning) {
  if (line.direct_risk && line.calculated_direct_risk && planning.strategy == Strategy::standard)
    return "direct strikes alone use up the tolerable risk, and the standard's loop only fits SPDs, which do not lower "
           "them";
  if (line.direct_risk && line.calculated_direct_risk && !beyond_budget)
    return "direct strikes alone use up the tolerable risk: no SPD lowers them, and no allowed burying or shielding "
           "was found that does enough";
  if (line.direct_risk && !line.calculated_direct_risk)
    return "no measure here lowers the direct risk, which alone uses up the tolerable risk";
  if (beyond_budget) return "the budget does not reach it";
  const std::string_view cause = planning.strategy == Strategy::standard
                                     ? line.status == Status::ok
                                           ? "the standard's loop stops when the standard's reading passes"
                                           : "SPDs at its nodes do not cure it"
                                 : plan.proved_cheapest ? "no allowed measure cures it without failing another line"
                                                        : "no allowed measure was found to cure it";
  return fmt::format("{}: {}", cause, line.reason);
}

void add_direct_lines(const Standings& before, const Standings& after, Rows& rows) {
  for (const auto& [id, line] : before) {
    if (line.direct_risk && line.calculated_direct_risk && after.contains(id))
      rows.add_row(id, line.calculated_direct_risk, after.at(id).calculated_direct_risk, !after.at(id).fails);
  }
}

void check_no_harm(const Standings& before, const Standings& after) {
  for (const auto& [id, line] : before) {
    if (line.status != Status::ok || !after.contains(id) ||
        (after.at(id).status == Status::ok && (line.fails || !after.at(id).fails)))
      continue;
    throw InputError(
        "Line {}: it passes now, and would not under the plan, whose cable work changes the route that feeds it. "
        "Remove the parallel cables on it, or give {} bury,shield.",
        id, Setting::forbidden_work);
  }
}

void add_totals(const Plan& plan, const Pricing& pricing, const Standings& before, const Standings& after, Rows& rows) {
  std::size_t exceeding = 0;
  double avoided = 0;
  for (const auto& entry : before) {
    exceeding += entry.second.status == Status::exceeds ? 1 : 0;
    avoided += entry.second.damages_per_year;
  }
  for (const auto& entry : after) avoided -= entry.second.damages_per_year;
  rows.add_all(plan.cost, plan.standard_cost, exceeding, plan.proved_cheapest, pricing.illustrative,
               plan.exceeding_before, plan.lower_bound, gap_of(plan.cost, plan.lower_bound), pricing.currency);
  add_return(rows, plan.cost, avoided, pricing);
  rows.end_row();
}

std::vector<Layer> plan_layers(const Study& study) {
  Layer sites = plant_layer(Role::sites);
  sites.fields = study.sites.fields();
  const Field cost{"cost", real, "Cost"};
  const Field bound{"lower_bound", real, "Cost that no plan can beat"};
  const Field gap{"gap", real, "Share of the cost that might be saved"};
  return {
      sites,
      measures_layer(),
      stretches_layer(),
      {"uncured",
       Geometry::point,
       {{"line_id", text, "Line"},
        {"risk_ratio", real, "Risk / R_Ti"},
        {"reason", text, "Why it is not cured"},
        {"cautious_risk_ratio", real, "Cautious risk / R_Ti"}},
       rule_renderer({{"Line not cured", "", marker_symbol("cross_fill", "#8c0d25", 3.6, 0, "#ffffff", 45)}})},
      {"bill", Geometry::none, {{"item", text, "Item"}, {"quantity", real, "Quantity"}, {"unit", text, "Unit"}, cost}},
      {"spending", Geometry::none, {{"cost", real, "Spent"}, {"lines_cured", integer, "Lines cured"}}},
      {"plan", Geometry::none,
       with_return({cost,
                    {"standard_cost", real, "Cost by the standard's loop"},
                    {"exceeding_before", integer, "Lines exceeding before"},
                    {"proved_cheapest", boolean, "Proved cheapest"},
                    {"illustrative_prices", boolean, "The prices are illustrative"},
                    {"failing_before", integer, "Lines exceeding on either reading before"},
                    bound,
                    gap,
                    {"currency", text, "Currency"}})},
      {"bounds", Geometry::none, {{"exchange_id", text, "Exchange"}, cost, bound, gap}},
      {"reliance", Geometry::none, {{"priority", integer, "Measure"}, {"line_id", text, "Line that relies on it"}}},
      {"direct_lines",
       Geometry::none,
       {{"line_id", text, "Line that direct strikes alone fail"},
        {"direct_risk_before", real, "R_d before (/year)"},
        {"direct_risk", real, "R_d under the plan (/year)"},
        {"cured", boolean, "Cured"}}}};
}

}  // namespace

void write_plan(const Plan& plan, const Planning& planning, const Pricing& pricing, Study& study, OutputFile& output,
                const Feedback& feedback) {
  const Model& model = study.model;
  feedback.report("Checking", 0);
  const Standings before = assess_all(model, feedback);
  // Carrying the plan out traces the lines again, in another order.
  std::set<std::string> beyond_budget;
  for (const auto& [area, line] : plan.beyond_budget)
    beyond_budget.insert(model.feed.areas[area].endings[line].line_id);
  Rows reliance;
  for (std::size_t i = 0; i < plan.measures.size(); ++i) {
    for (const Index line : plan.measures[i].relying)
      reliance.add_row(i + 1, model.feed.areas[plan.measures[i].area].endings[line].line_id);
  }
  carry_out(plan.changes(model), study);
  const Standings after = assess_all(model, feedback);
  if (planning.rules.accepted.empty()) check_no_harm(before, after);

  const ExtraLayers extra{.layers = plan_layers(study), .fill = [&](std::span<Rows> rows) {
                            for (std::size_t i = 0; i < model.plant.sites.size(); ++i) {
                              rows[0].add(model.plant.sites[i].place);
                              rows[0].add_cells(study.sites.cells(i));
                              rows[0].end_row();
                            }
                            add_measures(plan, model, pricing, rows[1], rows[2]);
                            for (const auto& [id, line] : after) {
                              if (line.fails)
                                rows[3].add_row(line.end, id, line.risk_ratio,
                                                why_uncured(line, beyond_budget.contains(id), plan, planning),
                                                line.cautious_risk_ratio);
                            }
                            add_bill(plan, planning.rules.prices, rows[4]);
                            for (const Spending& point : plan.curve) rows[5].add_row(point.cost, point.cured);
                            add_totals(plan, pricing, before, after, rows[6]);
                            for (const auto& [area, cost, bound] : plan.bounds)
                              rows[7].add_row(model.feed.areas[area].exchange_id, cost, bound, gap_of(cost, bound));
                            rows[8] = reliance;
                            add_direct_lines(before, after, rows[9]);
                          }};
  write_result(study, output, feedback.part(0.3, 1), extra);
}

}  // namespace surgeline
