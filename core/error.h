#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

#include "core/setting.h"

namespace surgeline {

/// Input that cannot be used. The message names the place, the cause and the remedy, which may be a `Setting`.
class InputError : public std::runtime_error {
 public:
  template <class... Args>
  explicit InputError(fmt::format_string<Args...> text, Args&&... args)
      : std::runtime_error(fmt::format(text, std::forward<Args>(args)...)) {}
};

/// The user stopped the work. Nothing has been written.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("Cancelled. Nothing was written.") {}
};

}  // namespace surgeline
