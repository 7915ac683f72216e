#include <fmt/format.h>
#include <gmock/gmock.h>

#include <boost/random/lognormal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <random>

#include "core/calibration/ranking.h"

namespace surgeline::calibration {
namespace {

struct Weather {
  double faults = 0;       ///< Expected over three years.
  double storms = 0;       ///< Likewise. With none, faults come one by one.
  double storm_sigma = 0;  ///< Of the logarithm of a storm's strength.
};

int poisson(double mean, std::mt19937& random) { return boost::random::poisson_distribution<>(mean)(random); }

/// Synthetic records: storms fall in the five months of summer, and their faults are reported over three days.
std::vector<Count> records(const Weather& weather, std::mt19937& random) {
  std::vector<Count> counts;
  const auto add = [&](int faults) {
    const auto day = static_cast<std::int64_t>(random() % 3 * 365 + random() % 150);
    for (; faults > 0; --faults)
      counts.push_back({0, static_cast<Index>(counts.size()), 1, day + static_cast<std::int64_t>(random() % 3)});
  };
  const bool singly = weather.storms == 0;
  boost::random::lognormal_distribution<> strength(-weather.storm_sigma * weather.storm_sigma / 2, weather.storm_sigma);
  for (int storm = poisson(singly ? weather.faults : weather.storms, random); storm > 0; --storm)
    add(singly ? 1 : poisson(weather.faults / weather.storms * strength(random), random));
  return counts;
}

double coverage(const Weather& weather, bool dated) {
  constexpr int trials = 1000;
  constexpr double planted = 0.3;
  std::mt19937 random(19);
  int held = 0;
  for (int trial = 0; trial < trials; ++trial) {
    std::vector<Count> counts = records(weather, random);
    for (Count& count : counts) count.day = dated ? count.day : std::nullopt;
    const Factor factor = estimate_factor(counts, weather.faults / planted);
    held += factor.low <= planted && planted <= factor.high ? 1 : 0;
  }
  return held / double{trials};
}

TEST(Calibration, TheLimitsHoldAPlantedFactorInAbout95PerCentOfTrials) {
  for (const Weather weather : {Weather{30}, {300}, {60, 60, 1}, {300, 60, 0.5}, {300, 90, 1}, {300, 30, 1}}) {
    const double held = coverage(weather, true);
    RecordProperty(
        fmt::format("{} faults in {} storms of sigma {}", weather.faults, weather.storms, weather.storm_sigma),
        fmt::format("{}", held));
    EXPECT_NEAR(held, 0.955, 0.035) << weather.faults << " faults in " << weather.storms << " storms";
  }
  EXPECT_LT(coverage({300, 30, 1}, false), 0.5);
}

TEST(Calibration, FaultsOneByOneHaveGarwoodsLimits) {
  std::vector<Count> ten;
  for (Index fault = 0; fault < 10; ++fault) ten.push_back({0, fault});
  const Factor factor = estimate_factor(ten, 5);
  EXPECT_NEAR(5 * factor.low, 4.795, 0.001);
  EXPECT_NEAR(5 * factor.high, 18.390, 0.001);
  EXPECT_TRUE(is_too_few(factor));
  EXPECT_NEAR(estimate_factor({}, 1).high, 3.689, 0.001);
}

TEST(Calibration, GainsByHand) {
  const std::vector<Count> counts{{0, 0, 3}, {2, 1, 1}};
  const Ranking ranking = compare_rankings(counts, std::array{9.0, 5.0, 5.0, 1.0}, std::array{1.0, 2.0, 3.0, 4.0});
  EXPECT_DOUBLE_EQ(ranking.by_risk.area, 0.75 * 0.875 + 0.25 * 0.5);
  EXPECT_DOUBLE_EQ(ranking.by_length.area, 0.75 * 0.125 + 0.25 * 0.625);
  EXPECT_DOUBLE_EQ(ranking.by_risk.at(0.5), 0.875);
}

TEST(Calibration, ASuspectFailsInManyWeeksAndNotInOneStorm) {
  std::vector<Count> counts;
  for (Index i = 0; i < 6; ++i)
    counts.insert(counts.end(), {{1, i, 1, 30 * i}, {2, 6 + i, 1, 700}, {3, 12 + i, 1, 30 * i}});
  std::vector<double> expected(100, 0.2);
  expected[3] = 1.9;  // six or more then come by luck once in 76, which is no wonder among 100 lines
  const std::vector<Suspect> suspects = find_suspects(counts, expected);
  ASSERT_EQ(suspects.size(), 1);
  EXPECT_EQ(suspects[0].line, 1);
  EXPECT_NEAR(suspects[0].chance, 7.49e-8, 1e-10);
}

}  // namespace
}  // namespace surgeline::calibration
