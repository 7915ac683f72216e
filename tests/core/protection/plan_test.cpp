#include "core/protection/plan.h"

#include <gmock/gmock.h>

#include <random>

#include "core/network/area_assessment.h"
#include "core/protection/best_case.h"
#include "core/protection/inner_places.h"
#include "core/protection/needs.h"
#include "tests/core/network/sketch.h"

namespace surgeline::test {
namespace {

/// Lines left to exceed, and cost.
using Tariff = std::pair<std::size_t, double>;

std::vector<LineResult> lines_with(const Model& model, const Changes& changes) {
  return assess_area(model, model.feed.areas.at(0), changes).lines;
}

/// The lines that exceed on either reading, or whose SPD leans on an earth that nobody pays for. Empty if one passed
/// before, on both readings or on the standard's, and no longer does.
std::optional<std::size_t> exceeding_with(const Model& model, const Changes& changes,
                                          const std::vector<LineResult>& before) {
  std::size_t exceeding = 0;
  const std::vector<LineResult> after = lines_with(model, changes);
  for (std::size_t i = 0; i < after.size(); ++i) {
    const bool fails = after[i].status == Status::exceeds || after[i].flags.has(Flag::assumed_spd_earth);
    const bool fails_either = fails || after[i].cautious_risk_ratio > 1;
    if (before[i].status == Status::ok && (fails || (fails_either && before[i].cautious_risk_ratio <= 1)))
      return std::nullopt;
    exceeding += fails_either ? 1 : 0;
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

/// The bound as the needs alone give it, for the lines that pass under some changes.
double bound_from_needs(const Model& model, const std::vector<Slot>& slots, const Changes& changes) {
  std::vector<bool> wanted;
  for (const LineResult& line : lines_with(model, changes)) wanted.push_back(!line.exceeds_on_either());
  Trial trial(model, 0, slots);
  Needs needs(trial, cover_by_ascent);
  while (needs.tighten(wanted, true, 100'000'000, {})) continue;
  return needs.bound(wanted, true);
}

TEST(Plan, EqualsExhaustiveSearchOnSeededNetworks) {
  std::mt19937 random(46);
  int cheaper_than_the_loop = 0;
  int with_incurable_lines = 0;
  int close_bounds = 0;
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
    const double bound = bound_from_needs(model, slots, plan.changes(model));
    EXPECT_LE(bound, best.second + 0.011);
    EXPECT_LE(plan.lower_bound, best.second + 0.011);
    close_bounds += bound >= 0.9 * best.second ? 1 : 0;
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
  EXPECT_GT(close_bounds, 175);
  std::cout << "The needs alone came within 10 % in " << close_bounds << " networks.\n";
  EXPECT_GT(with_incurable_lines, 10);
  EXPECT_GE(budgets_met_best, 0.95 * budgets);
  std::cout << "A budget cured the most lines possible in " << budgets_met_best << " of " << budgets << " networks.\n";
}

/// A line of many short cables of every kind, with sites here and there, under any of the run's choices.
Sketch random_line(std::mt19937& random) {
  const auto one_of = [&](auto... choices) { return std::array{choices...}.at(random() % sizeof...(choices)); };
  Sketch sketch;
  const Index cables = 3 + random() % 9;
  const Index shielded = random() % (cables + 1);
  for (Index cable = 0; cable < cables; ++cable) {
    CableKind kind = cable < shielded || random() % 8 == 0 ? one_of(lead, alu, alu) : one_of(bare, bare, bare_buried);
    if (random() % 5 == 0) kind.environment = k46::Environment::urban;
    sketch.cable(cable, one_of(15.0, 60.0, 110.0, 190.0, 210.0, 700.0), kind, 10);
    if (random() % 4 == 0)
      sketch.site(cable + 1, {.id = "J" + std::to_string(cable),
                              .spd = random() % 3 == 0,
                              .earth_ohm = one_of(std::optional<double>(), std::optional(5.0), std::optional(100.0))});
    sketch.model.plant.flash_density.profiles.extend(sketch.model.network.edges.back().to_m, one_of(1.0, 4.0, 9.0));
    sketch.model.plant.flash_density.profiles.close_strand();
  }
  sketch.model.criteria.subscriber_withstand_kv = one_of(1.5, 6.0, 15.0);
  sketch.model.criteria.hazard = one_of(HazardMode::line, HazardMode::section);
  if (random() % 4 == 0) sketch.model.criteria.max_section_m = 400;
  return sketch;
}

/// Whatever choice is made among some measures, the best case of them all is no worse.
TEST(BestCase, IsNeverAboveARealChoice) {
  std::mt19937 random(15);
  int refuted = 0;
  for (int tried = 0; tried < 3000; ++tried) {
    SCOPED_TRACE(tried);
    Sketch sketch = random_line(random);
    const Model& model = sketch.traced();
    Trial trial(model, 0, find_slots(model, 0, {}, replaceable_cables(model)));
    const Changes none;
    Sectioner sectioner(model, model.feed.areas[0], none);
    RouteOptions route = route_options(trial, sectioner, none, 0);
    std::vector<bool> allowed;
    const unsigned rarity = 2 + random() % 8;
    for (const Pick pick : route.measures) {
      allowed.push_back(random() % rarity == 0);
      if (allowed.back() && random() % 3 != 0) trial.set(pick);
    }
    const Verdict real = assess_line(
        Sectioner(model, model.feed.areas[0], trial.changes()).cautious_line(model.feed.areas[0].endings[0]),
        model.criteria);
    std::size_t effort = 0;
    route.tolerable_risk = real.risks.at(real.worst_node).risk;
    EXPECT_TRUE(may_pass(route, allowed, model, effort));
    route.tolerable_risk *= 0.9;
    refuted += may_pass(route, allowed, model, effort) ? 0 : 1;
  }
  EXPECT_GT(refuted, 1000);
}

TEST(Plan, EqualsExhaustiveSearchWithDirectStrikesAndACalibration) {
  std::mt19937 random(47);
  int cured_by_cable_work = 0;
  for (int tried = 0; tried < 80;) {
    Puzzle puzzle = random_puzzle(random);
    puzzle.sketch.model.criteria = {
        .tolerable_risk = 4e-4, .direct = direct::Method::iec_2010, .calibration = tried % 2 == 0 ? 1 : 0.6};
    const Model& model = puzzle.sketch.traced();
    const std::vector<Slot> slots = find_slots(model, 0, puzzle.planning.rules, replaceable_cables(model));
    double combinations = 1;
    for (const Slot& slot : slots) combinations *= static_cast<double>(slot.measures.size() + 1);
    const std::vector<LineResult> before = lines_with(model, {});
    if (combinations < 20 || combinations > 3000 || exceeding_with(model, {}, before) == 0U) continue;
    SCOPED_TRACE(++tried);

    const Tariff best = std::ranges::min(every_plan(model, slots));
    const Plan plan = plan_protection(model, puzzle.planning);
    EXPECT_EQ(exceeding_with(model, plan.changes(model), before), best.first);
    EXPECT_NEAR(plan.cost, best.second, 0.011);
    EXPECT_LE(bound_from_needs(model, slots, plan.changes(model)), best.second + 0.011);
    const std::vector<LineResult> after = lines_with(model, plan.changes(model));
    for (std::size_t i = 0; i < after.size(); ++i)
      cured_by_cable_work += before[i].flags.has(Flag::direct_risk) && !after[i].exceeds_on_either() ? 1 : 0;
  }
  EXPECT_GT(cured_by_cable_work, 10);
}

TEST(Plan, AShortShieldIsNoCure) {
  // To shield the first 16 m of the bare end would leave 185 m, which the standard merges away.
  Sketch sketch;
  const CableKind trunk{.installation = k46::Installation::buried, .shield_ohm_km = 1.5, .withstand_kv = 5};
  sketch.chain({{2000, trunk}, {16, bare}, {185, bare}}).site(2, {.id = "pole"});
  sketch.site(3, {.id = "S", .kind = SiteKind::subscriber, .withstand_kv = 1.5});
  const Model& model = sketch.traced();
  const Plan plan = plan_protection(model, {});
  EXPECT_LE(lines_with(model, plan.changes(model)).at(0).cautious_risk_ratio, 1);
  EXPECT_GT(plan.cost, 16 * Prices().shield_m);
}

TEST(Plan, AJointGoesInsideALongCable) {
  // A kilometre of bare cable gives 0.165 of R_Ti at the open end, so 9 km exceed.
  Sketch sketch;
  sketch.cable(0, 9000, bare, 1);
  std::ignore = sketch.traced();
  const double before = *lines_with(sketch.model, {}).at(0).risk_ratio;
  divide_edges(find_inner_places(sketch.model, [](Index, double) { return true; }), sketch.model);
  EXPECT_NEAR(*lines_with(sketch.model, {}).at(0).risk_ratio, before, 1e-9);
  const Plan plan = plan_protection(
      sketch.model,
      {.rules = {.forbidden = {Work::bury, Work::shield}, .forbidden_places = {"X"}, .rejected = {"C1:spd+earth"}}});
  ASSERT_EQ(plan.measures.size(), 1);
  EXPECT_THAT(plan.measures[0].name, testing::StartsWith("J-C1-"));
  EXPECT_FALSE(lines_with(sketch.model, plan.changes(sketch.model)).at(0).exceeds_on_either());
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

TEST(Plan, TheRestIsPlannedAroundWhatIsAcceptedOrRejected) {
  Sketch sketch = trunk_with_drops();
  const Plan kept = plan_protection(sketch.traced(), {.rules = {.accepted = {"S3:spd+earth"}}});
  ASSERT_EQ(kept.measures.size(), 2);
  EXPECT_TRUE(kept.measures[0].accepted && kept.measures[0].name == "S3" && kept.measures[1].name == "J-C1");
  EXPECT_DOUBLE_EQ(kept.lower_bound, 378 + 450);
  EXPECT_DOUBLE_EQ(plan_protection(sketch.model, {.rules = {.rejected = {"J-C1:spd+earth"}}}).cost, 10 * 378);
  EXPECT_THROW(std::ignore = plan_protection(sketch.model, {.rules = {.accepted = {"S3:bury"}}}), InputError);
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
