#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/network/groups.h"
#include "core/network/plant.h"

namespace surgeline {

/// The part of a strand between two neighbouring vertices.
struct Edge {
  Index strand = 0;
  Index from = 0;
  Index to = 0;
  std::optional<k46::Environment> zone;  ///< From the map of zones, where the cable states no environment.
  double from_m = 0;                     ///< Distances along the strand; `from_m` is the lower.
  double to_m = 0;

  [[nodiscard]] double length_m() const { return to_m - from_m; }
};

/// A strand that repeats another, and so has no edges of its own.
struct Twin {
  Index copy = 0;
  Index original = 0;
};

/// What is joined to what. Vertices are numbered by position, so the order of the input's features changes nothing.
struct Network {
  std::vector<Point> vertices;     ///< In the cables' CRS.
  std::vector<Edge> edges;         ///< In the order of their strands; then any that `divide_edges` adds.
  std::vector<Index> site_vertex;  ///< For each site; `no_index` for one that is not attached.
  Groups sites_at;                 ///< For each vertex.
  std::vector<Twin> twins;
  std::vector<Index> fibre_fed;         ///< The remotes that fibre in service reaches.
  std::vector<std::string> node_names;  ///< For each vertex, the name that its cables state. Empty if no cable does.
  /// For each strand, whether its stated ends run against its drawing. Empty if no cable states them.
  std::vector<bool> turned;

  /// Empty for a vertex that no cable names.
  [[nodiscard]] std::string_view node_name(Index vertex) const {
    return vertex < node_names.size() ? std::string_view(node_names[vertex]) : std::string_view();
  }

  /// Rebuilds `sites_at` from `site_vertex`.
  void index_sites() {
    sites_at = Groups(vertices.size(), [this](auto add) {
      for (Index site = 0; site < site_vertex.size(); ++site) {
        if (site_vertex[site] != no_index) add(site_vertex[site], site);
      }
    });
  }
};

[[nodiscard]] inline CableKind kind_of(const Plant& plant, const Edge& edge) {
  CableKind kind = plant.cable_of(edge.strand).kind;
  kind.environment = edge.zone.value_or(kind.environment);
  return kind;
}

}  // namespace surgeline
