#include "ui/setup/set_up.h"

#include <qgsdatasourceuri.h>
#include <qgsproject.h>
#include <qgsproviderregistry.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QFileInfo>

#include "gis/plant/layer_search.h"
#include "text/numbers.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/profiles.h"
#include "tools/run/study_spec.h"
#include "tools/run/tool.h"
#include "ui/map/layer_source.h"
#include "ui/map/text.h"
#include "ui/setup/option_form.h"

namespace surgeline::ui {
namespace {

constexpr const char* scope = "Surgeline";
constexpr int stored_format = 1;

/// Where the command finds a layer. A database's password is left to libpq's own means.
LayerSettings address_of(const QgsMapLayer& layer, LayerSettings settings = {}) {
  const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
  settings.source = parts.value("path").toString().toStdString();
  settings.layer = parts.value("layerName").toString().toStdString();
  if (layer.providerType() == "postgres") {
    QgsDataSourceUri uri(layer.source());
    uri.setPassword({});
    uri.setAuthConfigId({});
    settings.source = "PG:" + uri.connectionInfo(false).toStdString();
    settings.layer = (uri.schema() == "public" ? uri.table() : uri.schema() + '.' + uri.table()).toStdString();
  }
  if (settings.source.empty()) {
    throw InputError("layer {}: it is not stored where the command can read it. Save it to a file first.",
                     layer.name().toStdString());
  }
  if (const auto* vector = qobject_cast<const QgsVectorLayer*>(&layer))
    settings.where = vector->subsetString().toStdString();
  return settings;
}

QgsMapLayer* find_or_add(QgsProject& project, const QString& path, const QString& name, const QString& filter = {}) {
  for (QgsMapLayer* layer : project.mapLayers()) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer->providerType(), layer->source());
    const QString own = parts.value("layerName").toString();
    if (QFileInfo(parts.value("path").toString()) == QFileInfo(path) && (own == name || own.isEmpty()) &&
        parts.value("subset").toString() == filter) {
      return layer;
    }
  }
  const QString title = name.isEmpty() ? QFileInfo(path).completeBaseName() : name;
  std::unique_ptr<QgsMapLayer> layer;
  if (name.isEmpty()) layer = std::make_unique<QgsRasterLayer>(path, title);
  if (!layer || !layer->isValid()) {
    auto vector = std::make_unique<QgsVectorLayer>(name.isEmpty() ? path : path + "|layername=" + name, title, "ogr");
    if (vector->isSpatial() && vector->setSubsetString(filter)) layer = std::move(vector);
  }
  if (!layer || !layer->isValid())
    throw InputError("{}: QGIS cannot open it as a map layer. Add it to the project yourself.", path.toStdString());
  return project.addMapLayer(layer.release());
}

/// Gives a grid the CRS and the holes that its address states.
void adopt(const SourceAddress& address, QgsRasterLayer& layer) {
  if (!address.crs.empty()) layer.setCrs(to_qgis(Crs::parse(address.crs)));
  QgsRasterRangeList holes;
  for (const auto& [from, to] : address.no_data) holes << QgsRasterRange(from, to);
  for (int band = 1; band <= layer.bandCount() && !holes.isEmpty(); ++band)
    layer.dataProvider()->setUserNoDataValue(band, holes);
}

}  // namespace

Mapping SetUp::mapping() const {
  Settings all = settings;
  if (const auto profile = settings.options.find("profile"); profile != settings.options.end())
    all.inherit(parse_settings(profile_text(profile->second), "profile " + profile->second, settings_options()));
  return all.mapping;
}

void store_set_up(const SetUp& set_up, QgsProject& project) {
  Settings settings = set_up.settings;
  for (const Role role : roles) {
    for (auto [layer, own] : set_up.layers_of(role)) {
      if (!layer) continue;
      own.source = OptionForm::value_of(*layer);
      settings.mapping.layers_of(role).push_back(own);
    }
  }
  // A number that is half typed would make all the rest unreadable.
  const Arguments known(settings_options());
  std::erase_if(settings.options, [&](const auto& entry) {
    try {
      std::ignore = check_value(*known.find(entry.first), entry.second, "");
      return false;
    } catch (const InputError&) {
      return true;
    }
  });
  const QString text = qt(to_toml(settings));
  if (text.isEmpty() && project.readEntry(scope, "settings").isEmpty()) return;
  project.writeEntry(scope, "format", stored_format);
  project.writeEntry(scope, "settings", text);
  project.writeEntry(scope, "output", project.writePath(set_up.output));
}

