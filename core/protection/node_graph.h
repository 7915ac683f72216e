#pragma once

#include "core/protection/route_options.h"

namespace surgeline {

/// Every way in which the cautious reading could cut a line, under any choice among some measures. A path from the
/// first node to an end is one way. Each node and section has the best that any such choice could give it, so that no
/// real line has a lower risk than its path.
struct NodeGraph {
  struct Node {
    double at_m = 0;
    bool spd = false;
    double siemens = 0;       ///< Of every earth that it may have.
    double sure_siemens = 0;  ///< Of those that it must have.
    double withstand_kv = std::numeric_limits<double>::infinity();
    std::optional<double> loss;
    bool is_end = false;
    bool shielded = false;
    bool ends_shield = false;  ///< Bare cable goes on from it, or nothing does.
  };
  struct Section {
    std::size_t from = 0;
    std::size_t to = 0;
    std::size_t kind = 0;  ///< In the route's `kinds`.
    double length_km = 0;
    double source_km = 0;
    bool divided = false;  ///< Plain nodes lie in it, and its source may lie unevenly between them.
  };

  std::vector<Node> nodes;
  std::vector<Section> sections;  ///< Those into a node come before those out of it.
  bool whole = true;              ///< False if it was given up as too large.
};

/// The stops at which the shield could end, given the measures that are `allowed`. The last stop stands for a line that
/// is shielded throughout, and the first for one that is bare.
[[nodiscard]] std::vector<std::size_t> shield_ends(const RouteOptions& route, const std::vector<bool>& allowed);

/// With `every_mark`, it has only the one way in which all that may be marks are.
[[nodiscard]] NodeGraph node_graph(const RouteOptions& route, const std::vector<bool>& allowed, std::size_t shield_end,
                                   const Model& model, bool every_mark);

}  // namespace surgeline
