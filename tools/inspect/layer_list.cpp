#include "tools/inspect/layer_list.h"

#include <set>

#include "text/words.h"
#include "tools/run/study_spec.h"

namespace surgeline {
namespace {

std::string contents_of(const LayerCensus& census) {
  constexpr std::array nouns{"row", "point", "line", "polygon", "unreadable shape"};
  std::vector<std::string> items;
  for (const auto& [shape, count] : census.shapes)
    items.push_back(count_of(count, nouns.at(static_cast<std::size_t>(shape))));
  return items.empty() ? "nothing" : list_of(items, "and");
}

}  // namespace

std::vector<LayerCensus> census_of(const Request& request) {
  std::vector<std::string> sources{request.arguments.text("network"), request.arguments.text("sites")};
  for (const auto& listed : request.settings.mapping.layers) {
    for (const LayerSettings& layer : listed) sources.push_back(layer.source);
  }
  std::set<std::string> seen{""};
  std::vector<LayerCensus> all;
  for (const std::string& source : request.plant.cables.empty() ? sources : std::vector<std::string>()) {
    if (!seen.insert(split_layer(source).first).second) continue;
    for (LayerCensus& census : take_census(split_layer(source).first, request.arguments.text("encoding")))
      all.push_back(std::move(census));
  }
  if (seen.size() == 1 && request.plant.cables.empty()) std::ignore = open_plant(request);  // it names what is missing
  return all;
}

void list_layers(const std::vector<LayerCensus>& all, const PlantLayers& layers, Outcome& outcome) {
  TextTable table{.header = {"Layer", "Holds", "Used as", "CRS"}};
  outcome.json["layers"] = Json::array();
  for (const LayerCensus& census : all) {
    std::vector<std::string> roles;
    for (const Role role : {Role::cables, Role::sites}) {
      const auto& used = role == Role::cables ? layers.cables : layers.sites;
      if (std::any_of(used.begin(), used.end(),
                      [&](const InputLayer& each) { return each.source->about().name == census.name; }))
        roles.emplace_back(name_of(role));
    }
    table.rows.push_back({census.layer, contents_of(census), roles.empty() ? "–" : list_of(roles, "and"),
                          census.crs.empty() ? "–" : census.crs});
    outcome.json["layers"].push_back({{"layer", census.layer},
                                      {"features", census.features},
                                      {"holds", contents_of(census)},
                                      {"used_as", roles},
                                      {"crs", census.crs}});
  }
  if (!all.empty()) outcome.document.heading("Layers").table(table);
}

}  // namespace surgeline
