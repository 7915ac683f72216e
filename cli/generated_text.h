#pragma once

#include <string>

/// Files that the build makes from the tools' declarations.
namespace surgeline::cli {

/// The manual page, in roff.
[[nodiscard]] std::string manual_page();

/// Every declared text that the plugin shows, as C++ that Qt's lupdate can read.
[[nodiscard]] std::string translatable_text();

}  // namespace surgeline::cli
