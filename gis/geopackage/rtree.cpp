#include "gis/geopackage/rtree.h"

#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <cmath>

#include "gis/geopackage/hilbert_order.h"
#include "gis/geopackage/table_tree.h"
#include "gis/source/sqlite/file_format.h"

namespace surgeline {
namespace {

// A node is a 2-byte depth (of the root only), a 2-byte count, and for each entry an 8-byte id and four 4-byte floats,
// all big-endian. The root is node 1. SQLite gives a node room for 51 entries on pages of 2 KiB or more.
constexpr std::size_t node_entries = 51;
constexpr std::size_t node_entry_bytes = 24;
constexpr std::size_t node_bytes = 4 + node_entry_bytes * node_entries;
constexpr std::uint32_t root_node = 1;

/// Each takes about 7 MB.
constexpr std::size_t runs_sorted_at_once = 4;

/// The nearest float that is not beyond the value. `outwards` is -1 for a low limit and 1 for a high one.
float round_outwards(double value, int outwards) {
  const auto rounded = static_cast<float>(value);
  const int is_inside = static_cast<int>(outwards < 0 ? rounded > value : rounded < value);
  // A float's bits count up as it leaves zero.
  return std::bit_cast<float>(std::bit_cast<std::int32_t>(rounded) +
                              is_inside * (std::signbit(rounded) ? -outwards : outwards));
}

Point centre_of_limits(const std::array<float, 4>& limits) {
  return {(double{limits[0]} + limits[1]) / 2, (double{limits[2]} + limits[3]) / 2};
}

template <class T>
Extent put_items(Spool& spool, const std::vector<T>& items) {
  return spool.put({reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T)});
}

template <class T>
T item_in(const std::string& bytes, std::size_t i) {
  T item;
  std::memcpy(&item, bytes.data() + i * sizeof item, sizeof item);
  return item;
}

/// Adds a row of the tables that give an id its node.
void add_node_number(TableTree& table, std::int64_t id, std::uint32_t node) {
  constexpr char header = 3;
  const unsigned size = static_cast<unsigned>(std::bit_width(node)) / 8 + 1;
  std::array<char, header + 4> record{header, file_format::null_type, static_cast<char>(size)};
  file_format::put_big_endian<4>(&record[header], node << (32 - 8 * size));
  table.add(id, {record.data(), header + size});
}

}  // namespace

/// Gives the entries of all the sorted runs in order, and notes for each run where its entries go.
class PackedRtree::Merger {
 public:
  explicit Merger(PackedRtree& tree) : spool_(*tree.spool_), curve_(tree.centres_) {
    constexpr std::size_t entries_in_memory = std::size_t{1} << 19U;
    piece_bytes_ = std::clamp<std::size_t>(entries_in_memory / tree.runs_.size(), 512, 8192) * sizeof(Entry);
    for (Run& run : tree.runs_) {
      Cursor& cursor = cursors_.emplace_back(Cursor{.run = &run, .unread = run.entries});
      refill(cursor);
      heads_.emplace_back(key_of(cursor), heads_.size());
    }
    std::sort(heads_.begin(), heads_.end());
  }

  std::pair<std::int64_t, Limits> take(std::uint32_t leaf) {
    Cursor& cursor = cursors_[heads_.front().second];
    const auto entry = item_in<Entry>(cursor.piece, cursor.leaves.size());
    cursor.leaves.push_back({entry.after_first, leaf});
    if (cursor.leaves.size() * sizeof(Entry) == cursor.piece.size()) {
      cursor.run->leaves.push_back(put_items(spool_, cursor.leaves));
      refill(cursor);
    }
    if (cursor.piece.empty()) {
      heads_.front() = heads_.back();
      heads_.pop_back();
    } else {
      heads_.front().first = key_of(cursor);
    }
    sink_first();
    return {cursor.run->first_fid + entry.after_first, entry.limits};
  }

  struct Placing {
    std::uint32_t after_first = 0;
    std::uint32_t leaf = 0;
  };

 private:
  struct Cursor {
    Run* run = nullptr;
    Extent unread;
    std::string piece;
    std::vector<Placing> leaves;  ///< For the piece's entries that have been taken.
  };

  void refill(Cursor& cursor) const {
    const std::uint64_t size = std::min<std::uint64_t>(cursor.unread.size, piece_bytes_);
    spool_.get({cursor.unread.offset, size}, cursor.piece);
    cursor.unread = {cursor.unread.offset + size, cursor.unread.size - size};
    cursor.leaves.clear();
    cursor.leaves.reserve(size / sizeof(Entry));
  }

