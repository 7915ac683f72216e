#include "core/protection/candidates.h"

#include <cmath>

#include "core/network/sectioner.h"
#include "core/network/step.h"

namespace surgeline {
namespace {

class SlotFinder {
 public:
  SlotFinder(const Model& model, Index area, const Rules& rules, const std::vector<bool>& replaceable)
      : model_(model),
        index_(area),
        area_(model.feed.areas[area]),
        rules_(rules),
        replaceable_(replaceable),
        facts_(area_.steps.size()) {}

  std::vector<Slot> run() && {
    gather_from_beyond();
    for (Index step = 0; step < area_.steps.size(); ++step) {
      if (area_.steps[step].edge != no_index) add_cable(step);
      add_places(step);
    }
    finish();
    return std::move(slots_);
  }

 private:
  struct Facts {
    Index first_line = no_index;
    Index end_line = 0;
    Index onward = 0;
    std::size_t onward_pairs = 0;
    bool kind_changes = false;
    bool cable_goes_on = false;
    double chainage_m = 0;
    double last_place_m = 0;
    bool shielded = true;
    Index open_stretch = no_index;  ///< The slot that the next cable extends.
  };

  [[nodiscard]] std::size_t pairs_of(Index step) const {
    const std::size_t stated = model_.plant.cables[cable_at(model_, area_.steps[step])].pairs;
    return stated > 0 ? stated : facts_[step].end_line - facts_[step].first_line;
  }

  void gather_from_beyond() {
    const auto include = [](Facts& facts, Index first, Index end) {
      facts.first_line = std::min(facts.first_line, first);
      facts.end_line = std::max(facts.end_line, end);
    };
    for (Index line = 0; line < area_.endings.size(); ++line) include(facts_[area_.endings[line].step], line, line + 1);
    for (auto index = static_cast<Index>(area_.steps.size()); index-- > 0;) {
      const Step& step = area_.steps[index];
      if (step.parent == no_index) continue;
      Facts& before = facts_[step.parent];
      include(before, facts_[index].first_line, facts_[index].end_line);
      ++before.onward;
      before.onward_pairs += pairs_of(index);
      if (const Index edge = area_.steps[step.parent].edge; edge != no_index) {
        const auto& edges = model_.network.edges;
        before.kind_changes = kind_of(model_.plant, edges[edge]) != kind_of(model_.plant, edges[step.edge]);
        before.cable_goes_on = edges[edge].strand == edges[step.edge].strand;
      }
    }
  }

  Slot& add_slot(Index step) {
    const Facts& facts = facts_[step];
    return slots_.emplace_back(
        Slot{.step = step, .first_line = facts.first_line, .end_line = facts.end_line, .chainage_m = facts.chainage_m});
  }

  /// A stretch first holds one measure, with all the work that could be done on it.
  void add_cable(Index index) {
    const Step& step = area_.steps[index];
    const Facts& before = facts_[step.parent];
    Facts& facts = facts_[index];
    const Index number = cable_at(model_, step);
    const Cable& cable = model_.plant.cables[number];
    facts.chainage_m = before.chainage_m + model_.network.edges[step.edge].length_m();
    facts.last_place_m = before.last_place_m;
    facts.shielded = before.shielded && cable.kind.shield_ohm_km;
    if (number == cable_at(model_, area_.steps[step.parent])) return;
    if (!replaceable_[number] || rules_.forbidden_places.contains(cable.id)) return;

    facts.open_stretch = before.open_stretch;
    if (facts.open_stretch == no_index) {
      facts.open_stretch = static_cast<Index>(slots_.size());
      add_slot(index).measures.push_back({.name = cable.id, .area = index_});
    }
    Measure& all = slots_[facts.open_stretch].measures.front();
    all.cables.push_back(number);
    for (auto [strand, end] = model_.plant.routes.strands_of(number); strand < end; ++strand) {
      if (cable.kind.installation == k46::Installation::aerial) all.bury_m += model_.plant.routes.length_m(strand);
      if (!cable.kind.shield_ohm_km) all.shield_m += model_.plant.routes.length_m(strand);
    }
  }

