#pragma once

#include <memory>

#include "core/feedback.h"
#include "gis/io/overlap.h"
#include "platform/spool.h"
#include "report/maps/traces.h"

namespace surgeline {

/// A list of any length that is kept on disk, and read from its start to its end.
template <class Item>
class Shelf {
 public:
  /// The output must outlive it.
  explicit Shelf(const OutputFile& beside) : output_(&beside), spool_(std::make_unique<Spool>(beside)) {}

  void add(const Item& item) {
    pack(item, waiting_);
    ++size_;
    if (waiting_.size() < chunk_bytes) return;
    chunks_.push_back(spool_->put(waiting_));
    waiting_.clear();
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  /// Calls `visit(item)` for each, in order.
  template <class Visit>
  void for_each(const Feedback& feedback, Visit visit) const {
    std::string records;
    for (const Extent chunk : chunks_) {
      feedback.throw_if_cancelled();
      spool_->get(chunk, records);
      for_records<Item>(records, visit);
    }
    for_records<Item>(waiting_, visit);
  }

  /// Calls `change(item)` for each, on any thread, and keeps what it makes of them.
  template <class Change>
  void rewrite(const Feedback& feedback, Change change) {
    const auto changed = [&](std::string& records) {
      std::string after;
      after.reserve(records.size());
      for_records<Item>(records, [&](Item& item) {
        change(item);
        pack(item, after);
      });
      records.swap(after);
    };
    auto fresh = std::make_unique<Spool>(*output_);
    std::vector<Extent> chunks;
    auto next = chunks_.begin();
    overlap<std::string>(
        [&](std::string& records) {
          feedback.throw_if_cancelled();
          if (next == chunks_.end()) return false;
          spool_->get(*next++, records);
          return true;
        },
        changed, [&](const std::string& records) { chunks.push_back(fresh->put(records)); });
    changed(waiting_);
    spool_ = std::move(fresh);
    chunks_ = std::move(chunks);
  }

 private:
  static constexpr std::size_t chunk_bytes = std::size_t{1} << 17U;

  const OutputFile* output_;
  std::unique_ptr<Spool> spool_;
  std::vector<Extent> chunks_;
  std::string waiting_;
  std::size_t size_ = 0;
};

}  // namespace surgeline
