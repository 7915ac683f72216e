#include "core/network/causes.h"

#include <gmock/gmock.h>

#include <random>

#include "core/k46/factors.h"
#include "tests/core/network/sketch.h"

namespace surgeline::test {
namespace {

std::vector<double> caused_by_cable(const Model& model, const AreaAssessment& assessed) {
  std::vector<double> caused(model.plant.cables.size());
  for (const CableResult& cable : assessed.cables) caused[cable.cable] += cable.caused_damages_per_year;
  return caused;
}

/// The rule as it is worded: line by line, section by section, and cable by cable.
std::vector<double> caused_one_by_one(const Model& model, const Area& area) {
  std::vector<double> caused(model.plant.cables.size());
  const Changes none;
  for (const Ending& ending : area.endings) {
    const Readings readings = LineReader(model, area, none).read(ending);
    const auto& [line, verdict] = readings.chosen(model.criteria.sectioning);
    const std::vector<double> shares = k46::section_shares(verdict.line, verdict.exposures, verdict.worst_node);
    for (std::size_t j = 0; j < shares.size(); ++j) {
      std::map<Index, double> sources;
      double total = 0;
      double to_m = 0;
      for (const Index step : steps_to(area, ending.step)) {
        const Index cable = area.steps[step].edge;  // a sketch has one edge for each cable
        if (cable == no_index) continue;
        const double from_m = std::exchange(to_m, to_m + model.network.edges[cable].length_m());
        const double inside_m =
            std::min(to_m, line.nodes[j + 1].chainage_m) - std::max(from_m, line.nodes[j].chainage_m);
        const CableKind& kind = model.plant.cables[cable].kind;
        total += sources[cable] = std::max(0.0, inside_m) * k46::installation_factor(kind.installation) *
                                  k46::environment_factor(kind.environment);
      }
      for (const auto& [cable, source] : sources)
        caused[cable] += verdict.risks[verdict.worst_node].damages_per_year * shares[j] * source / total;
    }
  }
  return caused;
}

Sketch random_tree(unsigned seed) {
  std::mt19937 random(seed);
  const auto below = [&](std::size_t count) { return static_cast<Index>(random() % count); };
  const std::array kinds{bare, bare_buried, lead, alu, CableKind{.environment = k46::Environment::urban}};
  Sketch sketch;
  for (Index vertex = 1; vertex <= 40; ++vertex) {
    sketch.cable(vertex - 1 - below(std::min<Index>(vertex, 3)), 15 + below(400), kinds.at(below(kinds.size())));
    const std::string id = std::to_string(vertex);
    const Index site = below(12);
    if (site < 3) sketch.site(vertex, {.id = "S" + id, .kind = SiteKind::subscriber, .withstand_kv = 1.5});
    if (site == 3) sketch.site(vertex, {.id = "J" + id, .kind = SiteKind::joint, .spd = true, .earth_ohm = 20});
    if (site == 4 && vertex % 3 == 0) sketch.site(vertex, {.id = "R" + id, .kind = SiteKind::remote});
  }
  if (seed % 2 == 0) sketch.model.criteria.sectioning = Sectioning::cautious;
  if (seed % 3 == 0) sketch.model.criteria.max_section_m = 250;
  return sketch;
}

TEST(Causes, ABuriedMetreCountsHalfAndASharedCableOnceForEachLine) {
  Sketch sketch;
  sketch.chain({{600, bare}, {100, bare_buried}, {50, bare}});
  sketch.cable(1, 400, bare);
  const Model& model = sketch.traced();
  // Each line is one aerial section, with 0.216 × 1 × 20 × 15^-1.8 damages a year for each kilometre.
  const double per_km = 4.32 * std::pow(15, -1.8);
  const double per_source_km = 0.75 * per_km / 0.7;
  EXPECT_THAT(caused_by_cable(model, assess_area(model, model.feed.areas.at(0))),
              testing::Pointwise(testing::DoubleNear(1e-12), {0.6 * per_source_km + 0.6 * per_km, 0.05 * per_source_km,
                                                              0.05 * per_source_km, 0.4 * per_km}));
}

TEST(Causes, CablesSectionsAndStretchesEachAddUpToTheLines) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Sketch sketch = random_tree(seed);
    const Model& model = sketch.traced();
    const Area& area = model.feed.areas.at(0);
    const AreaAssessment assessed = assess_area(model, area);
    double total = 0;
    for (const LineResult& line : assessed.lines) total += line.risk->damages_per_year;
    std::array<double, 3> sums{};
    for (const CableResult& cable : assessed.cables) sums[0] += cable.caused_damages_per_year;
    for (const SectionResult& section : assessed.sections) sums[1] += section.caused_damages_per_year;
    for (const Cause& cause : main_causes(model, area, assessed, area.steps.size())) sums[2] += cause.damages_per_year;
    ASSERT_GT(total, 0);
    EXPECT_THAT(sums, testing::Each(testing::DoubleNear(total, 1e-10 * total)));
    EXPECT_THAT(caused_by_cable(model, assessed),
                testing::Pointwise(testing::DoubleNear(1e-10 * total), caused_one_by_one(model, area)));
  }
}

TEST(Causes, AStretchPassesItsDropsAndEndsAtAKilometreOrOtherCable) {
  Sketch sketch;
  sketch.chain({{300, lead}, {400, bare}, {400, bare}, {400, bare}, {400, bare}});
  sketch.cable(2, 30, bare);
  const Model& model = sketch.traced();
  const Area& area = model.feed.areas.at(0);
  std::vector<double> lengths_m;
  for (const Cause& cause : main_causes(model, area, assess_area(model, area), 10)) lengths_m.push_back(cause.length_m);
  EXPECT_THAT(lengths_m, testing::UnorderedElementsAre(1200, 400, 300, 30));
  EXPECT_EQ(lengths_m.at(0), 1200);
}

}  // namespace
}  // namespace surgeline::test
