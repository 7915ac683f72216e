#pragma once

#include <algorithm>
#include <functional>
#include <mutex>

#include "platform/spool.h"

namespace surgeline {

/// Calls `visit(cursor)` for each row of all the cursors, in the order of their keys. A cursor has `next()` and
/// `key()`, and its own keys rise. Of equal keys, those of the earlier cursor come first.
template <class Cursor, class Visit>
void merge_sorted(std::span<Cursor> cursors, Visit visit) {
  const auto is_later = [](const Cursor* a, const Cursor* b) {
    const int order = a->key().compare(b->key());
    return order != 0 ? order > 0 : a > b;
  };
  std::vector<Cursor*> waiting;
  for (Cursor& cursor : cursors) {
    if (cursor.next()) waiting.push_back(&cursor);
  }
  std::make_heap(waiting.begin(), waiting.end(), is_later);
  while (!waiting.empty()) {
    std::pop_heap(waiting.begin(), waiting.end(), is_later);
    Cursor* first = waiting.back();
    bool more = true;
    do {
      visit(*first);
    } while ((more = first->next()) && (waiting.size() == 1 || !is_later(first, waiting.front())));
    more ? std::push_heap(waiting.begin(), waiting.end(), is_later) : waiting.pop_back();
  }
}

/// Rows that many threads set aside, each in runs of rising keys, and that are read back in one order.
class SortedRows {
 public:
  /// The spool must outlive it.
  explicit SortedRows(Spool& spool) : spool_(spool) {}

  /// For one thread. Its rows count once it is closed.
  class Run {
   public:
    explicit Run(SortedRows& all) : all_(all) {}
    void add(std::string_view key, std::string_view row);
    void close();

   private:
    void put_aside();

    SortedRows& all_;
    std::string waiting_;
    std::vector<Extent> chunks_;  ///< The last few are still within what is waiting.
    std::size_t first_waiting_ = 0;
  };

  /// Equal keys of different runs come in no fixed order.
  void read(const std::function<void(std::string_view key, std::string_view row)>& visit) const;

 private:
  Spool& spool_;
  std::mutex closing_;
  std::vector<std::vector<Extent>> runs_;
};

}  // namespace surgeline
