#include "core/protection/plan.h"

#include <gmock/gmock.h>

#include <random>

#include "core/network/area_assessment.h"
#include "tests/core/network/sketch.h"

namespace surgeline::test {
namespace {

/// Lines left to exceed, and cost.
using Tariff = std::pair<std::size_t, double>;

std::vector<LineResult> lines_with(const Model& model, const Changes& changes) {
  return assess_area(model, model.feed.areas.at(0), changes).lines;
}

/// Empty if a line that passed now fails, or an SPD leans on an earth that nobody pays for.
std::optional<std::size_t> exceeding_with(const Model& model, const Changes& changes,
                                          const std::vector<LineResult>& before) {
  std::size_t exceeding = 0;
  const std::vector<LineResult> after = lines_with(model, changes);
  for (std::size_t i = 0; i < after.size(); ++i) {
    const bool fails = after[i].status == Status::exceeds || after[i].flags.has(Flag::assumed_spd_earth);
    if (fails && before[i].status == Status::ok) return std::nullopt;
    exceeding += fails ? 1 : 0;
  }
  return exceeding;
}

/// Every combination of the candidates, each assessed from scratch.
std::vector<Tariff> every_plan(const Model& model, const std::vector<Slot>& slots) {
  const std::vector<LineResult> before = lines_with(model, {});
  std::vector<Tariff> all;
  for (std::vector<std::size_t> digits(slots.size() + 1); digits.back() == 0;) {
    Changes changes;
    double cost = 0;
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (digits[i] == 0) continue;
      apply(slots[i].measures[digits[i] - 1], model, changes);
      cost += slots[i].measures[digits[i] - 1].cost;
    }
    if (const auto exceeding = exceeding_with(model, changes, before)) all.emplace_back(*exceeding, cost);
    for (std::size_t i = 0; ++digits[i] > (i < slots.size() ? slots[i].measures.size() : 1); ++i) digits[i] = 0;
  }
  return all;
}

struct Puzzle {
  Sketch sketch;
  Planning planning;
};

Puzzle random_puzzle(std::mt19937& random) {
  const auto one_of = [&](auto... choices) { return std::array{choices...}.at(random() % sizeof...(choices)); };
  Puzzle puzzle;
  Sketch& sketch = puzzle.sketch;
  std::vector<bool> shielded{true};
  const Index cables = 3 + random() % 3;
  for (Index cable = 0; cable < cables; ++cable) {
    const Index from = cable == 0 ? 0 : 1 + random() % cable;
    const CableKind kind = shielded[from] ? one_of(lead, alu, bare) : one_of(bare, bare, bare_buried);
    const Index end = sketch.cable(from, one_of(60.0, 190.0, 450.0, 900.0, 2000.0), kind, one_of(2U, 10U, 100U));
    shielded.push_back(shielded[from] && kind.shield_ohm_km);
    const std::string id = "S" + std::to_string(end);
    if (random() % 3 == 0) sketch.site(end, {.id = id, .kind = SiteKind::subscriber, .withstand_kv = one_of(1.5, 6.0)});
    if (random() % 6 == 0)
      sketch.site(end, {.id = "J" + id, .spd = random() % 2 == 0, .earth_ohm = one_of(5.0, 100.0)});
  }
  sketch.model.plant.flash_density.fallback = one_of(2.0, 5.0, 12.0);
  Rules& rules = puzzle.planning.rules;
  rules.prices.bury_m = one_of(0.2, 1.0, 25.0);
  rules.prices.shield_m = one_of(0.3, 10.0);
  for (const Work work : {Work::spd, Work::earth, Work::joint, Work::bury, Work::bury, Work::shield, Work::shield}) {
    if (random() % 5 == 0) rules.forbidden.insert(work);
  }
  return puzzle;
}

TEST(Plan, EqualsExhaustiveSearchOnSeededNetworks) {
  std::mt19937 random(46);
  int cheaper_than_the_loop = 0;
  int with_incurable_lines = 0;
  int budgets = 0;
  int budgets_met_best = 0;
  for (int tried = 0; tried < 250;) {
    Puzzle puzzle = random_puzzle(random);
    const Model& model = puzzle.sketch.traced();
    const std::vector<Slot> slots = find_slots(model, 0, puzzle.planning.rules, replaceable_cables(model));
    double combinations = 1;
    for (const Slot& slot : slots) combinations *= static_cast<double>(slot.measures.size() + 1);
    const std::vector<LineResult> before = lines_with(model, {});
    if (combinations < 50 || combinations > 6000 || exceeding_with(model, {}, before) == 0U) continue;
    SCOPED_TRACE(++tried);

    const std::vector<Tariff> all = every_plan(model, slots);
    const Tariff best = *std::min_element(all.begin(), all.end());
    const Plan plan = plan_protection(model, puzzle.planning);
    EXPECT_TRUE(plan.proved_cheapest);
    EXPECT_EQ(exceeding_with(model, plan.changes(model), before), best.first);
    EXPECT_NEAR(plan.cost, best.second, 0.011);
    cheaper_than_the_loop += plan.cost < plan.standard_cost - 1 ? 1 : 0;
    with_incurable_lines += best.first > 0 ? 1 : 0;

    puzzle.planning.budget = 0.6 * plan.cost;
    const Plan partial = plan_protection(model, puzzle.planning);
    const auto left = exceeding_with(model, partial.changes(model), before);
    ASSERT_TRUE(left);
    EXPECT_LE(partial.cost, *puzzle.planning.budget + 0.01);
    EXPECT_EQ(partial.curve.back().cured, plan.exceeding_before - *left);
    const auto does_better = [&](const Tariff& other) {
      return other.second <= *puzzle.planning.budget && other.first < *left;
    };
    ++budgets;
    budgets_met_best += std::none_of(all.begin(), all.end(), does_better) ? 1 : 0;
  }
  EXPECT_GT(cheaper_than_the_loop, 50);
  EXPECT_GT(with_incurable_lines, 10);
  EXPECT_GE(budgets_met_best, 0.95 * budgets);
  std::cout << "A budget cured the most lines possible in " << budgets_met_best << " of " << budgets << " networks.\n";
}

/// An unshielded trunk of 1,400 m with ten 30 m drops to 6 kV equipment. Each end has 0.216 × 20 × 1.43 × 6^-1.8 =
/// 0.246 damages a year, where 0.2 are tolerable.
Sketch trunk_with_drops() {
  Sketch sketch;
  const Index joint = sketch.cable(0, 1400, bare, 10);
  for (int i = 0; i < 10; ++i) {
    sketch.site(sketch.cable(joint, 30, bare, 1),
                {.id = "S" + std::to_string(i), .kind = SiteKind::subscriber, .withstand_kv = 6});
  }
  return sketch;
}

TEST(Plan, OneSpdAtAJointReplacesTenAtTheSubscribers) {
  Sketch sketch = trunk_with_drops();
  const Plan plan = plan_protection(sketch.traced(), {});
  const double earth = 150 + 0.25 * 400;
  EXPECT_DOUBLE_EQ(plan.standard_cost, 10 * (120 + 8 + earth));
  EXPECT_DOUBLE_EQ(plan.cost, 120 + 10 * 8 + earth);
  ASSERT_EQ(plan.measures.size(), 1);
  EXPECT_EQ(plan.measures[0].name, "J-C1");
  EXPECT_EQ(plan.measures[0].lines_cured, 10);
}

TEST(Plan, AForbiddenJointLeavesTheSubscribers) {
  Sketch sketch = trunk_with_drops();
  const Plan plan = plan_protection(sketch.traced(), {.rules = {.forbidden_places = {"J-C1"}}, .budget = 1200});
  EXPECT_DOUBLE_EQ(plan.cost, 3 * 378);
  EXPECT_EQ(plan.beyond_budget.size(), 7);
  EXPECT_FALSE(plan.proved_cheapest);
}

TEST(Plan, WithNoTimeItIsStillWholeAndNoDearerThanTheLoop) {
  Sketch sketch = trunk_with_drops();
  const Model& model = sketch.traced();
  const Plan plan = plan_protection(model, {.time_limit_s = 0});
  EXPECT_LE(plan.cost, plan.standard_cost);
  EXPECT_EQ(exceeding_with(model, plan.changes(model), lines_with(model, {})), 0U);
  EXPECT_FALSE(plan.proved_cheapest);
}

}  // namespace
}  // namespace surgeline::test
