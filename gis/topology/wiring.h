#pragma once

#include <array>
#include <set>
#include <string>
#include <unordered_map>

#include "core/network/plant.h"

namespace surgeline {

/// What the data says of how the plant is connected, apart from where it is drawn. A node is a place in the wiring that
/// cables name as their ends.
class Wiring {
 public:
  using Ends = std::array<Index, 2>;  ///< The nodes that a cable runs from and to; `no_index` where it states none.

  /// Either name may be empty. Of two that are the same, only the first is kept.
  void state_ends(Index cable, const std::string& from, const std::string& to);
  /// A name that some cable gives to an end, which need not be among these.
  Index state_name(const std::string& name);
  /// A site is at the node that it names, or else at the one that has its id. Call it after the cables are stated.
  void state_site(Index site, const std::string& node, const std::string& id);
  /// A node that no name leads to.
  Index add_node(std::string name);

  /// Whether no cable states an end.
  [[nodiscard]] bool empty() const { return cables.empty(); }
  [[nodiscard]] Ends ends_of(Index cable) const {
    return cable < cables.size() ? cables[cable] : Ends{no_index, no_index};
  }
  [[nodiscard]] Index node_of(Index site) const { return site < sites.size() ? sites[site] : no_index; }
  /// Empty for `no_index`.
  [[nodiscard]] std::string_view name_of(Index node) const {
    return node == no_index ? std::string_view() : names[node];
  }

  std::vector<std::string> names;
  std::vector<Ends> cables;       ///< Up to the last that states an end.
  std::vector<Index> sites;       ///< Likewise.
  std::set<Index> buildings;      ///< Nodes that are a site's whole polygon, so that their ends may lie apart.
  std::set<Index> unplaced;       ///< Sites that have no position but their node's.
  std::set<Index> unknown_kinds;  ///< Sites whose kind cannot be read, and which may be subscribers.

 private:
  Index node_named(const std::string& name);
  [[nodiscard]] bool is_stated(const std::string& name) const;

  std::unordered_map<std::string, Index> by_name_;
  std::vector<bool> is_stated_;  ///< For each node, whether a cable names it.
};

}  // namespace surgeline
