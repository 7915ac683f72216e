#include "core/protection/plan.h"

#include <cmath>
#include <mutex>

#include "core/protection/budget.h"
#include "core/protection/curing.h"
#include "core/protection/reliance.h"
#include "core/protection/search.h"
#include "core/setting.h"

namespace surgeline {
namespace {

/// `Trial::effort` in a second of one core, on a modest machine.
constexpr double effort_a_second = 2e7;
/// The rest is kept for ranking the measures, and for finding what relies on each.
constexpr double share_for_search = 0.75;

double in_cents(double sum) { return std::round(100 * sum) / 100; }

struct AreaPlan {
  std::unique_ptr<Needs> needs;
  std::size_t exceeding = 0;
  std::ptrdiff_t cured_by_accepted = 0;
  double standard_cost = 0;
  bool proved = true;
  std::vector<bool> curable;
};

std::size_t failing_at_first(const Trial& trial) {
  std::size_t count = 0;
  for (Index line = 0; line < trial.lines(); ++line) count += trial.before(line) == Status::exceeds ? 1 : 0;
  return count;
}

class Planner {
 public:
  Planner(const Model& model, const Planning& planning, const Feedback& feedback, const ForEach& for_each)
      : model_(model),
        planning_(planning),
        feedback_(feedback),
        for_each_(for_each),
        replaceable_(replaceable_cables(model)),
        trials_(model.feed.areas.size()),
        areas_(trials_.size()) {}

  Plan run() && {
    for_each_(trials_.size(), [this](std::size_t area) { open(static_cast<Index>(area)); });
    const double accepted_cost = check_accepted();
    search_all();
    Ranking ranking = rank_by_value(trials_, planning_.budget.value_or(INFINITY) - accepted_cost, feedback_);
    feedback_.report("Ranking", 0.95);
    list_measures(ranking);
    draw_curve(ranking.curve, accepted_cost);
    add_bounds();
    return std::move(plan_);
  }

 private:
  void open(Index area) {
    feedback_.throw_if_cancelled();
    AreaPlan& own = areas_[area];
    trials_[area] = std::make_unique<Trial>(model_, area, std::vector<Slot>());
    own.exceeding = failing_at_first(*trials_[area]);
    if (own.exceeding == 0 && planning_.rules.accepted.empty()) return;
    trials_[area] = std::make_unique<Trial>(model_, area, find_slots(model_, area, planning_.rules, replaceable_));
    own.cured_by_accepted =
        static_cast<std::ptrdiff_t>(own.exceeding) - static_cast<std::ptrdiff_t>(failing_at_first(*trials_[area]));
  }

  /// Returns their cost.
  [[nodiscard]] double check_accepted() const {
    std::set<std::string> missing = planning_.rules.accepted;
    double cost = 0;
    for (const auto& trial : trials_) {
      for (const Slot& slot : trial->accepted()) {
        missing.erase(slot.measures.front().id());
        cost += slot.measures.front().cost;
      }
    }
    if (!missing.empty() && !planning_.network_lines)
      throw InputError("{}", no_candidate(planning_.rules, *missing.begin()));
    check_budget(cost, planning_.budget.value_or(INFINITY));
    return cost;
  }

  /// The time is shared out by the lines that fail, if all of them are known.
  void search_all() {
    double failing = 0;
    for (const auto& trial : trials_) failing += static_cast<double>(failing_at_first(*trial));
    const double effort = seconds_allowed(planning_, model_) * effort_a_second * share_for_search;
    std::mutex reporting;
    double done = 0;
    for_each_(trials_.size(), [&](std::size_t area) {
      const double share = static_cast<double>(failing_at_first(*trials_[area])) / std::max(failing, 1.0);
      const auto all_lines = static_cast<double>(planning_.network_lines.value_or(0));
      const double of_time = all_lines > 0 ? trials_[area]->lines() / all_lines : share;
      if (share > 0) plan_area(*trials_[area], areas_[area], static_cast<std::size_t>(effort * of_time));
      const std::scoped_lock lock(reporting);
      feedback_.report("Planning", 0.9 * (done += share));
    });
  }

  /// The search starts from the loop's plan, so that it can only do better.
  void plan_area(Trial& trial, AreaPlan& own, std::size_t effort_limit) const {
    own.needs = std::make_unique<Needs>(trial, planning_.solver);
    trial.hold_to_standard(true);
    cure_all(trial, protect_worst_node, feedback_);
    trial.hold_to_standard(false);
    own.standard_cost = trial.cost();
    own.proved = planning_.strategy == Strategy::cheapest && search(trial, *own.needs, effort_limit, feedback_);
    own.curable = passing_lines(trial);
    while (planning_.strategy == Strategy::standard && trial.effort() < effort_limit &&
           own.needs->tighten(own.curable, false, effort_limit, feedback_))
      continue;
  }

