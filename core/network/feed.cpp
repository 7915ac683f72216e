#include "core/network/feed.h"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <set>

#include "core/network/parallel_routes.h"
#include "core/network/shortest_routes.h"
#include "core/network/unique_names.h"

namespace surgeline {
namespace {

class Tracer {
 public:
  Tracer(const Plant& plant, const Network& network, Problems& problems)
      : plant_(plant), network_(network), problems_(problems), edges_at_(edges_by_vertex(network)) {}

  Feed run(const Tracing& tracing) {
    Feed feed;
    feed.has_exchanges =
        tracing.has_exchanges || std::any_of(plant_.sites.begin(), plant_.sites.end(), [](const Site& site) {
          return site.kind == SiteKind::exchange && site.in_service();
        });
    std::vector<Index> sources = exchanges();
    add_fibre_fed(sources);
    const std::size_t stated = sources.size();
    if (!feed.has_exchanges) add_drawing_starts(sources);
    routes_ = shortest_routes(plant_, network_, edges_at_, sources);
    ambiguous_ = find_parallel_routes(plant_, network_, routes_, feed.rivals, problems_);
    for (std::size_t i = 0; i < sources.size(); ++i) feed.areas.push_back(area_from(sources[i], i >= stated));
    name_lines(feed.areas, tracing);
    std::sort(feed.areas.begin(), feed.areas.end(),
              [](const Area& a, const Area& b) { return a.exchange_id < b.exchange_id; });
    feed.unfed = unfed_parts();
    return feed;
  }

 private:
  /// The site of that kind with the lowest id.
  [[nodiscard]] Index site_at(Index vertex, SiteKind kind) const {
    Index found = no_index;
    for (const Index site : network_.sites_at[vertex]) {
      if (plant_.sites[site].kind != kind) continue;
      if (found == no_index || plant_.sites[site].id < plant_.sites[found].id) found = site;
    }
    return found;
  }

  [[nodiscard]] const Cable& cable_of(Index edge) const { return plant_.cable_of(network_.edges[edge].strand); }

  [[nodiscard]] std::vector<Index> exchanges() const {
    std::vector<Index> found;
    for (Index vertex = 0; vertex < network_.vertices.size(); ++vertex) {
      if (site_at(vertex, SiteKind::exchange) != no_index) found.push_back(vertex);
    }
    return found;
  }

  [[nodiscard]] DisjointSets parts() const {
    DisjointSets sets(network_.vertices.size());
    for (const Edge& edge : network_.edges) sets.join(edge.from, edge.to);
    return sets;
  }

  /// Adds the remotes that fibre reaches, in the parts that no exchange does.
  void add_fibre_fed(std::vector<Index>& sources) const {
    if (network_.fibre_fed.empty()) return;
    DisjointSets sets = parts();
    std::vector<bool> fed(network_.vertices.size());
    for (const Index source : sources) fed[sets.find(source)] = true;
    std::set<Index> remotes;
    for (const Index site : network_.fibre_fed) {
      const Index vertex = network_.site_vertex[site];
      if (vertex != no_index && !fed[sets.find(vertex)]) remotes.insert(vertex);
    }
    sources.insert(sources.end(), remotes.begin(), remotes.end());
  }

  /// Of each connected part that has no source, adds the one vertex that no cable runs towards, if there is just one.
  void add_drawing_starts(std::vector<Index>& sources) const {
    std::vector<bool> entered(network_.vertices.size());
    for (const Edge& edge : network_.edges) {
      const bool turned = edge.strand < network_.turned.size() && network_.turned[edge.strand];
      entered[plant_.routes.strands[edge.strand].reversed != turned ? edge.from : edge.to] = true;
    }
    DisjointSets sets = parts();
    std::vector<Index> candidates(entered.size());
    for (const Index source : sources) ++candidates[sets.find(source)];
    const std::vector<Index> stated = candidates;
    std::vector<Index> found;
    for (Index vertex = 0; vertex < entered.size(); ++vertex) {
      if (entered[vertex] || edges_at_[vertex].empty() || stated[sets.find(vertex)] > 0) continue;
      ++candidates[sets.find(vertex)];
      found.push_back(vertex);
    }
    std::erase_if(found, [&](Index vertex) { return candidates[sets.find(vertex)] != 1; });
    sources.insert(sources.end(), found.begin(), found.end());
  }

