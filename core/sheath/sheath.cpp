#include "core/sheath/sheath.h"

#include <Eigen/SparseLU>
#include <boost/numeric/odeint/integrate/integrate_n_steps.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>
#include <cmath>

namespace surgeline::sheath {
namespace {

constexpr double same_km = 1e-9;
constexpr int max_iterations = 80;

/// From one shooting point to the next.
struct Interval {
  double km = 0;
  double length_km = 0;
  const Stretch* stretch = nullptr;
  int steps = 1;
  std::optional<Complex> earth_ohm;  ///< At its start.
};

/// U and I; ∫ I dx; and the derivatives of U and I by the real and imaginary parts of each at the interval's start.
using State = std::array<Complex, 11>;

std::pair<Complex, Complex> surface_of(const Stretch& stretch, Complex current_a) {
  return stretch.surface ? stretch.surface->at(std::abs(current_a)) : std::pair(Complex(stretch.dc_ohm_km), Complex());
}

/// Eqs. 2.6 with their variational equations, 4.7.
State shoot(const Interval& interval, Complex voltage_v, Complex current_a) {
  const Stretch& stretch = *interval.stretch;
  const auto system = [&](const State& y, State& slope, double) {
    const auto [surface, growth] = surface_of(stretch, y[1]);
    const Complex z = surface + stretch.earth_return_ohm_km;
    slope[0] = z * y[1] + stretch.emf_v_km;
    slope[1] = stretch.leakage_s_km * y[0];
    slope[2] = y[1];
    const Complex direction = growth == 0.0 ? 0.0 : y[1] / std::abs(y[1]);
    for (std::size_t i = 3; i < y.size(); i += 2) {
      slope[i] = z * y[i + 1] + growth * y[1] * (std::conj(direction) * y[i + 1]).real();
      slope[i + 1] = stretch.leakage_s_km * y[i];
    }
  };
  constexpr Complex j{0, 1};
  State y{voltage_v, current_a, 0, 1, 0, j, 0, 0, 1, 0, j};
  boost::numeric::odeint::integrate_n_steps(boost::numeric::odeint::runge_kutta4<State>(), system, y, 0.0,
                                            interval.length_km / interval.steps,
                                            static_cast<std::size_t>(interval.steps));
  return y;
}

class Shooting {
 public:
  Shooting(const Case& problem, double step_km) : length_km_(problem.length_km()) {
    divide(problem, step_km);
    for (const Earth& earth : problem.earths) {
      const auto at = std::partition_point(intervals_.begin(), intervals_.end(),
                                           [&](auto& each) { return each.km < earth.km - 2 * same_km; });
      std::optional<Complex>& ohm = at == intervals_.end() ? end_earth_ohm_ : at->earth_ohm;
      ohm = !ohm ? earth.ohm : *ohm + earth.ohm == 0.0 ? 0.0 : *ohm * earth.ohm / (*ohm + earth.ohm);
    }
    for (const Interval& each : intervals_) scale_v_ += std::abs(each.stretch->emf_v_km) * each.length_km;
  }

  Solution run(const Feedback& feedback) {
    Eigen::VectorXd x = Eigen::VectorXd::Zero(4 * static_cast<Eigen::Index>(intervals_.size()));
    evaluate(x);
    for (int iteration = 0; iteration < max_iterations; ++iteration) {
      feedback.throw_if_cancelled();
      if (residual_.lpNorm<Eigen::Infinity>() <= 1e-11 * std::max(scale_v_, x.lpNorm<Eigen::Infinity>()))
        return solution(x, iteration);
      Eigen::SparseMatrix<double> jacobian(x.size(), x.size());
      jacobian.setFromTriplets(entries_.begin(), entries_.end());
      // In their natural order the equations are banded, which keeps the time linear.
      const Eigen::SparseLU<Eigen::SparseMatrix<double>, Eigen::NaturalOrdering<int>> factors(jacobian);
      if (factors.info() != Eigen::Success) break;
      const Eigen::VectorXd step = factors.solve(-residual_);
      const double before = residual_.norm();
      double share = 1;
      for (evaluate(x + step); !(residual_.norm() < before) && share > 1e-3; evaluate(x + share * step)) share /= 2;
      x += share * step;
    }
    throw InputError(
        "The sheath's equations did not converge, so there is no result. Check that the sheath has a leakage or "
        "an earth, and that its impedance has no abrupt jump.");
  }

 private:
  void divide(const Case& problem, double step_km) {
    std::vector<double> stops;
    for (const Earth& earth : problem.earths) stops.push_back(earth.km);
    std::sort(stops.begin(), stops.end());
    double km = 0;
    double end_km = 0;
    for (const Stretch& stretch : problem.stretches) {
      end_km += stretch.length_km;
      const double z = std::abs(stretch.earth_return_ohm_km) +
                       (stretch.surface ? stretch.surface->largest_ohm_km() : stretch.dc_ohm_km);
      const double gamma = std::sqrt(z * std::abs(stretch.leakage_s_km));
      if (static_cast<double>(intervals_.size()) + stretch.length_km * (gamma + 1 / step_km) > max_intervals) {
        throw InputError("The case needs over {:g} intervals. Give a longer step, or a shorter cable.", max_intervals);
      }
      while (km < end_km - same_km) {
        const auto stop = std::upper_bound(stops.begin(), stops.end(), km + same_km);
        const double next_km = std::min(
            {end_km, stop == stops.end() ? end_km : *stop, step_km * (std::floor((km + same_km) / step_km) + 1)});
        const int pieces = std::max(1, static_cast<int>(std::ceil((next_km - km) * gamma)));
        const double length_km = (next_km - km) / pieces;
        reported_.push_back(intervals_.size());
        for (int i = 0; i < pieces; ++i) {
          intervals_.push_back({km + i * length_km, length_km, &stretch, 1 + static_cast<int>(24 * length_km * gamma)});
        }
        km = next_km;
      }
    }
  }

