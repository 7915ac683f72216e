// Times 1,000 strokes around the line of Sorwar, Ahmad and Ali, against the plain sums of dipoles on a sample of them.

#include <fmt/format.h>

#include <chrono>
#include <random>

#include "core/transient/reference.h"
#include "core/transient/storm.h"
#include "gis/io/overlap.h"

namespace {

using namespace surgeline;
using namespace surgeline::transient;

Mesh line_of(const Wiring& wiring, double length_m) {
  Mesh mesh{.nodes = {{}}, .longest_travel_us = length_m / light_m_us};
  for (Index i = 1; i * wiring.step_m <= length_m; ++i) {
    mesh.nodes.push_back(
        {.metres = {i * wiring.step_m, 0}, .parent = i - 1, .length_m = wiring.step_m, .aerial = true});
  }
  mesh.nodes.front().load_s = mesh.nodes.back().load_s = 1.0 / 600;
  return mesh;
}

template <class Work>
double seconds_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void show(std::string_view label, double value) { fmt::print("  {:<58}{:>9.2f}\n", label, value); }

}  // namespace

int main() {
  Experiment experiment{{Current(Waveform::triangular, 15, 80), 100, 4000, {}}, {.diameter_mm = 127}};
  const Mesh mesh = line_of(experiment.wiring, 1800);
  std::mt19937 random(46);
  std::uniform_real_distribution<double> offset_m(-2500, 2500);
  std::vector<Stroke> strokes;
  while (strokes.size() < 1000) {
    const Stroke stroke{{900 + offset_m(random), offset_m(random)}, 10};
    if (!is_direct(mesh, experiment.wiring, stroke.metres, stroke.peak_ka)) strokes.push_back(stroke);
  }
  std::vector<std::vector<float>> peaks;
  const auto replay = [&](const Mesh& wire, const ForEach& for_each) {
    peaks.clear();
    return seconds_of([&] {
      Storm storm(wire, experiment, for_each, {},
                  [&](const Stroke&, const std::vector<float>& found) { peaks.push_back(found); });
      for (const Stroke& stroke : strokes) storm.add(stroke, 0);
      std::ignore = storm.finish();
    });
  };
  const double all_threads = replay(mesh, on_all_threads);
  const double one_thread = replay(mesh, one_by_one);

  constexpr std::size_t sampled = 4;
  double worst = 0;
  const double baseline = seconds_of([&] {
                            for (std::size_t i = 0; i < sampled; ++i) {
                              const std::vector<double> expected = reference_peaks(mesh, experiment, strokes[i]);
                              for (std::size_t node = 0; node < expected.size(); ++node)
                                worst = std::max(worst, std::abs(peaks[i][node] / expected[node] - 1));
                            }
                          }) /
                          sampled * static_cast<double>(strokes.size());
  show("1,000 strokes, with their field table (s)", all_threads);
  show("baseline / that, at least 100", baseline / all_threads);
  show("baseline / the same on one thread", baseline / one_thread);
  show("largest difference of any node's peak (%), under 1", 100 * worst);

  experiment.duration_us = 100;
  const double unit = replay(line_of(experiment.wiring, 3600), one_by_one);
  show("time for 4 times the cells", replay(line_of(experiment.wiring, 14'400), one_by_one) / unit);
  experiment.duration_us = 400;
  show("time for 4 times the steps", replay(line_of(experiment.wiring, 3600), one_by_one) / unit);
}