  void add_places(Index index) {
    const Step& step = area_.steps[index];
    Facts& facts = facts_[index];
    if (step.vertex == no_index || facts.first_line == no_index) return;
    const auto sites = model_.network.sites_at[step.vertex];
    const auto is = [this](SiteKind kind) {
      return [this, kind](Index site) { return model_.plant.sites[site].kind == kind; };
    };
    const bool spaced = facts.chainage_m - facts.last_place_m >= min_section_m - 0.001;
    if (sites.empty() && facts.onward == 1 && !facts.kind_changes && !spaced && step.edge != no_index) return;
    facts.last_place_m = facts.chainage_m;
    facts.open_stretch = no_index;
    if (std::any_of(sites.begin(), sites.end(), is(SiteKind::remote))) return;

    const std::size_t pairs = step.edge == no_index ? facts.onward_pairs : pairs_of(index);
    for (const Index site : sites) {
      if (!is(SiteKind::subscriber)(site)) add_place(add_slot(index), {step.vertex, site}, pairs);
    }
    // A joint beside a subscriber, in the middle of a cable, might not attach there when the plan is read back.
    const bool mid_cable = !sites.empty() && facts.onward == 1 && facts.cable_goes_on;
    if (std::all_of(sites.begin(), sites.end(), is(SiteKind::subscriber)) && (sites.empty() || facts.onward > 0) &&
        !mid_cable && rules_.allows(Work::joint) &&
        (step.edge == no_index || !rules_.forbidden_places.contains(model_.plant.cables[cable_at(model_, step)].id))) {
      add_place(add_slot(index), {step.vertex}, pairs);
      slots_.back().cuts_cable = facts.onward == 1 && facts.cable_goes_on;
    }
    for (Index line = facts.first_line; line < facts.end_line && area_.endings[line].step == index; ++line) {
      const Index site = area_.endings[line].site;
      if (site == no_index || !is(SiteKind::subscriber)(site)) continue;
      Slot& slot = add_slot(index);
      std::tie(slot.first_line, slot.end_line) = std::pair(line, line + 1);
      add_place(slot, {step.vertex, site}, 1);
      // A line's id is the site's, made unique.
      for (Measure& measure : slot.measures) measure.name = area_.endings[line].line_id;
      if (rules_.forbidden_places.contains(area_.endings[line].line_id)) slot.measures.clear();
    }
  }

  void add_place(Slot& slot, Place place, std::size_t pairs) const {
    const Site site = site_at(model_, {}, place);
    const Measure bare{.name = place.site == no_index ? joint_name(model_, area_, slot.step) : site.id,
                       .area = index_,
                       .place = place,
                       .resistivity_ohm_m = resistivity_at(slot.step)};
    if (rules_.forbidden_places.contains(bare.name)) return;
    const bool starts = area_.steps[slot.step].edge == no_index;
    const auto earth_ohm = starts ? site.earth_ohm.value_or(0) : site.earth_ohm.value_or(INFINITY);
    const bool shielded = facts_[slot.step].shielded;
    const bool spd = rules_.allows(Work::spd) && !site.spd;
    const bool earth = rules_.allows(Work::earth) && earth_ohm > rules_.new_earth_ohm;
    const auto offer = [&](bool with_spd, bool with_earth) {
      Measure& measure = slot.measures.emplace_back(bare);
      if (with_spd) measure.spd_pairs = pairs;
      if (with_earth) measure.earth_ohm = rules_.new_earth_ohm;
    };
    if (spd && (shielded || std::isfinite(earth_ohm))) offer(true, false);
    if (earth && (shielded || site.spd)) offer(false, true);
    if (spd && earth) offer(true, true);
  }

  /// The soil at the end of a step, or else the last that is known on the route to it.
  [[nodiscard]] double resistivity_at(Index index) const {
    const HazardField& soil = model_.plant.resistivity;
    const bool starts = area_.steps[index].edge == no_index;
    for (index += starts ? 1 : 0; index != no_index && area_.steps[index].edge != no_index;
         index = area_.steps[index].parent) {
      const Edge& edge = model_.network.edges[area_.steps[index].edge];
      const double at_m = area_.steps[index].forward != starts ? edge.to_m : edge.from_m;
      const Integral near =
          soil.profiles.integrate(edge.strand, std::max(edge.from_m, at_m - 1), std::min(edge.to_m, at_m + 1));
      if (near.covered_m > 0) return near.sum / near.covered_m;
      if (soil.fallback) return *soil.fallback;
      const Integral whole = soil.profiles.integrate(edge.strand, edge.from_m, edge.to_m);
      if (whole.covered_m > 0) return whole.sum / whole.covered_m;
    }
    return unknown_soil_ohm_m;
  }

