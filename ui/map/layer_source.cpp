#include "ui/map/layer_source.h"

#include <ogr_spatialref.h>
#include <qgsmaplayercombobox.h>
#include <qgsproject.h>
#include <qgsproviderregistry.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

#include <ogrsf_frmts.h>
#include <qgsvectorlayereditbuffer.h>
#include <set>
#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/source/ogr_source.h"
#include "gis/source/stored_values.h"
#include "gis/source/table_source.h"
#include "text/secrets.h"
#include "text/words.h"
#include "ui/map/layer_values.h"
#include "ui/map/text.h"
#include "ui/map/versions.h"

namespace surgeline::ui {
namespace {

constexpr std::size_t max_layer_warnings = 20;

QgsFeatureIds matching(const QgsVectorLayer& layer, const QString& expression) {
  if (const QgsExpression parsed(expression); parsed.hasParserError())
    throw InputError("layer {}: its filter cannot be read ({}). Correct it.", layer.name().toStdString(),
                     parsed.parserErrorString().toStdString());
  QgsFeatureIds found;
  QgsFeature feature;
  for (auto features = layer.getFeatures(QgsFeatureRequest(QgsExpression(expression), layer.createExpressionContext()));
       features.nextFeature(feature);)
    found << feature.id();
  return found;
}

class LayerSource : public FeatureSource {
 public:
  LayerSource(QgsVectorLayer& layer, const FeatureChoice& choice) : snapshot_(&layer) {
    about_.layer = redact(layer.name().toStdString());
    about_.name = "layer " + about_.layer;
    about_.zero_is_null = layer.storageType() == "MapInfo File";
    const bool is_file = layer.providerType() == "ogr";
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    if (const QString path = parts.value("path").toString(); !path.isEmpty()) about_.files = {path.toStdString()};
    if (is_file)
      std::tie(storage_, stored_layer_) =
          std::pair(layer.storageType(), parts.value("layerName").toString().toStdString());
    if (layer.editBuffer() != nullptr) edits_ = layer.editBuffer()->changedAttributeValues();
    describe_fields(layer);
    if (OGRSpatialReference reference;
        layer.crs().isValid() && reference.SetFromUserInput(definition_of(layer.crs()).c_str()) == OGRERR_NONE) {
      about_.crs = Crs::of(&reference);
    }
    constexpr std::array shapes{Shape::point, Shape::line, Shape::polygon};
    if (layer.geometryType() <= polygon_geometry)
      about_.shape = shapes.at(static_cast<std::size_t>(layer.geometryType()));
    const auto& [selected_only, limit, expression] = choice;
    request_.setSubsetOfAttributes(attributes_).setLimit(limit);
    QgsFeatureIds chosen = layer.selectedFeatureIds();
    if (!expression.isEmpty())
      chosen = selected_only ? chosen & matching(layer, expression) : matching(layer, expression);
    const bool picked = selected_only || !expression.isEmpty();
    if (picked) request_.setFilterFids(chosen);
    if (const long long count = picked ? chosen.size() : layer.featureCount(); count >= 0) {
      about_.count = limit < 0 ? count : std::min(count, limit);
      exact_count_ = is_file && !picked;
    }
    about_.is_filtered = picked || limit >= 0 || !layer.subsetString().isEmpty();
    whole_count_ = static_cast<std::size_t>(std::max<long long>(0, layer.featureCount()));
    has_subset_ = !layer.subsetString().isEmpty();
  }

  /// QGIS reads a GeoPackage's "150 V" in a number column as 150.
  void prepare() override {
    if (std::exchange(prepared_, true) || storage_ != "GPKG" || about_.files.empty()) return;
    const Dataset dataset = open_dataset(about_.files.front(), GDAL_OF_VECTOR);
    OGRLayer* own = stored_layer_.empty() ? dataset->GetLayer(0) : dataset->GetLayerByName(stored_layer_.c_str());
    if (own != nullptr && (!stored_layer_.empty() || dataset->GetLayerCount() == 1))
      strays_ = stray_values(*dataset, *own);
    for (const auto& row : strays_) {
      for (const auto& cell : row.second) {
        if (const auto field = find_field(about_.fields, cell.first)) about_.fields[*field].type = FieldType::text;
      }
    }
  }

