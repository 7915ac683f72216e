#include "gis/plant/additions.h"

#include <set>

#include "gis/plant/surveyor.h"
#include "text/words.h"

namespace surgeline {
namespace {

Index add_exchange(std::string id, Point place, Point on_plane, ReadPlant& read) {
  const auto site = static_cast<Index>(read.plant.sites.size());
  constexpr std::string_view origin = "the options";
  if (read.plant.site_origins.empty() || read.plant.site_origins.back().name != origin)
    read.plant.site_origins.push_back({std::string(origin), site});
  read.plant.sites.push_back({.id = std::move(id), .place = place, .kind = SiteKind::exchange});
  read.plane.sites.push_back(on_plane);
  read.sites.add_blank();
  return site;
}

/// The id or the node that differs from a name in case or spacing alone, if there is just one.
std::string as_spelt(const std::string& name, const ReadPlant& read) {
  std::set<std::string> alike;
  const std::string folded = fold(name);
  for (const Site& site : read.plant.sites) {
    if (fold(site.id) == folded) alike.insert(site.id);
  }
  for (const std::string& node : read.wiring.names) {
    if (fold(node) == folded) alike.insert(node);
  }
  return alike.size() == 1 ? *alike.begin() : name;
}

/// A hazard that is a field of the cables is taken from the cable that the drop leaves.
void sample_drop(const HazardSource& hazard, bool sample_maps, const Routes& drop, const Drop& wanted,
                 Profiles& profiles) {
  if (hazard.sampler && sample_maps) profiles.append(hazard.sampler->sample(drop, 0, 1));
  if (!hazard.from_cables || profiles.empty()) return;
  const double value = profiles.runs(wanted.strand).front().value;
  profiles.extend(drop.length_m(0), value);
  profiles.close_strand();
}

}  // namespace

void name_exchanges(const std::vector<std::string>& names, ReadPlant& read) {
  std::set<std::string> unmatched;
  for (const std::string& name : names) unmatched.insert(as_spelt(name, read));
  const std::set<std::string> wanted = unmatched;
  for (Site& site : read.plant.sites) {
    if (!wanted.contains(site.id)) continue;
    site.kind = SiteKind::exchange;
    site.state = ServiceState::in_service;
    site.flags.clear(Flag::assumed_site_kind);
    unmatched.erase(site.id);
  }
  for (const std::string& name : unmatched) {
    if (!read.wiring.is_an_end(name, read.plant)) {
      throw InputError(R"({}: no site has the id "{}", and no cable names such a node. Check it against the sites.)",
                       Setting::exchanges, name);
    }
    const Index site = add_exchange(name, {}, {}, read);
    read.wiring.state_site(site, name, "");
    read.wiring.unplaced.insert(site);
  }
}

void place_exchanges(const Polyline& places, const Crs& crs, ReadPlant& read) {
  if (places.empty()) return;
  const Surveyor surveyor(crs, crs);
  for (std::size_t i = 0; i < places.size(); ++i) {
    const auto located = surveyor.locate(places[i]);
    if (!located) {
      throw InputError("{} {},{} is not on the earth. Give easting or longitude first, in the cables' CRS, {}.",
                       Setting::exchange_places, places[i].x, places[i].y, crs.name());
    }
    const auto is_there = [&](const Site& site) {
      return site.kind == SiteKind::exchange && site.in_service() && site.place == located->first;
    };
    if (std::any_of(read.plant.sites.begin(), read.plant.sites.end(), is_there)) continue;
    add_exchange(fmt::format("exchange-{}", i + 1), located->first, read.plane.beside(located->second), read);
  }
}

LayDrop drop_layer(const Crs& crs, const ReadOptions& options) {
  return [surveyor = std::make_shared<const Surveyor>(crs, crs), &options](const Drop& drop, Drawing& drawing) {
    Plant& plant = drawing.plant;
    std::vector<Polyline> parts{{drop.from, plant.sites[drop.site].place}};
    Survey survey;
    if (!surveyor->add_cable(parts, 0, survey) || survey.routes.strands.empty()) return false;
    const Surroundings& around = *options.surroundings;
    if (around.environment) plant.environment.append(around.environment->sample(survey.routes, 0, 1));
    sample_drop(around.flash_density, options.sample_hazard, survey.routes, drop, plant.flash_density.profiles);
    sample_drop(around.resistivity, options.sample_hazard, survey.routes, drop, plant.resistivity.profiles);
    plant.routes.append(survey.routes, static_cast<Index>(plant.cables.size()));
    plant.cables.push_back({.id = "drop to " + plant.sites[drop.site].id});
    plant.cables.back().flags.set(Flag::assumed_drop);
    for (const Point point : survey.plane) drawing.plane.points.push_back(drawing.plane.beside(point));
    return true;
  };
}

}  // namespace surgeline
