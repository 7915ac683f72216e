#include <gmock/gmock.h>

#include <numeric>
#include <random>

#include "core/error.h"
#include "core/k46/factors.h"
#include "core/shielding/arrangement.h"

namespace surgeline::shielding {
namespace {

TEST(K101, TheWorkedExamples) {
  EXPECT_NEAR(guard_wire(10, 3, 300), 0.57519, 5e-6);
  EXPECT_NEAR(tubular_tower(150, 50, 260), 0.29911, 5e-6);
  EXPECT_NEAR(ladder_tray(16, 4, 100).value_or(0), 0.15038, 5e-6);
  EXPECT_NEAR(ladder_tray(16, 4, 50).value_or(0), 0.08118, 5e-6);
  EXPECT_NEAR(k46::refraction(400, 100, 30), 0.10909, 5e-6);
  EXPECT_NEAR(rectangle_radius(0, 50), 16, 0.11);
}

TEST(K101, TheSolverDiffersFromTheSimplifiedTowerEquations) {
  const LatticeTower three{3, 50, 1000, 20, 200};
  EXPECT_NEAR(lattice_tower(three).value_or(0), 0.1459, 5e-5);
  EXPECT_NEAR(current_shares(arrangement_of(three))[0], 0.1202, 5e-5);
  const LatticeTower four{4, 50, 1000, 20, 1000};
  EXPECT_NEAR(lattice_tower(four).value_or(0), 0.1283, 5e-5);
  EXPECT_NEAR(current_shares(arrangement_of(four))[0], 0.0933, 5e-5);
}

TEST(K101, TheSpecialPositionsAreAsPrinted) {
  EXPECT_NEAR(lattice_tower({3, 50, 1000, 20, 1500}).value_or(0), 1 / (1 + 3 * std::log(75) / std::log(7.5)), 1e-12);
  EXPECT_NEAR(lattice_tower_near_leg({3, 50, 1000, 20, 150}).value_or(0), 1 / (1 + 3 * std::log(7.5) / std::log(3)),
              1e-12);
  EXPECT_NEAR(lattice_tower_near_leg({4, 50, 1000, 20, 150}).value_or(0), 1 / (1 + 4 * std::log(7.5) / std::log(1.5)),
              1e-12);
  EXPECT_FALSE(lattice_tower_near_leg({4, 50, 1000, 20, 90}));  // eq. 18 would be negative
}

TEST(K101, TheSolverReproducesEquations9And13And19) {
  std::mt19937 random(101);
  std::uniform_real_distribution<double> radius(1, 30);
  std::uniform_real_distribution<double> distance(100, 2000);
  for (int i = 0; i < 100; ++i) {
    const double a = radius(random);
    const double b = radius(random);
    const double d = distance(random);
    EXPECT_NEAR(current_shares(pair_of(a, "wire", b, d))[0], guard_wire(a, b, d), 1e-12);
    EXPECT_NEAR(current_shares(arrangement_of({3, b, d, a, d}))[0], lattice_tower({3, b, d, a, d}).value_or(0), 1e-12);
    const std::vector<double> tray = current_shares(tray_of(b, a, d));
    EXPECT_NEAR(tray[0], ladder_tray(b, a, d).value_or(0), 1e-12);
    EXPECT_NEAR(std::accumulate(tray.begin(), tray.end(), 0.0), 1, 1e-12);
  }
}

TEST(K101, ProfilesMatchTheirExactEquivalentRadii) {
  // By conformal mapping, a strip is a cylinder of a quarter of its width, and a square one of 0.5902 of its side.
  EXPECT_NEAR(geometric_mean_radius({{.name = "strip", .profile = {{0, 0}, {50, 0}}}}), 12.5, 0.06);
  EXPECT_NEAR(geometric_mean_radius({{.name = "square", .profile = {{0, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 0}}}}),
              5.902, 0.03);
  EXPECT_NEAR(current_shares({{"cable", {40, 10}, 10}, {"tube", {}, 150, true}})[0], 0, 1e-4);
}

TEST(K101, GeometricMeanRadiiOfTableA1) {
  EXPECT_NEAR(geometric_mean_radius(pair_of(4, "wire", 9, 100)), std::pow(100 * 100 * 4 * 9, 0.25), 1e-9);
  EXPECT_NEAR(geometric_mean_radius({{"a", {0, 0}, 1}, {"b", {30, 0}, 2}, {"c", {0, 40}, 3}}),
              std::pow(900.0 * 1600 * 2500 * 6, 1 / 9.0), 1e-9);
}

TEST(K101, OverlappingConductorsAreRefused) {
  EXPECT_THROW(std::ignore = guard_wire(10, 3, 12), InputError);
  EXPECT_THROW(std::ignore = lattice_tower({4, 50, 1000, 20, 1990}), InputError);
  EXPECT_THROW(check({{"cable", {5, 1}, 2}, {.name = "strip", .profile = {{0, 0}, {50, 0}}}}), InputError);
  EXPECT_THROW(check({{.name = "a", .profile = {{0, -5}, {0, 5}}}, {.name = "b", .profile = {{-5, 0}, {5, 0}}}}),
               InputError);
  EXPECT_NEAR(tubular_tower(150, 50, 200), tubular_tower(150, 50, 200.001), 1e-5);
}

}  // namespace
}  // namespace surgeline::shielding
