#pragma once

#include <QWidget>

class QgsMapLayerComboBox;
class QgsVectorLayer;

namespace surgeline::ui {

/// Chooses any number of layers of lines, or of points and polygons.
class LayerList : public QWidget {
  Q_OBJECT

 public:
  explicit LayerList(bool of_lines);

  [[nodiscard]] QList<QgsVectorLayer*> layers() const;
  void set_layers(const QList<QgsVectorLayer*>& layers);

 signals:
  void changed();
  /// A chosen layer has left the project.
  void lost();

 private:
  void add_row(QgsVectorLayer* layer);

  bool of_lines_;
  QList<QgsMapLayerComboBox*> boxes_;
};

}  // namespace surgeline::ui
