#include "gis/geopackage/table_tree.h"

#include "gis/source/sqlite/file_format.h"

namespace surgeline {
namespace {

/// A batch of this size is still in the processor's cache when the system copies it.
constexpr std::size_t page_batch_bytes = std::size_t{1} << 19U;

void put_page_header(char* page, char kind, std::size_t cells, std::size_t cells_start) {
  page[0] = kind;
  file_format::put_big_endian<2>(page + 3, cells);
  file_format::put_big_endian<2>(page + 5, cells_start);
}

}  // namespace

std::size_t TableTree::fan_out() const {
  return (file_.page_bytes() - file_format::interior_header_bytes) / (2 + 4 + file_format::max_varint_bytes);
}

std::size_t TableTree::new_page() {
  batch_.append(file_.page_bytes(), '\0');
  return batch_.size() - file_.page_bytes();
}

void TableTree::add(std::int64_t id, std::string_view record) {
  using namespace file_format;
  const auto key = static_cast<std::uint64_t>(id);
  const std::size_t local = local_bytes(record.size(), file_.page_bytes());
  const bool overflows = local < record.size();
  const std::size_t size = varint_bytes(record.size()) + varint_bytes(key) + local + (overflows ? 4 : 0);
  if (leaf_header_bytes + 2 * (cells_ + 1) + size > cells_start_) {
    if (leaves_++ > 0) close_leaf();
    if (batch_.size() >= page_batch_bytes) write_batch();
    leaf_ = new_page();
    cells_ = 0;
    cells_start_ = file_.page_bytes();
  }
  last_id_ = id;
  cells_start_ -= size;
  char* const page = &batch_[leaf_];
  put_big_endian<2>(page + leaf_header_bytes + 2 * cells_++, cells_start_);
  std::memcpy(put_varint(put_varint(page + cells_start_, record.size()), key), record.data(), local);
  if (overflows) add_overflow(leaf_ + cells_start_ + size - 4, record.substr(local));
}

void TableTree::add_overflow(std::size_t link, std::string_view rest) {
  while (!rest.empty()) {
    const std::size_t page = new_page();
    file_format::put_big_endian<4>(&batch_[link], page / file_.page_bytes());
    links_.push_back(link);
    rest.remove_prefix(rest.copy(&batch_[page + 4], file_.page_bytes() - 4));
    link = page;
  }
}

void TableTree::close_leaf() {
  put_page_header(&batch_[leaf_], file_format::leaf_page, cells_, cells_start_);
  orphans_.push_back({0, {static_cast<std::uint32_t>(leaf_ / file_.page_bytes()), last_id_}});
}

void TableTree::add_interior(std::size_t level, std::size_t children) {
  using namespace file_format;
  std::vector<Child>& waiting = waiting_[level];
  const std::size_t start = new_page();
  char* const page = &batch_[start];
  std::size_t cell = file_.page_bytes();
  for (std::size_t i = 0; i + 1 < children; ++i) {
    const auto key = static_cast<std::uint64_t>(waiting[i].last_id);
    cell -= 4 + varint_bytes(key);
    put_big_endian<2>(page + interior_header_bytes + 2 * i, cell);
    put_big_endian<4>(page + cell, waiting[i].page);
    put_varint(page + cell + 4, key);
  }
  const Child last = waiting[children - 1];
  put_page_header(page, interior_page, children - 1, cell);
  put_big_endian<4>(page + 8, last.page);
  orphans_.push_back({level + 1, {static_cast<std::uint32_t>(start / file_.page_bytes()), last.last_id}});
  waiting.erase(waiting.begin(), waiting.begin() + static_cast<std::ptrdiff_t>(children));
}

void TableTree::write_batch(bool starts_with_root) {
  const std::size_t page_bytes = file_.page_bytes();
  const std::size_t roots = starts_with_root ? 1 : 0;
  const std::uint64_t first_slot = file_.reserve(batch_.size() / page_bytes - roots);
  const auto page_at = [&](std::uint64_t position) { return file_.page_in(first_slot + position - roots); };
  for (const std::size_t link : links_) {
    file_format::put_big_endian<4>(&batch_[link], page_at(file_format::big_endian<4>(&batch_[link])));
  }
  file_.write(first_slot, std::string_view(batch_).substr(roots * page_bytes));
  if (starts_with_root) return file_.replace(root_page_, std::string_view(batch_).substr(0, page_bytes));

  for (const auto& [level, child] : orphans_) {
    if (level >= waiting_.size()) waiting_.resize(level + 1);
    waiting_[level].push_back({page_at(child.page), child.last_id});
  }
  batch_.clear();
  links_.clear();
  orphans_.clear();
  // An interior page needs two children, so two are kept for the last.
  for (std::size_t level = 0; level < waiting_.size(); ++level) {
    while (waiting_[level].size() >= fan_out() + 2) add_interior(level, fan_out());
  }
}

void TableTree::finish() {
  if (leaves_ == 0) return;
  close_leaf();
  if (leaves_ > 1) {
    for (std::size_t level = 0;; ++level) {
      while (!batch_.empty()) write_batch();
      const bool is_top = level + 1 == waiting_.size() && waiting_[level].size() <= fan_out();
      if (waiting_[level].size() > fan_out()) add_interior(level, waiting_[level].size() / 2);
      add_interior(level, waiting_[level].size());
      if (is_top) break;
    }
  }
  write_batch(true);
  std::string().swap(batch_);
}

}  // namespace surgeline
