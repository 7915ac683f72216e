#include "gis/topology/joins.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include <map>

namespace surgeline {
namespace {

/// A spot, and a place within the snapping distance of it.
struct Near {
  Index spot = 0;
  Candidate other;
};

/// What a spot could join, nearest first.
struct Opening {
  Index spot = 0;
  Candidates places;
};

class Joiner {
 public:
  Joiner(const Neighbourhood& around, const std::vector<bool>& included, const Snapping& snapping)
      : around_(around),
        spots_(around.spots()),
        included_(included),
        snapping_(snapping),
        count_(spots_.point.size()),
        joins_{.spots = DisjointSets(count_), .parts = DisjointSets(0)},
        close_(count_),
        named_(count_),
        fed_(count_),
        tapped_(count_) {}

  Joins run(const std::vector<Candidates>& exchanges, const Feedback& feedback) && {
    search_spots(feedback);
    join_nodes();
    join_ends();
    find_parts(exchanges);
    join_interiors(true);
    settle_openings(false);
    join_interiors(false);
    settle_openings(true);
    return std::move(joins_);
  }

 private:
  void search_spots(const Feedback& feedback) {
    const Drawing& drawing = around_.drawing();
    tbb::enumerable_thread_specific<std::pair<std::vector<Near>, std::vector<Opening>>> gathered;
    // In the order of the input, neighbours follow each other and the index stays in the processor's cache.
    search_all(spots_.ends.size(), feedback, [&](const Geos& geos, Neighbourhood::Found& found, Index strand) {
      for (std::size_t end = 0; end < 2 && spots_.has_ends(strand); ++end) {
        const Index spot = spots_.ends[strand][end];
        if (spots_.point[spot] != drawing.end_point(strand, end)) continue;
        around_.search(geos, drawing.plane.points[spots_.point[spot]], snapping_.cable_m, snapping_.cable_m, spot,
                       found);
        if (spots_.is_stated(spot)) {
          found.ends.clear();
          std::erase_if(found.feet, [this](const Candidate& foot) {
            return foot.anchor.spot != no_index ? spots_.is_stated(foot.anchor.spot)
                                                : spots_.stated_ends(foot.strand) == 2;
          });
        }
        for (const Candidate& other : found.ends) gathered.local().first.push_back({spot, other});
        if (!found.feet.empty()) gathered.local().second.push_back({spot, found.feet});
      }
    });
    for (auto& [pairs, feet] : gathered) {
      pairs_.insert(pairs_.end(), pairs.begin(), pairs.end());
      std::move(feet.begin(), feet.end(), std::back_inserter(feet_));
    }
    std::stable_sort(pairs_.begin(), pairs_.end(), [](const Near& a, const Near& b) {
      return std::tie(a.other.distance_m, a.spot, a.other.anchor.spot) <
             std::tie(b.other.distance_m, b.spot, b.other.anchor.spot);
    });
    std::sort(feet_.begin(), feet_.end(), [](const Opening& a, const Opening& b) {
      return std::tie(a.places[0].distance_m, a.spot) < std::tie(b.places[0].distance_m, b.spot);
    });
  }

  void join_nodes() {
    std::vector<Index> first_spot(spots_.node.empty() ? 0 : around_.drawing().wiring.names.size(), no_index);
    for (Index spot = 0; spot < spots_.node.size(); ++spot) {
      if (!spots_.is_stated(spot)) continue;
      Index& first = first_spot[spots_.node[spot]];
      first = std::min(first, spot);
      joins_.spots.join(first, spot);
      close_.join(first, spot);
      named_[first] = true;
    }
  }

  /// Two nodes never become one. False if the spots stay apart, or were linked already.
  bool merge(Index a, Index b) {
    const int named = int{named_[joins_.spots.find(a)]} + int{named_[joins_.spots.find(b)]};
    if (named == 2 || !close_.join(a, b)) return false;
    joins_.spots.join(a, b);
    named_[joins_.spots.find(a)] = named == 1;
    return true;
  }

  /// An end that states no node joins one in reach. Where there are several, the choice waits.
  void join_ends() {
    // Ends that a very short cable already links must not be joined again, or that cable would become a loop.
    for (Index strand = 0; strand < spots_.ends.size(); ++strand) {
      if (spots_.has_ends(strand) && around_.drawing().plant.routes.length_m(strand) <= 2 * snapping_.cable_m)
        close_.join(spots_.ends[strand][0], spots_.ends[strand][1]);
    }
    for (const Near& pair : pairs_) {
      if (!spots_.is_stated(pair.other.anchor.spot)) merge(pair.spot, pair.other.anchor.spot);
    }
    std::map<Index, Candidates> nodes;
    for (const Near& pair : pairs_) {
      if (spots_.is_stated(pair.other.anchor.spot)) nodes[joins_.spots.find(pair.spot)].push_back(pair.other);
    }
    for (auto& [spot, places] : nodes) {
      const Index nearest = places[0].anchor.spot;
      const auto is_nearest = [&](const Candidate& place) {
        return close_.find(place.anchor.spot) == close_.find(nearest);
      };
      if (std::all_of(places.begin(), places.end(), is_nearest)) {
        merge(spot, nearest);
      } else {
        openings_.push_back({spot, std::move(places)});
      }
    }
  }

