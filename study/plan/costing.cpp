#include "study/plan/costing.h"

#include "core/protection/candidates.h"
#include "core/protection/what_if.h"

namespace surgeline {
namespace {

double total_for(const Measure& measure, const Prices& prices) {
  double cost = 0;
  for (const BillItem& item : bill_for(measure, prices)) cost += item.cost;
  return cost;
}

/// The candidate whose pairs and soil a place has.
const Measure* model_for(Place place, Index step, const std::vector<Slot>& slots) {
  const Measure* next = nullptr;
  for (const Slot& slot : slots) {
    const Measure& fullest = slot.measures.back();
    if (fullest.place == place) return &fullest;
    if (next == nullptr && slot.step >= step) next = &fullest;
  }
  return next != nullptr || slots.empty() ? next : &slots.back().measures.back();
}

}  // namespace

double cost_of(const Changes& changes, const Model& model, const Prices& prices) {
  const Plant& plant = model.plant;
  double cost = 0;
  for (const auto& [index, kind] : changes.cables) {
    Measure work{.cables = {index}};
    for (auto [strand, end] = plant.routes.strands_of(index); strand < end; ++strand) {
      if (kind.installation != plant.cables[index].kind.installation) work.bury_m += plant.routes.length_m(strand);
      if (kind.shield_ohm_km != plant.cables[index].kind.shield_ohm_km) work.shield_m += plant.routes.length_m(strand);
    }
    cost += total_for(work, prices);
  }
  std::multimap<Index, Place> places;
  for (const auto& site : changes.sites) {
    const Index vertex = model.network.site_vertex[site.first];
    places.emplace(vertex, Place{vertex, site.first});
  }
  for (const auto& joint : changes.joints) places.emplace(joint.first, Place{joint.first});
  for (const Index area : areas_touched(model, changes)) {
    const auto slots = find_slots(model, area, {.new_earth_ohm = -1}, std::vector<bool>(plant.cables.size()));
    const std::vector<Step>& steps = model.feed.areas[area].steps;
    for (Index step = 0; step < steps.size(); ++step) {
      while (const auto found = places.extract(steps[step].vertex)) {
        const Site before = site_at(model, {}, found.mapped());
        const Site after = site_at(model, changes, found.mapped());
        const Measure* like = model_for(found.mapped(), step, slots);
        Measure work{.resistivity_ohm_m = like != nullptr ? like->resistivity_ohm_m : 0};
        if (after.spd && !before.spd) work.spd_pairs = std::max<std::size_t>(1, like != nullptr ? like->spd_pairs : 1);
        if (after.earth_ohm != before.earth_ohm) work.earth_ohm = after.earth_ohm;
        if (work.spd_pairs > 0 || work.earth_ohm) cost += total_for(work, prices);
      }
    }
  }
  return cost;
}

}  // namespace surgeline
