#pragma once

#include <atomic>

#include "platform/output_file.h"

namespace surgeline {

/// An output's draft, which is an SQLite file, as pages that any thread may add to. SQLite must not have it open
/// meanwhile. A failure throws InputError.
class PageFile {
 public:
  /// The output must outlive it.
  explicit PageFile(const OutputFile& output);

  [[nodiscard]] std::size_t page_bytes() const { return page_bytes_; }

  /// Takes that many slots at the file's end, and returns the first. Each must be written, and belong to a table.
  [[nodiscard]] std::uint64_t reserve(std::size_t count);
  /// Slots follow each other, whereas page numbers skip the page of the locks.
  [[nodiscard]] std::uint32_t page_in(std::uint64_t slot) const {
    return static_cast<std::uint32_t>(slot < lock_page_ ? slot : slot + 1);
  }
  void write(std::uint64_t first_slot, std::string_view pages) const;
  void replace(std::uint32_t page, std::string_view bytes) const;

  /// Puts the file's new size in its header.
  void finish() const;

 private:
  void check(std::error_code error) const;

  const OutputFile& output_;
  std::optional<SharedFile> file_;
  std::size_t page_bytes_ = 0;
  std::uint64_t lock_page_ = 0;
  std::atomic<std::uint64_t> next_slot_ = 0;
};

}  // namespace surgeline
