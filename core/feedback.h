#pragma once

#include <functional>
#include <string_view>

#include "core/error.h"

namespace surgeline {

/// How long work reports its progress and learns that it should stop. Both callbacks may be empty, and may be called
/// from any thread; `on_progress` is called by one thread at a time.
struct Feedback {
  std::function<void(std::string_view stage, double fraction)> on_progress;
  std::function<bool()> is_cancelled;

  void throw_if_cancelled() const {
    if (is_cancelled && is_cancelled()) throw Cancelled();
  }

  /// `fraction` is the share of the whole job that is done, from 0 to 1.
  void report(std::string_view stage, double fraction) const {
    throw_if_cancelled();
    if (on_progress) on_progress(stage, fraction);
  }

  /// Feedback for a step that takes the job from the fraction `from` to `to`.
  [[nodiscard]] Feedback part(double from, double to) const {
    const auto scaled = [whole = *this, from, to](std::string_view stage, double fraction) {
      whole.report(stage, from + (to - from) * fraction);
    };
    return {.on_progress = scaled, .is_cancelled = is_cancelled};
  }
};

}  // namespace surgeline
