#include "core/calibration/counts.h"

#include <boost/math/special_functions/gamma.hpp>
#include <map>

namespace surgeline::calibration {
namespace {

double gamma_quantile(double mean, double variance, double probability) {
  return mean > 0 ? variance / mean * boost::math::gamma_p_inv(mean * mean / variance, probability) : 0;
}

/// What the variance of a total comes from.
struct Scatter {
  double squares = 0;
  double cubes = 0;

  void add(double amount, double share = 1) {
    squares += share * amount * amount;
    cubes += share * std::pow(std::abs(amount), 3);
  }
};

/// Each week is set beside the next but one: that leaves out the seasons, and a storm does not reach into both.
void add_weeks(const std::map<std::int64_t, double>& by_week, Scatter& scatter) {
  if (by_week.empty()) return;
  const std::int64_t first = by_week.begin()->first;
  const std::int64_t weeks = by_week.rbegin()->first - first + 1;
  const auto in_week = [&](std::int64_t week) { return by_week.contains(week) ? by_week.at(week) : 0; };
  // Beyond its first and last fault, a short or sparse record is known to be empty; a dense one may just stop.
  const bool is_dense = weeks >= 26 && 2 * std::ssize(by_week) > weeks;
  for (std::int64_t week = first + (is_dense ? 2 : 0); week < first + weeks + (is_dense ? 0 : 2); ++week)
    scatter.add(in_week(week) - in_week(week - 2),
                is_dense ? 0.5 * static_cast<double>(weeks) / static_cast<double>(weeks - 2) : 0.5);
}

}  // namespace

Factor estimate_factor(std::span<const Count> counts, double predicted) {
  std::map<Index, std::pair<double, bool>> by_fault;
  std::map<std::int64_t, double> by_week;
  double observed = 0;
  for (const Count& count : counts) {
    observed += count.weight;
    by_fault[count.fault] = {by_fault[count.fault].first + count.weight, count.day.has_value()};
    if (count.day) by_week[*count.day / days_in_a_block] += count.weight;
  }
  Scatter independent;
  Scatter clustered;
  for (const auto& [fault, own] : by_fault) {
    independent.add(own.first);
    if (!own.second) clustered.add(own.first);
  }
  add_weeks(by_week, clustered);
  const double variance = std::max({clustered.squares, independent.squares, 1e-9});

  // The upper limit allows for one more storm than was seen, of the size that the variance mostly comes from.
  const double mean = std::max(0.0, observed);
  const double storm = std::max({1.0, clustered.cubes / variance, mean > 0 ? 0 : std::sqrt(variance)});
  return {observed, predicted, gamma_quantile(mean, variance, 0.025) / predicted,
          gamma_quantile(mean + storm, variance + storm * storm, 0.975) / predicted};
}

bool is_too_few(const Factor& factor) { return factor.observed < 20 || factor.high > 4 * factor.low; }

std::vector<Suspect> find_suspects(std::span<const Count> counts, std::span<const double> expected) {
  std::map<std::pair<Index, std::int64_t>, double> by_week;
  for (const Count& count : counts)
    by_week[{count.line, count.day ? *count.day / days_in_a_block : -1 - std::int64_t{count.fault}}] += count.weight;
  std::map<Index, double> by_line;
  for (const auto& [key, weight] : by_week) by_line[key.first] += std::min(1.0, weight);

  std::vector<Suspect> suspects;
  for (const auto& [line, observed] : by_line) {
    if (observed < 3 - 1e-9 || observed < 3 * expected[line]) continue;
    const double chance = boost::math::gamma_p(observed, expected[line]);
    if (chance * static_cast<double>(expected.size()) < 0.05)
      suspects.push_back({line, observed, expected[line], chance});
  }
  std::stable_sort(suspects.begin(), suspects.end(),
                   [](const Suspect& a, const Suspect& b) { return a.chance < b.chance; });
  return suspects;
}

}  // namespace surgeline::calibration
