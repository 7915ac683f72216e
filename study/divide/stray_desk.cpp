#include "study/divide/stray_desk.h"

#include "study/divide/packed_records.h"
#include "study/inputs/inputs.h"

namespace surgeline {
namespace {

/// About 50 MB of strays are held at a time.
constexpr std::size_t most_stray_points = 400'000;
constexpr std::size_t points_a_stray = 6;

double gap_between(const Box& a, const Box& b) {
  return std::hypot(std::max({0.0, a.low.x - b.high.x, b.low.x - a.high.x}),
                    std::max({0.0, a.low.y - b.high.y, b.low.y - a.high.y}));
}

std::size_t weight_of(const Strays& strays) {
  std::size_t weight = points_a_stray * (strays.parts.size() + strays.sites.size());
  for (const LostPart& part : strays.parts) weight += part.plane.size();
  return weight;
}

Box reach_of(const Strays& strays) {
  Box all;
  const auto include = [&](const Box& extent, double reach) {
    all.include({extent.low.x - reach, extent.low.y - reach});
    all.include({extent.high.x + reach, extent.high.y + reach});
  };
  for (const LostPart& part : strays.parts) include(part.extent, part.reach());
  for (const LoneSite& site : strays.sites) {
    if (!site.is_explained) include({site.on_plane, site.on_plane}, site.reach());
  }
  return all;
}

}  // namespace

StrayDesk::StrayDesk(DividedPlant& plant, const Snapping& snapping)
    : plant_(plant), snapping_(snapping), entries_(plant.batches.size()) {}

Strays StrayDesk::strays_of(std::size_t batch, const ConnectedBatch& connected) const {
  Strays strays = find_strays(connected.read, connected.topology, snapping_);
  StrayHelp(connected.read, connected.topology, snapping_, static_cast<Index>(batch)).tell(strays);
  return strays;
}

void StrayDesk::note(std::size_t batch, const ConnectedBatch& connected) {
  Entry& entry = entries_[batch];
  for (const Edge& edge : connected.topology.network.edges) {
    for (const Point point : edge.from_m == 0 ? connected.read.on_plane(edge.strand) : std::span<const Point>())
      entry.extent.include(point);
  }
  entry.is_fed = connected.topology.feed.has_exchanges && !connected.topology.feed.areas.empty();
  Strays strays = strays_of(batch, connected);
  entry.weight = weight_of(strays);
  entry.wanted = reach_of(strays);
  const std::scoped_lock lock(mutex_);
  count_unattached_sites(connected.read.plant, connected.topology.network, unattached_);
  if (held_ + entry.weight > most_stray_points) return;
  held_ += entry.weight;
  entry.strays = std::move(strays);
}

void StrayDesk::ask(std::size_t batch, std::span<const std::size_t> askers, const BatchLoader& loader,
                    const Feedback& feedback) {
  const Entry& asked = entries_[batch];
  // Calls `visit` with each stray that the batch may have something to tell.
  const auto for_questions = [&](const auto& visit) {
    for (const std::size_t number : askers) {
      Entry& asker = entries_[number];
      if (number == batch || asked.extent.empty() || gap_between(asker.wanted, asked.extent) > 0) continue;
      const std::scoped_lock lock(asker.asking);
      for (LostPart& part : asked.is_fed ? std::span(asker.strays->parts) : std::span<LostPart>()) {
        if (gap_between(part.extent, asked.extent) <= part.reach()) visit(part);
      }
      for (LoneSite& site : asker.strays->sites) {
        if (gap_between({site.on_plane, site.on_plane}, asked.extent) <= site.reach()) visit(site);
      }
    }
  };
  bool is_wanted = false;
  for_questions([&](const auto&) { is_wanted = true; });
  if (!is_wanted) return;
  const ConnectedBatch connected = loader.load(batch, feedback);
  StrayHelp help(connected.read, connected.topology, snapping_, static_cast<Index>(batch));
  for_questions([&](auto& stray) { help.tell(stray); });
}

void StrayDesk::settle_together(std::span<const std::size_t> batches, std::vector<NearCable>& doubted,
                                const Feedback& feedback) {
  const Surroundings none;
  const BatchLoader loader(plant_, none, snapping_);
  const Feedback quiet{.is_cancelled = feedback.is_cancelled};
  const auto sizes_of = [&](std::span<const std::size_t> chosen) {
    std::vector<BatchSize> sizes;
    for (const std::size_t batch : chosen) sizes.push_back(plant_.batches[batch]);
    return sizes;
  };
  for_each_batch(sizes_of(batches), "", quiet, [&](std::size_t i) {
    if (!entries_[batches[i]].strays)
      entries_[batches[i]].strays = strays_of(batches[i], loader.load(batches[i], quiet));
  });
  // The nearest batches are asked first, since their answers rule the others out. Batches are in the order of the map.
  std::vector<std::size_t> order(entries_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t batch) {
    return batch < batches.front() ? batches.front() - batch : batch - std::min(batch, batches.back());
  });
  for_each_batch(sizes_of(order), "", quiet, [&](std::size_t i) { ask(order[i], batches, loader, quiet); });
  for (const std::size_t batch : batches) {
    Problems problems;
    for (NearCable& cable : report_strays(*entries_[batch].strays, plant_.facts.has_exchanges, snapping_, problems))
      doubted.push_back(std::move(cable));
    for (const Problem& problem : problems) plant_.problems.add(1 + batch, packed(problem));
    entries_[batch].strays.reset();
  }
}

void StrayDesk::settle(const Feedback& feedback) {
  std::vector<NearCable> doubted;
  std::vector<std::size_t> together;
  std::size_t weight = 0;
  for (std::size_t batch = 0; batch < entries_.size(); ++batch) {
    if (entries_[batch].weight > 0) together.push_back(batch);
    weight += entries_[batch].weight;
    if (together.empty() || (weight < most_stray_points && batch + 1 < entries_.size())) continue;
    feedback.report("Finding gaps", static_cast<double>(together.front()) / static_cast<double>(entries_.size()));
    settle_together(std::exchange(together, {}), doubted, feedback);
    weight = 0;
  }
  // Only now, since a batch that is loaded again must answer as it would have at first.
  for (const NearCable& cable : doubted) plant_.rulings.add(cable.drawing, packed(Ruling::doubted_cable, cable.cable));
  plant_.rulings.flush();
  plant_.problems.flush();
  set_aside_unattached(plant_.facts.ledger, unattached_);
}

}  // namespace surgeline
