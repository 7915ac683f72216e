#pragma once

#include "gis/geopackage/page_file.h"

namespace surgeline {

/// Writes the b-tree of an SQLite table from its leaves up, in full pages and large writes. Its memory does not grow
/// with the table. Different trees of one file may be written by different threads at once.
class TableTree {
 public:
  /// The table must have no index, and no page but its root, whose rows are replaced if any are added.
  TableTree(PageFile& file, std::uint32_t root_page) : file_(file), root_page_(root_page) {}

  /// Ids must rise.
  void add(std::int64_t id, std::string_view record);
  void finish();

 private:
  struct Child {
    std::uint32_t page = 0;
    std::int64_t last_id = 0;
  };
  /// A page of the batch that needs a parent. Its `page` is its position there.
  struct Orphan {
    std::size_t level = 0;
    Child child;
  };

  [[nodiscard]] std::size_t fan_out() const;
  /// Returns where it starts in the batch.
  std::size_t new_page();
  void close_leaf();
  void add_overflow(std::size_t link, std::string_view rest);
  void add_interior(std::size_t level, std::size_t children);
  void write_batch(bool starts_with_root = false);

  PageFile& file_;
  std::uint32_t root_page_;

  // Pages get their numbers only when their batch is written, so that no number is left unused.
  std::string batch_;
  std::vector<std::size_t> links_;  ///< Places in the batch that hold the position of one of its pages.
  std::vector<Orphan> orphans_;
  std::vector<std::vector<Child>> waiting_;  ///< Written pages with no parent yet, by level. Leaves are level 0.

  std::size_t leaves_ = 0;
  std::size_t leaf_ = 0;  ///< Where the open leaf starts in the batch.
  std::size_t cells_ = 0;
  std::size_t cells_start_ = 0;
  std::int64_t last_id_ = 0;
};

}  // namespace surgeline
