#pragma once

#include <QString>
#include <optional>
#include <string>

/// Numbers as QGIS's locale writes them.
namespace surgeline::ui {

[[nodiscard]] QString count_text(std::size_t count);
[[nodiscard]] QString ratio_figure(std::optional<double> ratio);
[[nodiscard]] QString money_text(double sum, const std::string& currency = {});

/// A sentence of the engine's, with its numbers so. Clauses, ids after their nouns and quoted text stay as they are.
[[nodiscard]] QString with_local_numbers(const QString& text);
/// The same for the text of HTML or SVG. The first cell of a row stays, since it is a name.
[[nodiscard]] QString with_local_markup(const QString& markup);

/// What the planner typed, with a decimal point and no thousands mark. Text that is no number comes back unchanged.
[[nodiscard]] QString plain_number(const QString& typed);
/// The reverse.
[[nodiscard]] QString local_number(const QString& plain);

}  // namespace surgeline::ui
