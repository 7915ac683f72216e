#include "core/transient/field_table.h"

#include <bit>
#include <boost/math/special_functions/bessel.hpp>
#include <numbers>
#include <unsupported/Eigen/FFT>

namespace surgeline::transient {
namespace {

using std::numbers::pi;
using Samples = std::vector<double>;
using Spectrum = std::vector<std::complex<double>>;

constexpr double row_spacing = 0.03;
constexpr double farthest_m = 1e6;

/// Padded to twice the length, so that products are plain convolutions.
class Fourier {
 public:
  explicit Fourier(std::size_t samples) : samples_(samples) { fft_.SetFlag(Eigen::FFT<double>::HalfSpectrum); }

  Spectrum of(Samples values) {
    values.resize(std::bit_ceil(2 * samples_));
    Spectrum spectrum;
    fft_.fwd(spectrum, values);
    return spectrum;
  }

  Samples convolve(const Samples& response, const Spectrum& with) {
    Spectrum product = of(response);
    for (std::size_t i = 0; i < product.size(); ++i) product[i] *= with[i];
    Samples values;
    fft_.inv(values, product);
    values.resize(samples_);
    return values;
  }

 private:
  std::size_t samples_;
  Eigen::FFT<double> fft_;
};

/// The dipoles' weights, gathered by their delay.
class Response {
 public:
  Response(std::size_t samples, double step_us) : bins_(samples + 1), step_us_(step_us) {}

  void add(double delay_us, const Weights& weights, double length_m) {
    const double position = FieldTable::lead + std::max(0.0, delay_us) / step_us_;
    const auto before = static_cast<std::size_t>(position);
    if (before + 1 >= bins_.size()) return;
    const double share = position - static_cast<double>(before);
    for (const auto& [bin, part] : {std::pair(before, 1 - share), {before + 1, share}}) {
      bins_[bin].charge += part * length_m * weights.charge;
      bins_[bin].current += part * length_m * weights.current;
      bins_[bin].slope += part * length_m * weights.slope;
    }
  }

  /// The three terms as one response to the current: the first is integrated, and the last differentiated.
  [[nodiscard]] Samples combined() const {
    Samples values(bins_.size() - 1);
    double charge = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
      values[i] = step_us_ * (charge + bins_[i].charge / 2) + bins_[i].current +
                  (bins_[i + 1].slope - bins_[i - 1].slope) / (2 * step_us_);
      charge += bins_[i].charge;
    }
    return values;
  }

 private:
  std::vector<Weights> bins_;
  double step_us_;
};

/// The surface impedance √(sµ0 / (σ + sε)), as a response to samples that are joined by straight lines.
Samples surface_impedance(const Soil& soil, std::size_t samples, double step_us) {
  const double wave_ohm = 0.4 * pi * light_m_us / std::sqrt(soil.permittivity);
  const double alpha_per_us = 0.2 * pi * light_m_us * light_m_us / (soil.resistivity_ohm_m * soil.permittivity);
  const auto ramp = [&](std::size_t i) {
    const double t_us = static_cast<double>(i) * step_us;
    const double x = alpha_per_us * t_us;
    const double scaled = x < 600 ? std::exp(-x) * (boost::math::cyl_bessel_i(0, x) + boost::math::cyl_bessel_i(1, x))
                                  : (2 - 1 / (4 * x) - 3 / (64 * x * x)) / std::sqrt(2 * pi * x);
    return wave_ohm * t_us * scaled;
  };
  Samples response(samples);
  double slope = 0;
  for (std::size_t i = 0; i < samples; ++i) {
    const double next = (ramp(i + 1) - ramp(i)) / step_us;
    response[i] = next - std::exchange(slope, next);
  }
  return response;
}

}  // namespace

FieldTable::FieldTable(const Channel& channel, double wire_height_m, std::optional<Soil> soil, double step_us,
                       std::size_t steps)
    : channel_(channel),
      wire_height_m_(wire_height_m),
      step_us_(step_us),
      samples_(steps + 2 * lead),
      entries_(static_cast<std::size_t>(std::log(farthest_m) / row_spacing) + 2) {
  Samples current(samples_);
  for (std::size_t i = 0; i < samples_; ++i) current[i] = channel.current.at(static_cast<double>(i) * step_us);
  Fourier fourier(samples_);
  current_ = fourier.of(current);
  if (soil) lossy_current_ = fourier.of(fourier.convolve(surface_impedance(*soil, samples_, step_us), current_));
}

FieldTable::Place FieldTable::at(double r_m) const {
  const double position = std::log(std::clamp(r_m, 1.0, farthest_m)) / row_spacing;
  const auto nearer = static_cast<std::size_t>(position);
  return {&row(nearer), &row(nearer + 1), static_cast<float>(position - static_cast<double>(nearer))};
}

const FieldTable::Row& FieldTable::row(std::size_t position) const {
  Entry& entry = entries_[position];
  std::call_once(entry.made, [&] { entry.row = make_row(std::exp(static_cast<double>(position) * row_spacing)); });
  return entry.row;
}

FieldTable::Row FieldTable::make_row(double r_m) const {
  const Terms& terms = channel_.terms;
  Response vertical(samples_, step_us_);
  Response horizontal(samples_, step_us_);
  Response magnetic(samples_, step_us_);
  const double reached_m = std::min(channel_.height_m, channel_.speed_m_us * step_us_ * static_cast<double>(samples_));
  const double longest_m = step_us_ / (1 / channel_.speed_m_us + 1 / light_m_us) / 3;
  for (double foot_m = 0; foot_m < reached_m;) {
    const double length_m = std::min({longest_m, std::hypot(r_m, foot_m) / 50, reached_m - foot_m});
    const double z_m = foot_m + length_m / 2;
    foot_m += length_m;
    const double moment_m = length_m * channel_.strength_at(z_m);
    const auto delay_us = [&](const Dipole& each) {
      return z_m / channel_.speed_m_us + (each.distance_m - r_m) / light_m_us;
    };
    for (const double side : {1, -1}) {
      const Dipole each = dipole(r_m, wire_height_m_ - side * z_m, terms);
      horizontal.add(delay_us(each), each.horizontal, moment_m);
    }
    // At the ground, a dipole and its image are alike.
    const Dipole each = dipole(r_m, -z_m, terms);
    vertical.add(delay_us(each), each.vertical, -2 * wire_height_m_ * moment_m);
    const double h_phi = 1000 / (2 * pi) * r_m / (each.distance_m * each.distance_m);
    magnetic.add(delay_us(each),
                 {0, terms.induction ? h_phi / each.distance_m : 0, terms.radiation ? h_phi / light_m_us : 0},
                 -moment_m);
  }

  Fourier fourier(samples_);
  const auto field = [&](const Response& response, const Spectrum& source) {
    const Samples values = fourier.convolve(response.combined(), source);
    return std::vector<float>(values.begin(), values.end());
  };
  const bool lossy = !lossy_current_.empty() && terms.horizontal;
  return {field(vertical, current_), field(horizontal, current_),
          lossy ? field(magnetic, lossy_current_) : std::vector<float>(samples_)};
}

}  // namespace surgeline::transient
