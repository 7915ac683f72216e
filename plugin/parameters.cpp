#include "plugin/parameters.h"

#include <qgsprocessingalgorithm.h>
#include <qgsprocessingcontext.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "ui/map/layer_source.h"
#include "ui/map/text.h"
#include "ui/map/versions.h"

namespace surgeline::plugin {
namespace {

using ui::qt;
using Definitions = QList<QgsProcessingParameterDefinition*>;

QgsProcessingParameterDefinition* number_parameter(const Parameter& parameter, const QString& label) {
  auto* number = new QgsProcessingParameterNumber(
      qt(parameter.name), label, parameter.kind == ParameterKind::integer ? ui::whole_number : ui::real_number);
  if (parameter.from_zero) number->setMinimum(0);
  if (parameter.fine) number->setMetadata({{"widget_wrapper", QVariantMap{{"decimals", 10}}}});
  return number;
}

QgsProcessingParameterDefinition* make_definition(const Parameter& parameter, const Option& option) {
  const QString name = qt(parameter.name);
  const QString own = ui::translated(option.help).section(':', 0, 0).trimmed() +
                      (option.fallback.empty() ? "" : " [" + qt(option.fallback) + "]");
  const QString label = ui::translated(parameter.label).replace("%1", own);
  QStringList choices;
  for (const std::string& choice : option.choices) choices << qt(choice);
  QStringList filters;
  for (const QString& choice : choices) filters << QObject::tr("%1 files (*.%2)").arg(choice.toUpper(), choice);
  const QString filter = filters.join(";;");
  constexpr std::array sources{ui::table_source, ui::shape_source, ui::line_source, ui::point_source,
                               ui::polygon_source};
  const auto source = sources.at(static_cast<std::size_t>(parameter.offered));
  QList<int> types{static_cast<int>(source)};
  if (parameter.offered == Offered::sites) types << static_cast<int>(ui::polygon_source);
  switch (parameter.kind) {
    case ParameterKind::boolean: return new QgsProcessingParameterBoolean(name, label, false);
    case ParameterKind::number:
    case ParameterKind::integer: return number_parameter(parameter, label);
    case ParameterKind::choice: return new QgsProcessingParameterEnum(name, label, choices, false, {}, true, true);
    case ParameterKind::text: return new QgsProcessingParameterString(name, label);
    case ParameterKind::crs: return new QgsProcessingParameterCrs(name, label);
    case ParameterKind::point: return new QgsProcessingParameterPoint(name, label);
    case ParameterKind::features: return new QgsProcessingParameterFeatureSource(name, label, types);
    case ParameterKind::layers: return new QgsProcessingParameterMultipleLayers(name, label, source);
    case ParameterKind::raster: return new QgsProcessingParameterRasterLayer(name, label);
    case ParameterKind::file: return new QgsProcessingParameterFile(name, label, ui::one_file, {}, {}, true, filter);
    case ParameterKind::files: return new QgsProcessingParameterMultipleLayers(name, label, ui::file_source);
    case ParameterKind::raster_output: return new QgsProcessingParameterRasterDestination(name, label);
    case ParameterKind::folder_output: return new QgsProcessingParameterFolderDestination(name, label);
    case ParameterKind::file_output: break;
  }
  return new QgsProcessingParameterFileDestination(name, label, filter, {}, false, option.required);
}

class ParameterReader {
 public:
  ParameterReader(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values, QgsProcessingContext& context,
                  Request& request)
      : algorithm_(algorithm), values_(values), context_(context), request_(request) {}

  void read(const Option& option) {
    const QString name = qt(parameter_name(option.name));
    if (option.type == OptionType::network) return read_plant();
    if (option.type == OptionType::hazard || option.type == OptionType::map) return read_map(option, name);
    if (!given(name) || option.name == "sites") return;
    const QgsProcessingParameterDefinition* definition = algorithm_.parameterDefinition(name);
    QString text;
    switch (option.type) {
      case OptionType::layer: return read_layer(option, name);
      case OptionType::flag:
        if (!QgsProcessingParameters::parameterAsBoolean(definition, values_, context_)) return;
        text = "true";
        break;
      case OptionType::crs:
        text = qt(ui::definition_of(QgsProcessingParameters::parameterAsCrs(definition, values_, context_)));
        break;
      case OptionType::point: text = point_text(definition); break;
      case OptionType::files:
        text = QgsProcessingParameters::parameterAsFileList(definition, values_, context_).join('\n');
        break;
      case OptionType::output:
        text = QgsProcessingParameters::parameterAsFileOutput(definition, values_, context_);
        break;
      default: text = QgsProcessingParameters::parameterAsString(definition, values_, context_);
    }
    request_.arguments.set(option.name, text.toStdString());
  }