  void divide_work(Slot& stretch) const {
    const Measure all = stretch.measures.front();
    stretch.measures.clear();
    const bool bury = all.bury_m > 0 && rules_.allows(Work::bury);
    const bool shield = all.shield_m > 0 && rules_.allows(Work::shield);
    if (bury) stretch.measures.emplace_back(all).shield_m = 0;
    if (shield) stretch.measures.emplace_back(all).bury_m = 0;
    if (bury && shield) stretch.measures.push_back(all);
  }

  void follow_the_planner(std::vector<Measure>& measures) const {
    if (rules_.accepted.empty() && rules_.rejected.empty()) return;
    const auto accepted = std::find_if(measures.begin(), measures.end(), [this](const Measure& measure) {
      return rules_.accepted.contains(measure.id());
    });
    if (accepted != measures.end()) {
      accepted->accepted = true;
      measures = {*accepted};
    }
    std::erase_if(measures, [this](const Measure& measure) { return rules_.rejected.contains(measure.id()); });
  }

  void finish() {
    for (Slot& slot : slots_) {
      if (!slot.measures.empty() && !slot.measures.front().cables.empty()) divide_work(slot);
      follow_the_planner(slot.measures);
      for (Measure& measure : slot.measures) {
        for (const BillItem& item : bill_for(measure, rules_.prices)) measure.cost += item.cost;
      }
      std::stable_sort(slot.measures.begin(), slot.measures.end(), [](auto& a, auto& b) { return a.cost < b.cost; });
    }
    std::erase_if(slots_, [](const Slot& slot) { return slot.measures.empty(); });
    link_slots(slots_);
  }

  /// Prices an earth where the soil map has a hole all the way from the exchange.
  static constexpr double unknown_soil_ohm_m = 1000;

  const Model& model_;
  Index index_;
  const Area& area_;
  const Rules& rules_;
  const std::vector<bool>& replaceable_;
  std::vector<Facts> facts_;
  std::vector<Slot> slots_;
};

}  // namespace

void link_slots(std::vector<Slot>& slots) {
  for (Index index = 0; index < slots.size(); ++index) {
    Slot& slot = slots[index];
    slot.parent = index - 1;  // `no_index` for the first
    while (slot.parent != no_index && slots[slot.parent].end_line <= slot.first_line)
      slot.parent = slots[slot.parent].parent;
    slot.end_slot = index + 1;
  }
  for (std::size_t index = slots.size(); index-- > 0;) {
    const Slot& slot = slots[index];
    if (slot.parent != no_index) slots[slot.parent].end_slot = std::max(slots[slot.parent].end_slot, slot.end_slot);
  }
}

std::vector<bool> replaceable_cables(const Model& model) {
  std::vector<Index> entries(model.plant.cables.size());
  for (const Area& area : model.feed.areas) {
    for (const Step& step : area.steps) {
      const Index cable = cable_at(model, step);
      if (cable != no_index && cable != cable_at(model, area.steps[step.parent])) ++entries[cable];
    }
  }
  std::vector<bool> replaceable;
  for (Index cable = 0; cable < entries.size(); ++cable) {
    const Flags flags = model.plant.cables[cable].flags;
    replaceable.push_back(entries[cable] == 1 && !flags.has(Flag::bad_input) && !flags.has(Flag::assumed_drop));
  }
  for (const Twin& twin : model.network.twins) replaceable[model.plant.routes.strands[twin.original].cable] = false;
  for (const auto& rival : model.feed.rivals)
    replaceable[model.plant.routes.strands[model.network.edges[rival.first].strand].cable] = false;
  return replaceable;
}

std::vector<Slot> find_slots(const Model& model, Index area, const Rules& rules, const std::vector<bool>& replaceable) {
  return SlotFinder(model, area, rules, replaceable).run();
}

}  // namespace surgeline
