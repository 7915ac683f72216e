#include "cli/hosted.h"

#include <atomic>
#include <thread>

#include "gis/io/gdal.h"
#include "gis/source/held_layer.h"
#include "gis/source/table_source.h"
#include "platform/system.h"
#include "tools/catalogue.h"
#include "tools/option/parameters.h"

namespace surgeline::cli {
namespace {

/// Raised when a change would make an older plugin misread the exchange.
constexpr int protocol = 1;
constexpr std::size_t max_request_bytes = std::size_t{64} << 20U;

Json layers_json(const std::vector<OutputLayer>& layers) {
  Json list = Json::array();
  for (const OutputLayer& layer : layers) list.push_back({{"name", layer.name}, {"visible", layer.visible}});
  return list;
}

Json algorithm_json(const Tool& tool) {
  Json parameters = Json::array();
  for (const Option& option : tool.options) {
    for (const Parameter& each : parameters_of(option)) {
      parameters.push_back({{"name", each.name},
                            {"kind", name_of(each.kind)},
                            {"option", each.option},
                            {"label", each.label},
                            {"help", option.help},
                            {"fallback", option.fallback},
                            {"choices", option.choices},
                            {"offered", name_of(each.offered)},
                            {"optional", each.optional},
                            {"advanced", each.advanced},
                            {"from_zero", each.from_zero},
                            {"fine", each.fine}});
    }
  }
  return {{"name", tool.name},      {"title", tool.title},      {"group", tool.group},
          {"help", tool.help},      {"parameters", parameters}, {"layers", layers_json(tool.layers)},
          {"figures", tool.figures}};
}

SourcePtr source_from(const Json& layer) {
  constexpr std::array shapes{Shape::point, Shape::line, Shape::polygon};
  const std::size_t shape = layer.value("shape", shapes.size());
  return open_held_layer(
      {.path = layer.at("path"),
       .layer = layer.value("layer", ""),
       .name = layer.at("name"),
       .crs = layer.value("crs", ""),
       .shape = shape < shapes.size() ? std::optional(shapes.at(shape)) : std::nullopt,
       .fid_field = layer.value("fid_field", ""),
       .field_names = layer.value("field_names", std::vector<std::string>()),
       .own_file = layer.value("own_file", ""),
       .zero_is_null = layer.value("zero_is_null", false),
       .shortfall = layer.value("shortfall", std::size_t{0}),
       .total = layer.contains("total") ? std::optional(layer["total"].get<std::size_t>()) : std::nullopt,
       .labels = layer.value("labels", decltype(HeldLayer::labels)())});
}

Request request_from(const Command& command) {
  const Json given = Json::parse(read_whole(command.request_file, max_request_bytes).value_or(""), nullptr, false);
  if (!given.is_object())
    throw InputError("{}: it is no request of the plugin's. Leave --request out.", command.request_file);
  Request request{.arguments = command.arguments};
  for (const auto& value : given.at("values").items()) request.arguments.set(value.key(), value.value());
  for (const Json& layer : given.at("layers")) {
    const std::string option = layer.at("option");
    const SourcePtr source = layer.value("spatial", true)
                                 ? source_from(layer)
                                 : placed_by_fields(source_from(layer), request.may_be_plain(option));
    if (option == "network" || option == "sites") {
      (option == "sites" ? request.plant.sites : request.plant.cables).push_back({source});
    } else {
      request.layers[option] = source;
    }
  }
  return request;
}

void tell(const Json& message) {
  std::fputs((json_text(message, -1) + '\n').c_str(), stdout);
  std::fflush(stdout);
}

}  // namespace

std::string description() {
  start_gdal();
  Json algorithms = Json::array();
  for (const Tool& tool : all_tools()) algorithms.push_back(algorithm_json(tool));
  Json drivers = Json::array();
  for (int i = 0; i < GDALGetDriverCount(); ++i) drivers.push_back(GDALGetDriverShortName(GDALGetDriver(i)));
  return json_text({{"protocol", protocol},
                    {"version", SURGELINE_VERSION},
                    {"algorithms", algorithms},
                    {"atlas", algorithm_json(atlas_declaration())},
                    {"drivers", drivers}},
                   1);
}

bool run_hosted(const Command& command) {
  static std::atomic<bool> abandoned = false;
  std::thread([] {
    wait_for_end_of_input();
    abandoned = true;
  }).detach();
  try {
    start_gdal();
    Request request = request_from(command);
    request.feedback = {.on_progress =
                            [shown = std::pair<std::string, int>()](std::string_view stage, double fraction) mutable {
                              const std::pair<std::string, int> now(stage, static_cast<int>(100 * fraction));
                              if (std::exchange(shown, now) != now)
                                tell({{"stage", now.first}, {"percent", now.second}});
                            },
                        .is_cancelled = [] { return abandoned || stop_signal() != 0; }};
    Outcome outcome = run_tool(*command.tool, std::move(request));
    outcome.reword_for_processing();
    tell({{"json", json_text(outcome.json, -1)},
          {"text", outcome.document.text()},
          {"html", outcome.document.html()},
          {"figure", outcome.figure},
          {"warnings", outcome.warnings},
          {"layers", layers_json(outcome.layers)},
          {"failed_gate", outcome.failed_gate}});
    return true;
  } catch (const std::exception& error) {
    tell({{"error", with_parameters(error.what())}});
    return false;
  }
}

}  // namespace surgeline::cli
