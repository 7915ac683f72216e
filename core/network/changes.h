#pragma once

#include <map>
#include <optional>

#include "core/network/model.h"

namespace surgeline {

/// Edits to a model that leave its topology alone, for trying protection without copying or touching the plant.
struct Changes {
  std::map<Index, Site> sites;        ///< Replaces the site of that index.
  std::map<Index, Site> joints;       ///< Adds a joint at that vertex.
  std::map<Index, CableKind> cables;  ///< Replaces the kind of the cable of that index.

  [[nodiscard]] bool empty() const { return sites.empty() && joints.empty() && cables.empty(); }

  [[nodiscard]] const Site& site(const Plant& plant, Index index) const {
    const auto found = sites.find(index);
    return found == sites.end() ? plant.sites[index] : found->second;
  }

  [[nodiscard]] const CableKind& cable(const Plant& plant, Index index) const {
    const auto found = cables.find(index);
    return found == cables.end() ? plant.cables[index].kind : found->second;
  }
};

}  // namespace surgeline
