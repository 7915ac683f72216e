#include "gis/topology/stated_ends.h"

#include <cmath>

#include "core/network/groups.h"
#include "gis/topology/placeholders.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// So many of a node's cables are asked where it is.
constexpr std::size_t max_witnesses = 8;

struct Tip {
  Index strand = 0;
  std::size_t end = 0;
};

class NodePlacer {
 public:
  NodePlacer(Drawing& drawing, const Snapping& snapping, Problems& problems)
      : drawing_(drawing),
        wiring_(drawing.wiring),
        routes_(drawing.plant.routes),
        snapping_(snapping),
        problems_(problems) {}

  StrandNodes run() && {
    placed_.nodes.resize(routes_.strands.size(), {no_index, no_index});
    placed_.turned.resize(routes_.strands.size());
    find_strands();
    index_nodes();
    if (const bool dropped = drop_placeholders(); merge_spellings() || dropped) index_nodes();
    for (Index cable = 0; cable < wiring_.cables.size(); ++cable) {
      if (counts(cable)) place(cable);
    }
    return std::move(placed_);
  }

 private:
  void find_strands() {
    first_strand_.assign(drawing_.plant.cables.size() + 1, 0);
    for (const Strand& strand : routes_.strands) ++first_strand_[strand.cable + 1];
    std::partial_sum(first_strand_.begin(), first_strand_.end(), first_strand_.begin());
  }

  [[nodiscard]] bool counts(Index cable) const {
    return wiring_.cables[cable] != Wiring::Ends{no_index, no_index} && !drawing_.plant.cables[cable].left_out() &&
           first_strand_[cable] < first_strand_[cable + 1];
  }

  [[nodiscard]] Point point_of(Tip tip) const { return drawing_.plane.points[drawing_.end_point(tip.strand, tip.end)]; }

  /// The cables of a node are listed by position, so that the order of the features decides nothing.
  void index_nodes() {
    std::vector<Index> order;
    for (Index cable = 0; cable < wiring_.cables.size(); ++cable) {
      if (counts(cable)) order.push_back(cable);
    }
    const auto key = [this](Index cable) {
      return std::pair(point_of({first_strand_[cable], 0}), point_of({first_strand_[cable], 1}));
    };
    std::sort(order.begin(), order.end(), [&](Index a, Index b) { return key(a) < key(b); });
    cables_at_ = Groups(wiring_.names.size(), [&](auto add) {
      for (const Index cable : order) {
        for (const Index node : wiring_.cables[cable]) {
          if (node != no_index) add(node, cable);
        }
      }
    });
    sites_at_ = Groups(wiring_.names.size(), [&](auto add) {
      for (Index site = 0; site < wiring_.sites.size(); ++site) {
        const bool placed = drawing_.plant.sites[site].in_service() && !wiring_.unplaced.contains(site);
        if (wiring_.sites[site] != no_index && placed) add(wiring_.sites[site], site);
      }
    });
  }

  /// From a point to the nearest end of a cable's strands.
  [[nodiscard]] double reach_m(Point point, Index cable) const {
    double nearest_m = INFINITY;
    for (Index strand = first_strand_[cable]; strand < first_strand_[cable + 1]; ++strand) {
      for (const std::size_t end : {0U, 1U}) nearest_m = std::min(nearest_m, apart_m(point, point_of({strand, end})));
    }
    return nearest_m;
  }

  [[nodiscard]] double gap_m(Index cable, Index other) const {
    return std::min(reach_m(point_of({first_strand_[cable], 0}), other),
                    reach_m(point_of({first_strand_[cable + 1] - 1, 1}), other));
  }

  [[nodiscard]] NamingCable naming(Index cable) const {
    NamingCable own{
        .number = cable, .id = drawing_.plant.cables[cable].id, .middle = routes_.middle(first_strand_[cable])};
    for (Index strand = first_strand_[cable]; strand < first_strand_[cable + 1]; ++strand)
      own.ends.insert(own.ends.end(), {point_of({strand, 0}), point_of({strand, 1})});
    return own;
  }

