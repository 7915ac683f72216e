#include "gis/topology/attachment.h"

#include <mutex>

namespace surgeline {

Attachment::Attachment(const Neighbourhood& around, const Snapping& snapping, const Feedback& feedback)
    : around_(around), snapping_(snapping), seats_(around.drawing().plant.sites.size()) {
  const Spots& spots = around.spots();
  const Wiring& wiring = around.drawing().wiring;
  std::vector<Seat> at_node(spots.node.empty() ? 0 : wiring.names.size());
  for (Index strand = 0; strand < spots.ends.size() && !at_node.empty(); ++strand) {
    for (const Index spot : spots.ends[strand]) {
      if (spot != no_index && spots.is_stated(spot) && spot < at_node[spots.node[spot]].anchor.spot)
        at_node[spots.node[spot]] = {{.spot = spot}, strand};
    }
  }
  std::mutex noting;
  search_all(seats_.size(), feedback, [&](const Geos& geos, Neighbourhood::Found& found, Index site) {
    if (!around.drawing().plant.sites[site].in_service()) return;
    if (const Index node = wiring.node_of(site); node < at_node.size() && at_node[node].anchor.is_somewhere()) {
      seats_[site] = at_node[node];
      return;
    }
    Candidates places = search(geos, found, site);
    if (places.empty()) return;
    seats_[site].anchor = places[0].anchor;
    seats_[site].strand = places[0].strand;
    if (places.size() == 1) return;
    const std::scoped_lock lock(noting);
    open_.emplace(site, std::move(places));
  });
}

/// The nearest place, and the others on the same pole or route.
Candidates Attachment::search(const Geos& geos, Neighbourhood::Found& found, Index site) {
  const Drawing& drawing = around_.drawing();
  around_.search(geos, drawing.plane.sites[site], snapping_.site_m, 0, no_index, found);
  const bool may_subscribe =
      drawing.plant.sites[site].kind == SiteKind::subscriber || drawing.wiring.unknown_kinds.contains(site);
  if (found.feet.empty() && may_subscribe && snapping_.drop_m > snapping_.site_m) {
    around_.search(geos, drawing.plane.sites[site], snapping_.drop_m, snapping_.cable_m, no_index, found);
    found.ends.clear();
    seats_[site].by_drop = !found.feet.empty();
  }
  const Candidates& all = found.ends.empty() ? found.feet : found.ends;
  Candidates places;
  for (const Candidate& place : all) {
    const bool competes = around_.is_stated(place) || around_.is_stated(all[0]) || around_.is_rival(place, all[0]);
    if (places.empty() || (competes && apart_m(place.on_plane, all[0].on_plane) <= snapping_.cable_m + snap_slack_m))
      places.push_back(place);
  }
  return places;
}

Candidates Attachment::places_of(Index site) const {
  if (const auto found = open_.find(site); found != open_.end()) return found->second;
  return seats_[site].anchor.is_somewhere() ? Candidates{{seats_[site].anchor, seats_[site].strand}} : Candidates();
}

std::vector<Candidates> Attachment::exchanges() const {
  std::vector<Candidates> all;
  for (Index site = 0; site < seats_.size(); ++site) {
    if (around_.drawing().plant.sites[site].kind == SiteKind::exchange && seats_[site].anchor.is_somewhere())
      all.push_back(places_of(site));
  }
  return all;
}

void Attachment::choose(Joins& joins, const std::vector<Index>& fibre_fed) {
  if (open_.empty()) return;
  const Spots& spots = around_.spots();
  const std::vector<Index> sizes = sizes_of(joins.parts, spots.point.size());
  std::vector<Index> degree(spots.point.size());
  for (const auto& ends : spots.ends) {
    for (const Index spot : ends) {
      if (spot != no_index) ++degree[joins.spots.find(spot)];
    }
  }
  std::vector<bool> fed(spots.point.size());
  const auto part_of = [&](const Candidate& place) { return joins.parts.find(around_.spot_of(place.anchor)); };
  const auto is_fed = [&](const Candidate& place) { return fed[part_of(place)] || !around_.is_stated(place); };
  const auto start_at = [&](Index site) {
    const Candidates places = places_of(site);
    if (places.empty()) return;
    const Candidate& place = main_place(places, around_, joins.parts, sizes);
    fed[part_of(place)] = true;
    std::tie(seats_[site].anchor, seats_[site].strand) = std::tie(place.anchor, place.strand);
    open_.erase(site);
  };
  for (Index site = 0; site < seats_.size(); ++site) {
    if (around_.drawing().plant.sites[site].kind == SiteKind::exchange) start_at(site);
  }
  for (const Index site : fibre_fed) {
    const Candidates places = places_of(site);
    if (std::none_of(places.begin(), places.end(), [&](const Candidate& place) { return fed[part_of(place)]; }))
      start_at(site);
  }
  const auto is_free = [&](const Candidate& place) {
    return place.anchor.spot != no_index && degree[joins.spots.find(place.anchor.spot)] == 1;
  };
  for (const auto& [site, places] : open_) choose_for(site, places, is_fed, is_free);
}

void Attachment::choose_for(Index site, Candidates places, const std::function<bool(const Candidate&)>& is_fed,
                            const std::function<bool(const Candidate&)>& is_free) {
  const Site& own = around_.drawing().plant.sites[site];
  const auto prefer = [&](const std::function<bool(const Candidate&)>& wanted) {
    if (std::any_of(places.begin(), places.end(), wanted)) std::erase_if(places, std::not_fn(wanted));
  };
  prefer(is_fed);
  const Candidates possible = places;
  if (own.kind == SiteKind::subscriber && !seats_[site].by_drop) prefer(is_free);
  const Candidate& place =
      *std::min_element(places.begin(), places.end(),
                        [this](const Candidate& a, const Candidate& b) { return around_.is_likelier(a, b); });
  std::tie(seats_[site].anchor, seats_[site].strand) = std::tie(place.anchor, place.strand);

  // A bare pole is the same to every cable on it.
  const bool matters = own.kind != SiteKind::joint || own.spd || own.earth_ohm || own.withstand_kv || own.loss;
  const auto rival = std::find_if(possible.begin(), possible.end(),
                                  [&](const Candidate& each) { return around_.is_rival(each, place); });
  if (matters && rival != possible.end()) tosses_.push_back({site, place.strand, rival->strand});
}

}  // namespace surgeline