  /// What a filter hides is known only of a file.
  std::size_t total() override {
    const std::size_t shown =
        std::max(about_.is_filtered ? whole_count_ : 0, delivered_ ? *delivered_ : FeatureSource::total());
    if (!has_subset_ || storage_.isEmpty() || about_.files.empty()) return shown;
    const Dataset dataset = open_dataset(about_.files.front(), GDAL_OF_VECTOR);
    OGRLayer* own = stored_layer_.empty() ? dataset->GetLayer(0) : dataset->GetLayerByName(stored_layer_.c_str());
    return std::max(shown, own != nullptr ? static_cast<std::size_t>(std::max<GIntBig>(0, own->GetFeatureCount())) : 0);
  }

  void rewind() override {
    iterator_.reset();
    read_ = 0;
  }

  bool next(Feature& feature) override {
    const GdalErrors errors;
    if (!iterator_) iterator_ = snapshot_.getFeatures(request_);
    const bool found = iterator_->nextFeature(current_);
    for (const std::string& warning : errors.warnings()) {
      if (about_.warnings.size() < max_layer_warnings) ++about_.warnings[warning];
    }
    if (errors.failed() ||
        (!found && (!iterator_->isValid() || (exact_count_ && read_ < about_.count && !lacks_only_deleted())))) {
      throw InputError(
          "{}: reading stopped after {} features ({}). The source is damaged, has changed or is out of "
          "reach; reload the layer.",
          about_.name, read_, errors.message());
    }
    if (!found) {
      about_.count = delivered_ = read_;
      return false;
    }
    ++read_;
    feature.fid = current_.id();
    const QByteArray wkb = current_.geometry().asWkb();
    feature.set_wkb({reinterpret_cast<const unsigned char*>(wkb.constData()), static_cast<std::size_t>(wkb.size())});
    feature.values.clear();
    for (std::size_t i = 0; i < labels_.size(); ++i) feature.values.push_back(shown_value(i));
    return true;
  }

 private:
  /// The key comes last. Our own joined fields are no input.
  void describe_fields(const QgsVectorLayer& layer) {
    std::optional<int> key;
    const auto add = [&](int i) -> Field& {
      attributes_.append(i);
      labels_.push_back(labels_of(layer, i));
      Field& field =
          about_.fields.emplace_back(Field{layer.fields().at(i).name().toStdString(),
                                           labels_.back().empty() ? type_of(layer.fields().at(i)) : FieldType::text});
      for (const auto& [code, label] : labels_.back()) field.codes.emplace(label, code);
      return field;
    };
    for (int i = 0; i < layer.fields().count(); ++i) {
      const QString name = layer.fields().at(i).name();
      if (!storage_.isEmpty() && name == "fid" && layer.primaryKeyAttributes().contains(i)) {
        key = i;
      } else if (layer.fields().fieldOrigin(i) == from_provider || !name.startsWith(joined_prefix)) {
        add(i);
      }
    }
    if (key) add(*key).is_key = true;
  }

  [[nodiscard]] Value shown_value(std::size_t field) const {
    const int attribute = attributes_.at(static_cast<int>(field));
    if (const auto row = strays_.find(current_.id());
        row != strays_.end() && !edits_.value(current_.id()).contains(attribute)) {
      if (const auto cell = row->second.find(about_.fields[field].name); cell != row->second.end()) return cell->second;
    }
    Value value = value_of(current_.attribute(attribute));
    const auto label = labels_[field].empty() ? labels_[field].end() : labels_[field].find(text_of(value));
    if (label != labels_[field].end()) return label->second;
    return value;
  }

