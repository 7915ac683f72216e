#pragma once

#include <array>
#include <vector>

#include "gis/geopackage/page_file.h"
#include "gis/source/sqlite/database.h"
#include "platform/spool.h"

namespace surgeline {

/// Builds a layer's spatial index by packing its rows in the order of a Hilbert curve, straight into the tables behind
/// SQLite's R*Tree module. The rows are sorted in runs on a spool and then merged, so that a few hundred
/// million take some tens of MB.
class PackedRtree {
 public:
  /// The root pages of the tables behind an R*Tree.
  struct Roots {
    std::uint32_t node = 0;
    std::uint32_t parent = 0;
    std::uint32_t rowid = 0;
  };

  /// Those of the empty R*Tree of that name.
  [[nodiscard]] static Roots roots_of(const Database& database, const std::string& name);

  /// The output must outlive it. The tree is the same whatever the number of rows in a run.
  explicit PackedRtree(const OutputFile& beside, std::size_t run_rows = std::size_t{1} << 17U)
      : output_(beside), run_rows_(run_rows) {}

  /// For `write`, ids must rise.
  void add(std::int64_t fid, const Box& box);

  /// Fills an empty R*Tree, but for its root node, which comes first in its table and is known last.
  void write(PageFile& file, Roots roots);
  /// Completes `write`, once SQLite has the file again.
  void write_root(const Database& database, const std::string& name) const;

  /// Adds the entries one by one to an R*Tree that has others.
  void insert_into(const Database& database, const std::string& name);

 private:
  using Limits = std::array<float, 4>;  ///< Low and high x, then y, rounded outwards.
  struct Entry {
    std::uint32_t after_first = 0;  ///< Its id less the first of its run.
    Limits limits{};
  };
  struct Run {
    std::int64_t first_fid = 0;
    Extent entries;
    std::vector<Extent> leaves;  ///< Which leaf each entry went to.
  };
  class Merger;
  class NodeWriter;

  void close_run();
  void sort_runs();
  void write_leaf_table(PageFile& file, std::uint32_t root_page) const;

  const OutputFile& output_;
  std::size_t run_rows_;
  std::unique_ptr<Spool> spool_;
  std::vector<Run> runs_;
  std::vector<Entry> open_run_;
  std::int64_t first_fid_ = 0;  ///< Of the open run.
  std::uint64_t count_ = 0;
  Box centres_;
  std::string root_node_;
};

}  // namespace surgeline
