#include "core/transient/storm.h"

#include <boost/math/special_functions/gamma.hpp>
#include <boost/random/lognormal_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

namespace surgeline::transient {

Storm::Storm(const Mesh& mesh, const Experiment& experiment, ForEach for_each, Feedback feedback, Observer observer)
    : mesh_(mesh),
      wiring_(experiment.wiring),
      simulator_(mesh, experiment),
      for_each_(std::move(for_each)),
      feedback_(std::move(feedback)),
      observer_(std::move(observer)) {
  damage_.peak_v.resize(mesh.nodes.size());
  damage_.worst_stroke.resize(mesh.nodes.size());
  damage_.strokes_over.resize(mesh.nodes.size());
}

bool Storm::add(const Stroke& stroke, std::size_t number) {
  constexpr std::size_t batch_strokes = 128;
  if (is_direct(mesh_, wiring_, stroke.metres, stroke.peak_ka)) return false;
  batch_.emplace_back(stroke, number);
  if (batch_.size() == batch_strokes) run_batch();
  return true;
}

void Storm::run_batch() {
  std::vector<std::vector<float>> peaks(batch_.size());
  for_each_(batch_.size(), [&](std::size_t i) { peaks[i] = simulator_.run(batch_[i].first, {}, feedback_).peak_v; });
  for (std::size_t i = 0; i < batch_.size(); ++i) {
    if (observer_) observer_(batch_[i].first, peaks[i]);
    for (std::size_t node = 0; node < peaks[i].size(); ++node) {
      if (peaks[i][node] > 1000 * mesh_.nodes[node].withstand_kv) ++damage_.strokes_over[node];
      if (peaks[i][node] <= damage_.peak_v[node]) continue;
      damage_.peak_v[node] = peaks[i][node];
      damage_.worst_stroke[node] = batch_[i].second;
    }
  }
  batch_.clear();
}

Damage Storm::finish() {
  run_batch();
  return damage_;
}

double Climate::expected_strokes() const {
  return flash_density * years * (metres.high.x - metres.low.x) * (metres.high.y - metres.low.y) / 1e6;
}

void draw_strokes(const Climate& climate, const std::function<void(const Stroke&)>& visit) {
  if (!(climate.expected_strokes() > 0)) return;
  boost::random::mt19937_64 random(climate.seed);
  boost::random::uniform_01<double> share;
  boost::random::lognormal_distribution<double> current_ka(std::log(climate.median_ka), climate.sigma);
  const auto& [low, high] = climate.metres;
  for (auto left = boost::random::poisson_distribution<std::int64_t>(climate.expected_strokes())(random); left > 0;
       --left) {
    visit({{std::lerp(low.x, high.x, share(random)), std::lerp(low.y, high.y, share(random))}, current_ka(random)});
  }
}

std::pair<double, double> poisson_limits(std::size_t count) {
  const auto n = static_cast<double>(count);
  return {count == 0 ? 0 : boost::math::gamma_p_inv(n, 0.025), boost::math::gamma_p_inv(n + 1, 0.975)};
}

}  // namespace surgeline::transient
