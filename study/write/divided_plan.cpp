#include "study/write/divided_plan.h"

#include "gis/io/overlap.h"
#include "study/write/divided_result.h"
#include "study/write/protected_plant.h"
#include "study/write/result_rows.h"

namespace surgeline {
namespace {

/// Reading the map, checking the plan and writing it, for each cable and each line on a modest machine.
constexpr double seconds_a_feature = 4e-5;

/// What the time limit leaves for the planning itself. It is reckoned, so that the plan is the same on every machine.
double seconds_left(const Planning& planning, const PlantTotals& totals) {
  return std::max(0.0, seconds_allowed(planning, totals.areas) - 0.2 -
                           seconds_a_feature * static_cast<double>(totals.cables + totals.lines));
}

Plan plan_batch(Study& batch, const Planning& planning, const Feedback& feedback) {
  divide_edges(batch.inner_places, batch.model);
  return plan_protection(batch.model, planning, feedback, on_all_threads);
}

/// Plans with no budget, and gives each batch the cost of its stages that the budget reaches, the best value first.
std::vector<double> share_budget(DividedStudy& study, Planning planning, const Feedback& feedback) {
  double left = *std::exchange(planning.budget, std::nullopt);
  std::vector<double> shares(study.plant.batches.size());
  std::vector<double> costs(shares.size());
  std::vector<std::vector<Stage>> stages(shares.size());
  for_each_study(study, "Sharing the budget", feedback, [&](Study& batch, std::size_t number) {
    Plan plan = plan_batch(batch, planning, {.is_cancelled = feedback.is_cancelled});
    for (const Measure& measure : plan.measures) shares[number] += measure.accepted ? measure.cost : 0;
    costs[number] = plan.cost;
    stages[number] = std::move(plan.stages);
  });
  if (std::accumulate(costs.begin(), costs.end(), 0.0) <= left) return std::vector<double>(shares.size(), INFINITY);
  const double accepted = std::accumulate(shares.begin(), shares.end(), 0.0);
  check_budget(accepted, left);
  left -= accepted;
  std::vector<std::pair<std::size_t, const Stage*>> all;
  for (std::size_t batch = 0; batch < stages.size(); ++batch) {
    for (const Stage& stage : stages[batch]) all.emplace_back(batch, &stage);
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.second->worth > b.second->worth; });
  std::set<std::pair<std::size_t, Index>> closed;  // areas whose later stages rest on one that was not bought
  std::optional<std::size_t> first_short;
  for (const auto& [batch, stage] : all) {
    if (closed.contains({batch, stage->area})) continue;
    if (stage->cost > left) {
      closed.emplace(batch, stage->area);
      first_short = first_short.value_or(batch);
      continue;
    }
    shares[batch] += stage->cost;
    left -= stage->cost;
  }
  shares[first_short.value_or(0)] += std::max(0.0, left);
  return shares;
}

}  // namespace

void write_plan(DividedStudy& study, Planning planning, PlanPieces& pieces, OutputFile& output,
                const Feedback& feedback) {
  const PlantTotals totals = study.plant.totals.value();
  planning.time_limit_s = seconds_left(planning, totals);
  planning.network_lines = totals.lines;
  const bool is_alone = study.plant.batches.size() == 1;
  const double start = planning.budget && !is_alone ? 0.4 : 0;
  const std::vector<double> budgets =
      start > 0 ? share_budget(study, planning, feedback.part(0, start)) : std::vector<double>();

  const PlantFacts& facts = study.plant.facts;
  DividedResult result(study, carried_fields(restated_fields(Role::cables, facts.cable_fields), true),
                       plan_layers(restated_fields(Role::sites, facts.site_fields), study.is_part), output);
  const Feedback planned = feedback.part(start, 0.95);
  const Feedback quiet{.is_cancelled = feedback.is_cancelled};
  for_each_study(study, "Planning", planned, [&](Study& batch, std::size_t number) {
    Planning own = planning;
    if (!budgets.empty()) own.budget = budgets[number];
    const Plan plan = plan_batch(batch, own, is_alone ? planned : quiet);
    add_plan(plan, own, batch, result.file().rows(), pieces, quiet);
    result.add(batch, quiet);
  });
  pieces.has_accepted = !planning.rules.accepted.empty();
  result.finish(feedback.part(0.95, 1), [&] { pieces.write(result.file(), study.is_part, quiet); });
}

}  // namespace surgeline
