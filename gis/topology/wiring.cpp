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
  cables[cable] = {state_name(from), to == from ? no_index : state_name(to)};
}

Index Wiring::state_name(const std::string& name) {
  const Index node = node_named(name);
  if (node == no_index) return node;
  if (is_stated_.size() <= node) is_stated_.resize(node + 1);
  is_stated_[node] = true;
  return node;
}

bool Wiring::is_stated(const std::string& name) const {
  const auto found = by_name_.find(name);
  return found != by_name_.end() && found->second < is_stated_.size() && is_stated_[found->second];
}

void Wiring::state_site(Index site, const std::string& node, const std::string& id) {
  if (empty()) return;
  if (sites.size() <= site) sites.resize(site + 1, no_index);
  sites[site] = node_named(node.empty() || (!is_stated(node) && is_stated(id)) ? id : node);
}

}  // namespace surgeline
