#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "core/network/area_assessment.h"
#include "core/network/traversal.h"
#include "tests/core/network/sketch.h"

namespace surgeline::test {
namespace {

using testing::ElementsAre;

std::vector<double> chainages(const SectionedLine& line) {
  std::vector<double> found;
  for (const LineNode& node : line.nodes) found.push_back(node.chainage_m);
  return found;
}

TEST(Sectioning, BeyondTheFirstBareCableAllIsBareAndKeepsItsWithstand) {
  const auto line = Sketch().chain({{500, lead}, {5, bare}, {800, alu}}).line();
  EXPECT_THAT(chainages(line), ElementsAre(0, 500, 1305));
  EXPECT_FALSE(line.sections[1].cable.shield_ohm_km);
  EXPECT_EQ(line.nodes[2].fittings.withstand_kv, 5);
  EXPECT_TRUE(line.flags.has(Flag::shield_gap));
  EXPECT_FALSE(Sketch().chain({{500, lead}, {800, bare}}).line().flags.has(Flag::shield_gap));
}

TEST(Sectioning, ASpliceOrABranchIsNoMark) {
  Sketch sketch;
  sketch.chain({{400, bare}, {400, bare}}).cable(1, 300, bare_buried);
  EXPECT_THAT(chainages(sketch.line("C2")), ElementsAre(0, 800));
}

TEST(Sectioning, EachOfTheFourPropertiesAndASiteMakesAMark) {
  for (const CableKind& other :
       {CableKind{.installation = k46::Installation::buried, .shield_ohm_km = 2, .withstand_kv = 5},
        CableKind{.environment = k46::Environment::urban, .shield_ohm_km = 2, .withstand_kv = 5},
        CableKind{.shield_ohm_km = 3, .withstand_kv = 5}, CableKind{.shield_ohm_km = 2, .withstand_kv = 1.5}}) {
    EXPECT_THAT(chainages(Sketch().chain({{400, alu}, {400, other}}).line()), ElementsAre(0, 400, 800));
  }
  EXPECT_THAT(chainages(Sketch().chain({{400, alu}, {400, alu}}).site(1, {}).line()), ElementsAre(0, 400, 800));
}

TEST(Sectioning, ANodeNeeds200MetresLessAMillimetreOnBothSides) {
  const auto nodes = [](double before_m, double after_m) {
    return Sketch().chain({{before_m, bare_buried}, {after_m, bare}}).line().nodes.size();
  };
  EXPECT_EQ(nodes(199.9995, 199.9995), 3U);
  EXPECT_EQ(nodes(199.998, 500), 2U);
  EXPECT_EQ(nodes(500, 199.998), 2U);
}

TEST(Sectioning, AMarkJoinsTheNearerNodeAndTheUpstreamOneOnATie) {
  const auto spd_at_end = [](double before_m, double after_m) {
    return Sketch().chain({{before_m, bare}, {after_m, bare}}).site(1, {.spd = true}).line().nodes[1].fittings.spd;
  };
  EXPECT_FALSE(spd_at_end(100, 150));
  EXPECT_FALSE(spd_at_end(150, 150));
  EXPECT_TRUE(spd_at_end(151, 150));
}

TEST(Sectioning, ANodeHasEarthsInParallelAnySpdAndTheLowestWithstand) {
  Sketch sketch;
  sketch.chain({{400, alu}, {50, lead}, {600, alu}}).site(1, {.earth_ohm = 30}).site(2, {.spd = true, .earth_ohm = 60});
  sketch.site(3, {.kind = SiteKind::subscriber, .withstand_kv = 4});
  const auto line = sketch.line();
  EXPECT_THAT(chainages(line), ElementsAre(0, 400, 1050));
  EXPECT_EQ(line.nodes[0].fittings, (Fittings{.earth_ohm = 0, .withstand_kv = 5}));
  EXPECT_EQ(line.nodes[1].fittings, (Fittings{.earth_ohm = 20, .spd = true, .withstand_kv = 1.5}));
  EXPECT_EQ(line.nodes[2].fittings, (Fittings{.withstand_kv = 4}));
}

TEST(Sectioning, ASectionIsTheCableThatCoversMostOfItAndTheUpstreamOneOnATie) {
  EXPECT_EQ(Sketch().chain({{100, bare_buried}, {150, bare}}).line().sections[0].cable, bare);
  EXPECT_EQ(Sketch().chain({{150, bare_buried}, {150, bare}}).line().sections[0].cable, bare_buried);
  EXPECT_EQ(Sketch().chain({{90, bare}, {100, bare_buried}, {90, bare}}).line().sections[0].cable, bare);
}

TEST(Sectioning, KentwoodsShortAerialEndIsAbsorbed) {
  EXPECT_NEAR(Sketch().chain({{10700, bare_buried}, {100, bare}}).verdict().exposures.back().km(), 5.4, 1e-12);
}

TEST(Sectioning, ALineUnder200MetresIsOneFlaggedSection) {
  const auto line = Sketch().chain({{60, lead}, {90, bare}}).line();
  EXPECT_THAT(chainages(line), ElementsAre(0, 150));
  EXPECT_TRUE(line.flags.has(Flag::short_line));
}

TEST(Sectioning, LongSectionsAreDividedEquallyWithTheirOwnMeans) {
  Sketch sketch;
  sketch.chain({{1200, bare}}).model.criteria.max_section_m = 500;
  Profiles& soil = sketch.model.plant.resistivity.profiles;
  soil.extend(600, 100);
  soil.extend(1200, 300);
  soil.close_strand();
  const auto line = sketch.line();
  EXPECT_THAT(chainages(line), ElementsAre(0, 400, 800, 1200));
  EXPECT_EQ(line.sections[1].resistivity_ohm_m, 200);
  EXPECT_EQ(line.sections[2].resistivity_ohm_m, 300);
}

TEST(Lines, ASubscriberOnAThroughCableCountsOnlyForItsOwnLine) {
  Sketch sketch;
  sketch.chain({{500, bare}, {500, bare}})
      .site(1, {.id = "S", .kind = SiteKind::subscriber, .spd = true, .earth_ohm = 5});
  EXPECT_TRUE(sketch.line("S").nodes.back().fittings.spd);
  EXPECT_THAT(chainages(sketch.line("C2")), ElementsAre(0, 1000));
}

TEST(Lines, ARemoteEndsOneLineAndStartsOthersWithSpdsOnBothSides) {
  Sketch sketch;
  sketch.chain({{500, bare}, {700, alu}}).site(1, {.id = "R", .kind = SiteKind::remote});
  EXPECT_TRUE(sketch.line("R").nodes.back().fittings.spd);
  const auto beyond = sketch.line("C2");
  EXPECT_THAT(chainages(beyond), ElementsAre(0, 700));
  EXPECT_TRUE(beyond.nodes.front().fittings.spd);
  EXPECT_TRUE(beyond.sections[0].cable.shield_ohm_km);
  EXPECT_EQ(sketch.model.feed.areas[0].endings[1].start_id, "R");
}

TEST(Verdicts, ABareKilometreByHand) {
  const Verdict verdict = Sketch().chain({{1000, bare}}).verdict();
  EXPECT_NEAR(verdict.risks[0].damages_per_year, 4.32 * std::pow(15, -1.8), 1e-12);
  EXPECT_NEAR(*verdict.risk_ratio, 0.165, 5e-4);
  EXPECT_EQ(verdict.status, Status::ok);
}

TEST(Verdicts, AnSpdWithNoEarthOnBareCableGets20Ohm) {
  const Verdict verdict = Sketch().chain({{1000, bare}}).site(1, {.spd = true}).verdict();
  EXPECT_NEAR(verdict.exposures[1].km(), 0.5 * (2 * 20.0 / 420) * 0.001, 1e-15);
  EXPECT_TRUE(verdict.flags.has(Flag::assumed_spd_earth));
}

TEST(Verdicts, SitesOverrideLossAndRisks) {
  const Verdict verdict =
      Sketch().chain({{1000, bare}}).site(1, {.loss = 0.01, .tolerable_risk = 5e-4, .direct_risk = 2e-4}).verdict();
  EXPECT_NEAR(*verdict.risk_ratio, 4.32 * std::pow(15, -1.8) * 0.01 / 3e-4, 1e-12);
  EXPECT_EQ(verdict.status, Status::exceeds);
}

TEST(Verdicts, ADirectRiskThatUsesUpTheTolerableRiskExceeds) {
  const Verdict verdict = Sketch().chain({{300, lead}}).site(1, {.direct_risk = 2e-4}).verdict();
  EXPECT_EQ(verdict.status, Status::exceeds);
  EXPECT_TRUE(verdict.flags.has(Flag::direct_risk));
}

TEST(Verdicts, AShieldOutsideTheRangeOfEqC1IsFlagged) {
  EXPECT_TRUE(Sketch().chain({{2000, {.shield_ohm_km = 200}}}).verdict().flags.has(Flag::shield_out_of_range));
  EXPECT_FALSE(Sketch().chain({{1999, {.shield_ohm_km = 200}}}).verdict().flags.has(Flag::shield_out_of_range));
}

TEST(Verdicts, SectionHazardWeightsEachSectionByItsOwn) {
  Sketch sketch;
  sketch.chain({{1000, bare}, {1000, bare}}).site(1, {}).model.criteria.hazard = HazardMode::section;
  for (const double ohm_m : {100, 900}) {
    sketch.model.plant.resistivity.profiles.extend(1000, ohm_m);
    sketch.model.plant.resistivity.profiles.close_strand();
  }
  EXPECT_NEAR(sketch.verdict().risks[2].damages_per_year, 0.216 * (10 + 30) * std::pow(15, -1.8), 1e-12);
  sketch.model.criteria.hazard = HazardMode::line;
  EXPECT_NEAR(sketch.verdict().risks[2].damages_per_year, 0.216 * 2 * std::sqrt(500) * std::pow(15, -1.8), 1e-12);
}

TEST(SharedTrunks, EveryLineOfATreeEqualsThatLineDrawnAlone) {
  std::mt19937 random(7);
  const std::array kinds{lead, lead, alu, alu, alu, bare, bare_buried};
  for (int trial = 0; trial < 60; ++trial) {
    Sketch tree;
    for (Index i = 0; i < 40; ++i) {
      const Index end = tree.cable(i - std::min<Index>(i, random() % 3), 20 + double(random() % 250),
                                   kinds[random() % (i < 8 ? 5 : 7)]);
      if (random() % 3 == 0) tree.site(end, {.spd = random() % 3 == 0, .earth_ohm = 1 + random() % 50});
    }
    const Area& area = tree.traced().feed.areas[0];
    const AreaAssessment together = assess_area(tree.model, area);
    for (std::size_t i = 0; i < area.endings.size(); ++i) {
      Sketch alone;
      Index at = 0;
      for (const Index index : steps_to(area, area.endings[i].step)) {
        const Step& step = area.steps[index];
        if (step.edge == no_index) continue;
        at = alone.cable(at, tree.model.network.edges[step.edge].length_m(), tree.model.plant.cables[step.edge].kind);
        for (const Index site : tree.model.network.sites_at[step.vertex]) alone.site(at, tree.model.plant.sites[site]);
      }
      ASSERT_EQ(together.lines[i].risk_ratio, alone.verdict().risk_ratio) << trial << ", " << i;
    }
  }
}

TEST(SharedTrunks, AChainOf200000CablesNeedsNoRecursion) {
  Sketch sketch;
  sketch.chain(std::vector<std::pair<double, CableKind>>(200'000, {1, bare}));
  EXPECT_EQ(sketch.line().length_m(), 200'000);
}

std::vector<std::tuple<int, int, double>> cells_of(Point a, Point b) {
  std::vector<std::tuple<int, int, double>> cells;
  traverse(a, b, [&](Cell cell, double until) { cells.emplace_back(cell.column, cell.row, until); });
  return cells;
}

TEST(Traversal, ALineThroughCornersTouchesNoSideCell) {
  EXPECT_THAT(cells_of({2, 2}, {0, 0}), ElementsAre(std::tuple(1, 1, 0.5), std::tuple(0, 0, 1)));
}

TEST(Traversal, ALineThatFollowsACellBoundaryCountsOnce) {
  EXPECT_THAT(cells_of({-0.5, 1}, {1.5, 1}),
              ElementsAre(std::tuple(-1, 1, 0.25), std::tuple(0, 1, 0.75), std::tuple(1, 1, 1)));
}

}  // namespace
}  // namespace surgeline::test
