#pragma once

#include <QCoreApplication>
#include <QString>
#include <string_view>

namespace surgeline::ui {

[[nodiscard]] inline QString qt(std::string_view text) {
  return QString::fromUtf8(text.data(), static_cast<int>(text.size()));
}

/// Text that is declared outside Qt, such as an option's help, in the user's language.
[[nodiscard]] inline QString translated(const std::string& text) {
  return QCoreApplication::translate("Surgeline", text.c_str());
}

/// A message, fresh or stored, with the dock's labels for its remedies.
[[nodiscard]] std::string with_labels(std::string_view message);

}  // namespace surgeline::ui