  void find_parts(const std::vector<Candidates>& exchanges) {
    std::vector<Index> degree(count_);
    joins_.parts = joins_.spots;
    for (Index strand = 0; strand < spots_.ends.size(); ++strand) {
      if (!included_[strand]) continue;
      for (const Index spot : spots_.ends[strand]) ++degree[joins_.spots.find(spot)];
      joins_.parts.join(spots_.ends[strand][0], spots_.ends[strand][1]);
    }
    const std::vector<Index> sizes = sizes_of(joins_.parts, count_);
    for (const Candidates& places : exchanges) fed_[part_of(main_place(places, around_, joins_.parts, sizes))] = true;

    std::vector<bool> waiting(count_);
    for (const Opening& opening : openings_) waiting[opening.spot] = true;
    std::erase_if(feet_, [&](const Opening& foot) { return waiting[joins_.spots.find(foot.spot)]; });
    for (const Opening& foot : feet_)
      is_free_.push_back(degree[joins_.spots.find(foot.spot)] == 1 && !spots_.is_stated(foot.spot));
  }

  Index part_of(const Candidate& place) { return joins_.parts.find(around_.spot_of(place.anchor)); }

  /// A free end always joins the cable that it nearly touches. Where ends already meet, as two drops from one pole do,
  /// or state their node, the cable may only be passing by, so they join it only to reach an exchange.
  void join_interiors(bool free_ends) {
    for (std::size_t i = 0; i < feet_.size(); ++i) {
      if (is_free_[i] != free_ends) continue;
      const Opening& foot = feet_[i];
      const Index own = joins_.parts.find(foot.spot);
      const Index other = part_of(foot.places[0]);
      if (!free_ends && (own == other || (fed_[own] && fed_[other]))) continue;
      const auto is_stated = [this](const Candidate& place) { return around_.is_stated(place); };
      if (foot.places.size() > 1 && std::any_of(foot.places.begin(), foot.places.end(), is_stated)) {
        openings_.push_back(foot);
      } else {
        join_likeliest(foot.spot, foot.places);
      }
    }
  }

  void join_likeliest(Index spot, const Candidates& places) {
    const Candidate& place =
        *std::min_element(places.begin(), places.end(),
                          [this](const Candidate& a, const Candidate& b) { return around_.is_likelier(a, b); });
    const Index own = joins_.parts.find(spot);
    const Index other = part_of(place);
    if (place.anchor.spot != no_index) {
      if (!merge(spot, place.anchor.spot)) return;
    } else {
      if (tapped_[close_.find(spot)] && own == other) return;
      tapped_[close_.find(spot)] = true;
      joins_.taps.push_back({spot, place.anchor});
    }
    joins_.parts.join(own, other);
    fed_[joins_.parts.find(own)] = fed_[own] || fed_[other];
    const auto rival = std::find_if(places.begin(), places.end(),
                                    [&](const Candidate& each) { return around_.is_rival(each, place); });
    if (rival != places.end()) joins_.tosses.push_back({spot, place.strand, rival->strand});
  }

  /// Of several cables on one pole, an end that has no exchange takes one that has, and the other way about.
  void settle_openings(bool all) {
    for (std::size_t before = 0; before != openings_.size();) {
      before = openings_.size();
      std::erase_if(openings_, [this](const Opening& opening) {
        Candidates useful = opening.places;
        std::erase_if(useful, [&](const Candidate& place) {
          return fed_[part_of(place)] == fed_[joins_.parts.find(opening.spot)];
        });
        if (!useful.empty()) join_likeliest(opening.spot, useful);
        return !useful.empty();
      });
    }
    for (std::size_t i = 0; all && i < openings_.size(); ++i) join_likeliest(openings_[i].spot, openings_[i].places);
  }

  const Neighbourhood& around_;
  const Spots& spots_;
  const std::vector<bool>& included_;
  Snapping snapping_;
  std::size_t count_;
  Joins joins_;
  DisjointSets close_;             ///< Spots that are joined, or linked by very short cables.
  std::vector<bool> named_;        ///< For each vertex's first spot: it is a stated node.
  std::vector<bool> fed_;          ///< For each part's first spot: it has an exchange.
  std::vector<bool> tapped_;       ///< For each first spot of `close_`.
  std::vector<Near> pairs_;        ///< Ends within reach of each other, nearest first.
  std::vector<Opening> feet_;      ///< For each spot that has any in reach, the nearest places on other strands.
  std::vector<bool> is_free_;      ///< For each of those.
  std::vector<Opening> openings_;  ///< Choices that depend on which parts have an exchange.
};

}  // namespace

Joins find_joins(const Neighbourhood& around, const std::vector<bool>& included,
                 const std::vector<Candidates>& exchanges, const Snapping& snapping, const Feedback& feedback) {
  return Joiner(around, included, snapping).run(exchanges, feedback);
}

const Candidate& main_place(const Candidates& places, const Neighbourhood& around, DisjointSets& parts,
                            const std::vector<Index>& part_sizes) {
  const auto size = [&](const Candidate& place) { return part_sizes[parts.find(around.spot_of(place.anchor))]; };
  return *std::max_element(places.begin(), places.end(),
                           [&](const Candidate& a, const Candidate& b) { return size(a) < size(b); });
}

std::vector<Index> sizes_of(DisjointSets& sets, std::size_t members) {
  std::vector<Index> sizes(members);
  for (Index member = 0; member < members; ++member) ++sizes[sets.find(member)];
  return sizes;
}

void search_all(std::size_t count, const Feedback& feedback,
                const std::function<void(const Geos&, Neighbourhood::Found&, Index)>& search) {
  tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count, 4096), [&](const auto& range) {
    feedback.throw_if_cancelled();
    const Geos geos;
    Neighbourhood::Found found;
    for (std::size_t i = range.begin(); i < range.end(); ++i) search(geos, found, static_cast<Index>(i));
  });
}

}  // namespace surgeline