 private:
  [[nodiscard]] bool given(const QString& name) const {
    const QVariant value = values_.value(name);
    return !value.isNull() && !(value.userType() == QMetaType::QString && value.toString().isEmpty());
  }

  /// Processing's own feature source would drop or refuse faulty geometry, which has to be reported instead.
  [[nodiscard]] std::pair<QgsVectorLayer*, ui::FeatureChoice> layer(const QString& name) const {
    QVariant value = values_.value(name);
    QgsProcessingFeatureSourceDefinition choice;
    if (value.canConvert<QgsProcessingFeatureSourceDefinition>()) {
      choice = value.value<QgsProcessingFeatureSourceDefinition>();
      value = choice.source.value(context_.expressionContext());
    }
    QgsVectorLayer* found =
        QgsProcessingParameters::parameterAsVectorLayer(algorithm_.parameterDefinition(name), value, context_);
    if (found == nullptr) throw InputError("{}: the layer cannot be opened. Check its source.", name.toStdString());
    return {found, {choice.selectedFeaturesOnly, choice.featureLimit, ui::filter_of(choice)}};
  }

  [[nodiscard]] SourcePtr source(const QString& name) const {
    const auto [found, choice] = layer(name);
    return ui::layer_source(*found, choice);
  }

  /// A path is read as the command reads it, which knows more kinds of table than QGIS does.
  void read_layer(const Option& option, const QString& name) {
    if (const QVariant value = values_.value(name);
        value.userType() == QMetaType::QString && QFileInfo(value.toString()).isFile()) {
      return request_.arguments.set(option.name, value.toString().toStdString());
    }
    const auto [found, choice] = layer(name);
    ui::offer_layer(request_, option.name, *found, choice);
  }

  void read_plant() {
    for (const auto& [name, layers] :
         {std::pair(QString("CABLES"), &request_.plant.cables), {"SITES", &request_.plant.sites}}) {
      if (given(name)) layers->push_back({source(name)});
      const auto* more = algorithm_.parameterDefinition("MORE_" + name);
      const auto found = QgsProcessingParameters::parameterAsLayerList(more, values_, context_);
      if (found.size() < values_.value(more->name()).toList().size()) {
        throw InputError("{}: a layer cannot be opened. Check its source.", more->name().toStdString());
      }
      for (QgsMapLayer* each : found) {
        if (auto* vector = qobject_cast<QgsVectorLayer*>(each)) layers->push_back({ui::layer_source(*vector)});
      }
    }
  }

  void read_map(const Option& option, const QString& name) {
    const QString grid = name + "_GRID";
    const QString polygons = name + "_POLYGONS";
    if (int{given(name)} + int{given(grid)} + int{given(polygons)} > 1) {
      throw InputError("{} is given in more than one form. Keep one of the number, the grid and the polygons.",
                       name.toStdString());
    }
    if (given(name)) request_.arguments.set(option.name, values_.value(name).toString().toStdString());
    if (given(polygons)) request_.layers[option.name] = source(polygons);
    if (!given(grid)) return;
    const QgsRasterLayer* raster =
        QgsProcessingParameters::parameterAsRasterLayer(algorithm_.parameterDefinition(grid), values_, context_);
    request_.arguments.set(option.name,
                           raster != nullptr ? ui::grid_source(*raster) : values_.value(grid).toString().toStdString());
  }

  /// In the CRS of the cables, which come before it.
  [[nodiscard]] QString point_text(const QgsProcessingParameterDefinition* definition) const {
    const auto crs = given("CABLES") ? layer("CABLES").first->crs() : QgsCoordinateReferenceSystem();
    const QgsPointXY point = QgsProcessingParameters::parameterAsPoint(definition, values_, context_, crs);
    return qt(fmt::format("{},{}", point.x(), point.y()));
  }

  const QgsProcessingAlgorithm& algorithm_;
  const QVariantMap& values_;
  QgsProcessingContext& context_;
  Request& request_;
};

}  // namespace

Definitions parameters_for(const Option& option) {
  Definitions all;
  for (const Parameter& parameter : parameters_of(option)) {
    QgsProcessingParameterDefinition* definition = make_definition(parameter, option);
    auto flags = definition->flags();
    flags.setFlag(ui::optional_parameter, parameter.optional);
    flags.setFlag(ui::advanced_parameter, parameter.advanced);
    definition->setFlags(flags);
    definition->setHelp(ui::translated(option.help).toHtmlEscaped());
    all << definition;
  }
  return all;
}

Request read_parameters(const Tool& tool, const QgsProcessingAlgorithm& algorithm, const QVariantMap& values,
                        QgsProcessingContext& context) {
  Request request{.arguments = Arguments(tool.options)};
  ParameterReader reader(algorithm, values, context, request);
  for (const Option& option : tool.options) reader.read(option);
  return request;
}

}  // namespace surgeline::plugin