  bool drop_placeholders() {
    std::map<std::string, Problem> dropped;
    for (Index node = 0; node < wiring_.names.size(); ++node) {
      const auto cables = cables_at_[node];
      if (cables.size() < 2 || !may_be_placeholder(wiring_.names[node])) continue;
      const auto sweep = [&](const auto& visit) {
        for (const Index cable : cables) visit(naming(cable));
      };
      const auto problem = find_placeholder(wiring_.names[node], sweep, [this](const NamingCable& cable) {
        return drawing_.plant.cite_cable(cable.number);
      });
      if (!problem) continue;
      dropped.emplace(wiring_.names[node], *problem);
      for (const Index cable : cables)
        std::replace(wiring_.cables[cable].begin(), wiring_.cables[cable].end(), node, no_index);
    }
    for (const auto& entry : dropped) problems_.push_back(entry.second);
    return !dropped.empty();
  }

  [[nodiscard]] bool are_together(Index node, Index other) const {
    for (const Index cable : cables_at_[other].first(std::min(max_witnesses, cables_at_[other].size()))) {
      if (wiring_.cables[cable][0] == node || wiring_.cables[cable][1] == node) return false;
      const auto near_cable = [&](Index own) { return gap_m(own, cable) <= snapping_.site_m; };
      const auto near_site = [&](Index site) { return reach_m(drawing_.plane.sites[site], cable) <= scattered_m; };
      if (std::any_of(cables_at_[node].begin(), cables_at_[node].end(), near_cable)) return true;
      if (cables_at_[node].empty() && std::any_of(sites_at_[node].begin(), sites_at_[node].end(), near_site))
        return true;
    }
    return false;
  }

  bool merge_spellings() {
    std::vector<std::pair<std::size_t, Index>> keys;
    for (Index node = 0; node < wiring_.names.size(); ++node)
      keys.emplace_back(spelling_key(wiring_.names[node]), node);
    std::sort(keys.begin(), keys.end());
    DisjointSets same(keys.size());
    bool merged = false;
    for (std::size_t i = 1; i < keys.size(); ++i) {
      for (std::size_t j = i; j-- > 0 && keys[j].first == keys[i].first && i - j <= max_witnesses;) {
        if (are_together(keys[i].second, keys[j].second) || are_together(keys[j].second, keys[i].second))
          merged = same.join(keys[i].second, keys[j].second) || merged;
      }
    }
    for (Index node = 0; merged && node < keys.size(); ++node) {
      std::string& kept = wiring_.names[same.find(node)];
      kept = std::min(kept, wiring_.names[node]);
    }
    const auto rename = [&](Index& node) { node = node == no_index ? node : same.find(node); };
    for (Wiring::Ends& ends : wiring_.cables) std::for_each(ends.begin(), ends.end(), rename);
    std::for_each(wiring_.sites.begin(), wiring_.sites.end(), rename);
    return merged;
  }

  /// How badly a tip fits a node. A site counts for less than a cable, since it is often drawn beside its node.
  [[nodiscard]] double misfit_m(Tip tip, Index node, Index cable) const {
    double sum_m = 0;
    for (const Index other : cables_at_[node].first(std::min(max_witnesses, cables_at_[node].size()))) {
      if (other != cable) sum_m += reach_m(point_of(tip), other);
    }
    const auto sites = sites_at_[node];
    double site_m = sites.empty() ? 0 : INFINITY;
    for (const Index site : sites) site_m = std::min(site_m, apart_m(point_of(tip), drawing_.plane.sites[site]));
    return sum_m + site_m / 2;
  }

