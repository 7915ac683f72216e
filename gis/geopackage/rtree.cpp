#include "gis/geopackage/rtree.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_sort.h>

#include <bit>
#include <cmath>

namespace surgeline {
namespace {

// A node is a 2-byte depth (of the root only), a 2-byte count, and for each entry an 8-byte id and four 4-byte floats,
// all big-endian. The root is node 1. SQLite gives a node room for 51 entries on pages of 2 KiB or more.
constexpr std::size_t node_entries = 51;
constexpr std::size_t node_bytes = 4 + 24 * node_entries;
constexpr std::int64_t root_node = 1;
constexpr std::int64_t first_leaf = 2;

float round_outwards(double value, float towards) {
  const auto rounded = static_cast<float>(value);
  return (towards < 0 ? rounded > value : rounded < value) ? std::nextafter(rounded, towards) : rounded;
}

void put_big_endian(std::string& bytes, std::uint64_t value, unsigned size) {
  while (size-- > 0) bytes += static_cast<char>(value >> (8 * size));
}

void insert_pairs(const Database& database, const std::string& table,
                  std::span<const std::pair<std::int64_t, std::int64_t>> pairs) {
  for (const std::size_t batch : {128, 1}) {
    std::string sql = "INSERT INTO " + quote_name(table) + " VALUES (?, ?)";
    for (std::size_t i = 1; i < batch; ++i) sql += ", (?, ?)";
    Statement insert = database.prepare(sql);
    for (; pairs.size() >= batch; pairs = pairs.subspan(batch)) {
      for (const auto& [first, second] : pairs.first(batch)) insert.bind(first).bind(second);
      insert.next();
    }
  }
}

}  // namespace

void PackedRtree::add(std::int64_t fid, const Box& box) {
  entries_.push_back({fid,
                      {round_outwards(box.low.x, -INFINITY), round_outwards(box.high.x, INFINITY),
                       round_outwards(box.low.y, -INFINITY), round_outwards(box.high.y, INFINITY)}});
}

void PackedRtree::tile(std::vector<Entry>& entries) {
  const auto along = [](std::size_t axis) {
    return [axis](const Entry& a, const Entry& b) {
      const float first = a.limits[axis] + a.limits[axis + 1];
      const float second = b.limits[axis] + b.limits[axis + 1];
      return first != second ? first < second : a.id < b.id;
    };
  };
  const std::size_t slice =
      node_entries * static_cast<std::size_t>(1 + std::sqrt(static_cast<double>(entries.size()) / node_entries));
  tbb::parallel_sort(entries.begin(), entries.end(), along(0));
  tbb::parallel_for(std::size_t{0}, entries.size(), slice, [&](std::size_t start) {
    const auto own = std::span(entries).subspan(start, std::min(slice, entries.size() - start));
    std::sort(own.begin(), own.end(), along(2));
  });
}

void PackedRtree::pack() {
  tile(entries_);
  leaf_of_.reserve(entries_.size());
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    leaf_of_.emplace_back(entries_[i].id, entries_.size() <= node_entries ? root_node : first_leaf + i / node_entries);
  }
  tbb::parallel_sort(leaf_of_.begin(), leaf_of_.end());
}

void PackedRtree::write(const Database& database, const std::string& name) {
  Statement size = database.prepare("SELECT length(data) FROM " + quote_name(name + "_node"));
  if (!size.next() || size.integer(0) != node_bytes)
    throw std::logic_error("SQLite's R*Tree has an unexpected layout.");
  size.reset();
  Statement insert = database.prepare("INSERT OR REPLACE INTO " + quote_name(name + "_node") + " VALUES (?, ?)");
  std::vector<std::pair<std::int64_t, std::int64_t>> parent_of;
  std::vector<Entry> level = std::move(entries_);
  std::int64_t next_node = first_leaf;
  for (unsigned depth = 0; !level.empty(); ++depth) {
    const bool root = level.size() <= node_entries;
    std::vector<Entry> above;
    for (std::size_t start = 0; start < level.size(); start += node_entries) {
      const auto own = std::span(level).subspan(start, std::min(node_entries, level.size() - start));
      Entry node{root ? root_node : next_node++, own.front().limits};
      std::string bytes;
      put_big_endian(bytes, root ? depth : 0, 2);
      put_big_endian(bytes, own.size(), 2);
      for (const Entry& entry : own) {
        put_big_endian(bytes, static_cast<std::uint64_t>(entry.id), 8);
        for (std::size_t i = 0; i < 4; ++i) {
          put_big_endian(bytes, std::bit_cast<std::uint32_t>(entry.limits[i]), 4);
          node.limits[i] =
              i % 2 == 0 ? std::min(node.limits[i], entry.limits[i]) : std::max(node.limits[i], entry.limits[i]);
        }
        if (depth > 0) parent_of.emplace_back(entry.id, node.id);
      }
      bytes.resize(node_bytes);
      insert.bind(node.id).bind_blob(bytes).next();
      if (!root) above.push_back(node);
    }
    tile(above);
    level = std::move(above);
  }
  std::sort(parent_of.begin(), parent_of.end());
  insert_pairs(database, name + "_parent", parent_of);
  insert_pairs(database, name + "_rowid", std::exchange(leaf_of_, {}));
}

void PackedRtree::insert_into(const Database& database, const std::string& name) const {
  Statement insert = database.prepare("INSERT INTO " + quote_name(name) + " VALUES (?, ?, ?, ?, ?)");
  for (const Entry& entry : entries_) {
    insert.bind(entry.id);
    for (const float limit : entry.limits) insert.bind(double{limit});
    insert.next();
  }
}

}  // namespace surgeline
