#include "core/protection/budget.h"

#include <cmath>
#include <queue>

#include "core/protection/curing.h"
#include "core/protection/reliance.h"

namespace surgeline {
namespace {

/// Measures that are bought together.
struct Bundle {
  std::size_t trial = 0;
  Picks picks;
  bool whole_plan = false;  ///< It is slow to weigh, so it is offered only once a round.
  int lines = 0;  ///< In a large area: how many lines it was made for, which stands in for weighing it at first.
};

/// An area in which weighing every bundle for every line would take longer than the search.
bool is_large(const Trial& trial) { return trial.slots().size() * trial.lines() > 2'000'000; }

/// For each line that a plan cures, the measures that it cannot do without.
void add_bundles_by_reliance(Trial& trial, std::size_t position, std::vector<Bundle>& bundles) {
  std::vector<std::vector<Index>> slots_of(trial.lines());
  const Reliances reliances = find_reliances(trial);
  for (const auto& [slot, reliance] : reliances.by_slot) {
    for (const Index line : reliance.lines) slots_of[line].push_back(slot);
  }
  std::map<std::vector<Index>, int> lines;
  for (Index line = 0; line < trial.lines(); ++line) {
    if (!slots_of[line].empty() && trial.before(line) == Status::exceeds) ++lines[slots_of[line]];
  }
  for (const auto& [slots, count] : lines) {
    Bundle& bundle = bundles.emplace_back(Bundle{.trial = position, .lines = count});
    for (const Index slot : slots) bundle.picks.push_back(trial.pick_at(slot));
  }
}

/// For each line that a plan cures, the fewest of its measures that do so; and the plan as a whole.
void add_bundles_of_plan(Trial& trial, std::size_t position, std::vector<Bundle>& bundles) {
  const Picks plan = trial.picks();
  if (is_large(trial)) add_bundles_by_reliance(trial, position, bundles);
  for (Index line = 0; line < trial.lines() && !is_large(trial); ++line) {
    if (trial.before(line) != Status::exceeds || trial.fails(line)) continue;
    Picks on_line;
    for (const Index slot : trial.slots_on(line)) {
      if (trial.chosen().contains(slot)) on_line.push_back(trial.pick_at(slot));
    }
    std::stable_sort(on_line.begin(), on_line.end(),
                     [&](Pick a, Pick b) { return trial.cost_of(a) > trial.cost_of(b); });
    Picks needed;
    for (const Pick pick : on_line) {
      trial.set({pick.slot});
      if (trial.fails(line)) trial.set(needed.emplace_back(pick));
    }
    for (const Pick pick : on_line) trial.set(pick);
    bundles.push_back({position, needed});
  }
  if (!plan.empty()) bundles.push_back({position, plan, true});
}

/// Each single candidate on a line that exceeds, and what would cure each such line taken alone.
void add_other_bundles(Trial& trial, std::size_t position, double budget, std::vector<Bundle>& bundles) {
  if (is_large(trial)) return;
  std::set<Index> slots;
  const std::vector<bool> none(trial.lines());
  for (Index line = 0; line < trial.lines(); ++line) {
    if (trial.before(line) != Status::exceeds) continue;
    for (const Index slot : trial.slots_on(line)) slots.insert(slot);
    Picks undo;
    cure(
        trial, line, none, [](Trial& own, Index each) { return best_value(own, each); }, undo);
    if (trial.chosen().size() > 1) bundles.push_back({position, trial.picks()});
    trial.undo(undo);
  }
  for (const Index slot : slots) {
    for (Pick pick{slot, 0}; pick.measure < trial.slots()[slot].measures.size(); ++pick.measure) {
      if (trial.cost_of(pick) <= budget) bundles.push_back({position, {pick}});
    }
  }
}

class Buyer {
 public:
  Buyer(const std::vector<std::unique_ptr<Trial>>& trials, const std::vector<Bundle>& bundles, double budget)
      : trials_(trials), bundles_(bundles), budget_(budget), users_(trials.size()) {
    for (const auto& trial : trials) {
      trial->reset();
      passing_.push_back(passing_lines(*trial));
    }
    for (std::size_t i = 0; i < bundles.size(); ++i) {
      for (const Pick pick : bundles[i].picks) users_[bundles[i].trial][pick.slot].push_back(i);
    }
  }

  /// With `largest_first` it starts with the bundle that cures most, which value for money alone can miss.
  Ranking run(bool largest_first, const Feedback& feedback) && {
    std::pair<int, std::size_t> largest;
    for (std::size_t i = 0; largest_first && i < bundles_.size(); ++i) largest = std::max(largest, {guess(i).cured, i});
    if (const Offer first = largest.first > 0 ? weigh(largest.second) : Offer(); first.cured > 0)
      buy(largest.second, first);
    // A bundle that cures nothing alone may do so after others, so all are offered again until none is bought.
    for (std::size_t bought = no_index; bought != ranking_.purchases.size();) {
      bought = ranking_.purchases.size();
      for (std::size_t i = 0; i < bundles_.size(); ++i) offer(i);
      while (!offers_.empty()) {
        feedback.throw_if_cancelled();
        const auto [stated, i] = offers_.top();
        offers_.pop();
        const Offer now = weigh(i);
        if (now.cured > 0) now.value() >= stated ? buy(i, now) : offers_.push({now.value(), i});
      }
    }
    return std::move(ranking_);
  }

