#pragma once

#include <string>

namespace surgeline {

/// Whether a source is a file or a folder, and no address.
[[nodiscard]] bool on_disk(const std::string& source);

/// How messages name a source: a file's name without its folder, or a connection without its password.
[[nodiscard]] std::string display_name(const std::string& source);

/// The lower-case extension, with its dot.
[[nodiscard]] std::string extension_of(const std::string& path);

/// Whether two sources are one, however their paths are spelt.
[[nodiscard]] bool is_same_source(const std::string& a, const std::string& b);

}  // namespace surgeline