  static Complex voltage(const Eigen::VectorXd& x, std::size_t i) {
    return {x[static_cast<Eigen::Index>(4 * i)], x[static_cast<Eigen::Index>(4 * i + 1)]};
  }
  static Complex current(const Eigen::VectorXd& x, std::size_t i) {
    return {x[static_cast<Eigen::Index>(4 * i + 2)], x[static_cast<Eigen::Index>(4 * i + 3)]};
  }

  /// Adds the equation: `before` times U and I at the end of the interval before point i, plus `after` times those at
  /// the start of the one after it, is 0.
  void add_equation(const Eigen::VectorXd& x, std::size_t i, std::pair<Complex, Complex> before,
                    std::pair<Complex, Complex> after) {
    Complex value;
    const auto derive = [&](std::size_t column, Complex slope) {
      entries_.emplace_back(row_, column, slope.real());
      entries_.emplace_back(row_ + 1, column, slope.imag());
    };
    if (i > 0) {
      const State& end = ends_[i - 1];
      value += before.first * end[0] + before.second * end[1];
      for (std::size_t n = 0; n < 4; ++n)
        derive(4 * (i - 1) + n, before.first * end[3 + 2 * n] + before.second * end[4 + 2 * n]);
    }
    if (i < intervals_.size()) {
      value += after.first * voltage(x, i) + after.second * current(x, i);
      for (std::size_t n = 0; n < 4; ++n)
        derive(4 * i + n, (n < 2 ? after.first : after.second) * (n % 2 == 0 ? 1.0 : Complex(0, 1)));
    }
    residual_[row_++] = value.real();
    residual_[row_++] = value.imag();
  }

  void evaluate(const Eigen::VectorXd& x) {
    ends_.clear();
    for (std::size_t i = 0; i < intervals_.size(); ++i)
      ends_.push_back(shoot(intervals_[i], voltage(x, i), current(x, i)));
    entries_.clear();
    residual_.resize(x.size());
    row_ = 0;
    for (std::size_t i = 0; i <= intervals_.size(); ++i) {
      // Eq. 2.12 at any point: U = Z (I after − I before). With no earth, the current goes on unchanged.
      const auto& ohm = i < intervals_.size() ? intervals_[i].earth_ohm : end_earth_ohm_;
      const Complex of_u = ohm ? 1 / (1 + std::abs(*ohm)) : 0;
      const Complex of_i = ohm ? *ohm * of_u : 1;
      add_equation(x, i, {i == intervals_.size() ? of_u : 0, of_i}, {of_u, -of_i});
      if (i > 0 && i < intervals_.size()) add_equation(x, i, {1, 0}, {-1, 0});
    }
  }

  [[nodiscard]] Solution solution(const Eigen::VectorXd& x, int iterations) const {
    Solution solved{.iterations = iterations};
    const auto add = [&](double km, const Stretch& stretch, Complex voltage_v, Complex current_a) {
      const Complex surface = surface_of(stretch, current_a).first;
      const Complex emf = stretch.emf_v_km;
      solved.profile.push_back({km, emf, voltage_v, current_a, surface,
                                stretch.dc_ohm_km / (surface + stretch.earth_return_ohm_km),
                                emf == 0.0 ? std::nullopt : std::optional(stretch.dc_ohm_km * current_a / emf)});
    };
    for (const std::size_t i : reported_) add(intervals_[i].km, *intervals_[i].stretch, voltage(x, i), current(x, i));
    add(length_km_, *intervals_.back().stretch, ends_.back()[0], ends_.back()[1]);
    for (std::size_t i = 0; i < intervals_.size(); ++i) {
      const Stretch& stretch = *intervals_[i].stretch;
      solved.total_emf_v += stretch.emf_v_km * intervals_[i].length_km;
      solved.pair_emf_v += stretch.dc_ohm_km * ends_[i][2];
      const auto covered = [&](Complex current_a) {
        return !stretch.surface || stretch.surface->covers(std::abs(current_a));
      };
      solved.outside_curve = solved.outside_curve || !covered(current(x, i)) || !covered(ends_[i][1]);
    }
    return solved;
  }

  double length_km_;
  double scale_v_ = 0;
  std::vector<Interval> intervals_;
  std::vector<std::size_t> reported_;
  std::optional<Complex> end_earth_ohm_;
  std::vector<State> ends_;
  std::vector<Eigen::Triplet<double>> entries_;
  Eigen::VectorXd residual_;
  int row_ = 0;
};

}  // namespace

double Case::length_km() const {
  double km = 0;
  for (const Stretch& stretch : stretches) km += stretch.length_km;
  return km;
}

Solution solve(const Case& problem, double step_km, const Feedback& feedback) {
  const double length_km = problem.length_km();
  if (!(length_km > 10 * same_km && step_km > 10 * same_km))
    throw InputError("The cable has no length. Give it an exposure.");
  for (const Earth& earth : problem.earths) {
    if (earth.km >= 0 && earth.km <= length_km + same_km) continue;
    throw InputError("The earth at {:g} km is not on the cable, which is {:g} km long. Move it.", earth.km, length_km);
  }
  return Shooting(problem, step_km).run(feedback);
}

}  // namespace surgeline::sheath
