#pragma once

#include <QTreeWidget>

#include "gis/read/inspection.h"
#include "ui/setup/set_up.h"

namespace surgeline::ui {

/// Shows which field gives each attribute and what its values are taken to mean, and lets the planner choose otherwise.
class MappingEditor : public QTreeWidget {
  Q_OBJECT

 public:
  /// It edits `set_up`, which must outlive it.
  explicit MappingEditor(SetUp& set_up);

  /// Reads the start of each layer again. Returns a note of what will be assumed, or cannot be read.
  QString refresh();

 signals:
  void edited();

 private:
  void add_layer(gis::Role role, std::size_t position, QStringList& notes);
  [[nodiscard]] QWidget* field_picker(gis::Role role, std::size_t position, const gis::AttributeFinding& finding);
  [[nodiscard]] QWidget* meaning_picker(gis::Attribute attribute, const std::string& word);

  SetUp& set_up_;
};

}  // namespace surgeline::ui
