#pragma once

#include <vector>

#include "gis/geopackage/sqlite.h"

namespace surgeline {

/// Builds a layer's spatial index in one pass, by sort-tile-recursive packing straight into the tables behind SQLite's
/// R*Tree module. Inserting the rows one by one, as GDAL 3.6 does, takes twice as long as writing the layer itself.
class PackedRtree {
 public:
  void add(std::int64_t fid, const Box& box);

  /// Orders the entries into leaves. It touches no file, so any thread may do it.
  void pack();

  /// Fills the empty R*Tree of that name, after `pack`.
  void write(const Database& database, const std::string& name);

  /// Adds the entries one by one to an R*Tree that has others. It needs no `pack`.
  void insert_into(const Database& database, const std::string& name) const;

 private:
  struct Entry {
    std::int64_t id = 0;
    std::array<float, 4> limits{};  ///< Low and high x, then y, rounded outwards.
  };

  static void tile(std::vector<Entry>& entries);

  std::vector<Entry> entries_;
  std::vector<std::pair<std::int64_t, std::int64_t>> leaf_of_;  ///< By feature id.
};

}  // namespace surgeline