 private:
  struct Offer {
    double cost = 0;
    int cured = 0;  ///< 0 for one that cannot be bought.
    std::vector<Index> changed_lines;

    [[nodiscard]] double value() const { return cured / (std::max(cost, 0.0) + 0.01); }
  };

  /// What is left to pay for a bundle; empty if that is beyond the budget, or if it is all bought.
  [[nodiscard]] std::optional<double> price(std::size_t i) const {
    const Trial& trial = *trials_[bundles_[i].trial];
    double cost = 0;
    bool bought = true;
    for (const Pick pick : bundles_[i].picks) {
      cost += trial.cost_of(pick) - trial.cost_of(trial.pick_at(pick.slot));
      bought = bought && trial.pick_at(pick.slot).measure == pick.measure;
    }
    return bought || ranking_.curve.back().cost + cost > budget_ + 1e-6 ? std::nullopt : std::optional(cost);
  }

  Offer guess(std::size_t i) {
    if (bundles_[i].lines == 0) return weigh(i);
    const auto cost = price(i);
    return cost ? Offer{*cost, bundles_[i].lines} : Offer();
  }

  Offer weigh(std::size_t i) {
    Trial& trial = *trials_[bundles_[i].trial];
    const auto cost = price(i);
    if (!cost) return {};
    Offer offer{*cost};
    Picks undo;
    std::set<Index> lines;
    for (const Pick pick : bundles_[i].picks) {
      if (undo.emplace_back(trial.set(pick)).measure == pick.measure) continue;
      for (Index line = trial.slots()[pick.slot].first_line; line < trial.slots()[pick.slot].end_line; ++line)
        lines.insert(line);
    }
    for (const Index line : lines) {
      if (trial.before(line) == Status::no_data) continue;
      const Trial::Look look = trial.look(line);
      if (look.harmed) {
        offer = {};
        break;
      }
      const bool passes = !look.fails;
      if (passes == passing_[bundles_[i].trial][line]) continue;
      offer.cured += passes ? 1 : -1;
      offer.changed_lines.push_back(line);
    }
    trial.undo(undo);
    return offer;
  }

  void offer(std::size_t i) {
    if (const Offer made = guess(i); made.cured > 0) offers_.emplace(made.value(), i);
  }

  void buy(std::size_t i, const Offer& offer_taken) {
    const std::size_t trial = bundles_[i].trial;
    std::set<std::size_t> cheaper_now;
    for (const Pick pick : bundles_[i].picks) {
      if (trials_[trial]->set(pick).measure == pick.measure) continue;
      ranking_.purchases.push_back({trial, pick});
      for (const std::size_t other : users_[trial][pick.slot]) {
        if (!bundles_[other].whole_plan) cheaper_now.insert(other);
      }
    }
    for (const Index line : offer_taken.changed_lines) passing_[trial][line].flip();
    const Spending last = ranking_.curve.back();
    ranking_.curve.push_back({last.cost + offer_taken.cost, last.cured + static_cast<std::size_t>(offer_taken.cured)});
    ranking_.stages.push_back({static_cast<Index>(trial), offer_taken.cost, static_cast<std::size_t>(offer_taken.cured),
                               offer_taken.value(), ranking_.purchases.size()});
    for (const std::size_t other : cheaper_now) offer(other);
  }

  const std::vector<std::unique_ptr<Trial>>& trials_;
  const std::vector<Bundle>& bundles_;
  double budget_;
  std::vector<std::vector<bool>> passing_;
  std::vector<std::map<Index, std::vector<std::size_t>>> users_;  ///< For each trial and slot, the bundles with it.
  std::priority_queue<std::pair<double, std::size_t>> offers_;
  Ranking ranking_{.curve = {{}}};
};

}  // namespace

Ranking rank_by_value(const std::vector<std::unique_ptr<Trial>>& trials, double budget, const Feedback& feedback) {
  std::vector<Bundle> bundles;
  std::vector<Picks> plans;
  double cost = 0;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    cost += trials[i]->cost();
    plans.push_back(trials[i]->picks());
    add_bundles_of_plan(*trials[i], i, bundles);
  }
  if (cost <= budget + 1e-6) {
    Ranking ranking = Buyer(trials, bundles, INFINITY).run(false, feedback);
    // The standard's loop may fit measures that later ones make needless. They cure nothing, and come last.
    for (std::size_t i = 0; i < trials.size(); ++i) {
      for (const Pick pick : plans[i]) {
        if (trials[i]->set(pick).measure != pick.measure) ranking.purchases.push_back({i, pick});
      }
    }
    if (const Spending last = ranking.curve.back(); last.cost < cost - 0.005)
      ranking.curve.push_back({cost, last.cured});
    return ranking;
  }

  Ranking best = Buyer(trials, bundles, budget).run(false, feedback);
  for (std::size_t i = 0; i < trials.size(); ++i) {
    trials[i]->reset();
    add_other_bundles(*trials[i], i, budget, bundles);
  }
  for (const bool largest_first : {false, true}) {
    Ranking other = Buyer(trials, bundles, budget).run(largest_first, feedback);
    const auto merit = [](const Ranking& each) { return std::pair(each.curve.back().cured, -each.curve.back().cost); };
    if (merit(other) > merit(best)) best = std::move(other);
  }
  for (const auto& trial : trials) trial->reset();
  for (const Purchase& purchase : best.purchases) trials[purchase.trial]->set(purchase.pick);
  return best;
}

}  // namespace surgeline
