#pragma once

#include <QTreeWidget>

#include "gis/plant/inspection.h"
#include "ui/setup/set_up.h"

namespace surgeline::ui {

/// Shows which field gives each attribute and what its values are taken to mean, and lets the planner choose otherwise.
class MappingEditor : public QTreeWidget {
  Q_OBJECT

 public:
  /// It edits `set_up`, which must outlive it.
  explicit MappingEditor(SetUp& set_up);

  /// Reads the start of each layer again. It stays scrolled and folded as it is. Returns a note of all that will be
  /// assumed, cannot be read or is not used.
  QString refresh();

 signals:
  void edited();

 private:
  void add_layer(Role role, std::size_t position, QStringList& notes);
  [[nodiscard]] QWidget* field_picker(Role role, std::size_t position, const AttributeFinding& finding);
  [[nodiscard]] QWidget* meaning_picker(Attribute attribute, const std::string& word);

  SetUp& set_up_;
  Mapping mapping_;  ///< With the profile's.
};

}  // namespace surgeline::ui
