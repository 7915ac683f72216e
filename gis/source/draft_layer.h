#pragma once

#include <ogr_geometry.h>

#include <set>

#include "gis/io/gdal.h"
#include "gis/source/feature_source.h"

namespace surgeline {

/// A layer of a format that has to be taken apart first, such as KML or DXF.
struct DraftLayer {
  struct Row {
    std::int64_t fid = 0;
    std::vector<std::pair<std::string, std::string>> values;  ///< Of two with one name, the first counts.
    std::unique_ptr<OGRGeometry> geometry;
    bool unreadable = false;
  };

  std::string name;
  std::vector<std::string> folders;
  std::vector<std::string> fields;  ///< Those that it has even if no row does.
  std::set<std::string> numeric;    ///< Fields that are declared as numbers. They stay text unless all values are.
  std::vector<Row> rows;
  std::map<std::string, std::size_t> passed_over;
};

/// A dataset in memory with that one layer, so that GDAL can filter it. The rows' geometries move into it. One that is
/// unreadable gets the native data `unreadable_mark`.
[[nodiscard]] Dataset to_memory(DraftLayer& draft, const std::optional<Crs>& crs);

inline constexpr std::string_view unreadable_mark = "unreadable";

}  // namespace surgeline
