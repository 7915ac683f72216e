#include "ui/map/output_layers.h"

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QFileInfo>

#include <qgsmaplayerstylemanager.h>
#include "text/words.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

/// Puts the styles that the file stores beside its default into the layer's menu Styles.
void offer_styles(QgsVectorLayer& layer) {
  QStringList ids;
  QStringList names;
  QStringList descriptions;
  QString error;
  const int own = layer.listStylesInDatabase(ids, names, descriptions, error);
  for (int i = 0; i < own; ++i) {
    if (names[i] != "Surgeline")
      layer.styleManager()->addStyle(names[i], QgsMapLayerStyle(layer.getStyleFromDatabase(ids[i], error)));
  }
}

std::unique_ptr<QgsMapLayer> open_layer(const QString& path, const OutputLayer& layer) {
  if (layer.name.empty()) return std::make_unique<QgsRasterLayer>(path, QFileInfo(path).completeBaseName());
  auto opened = std::make_unique<QgsVectorLayer>(layer_uri(path, layer), qt(layer.name), "ogr");
  opened->setReadOnly();
  if (opened->isValid()) offer_styles(*opened);
  return opened;
}

void refresh(QgsMapLayer& layer, bool restyle) {
  if (auto* vector = qobject_cast<QgsVectorLayer*>(&layer)) {
    const QString filter = vector->subsetString();
    vector->setDataSource(vector->source(), vector->name(), "ogr", QgsDataProvider::ProviderOptions(), restyle);
    if (!filter.isEmpty()) vector->setSubsetString(filter);
  } else {
    layer.setDataSource(layer.source(), layer.name(), "gdal", QgsDataProvider::ProviderOptions(), true);
  }
  announce_new_data(layer);
}

}  // namespace

void announce_new_data(QgsMapLayer& layer) {
  emit layer.layerModified();
  layer.triggerRepaint();
}

QString layer_uri(const QString& path, const OutputLayer& layer) {
  return QFileInfo(path).absoluteFilePath() + (layer.name.empty() ? "" : "|layername=" + qt(layer.name));
}

QgsMapLayer* find_output_layer(const QgsProject& project, const QString& path, const std::string& name) {
  const QString uri = layer_uri(path, {name});
  for (QgsMapLayer* layer : project.mapLayers()) {
    if (layer->source() == uri || layer->source().startsWith(uri + '|')) return layer;
  }
  return nullptr;
}

void show_output(QgsProject& project, const QString& path, const std::vector<OutputLayer>& layers, const QString& title,
                 bool restyle) {
  const QString file = QFileInfo(path).absoluteFilePath();
  // QGIS shares open files between layers, so all must let go of the replaced file before any opens the new one.
  for (QgsMapLayer* layer : project.mapLayers()) {
    if (layer->source() == file || layer->source().startsWith(file + '|')) layer->reload();
  }
  QgsLayerTreeGroup* group = nullptr;
  for (QgsLayerTreeGroup* each : project.layerTreeRoot()->findGroups(true)) {
    if (each->customProperty(output_group_key) == file) group = each;
  }
  for (const OutputLayer& wanted : layers) {
    if (QgsMapLayer* shown = find_output_layer(project, path, wanted.name)) {
      refresh(*shown, restyle);
      continue;
    }
    // A file of an earlier release lacks some.
    std::unique_ptr<QgsMapLayer> opened = open_layer(file, wanted);
    QgsMapLayer* added = opened->isValid() ? project.addMapLayer(opened.release(), false) : nullptr;
    if (added == nullptr) continue;
    if (group == nullptr) {
      group = project.layerTreeRoot()->insertGroup(0, title);
      group->setCustomProperty(output_group_key, file);
    }
    QgsLayerTreeLayer* node = group->addLayer(added);
    node->setItemVisibilityChecked(wanted.visible);
    node->setExpanded(wanted.visible && !lists_word("problems nodes", wanted.name));
    // The panel shows a group folded if it was made empty, and unfolds it only on a change.
    for (const bool expanded : {false, true}) group->setExpanded(expanded);
  }
}

}  // namespace surgeline::ui
