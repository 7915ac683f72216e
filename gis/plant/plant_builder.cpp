#include "gis/plant/plant_builder.h"

namespace surgeline {
namespace {

/// So many cables show how many points the rest will have.
constexpr std::size_t typical_cables = 256;

void add_field_hazard(const HazardSource& hazard, double stored, double length_m, Profiles& profiles) {
  if (!hazard.from_cables) return;
  profiles.extend(length_m, hazard.conversion(stored));
  profiles.close_strand();
}

std::vector<Origin> origins_among(std::vector<Origin> origins, const InputRecords& records) {
  for (Origin& origin : origins) origin.first = records.position_of(origin.first);
  return origins;
}

}  // namespace

PlantBuilder::PlantBuilder(const Surroundings& surroundings, std::set<std::string> placeholders)
    : surroundings_(surroundings), placeholders_(std::move(placeholders)) {
  for (const std::string& name : placeholders_) read_.wiring.state_name(name);
}

/// Growing these by doubling would copy them, and touch twice the memory. Room that is never used costs nothing.
void PlantBuilder::make_room() {
  constexpr std::size_t most = 50'000'000;
  const std::size_t cables = std::min(expected_, most);
  const std::size_t points = std::min(most, 2 * cables * read_.plane.points.size() / typical_cables);
  read_.plant.cables.reserve(cables);
  read_.plant.routes.strands.reserve(cables);
  read_.plant.routes.points.reserve(points);
  read_.plant.routes.along_m.reserve(points);
  read_.plane.points.reserve(points);
}

void PlantBuilder::add(const CableRecord& record) {
  Plant& plant = read_.plant;
  const auto cable = static_cast<Index>(plant.cables.size());
  if (cable == typical_cables) make_room();
  plant.cables.push_back(record.cable);
  const Routes& from = record.survey->routes;
  Routes& routes = plant.routes;
  for (Index strand = record.first_strand; strand < record.end_strand; ++strand) {
    const Strand& own = from.strands[strand];
    routes.strands.push_back({cable, static_cast<Index>(routes.points.size()), own.point_count, own.reversed});
    const auto append = [](auto& list, auto more) { list.insert(list.end(), more.begin(), more.end()); };
    append(routes.points, from.points_of(strand));
    append(routes.along_m, from.along_of(strand));
    append(read_.plane.points, record.on_plane(strand));
    for (Index i = 0; i < own.point_count; ++i) routes.drawn.push_back(from.drawn[own.first_point + i]);
    const double length_m = from.length_m(strand);
    add_field_hazard(surroundings_.flash_density, record.flash_density, length_m, plant.flash_density.profiles);
    add_field_hazard(surroundings_.resistivity, record.resistivity, length_m, plant.resistivity.profiles);
  }
  const auto node = [&](std::size_t end) -> const std::string& {
    static const std::string none;
    return record.is_copper() && placeholders_.contains(record.nodes.at(end)) ? none : record.nodes.at(end);
  };
  read_.wiring.state_ends(cable, node(0), node(1));
  read_.cables.add(record.number, record.fid, record.cells);
}

void PlantBuilder::add(const SiteRecord& record) {
  const auto site = static_cast<Index>(read_.plant.sites.size());
  read_.plant.sites.push_back(record.site);
  read_.plane.sites.push_back(record.on_plane);
  if (!record.outline.rings.empty()) read_.plane.outlines.emplace(site, record.outline);
  if (record.unknown_kind) read_.wiring.unknown_kinds.insert(site);
  if (record.unplaced) read_.wiring.unplaced.insert(site);
  read_.wiring.state_site(site, record.node, record.stated_id);
  read_.sites.add(record.number, record.fid, record.cells);
}

ReadPlant PlantBuilder::finish(const PlantFacts& facts) && {
  Plant& plant = read_.plant;
  read_.cables.set_fields(facts.cable_fields);
  read_.sites.set_fields(facts.site_fields);
  plant.cable_origins = origins_among(facts.cable_origins, read_.cables);
  plant.site_origins = origins_among(facts.site_origins, read_.sites);
  plant.flash_density.fallback = surroundings_.flash_density.fallback;
  plant.resistivity.fallback = surroundings_.resistivity.fallback;
  for (Site& site : plant.sites) {
    if (!facts.exchange_ids.contains(site.id)) continue;
    site.kind = SiteKind::exchange;
    site.state = ServiceState::in_service;
    site.flags.clear(Flag::assumed_site_kind);
  }
  if (facts.seam) move_seam(read_.plane, *facts.seam);
  sample_environment(surroundings_, plant);
  return std::move(read_);
}

}  // namespace surgeline
