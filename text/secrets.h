#pragma once

#include <string>

namespace surgeline {

/// The text with each password in it replaced by "***", whether given as `password=…` or in a URL.
[[nodiscard]] std::string redact(std::string text);

}  // namespace surgeline
