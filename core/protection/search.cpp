#include "core/protection/search.h"

#include <cmath>

#include "core/protection/curing.h"
#include "core/protection/exact_search.h"
#include "core/protection/local_search.h"

namespace surgeline {
namespace {

/// Curing is worth this much effort for each line, whatever the limit.
constexpr std::size_t curing_effort = 4000;
constexpr std::size_t least_curing_effort = 2'000'000;
/// Beyond this, a route is a trunk.
constexpr std::size_t long_route_slots = 300;

std::optional<Pick> by_value(Trial& trial, Index line) { return best_value(trial, line); }

/// An SPD with its earth at the start and then every `spacing_m`, where that costs less than one for each line beyond.
Picks spaced_protection(const Trial& trial, double spacing_m, double cost_per_line) {
  const std::vector<Slot>& slots = trial.slots();
  std::vector<double> last_m(slots.size());
  Picks picks;
  for (Index index = 0; index < slots.size(); ++index) {
    const Slot& slot = slots[index];
    last_m[index] = slot.parent == no_index ? -spacing_m : last_m[slot.parent];
    const Measure& dearest = slot.measures.back();
    if (dearest.spd_pairs == 0 || slot.chainage_m - last_m[index] < spacing_m ||
        dearest.cost >= cost_per_line * (slot.end_line - slot.first_line))
      continue;
    picks.push_back({index, static_cast<Index>(slot.measures.size() - 1)});
    last_m[index] = slot.chainage_m;
  }
  return picks;
}

class Search {
 public:
  Search(Trial& trial, Needs& needs, std::size_t effort_limit, const Feedback& feedback)
      : trial_(trial), needs_(needs), limit_(effort_limit), feedback_(feedback) {}

  bool run() {
    const std::size_t start = trial_.effort();
    cure_all(trial_, protect_worst_node, feedback_);
    pass_effort_ = trial_.effort() - start;
    cure_all(trial_, by_value, feedback_,
             std::max(share(0.5), trial_.effort() + least_curing_effort + curing_effort * trial_.lines()));
    keep();
    if (has_long_routes()) try_spacings(share(0.6));
    follow_needs(share(has_long_routes() ? 0.1 : 0.75));
    if (is_proved()) return true;
    improve(trial_, share(0.6), feedback_);
    keep();
    if (is_proved() || solve_exactly(trial_, share(0.5), feedback_)) return true;
    improve(trial_, limit_, feedback_);
    return false;
  }

 private:
  /// The effort at which that share of what is left will have been used.
  [[nodiscard]] std::size_t share(double part) const {
    return trial_.effort() +
           static_cast<std::size_t>(part * static_cast<double>(limit_ - std::min(limit_, trial_.effort())));
  }

  void keep() {
    best_ = trial_.picks();
    best_cost_ = trial_.cost();
    wanted_ = passing_lines(trial_);
  }

  [[nodiscard]] bool is_proved() const {
    return best_cost_ < bound_ + least_saving && std::find(wanted_.begin(), wanted_.end(), false) == wanted_.end();
  }

  [[nodiscard]] bool has_long_routes() const {
    std::vector<std::size_t> depths;
    for (const Slot& slot : trial_.slots()) depths.push_back(slot.parent == no_index ? 1 : depths[slot.parent] + 1);
    return !depths.empty() && *std::max_element(depths.begin(), depths.end()) > long_route_slots;
  }

  /// Makes a plan of some picks, and keeps it if it is the best so far. Returns its cost; infinite if it was given up.
  double complete(const Picks& picks, const Remedy& remedy, std::size_t effort_limit, bool thin) {
    trial_.reset(picks);
    std::vector<bool> kept(trial_.lines());
    for (Index line = 0; line < trial_.lines(); ++line) kept[line] = wanted_[line] && !trial_.fails(line);
    bool whole = true;
    Picks unused;
    for (Index line = 0; line < trial_.lines() && whole; ++line) {
      feedback_.throw_if_cancelled();
      if (kept[line] || !trial_.violates(line, wanted_[line])) {
        kept[line] = wanted_[line];
        continue;
      }
      whole = kept[line] = trial_.effort() < effort_limit && (cure(trial_, line, kept, remedy, unused) ||
                                                              cure(trial_, line, kept, protect_worst_node, unused));
    }
    // A later cure may have undone a line that was passed over because it held at the time.
    for (Index line = 0; line < trial_.lines() && whole && !unused.empty(); ++line)
      whole = !trial_.violates(line, wanted_[line]);
    if (whole && thin) thin_out(trial_, effort_limit, feedback_);
    const double cost = whole ? trial_.cost() : INFINITY;
    cost < best_cost_ - least_saving ? keep() : trial_.reset(best_);
    return cost;
  }

  /// On a long trunk the cheapest plan is a regular one, which changes of one measure at a time are slow to find.
  void try_spacings(std::size_t effort_limit) {
    const double cost_per_line = best_cost_ / std::max(1.0, static_cast<double>(trial_.lines()));
    const auto fits = [&] { return trial_.effort() + 3 * pass_effort_ < effort_limit; };
    std::pair<double, double> best{INFINITY, 0};
    const auto attempt = [&](double spacing_m) {
      if (fits())
        best = std::min(best, {complete(spaced_protection(trial_, spacing_m, cost_per_line), protect_worst_node,
                                        effort_limit, false),
                               spacing_m});
    };
    for (const double spacing_m : {1600, 800, 3200, 400, 6400}) attempt(spacing_m);
    for (const double step : {1.41, 1.19, 1.09, 1.04}) {
      const double middle_m = best.second;
      for (const double spacing_m : {middle_m * step, middle_m / step}) attempt(std::max(spacing_m, min_section_m));
    }
  }

  /// The linear relaxation finds most needs cheaply. Whole covers then find the rest, and each is tried as a plan.
  void follow_needs(std::size_t effort_limit) {
    const std::size_t relaxed_limit = trial_.effort() + (effort_limit - trial_.effort()) * 7 / 10;
    while (trial_.effort() < relaxed_limit && needs_.tighten(wanted_, false, relaxed_limit, feedback_)) continue;
    for (int idle = 0; idle < 3 && trial_.effort() < effort_limit;) {
      const std::pair before(best_cost_, bound_);
      const bool more = needs_.tighten(wanted_, true, effort_limit, feedback_);
      bound_ = needs_.last_bound();
      if (!is_proved()) std::ignore = complete(needs_.picks(), by_value, std::max(effort_limit, share(0.05)), true);
      if (!more || is_proved()) break;
      idle = best_cost_ < before.first || bound_ > 1.001 * before.second ? 0 : idle + 1;
    }
  }

  Trial& trial_;
  Needs& needs_;
  std::size_t limit_;
  const Feedback& feedback_;
  Picks best_;
  double best_cost_ = 0;
  double bound_ = 0;
  std::vector<bool> wanted_;     ///< The lines that pass under `best_`.
  std::size_t pass_effort_ = 0;  ///< Of going through all the lines.
};

}  // namespace

bool search(Trial& trial, Needs& needs, std::size_t effort_limit, const Feedback& feedback) {
  const bool proved = Search(trial, needs, effort_limit, feedback).run();
  spare_cables(trial, feedback);
  return proved;
}

}  // namespace surgeline
