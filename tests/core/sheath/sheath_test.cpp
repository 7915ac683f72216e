#include "core/sheath/sheath.h"

#include <gmock/gmock.h>

#include <numbers>

#include "core/sheath/coupling.h"

namespace surgeline::sheath {
namespace {

constexpr double radian = std::numbers::pi / 180;
using Emfs = std::vector<std::pair<double, double>>;
const Emfs uniform(5, {96.39, 85.9});

/// The cable of Károlyi and Varjú, with an e.m.f. for each kilometre.
Case paper_case(double leakage_s_km, double earth_ohm, const Emfs& emfs,
                Interpolation interpolation = Interpolation::spline) {
  const auto curve =
      std::make_shared<const ImpedanceCurve>(std::vector{7.356, 19.08, 25.89, 29.53, 31.37, 32.24, 32.74},
                                             std::vector<Complex>{{0.620, 0.647},
                                                                  {0.955, 1.069},
                                                                  {1.405, 1.384},
                                                                  {1.690, 1.541},
                                                                  {1.822, 1.611},
                                                                  {1.880, 1.642},
                                                                  {1.912, 1.658}},
                                             interpolation);
  Case made{.earths = {{0, earth_ohm}, {static_cast<double>(emfs.size()), earth_ohm}}};
  for (const auto& [volts, degrees] : emfs)
    made.stretches.push_back({1, std::polar(volts, degrees * radian), 0.493, leakage_s_km, {0.05, 0.579}, curve});
  return made;
}

TEST(Sheath, MatchesEveryRowOfTable2) {
  struct Row {
    double km, volts, volts_deg, amperes, amperes_deg, r_k, x_k, nominal, actual;
  };
  const std::vector<Row> first_half{{0.0, 36.78, 238.2, 7.356, 238.2, 0.620, 0.647, 0.3527, 0.03762},
                                    {0.2, 22.75, 225.4, 19.08, 234.7, 0.955, 1.069, 0.2554, 0.09757},
                                    {0.4, 13.22, 209.7, 25.89, 230.4, 1.405, 1.384, 0.2018, 0.1324},
                                    {0.6, 7.742, 192.5, 29.53, 226.6, 1.690, 1.541, 0.1797, 0.1510},
                                    {0.8, 4.709, 175.5, 31.37, 223.6, 1.822, 1.611, 0.1711, 0.1605},
                                    {1.0, 2.966, 159.8, 32.24, 221.4, 1.880, 1.642, 0.1676, 0.1649},
                                    {1.2, 1.907, 146.1, 32.61, 219.9, 1.904, 1.654, 0.1662, 0.1668},
                                    {1.4, 1.231, 134.5, 32.73, 218.8, 1.911, 1.658, 0.1657, 0.1674},
                                    {1.6, 0.7865, 124.8, 32.74, 218.1, 1.912, 1.658, 0.1657, 0.1675},
                                    {1.8, 0.4909, 116.8, 32.71, 217.7, 1.910, 1.657, 0.1658, 0.1673},
                                    {2.0, 0.2920, 110.4, 32.67, 217.4, 1.908, 1.656, 0.1659, 0.1671},
                                    {2.2, 0.1534, 105.8, 32.64, 217.3, 1.906, 1.655, 0.1660, 0.1670},
                                    {2.4, 0.04765, 103.4, 32.63, 217.2, 1.905, 1.655, 0.1661, 0.1669},
                                    {2.5, 0, 0, 32.63, 217.2, 1.905, 1.654, 0.1661, 0.1669}};
  const Solution solution = solve(paper_case(2, 5, uniform), 0.1);
  ASSERT_EQ(solution.profile.size(), 51);
  for (const Row& row : first_half) {
    for (const bool mirrored : {false, true}) {
      const Station& at = solution.profile.at(std::lround(10 * (mirrored ? 5 - row.km : row.km)));
      SCOPED_TRACE(at.km);
      EXPECT_LE(std::abs(at.voltage_v - std::polar(row.volts, (row.volts_deg + (mirrored ? 180 : 0)) * radian)),
                0.005 * row.volts + 1e-6);
      EXPECT_LE(std::abs(at.current_a - std::polar(row.amperes, row.amperes_deg * radian)), 0.005 * row.amperes);
      EXPECT_NEAR(at.surface_ohm_km.real() / row.r_k, 1, 0.005);
      EXPECT_NEAR(at.surface_ohm_km.imag() / row.x_k, 1, 0.005);
      EXPECT_NEAR(std::abs(at.nominal_screening) / row.nominal, 1, 0.005);
      EXPECT_NEAR(std::abs(at.screening.value_or(0)) / row.actual, 1, 0.005);
    }
  }
  EXPECT_FALSE(solution.outside_curve);
}

TEST(Sheath, WeakAndPerfectEarthing) {
  const Solution weak = solve(paper_case(0.1, 100, uniform, Interpolation::monotone), 2.5);
  EXPECT_NEAR(std::abs(weak.profile.front().voltage_v), 185.1, 0.1);
  EXPECT_NEAR(std::abs(weak.profile.at(3).current_a), 23.22, 0.02);
  EXPECT_TRUE(weak.outside_curve);
  const Solution perfect = solve(paper_case(10, 0, uniform, Interpolation::monotone), 2.5);
  EXPECT_NEAR(std::abs(perfect.profile.front().voltage_v), 0, 1e-6);
  EXPECT_NEAR(std::abs(perfect.profile.at(3).current_a), 32.54, 0.01);
}

TEST(Sheath, AllNinePairingsConvergeAndObeyTheCircuit) {
  const Emfs normal{{16.84, 98.9}, {25.15, 90.5}, {29.15, 84.7}, {30.32, 81.4}, {29.38, 80.6}};
  const Emfs fault{{62.39, 98.9}, {93.16, 90.5}, {108.0, 84.7}, {112.3, 81.4}, {108.8, 80.6}};
  for (const auto& [leakage, ohm] : {std::pair(0.1, 100.0), {2, 5}, {10, 0}}) {
    for (const auto& [emfs, total_v] : {std::pair(uniform, 482.0), {normal, 130.1}, {fault, 482}}) {
      const Solution solution = solve(paper_case(leakage, ohm, emfs), 0.01);
      const std::vector<Station>& all = solution.profile;
      EXPECT_NEAR(std::abs(solution.total_emf_v) / total_v, 1, 0.002);
      Complex drop_v;
      const auto field = [](const Station& at) { return (at.surface_ohm_km + Complex(0.05, 0.579)) * at.current_a; };
      for (std::size_t i = 1; i < all.size(); ++i) drop_v += 0.005 * (field(all[i - 1]) + field(all[i]));
      EXPECT_LT(std::abs(all.back().voltage_v - all.front().voltage_v - drop_v - solution.total_emf_v), 1e-4 * total_v);
      EXPECT_LT(std::abs(all.back().voltage_v + ohm * all.back().current_a), 1e-6);
    }
  }
}

TEST(Sheath, AHundredKilometresAtTenSiemensConvergeAsQuickly) {
  const Solution solution = solve(paper_case(10, 5, Emfs(100, uniform[0])), 1);
  EXPECT_NEAR(std::abs(solution.profile.at(50).current_a), 32.54, 0.02);
  EXPECT_LE(solution.iterations, solve(paper_case(10, 5, uniform), 1).iterations + 1);
}

TEST(Sheath, AConstantImpedanceGivesTheClosedForm) {
  const Complex z(1.3, 0.9);
  const Complex leakage(1.5, 0.2);
  const Complex emf(20, 70);
  const Complex earth(4, 3);
  const Solution solution = solve({{{6, emf, 1.2, leakage, z - 1.2, nullptr}}, {{0, earth}, {6, earth}}}, 0.5);
  const Complex gamma = std::sqrt(z * leakage);
  const Complex a = earth * emf / z / (earth * std::cosh(3.0 * gamma) + gamma / leakage * std::sinh(3.0 * gamma));
  for (const Station& at : solution.profile) {
    EXPECT_LT(std::abs(at.current_a - (a * std::cosh(gamma * (at.km - 3)) - emf / z)), 1e-5);
    EXPECT_LT(std::abs(at.voltage_v - a * gamma / leakage * std::sinh(gamma * (at.km - 3))), 1e-5);
  }
  EXPECT_LT(std::abs(solution.pair_emf_v - 1.2 * (2.0 * a / gamma * std::sinh(3.0 * gamma) - 6.0 * emf / z)), 1e-4);
}

TEST(Sheath, AnEarthOnTheWayClosesAPlainLoop) {
  // 20 V over 2 km drive 1 A through 2 + 8 + 10 Ω. The open kilometre beyond adds its 10 V.
  const Solution solution = solve({{{3, 10, 1, 0, 0, nullptr}}, {{0, 8}, {2, 10}}}, 1);
  EXPECT_LT(std::abs(solution.profile[1].current_a + 1.0), 1e-9);
  EXPECT_LT(std::abs(solution.profile[2].current_a), 1e-9);
  EXPECT_LT(std::abs(solution.profile[3].voltage_v - 20.0), 1e-9);
}

TEST(Sheath, WhatCannotBeSolvedIsAnError) {
  EXPECT_THROW(std::ignore = solve({{{3, 10, 1, 0, 0, nullptr}}, {}}, 1), InputError);  // it floats
  EXPECT_THROW(ImpedanceCurve({1, 3, 2}, {1, 1, 1}), InputError);
}

Complex parallel_ohm_km(double separation_m, const Ground& ground) {
  return 1000.0 * mutual_ohm({0, separation_m}, {1, separation_m}, Polyline{{-1e6, 0}, {1e6, 0}}, 0, ground);
}

TEST(Coupling, GivesThePapersMutualImpedanceAndEarthReturn) {
  EXPECT_NEAR(std::abs(parallel_ohm_km(14.3, {100, 50})), 0.267, 5e-4);
  EXPECT_NEAR(std::arg(parallel_ohm_km(14.3, {100, 50})) / radian, 79.4, 0.1);
  EXPECT_LT(std::abs(earth_return_ohm_km(14.3, {100, 50}) - parallel_ohm_km(14.3, {100, 50})), 2e-4);
}

TEST(Coupling, MatchesCarsonsIntegralNearAndFar) {
  for (const double hz : {16.7, 50.0, 60.0}) {
    const double omega_mu = 8e-7 * std::numbers::pi * std::numbers::pi * hz;
    for (const double separation_m : {30.0, 300.0, 1000.0, 4000.0}) {
      // For wires 1 m high.
      Complex sum = std::log(std::hypot(separation_m, 2) / separation_m) / 2;
      const double step = 1e-5;
      for (int i = 0; i < 600'000; ++i) {
        const double u = (i + 0.5) * step;
        sum += step * std::exp(-2 * u) * std::cos(u * separation_m) / (u + std::sqrt(Complex(u * u, omega_mu / 100)));
      }
      const Complex carson = Complex(0, 1000 * omega_mu / std::numbers::pi) * sum;
      EXPECT_LT(std::abs(parallel_ohm_km(separation_m, {100, hz}) / carson - 1.0), 0.01) << hz << ' ' << separation_m;
    }
  }
}

TEST(Coupling, ACrossingAtRightAnglesInducesNothingAndHalfASourceHalf) {
  EXPECT_EQ(mutual_ohm({0, -1}, {0, 1}, Polyline{{-500, 0}, {500, 0}}, 5, {}), 0.0);
  EXPECT_LT(std::abs(2000.0 * mutual_ohm({-0.5, 50}, {0.5, 50}, Polyline{{0, 0}, {700, 0}, {1e6, 0}}, 0, {}) -
                     parallel_ohm_km(50, {})),
            1e-6);
}

}  // namespace
}  // namespace surgeline::sheath
