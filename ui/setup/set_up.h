#pragma once

#include <QPointer>

#include "tools/option/settings.h"

class QgsProject;
class QgsVectorLayer;

namespace surgeline::ui {

struct ChosenLayer {
  QPointer<QgsVectorLayer> layer;
  LayerSettings settings;  ///< Only its fields, fixed values and CRS count.
};

/// All that the set-up page holds.
struct SetUp {
  Settings settings;  ///< With no layers. An option that names a layer holds `OptionForm::value_of` it.
  std::array<std::vector<ChosenLayer>, 2> layers;  ///< By role.
  QString output;

  /// The planner's own, filled in from the profile.
  [[nodiscard]] Mapping mapping() const;
  [[nodiscard]] auto& layers_of(Role role) { return layers.at(static_cast<std::size_t>(role)); }
  [[nodiscard]] const auto& layers_of(Role role) const { return layers.at(static_cast<std::size_t>(role)); }
};

inline constexpr std::array roles{Role::cables, Role::sites};

/// Keeps it in the project, as the command's TOML with layer ids in place of paths.
void store_set_up(const SetUp& set_up, QgsProject& project);
/// Empty if the project has none. Throws InputError for one from a later release.
[[nodiscard]] SetUp stored_set_up(const QgsProject& project);

/// As a settings file with which the command does the same. Throws InputError for a layer that exists only in memory.
[[nodiscard]] std::string export_set_up(const SetUp& set_up);
/// From a settings file. Sources that the project lacks are added to it; where the file names none, `current`'s stay.
[[nodiscard]] SetUp import_set_up(const QString& path, const SetUp& current, QgsProject& project);

}  // namespace surgeline::ui
