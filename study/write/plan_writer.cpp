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
  std::optional<double> risk_ratio;
  bool direct_risk = false;
  std::string reason;
  Point end;
};
using Standings = std::map<std::string, Standing>;

Standings assess_all(const Model& model, const Feedback& feedback) {
  std::vector<Standings> by_area(model.feed.areas.size());
  tbb::parallel_for(std::size_t{0}, by_area.size(), [&](std::size_t i) {
    feedback.throw_if_cancelled();
    const Area& area = model.feed.areas[i];
    const std::vector<LineResult> lines = assess_area(model, area).lines;
    for (std::size_t n = 0; n < lines.size(); ++n) {
      const LineResult& line = lines[n];
      by_area[i][area.endings[n].line_id] = {line.status, line.risk_ratio, line.flags.has(Flag::direct_risk),
                                             line.reason, line.route.back()};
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
  return {"measures",
          Geometry::point,
          {{"priority", integer, "Priority"},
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
           {"shield_m", real, "Shielded (m)"}},
          rule_renderer(
              {rule("SPD with a new earth", "'spd+earth'", marker_symbol("star", "#ffd400", 5.4, 3, "#222222")),
               rule("SPD", "'spd'", marker_symbol("diamond", "#ffd400", 4.6, 2, "#222222")),
               rule("New or better earth", "'earth'", marker_symbol("triangle", "#ffd400", 3.8, 1, "#222222", 180)),
               rule("Bury or shield a stretch", "'bury', 'shield', 'bury+shield'",
                    marker_symbol("square", "#b5179e", 3, 0))})};
}

Layer stretches_layer() {
  return {"stretches",
          Geometry::multi_line,
          {{"priority", integer, "Priority"}, {"measure", text, "Measure"}, {"cable_id", text, "Cable"}},
          rule_renderer({{"Cable to bury or shield", "", line_symbol("#90b5179e", 2.2, 0)}})};
}

void add_measures(const Plan& plan, const Model& model, Rows& measures, Rows& stretches) {
  for (const Measure& measure : plan.measures) {
    const std::size_t priority = measures.size() + 1;
    measures.add_row(point_of(measure, model), priority, measure.kind(), measure.name, measure.description(),
                     measure.cost, measure.lines_cured, model.feed.areas[measure.area].exchange_id,
                     measure.cables.empty() && measure.place.site == no_index, measure.spd_pairs, measure.earth_ohm,
                     measure.bury_m, measure.shield_m);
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
  if (line.direct_risk) return "no measure here lowers the direct risk, which alone uses up the tolerable risk";
  if (beyond_budget) return "the budget does not reach it";
  const std::string_view cause = planning.strategy == Strategy::standard ? "SPDs at its nodes do not cure it"
                                 : plan.proved_cheapest ? "no allowed measure cures it without failing another line"
                                                        : "no allowed measure was found to cure it";
  return fmt::format("{}: {}", cause, line.reason);
}

}  // namespace

void write_plan(const Plan& plan, const Planning& planning, bool illustrative_prices, Study& study, OutputFile& output,
                const Feedback& feedback) {
  const Model& model = study.model;
  feedback.report("Checking", 0);
  const Standings before = assess_all(model, feedback);
  std::set<std::string> beyond_budget;
  for (const auto& [area, line] : plan.beyond_budget)
    beyond_budget.insert(model.feed.areas[area].endings[line].line_id);
  carry_out(plan.changes(model), study);
  const Standings after = assess_all(model, feedback);
  for (const auto& [id, line] : before) {
    if (line.status != Status::ok || !after.contains(id) || after.at(id).status == Status::ok) continue;
    throw InputError(
        "Line {}: it passes now, and would not under the plan, whose cable work changes the route that feeds "
        "it. Remove the parallel cables on it, or give {} bury,shield.",
        id, Setting::forbidden_work);
  }

  Layer sites = plant_layer(Role::sites);
  sites.fields = study.sites.fields();
  const ExtraLayers extra{
      .layers =
          {sites,
           measures_layer(),
           stretches_layer(),
           {"uncured",
            Geometry::point,
            {{"line_id", text, "Line"}, {"risk_ratio", real, "Risk / R_Ti"}, {"reason", text, "Why it is not cured"}},
            rule_renderer({{"Line not cured", "", marker_symbol("cross_fill", "#8c0d25", 3.6, 0, "#ffffff", 45)}})},
           {"bill",
            Geometry::none,
            {{"item", text, "Item"}, {"quantity", real, "Quantity"}, {"unit", text, "Unit"}, {"cost", real, "Cost"}}},
           {"spending", Geometry::none, {{"cost", real, "Spent"}, {"lines_cured", integer, "Lines cured"}}},
           {"plan",
            Geometry::none,
            {{"cost", real, "Cost"},
             {"standard_cost", real, "Cost by the standard's loop"},
             {"exceeding_before", integer, "Lines exceeding before"},
             {"proved_cheapest", boolean, "Proved cheapest"},
             {"illustrative_prices", boolean, "The prices are illustrative"}}}},
      .fill = [&](std::span<Rows> rows) {
        for (std::size_t i = 0; i < model.plant.sites.size(); ++i) {
          rows[0].add(model.plant.sites[i].place);
          rows[0].add_cells(study.sites.cells(i));
          rows[0].end_row();
        }
        add_measures(plan, model, rows[1], rows[2]);
        for (const auto& [id, line] : after) {
          if (line.status != Status::exceeds) continue;
          rows[3].add_row(line.end, id, line.risk_ratio, why_uncured(line, beyond_budget.contains(id), plan, planning));
        }
        add_bill(plan, planning.rules.prices, rows[4]);
        for (const Spending& point : plan.curve) rows[5].add_row(point.cost, point.cured);
        rows[6].add_row(plan.cost, plan.standard_cost, plan.exceeding_before, plan.proved_cheapest,
                        illustrative_prices);
      }};
  write_result(study, output, feedback.part(0.3, 1), extra);
}

}  // namespace surgeline
