#include "ui/map/layer_source.h"

#include <ogr_spatialref.h>
#include <qgsmaplayercombobox.h>
#include <qgsproject.h>
#include <qgsproviderregistry.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "text/secrets.h"
#include "ui/map/text.h"
#include "ui/map/versions.h"

namespace surgeline::ui {
namespace {

FieldType type_of(const QgsField& field) {
  switch (field.type()) {
    case QVariant::Bool: return FieldType::boolean;
    case QVariant::Int:
    case QVariant::UInt:
    case QVariant::LongLong: return FieldType::integer;
    case QVariant::Double: return FieldType::real;
    case QVariant::Date: return FieldType::date;
    case QVariant::DateTime: return FieldType::date_time;
    case QVariant::ByteArray: return FieldType::blob;
    default: return FieldType::text;
  }
}

Value value_of(const QVariant& value) {
  if (value.isNull()) return {};
  switch (value.type()) {
    case QVariant::Bool:
    case QVariant::Int:
    case QVariant::UInt:
    case QVariant::LongLong: return std::int64_t{value.toLongLong()};
    case QVariant::Double: return value.toDouble();
    case QVariant::ByteArray: return value.toByteArray().toStdString();
    case QVariant::List:
    case QVariant::StringList: return value.toStringList().join(',').toStdString();
    default: return value.toString().toStdString();
  }
}

class LayerSource : public FeatureSource {
 public:
  LayerSource(QgsVectorLayer& layer, bool selected_only, long long limit) : snapshot_(&layer) {
    about_.layer = redact(layer.name().toStdString());
    about_.name = "layer " + about_.layer;
    about_.habits.zero_is_null = layer.storageType() == "MapInfo File";
    const bool is_file = layer.providerType() == "ogr";
    const QString path =
        QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source()).value("path").toString();
    if (!path.isEmpty()) about_.files = {path.toStdString()};
    for (int i = 0; i < layer.fields().count(); ++i) {
      const QgsField field = layer.fields().at(i);
      // QGIS shows a GeoPackage's feature id as a field, and adds the fields of joins such as our own.
      if (is_file && field.name() == "fid" && layer.primaryKeyAttributes().contains(i)) continue;
      if (layer.fields().fieldOrigin(i) != QgsFields::OriginProvider && field.name().startsWith(joined_prefix))
        continue;
      about_.fields.push_back({field.name().toStdString(), type_of(field)});
      attributes_.append(i);
    }
    if (OGRSpatialReference reference;
        layer.crs().isValid() && reference.SetFromUserInput(definition_of(layer.crs()).c_str()) == OGRERR_NONE) {
      about_.crs = Crs::of(&reference);
    }
    constexpr std::array shapes{Shape::point, Shape::line, Shape::polygon};
    if (layer.geometryType() <= polygon_geometry) about_.shape = shapes.at(layer.geometryType());
    request_.setSubsetOfAttributes(attributes_).setLimit(limit);
    if (selected_only) request_.setFilterFids(layer.selectedFeatureIds());
    if (const long long count = selected_only ? layer.selectedFeatureCount() : layer.featureCount(); count >= 0) {
      about_.count = limit < 0 ? count : std::min(count, limit);
      exact_count_ = is_file && !selected_only;
    }
  }

  void rewind() override {
    iterator_.reset();
    read_ = 0;
  }

  bool next(Feature& feature) override {
    const GdalErrors errors;
    if (!iterator_) iterator_ = snapshot_.getFeatures(request_);
    const bool found = iterator_->nextFeature(current_);
    if (errors.failed() || (!found && (!iterator_->isValid() || (exact_count_ && read_ < about_.count)))) {
      throw InputError(
          "{}: reading stopped after {} features ({}). The source is damaged, has changed or is out of "
          "reach; reload the layer.",
          about_.name, read_, errors.message());
    }
    if (!found) return false;
    ++read_;
    feature.fid = current_.id();
    const QByteArray wkb = current_.geometry().asWkb();
    feature.set_wkb({reinterpret_cast<const unsigned char*>(wkb.constData()), static_cast<std::size_t>(wkb.size())});
    feature.values.clear();
    for (const int attribute : attributes_) feature.values.push_back(value_of(current_.attribute(attribute)));
    return true;
  }

 private:
  QgsVectorLayerFeatureSource snapshot_;
  QgsFeatureRequest request_;
  QgsAttributeList attributes_;
  std::optional<QgsFeatureIterator> iterator_;
  QgsFeature current_;
  std::size_t read_ = 0;
  bool exact_count_ = false;
};

}  // namespace

SourcePtr layer_source(QgsVectorLayer& layer, bool selected_only, long long limit) {
  if (!layer.isValid())
    throw InputError("layer {}: its source cannot be opened. Repair its data source.", layer.name().toStdString());
  return std::make_shared<LayerSource>(layer, selected_only, limit);
}

void offer_layer(Request& request, const std::string& option, QgsVectorLayer& layer, bool selected_only,
                 long long limit) {
  SourcePtr source = layer_source(layer, selected_only, limit);
  if (layer.isSpatial() || source->about().files.empty()) {
    request.layers[option] = std::move(source);
  } else {
    request.arguments.set(option, source->about().files.front());
  }
}

std::string grid_source(const QgsRasterLayer& layer) {
  if (layer.providerType() == "gdal") return layer.source().toStdString();
  throw InputError("layer {}: it is not a grid in a file. Export it as GeoTIFF, and use that.",
                   layer.name().toStdString());
}

void clear_on_removal(QgsMapLayerComboBox& picker) {
  const auto clear = [&picker](const QModelIndex&, int first, int last) {
    if (picker.currentIndex() >= first && picker.currentIndex() <= last) picker.setLayer(nullptr);
  };
  QObject::connect(picker.model(), &QAbstractItemModel::rowsAboutToBeRemoved, &picker, clear);
}

QgsCoordinateReferenceSystem to_qgis(const Crs& crs) { return QgsCoordinateReferenceSystem::fromWkt(qt(crs.wkt())); }

std::string definition_of(const QgsCoordinateReferenceSystem& crs) {
  return (crs.authid().startsWith("EPSG:") ? crs.authid() : crs.toWkt(QgsCoordinateReferenceSystem::WKT_PREFERRED))
      .toStdString();
}

}  // namespace surgeline::ui