  [[nodiscard]] std::uint64_t key_of(const Cursor& cursor) const {
    return curve_.distance_to(centre_of_limits(item_in<Entry>(cursor.piece, cursor.leaves.size()).limits));
  }

  /// Neighbours mostly come from one run, so this stops at once where the standard heap would go all the way down.
  void sink_first() {
    for (std::size_t at = 0, child = 1; child < heads_.size(); at = child, child = 2 * at + 1) {
      if (child + 1 < heads_.size() && heads_[child + 1] < heads_[child]) ++child;
      if (heads_[at] < heads_[child]) break;
      std::swap(heads_[at], heads_[child]);
    }
  }

  Spool& spool_;
  HilbertCurve curve_;
  std::size_t piece_bytes_ = 0;
  std::vector<Cursor> cursors_;
  std::vector<std::pair<std::uint64_t, std::size_t>> heads_;  ///< A heap of each run's next key, least first.
};

/// Numbers each node after all those below it, so that it can be written as soon as it is full.
class PackedRtree::NodeWriter {
 public:
  NodeWriter(PackedRtree& tree, PageFile& file, Roots roots)
      : merger_(tree), nodes_(file, roots.node), parents_(file, roots.parent) {}

  /// Returns the root, whose row is left blank.
  std::string write(std::uint64_t entries) {
    std::uint64_t child_entries = 1;
    unsigned depth = 0;
    for (; child_entries * node_entries < entries; ++depth) child_entries *= node_entries;
    Record root = blank();
    nodes_.add(root_node, {root.data(), root.size()});
    fill(root, root_node, entries, child_entries);
    file_format::put_big_endian<2>(&root[record_header], depth);
    nodes_.finish();
    parents_.finish();
    return {&root[record_header], node_bytes};
  }

 private:
  static constexpr std::size_t record_header = 4;
  using Record = std::array<char, record_header + node_bytes>;

  static Record blank() {
    Record record{record_header, file_format::null_type};
    file_format::put_varint(&record[2], file_format::blob_type + 2 * node_bytes);
    return record;
  }

  /// A full child has `child_entries` below it. In a leaf that is 1.
  Limits fill(Record& record, std::uint32_t node, std::uint64_t entries, std::uint64_t child_entries) {
    Limits all{INFINITY, -INFINITY, INFINITY, -INFINITY};
    std::size_t count = 0;
    for (std::uint64_t done = 0; done < entries; done += child_entries, ++count) {
      const auto [id, limits] = child_entries == 1
                                    ? merger_.take(node)
                                    : write_child(node, std::min(child_entries, entries - done), child_entries);
      char* const at = &record[record_header + 4 + count * node_entry_bytes];
      file_format::put_big_endian<8>(at, static_cast<std::uint64_t>(id));
      for (std::size_t i = 0; i < 4; ++i) {
        file_format::put_big_endian<4>(at + 8 + 4 * i, std::bit_cast<std::uint32_t>(limits[i]));
      }
      all = {std::min(all[0], limits[0]), std::max(all[1], limits[1]), std::min(all[2], limits[2]),
             std::max(all[3], limits[3])};
    }
    file_format::put_big_endian<2>(&record[record_header + 2], count);
    return all;
  }

  std::pair<std::int64_t, Limits> write_child(std::uint32_t parent, std::uint64_t entries, std::uint64_t room) {
    std::uint32_t node = last_node_;
    for (std::uint64_t each = node_entries; each <= room; each *= node_entries) {
      node += static_cast<std::uint32_t>((entries + each - 1) / each);
    }
    Record record = blank();
    const Limits limits = fill(record, node, entries, room / node_entries);
    nodes_.add(node, {record.data(), record.size()});
    add_node_number(parents_, node, parent);
    last_node_ = node;
    return {node, limits};
  }

  Merger merger_;
  TableTree nodes_;
  TableTree parents_;
  std::uint32_t last_node_ = root_node;
};

PackedRtree::Roots PackedRtree::roots_of(const Database& database, const std::string& name) {
  Statement size = database.prepare("SELECT length(data) FROM " + quote_name(name + "_node"));
  if (!size.next() || size.integer(0) != node_bytes)
    throw std::logic_error("SQLite's R*Tree has an unexpected layout.");
  return {database.root_page(name + "_node"), database.root_page(name + "_parent"),
          database.root_page(name + "_rowid")};
}

