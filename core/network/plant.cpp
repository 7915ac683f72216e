#include "core/network/plant.h"

namespace surgeline {
namespace {

std::string origin_prefix(const std::vector<Origin>& origins, Index feature) {
  const auto found =
      std::find_if(origins.rbegin(), origins.rend(), [&](const Origin& o) { return o.first <= feature; });
  return found == origins.rend() ? "" : found->name + ", ";
}

}  // namespace

std::string Plant::cite_cable(Index cable) const {
  return origin_prefix(cable_origins, cable) + "cable " + cables[cable].id;
}

std::string Plant::cite_site(Index site) const { return origin_prefix(site_origins, site) + "site " + sites[site].id; }

}  // namespace surgeline
