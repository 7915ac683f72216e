#pragma once

#include <map>

#include "gis/plant/records.h"

namespace surgeline {

/// Finds the exchanges that the planner points out, by name or by position, among the records that go by.
class NamedExchanges {
 public:
  /// A name is a site's id, or else a node's. Throws InputError for a point, in `crs`, that is not on the earth.
  NamedExchanges(const std::vector<std::string>& names, const Polyline& places, const Crs& crs);

  void note(const CableRecord& record);
  void note(const SiteRecord& record);

  struct Found {
    std::set<std::string> site_ids;  ///< These sites become exchanges.
    std::vector<SiteRecord> added;   ///< At nodes and positions. They have no numbers or cells.
  };
  /// Throws InputError for a name that is neither a site's nor a node's.
  [[nodiscard]] Found settle() const;

 private:
  struct Use {
    bool is_site = false;
    bool is_end = false;  ///< Of a copper cable in service.
  };
  struct Position {
    Point place;
    Point on_plane;
    std::vector<Site> there;
  };

  /// Null unless it differs from one of the names in case or spacing alone.
  Use* use_of(const std::string& spelling);

  std::vector<std::string> names_;
  std::map<std::string, std::map<std::string, Use>> spellings_;  ///< By folded name.
  std::vector<Position> positions_;
};

}  // namespace surgeline
