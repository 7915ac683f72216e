#include "gis/plant/named_exchanges.h"

#include "core/error.h"
#include "text/words.h"

namespace surgeline {

NamedExchanges::NamedExchanges(const std::vector<std::string>& names, const Polyline& places, const Crs& crs)
    : names_(names) {
  for (const std::string& name : names) spellings_[fold(name)];
  if (places.empty()) return;
  const Surveyor surveyor(crs, crs);
  for (const Point place : places) {
    const auto located = surveyor.locate(place);
    if (!located) {
      throw InputError("{} {},{} is not on the earth. Give easting or longitude first, in the cables' CRS, {}.",
                       Setting::exchange_places, place.x, place.y, crs.name());
    }
    positions_.push_back({located->first, located->second});
  }
}

NamedExchanges::Use* NamedExchanges::use_of(const std::string& spelling) {
  if (names_.empty() || spelling.empty()) return nullptr;
  const auto found = spellings_.find(fold(spelling));
  return found == spellings_.end() ? nullptr : &found->second[spelling];
}

void NamedExchanges::note(const CableRecord& record) {
  for (const std::string& node : record.nodes) {
    if (Use* use = use_of(node)) use->is_end = use->is_end || record.is_copper();
  }
}

void NamedExchanges::note(const SiteRecord& record) {
  if (Use* use = use_of(record.site.id)) use->is_site = true;
  for (Position& position : positions_) {
    if (position.place == record.site.place) position.there.push_back(record.site);
  }
}

NamedExchanges::Found NamedExchanges::settle() const {
  std::map<std::string, Use> wanted;
  for (const std::string& name : names_) {
    const auto& alike = spellings_.at(fold(name));
    const auto meant = alike.size() == 1 ? alike.begin() : alike.find(name);
    meant != alike.end() ? wanted.insert(*meant) : wanted.emplace(name, Use());
  }
  Found found;
  for (const auto& [name, use] : wanted) {
    if (use.is_site) {
      found.site_ids.insert(name);
    } else if (use.is_end) {
      found.added.push_back({.site = {.id = name, .kind = SiteKind::exchange}, .node = name, .unplaced = true});
    } else {
      throw InputError(R"({}: no site has the id "{}", and no cable names such a node. Check it against the sites.)",
                       Setting::exchanges, name);
    }
  }
  const auto is_exchange = [&](const Site& site) {
    return (site.kind == SiteKind::exchange && site.in_service()) || found.site_ids.contains(site.id);
  };
  std::set<Point> taken;
  for (std::size_t i = 0; i < positions_.size(); ++i) {
    const auto& [place, on_plane, there] = positions_[i];
    if (std::any_of(there.begin(), there.end(), is_exchange) || !taken.insert(place).second) continue;
    found.added.push_back(
        {.site = {.id = fmt::format("exchange-{}", i + 1), .place = place, .kind = SiteKind::exchange},
         .on_plane = on_plane});
  }
  return found;
}

}  // namespace surgeline
