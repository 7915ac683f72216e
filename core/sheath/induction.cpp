#include "core/sheath/induction.h"

#include <cmath>
#include <mutex>
#include <numbers>

#include "core/network/step.h"
#include "core/sheath/coupling.h"

namespace surgeline::sheath {
namespace {

constexpr double piece_m = 50;
constexpr int chords = 5;
constexpr double shield_f_km = 1e-8;

class Inducer {
 public:
  Inducer(const Model& model, const Area& area, const std::vector<Circuit>& circuits, const Induction& induction)
      : model_(model), area_(area), circuits_(circuits), induction_(induction) {
    for (const Step& step : area.steps) {
      first_piece_.push_back(result_.pieces.size());
      if (step.edge == no_index) continue;
      const double length_m = model.network.edges[step.edge].length_m();
      const auto soil = mean_over(model.network, {&step.edge, 1}, model.plant.resistivity);
      const int count = std::max(1, static_cast<int>(std::ceil(length_m / piece_m)));
      for (int i = 0; i < count; ++i) {
        Piece& piece = result_.pieces.emplace_back(Piece{.cable = cable_at(model, step)});
        for (int n = 0; n <= chords; ++n)
          piece.route.push_back(point_on(model, step, length_m * (i * chords + n) / (count * chords)));
        exposures_.push_back({length_m / count / 1000, soil, {}});
      }
    }
    first_piece_.push_back(result_.pieces.size());
    result_.lines.resize(area.endings.size());
  }

  InducedArea run(const std::function<Point(Point)>& to_metres, const Feedback& feedback, const ForEach& for_each) && {
    for_each(exposures_.size(), [&](std::size_t piece) {
      feedback.throw_if_cancelled();
      couple(piece, to_metres);
    });
    for_each(area_.endings.size(), [&](std::size_t line) { solve_line(line, feedback); });
    return std::move(result_);
  }

 private:
  struct Exposure {
    double length_km = 0;
    std::optional<double> resistivity_ohm_m;
    std::vector<Complex> emf_v;  ///< From each circuit.
  };

  [[nodiscard]] const Cable& cable_of(std::size_t piece) const {
    return model_.plant.cables[result_.pieces[piece].cable];
  }

  void couple(std::size_t piece, const std::function<Point(Point)>& to_metres) {
    Exposure& exposure = exposures_[piece];
    if (!exposure.resistivity_ohm_m) return;
    Polyline route = result_.pieces[piece].route;
    std::transform(route.begin(), route.end(), route.begin(), to_metres);
    const bool aerial = cable_of(piece).kind.installation == k46::Installation::aerial;
    const double rise_m =
        std::max(0.5, std::abs(induction_.source_height_m - (aerial ? induction_.cable_height_m : 0)));
    for (const Circuit& circuit : circuits_) {
      Complex& emf_v = exposure.emf_v.emplace_back();
      for (std::size_t i = 1; i < route.size(); ++i) {
        emf_v += circuit.current_a * mutual_ohm(route[i - 1], route[i], circuit.route, rise_m,
                                                {*exposure.resistivity_ohm_m, induction_.frequency_hz});
      }
    }
  }

  /// The e.m.f. on each of a line's pieces.
  [[nodiscard]] std::vector<Complex> emfs_on(const std::vector<std::size_t>& pieces) const {
    std::vector<Complex> emfs(pieces.size());
    Complex so_far;
    for (std::size_t circuit = 0; circuit < circuits_.size(); ++circuit) {
      Complex total;
      for (const std::size_t piece : pieces) total += exposures_[piece].emf_v[circuit];
      const double sign = (std::conj(so_far) * total).real() < 0 ? -1 : 1;
      for (std::size_t i = 0; i < pieces.size(); ++i) emfs[i] += sign * exposures_[pieces[i]].emf_v[circuit];
      so_far += sign * total;
    }
    return emfs;
  }

  [[nodiscard]] Stretch stretch_of(std::size_t piece, Complex emf_v) const {
    const CableKind& kind = cable_of(piece).kind;
    const bool buried = kind.installation == k46::Installation::buried;
    Stretch stretch{.dc_ohm_km = *kind.shield_ohm_km, .leakage_s_km = buried ? induction_.leakage_s_km : 0};
    if (buried && induction_.armour) stretch = *induction_.armour;
    stretch.length_km = exposures_[piece].length_km;
    stretch.emf_v_km = emf_v / stretch.length_km;
    stretch.leakage_s_km += Complex(0, 2 * std::numbers::pi * induction_.frequency_hz * shield_f_km);
    stretch.earth_return_ohm_km = earth_return_ohm_km(induction_.sheath_radius_m,
                                                      {*exposures_[piece].resistivity_ohm_m, induction_.frequency_hz});
    return stretch;
  }