SetUp stored_set_up(const QgsProject& project) {
  if (project.readNumEntry(scope, "format") > stored_format) {
    throw InputError(
        "{}", QObject::tr("This project's Surgeline settings are from a later release. Update Surgeline to use them.")
                  .toStdString());
  }
  SetUp set_up{.settings = parse_settings(project.readEntry(scope, "settings").toStdString(), "the project's settings",
                                          settings_options()),
               .output = project.readPath(project.readEntry(scope, "output"))};
  for (const Role role : roles) {
    for (const LayerSettings& own : std::exchange(set_up.settings.mapping.layers_of(role), {})) {
      set_up.layers_of(role).push_back({qobject_cast<QgsVectorLayer*>(OptionForm::layer_in(own.source)), own});
    }
  }
  return set_up;
}

std::string export_set_up(const SetUp& set_up) {
  Settings settings = set_up.settings;
  for (auto& [name, value] : settings.options) {
    const QgsMapLayer* layer = OptionForm::layer_in(value);
    if (layer == nullptr) continue;
    const LayerSettings address = address_of(*layer);
    if (const auto* raster = qobject_cast<const QgsRasterLayer*>(layer)) {
      value = grid_source(*raster);
    } else {
      value = address.source + (address.layer.empty() ? "" : "|" + address.layer) +
              (address.where.empty() ? "" : "|subset=" + address.where);
    }
  }
  for (const Role role : roles) {
    for (const auto& [layer, own] : set_up.layers_of(role))
      settings.mapping.layers_of(role).push_back(address_of(*layer, own));
  }
  return to_toml(settings);
}

SetUp import_set_up(const QString& path, const SetUp& current, QgsProject& project) {
  Request request{.arguments = Arguments(tool_named("inspect").options)};
  request.arguments.set("settings", path.toStdString());
  complete(request);
  SetUp set_up{.settings = request.settings, .layers = current.layers, .output = current.output};
  TextMap& options = set_up.settings.options;
  const auto& listed = set_up.settings.mapping.layers_of(Role::cables);
  if (options.contains("network") || (!listed.empty() && !listed.front().source.empty())) {
    const PlantLayers found = open_plant(request);
    for (const Role role : roles) {
      set_up.layers_of(role).clear();
      for (const auto& [source, own] : role == Role::cables ? found.cables : found.sites) {
        QgsMapLayer* layer = find_or_add(project, qt(own.source), qt(source->about().layer), qt(own.where));
        set_up.layers_of(role).push_back({qobject_cast<QgsVectorLayer*>(layer), own});
      }
    }
  } else {
    for (const Role role : roles) {
      for (auto& [layer, own] : set_up.layers_of(role)) {
        const auto* entry = entry_for(layer->name().toStdString(), set_up.layers_of(role).size(),
                                      set_up.settings.mapping.layers_of(role));
        own = entry != nullptr ? *entry : LayerSettings();
      }
    }
  }
  set_up.settings.mapping.layers = {};
  for (const char* used : {"network", "sites", "profile", "cable-layers", "site-layers"}) options.erase(used);
  for (const Option& option : settings_options()) {
    if (!option.is_source() || !options.contains(option.name) || parse_plain_number(options[option.name])) continue;
    const SourceAddress address = address_in(options[option.name]);
    QgsMapLayer* layer = find_or_add(project, qt(address.path), qt(address.layer), qt(address.subset));
    if (auto* raster = qobject_cast<QgsRasterLayer*>(layer)) adopt(address, *raster);
    options[option.name] = OptionForm::value_of(*layer);
  }
  return set_up;
}

}  // namespace surgeline::ui