  /// The steps that go on from a vertex. A cable that closes a loop goes on from the nearer of its ends.
  [[nodiscard]] std::vector<Step> onward(Index vertex) const {
    std::vector<Step> steps;
    for (const Index index : edges_at_[vertex]) {
      const Edge& edge = network_.edges[index];
      const bool forward = edge.from == vertex;
      const Index other = forward ? edge.to : edge.from;
      if (routes_.feeder[vertex] == index) continue;
      if (routes_.feeder[other] == index) {
        steps.push_back({.edge = index, .vertex = other, .forward = forward, .ambiguous = ambiguous_[other]});
      } else if (std::pair(routes_.distance_m[vertex], vertex) <= std::pair(routes_.distance_m[other], other)) {
        steps.push_back({.edge = index, .forward = forward});
      }
    }
    std::sort(steps.begin(), steps.end(), [this](const Step& a, const Step& b) {
      return std::tie(b.vertex, cable_of(b.edge).id) < std::tie(a.vertex, cable_of(a.edge).id);
    });
    return steps;
  }

  Area area_from(Index source, bool assumed) {
    Area area{.assumed = assumed};
    if (assumed) {
      std::string first_cable = cable_of(edges_at_[source].front()).id;
      for (const Index edge : edges_at_[source]) first_cable = std::min(first_cable, cable_of(edge).id);
      area.exchange_id = "start of " + first_cable;
    } else {
      const Index exchange = site_at(source, SiteKind::exchange);
      area.exchange_id = plant_.sites[exchange != no_index ? exchange : site_at(source, SiteKind::remote)].id;
    }
    report_subscribers_at_start(source);
    std::vector<Index> starts{source};
    for (std::size_t i = 0; i < starts.size(); ++i) add_tree(area, starts[i], starts);
    return area;
  }

  /// Adds the steps and endings from one start, and appends the remotes that it reaches to `starts`.
  void add_tree(Area& area, Index start_vertex, std::vector<Index>& starts) {
    const auto start = static_cast<Index>(area.steps.size());
    const std::string start_id = start == 0 ? "" : plant_.sites[site_at(start_vertex, SiteKind::remote)].id;
    std::vector<Step> pending{{.vertex = start_vertex}};
    while (!pending.empty()) {
      Step step = pending.back();
      pending.pop_back();
      const auto index = static_cast<Index>(area.steps.size());
      const Index remote = index == start ? no_index : site_at(step.vertex, SiteKind::remote);
      const auto next = step.vertex == no_index || remote != no_index ? std::vector<Step>() : onward(step.vertex);
      for (Step child : next) {
        child.parent = index;
        child.depth = step.depth + 1;
        pending.push_back(child);
      }
      step.branches = next.size() > 1;
      area.steps.push_back(step);
      if (index == start) continue;

      if (remote != no_index) starts.push_back(step.vertex);
      if (step.vertex == no_index) report_loop(step);
      for (const Index site : line_ends(step.vertex, remote, next.empty())) {
        area.endings.push_back({.start = start,
                                .step = index,
                                .site = site,
                                .line_id = site == no_index ? cable_of(step.edge).id : plant_.sites[site].id,
                                .start_id = start_id});
      }
    }
  }

  /// For each line that ends at a vertex, the site that names it or `no_index`.
  [[nodiscard]] std::vector<Index> line_ends(Index vertex, Index remote, bool free_end) const {
    std::vector<Index> sites;
    for (const Index site : network_.sites_at[vertex]) {
      if (plant_.sites[site].kind == SiteKind::subscriber || site == remote) sites.push_back(site);
    }
    std::sort(sites.begin(), sites.end(), [this](Index a, Index b) {
      return std::tie(plant_.sites[a].id, plant_.sites[a].place) < std::tie(plant_.sites[b].id, plant_.sites[b].place);
    });
    if (sites.empty() && free_end) sites.push_back(site_at(vertex, SiteKind::joint));
    return sites;
  }

