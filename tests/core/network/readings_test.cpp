#include "core/network/readings.h"

#include <gmock/gmock.h>

#include <random>

#include "core/network/area_assessment.h"
#include "tests/core/network/sketch.h"

namespace surgeline::test {
namespace {

LineResult only_line(Sketch& sketch) {
  const Model& model = sketch.traced();
  return assess_area(model, model.feed.areas.at(0)).lines.at(0);
}

/// 2 km of buried cable with a 1.5 Ω/km shield, and a bare aerial drop to 1.5 kV, at N_G 2 and 300 Ω·m.
Sketch trunk_and_drop(double drop_m) {
  Sketch sketch;
  sketch.chain(
      {{2000, {.installation = k46::Installation::buried, .shield_ohm_km = 1.5, .withstand_kv = 5}}, {drop_m, bare}});
  sketch.site(2, {.id = "S", .kind = SiteKind::subscriber, .withstand_kv = 1.5});
  sketch.model.plant.flash_density.fallback = 2;
  sketch.model.plant.resistivity.fallback = 300;
  return sketch;
}

/// The trunk's 0.5 km passes into the drop with δ = 1.6, and the open end doubles the sum.
double ratio_by_hand(double drop_m) {
  return 0.216 * 2 * std::sqrt(300) * 2 * (0.5 * 1.6 + drop_m / 2000) * std::pow(1.5, -1.8) / 0.2;
}

TEST(CautiousReading, AShortDropCountsAsALongOneDoes) {
  for (const double drop_m : {30.0, 199.0, 201.0}) {
    Sketch sketch = trunk_and_drop(drop_m);
    const LineResult line = only_line(sketch);
    EXPECT_NEAR(*line.cautious_risk_ratio, ratio_by_hand(drop_m), 1e-9);
    EXPECT_EQ(line.status, drop_m < 200 ? Status::ok : Status::exceeds);
    EXPECT_EQ(line.flags.has(Flag::one_reading_only), drop_m < 200);
  }
}

TEST(CautiousReading, NamesTheStretchAndCanGiveTheVerdict) {
  Sketch sketch = trunk_and_drop(199);
  sketch.model.criteria.sectioning = Sectioning::cautious;
  const LineResult line = only_line(sketch);
  EXPECT_EQ(line.status, Status::exceeds);
  EXPECT_NEAR(*line.standard_risk_ratio, 0.163, 0.0005);
  EXPECT_EQ(std::pair(line.difference->from_m, line.difference->to_m), std::pair(2000.0, 2199.0));
}

TEST(CautiousReading, ASectionsSourceIsTheSumOverItsCables) {
  Sketch sketch;
  CableKind town = bare_buried;
  town.environment = k46::Environment::urban;
  for (Index at = 0; at < 20;) at = sketch.cable(sketch.cable(at, 190, bare), 195, town);
  sketch.model.plant.flash_density.fallback = 8;
  sketch.model.plant.resistivity.fallback = 1000;
  const LineResult line = only_line(sketch);
  const double per_km = 0.216 * 8 * std::sqrt(1000) * std::pow(15, -1.8) / 0.2;
  EXPECT_NEAR(*line.risk_ratio, per_km * 3.85 * 0.05, 1e-9);
  EXPECT_NEAR(*line.cautious_risk_ratio, per_km * (1.9 + 1.95 * 0.05), 1e-9);
}

TEST(CautiousReading, HasNoJumpAsTheBareEndCrosses200m) {
  std::mt19937 random(200);
  const auto one_of = [&](auto... choices) { return std::array{choices...}.at(random() % sizeof...(choices)); };
  int standard_jumps = 0;
  for (int tried = 0; tried < 500; ++tried) {
    Sketch trunk;
    Index end = 0;
    for (Index cables = 1 + random() % 4; end < cables;) {
      end = trunk.cable(end, one_of(250.0, 600.0, 1800.0), one_of(lead, alu));
      if (random() % 3 == 0) trunk.site(end, {.id = "J" + std::to_string(end), .earth_ohm = one_of(5.0, 100.0)});
    }
    const CableKind drop = one_of(bare, bare_buried);
    const Site subscriber{.id = "S", .kind = SiteKind::subscriber, .withstand_kv = one_of(1.5, 6.0)};
    const auto with_drop = [&](double length_m) {
      Sketch sketch = trunk;
      sketch.site(sketch.cable(end, length_m, drop), subscriber);
      return only_line(sketch);
    };
    const LineResult under = with_drop(199.9);
    const LineResult over = with_drop(200.1);
    const bool standard_is_higher = !under.difference;
    // Merging the drop can also raise the standard's risk, which the higher reading then keeps.
    EXPECT_GE(*under.cautious_risk_ratio, *over.cautious_risk_ratio * 0.998) << tried;
    if (!standard_is_higher) {
      EXPECT_NEAR(*under.cautious_risk_ratio / *over.cautious_risk_ratio, 1, 0.002) << tried;
    }
    standard_jumps += *over.risk_ratio > 2 * *under.risk_ratio ? 1 : 0;
  }
  EXPECT_GT(standard_jumps, 200);
}

}  // namespace
}  // namespace surgeline::test
