#include "ui/setup/starter_layers.h"

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QFile>

#include "gis/plant/plant_schema.h"
#include "ui/map/layer_source.h"
#include "ui/map/text.h"
#include "ui/map/versions.h"
#include "ui/run/project_files.h"
#include "ui/setup/option_form.h"

namespace surgeline::ui {
namespace {

template <class Layer>
Layer* add_to(QgsProject& project, QgsLayerTreeGroup& group, Layer* layer, bool visible) {
  if (project.addMapLayer(layer, false) == nullptr)
    throw InputError("A new layer cannot be opened. Check that the disk has room.");
  QgsLayerTreeLayer* node = group.addLayer(layer);
  node->setItemVisibilityChecked(visible);
  node->setExpanded(false);
  return layer;
}

void add_forms(QgsVectorLayer& layer, Role role) {
  for (const Attribute attribute : attributes_of(role)) {
    const int field = layer.fields().indexOf(qt(name_of(attribute)));
    QVariantList choices;
    for (const std::string& word : vocabulary_of(attribute).choice_names())
      choices << QVariantMap{{qt(word), qt(word)}};
    if (field >= 0 && !choices.isEmpty() && attribute != Attribute::spd)
      layer.setEditorWidgetSetup(field, {"ValueMap", {{"map", choices}}});
  }
  layer.setEditorWidgetSetup(layer.fields().indexOf("fid"), {"Hidden", {}});
}

std::array<QgsVectorLayer*, 2> add_plant(const QString& path, QgsProject& project, QgsLayerTreeGroup& group,
                                         bool visible) {
  std::array<QgsVectorLayer*, 2> layers{};
  for (const Role role : {Role::sites, Role::cables}) {
    const QString name = qt(name_of(role));
    const QString title = role == Role::cables ? QObject::tr("Plant cables") : QObject::tr("Plant sites");
    QgsVectorLayer* layer = add_to(project, group, new QgsVectorLayer(path + "|layername=" + name, title), visible);
    add_forms(*layer, role);
    layers.at(static_cast<std::size_t>(role)) = layer;
  }
  return layers;
}

}  // namespace

SetUp open_sample(QgsProject& project) {
  const auto copy_of = [&project](const QString& name) {
    QFile own(":/surgeline/sample/" + name);
    QFile copy(new_project_file(project, name));
    if (!own.open(QFile::ReadOnly) || !copy.open(QFile::WriteOnly) || copy.write(own.readAll()) != own.size() ||
        !copy.flush())
      throw InputError("{}: it cannot be written. Check that the disk has room.", copy.fileName().toStdString());
    return copy.fileName();
  };
  QgsLayerTreeGroup& group = *project.layerTreeRoot()->insertGroup(0, QObject::tr("Synthetic sample"));
  const auto [cables, sites] = add_plant(copy_of("network.gpkg"), project, group, false);
  if (project.count() == 2) project.setCrs(cables->crs());
  SetUp set_up{.layers = {{{{cables}}, {{sites}}}}};
  for (const auto& [option, title] :
       {std::pair("flash-density", QObject::tr("Flash density")), {"resistivity", QObject::tr("Soil resistivity")}}) {
    auto* grid = new QgsRasterLayer(copy_of(QString(option).replace('-', '_') + ".tif"), title);
    set_up.settings.options[option] = OptionForm::value_of(*add_to(project, group, grid, false));
  }
  return set_up;
}

std::array<QgsVectorLayer*, 2> new_plant_layers(const QString& path, QgsProject& project) {
  OutputFile output(path.toStdString(), false);
  const Crs crs = project.crs().isValid() ? Crs::parse(definition_of(project.crs())) : Crs::wgs84();
  GeoPackage(output, crs, {plant_layer(Role::cables), plant_layer(Role::sites)}).finish();
  output.commit();
  const auto layers =
      add_plant(path, project, *project.layerTreeRoot()->insertGroup(0, QFileInfo(path).completeBaseName()), true);
  for (QgsVectorLayer* layer : layers) store_style(*layer, "Surgeline with forms");
  return layers;
}

}  // namespace surgeline::ui
