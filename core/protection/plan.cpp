#include "core/protection/plan.h"

#include <cmath>
#include <mutex>

#include "core/protection/budget.h"
#include "core/protection/curing.h"
#include "core/protection/exact_search.h"
#include "core/protection/local_search.h"

namespace surgeline {
namespace {

/// `Trial::effort` in a second of one core, roughly.
constexpr double effort_a_second = 1.5e7;

struct AreaPlan {
  std::unique_ptr<Trial> trial;
  std::size_t exceeding = 0;
  double standard_cost = 0;
  bool proved = true;
};

/// Starts from the loop's plan, so that it can only do better.
bool search(Trial& trial, double seconds, const Feedback& feedback) {
  const auto effort = static_cast<std::size_t>(seconds * effort_a_second);
  const std::size_t start = trial.effort();
  cure_all(
      trial, [](Trial& own, Index line) { return best_value(own, line); }, feedback);
  improve(trial, start + effort * 7 / 10, feedback);
  if (solve_exactly(trial, start + effort * 9 / 10, feedback)) return true;
  improve(trial, start + effort, feedback);
  return false;
}

AreaPlan plan_area(const Model& model, Index area, const Planning& planning, const std::vector<bool>& replaceable,
                   double seconds, const Feedback& feedback) {
  AreaPlan plan;
  plan.trial = std::make_unique<Trial>(model, area, find_slots(model, area, planning.rules, replaceable));
  Trial& trial = *plan.trial;
  for (Index line = 0; line < trial.lines(); ++line) plan.exceeding += trial.before(line) == Status::exceeds ? 1 : 0;
  if (plan.exceeding == 0) return {.trial = std::make_unique<Trial>(model, area, std::vector<Slot>())};
  cure_all(trial, protect_worst_node, feedback);
  plan.standard_cost = trial.cost();
  plan.proved = planning.strategy == Strategy::cheapest && search(trial, seconds, feedback);
  return plan;
}

std::size_t lines_relying_on(Trial& trial, Pick pick) {
  std::vector<Index> passing;
  const Slot& slot = trial.slots()[pick.slot];
  for (Index line = slot.first_line; line < slot.end_line; ++line) {
    if (!trial.fails(line)) passing.push_back(line);
  }
  trial.set({pick.slot});
  const auto count = std::count_if(passing.begin(), passing.end(), [&](Index line) { return trial.fails(line); });
  trial.set(pick);
  return static_cast<std::size_t>(count);
}

}  // namespace

Changes Plan::changes(const Model& model) const {
  Changes all;
  for (const Measure& measure : measures) apply(measure, model, all);
  return all;
}

Plan plan_protection(const Model& model, const Planning& planning, const Feedback& feedback, const ForEach& for_each) {
  const std::vector<Area>& areas = model.feed.areas;
  const std::vector<bool> replaceable = replaceable_cables(model);
  const double seconds = planning.time_limit_s.value_or(std::max(10.0, 0.5 * static_cast<double>(areas.size())));
  double lines = 0;
  for (const Area& area : areas) lines += static_cast<double>(area.endings.size());

  std::vector<AreaPlan> planned(areas.size());
  std::mutex reporting;
  double done = 0;
  const auto work = [&](std::size_t area) {
    const double share = static_cast<double>(areas[area].endings.size()) / std::max(lines, 1.0);
    planned[area] = plan_area(model, static_cast<Index>(area), planning, replaceable, seconds * share, feedback);
    const std::scoped_lock lock(reporting);
    feedback.report("Planning", 0.9 * (done += share));
  };
  for_each(areas.size(), work);

  Plan plan{.proved_cheapest = true};
  std::vector<std::unique_ptr<Trial>> trials;
  std::vector<std::vector<bool>> curable;
  for (AreaPlan& area : planned) {
    plan.exceeding_before += area.exceeding;
    plan.standard_cost += area.standard_cost;
    plan.proved_cheapest = plan.proved_cheapest && area.proved;
    curable.push_back(passing_lines(*area.trial));
    trials.push_back(std::move(area.trial));
  }
  Ranking ranking = rank_by_value(trials, planning.budget.value_or(INFINITY), feedback);
  plan.curve = std::move(ranking.curve);
  std::set<std::pair<std::size_t, Index>> listed;
  for (const auto& [area, pick] : ranking.purchases) {
    Trial& trial = *trials[area];
    if (trial.pick_at(pick.slot).measure != pick.measure || !listed.emplace(area, pick.slot).second) continue;
    plan.measures.push_back(trial.slots()[pick.slot].measures[pick.measure]);
    plan.measures.back().lines_cured = lines_relying_on(trial, pick);
    plan.cost += trial.cost_of(pick);
  }
  plan.cost = std::round(100 * plan.cost) / 100;
  plan.standard_cost = std::round(100 * plan.standard_cost) / 100;
  for (Index area = 0; planning.budget && area < trials.size(); ++area) {
    for (Index line = 0; line < trials[area]->lines(); ++line) {
      if (curable[area][line] && trials[area]->fails(line)) plan.beyond_budget.emplace_back(area, line);
    }
  }
  plan.proved_cheapest = plan.proved_cheapest && plan.beyond_budget.empty();
  return plan;
}

}  // namespace surgeline
