#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace surgeline {

/// Of all that a grid's files hold, wherever they lie: in archives too, and behind any depth of VRT. The statistics
/// that viewers add do not count. Empty for a grid in a database or on a server, whose content is not known.
[[nodiscard]] std::optional<std::uint64_t> grid_digest(const std::vector<std::string>& files);

}  // namespace surgeline
