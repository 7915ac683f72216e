#include "core/transient/real_lines.h"

#include <gmock/gmock.h>

#include <complex>
#include <numbers>

#include "core/transient/simulator.h"
#include "tests/core/network/sketch.h"

namespace surgeline::transient {
namespace {

using Complex = std::complex<double>;

Mesh line_of(const std::vector<std::pair<double, CableKind>>& cables, const Wiring& wiring) {
  test::Sketch sketch;
  const Model& model = sketch.chain(cables).traced();
  return build_mesh(model, model.feed.areas.at(0), wiring, [](Point point) { return point; });
}

double peak_at_the_end(const std::vector<std::pair<double, CableKind>>& cables, const Experiment& experiment,
                       const Stroke& stroke) {
  const Mesh mesh = line_of(cables, experiment.wiring);
  return Simulator(mesh, experiment).run(stroke).peak_v.back();
}

Experiment usual() { return {{Current(Waveform::triangular, 5, 80), 100, 4000, {}}, {.step_m = 20}}; }

/// Sunde's, in Ω/m at an angular frequency per µs.
Complex ground_impedance(double omega, double resistivity_ohm_m, double height_m) {
  const Complex s_mu(0, omega * 0.4 * std::numbers::pi);
  return s_mu / (2 * std::numbers::pi) * std::log(1.0 + 1.0 / (height_m * std::sqrt(s_mu / resistivity_ohm_m)));
}

TEST(RealLines, TheNucciBenchmark) {
  const Current current({HeidlerTerm{10.7, 0.25, 2.5}, {6.5, 2.1, 230}});
  double steepest_ka_us = 0;
  for (int i = 0; i < 500; ++i)
    steepest_ka_us = std::max(steepest_ka_us, 12 * (current.at((i + 1) * 1e-3) - current.at(i * 1e-3)) / 1e-3);
  EXPECT_NEAR(steepest_ka_us, 40, 3);
  for (const auto& [speed_m_us, expected_v] : {std::pair(130.0, 66e3), {60, 69e3}, {200, 61e3}}) {
    Experiment experiment{{current, speed_m_us, 8000, {}, 1700}, {.height_m = 10, .step_m = 2.5}, {}, 10};
    experiment.wiring.load_ohm = experiment.wiring.impedance_ohm();
    EXPECT_NEAR(peak_at_the_end({{1000, test::bare}}, experiment, {{500, 50}, 12}) / expected_v, 1, 0.08) << speed_m_us;
  }
}

TEST(RealLines, WithNothingAddedTheyAreTheIdealOnes) {
  test::Sketch sketch;
  sketch.chain({{400, test::lead}, {600, test::alu}, {500, test::bare}}).cable(2, 300, test::bare);
  sketch.site(2, {.id = "J", .earth_ohm = 20}).site(3, {.id = "S", .kind = SiteKind::subscriber, .spd = true});
  Experiment experiment = usual();
  const Model& model = sketch.traced();
  const Mesh mesh = build_mesh(model, model.feed.areas.at(0), experiment.wiring, [](Point point) { return point; });
  const std::vector<float> ideal = Simulator(mesh, experiment).run({{900, 300}, 30}).peak_v;
  experiment.wiring.wire_ohm_km = 1e-9;
  EXPECT_THAT(Simulator(mesh, experiment).run({{900, 300}, 30}).peak_v,
              testing::Pointwise(testing::FloatNear(1e-3F * std::ranges::max(ideal)), ideal));
}

TEST(RealLines, TheGroundsCircuitIsSundes) {
  for (const double resistivity_ohm_m : {10, 400, 10'000}) {
    const GroundReturn ground(resistivity_ohm_m, 5);
    for (const double megahertz : {0.001, 0.007, 0.05, 0.4, 3.0}) {
      const Complex s(0, 2 * std::numbers::pi * megahertz);
      Complex ohm = ground.ohm + s * ground.microhenry;
      for (std::size_t k = 0; k < GroundReturn::branches; ++k)
        ohm += ground.branch_ohm.at(k) * s / (s + GroundReturn::pole_per_us(k));
      EXPECT_LT(std::abs(ohm / ground_impedance(s.imag(), resistivity_ohm_m, 5) - 1.0), 0.03)
          << megahertz << " MHz, " << resistivity_ohm_m;
    }
  }
}

/// Drives the first cell, and gives the highest voltage at some nodes once it has settled.
std::vector<double> driven(const Mesh& mesh, const Wiring& wiring, const std::function<double(double)>& emf_at,
                           double until_us, const std::vector<Index>& nodes) {
  const double step_us = 0.98 * wiring.step_m / light_m_us;
  RealLines lines(mesh, wiring, step_us);
  std::vector<float> emf(mesh.nodes.size());
  const std::vector<float> incident(mesh.nodes.size());
  std::vector<double> peaks(nodes.size());
  for (int step = 0; step * step_us < until_us; ++step) {
    emf[1] = static_cast<float>(emf_at(step * step_us));
    lines.advance(emf.data(), incident.data(), 1);
    for (std::size_t i = 0; i < nodes.size() && step * step_us > 0.85 * until_us; ++i)
      peaks[i] = std::max(peaks[i], std::abs(lines.voltage(nodes[i])));
  }
  return peaks;
}

TEST(RealLines, AWaveFadesAsItsPropagationConstantSays) {
  constexpr double omega = 2 * std::numbers::pi * 0.2;
  for (const bool ground_loss : {false, true}) {
    const Wiring wiring{.step_m = 30, .load_ohm = 0, .wire_ohm_km = 80, .ground_loss = ground_loss};
    const auto peaks =
        driven(line_of({{15'000, test::bare}}, wiring), wiring,
               [](double t_us) { return std::sin(omega * t_us) * std::min(1.0, t_us / 20); }, 80, {10, 110});
    const Complex series = Complex(0.08, omega * wiring.impedance_ohm() / light_m_us) +
                           (ground_loss ? ground_impedance(omega, 400, 5) : 0);
    const double per_m = std::sqrt(series * Complex(0, omega / wiring.impedance_ohm() / light_m_us)).real();
    EXPECT_NEAR(std::log(peaks[0] / peaks[1]) / (3000 * per_m), 1, 0.03) << ground_loss;
  }
}

TEST(RealLines, AWellEarthedNeighbourScreensByItsCoupling) {
  Experiment experiment = usual();
  const double alone_v = peak_at_the_end({{1800, test::bare}}, experiment, {{900, 500}, 10});
  experiment.wiring.neighbour = Neighbour{.spacing_m = 0.5, .earth_ohm = 0, .span_m = 1};
  const double coupling = std::log(std::hypot(10, 0.5) / 0.5) / std::log(10 / 0.005);
  EXPECT_NEAR(peak_at_the_end({{1800, test::bare}}, experiment, {{900, 500}, 10}) / alone_v, 1 - coupling, 0.005);
  experiment.wiring.neighbour->earth_ohm = 1e12;
  EXPECT_NEAR(peak_at_the_end({{1800, test::bare}}, experiment, {{900, 500}, 10}) / alone_v, 1, 0.005);
}

TEST(RealLines, ASlowShieldCurrentPutsHalfItsDropOnEachEndOfThePairs) {
  const Wiring wiring{.step_m = 50, .load_ohm = 100, .pair_voltage = true};
  const Mesh mesh = line_of({{1000, test::alu}}, wiring);
  const auto rising = [](double t_us) {
    return 1020 * std::pow(std::sin(std::numbers::pi / 2 * std::min(1.0, t_us / 400)), 2);
  };
  // The exchange's earth is 0 Ω, so 1,020 V drive 10 A through 2 Ω of shield and the far load.
  EXPECT_THAT(driven(mesh, wiring, rising, 600, {0, 10, 20}),
              testing::Pointwise(testing::DoubleNear(0.1), {10.0, 0.0, 10.0}));
}

TEST(RealLines, ABareWireGoesOnFromThePairs) {
  // Too short to load them, it has the pairs' voltage on top of the shield's, which is next to nothing at an earth.
  const Wiring wiring{.step_m = 50, .pair_voltage = true};
  Mesh mesh = line_of({{1000, test::alu}, {50, test::bare}}, wiring);
  mesh.nodes[20].load_s = 1000;
  const auto peaks = driven(mesh, wiring, [](double t_us) { return 20 * std::min(1.0, t_us / 500); }, 6000, {20, 21});
  EXPECT_NEAR(peaks[0], 10, 0.3);
  EXPECT_NEAR(peaks[1], peaks[0], 0.1);
}

}  // namespace
}  // namespace surgeline::transient
