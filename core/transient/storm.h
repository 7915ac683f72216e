#pragma once

#include "core/parallel.h"
#include "core/transient/simulator.h"

namespace surgeline::transient {

/// What some strokes did to each node of a mesh.
struct Damage {
  std::vector<float> peak_v;
  std::vector<std::size_t> worst_stroke;  ///< The number that came with the stroke which gave the peak.
  std::vector<std::size_t> strokes_over;  ///< Those that passed the node's withstand voltage.
};

/// Simulates strokes a batch at a time, so that memory does not grow with their number. The outcome does not depend on
/// the number of threads.
class Storm {
 public:
  /// Called for each stroke, in order, with each node's peak.
  using Observer = std::function<void(const Stroke&, const std::vector<float>& peak_v)>;

  /// The mesh must outlive it.
  Storm(const Mesh& mesh, const Experiment& experiment, ForEach for_each, Feedback feedback, Observer observer = {});

  /// Returns false, and leaves the stroke out, if it would hit the line.
  bool add(const Stroke& stroke, std::size_t number);
  [[nodiscard]] Damage finish();

 private:
  void run_batch();

  const Mesh& mesh_;
  Wiring wiring_;
  Simulator simulator_;
  ForEach for_each_;
  Feedback feedback_;
  Observer observer_;
  std::vector<std::pair<Stroke, std::size_t>> batch_;
  Damage damage_;
};

/// Strokes that fall evenly on a box, with log-normal currents.
struct Climate {
  Box metres;
  double flash_density = 0;
  double years = 0;
  double median_ka = 30;
  double sigma = 0.55;  ///< Of the current's natural logarithm.
  std::uint64_t seed = 1;

  [[nodiscard]] double expected_strokes() const;
};

/// Draws a Poisson number of strokes. A seed gives the same ones on every machine.
void draw_strokes(const Climate& climate, const std::function<void(const Stroke&)>& visit);

/// The exact 95 % confidence limits of a Poisson mean.
[[nodiscard]] std::pair<double, double> poisson_limits(std::size_t count);

}  // namespace surgeline::transient
