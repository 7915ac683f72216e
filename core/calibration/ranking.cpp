#include "core/calibration/ranking.h"

#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace surgeline::calibration {
namespace {

/// `ahead` gets, for each line, the share of lines that it is ahead of, with half of those that tie.
Gain gain_of(std::span<const double> score, const std::vector<double>& share_of_faults, std::vector<double>& ahead) {
  std::vector<Index> order(score.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](Index a, Index b) { return std::pair(-score[a], a) < std::pair(-score[b], b); });
  const auto lines = static_cast<double>(order.size());
  Gain gain{.curve = {{0, 0}}, .area = 0};
  ahead.resize(order.size());
  for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
    while (end < order.size() && score[order[end]] >= score[order[first]] * (1 - 1e-9)) ++end;
    Point reached{static_cast<double>(end) / lines, gain.curve.back().y};
    for (std::size_t i = first; i < end; ++i) {
      ahead[order[i]] = 1 - static_cast<double>(first + end) / 2 / lines;
      gain.area += share_of_faults[order[i]] * ahead[order[i]];
      reached.y += share_of_faults[order[i]];
    }
    gain.curve.push_back(reached);
  }
  return gain;
}

}  // namespace

double Gain::at(double share_of_lines) const {
  const auto after =
      std::partition_point(curve.begin() + 1, curve.end() - 1, [&](Point point) { return point.x < share_of_lines; });
  return between(after[-1], *after, (share_of_lines - after[-1].x) / (after->x - after[-1].x)).y;
}

Ranking compare_rankings(std::span<const Count> counts, std::span<const double> predicted,
                         std::span<const double> length) {
  double total = 0;
  for (const Count& count : counts) total += count.weight;
  std::vector<double> shares(predicted.size());
  for (const Count& count : counts) shares[count.line] += count.weight / total;
  std::vector<double> by_risk;
  std::vector<double> by_length;
  Ranking ranking{gain_of(predicted, shares, by_risk), gain_of(length, shares, by_length)};

  // The standard error of a weighted mean, with the faults clustered by line or by week, whichever gives more.
  const double difference = ranking.by_risk.area - ranking.by_length.area;
  std::array<std::map<std::int64_t, double>, 2> clusters;
  for (const Count& count : counts) {
    const double residual = count.weight / total * (by_risk[count.line] - by_length[count.line] - difference);
    clusters[0][count.line] += residual;
    clusters[1][count.day ? *count.day / days_in_a_block : -1 - std::int64_t{count.fault}] += residual;
  }
  for (const auto& cluster : clusters) {
    double variance = 0;
    for (const auto& entry : cluster) variance += entry.second * entry.second;
    const auto size = static_cast<double>(cluster.size());
    ranking.margin = std::max(ranking.margin, size > 1 ? 1.96 * std::sqrt(variance * size / (size - 1)) : 1);
  }
  return ranking;
}

}  // namespace surgeline::calibration
