#include "study/write/sorted_rows.h"

#include "platform/packing.h"

namespace surgeline {
namespace {

/// One chunk of every run is in memory while they are read.
constexpr std::size_t run_chunk_bytes = std::size_t{1} << 14U;
constexpr std::size_t run_write_bytes = std::size_t{1} << 18U;

class RunCursor {
 public:
  RunCursor(const Spool& spool, std::span<const Extent> chunks) : spool_(&spool), chunks_(chunks) {}

  bool next() {
    if (left_.empty()) {
      if (chunks_.empty()) {
        std::string().swap(buffer_);
        return false;
      }
      spool_->get(chunks_.front(), buffer_);
      chunks_ = chunks_.subspan(1);
      left_ = Unpacker(buffer_);
    }
    left_(key_, row_);
    return true;
  }
  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] std::string_view row() const { return row_; }

 private:
  const Spool* spool_;
  std::span<const Extent> chunks_;
  std::string buffer_;
  Unpacker left_{""};
  std::string_view key_;
  std::string_view row_;
};

}  // namespace

void SortedRows::Run::add(std::string_view key, std::string_view row) {
  if (chunks_.size() == first_waiting_ || chunks_.back().size >= run_chunk_bytes) {
    if (waiting_.size() >= run_write_bytes) put_aside();
    chunks_.push_back({waiting_.size(), 0});
  }
  Packer{waiting_}(key, row);
  chunks_.back().size = waiting_.size() - chunks_.back().offset;
}

void SortedRows::Run::put_aside() {
  const std::uint64_t start = all_.spool_.put(waiting_).offset;
  for (; first_waiting_ < chunks_.size(); ++first_waiting_) chunks_[first_waiting_].offset += start;
  waiting_.clear();
}

void SortedRows::Run::close() {
  if (chunks_.empty()) return;
  put_aside();
  const std::scoped_lock lock(all_.closing_);
  all_.runs_.push_back(std::exchange(chunks_, {}));
  first_waiting_ = 0;
}

void SortedRows::read(const std::function<void(std::string_view, std::string_view)>& visit) const {
  std::vector<RunCursor> cursors;
  cursors.reserve(runs_.size());
  for (const auto& run : runs_) cursors.emplace_back(spool_, run);
  merge_sorted(std::span(cursors), [&](const RunCursor& cursor) { visit(cursor.key(), cursor.row()); });
}

}  // namespace surgeline
