#include "gis/source/ogr_source.h"

#include <ogrsf_frmts.h>

#include <filesystem>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/source/dxf.h"
#include "gis/source/file_checks.h"
#include "gis/source/kml.h"
#include "gis/source/table_source.h"
#include "platform/path.h"
#include "text/numbers.h"
#include "text/secrets.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// Gives the options for the layer of that name and folders.
using OptionsFor = std::function<SourceOptions(const std::string&, const std::vector<std::string>&)>;

std::map<std::string, std::size_t> counted(const std::vector<std::string>& warnings) {
  std::map<std::string, std::size_t> counts;
  for (const std::string& warning : warnings) ++counts[warning];
  return counts;
}

std::pair<double, double> range_in(const std::string& text) {
  const std::size_t colon = text.find(':');
  const auto from = parse_plain_number(text.substr(0, colon));
  const auto to = colon == std::string::npos ? from : parse_plain_number(text.substr(colon + 1));
  if (!from || !to)
    throw InputError("nodata={} is not a number or a range. Write it as nodata=0 or nodata=900:999.", text);
  return {*from, *to};
}

std::vector<SourcePtr> open_drafts(const std::string& source, const std::string& path, const OptionsFor& options_for) {
  const bool is_drawing = extension_of(path) == ".dxf";
  std::vector<std::string> warnings;
  std::vector<DraftLayer> drafts = is_drawing ? std::vector<DraftLayer>() : read_kml(path, display_name(source));
  if (is_drawing) drafts.push_back(read_dxf(path, display_name(source), options_for("", {}).encoding, warnings));
  std::vector<SourcePtr> layers;
  std::map<std::string, int> namesakes;
  for (DraftLayer& draft : drafts) {
    const int number = ++namesakes[draft.name];
    const std::string name = drafts.size() == 1 ? display_name(source)
                                                : fmt::format("{} (layer {}{})", display_name(source), draft.name,
                                                              number > 1 ? fmt::format(" #{}", number) : "");
    const std::shared_ptr<GDALDataset> dataset =
        to_memory(draft, is_drawing ? std::nullopt : std::optional(Crs::wgs84()));
    layers.push_back(ogr_layer(dataset, *dataset->GetLayer(0),
                               {.name = name,
                                .files = {source},
                                .folders = draft.folders,
                                .passed_over = draft.passed_over,
                                .warnings = counted(warnings)},
                               options_for(draft.name, draft.folders)));
  }
  return layers;
}

std::vector<SourcePtr> open_all(const std::string& source, const OptionsFor& options_for) {
  const SourceOptions options = options_for("", {});
  if (is_table_file(source)) return open_tables(source, options.encoding, options.plain_tables);
  const std::string path = inside_archive(source);
  if (lists_word(".kml .kmz .dxf", extension_of(path)) && (on_disk(source) || source.starts_with("/vsi")))
    return open_drafts(source, path, options_for);
  std::vector<std::string> open_options{"@NATIVE_DATA=YES"};
  if (!options.encoding.empty()) open_options.push_back("@ENCODING=" + options.encoding);
  std::vector<std::string> warnings;
  const std::shared_ptr<GDALDataset> dataset = open_dataset(source, GDAL_OF_VECTOR, open_options, &warnings);
  const GdalErrors errors;
  std::vector<std::string> files = files_of(*dataset);
  check_parts(path, files);
  files.push_back(source);
  std::vector<SourcePtr> layers;
  for (OGRLayer* layer : dataset->GetLayers()) {
    if (layer == nullptr) continue;
    const std::string name = dataset->GetLayerCount() == 1
                                 ? display_name(source)
                                 : fmt::format("{} (layer {})", display_name(source), layer->GetName());
    std::vector<std::string> said = warnings;
    said.insert(said.end(), errors.warnings().begin(), errors.warnings().end());
    layers.push_back(ogr_layer(dataset, *layer, {.name = name, .files = files, .warnings = counted(said)},
                               options_for(layer->GetName(), {})));
  }
  if (errors.failed()) {
    throw InputError("{}: a layer cannot be opened ({}). Copy or export it again.", display_name(source),
                     errors.message());
  }
  return layers;
}

}  // namespace

std::vector<SourcePtr> open_layers(const std::string& source, const SourceOptions& options, const std::string& layer) {
  if (is_table_file(source) && !options.where.empty()) {
    throw InputError("{}: a table cannot be filtered with `where`. Remove the rows instead.", display_name(source));
  }
  const auto is_it = [&](const std::string& name) { return fold_word(name) == fold_word(layer); };
  const auto is_wanted = [&](const std::string& name, const std::vector<std::string>& folders) {
    return layer.empty() || is_it(name) || std::any_of(folders.begin(), folders.end(), is_it);
  };
  // The filter names fields of the wanted layers alone.
  std::vector<SourcePtr> layers =
      open_all(source, [&](const std::string& name, const std::vector<std::string>& folders) {
        return is_wanted(name, folders) ? options : SourceOptions{options.encoding};
      });
  if (layer.empty()) return layers;
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (const SourcePtr& each : layers) names.push_back(shell_quoted(each->about().layer));
  const bool exact = std::find(names.begin(), names.end(), shell_quoted(layer)) != names.end();
  std::erase_if(layers, [&](const SourcePtr& each) {
    const auto& about = each->about();
    return exact && about.folders.empty() ? about.layer != layer : !is_wanted(about.layer, about.folders);
  });
  if (layers.empty() && extension_of(source) == ".dxf") {
    throw InputError(
        R"({0}: a drawing is read as one layer. To choose by its own layers, put where = "Layer = '{1}'" under [[cables]] or [[sites]] in the settings file.)",
        display_name(source), layer);
  }
  if (layers.empty())
    throw InputError("{}: it has no layer \"{}\" with a geometry. Choose {}.", display_name(source), layer,
                     list_of(names));
  return layers;
}

