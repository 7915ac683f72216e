#include "core/network/profile.h"

#include <cmath>

namespace surgeline {

void Profiles::extend(double end_m, double value) {
  if (runs_.size() > start_of(ends_.size())) {
    Run& last = runs_.back();
    if (end_m <= last.end_m) return;
    if (last.value == value || (std::isnan(last.value) && std::isnan(value))) {
      last.end_m = end_m;
      return;
    }
  }
  runs_.push_back({end_m, value});
}

void Profiles::append(const Profiles& other) {
  for (const std::size_t end : other.ends_) ends_.push_back(runs_.size() + end);
  runs_.insert(runs_.end(), other.runs_.begin(), other.runs_.end());
}

void Profiles::stretch(Index strand, double factor) {
  if (strand >= ends_.size()) return;
  for (std::size_t i = start_of(strand); i < ends_[strand]; ++i) runs_[i].end_m *= factor;
}

std::span<const Run> Profiles::runs(Index strand) const {
  if (empty()) return {};
  return std::span(runs_).subspan(start_of(strand), ends_[strand] - start_of(strand));
}

Integral Profiles::integrate(Index strand, double from_m, double to_m) const {
  if (from_m > to_m) std::swap(from_m, to_m);
  const auto all = runs(strand);
  Integral integral;
  auto run = std::partition_point(all.begin(), all.end(), [&](const Run& r) { return r.end_m <= from_m; });
  for (; run != all.end() && from_m < to_m; ++run) {
    const double end_m = std::min(run->end_m, to_m);
    if (!std::isnan(run->value)) integral = integral + Integral{run->value * (end_m - from_m), end_m - from_m};
    from_m = end_m;
  }
  return integral;
}

std::optional<double> mean_of(const HazardField& field, Integral integral, double length_m) {
  constexpr double no_length_m = 0.001;
  if (field.profiles.empty()) return field.fallback;
  if (field.fallback) return (integral.sum + *field.fallback * std::max(0.0, length_m - integral.covered_m)) / length_m;
  if (integral.covered_m < std::min(no_length_m, length_m / 2)) return std::nullopt;
  return integral.sum / integral.covered_m;
}

}  // namespace surgeline