void PackedRtree::add(std::int64_t fid, const Box& box) {
  const auto after_first = [&] { return static_cast<std::uint64_t>(fid) - static_cast<std::uint64_t>(first_fid_); };
  if (open_run_.size() == run_rows_ || fid < first_fid_ || after_first() > UINT32_MAX) close_run();
  if (open_run_.empty()) first_fid_ = fid;
  const Limits limits{round_outwards(box.low.x, -1), round_outwards(box.high.x, 1), round_outwards(box.low.y, -1),
                      round_outwards(box.high.y, 1)};
  open_run_.push_back({static_cast<std::uint32_t>(after_first()), limits});
  if (const Point centre = centre_of_limits(limits); std::isfinite(centre.x + centre.y)) centres_.include(centre);
  ++count_;
}

void PackedRtree::close_run() {
  if (open_run_.empty()) return;
  if (!spool_) spool_ = std::make_unique<Spool>(output_);
  runs_.push_back({first_fid_, put_items(*spool_, open_run_)});
  open_run_.clear();
}

void PackedRtree::sort_runs() {
  const HilbertCurve curve(centres_);
  auto sorted = std::make_unique<Spool>(output_);
  tbb::parallel_for(std::size_t{0}, runs_sorted_at_once, [&](std::size_t first) {
    std::string bytes;
    std::vector<SortKey> keys;
    std::vector<Entry> entries;
    for (std::size_t run = first; run < runs_.size(); run += runs_sorted_at_once) {
      spool_->get(runs_[run].entries, bytes);
      keys.resize(bytes.size() / sizeof(Entry));
      for (std::uint32_t i = 0; i < keys.size(); ++i) {
        keys[i] = {curve.distance_to(centre_of_limits(item_in<Entry>(bytes, i).limits)), i};
      }
      sort_by_key(keys);
      entries.resize(keys.size());
      for (std::size_t i = 0; i < keys.size(); ++i) entries[i] = item_in<Entry>(bytes, keys[i].item);
      runs_[run].entries = put_items(*sorted, entries);
    }
  });
  spool_ = std::move(sorted);
}

void PackedRtree::write_leaf_table(PageFile& file, std::uint32_t root_page) const {
  using Placed = std::pair<const Run*, std::vector<SortKey>>;
  TableTree table(file, root_page);
  std::size_t next = 0;
  const auto choose = [&](tbb::flow_control& control) {
    if (next == runs_.size()) control.stop();
    return next++;
  };
  const auto sort = [this](std::size_t number) {
    const Run* run = &runs_[number];
    std::vector<SortKey> leaves;
    leaves.reserve(run->entries.size / sizeof(Entry));
    std::string bytes;
    for (const Extent piece : run->leaves) {
      spool_->get(piece, bytes);
      for (std::size_t i = 0; i < bytes.size() / sizeof(Merger::Placing); ++i) {
        const auto placing = item_in<Merger::Placing>(bytes, i);
        leaves.push_back({placing.after_first, placing.leaf});
      }
    }
    sort_by_key(leaves);
    return Placed(run, std::move(leaves));
  };
  const auto store = [&](const Placed& placed) {
    for (const auto& [after_first, leaf] : placed.second) {
      add_node_number(table, placed.first->first_fid + static_cast<std::int64_t>(after_first), leaf);
    }
  };
  tbb::parallel_pipeline(runs_sorted_at_once,
                         tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, choose) &
                             tbb::make_filter<std::size_t, Placed>(tbb::filter_mode::parallel, sort) &
                             tbb::make_filter<Placed, void>(tbb::filter_mode::serial_in_order, store));
  table.finish();
}

void PackedRtree::write(PageFile& file, Roots roots) {
  if (count_ == 0) return;
  close_run();
  std::vector<Entry>().swap(open_run_);
  sort_runs();
  root_node_ = NodeWriter(*this, file, roots).write(count_);
  write_leaf_table(file, roots.rowid);
  runs_.clear();
  spool_.reset();
}

void PackedRtree::write_root(const Database& database, const std::string& name) const {
  if (root_node_.empty()) return;
  database.prepare("UPDATE " + quote_name(name + "_node") + " SET data = ? WHERE nodeno = ?")
      .bind_blob(root_node_)
      .bind(std::int64_t{root_node})
      .next();
}

void PackedRtree::insert_into(const Database& database, const std::string& name) {
  close_run();
  Statement insert = database.prepare("INSERT INTO " + quote_name(name) + " VALUES (?, ?, ?, ?, ?)");
  for (const Run& run : runs_) {
    const std::string bytes = spool_->get(run.entries);
    for (std::size_t i = 0; i < bytes.size() / sizeof(Entry); ++i) {
      const auto entry = item_in<Entry>(bytes, i);
      insert.bind(run.first_fid + entry.after_first);
      for (const float limit : entry.limits) insert.bind(double{limit});
      insert.next();
    }
  }
}

}  // namespace surgeline
