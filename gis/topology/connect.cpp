#include "gis/topology/connect.h"

#include "gis/topology/attachment.h"
#include "gis/topology/buildings.h"
#include "gis/topology/gaps.h"
#include "gis/topology/graph.h"
#include "gis/topology/join_faults.h"
#include "gis/topology/left_out.h"
#include "gis/topology/repeated_ids.h"
#include "gis/topology/strays.h"

namespace surgeline {
namespace {

/// Lays each drop, and moves its site to the drop's far end. They are numbered by position.
void lay_drops(const std::vector<Attachment::Seat>& seats, const LayDrop& lay_drop, Drawing& drawing, Spots& spots,
               Meetings& meetings, Problems& problems) {
  const Plant& plant = drawing.plant;
  std::vector<Index> sites;
  for (Index site = 0; site < seats.size(); ++site) {
    if (seats[site].by_drop) sites.push_back(site);
  }
  std::sort(sites.begin(), sites.end(), [&](Index a, Index b) {
    return std::tie(plant.sites[a].place, plant.sites[a].id) < std::tie(plant.sites[b].place, plant.sites[b].id);
  });
  if (!sites.empty())
    drawing.plant.cable_origins.push_back({"the assumed drops", static_cast<Index>(plant.cables.size())});
  for (const Index site : sites) {
    const Anchor at = std::exchange(meetings.sites[site], {});
    const Point from =
        at.spot != no_index ? plant.routes.points[spots.point[at.spot]] : plant.routes.point_at(at.strand, at.at_m);
    if (!lay_drop({site, seats[site].strand, from}, drawing)) continue;
    const auto strand = static_cast<Index>(spots.ends.size());
    const auto first = static_cast<Index>(spots.point.size());
    spots.ends.push_back({first, first + 1});
    spots.point.insert(spots.point.end(), {drawing.end_point(strand, 0), drawing.end_point(strand, 1)});
    const std::size_t foot = plant.routes.strands[strand].reversed ? 1 : 0;
    meetings.taps.push_back({spots.ends[strand].at(foot), at});
    meetings.sites[site].spot = spots.ends[strand].at(1 - foot);
    report_drop(drawing, site, strand, seats[site].strand, problems);
  }
}

Network join(Drawing& drawing, const Snapping& snapping, const LayDrop& lay_drop, Problems& problems,
             const Feedback& feedback) {
  std::vector<bool> included = drawing.strands_where([](const Cable& cable) { return !cable.left_out(); });
  seat_buildings(drawing, included, snapping);
  StrandNodes nodes = place_nodes(drawing, snapping, problems);
  Spots spots = find_spots(drawing, nodes, included);
  check_nodes(drawing, spots, snapping, problems);
  std::vector<Twin> twins = find_twins(drawing.plant, spots, problems);
  for (const Twin& twin : twins) included[twin.copy] = false;
  std::vector<Index> fibre_fed = fibre_fed_remotes(drawing, snapping);
  feedback.report("Connecting", 0.2);

  Meetings meetings;
  std::vector<Attachment::Seat> seats;
  {
    const Neighbourhood around(drawing, spots, included);
    Attachment attachment(around, snapping, feedback);
    Joins joins = find_joins(around, included, attachment.exchanges(), snapping, feedback);
    attachment.choose(joins, fibre_fed);
    report_tosses(drawing, spots, joins, attachment.tosses(), problems);
    for (Index spot = 0; spot < spots.point.size(); ++spot) {
      if (const Index first = joins.spots.find(spot); first != spot) meetings.merged.emplace_back(spot, first);
    }
    meetings.taps = std::move(joins.taps);
    seats = attachment.seats();
  }
  feedback.report("Connecting", 0.8);
  for (const Attachment::Seat& seat : seats) meetings.sites.push_back(seat.anchor);
  lay_drops(seats, lay_drop, drawing, spots, meetings, problems);
  included.resize(spots.ends.size(), true);

  Network network = build_graph(drawing, spots, included, meetings);
  network.twins = std::move(twins);
  network.fibre_fed = std::move(fibre_fed);
  network.turned = std::move(nodes.turned);
  return network;
}

}  // namespace

Topology connect_batch(Drawing& drawing, const Snapping& snapping, const LayDrop& lay_drop, const Tracing& tracing,
                       Problems& problems, const Feedback& feedback) {
  Topology topology;
  topology.network = join(drawing, snapping, lay_drop, problems, feedback.part(0, 0.75));
  feedback.report("Tracing", 0.75);
  topology.feed = trace(drawing.plant, topology.network, tracing, problems);
  doubt_near_parts(drawing, topology, snapping, problems);
  return topology;
}

Topology connect(Drawing& drawing, const Snapping& snapping, const LayDrop& lay_drop, Problems& problems,
                 const Feedback& feedback) {
  Topology topology = connect_batch(drawing, snapping, lay_drop, {}, problems, feedback);
  report_repeated_ids(drawing.plant, find_repeated_ids(drawing.plant), problems);
  Strays strays = find_strays(drawing, topology, snapping);
  StrayHelp(drawing, topology, snapping).tell(strays);
  for (const NearCable& doubted : report_strays(strays, topology.feed.has_exchanges, snapping, problems))
    drawing.plant.cables[doubted.cable].flags.set(Flag::doubtful_route);
  return topology;
}

}  // namespace surgeline
