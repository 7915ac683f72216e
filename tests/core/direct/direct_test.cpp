#include "core/direct/direct.h"

#include <gmock/gmock.h>

#include <cmath>

#include "core/network/area_assessment.h"
#include "core/protection/inner_places.h"
#include "tests/core/network/sketch.h"

namespace surgeline::test {
namespace {

using direct::Method;

LineResult struck(Sketch& sketch, Method method, double resistivity_ohm_m = 400) {
  sketch.model.criteria.direct = method;
  sketch.model.criteria.tolerable_risk = direct::tolerable_risk;
  sketch.model.plant.flash_density.fallback = 4;
  sketch.model.plant.resistivity.fallback = resistivity_ohm_m;
  const Model& model = sketch.traced();
  return assess_area(model, model.feed.areas.at(0)).lines.at(0);
}

double on_a_kilometre(Method method, const CableKind& kind, double resistivity_ohm_m = 400) {
  return struck(Sketch().chain({{1000, kind}}), method, resistivity_ohm_m).direct_damages.value();
}

TEST(DirectStrikes, TheFiveCheckValues) {
  EXPECT_NEAR(on_a_kilometre(Method::iec_2010, bare), 0.160, 1e-9);
  EXPECT_NEAR(on_a_kilometre(Method::iec_2010, bare_buried), 0.080, 1e-9);
  EXPECT_NEAR(on_a_kilometre(Method::iec_2010, {.shield_ohm_km = 2, .withstand_kv = 1.5}), 0.128, 1e-9);
  EXPECT_NEAR(on_a_kilometre(Method::iec_2024, bare), 0.320, 1e-9);
  EXPECT_NEAR(on_a_kilometre(Method::iec_2024, bare_buried, 1000), 0.1518, 5e-5);
}

TEST(DirectStrikes, TheTablesEdgesTakeTheWorseSide) {
  using direct::damage_probability;
  EXPECT_THAT((std::array{damage_probability(1, 5), damage_probability(1.01, 6), damage_probability(5, 2.49),
                          damage_probability(20, 15), damage_probability(20.1, 15), damage_probability(0.5, 0.9),
                          damage_probability({}, 15)}),
              testing::ElementsAre(0.04, 0.1, 0.8, 0.8, 1, 1, 1));
}

TEST(DirectStrikes, EachCableCountsAndAShieldBeyondAGapDoesNot) {
  Sketch sketch;
  sketch.chain({{1000, alu}, {50, bare}, {1000, alu}}).site(3, {.id = "S", .kind = SiteKind::subscriber, .spd = true});
  const LineResult line = struck(sketch, Method::iec_2010);
  EXPECT_NEAR(line.direct_risk, 1e-3 * 0.16 * (0.3 + 0.05 + 1), 1e-12);
  EXPECT_NEAR(*line.risk_ratio, line.risk->risk / (1e-3 - line.direct_risk), 1e-12);
}

TEST(DirectStrikes, ASitesOwnValueComesFirst) {
  Sketch sketch;
  sketch.chain({{9000, bare}}).site(1, {.id = "S", .kind = SiteKind::subscriber, .direct_risk = 0});
  const LineResult line = struck(sketch, Method::iec_2024);
  EXPECT_EQ(line.direct_risk, 0);
  EXPECT_FALSE(line.direct_damages);
}

TEST(DirectStrikes, TheHazardCountsCellByCellAndAHoleTakesTheWorst) {
  Sketch sketch;
  sketch.chain({{1000, bare_buried}});
  sketch.model.criteria.direct = Method::iec_2010;
  Plant& plant = sketch.model.plant;
  plant.flash_density = plant.resistivity = {};
  for (const auto& [end_m, value] : {std::pair(300.0, 2.0), {900, 6}, {1000, NAN}})
    plant.flash_density.profiles.extend(end_m, value);
  for (const auto& [end_m, value] : {std::pair(450.0, 100.0), {1000, 10'000}})
    plant.resistivity.profiles.extend(end_m, value);
  plant.flash_density.profiles.close_strand();
  plant.resistivity.profiles.close_strand();
  const auto damages = [&] {
    return assess_area(sketch.model, sketch.model.feed.areas.at(0)).lines.at(0).direct_damages.value();
  };
  std::ignore = sketch.traced();
  // The width is 20 m in the good soil, and 60 m in the bad.
  const double by_hand = (0.3 * 2 * 20 + 0.15 * 6 * 20 + 0.55 * 6 * 60) / 1000;
  EXPECT_NEAR(damages(), by_hand, 1e-12);
  divide_edges(find_inner_places(sketch.model, [](Index, double) { return true; }), sketch.model);
  ASSERT_GT(sketch.model.network.edges.size(), 1);
  EXPECT_NEAR(damages(), by_hand, 1e-12);
}

}  // namespace
}  // namespace surgeline::test
