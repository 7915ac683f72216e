#include "gis/topology/wiring.h"

namespace surgeline {

Index Wiring::add_node(std::string name) {
  names.push_back(std::move(name));
  return static_cast<Index>(names.size() - 1);
}

Index Wiring::node_named(const std::string& name) {
  if (name.empty()) return no_index;
  const auto [entry, added] = by_name_.try_emplace(name, static_cast<Index>(names.size()));
  if (added) names.push_back(name);
  return entry->second;
}

void Wiring::state_ends(Index cable, const std::string& from, const std::string& to) {
  if (from.empty() && to.empty()) return;
  if (cables.size() <= cable) cables.resize(cable + 1, {no_index, no_index});
  cables[cable] = {node_named(from), to == from ? no_index : node_named(to)};
}

void Wiring::state_site(Index site, const std::string& node, const std::string& id) {
  if (empty()) return;
  if (sites.size() <= site) sites.resize(site + 1, no_index);
  sites[site] = node_named(node.empty() || (!by_name_.contains(node) && by_name_.contains(id)) ? id : node);
}

bool Wiring::is_an_end(const std::string& name, const Plant& plant) const {
  const auto found = by_name_.find(name);
  for (Index cable = 0; found != by_name_.end() && cable < cables.size(); ++cable) {
    const auto [first, end] = plant.routes.strands_of(cable);
    if (first == end || plant.cables[cable].left_out()) continue;
    if (cables[cable][0] == found->second || cables[cable][1] == found->second) return true;
  }
  return false;
}

}  // namespace surgeline
