#include "study/write/plan_writer.h"

#include <tbb/parallel_for.h>

#include "core/network/area_assessment.h"
#include "platform/packing.h"
#include "platform/sort_key.h"
#include "study/write/protected_plant.h"
#include "study/write/result_rows.h"

namespace surgeline {
namespace {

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
  Index area = 0;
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
          line.direct_damages ? std::optional(line.direct_risk) : std::nullopt,
          static_cast<Index>(i)};
    }
  });
  Standings all;
  for (Standings& area : by_area) all.merge(area);
  return all;
}

StagePiece::Item item_for(const Measure& measure, const Model& model, const Pricing& pricing, const Rows& empty) {
  constexpr RowLink priority{0};
  const Area& area = model.feed.areas[measure.area];
  Rows rows = empty;
  const auto last_row = [&] { return std::string(rows.row(rows.size() - 1)); };
  rows.add_all(point_of(measure, model), priority, measure.kind(), measure.name, measure.description(), measure.cost,
               measure.lines_cured, area.exchange_id, measure.cables.empty() && measure.place.site == no_index,
               measure.spd_pairs, measure.earth_ohm, measure.bury_m, measure.shield_m, measure.id(), measure.accepted);
  add_return(rows, measure.cost, measure.damages_avoided, pricing);
  rows.end_row();
  StagePiece::Item item{last_row()};
  for (const Index cable : measure.cables) {
    add_cable_geometry(rows, model.plant.routes, cable, true);
    rows.add_row(priority, measure.kind(), model.plant.cables[cable].id);
    item.stretches.push_back(last_row());
  }
  for (const Index line : measure.relying) {
    rows.add_row(priority, area.endings[line].line_id);
    item.reliances.push_back(last_row());
  }
  return item;
}

void add_in_order(std::vector<std::pair<std::string, std::string>> rows, SortedRows& all) {
  std::sort(rows.begin(), rows.end());
  SortedRows::Run run(all);
  for (const auto& [key, row] : rows) run.add(key, row);
  run.close();
}

/// The accepted measures come first, then the stages by their worth, and last what cures nothing.
void add_stages(const Plan& plan, const Model& model, const Rows& empty, PlanPieces& pieces) {
  std::vector<std::pair<std::string, std::string>> rows;
  const auto add = [&](std::uint32_t turn, double worth, Index area, StagePiece piece, std::size_t first,
                       std::size_t end) {
    for (std::size_t i = first; i < end; ++i)
      piece.items.push_back(item_for(plan.measures[i], model, pieces.pricing, empty));
    rows.emplace_back(
        sort_key(turn, -worth, model.feed.areas[area].exchange_id, static_cast<std::uint32_t>(rows.size())),
        packed(piece));
  };
  std::size_t next = 0;
  for (; next < plan.measures.size() && plan.measures[next].accepted; ++next)
    add(0, 0, plan.measures[next].area, {}, next, next + 1);
  for (const Stage& stage : plan.stages) {
    add(1, stage.worth, stage.area, {true, stage.cost, stage.cured}, next, stage.end_measure);
    next = stage.end_measure;
  }
  for (; next < plan.measures.size(); ++next) add(2, 0, plan.measures[next].area, {}, next, next + 1);
  add_in_order(std::move(rows), pieces.of(PlanPieces::stages));
}

/// New joints follow the mapped sites.
void add_sites(const Study& study, const Rows& empty, PlanPieces& pieces) {
  std::vector<std::pair<std::string, std::string>> rows;
  for (std::size_t i = 0; i < study.sites.size(); ++i) {
    const Site& site = study.model.plant.sites[i];
    Rows row = empty;
    row.add(site.place);
    row.add_cells(study.sites.cells(i));
    row.end_row();
    rows.emplace_back(sort_key(study.sites.number(i), site.place.x, site.place.y, site.id), row.row(0));
  }
  add_in_order(std::move(rows), pieces.of(PlanPieces::sites));
}