  /// A shapefile and a MapInfo table count their deleted records. Reading the file itself tells those from damage.
  bool lacks_only_deleted() {
    if ((storage_ != "ESRI Shapefile" && storage_ != "MapInfo File") || about_.files.empty()) return false;
    const SourcePtr own = open_layers(about_.files.front(), {}, stored_layer_).front();
    for (Feature feature; own->next(feature);) continue;
    about_.passed_over = own->about().passed_over;
    std::size_t deleted = 0;
    for (const auto& entry : about_.passed_over) deleted += entry.second;
    whole_count_ -= std::min(whole_count_, deleted);
    return read_ + deleted >= about_.count;
  }

  QgsVectorLayerFeatureSource snapshot_;
  QgsFeatureRequest request_;
  QgsAttributeList attributes_;
  std::optional<QgsFeatureIterator> iterator_;
  QgsFeature current_;
  std::size_t read_ = 0;
  bool exact_count_ = false;
  QString storage_;  ///< The format, of a layer that GDAL reads.
  std::string stored_layer_;
  std::vector<std::map<std::string, std::string>> labels_;  ///< For each field, by code.
  QgsChangedAttributesMap edits_;
  StrayValues strays_;
  bool prepared_ = false;
  bool has_subset_ = false;
  std::size_t whole_count_ = 0;  ///< Whatever the selection.
  std::optional<std::size_t> delivered_;
};

}  // namespace

SourcePtr layer_source(QgsVectorLayer& layer, const FeatureChoice& choice, bool may_be_plain) {
  if (!layer.isValid())
    throw InputError("layer {}: its source cannot be opened. Repair its data source.", layer.name().toStdString());
  const SourcePtr source = std::make_shared<LayerSource>(layer, choice);
  return layer.isSpatial() ? source : placed_by_fields(source, may_be_plain);
}

void offer_layer(Request& request, const std::string& option, QgsVectorLayer& layer, const FeatureChoice& choice) {
  request.layers[option] = layer_source(layer, choice, request.may_be_plain(option));
}

std::string grid_source(const QgsRasterLayer& layer) {
  if (layer.providerType() != "gdal") {
    throw InputError("layer {}: it is not a grid in a file. Export it as GeoTIFF, and use that.",
                     layer.name().toStdString());
  }
  std::string source = layer.source().toStdString();
  const QgsRasterDataProvider* provider = layer.dataProvider();
  if (provider == nullptr) return source;
  if (layer.crs().isValid() && layer.crs() != provider->crs())
    source += "|crs=" + replace_all(definition_of(layer.crs()), "|", " ");
  std::set<std::string> holes;
  for (int band = 1; band <= layer.bandCount(); ++band) {
    for (const QgsRasterRange& range : provider->userNoDataValues(band)) {
      holes.insert(fmt::format("|nodata={}:{}", std::isfinite(range.min()) ? range.min() : -1e300,
                               std::isfinite(range.max()) ? range.max() : 1e300));
    }
  }
  for (const std::string& hole : holes) source += hole;
  return source;
}

void clear_on_removal(QgsMapLayerComboBox& picker, std::function<void()> removed) {
  const auto clear = [&picker, removed = std::move(removed)](const QModelIndex&, int first, int last) {
    if (picker.currentIndex() < std::max(1, first) || picker.currentIndex() > last) return;
    // The empty row, and not no row, for which Qt would take a neighbour.
    picker.setCurrentIndex(0);
    emit picker.layerChanged(nullptr);
    removed();
  };
  QObject::connect(picker.model(), &QAbstractItemModel::rowsAboutToBeRemoved, &picker, clear);
}

QgsCoordinateReferenceSystem to_qgis(const Crs& crs) { return QgsCoordinateReferenceSystem::fromWkt(qt(crs.wkt())); }

std::string definition_of(const QgsCoordinateReferenceSystem& crs) {
  return (crs.authid().startsWith("EPSG:") ? crs.authid() : crs.toWkt(preferred_wkt)).toStdString();
}

}  // namespace surgeline::ui