  [[nodiscard]] Case sheath_of(const Ending& ending, const std::vector<Index>& steps,
                               const std::vector<Complex>& emfs) const {
    Case sheath;
    double km = 0;
    for (const Index step : steps) {
      for (std::size_t piece = first_piece_[step]; piece < first_piece_[step + 1]; ++piece) {
        if (!cable_of(piece).kind.shield_ohm_km) return sheath;
        km += sheath.stretches.emplace_back(stretch_of(piece, emfs[sheath.stretches.size()])).length_km;
      }
      if (step == 0 && area_.assumed && model_.network.sites_at[area_.steps[0].vertex].empty())
        sheath.earths.push_back({0, 0});
      for (const Index index : model_.network.sites_at[area_.steps[step].vertex]) {
        const Site& site = model_.plant.sites[index];
        if (site.kind == SiteKind::subscriber && index != ending.site) continue;
        if (site.earth_ohm || site.kind == SiteKind::exchange)
          sheath.earths.push_back({km, site.earth_ohm.value_or(0)});
      }
    }
    return sheath;
  }

  void solve_line(std::size_t position, const Feedback& feedback) {
    const Ending& ending = area_.endings[position];
    const std::vector<Index> steps = steps_to(area_, ending.step);
    std::vector<std::size_t> pieces;
    bool known = true;
    for (const Index step : steps) {
      for (std::size_t piece = first_piece_[step]; piece < first_piece_[step + 1]; ++piece) {
        known = known && exposures_[piece].resistivity_ohm_m && !cable_of(piece).flags.has(Flag::bad_input);
        pieces.push_back(piece);
      }
      for (const Index site : model_.network.sites_at[area_.steps[step].vertex]) {
        known = known && !model_.plant.sites[site].flags.has(Flag::bad_input);
      }
    }
    InducedLine& line = result_.lines[position];
    line.end = result_.pieces[pieces.back()].route.back();
    if (!known) return;

    const std::vector<Complex> emfs = emfs_on(pieces);
    const Case sheath = sheath_of(ending, steps, emfs);
    Solution solution{.profile = {{}}};
    try {
      if (!sheath.stretches.empty()) solution = solve(sheath, 2 * sheath.length_km(), feedback);
    } catch (const InputError& error) {
      throw InputError("Line {}: {}", ending.line_id, error.what());
    }
    line.solved = true;
    line.outside_curve = solution.outside_curve;
    line.pair_emf_v = std::abs(solution.pair_emf_v);
    record(line, pieces, emfs, sheath.stretches.size(), solution);
  }

  void record(InducedLine& line, const std::vector<std::size_t>& pieces, const std::vector<Complex>& emfs,
              std::size_t sheathed, const Solution& solution) {
    const std::vector<Station>& profile = solution.profile;
    Complex pair_v = profile.back().voltage_v - profile.front().voltage_v - solution.pair_emf_v;
    Complex total_v;
    auto station = profile.begin();
    double km = 0;
    const std::scoped_lock lock(recording_);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      double voltage_v =
          i < sheathed ? std::abs(station->voltage_v) : std::max(std::abs(pair_v), std::abs(pair_v + emfs[i]));
      const double current_a = i < sheathed ? std::abs(station->current_a) : 0;
      km += exposures_[pieces[i]].length_km;
      while (i < sheathed && station + 1 != profile.end() && station[1].km < km + 1e-8) {
        voltage_v = std::max(voltage_v, std::abs((++station)->voltage_v));
      }
      if (i < sheathed) line.sheath_voltage_v = std::max(line.sheath_voltage_v, voltage_v);
      if (i >= sheathed) pair_v += emfs[i];
      total_v += emfs[i];
      line.sheath_current_a = std::max(line.sheath_current_a, current_a);
      Piece& piece = result_.pieces[pieces[i]];
      piece.solved = true;
      piece.emf_v_km = std::max(piece.emf_v_km, std::abs(emfs[i]) / exposures_[pieces[i]].length_km);
      piece.voltage_v = std::max(piece.voltage_v, voltage_v);
      piece.current_a = std::max(piece.current_a, current_a);
    }
    line.total_emf_v = std::abs(total_v);
    line.pair_voltage_v = std::abs(pair_v);
  }

  const Model& model_;
  const Area& area_;
  const std::vector<Circuit>& circuits_;
  const Induction& induction_;
  std::vector<std::size_t> first_piece_;  ///< For each step, and one more.
  std::vector<Exposure> exposures_;       ///< For each piece.
  std::mutex recording_;
  InducedArea result_;
};

}  // namespace

InducedArea induce(const Model& model, const Area& area, const std::vector<Circuit>& circuits,
                   const std::function<Point(Point)>& to_metres, const Induction& induction, const Feedback& feedback,
                   const ForEach& for_each) {
  return Inducer(model, area, circuits, induction).run(to_metres, feedback, for_each);
}

}  // namespace surgeline::sheath