  static void name_lines(std::vector<Area>& areas, const Tracing& tracing) {
    using Turn = NameClaim::Turn;
    std::vector<NameClaim> claims;
    claims.reserve(areas.size());
    for (Area& area : areas) claims.push_back({Turn::area, &area.exchange_id, &area});
    for (const Turn turn : {Turn::line_by_site, Turn::line_by_cable}) {
      for (Area& area : areas) {
        for (Ending& ending : area.endings) {
          if ((ending.site != no_index) == (turn == Turn::line_by_site))
            claims.push_back({turn, &ending.line_id, &area});
        }
      }
    }
    if (tracing.rename) tracing.rename(claims);
    std::array<std::vector<std::string*>, 2> names;
    for (const NameClaim& claim : claims) names.at(claim.turn == Turn::area ? 0 : 1).push_back(claim.name);
    for (const auto& each : names) make_unique(each);
    for (Area& area : areas) {
      for (Ending& ending : area.endings) {
        if (ending.start == 0) ending.start_id = area.exchange_id;
      }
    }
  }

  [[nodiscard]] std::vector<std::vector<Index>> unfed_parts() const {
    const auto unfed = [this](const Edge& edge) { return std::isinf(routes_.distance_m[edge.from]); };
    if (std::none_of(network_.edges.begin(), network_.edges.end(), unfed)) return {};
    DisjointSets sets = parts();
    std::map<Index, std::vector<Index>> by_part;
    for (Index i = 0; i < network_.edges.size(); ++i) {
      if (unfed(network_.edges[i])) by_part[sets.find(network_.edges[i].from)].push_back(i);
    }
    std::vector<std::vector<Index>> found;
    found.reserve(by_part.size());
    for (auto& part : by_part) found.push_back(std::move(part.second));
    return found;
  }

  void report_loop(const Step& step) {
    const Edge& edge = network_.edges[step.edge];
    problems_.push_back({.code = "loop",
                         .feature_id = cable_of(step.edge).id,
                         .message = fmt::format("{}: it closes a loop or links two exchanges, so it ends a line of its "
                                                "own. If that is a drawing fault, remove or shorten it.",
                                                plant_.cite_cable(plant_.routes.strands[edge.strand].cable)),
                         .place = network_.vertices[step.forward ? edge.to : edge.from]});
  }

  void report_subscribers_at_start(Index source) {
    for (const Index site : network_.sites_at[source]) {
      if (plant_.sites[site].kind != SiteKind::subscriber) continue;
      problems_.push_back({.code = "subscriber_at_exchange",
                           .feature_id = plant_.sites[site].id,
                           .message = fmt::format("{}: it attaches where the lines start, so it has no line. Draw its "
                                                  "cable, or move it to the cable's far end.",
                                                  plant_.cite_site(site)),
                           .place = plant_.sites[site].place});
    }
  }

  const Plant& plant_;
  const Network& network_;
  Problems& problems_;
  Groups edges_at_;
  ShortestRoutes routes_;
  std::vector<bool> ambiguous_;  ///< For each vertex.
};

}  // namespace

Feed trace(const Plant& plant, const Network& network, Problems& problems) {
  return trace(plant, network, {}, problems);
}

Feed trace(const Plant& plant, const Network& network, const Tracing& tracing, Problems& problems) {
  return Tracer(plant, network, problems).run(tracing);
}

std::vector<Index> steps_to(const Area& area, Index step) {
  std::vector<Index> path(area.steps[step].depth + 1);
  for (; step != no_index; step = area.steps[step].parent) path[area.steps[step].depth] = step;
  return path;
}

}  // namespace surgeline
