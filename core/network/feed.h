#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "core/network/network.h"
#include "core/network/problem.h"

namespace surgeline {

/// One edge, as it is passed on the way out from an exchange.
struct Step {
  Index parent = no_index;  ///< The step before it; `no_index` for the start of lines, which has no edge.
  Index edge = no_index;
  Index vertex = no_index;  ///< Where it arrives; `no_index` at the open end of a cable that closes a loop.
  Index depth = 0;
  bool forward = true;     ///< It runs from the edge's `from` to its `to`.
  bool branches = false;   ///< Several cables go on from here.
  bool ambiguous = false;  ///< Unlike cables, side by side, could each feed its end.
};

/// Where a line ends.
struct Ending {
  Index start = 0;  ///< The step at its exchange or remote.
  Index step = 0;
  Index site = no_index;  ///< The site that names it, if any.
  std::string line_id;
  std::string start_id;
};

/// All that one exchange feeds, or one remote that only fibre reaches. A remote ends one tree of steps and starts
/// another.
struct Area {
  std::string exchange_id;
  bool assumed = false;         ///< The data has no exchange, and this start was inferred.
  std::vector<Step> steps;      ///< Depth first: a step comes after its parent, and a branch is contiguous.
  std::vector<Ending> endings;  ///< In the order of their steps.
};

/// What an edge with another route beside it might be instead.
struct Rival {
  Index cable = no_index;  ///< The other route's most exposed cable; `no_index` if that is no more exposed.
  double detour = 1;       ///< The other route's length over this one's.
};

/// How each point of the network is fed.
struct Feed {
  std::vector<Area> areas;                ///< By `exchange_id`, which is unique.
  std::vector<std::vector<Index>> unfed;  ///< The edges of each connected part that no exchange feeds.
  bool has_exchanges = false;
  std::map<Index, Rival> rivals;  ///< By edge, for every edge of two routes that run side by side.
};

/// Feeds each vertex by its shortest route from an exchange, and finds and names the lines.
/// O(n log n), with no recursion. Loops, inferred exchanges and subscribers with no line are reported.
[[nodiscard]] Feed trace(const Plant& plant, const Network& network, Problems& problems);

/// An area or a line, with the name that it would have if no other had that too.
struct NameClaim {
  /// Areas have names of their own. Where a site and a cable share an id, the site's line keeps it.
  enum class Turn : std::uint8_t { area, line_by_site, line_by_cable };
  Turn turn = Turn::area;
  std::string* name = nullptr;
  const Area* area = nullptr;
};

/// What a plant that is only some connected parts of a network must know of the rest.
struct Tracing {
  bool has_exchanges = false;
  /// May change the names, which come in the order of their claims. Any that still repeat are then numbered.
  std::function<void(std::span<const NameClaim>)> rename;
};

[[nodiscard]] Feed trace(const Plant& plant, const Network& network, const Tracing& tracing, Problems& problems);

/// The steps from the start of lines to `step`, in order.
[[nodiscard]] std::vector<Index> steps_to(const Area& area, Index step);

/// Moves a stack of steps to `target` by the fewest pops and pushes. Visiting steps in their order is linear overall.
template <class Pop, class Push>
void walk_to(const Area& area, std::vector<Index>& path, Index target, Pop pop, Push push) {
  const auto on_path = [&](Index step) {
    return area.steps[step].depth < path.size() && path[area.steps[step].depth] == step;
  };
  Index shared = target;
  while (shared != no_index && !on_path(shared)) shared = area.steps[shared].parent;
  const std::size_t kept = shared == no_index ? 0 : area.steps[shared].depth + 1;
  pop(kept);
  path.resize(area.steps[target].depth + 1);
  for (Index step = target; step != shared; step = area.steps[step].parent) path[area.steps[step].depth] = step;
  for (std::size_t depth = kept; depth < path.size(); ++depth) push(path[depth]);
}

}  // namespace surgeline
