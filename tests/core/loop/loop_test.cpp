#include "core/loop/loop.h"

#include <gmock/gmock.h>

#include <numbers>
#include <random>

#include "core/error.h"

namespace surgeline::loop {
namespace {

TEST(NearbyStrike, TheK67ExperimentNeedsAHeightOfOneAndAHalfMetres) {
  const Stroke stroke{.steepness_ka_us = 26};
  EXPECT_NEAR(effects_of(stroke, {1.5, 2, 1}, distances_at(100, 1.5, 0)).induced_voltage_v, 154.8, 0.05);
  EXPECT_NEAR(effects_of(stroke, {1.5, 1.5, 1}, distances_at(100, 1.5, 0)).induced_voltage_v, 116.1, 0.05);
}

TEST(NearbyStrike, CurrentAndHeatOfTheExamples) {
  const Stroke wave;
  EXPECT_NEAR(wave.peak_factor(), 0.935, 5e-4);
  EXPECT_NEAR(wave.square_integral_s(), 4.818e-5, 5e-9);
  EXPECT_NEAR(effects_of({100 / wave.peak_factor()}, {10, 3, 43}, distances_at(10, 10, 0)).loop_current_a, 967.2, 0.05);

  // The source's figures follow with its printed factor, and with each current taken as the coefficient.
  const double printed = 4.94e-5 / wave.square_integral_s();
  const auto heat = [&](double amperes) {
    return printed * effects_of({1}, {.inductance_uh = 1, .g_term = amperes / 1000}, {1, 2}).gpr_i2t_a2s;
  };
  EXPECT_NEAR(heat(977), 47.2, 0.05);
  EXPECT_NEAR(heat(300), 4.4, 0.05);
  EXPECT_NEAR(heat(1.35e-2 * 30'000), 8.1, 0.05);
}

TEST(NearbyStrike, AtRightAnglesAndThroughTheSoil) {
  const Stroke one_ka{1 / Stroke().peak_factor(), 1};
  EXPECT_NEAR(effects_of(one_ka, {30, 1, 1}, distances_at(40, 30, 90)).induced_voltage_v, 200 * std::log(1.25), 1e-9);
  // Eq. 12 measures S to the middle: here S = 15 m and W = 10 m.
  EXPECT_NEAR(effects_of(one_ka, {10, 1, 1, 0, 300}, distances_at(10, 10, 0)).gpr_voltage_v,
              1.91e5 / 15 * (2 / 3.0) / (4 - 4 / 9.0), 0.5);
  EXPECT_THROW(std::ignore = distances_at(5, 10, 180), InputError);
  EXPECT_THROW(std::ignore = distances_at(0, 10, 0), InputError);
}

TEST(NearbyStrike, TheResistiveLoopMatchesStepByStepIntegration) {
  for (const double ohm : {0.43, 5.0, 34.83, 200.0}) {  // the first and third make R / L equal to a and to b
    const Effects effects = effects_of({}, {10, 3, 43, ohm, {}, 0.01}, {10, 20});
    const auto stroke_a = [](double t) { return 30'000 * (std::exp(-1e4 * t) - std::exp(-8.1e5 * t)); };
    constexpr double dt = 4e-9;
    double current = 0;
    double peak = 0;
    double heat = 0;
    for (int step = 0; step < 200'000; ++step) {
      const double t = step * dt;
      current = (current * (43e-6 - ohm * dt / 2) + 0.6e-6 * std::numbers::ln2 * (stroke_a(t + dt) - stroke_a(t))) /
                (43e-6 + ohm * dt / 2);
      peak = std::max(peak, current);
      heat += std::pow(current + 0.01 * stroke_a(t + dt), 2) * dt;
    }
    EXPECT_NEAR(effects.loop_current_a / peak, 1, 1e-3);
    EXPECT_NEAR(effects.total_i2t_a2s / heat, 1, 1e-3);
  }
}

TEST(NearbyStrike, WithInductionAloneTheZonesAreCirclesOfApollonius) {
  const double k = std::exp(6000 / (200 * 3 * 40.0));
  EXPECT_NEAR(isolation_zone({}, {50, 3, 1}, 6000).area_m2 / (2 * std::numbers::pi * std::pow(50 * k / (k * k - 1), 2)),
              1, 1e-3);
}

TEST(NearbyStrike, AZoneHoldsAsManyRandomStrikesAsDoDamage) {
  const Link link{40, 3, 80, 2, 500};
  std::mt19937 random(13);
  std::uniform_real_distribution<double> place(-200, 240);
  double broken = 0;
  constexpr int strikes = 40'000;
  for (int i = 0; i < strikes; ++i) {
    const Point at{place(random), place(random)};
    const auto [near_m, far_m] = std::minmax({std::hypot(at.x, at.y), std::hypot(at.x - 40, at.y)});
    broken += effects_of({}, link, {near_m, far_m}).total_voltage_v() > 10'000 ? 1 : 0;
  }
  EXPECT_NEAR(isolation_zone({}, link, 10'000).area_m2 / (440 * 440 * broken / strikes), 1, 0.03);
}

}  // namespace
}  // namespace surgeline::loop
