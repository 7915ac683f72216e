#pragma once

#include <chrono>
#include <string_view>

namespace surgeline::cli {

/// A one-line bar on standard error. It draws nothing unless that is a terminal, and clears itself when it goes.
class ProgressBar {
 public:
  ProgressBar();
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  void show(std::string_view stage, double fraction);

 private:
  bool on_terminal_;
  std::chrono::steady_clock::time_point drawn_at_;
};

}  // namespace surgeline::cli
