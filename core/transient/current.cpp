#include "core/transient/current.h"

#include <boost/math/tools/roots.hpp>
#include <cmath>

#include "core/error.h"

namespace surgeline::transient {
namespace {

constexpr int charge_samples = 4000;
constexpr double charge_tails = 30;

/// A smooth shape, and its derivative, at x = t / τ1.
std::pair<double, double> shape(Waveform waveform, double ratio, double x) {
  const double decay = std::exp(-x / ratio);
  if (waveform == Waveform::double_exponential) return {decay - std::exp(-x), std::exp(-x) - decay / ratio};
  const double rise = x * x / (1 + x * x);
  return {rise * decay, decay * (2 * x / std::pow(1 + x * x, 2) - rise / ratio)};
}

template <class Function>
double root_between(double low, double high, Function function) {
  const auto [first, second] =
      boost::math::tools::bisect(function, low, high, boost::math::tools::eps_tolerance<double>(44));
  return (first + second) / 2;
}

/// x at the peak, and at half of it on the tail.
std::pair<double, double> landmarks(Waveform waveform, double ratio) {
  const double peak = root_between(1e-9, 3 * ratio, [&](double x) { return shape(waveform, ratio, x).second; });
  const double half = shape(waveform, ratio, peak).first / 2;
  return {peak, root_between(peak, 20 * ratio, [&](double x) { return shape(waveform, ratio, x).first - half; })};
}

}  // namespace

Current::Current(Waveform waveform, double front_us, double tail_us)
    : waveform_(waveform), front_us_(front_us), tail_us_(tail_us) {
  if (waveform == Waveform::two_heidler)
    throw std::invalid_argument("A current of two terms is made from those terms.");
  const auto tail_over_front = [&](double ratio) {
    const auto [peak, half] = landmarks(waveform, ratio);
    return half / peak;
  };
  const double least_ratio = waveform == Waveform::heidler ? 0.01 : 1.001;
  const double least = waveform == Waveform::triangular ? 1 : tail_over_front(least_ratio);
  if (!(front_us > 0 && tail_us > least * front_us && tail_us <= 1e4 * front_us)) {
    throw InputError(
        "A {} current with a front of {:g} µs cannot have a tail of {:g} µs. Give one between {:.3g} and 10,000 times "
        "the front.",
        name_of(waveform), front_us, tail_us, least);
  }
  if (waveform == Waveform::triangular) return;
  ratio_ = root_between(least_ratio, 1e8, [&](double ratio) { return tail_over_front(ratio) - tail_us / front_us; });
  const double peak = landmarks(waveform, ratio_).first;
  rise_us_ = front_us / peak;
  scale_ = 1 / shape(waveform, ratio_, peak).first;
  tabulate_charge();
}

Current::Current(const std::array<HeidlerTerm, 2>& terms)
    : waveform_(Waveform::two_heidler), front_us_(0), tail_us_(0), terms_(terms) {
  for (HeidlerTerm& term : terms_) {
    if (!(term.amplitude > 0 && term.rise_us >= 0.01 && term.decay_us > term.rise_us && term.decay_us <= 1e4))
      throw InputError(
          "A Heidler term needs a current above 0, a τ1 of 0.01 µs or more, and a longer τ2 of up to 10,000 µs.");
    term.amplitude *= std::exp(std::sqrt(2 * term.rise_us / term.decay_us));
  }
  // It may have two humps, so it is searched at times a thousandth apart.
  double peak = 0;
  for (int i = 0; i < 18'000; ++i) {
    const double t_us = 1e-3 * std::exp(i * 1e-3);
    const double value = at(t_us);
    if (value > peak) std::tie(peak, front_us_) = std::pair(value, t_us);
    if (value >= peak / 2) tail_us_ = t_us;
  }
  scale_ = 1 / peak;
  tabulate_charge();
}

void Current::tabulate_charge() {
  const auto time_us = [&](int i) {
    return charge_tails * tail_us_ * std::pow(static_cast<double>(i) / charge_samples, 2);
  };
  charges_.push_back(0);
  for (int i = 0; i < charge_samples; ++i) {
    charges_.push_back(charges_.back() + at((time_us(i) + time_us(i + 1)) / 2) * (time_us(i + 1) - time_us(i)));
  }
}

double Current::at(double t_us) const {
  if (t_us <= 0) return 0;
  if (waveform_ == Waveform::two_heidler) {
    double sum = 0;
    for (const auto& [amplitude, rise_us, decay_us] : terms_)
      sum += amplitude * shape(Waveform::heidler, decay_us / rise_us, t_us / rise_us).first;
    return scale_ * sum;
  }
  if (waveform_ != Waveform::triangular) return scale_ * shape(waveform_, ratio_, t_us / rise_us_).first;
  return t_us < front_us_ ? t_us / front_us_ : std::max(0.0, (tail_us_ - t_us) / (tail_us_ - front_us_));
}

double Current::charge(double t_us) const {
  if (t_us <= 0) return 0;
  if (waveform_ == Waveform::triangular) {
    return t_us < front_us_ ? t_us * at(t_us) / 2 : (tail_us_ - (tail_us_ - t_us) * at(t_us)) / 2;
  }
  const double position = charge_samples * std::sqrt(t_us / (charge_tails * tail_us_));
  if (position >= charge_samples) return charges_.back();
  const auto before = static_cast<std::size_t>(position);
  return std::lerp(charges_[before], charges_[before + 1], position - static_cast<double>(before));
}

}  // namespace surgeline::transient
