#include <gmock/gmock.h>

#include <random>

#include "core/transient/reference.h"
#include "core/transient/storm.h"
#include "tests/core/network/sketch.h"

namespace surgeline::transient {
namespace {

/// The line of Sorwar, Ahmad and Ali runs from (0, 0) to (1800, 0).
constexpr Stroke front{{900, 500}, 10};
constexpr Stroke side{{-500, 0}, 10};

Experiment paper() {
  return {{Current(Waveform::triangular, 15, 80), 100, 4000, {}}, {.diameter_mm = 127, .load_ohm = 600}};
}

Mesh mesh_from(test::Sketch& sketch, const Experiment& experiment) {
  const Model& model = sketch.traced();
  return build_mesh(model, model.feed.areas.at(0), experiment.wiring, [](Point point) { return point; });
}

Mesh straight(const Experiment& experiment, double length_m = 1800) {
  return mesh_from(test::Sketch().chain({{length_m, test::bare}}), experiment);
}

std::vector<float> left_end(const Experiment& experiment, const Stroke& stroke) {
  const Mesh mesh = straight(experiment);
  return Simulator(mesh, experiment).run(stroke, std::array<Index, 1>{0}).waveforms_v[0];
}

double highest(const std::vector<float>& volts) { return *std::max_element(volts.begin(), volts.end()); }
double lowest(const std::vector<float>& volts) { return *std::min_element(volts.begin(), volts.end()); }

TEST(Transient, TheSixRecomputedPeaksAndHalfTheStep) {
  for (const auto& [stroke, thick_v, thin_v] :
       {std::tuple(front, 2941, 1788), {{{900, 1500}, 10}, 742, 458}, {{{-500, 0}, 18}, 2713, 1998}}) {
    for (const auto& [diameter_mm, expected_v] : {std::pair(127.0, thick_v), {1.27, thin_v}}) {
      Experiment experiment = paper();
      experiment.wiring.diameter_mm = diameter_mm;
      const double peak_v = highest(left_end(experiment, stroke));
      EXPECT_NEAR(peak_v / expected_v, 1, 0.03) << expected_v;
      experiment.wiring.step_m /= 2;
      EXPECT_NEAR(highest(left_end(experiment, stroke)) / peak_v, 1, 0.01) << expected_v;
    }
  }
}

double beside_a_matched_line(std::optional<double> resistivity_ohm_m) {
  Experiment step{{Current(Waveform::triangular, 0.05, 500), 0.4 * light_m_us, 8000, {}},
                  {.height_m = 10, .step_m = 2}};
  step.wiring.load_ohm = step.wiring.impedance_ohm();
  step.duration_us = 8;
  if (resistivity_ohm_m) step.permittivity = 10;
  Mesh mesh = straight(step, 6000);
  for (MeshNode& node : mesh.nodes) node.resistivity_ohm_m = resistivity_ohm_m;
  return Simulator(mesh, step).run({{3000, 100}, 10}).peak_v[1500];
}

TEST(Transient, RuscksPeak) { EXPECT_NEAR(beside_a_matched_line({}) / 38'900, 1, 0.05); }

TEST(Transient, LossyGroundRaisesThePeakAndTendsToPerfectGround) {
  const double perfect_v = beside_a_matched_line({});
  EXPECT_NEAR(beside_a_matched_line(0.001) / perfect_v, 1, 0.005);
  EXPECT_GT(beside_a_matched_line(100), 1.05 * perfect_v);
  EXPECT_GT(beside_a_matched_line(1000), 1.1 * beside_a_matched_line(100));
}

TEST(Transient, TheGroundLossOfAFarStrokeIsTheWaveTilt) {
  // Far away H = v I / (2π c r), and a ramp of H through a good conductor's impedance gives 2 √(µ0 ρ t / π) dH/dt.
  const FieldTable table({Current(Waveform::triangular, 15, 80), 100, 4000, {}}, 5, Soil{100, 10}, 0.02, 1000);
  const double r_m = std::exp(0.03 * 400);
  const double slope_a_m_us = 100 / (2 * M_PI * light_m_us * r_m) * 1000 / 15;
  const double expected = -2 * std::sqrt(0.4 * M_PI * 100 * 4 / M_PI) * slope_a_m_us;
  EXPECT_NEAR(table.at(r_m * 1.0001).nearer->ground_loss_v_m[FieldTable::lead + 200] / expected, 1, 0.01);
}

TEST(Transient, MatchesTheDipoleSumsOnABentAndBranchedLine) {
  std::mt19937 random(9);
  std::uniform_real_distribution<double> share(0, 1);
  for (const Waveform waveform : {Waveform::triangular, Waveform::double_exponential, Waveform::heidler}) {
    Experiment experiment{{Current(waveform, 8, 40), 130, 1500, {}},
                          {.step_m = 20, .load_ohm = 200 + 800 * share(random)}};
    experiment.duration_us = 25;
    test::Sketch sketch;
    sketch.cable(sketch.cable(0, 400, test::bare), 300, test::bare);
    sketch.cable(1, 200, test::bare);
    Mesh mesh = mesh_from(sketch, experiment);
    for (MeshNode& node : mesh.nodes) {
      if (node.cable == 2) node.metres = {400, 400 - node.metres.x};
    }
    const Stroke stroke{{900 * share(random), 250 + 500 * share(random)}, 20};
    const std::vector<double> expected = reference_peaks(mesh, experiment, stroke, 4);
    const Surge surge = Simulator(mesh, experiment).run(stroke);
    for (std::size_t i = 0; i < expected.size(); ++i) EXPECT_NEAR(surge.peak_v[i] / expected[i], 1, 0.01) << i;
  }
}

TEST(Transient, TheFieldsTendToACoulombDipoleAndToTheRadiationFormula) {
  const Channel channel = paper().channel;
  EXPECT_NEAR(sum_dipoles(channel, 3000, 0, 500, 1).vertical_v_m / (-2 * 8.98755e9 * 0.04 * 4000 / std::pow(5000, 3)),
              1, 1e-3);
  const double far_m = 1e6;
  EXPECT_NEAR(sum_dipoles(channel, far_m, 0, far_m / light_m_us + 7.5, 1).vertical_v_m / (-2e-7 * 1e8 * 500 / far_m), 1,
              0.005);
}

TEST(Transient, TheTermsAddUp) {
  const std::vector<float> whole = left_end(paper(), front);
  std::vector<float> sum(whole.size());
  for (const Terms terms : {Terms{true, false, false}, Terms{false, true, false}, Terms{false, false, true}}) {
    Experiment experiment = paper();
    experiment.channel.terms = terms;
    const std::vector<float> part = left_end(experiment, front);
    EXPECT_GT(highest(part) - lowest(part), 10);
    std::transform(sum.begin(), sum.end(), part.begin(), sum.begin(), std::plus());
  }
  EXPECT_THAT(sum, testing::Pointwise(testing::FloatNear(1), whole));
}

TEST(Transient, ThePapersTrends) {
  const auto peak_v = [](Point at, Terms terms = {}, double channel_m = 4000) {
    Experiment experiment = paper();
    experiment.channel.terms = terms;
    experiment.channel.height_m = channel_m;
    const std::vector<float> volts = left_end(experiment, {at, 10});
    return highest(volts) > -lowest(volts) ? highest(volts) : lowest(volts);
  };
  const Terms horizontal{.vertical = false};
  const Terms vertical{.horizontal = false};
  for (const double away_m : {500, 1500}) {
    EXPECT_GT(peak_v({900, away_m}), peak_v({900, away_m + 1000}));
    EXPECT_GT(peak_v({-away_m, 0}), peak_v({-away_m - 1000, 0}));
    EXPECT_GT(peak_v({900, away_m}), peak_v({-away_m, 0}));
    EXPECT_GT(peak_v({900, away_m}, horizontal), 0);
    EXPECT_LT(peak_v({-away_m, 0}, horizontal), 0);
    EXPECT_GT(peak_v({-away_m, 0}, vertical), -peak_v({-away_m, 0}, horizontal));
  }
  EXPECT_GT(peak_v(front.metres, horizontal), std::abs(peak_v(front.metres, vertical)));
  EXPECT_LT(peak_v({900, 2500}, horizontal), peak_v({900, 2500}, vertical));
  EXPECT_NEAR(peak_v(front.metres, {}, 2000) / peak_v(front.metres), 1, 0.01);
  EXPECT_GT(std::abs(peak_v(front.metres, {}, 500) / peak_v(front.metres) - 1), 0.1);
}

TEST(Transient, ASideStrokePeaksAtTheNearEndAndAFrontStrokeAtTheMiddle) {
  const Mesh mesh = straight(paper());
  const Simulator simulator(mesh, paper());
  const auto worst_m = [&](const Stroke& stroke) {
    const std::vector<float> peaks = simulator.run(stroke).peak_v;
    return mesh.nodes[std::max_element(peaks.begin(), peaks.end()) - peaks.begin()].metres.x;
  };
  EXPECT_LT(worst_m(side), 100);
  EXPECT_NEAR(worst_m(front), 900, 200);
}

TEST(Transient, AnSpdClampsAndBuriedCableIsOnlyALoad) {
  const auto peaks = [](test::Sketch& sketch, const Experiment& experiment) {
    const Mesh mesh = mesh_from(sketch, experiment);
    return Simulator(mesh, experiment).run(front).peak_v;
  };
  test::Sketch guarded;
  guarded.chain({{1800, test::bare}}).site(1, {.id = "S", .kind = SiteKind::subscriber, .spd = true, .earth_ohm = 0});
  const std::vector<float> clamped = peaks(guarded, paper());
  EXPECT_EQ(clamped.back(), 500);
  EXPECT_LT(clamped[179], 600);
  EXPECT_EQ(highest(peaks(test::Sketch().chain({{1800, test::bare_buried}}), paper())), 0);

  // A matched buried cable is a resistor of its impedance, and passes the wave on unchanged.
  Experiment matched = paper();
  matched.wiring.load_ohm = buried_ohm;
  const std::vector<float> onward =
      peaks(test::Sketch().chain({{1800, test::bare}, {700, test::bare_buried}}), matched);
  const double resistor_v = peaks(test::Sketch().chain({{1800, test::bare}}), matched).back();
  EXPECT_NEAR(onward[180] / resistor_v, 1, 0.01);
  EXPECT_NEAR(onward.back() / resistor_v, 1, 0.01);
}

TEST(Transient, SmoothCurrentsHaveTheirStatedTimes) {
  for (const Waveform waveform : {Waveform::double_exponential, Waveform::heidler}) {
    const Current current(waveform, 5.5, 75);
    EXPECT_NEAR(current.at(5.5), 1, 1e-9);
    EXPECT_LT(std::max(current.at(5.49), current.at(5.51)), 1);
    EXPECT_NEAR(current.at(75), 0.5, 1e-9);
    EXPECT_THROW(Current(waveform, 10, 15), InputError);
  }
}

TEST(Transient, DirectStrikesAndPoissonLimits) {
  // At 10 kA the striking distance is 44.7 m, which reaches 27.5 m from a wire 5 m high.
  const Mesh mesh = straight(paper());
  EXPECT_TRUE(is_direct(mesh, paper().wiring, {900, 27}, -10));
  EXPECT_FALSE(is_direct(mesh, paper().wiring, {900, 28}, 10));
  EXPECT_NEAR(poisson_limits(0).second, -std::log(0.025), 1e-9);
  EXPECT_NEAR(poisson_limits(10).first, 4.795, 1e-3);
  EXPECT_NEAR(poisson_limits(10).second, 18.39, 1e-2);
}

}  // namespace
}  // namespace surgeline::transient
