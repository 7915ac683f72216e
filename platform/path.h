#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace surgeline {

/// All our text is UTF-8, and `path::string` gives that. On Windows a path's own constructor takes a code page instead.
[[nodiscard]] inline std::filesystem::path path_of(std::string_view utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

}  // namespace surgeline
