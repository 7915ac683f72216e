#pragma once

#include <string>
#include <vector>

namespace surgeline {

/// The settings files of data/profiles, which are built into the program.
[[nodiscard]] std::vector<std::string> profile_names();
[[nodiscard]] std::string_view profile_text(std::string_view name);

}  // namespace surgeline
