#include "gis/geopackage/page_file.h"

#include <array>

#include "core/error.h"
#include "gis/source/sqlite/file_format.h"

namespace surgeline {

PageFile::PageFile(const OutputFile& output) : output_(output) {
  std::error_code error;
  file_.emplace(output.draft(), error);
  check(error);
  std::array<char, file_format::header_bytes> bytes{};
  check(file_->read(0, bytes));
  const file_format::Header header(bytes.data());
  if (!header.is_plain || header.has_pointer_maps) throw std::logic_error("SQLite's file has an unexpected layout.");
  page_bytes_ = header.page_bytes;
  lock_page_ = file_format::lock_byte / page_bytes_ + 1;
  const std::uint64_t pages = file_format::big_endian<4>(&bytes[file_format::page_count_at]);
  next_slot_ = pages < lock_page_ ? pages + 1 : pages;
}

void PageFile::check(std::error_code error) const {
  if (!error) return;
  throw InputError("{}: it cannot be written ({}). Check that the disk has room.", output_.target(), error.message());
}

std::uint64_t PageFile::reserve(std::size_t count) {
  constexpr std::uint64_t most_pages = 0xFFFF'FFFE;
  const std::uint64_t first = next_slot_.fetch_add(count);
  if (first + count > most_pages) check(std::make_error_code(std::errc::file_too_large));
  return first;
}

void PageFile::write(std::uint64_t first_slot, std::string_view pages) const {
  const std::size_t before_locks = first_slot < lock_page_ ? (lock_page_ - first_slot) * page_bytes_ : pages.size();
  replace(page_in(first_slot), pages.substr(0, before_locks));
  if (before_locks < pages.size()) replace(page_in(lock_page_), pages.substr(before_locks));
  // Whoever writes across the start of a stretch sends off the one before last, which others have filled by then.
  constexpr std::uint64_t stretch = std::uint64_t{4} << 20U;
  const std::uint64_t start = first_slot * page_bytes_;
  for (std::uint64_t next = start / stretch + 1; next <= (start + pages.size()) / stretch; ++next) {
    if (next >= 2) file_->start_flush((next - 2) * stretch, stretch);
  }
}

void PageFile::replace(std::uint32_t page, std::string_view bytes) const {
  check(file_->write(std::uint64_t{page - 1} * page_bytes_, bytes));
}

void PageFile::finish() const {
  std::array<char, 4> count{};
  file_format::put_big_endian<4>(count.data(), page_in(next_slot_ - 1));
  check(file_->write(file_format::page_count_at, {count.data(), count.size()}));
}

}  // namespace surgeline