  void list_measures(const Ranking& ranking) {
    std::vector<Reliances> reliances(trials_.size());
    for_each_(trials_.size(), [&](std::size_t area) { reliances[area] = find_reliances(*trials_[area]); });
    const auto add = [this](const Measure& measure, Reliance reliance) {
      Measure& listed = plan_.measures.emplace_back(measure);
      std::tie(listed.lines_cured, listed.damages_avoided) = std::pair(reliance.lines.size(), reliance.damages_avoided);
      listed.relying = std::move(reliance.lines);
      plan_.cost = in_cents(plan_.cost + measure.cost);
    };
    for (std::size_t area = 0; area < trials_.size(); ++area) {
      for (std::size_t i = 0; i < trials_[area]->accepted().size(); ++i)
        add(trials_[area]->accepted()[i].measures.front(), reliances[area].accepted[i]);
    }
    std::size_t next = 0;
    const auto add_up_to = [&](std::size_t end) {
      for (; next < end; ++next) {
        const auto& [area, pick] = ranking.purchases[next];
        if (trials_[area]->pick_at(pick.slot).measure != pick.measure) continue;
        if (auto entry = reliances[area].by_slot.extract(pick.slot))
          add(trials_[area]->slots()[pick.slot].measures[pick.measure], std::move(entry.mapped()));
      }
    };
    std::vector<double> worth(trials_.size(), INFINITY);
    for (Stage stage : ranking.stages) {
      add_up_to(stage.end_measure);
      stage.end_measure = plan_.measures.size();
      stage.worth = worth[stage.area] = std::min(worth[stage.area], stage.worth);
      plan_.stages.push_back(stage);
    }
    add_up_to(ranking.purchases.size());
  }

  void draw_curve(const std::vector<Spending>& bought, double accepted_cost) {
    std::ptrdiff_t cured = 0;
    for (const AreaPlan& area : areas_) {
      cured += area.cured_by_accepted;
      plan_.exceeding_before += area.exceeding;
      plan_.standard_cost += area.standard_cost;
    }
    plan_.standard_cost = in_cents(plan_.standard_cost + accepted_cost);
    if (!planning_.rules.accepted.empty()) plan_.curve.emplace_back();
    for (const Spending& point : bought) {
      plan_.curve.push_back({point.cost + accepted_cost, static_cast<std::size_t>(std::max<std::ptrdiff_t>(
                                                             0, cured + static_cast<std::ptrdiff_t>(point.cured)))});
    }
  }

  void add_bounds() {
    std::vector<double> bounds(trials_.size());
    std::vector<std::vector<bool>> passing(trials_.size());
    for_each_(trials_.size(), [&](std::size_t area) {
      const AreaPlan& own = areas_[area];
      if (!own.needs) return;
      passing[area] = passing_lines(*trials_[area]);
      const double cost = trials_[area]->cost();
      bounds[area] =
          own.proved && passing[area] == own.curable ? cost : std::min(cost, own.needs->bound(passing[area], true));
    });
    plan_.proved_cheapest = true;
    for (Index area = 0; area < trials_.size(); ++area) {
      const AreaPlan& own = areas_[area];
      const std::size_t beyond = plan_.beyond_budget.size();
      for (Index line = 0; line < passing[area].size(); ++line) {
        if (own.curable[line] && !passing[area][line]) plan_.beyond_budget.emplace_back(area, line);
      }
      plan_.areas.push_back({own.standard_cost, own.exceeding, own.cured_by_accepted,
                             own.proved && plan_.beyond_budget.size() == beyond});
      plan_.proved_cheapest = plan_.proved_cheapest && plan_.areas.back().proved_cheapest;
      double accepted = 0;
      for (const Slot& slot : trials_[area]->accepted()) accepted += slot.measures.front().cost;
      if (trials_[area]->chosen().empty() && trials_[area]->accepted().empty()) continue;
      plan_.bounds.push_back({area, in_cents(accepted + trials_[area]->cost()), in_cents(accepted + bounds[area])});
      plan_.lower_bound = in_cents(plan_.lower_bound + plan_.bounds.back().lower_bound);
    }
  }

  const Model& model_;
  const Planning& planning_;
  const Feedback& feedback_;
  const ForEach& for_each_;
  std::vector<bool> replaceable_;
  std::vector<std::unique_ptr<Trial>> trials_;
  std::vector<AreaPlan> areas_;
  Plan plan_;
};

}  // namespace

Changes Plan::changes(const Model& model) const {
  Changes all;
  for (const Measure& measure : measures) apply(measure, model, all);
  return all;
}

double seconds_allowed(const Planning& planning, const Model& model) {
  return seconds_allowed(planning, model.feed.areas.size());
}

double seconds_allowed(const Planning& planning, std::size_t areas) {
  return planning.time_limit_s.value_or(std::max(10.0, 0.5 * static_cast<double>(areas)));
}

std::string no_candidate(const Rules& rules, const std::string& id) {
  const auto shares_its_place = [&](const std::string& other) {
    return other != id && other.substr(0, other.rfind(':')) == id.substr(0, id.rfind(':'));
  };
  return fmt::format(
      R"({}: "{}" is no candidate. {})", Setting::accepted_measures, id,
      std::any_of(rules.accepted.begin(), rules.accepted.end(), shares_its_place)
          ? "A place takes one measure, so keep one of those named for it."
          : R"(Give the measure_id of a plan of this map that nothing forbids, with \, for a comma in it.)");
}

void check_budget(double accepted_cost, double budget) {
  if (accepted_cost <= budget + least_saving) return;
  throw InputError("The measures of {} cost {:.2f}, which is more than {}. Raise it, or accept fewer.",
                   Setting::accepted_measures, accepted_cost, Setting::budget);
}

Plan plan_protection(const Model& model, const Planning& planning, const Feedback& feedback, const ForEach& for_each) {
  return Planner(model, planning, feedback, for_each).run();
}

}  // namespace surgeline
