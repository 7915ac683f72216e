#pragma once

#include "core/feedback.h"
#include "platform/output_file.h"
#include "study/result/result_file.h"

namespace surgeline {

/// In falling order of concern.
enum class Change : std::uint8_t { now_exceeds, now_no_data, worse, now_ok, better, added, removed, unchanged };
constexpr Names<8> names_of(Change) {
  return {"now_exceeds", "now_no_data", "worse", "now_ok", "better", "added", "removed", "unchanged"};
}

struct Difference {
  Change change = Change::unchanged;
  const LineRow* before = nullptr;
  const LineRow* after = nullptr;

  [[nodiscard]] const LineRow& line() const { return after != nullptr ? *after : *before; }
};

/// Pairs the lines of two results by their ids, the gravest change first. The differences point into the arguments.
[[nodiscard]] std::vector<Difference> match_lines(const std::vector<LineRow>& before, const std::vector<LineRow>& after,
                                                  double tolerance);

/// Writes and commits the layer `changes`.
void write_changes(const std::vector<Difference>& all, const ResultFile& before, const ResultFile& after,
                   OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
