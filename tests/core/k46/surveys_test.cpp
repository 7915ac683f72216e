// The worked examples of K.46 Appendix IV, with the misprints that docs/method.md lists put right.

#include <gmock/gmock.h>

#include "core/k46/exposure.h"
#include "core/k46/risk.h"

namespace surgeline::k46 {
namespace {

using enum Installation;

Line survey(std::vector<Section> sections, std::optional<double> third_earth_ohm = {}) {
  Line line{.sections = std::move(sections)};
  line.nodes.resize(line.sections.size() + 1);
  line.nodes[0].earth_ohm = 0;
  if (third_earth_ohm) line.nodes[2].earth_ohm = third_earth_ohm;
  return line;
}

Section shielded(Installation installation, double km, double ohm_km, Environment environment = Environment::rural) {
  return {km, installation, environment, ohm_km};
}

Line italy() { return survey({shielded(buried, 1, 0.91), shielded(aerial, 1.49, 2.1), {1.23, aerial}}, 20); }

Line japan(double earth_ohm) { return survey({shielded(buried, 1.9, 0.62), shielded(aerial, 2.5, 1.6)}, earth_ohm); }

void expect_exposures(const Line& line, const std::vector<double>& expected_km) {
  std::vector<double> found_km;
  for (const Exposure& node : exposures(line)) found_km.push_back(node.km());
  EXPECT_THAT(found_km, testing::Pointwise(testing::DoubleNear(5.1e-6), expected_km));
}

TEST(K46Surveys, Italy) { expect_exposures(italy(), {0.14195, 0.13403, 0.13112, 1.43818}); }

TEST(K46Surveys, ItalianFactorsMatchTableIV1) {
  const auto nodes = exposures(italy());
  EXPECT_FALSE(nodes[0].downstream.refraction);
  EXPECT_EQ(nodes[0].upstream.refraction, 0);
  EXPECT_DOUBLE_EQ(*nodes[1].downstream.refraction, 1.6);
  EXPECT_DOUBLE_EQ(*nodes[1].upstream.refraction, 0.4);
  EXPECT_NEAR(*nodes[2].downstream.refraction, 0.0909, 5e-5);
  EXPECT_NEAR(*nodes[2].upstream.refraction, 0.0909, 5e-5);
  EXPECT_EQ(nodes[3].downstream.refraction, 2);
  EXPECT_NEAR(*conversion_factor(italy()), 0.213, 5e-4);
}

TEST(K46Surveys, ItalianTransitionMeasuredToEarth) {
  EXPECT_NEAR(exposures(italy())[1].downstream.to_earth_km, 0.400, 5e-4);
  EXPECT_NEAR(exposures(italy())[1].upstream.to_earth_km, 0.320, 5e-4);
}

TEST(K46Surveys, ItalianSectionSharesMatchIV11) {
  EXPECT_THAT(section_shares(italy(), exposures(italy()), 3),
              testing::Pointwise(testing::DoubleNear(5e-4), {0.073 / 1.438, 0.135 / 1.438, 1.23 / 1.438}));
}

TEST(K46Surveys, Japan) { expect_exposures(japan(20), {0.02377, 0.00625, 0.01380}); }

TEST(K46Surveys, JapanesePrintedRefractionNeeds28Ohm) {
  EXPECT_NEAR(*exposures(japan(20))[2].downstream.refraction, 0.0952, 5e-5);
  EXPECT_NEAR(*exposures(japan(28))[2].downstream.refraction, 0.131, 5e-4);
  EXPECT_NEAR(exposures(japan(28))[2].downstream.to_earth_km, 0.26299, 5e-6);
}

TEST(K46Surveys, GermanyRural) {
  expect_exposures(survey({shielded(buried, 3.85, 2), shielded(aerial, 1.15, 3.1)}), {0.08389, 0.03706, 0.04820});
}

TEST(K46Surveys, GermanySuburban) {
  expect_exposures(
      survey({shielded(buried, 3, 1.4, Environment::suburban), shielded(aerial, 0.2, 3.1, Environment::suburban)}),
      {0.01001, 0.00788, 0.00850});
}

TEST(K46Surveys, Kentwood) { expect_exposures(survey({{10.8, buried}}), {5.4, 5.4}); }

TEST(K46Surveys, Washington) { expect_exposures(survey({{10, buried}, {6.6, aerial}}), {7.64, 4.0, 14.6}); }

TEST(K46Surveys, Cleveland) { expect_exposures(survey({{5, buried}, {2.7, aerial}}), {3.58, 2.0, 6.7}); }

TEST(K46Surveys, SurgesAboveOneKilovolt) {
  EXPECT_NEAR(damages_per_year({3.6, 875}, 1.438, 1), 33, 0.5);
  EXPECT_NEAR(damages_per_year({3.6, 875}, 0.400, 1), 9.2, 0.05);
  EXPECT_NEAR(damages_per_year({3.6, 875}, 0.141, 1), 3.24, 0.005);
  EXPECT_NEAR(damages_per_year({1, 400}, 5.4, 1), 23, 0.5);
  EXPECT_NEAR(damages_per_year({1, 300}, 14.6, 1), 55, 0.5);
  EXPECT_NEAR(damages_per_year({1, 1000}, 6.7, 1), 46, 0.5);
}

TEST(K46Risk, AMetreOfBareAerialLineCollects4320SquareMetres) {
  EXPECT_NEAR(collection_area_km2(400, exposures(survey({{0.001, aerial}})).back().km(), 1) * 1e6, 4320, 1e-6);
}

TEST(K46Risk, IsLinearInFlashDensityAndInTheRootOfResistivity) {
  EXPECT_DOUBLE_EQ(damages_per_year({6, 900}, 2, 5), 3 * 3 * damages_per_year({2, 100}, 2, 5));
}

TEST(K46Risk, ReachInvertsAppendixIII) {
  EXPECT_NEAR(reach_km({1, 400}, aerial, Environment::rural, 1, 0.2), 0.2 / 4.32, 1e-12);
  EXPECT_NEAR(reach_km({1, 400}, buried, Environment::suburban, 1, 0.2), 0.8 / 4.32, 1e-12);
}

TEST(K46Risk, ProbabilityOfExceedingIsLogNormal) {
  EXPECT_DOUBLE_EQ(exceed_probability(1, {2, 3}), 0.5);
  EXPECT_NEAR(exceed_probability(0.5, {2, 1}), 0.158655, 1e-6);  // one sigma short
  EXPECT_NEAR(exceed_probability(4, {1, 4}), 0.977250, 1e-6);    // √ρ halves the exponent: two sigma over
  EXPECT_EQ(exceed_probability(1, {}), 0);
  EXPECT_EQ(critical_resistivity_ohm_m(400, 2), 100);
}

}  // namespace
}  // namespace surgeline::k46