std::string why_uncured(const Standing& line, bool beyond_budget, bool proved, const Planning& planning) {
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
                                 : proved ? "no allowed measure cures it without failing another line"
                                          : "no allowed measure was found to cure it";
  return fmt::format("{}: {}", cause, line.reason);
}

void add_direct_lines(const Standings& before, const Standings& after, PlanPieces& pieces) {
  SortedRows::Run run(pieces.of(PlanPieces::direct_lines));
  for (const auto& [id, line] : before) {
    if (!line.direct_risk || !line.calculated_direct_risk || !after.contains(id)) continue;
    Rows row;
    row.add_row(id, line.calculated_direct_risk, after.at(id).calculated_direct_risk, !after.at(id).fails);
    run.add(id, row.row(0));
  }
  run.close();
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

void add_areas(const Plan& plan, const Prices& prices, const Model& model, const Standings& before,
               const Standings& after, PlanPieces& pieces) {
  std::vector<AreaPiece> areas;
  for (const AreaSums& sums : plan.areas) {
    areas.push_back({.standard_cost = sums.standard_cost,
                     .failing_before = sums.exceeding_before,
                     .cured_by_accepted = sums.cured_by_accepted,
                     .proved_cheapest = sums.proved_cheapest});
  }
  for (const auto& [area, cost, bound] : plan.bounds)
    std::tie(areas[area].cost, areas[area].lower_bound) = std::pair(cost, bound);
  for (const Measure& measure : plan.measures) {
    AreaPiece& area = areas[measure.area];
    area.accepted_cost += measure.accepted ? measure.cost : 0;
    const auto bill = bill_for(measure, prices);
    area.bill.resize(bill.size());
    for (std::size_t i = 0; i < bill.size(); ++i) {
      const auto& [item, unit, quantity, cost] = bill.at(i);
      area.bill[i] = {std::string(item), std::string(unit), area.bill[i].quantity + quantity, area.bill[i].cost + cost};
    }
  }
  for (const auto& entry : before) {
    areas[entry.second.area].exceeding_before += entry.second.status == Status::exceeds ? 1 : 0;
    areas[entry.second.area].damages_avoided += entry.second.damages_per_year;
  }
  for (const auto& entry : after) areas[entry.second.area].damages_avoided -= entry.second.damages_per_year;
  SortedRows::Run run(pieces.of(PlanPieces::areas));
  for (std::size_t i = 0; i < areas.size(); ++i) {
    areas[i].exchange_id = model.feed.areas[i].exchange_id;
    run.add(areas[i].exchange_id, packed(areas[i]));
  }
  run.close();
}

}  // namespace

void add_plan(const Plan& plan, const Planning& planning, Study& study, const Rows& empty, PlanPieces& pieces,
              const Feedback& feedback) {
  const Model& model = study.model;
  const Standings before = assess_all(model, feedback);
  // Carrying the plan out traces the lines again, in another order.
  std::set<std::string> beyond_budget;
  for (const auto& [area, line] : plan.beyond_budget)
    beyond_budget.insert(model.feed.areas[area].endings[line].line_id);
  add_stages(plan, model, empty, pieces);
  carry_out(plan.changes(model), study);
  const Standings after = assess_all(model, feedback);
  if (planning.rules.accepted.empty()) check_no_harm(before, after);

  add_sites(study, empty, pieces);
  add_areas(plan, planning.rules.prices, model, before, after, pieces);
  add_direct_lines(before, after, pieces);
  SortedRows::Run uncured(pieces.of(PlanPieces::uncured));
  for (const auto& [id, line] : after) {
    if (!line.fails) continue;
    Rows row = empty;
    row.add_row(line.end, id, line.risk_ratio,
                why_uncured(line, beyond_budget.contains(id), plan.areas[line.area].proved_cheapest, planning),
                line.cautious_risk_ratio);
    uncured.add(id, row.row(0));
  }
  uncured.close();
}

}  // namespace surgeline
