#include "core/protection/needs.h"

#include <numeric>

#include <cmath>
#include "core/protection/best_case.h"

namespace surgeline {
namespace {

constexpr double no_share = 1e-6;
/// A longer route has too many ways of being cut into sections.
constexpr Index max_route_steps = 400;

/// Allows as many of some measures as it can, the first ones first, while the line is still proved to fail.
class Widener {
 public:
  Widener(const RouteOptions& route, Trial& trial, std::size_t effort_limit)
      : route_(route), trial_(trial), limit_(effort_limit), allowed_(route.measures.size()) {}

  [[nodiscard]] bool allows(std::size_t measure) const { return allowed_[measure]; }

  [[nodiscard]] bool fails() {
    std::size_t effort = 0;
    const bool passes = may_pass(route_, allowed_, trial_.model(), effort);
    trial_.charge(effort);
    return !passes;
  }

  /// All of them, or none.
  bool try_all(std::span<const std::size_t> measures) {
    for (const std::size_t measure : measures) allowed_[measure] = true;
    if (trial_.effort() < limit_ && fails()) return true;
    for (const std::size_t measure : measures) allowed_[measure] = false;
    return false;
  }

  /// The run that is tried at once doubles after a success, and halves after a failure.
  void widen(std::span<const std::size_t> measures) {
    for (std::size_t run = measures.size(); !measures.empty() && trial_.effort() < limit_;) {
      run = std::min(run, measures.size());
      const bool taken = try_all(measures.first(run));
      if (taken || run == 1) measures = measures.subspan(run);
      run = taken ? 2 * run : (run + 1) / 2;
    }
  }

 private:
  const RouteOptions& route_;
  Trial& trial_;
  std::size_t limit_;
  std::vector<bool> allowed_;
};

}  // namespace

Needs::Needs(Trial& trial, CoverSolver solver)
    : trial_(trial), solver_(std::move(solver)), fixed_(trial.changes()), bare_(trial.model(), trial.area(), fixed_) {
  for (const Slot& slot : trial.slots()) {
    first_item_.push_back(static_cast<Index>(costs_.size()));
    for (const Measure& measure : slot.measures) costs_.push_back(measure.cost);
  }
  cover_.shares.resize(costs_.size());
}

void Needs::solve(const std::vector<bool>& wanted, bool whole) {
  // Only the items that some need has go to the solver.
  CoverProblem problem;
  std::vector<Index> items;
  std::vector<Index> position(costs_.size(), no_index);
  std::size_t entries = 0;
  for (const auto& [need, lines] : lines_by_need_) {
    if (std::none_of(lines.begin(), lines.end(), [&](Index line) { return wanted[line]; })) continue;
    std::vector<Index>& row = problem.rows.emplace_back();
    for (const Index item : need) {
      if (position[item] == no_index) {
        position[item] = static_cast<Index>(items.size());
        items.push_back(item);
        problem.costs.push_back(costs_[item]);
      }
      row.push_back(position[item]);
    }
    entries += need.size();
  }
  const Cover found = problem.rows.empty() ? Cover() : solver_(problem, whole);
  trial_.charge(problem.rows.empty() ? 0 : 10'000 + 12 * entries + found.effort);
  cover_ = {found.bound, std::vector<double>(costs_.size())};
  for (std::size_t i = 0; i < items.size(); ++i) cover_.shares[items[i]] = found.shares[i];
}

std::vector<Index> Needs::unmet_need(const RouteOptions& route, std::size_t effort_limit) {
  const auto share = [&](std::size_t measure) { return cover_.shares[item_of(route.measures[measure])]; };
  // What is cheap for each line that it serves is what the next cover would turn to.
  const auto price = [&](std::size_t measure) {
    const Slot& slot = trial_.slots()[route.measures[measure].slot];
    return trial_.cost_of(route.measures[measure]) / (slot.end_line - slot.first_line);
  };
  std::vector<std::size_t> order(route.measures.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::tuple(-share(a), price(a), a) < std::tuple(-share(b), price(b), b);
  });
  const auto up_to = [&](double least) {
    return std::partition_point(order.begin(), order.end(),
                                [&](std::size_t measure) { return share(measure) > least; });
  };

  Widener widener(route, trial_, effort_limit);
  if (!widener.try_all({order.begin(), up_to(1 - no_share)})) return {};
  widener.widen({up_to(1 - no_share), up_to(no_share)});
  double met = 0;
  for (const std::size_t measure : order) met += widener.allows(measure) ? 0 : share(measure);
  if (met > 0.99) return {};
  // A measure that is dearer for each line than the whole of another in the need can stay in it untried.
  double cheapest = INFINITY;
  for (auto next = up_to(no_share); next != order.end() && price(*next) < cheapest;) {
    const double reach = std::min(cheapest, 8 * price(*next) + least_saving);
    const auto end =
        std::partition_point(next + 1, order.end(), [&](std::size_t measure) { return price(measure) < reach; });
    widener.widen({next, end});
    for (; next != end; ++next)
      cheapest =
          widener.allows(*next) ? cheapest : std::min(cheapest, trial_.cost_of(route.measures[*next]) + least_saving);
  }
  std::vector<Index> need;
  for (const std::size_t measure : order) {
    if (!widener.allows(measure)) need.push_back(item_of(route.measures[measure]));
  }
  std::sort(need.begin(), need.end());
  return need;
}

bool Needs::tighten(const std::vector<bool>& wanted, bool whole, std::size_t effort_limit, const Feedback& feedback) {
  solve(wanted, whole);
  bool found = false;
  for (Index line = 0; line < trial_.lines() && trial_.effort() < effort_limit; ++line) {
    if (!wanted[line] || trial_.before(line) != Status::exceeds ||
        trial_.area().steps[trial_.area().endings[line].step].depth > max_route_steps)
      continue;
    feedback.throw_if_cancelled();
    const RouteOptions route = route_options(trial_, bare_, fixed_, line);
    trial_.charge(4 * route.stops.size() + 3 * route.measures.size());
    if (std::vector<Index> need = unmet_need(route, effort_limit); !need.empty()) {
      lines_by_need_[std::move(need)].push_back(line);
      found = true;
    }
  }
  return found;
}

Picks Needs::picks() const {
  Picks picks;
  for (Index slot = 0; slot < first_item_.size(); ++slot) {
    const std::vector<Measure>& measures = trial_.slots()[slot].measures;
    Pick pick{slot};
    for (Index measure = 0; measure < measures.size(); ++measure) {
      if (cover_.shares[item_of({slot, measure})] > 0.5) pick.measure = measure;
    }
    if (pick.measure != no_index) picks.push_back(pick);
  }
  return picks;
}

double Needs::bound(const std::vector<bool>& wanted, bool whole) {
  solve(wanted, whole);
  return cover_.bound;
}

}  // namespace surgeline
