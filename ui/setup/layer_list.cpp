#include "ui/setup/layer_list.h"

#include <qgsapplication.h>
#include <qgsmaplayercombobox.h>
#include <qgsvectorlayer.h>

#include <QToolButton>

#include "ui/map/layer_source.h"
#include "ui/map/versions.h"
#include "ui/workbench/widgets.h"

namespace surgeline::ui {

LayerList::LayerList(bool of_lines) : of_lines_(of_lines) {
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  add_row(nullptr);
  setFocusProxy(boxes_.front());
  auto* more = new QToolButton;
  more->setIcon(QgsApplication::getThemeIcon("/symbologyAdd.svg"));
  more->setToolTip(tr("Add another layer"));
  more->setAccessibleName(more->toolTip());
  connect(more, &QToolButton::clicked, this, [this] { add_row(nullptr); });
  grid->addWidget(more, 0, 1);
}

void LayerList::add_row(QgsVectorLayer* layer) {
  auto* box = new QgsMapLayerComboBox;
  box->setFilters(of_lines_ ? line_layers : point_layers | polygon_layers);
  box->setAllowEmptyLayer(true);
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  box->setLayer(layer);
  clear_on_removal(*box, [this] { emit lost(); });
  connect(box, &QgsMapLayerComboBox::layerChanged, this, &LayerList::changed);
  qobject_cast<QGridLayout*>(layout())->addWidget(box, boxes_.size(), 0);
  boxes_.append(box);
}

QList<QgsVectorLayer*> LayerList::layers() const {
  QList<QgsVectorLayer*> chosen;
  for (const QgsMapLayerComboBox* box : boxes_) {
    auto* layer = qobject_cast<QgsVectorLayer*>(box->currentLayer());
    if (layer != nullptr && !chosen.contains(layer)) chosen.append(layer);
  }
  return chosen;
}

void LayerList::set_layers(const QList<QgsVectorLayer*>& layers) {
  while (boxes_.size() > 1) delete boxes_.takeLast();
  boxes_.front()->setLayer(layers.value(0));
  for (QgsVectorLayer* layer : layers.mid(1)) add_row(layer);
  emit changed();
}

}  // namespace surgeline::ui
