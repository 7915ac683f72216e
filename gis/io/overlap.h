#pragma once

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <array>
#include <functional>
#include <span>
#include <vector>

namespace surgeline {

/// The core's `ForEach`, on the threads that the run allows.
inline void on_all_threads(std::size_t count, const std::function<void(std::size_t)>& work) {
  tbb::parallel_for(std::size_t{0}, count, work, tbb::simple_partitioner());
}

/// Runs `produce`, `work` and `consume` over a stream of items, all three at once.
///
/// `produce(item)` fills an item and returns false at the end. It and `consume(item)` run on the calling thread, in
/// order, so files, QGIS iterators and callbacks never change thread and the outcome does not depend on the thread
/// count. `work(item)` runs on any thread. Only a few items for each thread exist at a time.
template <class Item, class Produce, class Work, class Consume>
void overlap(Produce produce, Work work, Consume consume) {
  const auto round = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()) * 4;
  std::vector<Item> running;
  tbb::task_group group;
  for (bool more = true; more || !running.empty();) {
    std::vector<Item> items;
    while (more && items.size() < round) {
      more = produce(items.emplace_back());
      if (!more) items.pop_back();
    }
    group.wait();
    running.swap(items);
    for (Item& item : running) group.run([&work, &item] { work(item); });
    for (Item& item : items) consume(item);
  }
  group.wait();
}

/// `overlap` for a producer that is the slowest of the three, and must have the calling thread to itself. `consume`
/// runs in order but on any thread. Items are used again, with what they last held.
template <class Item, class Produce, class Work, class Consume>
void relay(Produce produce, Work work, Consume consume) {
  const auto round = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()) * 4;
  std::array<std::vector<Item>, 3> items{std::vector<Item>(round), std::vector<Item>(round), std::vector<Item>(round)};
  std::array<std::span<Item>, 3> filled;
  tbb::task_group group;
  bool more = true;
  for (std::size_t turn = 0; more || !filled[(turn + 1) % 3].empty() || !filled[(turn + 2) % 3].empty(); ++turn) {
    group.run([&consume, done = filled[(turn + 1) % 3]] {
      for (Item& item : done) consume(item);
    });
    for (Item& item : filled[(turn + 2) % 3]) group.run([&work, &item] { work(item); });
    std::size_t count = 0;
    while (more && count < round && (more = produce(items[turn % 3][count]))) ++count;
    filled[turn % 3] = std::span(items[turn % 3]).first(count);
    group.wait();
  }
}

}  // namespace surgeline
