#include "cli/progress_bar.h"

#include <fmt/format.h>

#include <algorithm>

#include "platform/system.h"

namespace surgeline::cli {

ProgressBar::ProgressBar() : on_terminal_(errors_go_to_terminal()) {}

ProgressBar::~ProgressBar() {
  if (on_terminal_) fmt::print(stderr, "\r{:50}\r", "");
}

void ProgressBar::show(std::string_view stage, double fraction) {
  constexpr int width = 30;
  const auto now = std::chrono::steady_clock::now();
  if (!on_terminal_ || now - drawn_at_ < std::chrono::milliseconds(80)) return;
  drawn_at_ = now;
  const int filled = std::clamp(static_cast<int>(fraction * width), 0, width);
  fmt::print(stderr, "\r{:<11}[{:#<{}}{:<{}}] {:3.0f} %", stage, "", filled, "", width - filled, 100 * fraction);
}

}  // namespace surgeline::cli
