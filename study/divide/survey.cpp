#include "study/divide/survey.h"

#include <tbb/parallel_for.h>

#include "core/network/unique_names.h"
#include "platform/packing.h"
#include "study/divide/id_census.h"
#include "study/divide/stray_desk.h"

namespace surgeline {
namespace {

constexpr std::size_t claim_bins = 512;

/// Orders areas as `trace` takes them in a whole plant: by the kind of their start, and then by its vertex, which
/// `build_graph` numbers by position among the cables' ends, the drops' ends and the cuts in turn.
using AreaRank = std::tuple<std::uint8_t, std::uint8_t, Point, std::string>;

std::map<Index, AreaRank> ranks_by_start(const ConnectedBatch& batch) {
  const Plant& plant = batch.read.plant;
  const Network& network = batch.topology.network;
  std::map<Index, AreaRank> ranks;
  for (const Area& area : batch.topology.feed.areas) {
    const Index start = area.steps.front().vertex;
    const bool at_exchange = std::ranges::any_of(
        network.sites_at[start], [&](Index site) { return plant.sites[site].kind == SiteKind::exchange; });
    ranks[start] = {area.assumed  ? 2
                    : at_exchange ? 0
                                  : 1,
                    2, network.vertices[start], std::string(network.node_name(start))};
  }
  for (const Edge& edge : network.edges) {
    for (const auto& [vertex, side] : {std::pair(edge.from, 0U), {edge.to, 1U}}) {
      const auto found = ranks.find(vertex);
      if (found == ranks.end() || (side == 0 ? edge.from_m > 0 : edge.to_m < plant.routes.length_m(edge.strand)))
        continue;
      AreaRank other = found->second;
      const bool is_drop = plant.cable_of(edge.strand).flags.has(Flag::assumed_drop);
      std::get<1>(other) = is_drop ? 1 : 0;
      std::get<2>(other) = is_drop ? plant.routes.drawing(edge.strand).back()
                                   : batch.read.plane.points[batch.read.end_point(edge.strand, side)];
      found->second = std::min(found->second, other);
    }
  }
  return ranks;
}

struct Claim {
  NameClaim::Turn turn = NameClaim::Turn::area;
  AreaRank rank;
  Index batch = 0;
  Index position = 0;  ///< Among its batch's claims.
  std::string name;
};
auto members(Claim& own) { return std::tie(own.turn, own.rank, own.batch, own.position, own.name); }

/// The rulings that the claims of one bin lead to, each with its batch.
std::vector<std::pair<Index, std::string>> rule_on(std::vector<Claim> claims) {
  std::sort(claims.begin(), claims.end(), [](Claim& a, Claim& b) { return members(a) < members(b); });
  std::vector<std::string> given;
  given.reserve(claims.size());
  std::array<std::vector<std::string*>, 2> names;
  for (const Claim& claim : claims)
    names.at(claim.turn == NameClaim::Turn::area ? 0 : 1).push_back(&given.emplace_back(claim.name));
  for (const auto& each : names) make_unique(each);

  using Key = std::tuple<Index, bool, std::string_view>;
  const auto key = [](const Claim& claim) { return Key(claim.batch, claim.turn == NameClaim::Turn::area, claim.name); };
  std::map<Key, std::vector<std::string>> lists;
  for (std::size_t i = 0; i < claims.size(); ++i) {
    if (given[i] != claims[i].name) lists[key(claims[i])];
  }
  for (std::size_t i = 0; i < claims.size() && !lists.empty(); ++i) {
    if (const auto found = lists.find(key(claims[i])); found != lists.end()) found->second.push_back(given[i]);
  }
  std::vector<std::pair<Index, std::string>> rulings;
  rulings.reserve(lists.size());
  for (const auto& [own, list] : lists)
    rulings.emplace_back(std::get<0>(own), packed(Ruling::names, std::get<1>(own), std::get<2>(own), list));
  return rulings;
}

}  // namespace

void survey(DividedPlant& plant, const Snapping& snapping, const OutputFile& beside, const Feedback& feedback) {
  const Surroundings none;
  const BatchLoader loader(plant, none, snapping);
  StrayDesk desk(plant, snapping);
  Spool scratch(beside);
  Bins claims(scratch);
  PlantTotals totals;
  std::mutex noting;
  for_each_batch(plant.batches, "Connecting", feedback.part(0, 0.7), [&](std::size_t batch) {
    std::vector<std::pair<Claim, Index>> own;  // each with the start of its area
    const ConnectedBatch connected = loader.load(batch, feedback, [&](std::span<const NameClaim> claimed) {
      for (const NameClaim& each : plant.may_clash ? claimed : claimed.first(0)) {
        own.emplace_back(Claim{each.turn, {}, static_cast<Index>(batch), static_cast<Index>(own.size()), *each.name},
                         each.area->steps.front().vertex);
      }
    });
    desk.note(batch, connected);
    const auto ranks = own.empty() ? std::map<Index, AreaRank>() : ranks_by_start(connected);
    const std::scoped_lock lock(noting);
    for (auto& [claim, start] : own) {
      claim.rank = ranks.at(start);
      claims.add(clash_key(claim.name) % claim_bins, packed(claim));
    }
    totals.areas += connected.topology.feed.areas.size();
    for (const Area& area : connected.topology.feed.areas) totals.lines += area.endings.size();
    totals.cables += connected.read.plant.cables.size() - connected.read.cables.size();
  });
  desk.settle(feedback.part(0.7, 1));

  claims.flush();
  tbb::parallel_for(std::size_t{0}, claims.size(), [&](std::size_t bin) {
    feedback.throw_if_cancelled();
    std::vector<Claim> all;
    claims.read(bin, [&](std::string_view bytes) {
      unpack_each<Claim>(bytes, [&](Claim&& claim) { all.push_back(std::move(claim)); });
    });
    const auto rulings = rule_on(std::move(all));
    const std::scoped_lock lock(noting);
    for (const auto& [batch, ruling] : rulings) plant.rulings.add(batch, ruling);
  });
  plant.rulings.flush();
  totals.cables += plant.facts.cables;
  plant.totals = totals;
}

}  // namespace surgeline