std::vector<Shape> shapes_of(FeatureSource& source) {
  if (source.about().shape) return {*source.about().shape};
  std::vector<Shape> shapes;
  source.rewind();
  for (Feature feature; source.next(feature);) {
    for (const Shape shape : {feature.shape, feature.rings.empty() ? feature.shape : Shape::polygon}) {
      if (std::find(shapes.begin(), shapes.end(), shape) == shapes.end()) shapes.push_back(shape);
    }
  }
  source.rewind();
  return shapes;
}

SourceAddress address_in(const std::string& source) {
  // A bar may be part of a file's name, or of a password.
  std::size_t bar = source.size();
  for (const char* key : {"|layername=", "|subset=", "|crs=", "|nodata="}) bar = std::min(bar, source.find(key));
  const std::string head = source.substr(0, bar);
  std::error_code ignored;
  if (!std::filesystem::exists(path_of(head), ignored) && redact(head).find('|') != std::string::npos)
    bar = head.rfind('|');
  if (std::filesystem::exists(path_of(source), ignored) || redact(source).find('|') == std::string::npos)
    return {source};
  const std::size_t subset = source.find("|subset=", bar);
  SourceAddress address{.path = source.substr(0, bar),
                        .subset = subset == std::string::npos ? "" : source.substr(subset + 8)};
  for (const std::string& piece : split(source.substr(bar, subset - bar), '|')) {
    if (piece.starts_with("crs=")) {
      address.crs = piece.substr(4);
    } else if (piece.starts_with("nodata=")) {
      address.no_data.push_back(range_in(piece.substr(7)));
    } else {
      address.layer = replace_all(piece, "layername=", "");
    }
  }
  return address;
}

std::pair<std::string, std::string> split_layer(const std::string& source) {
  SourceAddress address = address_in(source);
  return {std::move(address.path), std::move(address.layer)};
}

bool has_places(FeatureSource& source) {
  return std::ranges::any_of(shapes_of(source), [](Shape shape) { return shape != Shape::none; });
}

SourcePtr open_only_table(const std::string& source, const std::string& encoding) {
  const SourceAddress address = address_in(source);
  const std::string& path = address.path;
  const bool is_table = is_table_file(path);
  std::vector<SourcePtr> layers = open_layers(path, {encoding, address.subset, true}, is_table ? "" : address.layer);
  std::erase_if(layers, [](const SourcePtr& each) {
    return each->about().layer == "layer_styles" ||
           (each->about().fields.empty() && each->about().shape == Shape::none);
  });
  std::vector<std::string> choices;
  choices.reserve(layers.size());
  for (const SourcePtr& each : layers) choices.push_back(shell_quoted(redact(path) + '|' + each->about().layer));
  if (choices.empty()) throw InputError("{}: it has no table. Give one with a header row.", display_name(path));
  if (is_table && !address.layer.empty())
    std::erase_if(layers,
                  [&](const SourcePtr& each) { return fold_word(each->about().layer) != fold_word(address.layer); });
  if (layers.size() != 1)
    throw InputError("{}: it is not plain which table is meant. Name one: {}.", display_name(path), list_of(choices));
  return is_table || has_places(*layers.front()) ? layers.front() : placed_by_fields(layers.front(), true);
}

SourcePtr open_only_layer(const std::string& source, Shape shape, const SourceOptions& options) {
  const SourceAddress address = address_in(source);
  const std::string& path = address.path;
  std::vector<SourcePtr> layers =
      open_layers(path, {options.encoding, address.subset.empty() ? options.where : address.subset}, address.layer);
  std::erase_if(layers, [&](const SourcePtr& each) {
    const auto shapes = shapes_of(*each);
    return std::find(shapes.begin(), shapes.end(), shape) == shapes.end();
  });
  if (layers.size() == 1) return layers.front();
  const std::string_view noun = shape == Shape::point ? "points" : shape == Shape::line ? "lines" : "polygons";
  if (layers.empty()) throw InputError("{}: it has no {}. Give a layer of {}.", display_name(path), noun, noun);
  std::vector<std::string> choices;
  choices.reserve(layers.size());
  for (const SourcePtr& each : layers) choices.push_back(shell_quoted(redact(path) + '|' + each->about().layer));
  throw InputError("{}: it has several layers of {}. Name one: {}.", display_name(path), noun, list_of(choices));
}

}  // namespace surgeline