  /// Gives the meeting ends of a cable's parts nodes of their own, nearest first. Returns the ends that are left.
  std::vector<Tip> link_parts(Index first, Index end) {
    std::vector<Tip> tips;
    for (Index strand = first; strand < end; ++strand) {
      const std::size_t start = routes_.strands[strand].reversed ? 1 : 0;
      tips.insert(tips.end(), {{strand, start}, {strand, 1 - start}});
    }
    if (tips.size() == 2) return tips;
    std::vector<std::size_t> order(tips.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return point_of(tips[a]) < point_of(tips[b]); });
    std::vector<std::tuple<double, std::size_t, std::size_t>> links;
    for (std::size_t i = 0; i < order.size(); ++i) {
      const Point from = point_of(tips[order[i]]);
      for (std::size_t j = i + 1;
           j < order.size() && apart_m(from, {point_of(tips[order[j]]).x, from.y}) <= scattered_m; ++j) {
        if (const double link_m = apart_m(from, point_of(tips[order[j]])); link_m <= scattered_m)
          links.emplace_back(link_m, order[i], order[j]);
      }
    }
    std::sort(links.begin(), links.end());
    DisjointSets linked(end - first);
    const auto node_at = [this](Tip tip) -> Index& { return placed_.nodes[tip.strand][tip.end]; };
    for (const auto& [link_m, a, b] : links) {
      const int taken = int{node_at(tips[a]) != no_index} + int{node_at(tips[b]) != no_index};
      if (taken > (link_m <= snapping_.cable_m + snap_slack_m ? 1 : 0)) continue;
      if (!linked.join(tips[a].strand - first, tips[b].strand - first)) continue;
      node_at(tips[a]) = node_at(tips[b]) =
          taken == 0 ? wiring_.add_node("") : std::min(node_at(tips[a]), node_at(tips[b]));
    }
    std::erase_if(tips, [&](Tip tip) { return node_at(tip) != no_index; });
    return tips;
  }

  void place(Index cable) {
    const auto [from, to] = wiring_.cables[cable];
    std::vector<Tip> tips = link_parts(first_strand_[cable], first_strand_[cable + 1]);
    // Where nothing tells the ends apart, a lone cable runs as it is drawn, and cables side by side must agree.
    if (cables_at_[from].size() > 1 && cables_at_[to].size() > 1) {
      const bool rising = wiring_.names[from] < wiring_.names[to];
      std::sort(tips.begin(), tips.end(),
                [&](Tip a, Tip b) { return rising ? point_of(a) < point_of(b) : point_of(b) < point_of(a); });
    }
    std::vector<std::array<double, 2>> misfits;
    misfits.reserve(tips.size());
    for (const Tip tip : tips) misfits.push_back({misfit_m(tip, from, cable), misfit_m(tip, to, cable)});
    std::pair<std::size_t, std::size_t> best{0, tips.size() - 1};
    const auto cost_m = [&](std::size_t a, std::size_t b) { return misfits[a][0] + misfits[b][1]; };
    for (std::size_t a = 0; a < tips.size(); ++a) {
      for (std::size_t b = 0; b < tips.size(); ++b) {
        if (a != b && cost_m(a, b) < cost_m(best.first, best.second) - snap_slack_m) best = {a, b};
      }
    }
    const Tip start = tips[best.first];
    placed_.nodes[start.strand][start.end] = from;
    placed_.nodes[tips[best.second].strand][tips[best.second].end] = to;
    const bool turned = (start.end == 1) != routes_.strands[start.strand].reversed;
    for (Index strand = first_strand_[cable]; strand < first_strand_[cable + 1]; ++strand)
      placed_.turned[strand] = turned;
  }

  Drawing& drawing_;
  Wiring& wiring_;
  const Routes& routes_;
  Snapping snapping_;
  Problems& problems_;
  std::vector<Index> first_strand_;  ///< For each cable, and one after the last.
  Groups cables_at_;                 ///< For each node that has a name.
  Groups sites_at_;
  StrandNodes placed_;
};

}  // namespace

std::size_t spelling_key(std::string_view node) {
  const std::string folded = fold(node);
  return std::hash<std::string_view>()(
      std::string_view(folded).substr(std::min(folded.find_first_not_of('0'), folded.size())));
}

StrandNodes place_nodes(Drawing& drawing, const Snapping& snapping, Problems& problems) {
  return drawing.wiring.empty() ? StrandNodes() : NodePlacer(drawing, snapping, problems).run();
}

}  // namespace surgeline
