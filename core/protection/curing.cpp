#include "core/protection/curing.h"

#include <cmath>
#include <numeric>

namespace surgeline {
namespace {

/// 0 for a line that passes.
double excess_of(const Trial::Look& look) {
  if (!look.fails) return 0;
  // While direct strikes leave no tolerable risk, only to lower them is progress. This is above any other excess.
  if (look.line.direct_is_calculated && look.line.tolerable_risk() <= 0)
    return 1e4 * look.line.direct_risk / look.line.total_risk;
  double excess = look.verdict.status == Status::exceeds ? 0 : INFINITY;
  for (const NodeRisk& node : look.verdict.risks) {
    if (const double ratio = ratio_to_tolerable(node.risk, look.line); ratio > 1) excess += 1 + std::log(ratio);
  }
  return excess;
}

/// Of a route with very many, those near its ends and a sample of the rest.
std::vector<Index> slots_to_try(const Trial& trial, Index line) {
  constexpr std::size_t near_end = 80;
  constexpr std::size_t near_start = 10;
  const std::vector<Index> all = trial.slots_on(line);
  std::vector<Index> some;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i < near_end || i + near_start >= all.size() || i % (all.size() / near_end) == 0) some.push_back(all[i]);
  }
  return some;
}

}  // namespace

std::optional<Pick> protect_worst_node(Trial& trial, Index line) {
  const Trial::Look look = trial.look(line);
  if (look.line.tolerable_risk() <= 0) return std::nullopt;
  const std::vector<NodeRisk>& risks = look.verdict.risks;
  std::vector<std::size_t> nodes(risks.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  std::stable_sort(nodes.begin(), nodes.end(), [&](auto a, auto b) { return risks[a].risk > risks[b].risk; });
  for (const std::size_t i : nodes) {
    const LineNode& node = look.line.nodes[i];
    if (node.fittings.spd) continue;
    const bool needs_earth = !node.fittings.earth_ohm && !look.verdict.exposures[i].shielded;
    std::optional<Pick> nearest;
    double nearest_m = min_section_m;
    const std::vector<Slot>& slots = trial.slots();
    for (Index slot = trial.last_slot(line);
         slot != no_index && slots[slot].chainage_m > node.chainage_m - min_section_m; slot = slots[slot].parent) {
      const std::vector<Measure>& measures = slots[slot].measures;
      const double away_m = std::abs(slots[slot].chainage_m - node.chainage_m);
      if (away_m >= nearest_m) continue;
      const auto found = std::find_if(measures.begin(), measures.end(), [&](const Measure& measure) {
        return measure.spd_pairs > 0 && (measure.earth_ohm || !needs_earth);
      });
      if (found == measures.end() || trial.chosen().contains(slot)) continue;
      nearest = Pick{slot, static_cast<Index>(found - measures.begin())};
      nearest_m = away_m;
    }
    if (nearest) return nearest;
  }
  return std::nullopt;
}

std::optional<Pick> best_value(Trial& trial, Index line, Index barred) {
  const double excess = excess_of(trial.look(line));
  if (!std::isfinite(excess)) return std::nullopt;
  std::optional<Pick> best;
  double best_price = INFINITY;  // for each unit of excess removed
  for (const Index slot : slots_to_try(trial, line)) {
    const Pick old = trial.pick_at(slot);
    // Only dearer measures are tried at a slot that has one, so that repeating this comes to an end.
    for (Index measure = old.measure + 1; slot != barred && measure < trial.slots()[slot].measures.size(); ++measure) {
      const double extra = trial.cost_of({slot, measure}) - trial.cost_of(old) + 0.01;
      if (extra / excess >= best_price) break;
      trial.set({slot, measure});
      const double gain = excess - excess_of(trial.look(line));
      if (gain > 1e-9 && extra / gain < best_price)
        std::tie(best, best_price) = std::pair(Pick{slot, measure}, extra / gain);
    }
    trial.set(old);
  }
  return best;
}

bool cure(Trial& trial, Index line, const std::vector<bool>& kept, const Remedy& remedy, Picks& undo) {
  Picks done;
  for (std::set<Index> doubtful{line}; !doubtful.empty();) {
    const Index next = doubtful.contains(line) ? line : *doubtful.begin();
    if (!trial.violates(next, kept[next] || next == line)) {
      doubtful.erase(next);
      continue;
    }
    const auto pick = remedy(trial, next);
    if (!pick) {
      trial.undo(done);
      return false;
    }
    done.push_back(trial.set(*pick));
    for (Index other = trial.slots()[pick->slot].first_line; other < trial.slots()[pick->slot].end_line; ++other) {
      doubtful.insert(doubtful.end(), other);
    }
  }
  undo.insert(undo.end(), done.begin(), done.end());
  return true;
}

std::vector<bool> passing_lines(Trial& trial) {
  std::vector<bool> passing(trial.lines());
  for (Index line = 0; line < trial.lines(); ++line) passing[line] = !trial.fails(line);
  return passing;
}

void cure_all(Trial& trial, const Remedy& remedy, const Feedback& feedback, std::size_t effort_limit) {
  std::vector<bool> kept = passing_lines(trial);
  std::vector<std::pair<double, Index>> failing;
  for (Index line = 0; line < trial.lines(); ++line) {
    if (!kept[line]) failing.emplace_back(-trial.look(line).verdict.risk_ratio.value_or(0), line);
  }
  std::sort(failing.begin(), failing.end());
  for (const auto& [order, line] : failing) {
    feedback.throw_if_cancelled();
    if (trial.effort() >= effort_limit) return;
    Picks unused;
    kept[line] =
        (std::isfinite(order) || trial.look(line).line.direct_is_calculated) && cure(trial, line, kept, remedy, unused);
  }
}

}  // namespace surgeline
