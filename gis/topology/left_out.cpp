#include "gis/topology/left_out.h"

#include "gis/topology/route_index.h"

namespace surgeline {
namespace {

/// For each site, the `wanted` cable with the lowest id that reaches it. `anywhere` says whether it need not be at an
/// end.
template <class Wanted, class Anywhere>
std::vector<Index> cables_at(const std::vector<Index>& sites, const Drawing& drawing, double reach_m, Wanted wanted,
                             Anywhere anywhere) {
  const Plant& plant = drawing.plant;
  std::vector<Index> found(sites.size(), no_index);
  if (sites.empty() || std::none_of(plant.cables.begin(), plant.cables.end(), wanted)) return found;
  const auto keep = [&](Index& kept, Index cable) {
    if (cable != no_index && (kept == no_index || plant.cables[cable].id < plant.cables[kept].id)) kept = cable;
  };
  std::vector<Index> by_node(drawing.wiring.names.size(), no_index);
  for (Index cable = 0; cable < drawing.wiring.cables.size(); ++cable) {
    for (const Index node : drawing.wiring.cables[cable]) {
      if (node != no_index && wanted(plant.cables[cable])) keep(by_node[node], cable);
    }
  }
  const RouteIndex index(plant.routes, drawing.plane, drawing.strands_where(wanted));
  const Geos geos;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    if (const Index node = drawing.wiring.node_of(sites[i]); node != no_index) keep(found[i], by_node[node]);
    const Point place = drawing.plane.sites[sites[i]];
    const double radius = (reach_m + snap_slack_m) / metres_per_unit(place);
    index.visit_near(geos, place, radius, [&](const Chunk& chunk) {
      const auto at_end = [&](std::size_t end) {
        return apart_m(place, drawing.plane.points[drawing.end_point(chunk.strand, end)]) <= reach_m + snap_slack_m;
      };
      if (anywhere(plant.sites[sites[i]]) ? index.foot(chunk, place).distance <= radius : at_end(0) || at_end(1))
        keep(found[i], plant.routes.strands[chunk.strand].cable);
    });
  }
  return found;
}

}  // namespace

std::vector<Index> fibre_fed_remotes(const Drawing& drawing, const Snapping& snapping) {
  std::vector<Index> remotes;
  for (Index site = 0; site < drawing.plant.sites.size(); ++site) {
    if (drawing.plant.sites[site].kind == SiteKind::remote && drawing.plant.sites[site].in_service())
      remotes.push_back(site);
  }
  const auto is_lit = [](const Cable& cable) {
    return cable.medium == Medium::fibre && cable.state == ServiceState::in_service;
  };
  const std::vector<Index> fibres =
      cables_at(remotes, drawing, snapping.site_m, is_lit, [](const Site&) { return true; });
  std::vector<Index> fed;
  for (std::size_t i = 0; i < remotes.size(); ++i) {
    if (fibres[i] != no_index) fed.push_back(remotes[i]);
  }
  return fed;
}

std::vector<Index> left_out_cables_at(const std::vector<Index>& sites, const Drawing& drawing,
                                      const Snapping& snapping) {
  return cables_at(
      sites, drawing, snapping.site_m, [](const Cable& cable) { return cable.left_out().has_value(); },
      [](const Site& site) { return site.kind == SiteKind::joint; });
}

}  // namespace surgeline
