#include <set>

#include "gis/plant/inspection.h"
#include "gis/plant/plant_reader.h"
#include "platform/path.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/inspect/layer_list.h"
#include "tools/inspect/topology.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"
#include "tools/run/tool.h"

namespace surgeline {
namespace {

std::vector<std::string> finding_row(const AttributeFinding& finding) {
  const std::string origin = finding.fixed ? "always " + *finding.fixed : finding.field.empty() ? "–" : finding.field;
  return {std::string(name_of(finding.attribute)), origin, describe(finding)};
}

/// Gathers what is said about each layer, and the settings that would say the same.
struct Inspector {
  const Request& request;
  Mapping mapping = mapping_of(request);
  Outcome outcome{.json = {{"cables", Json::array()}, {"sites", Json::array()}}};
  Settings settings = request.settings;
  std::map<Attribute, std::set<std::string>> unreadable;
  std::string hints;
  std::vector<std::string> obstacles;  ///< What would make `assess` refuse the map.

  template <class Step>
  void attempt(Step step) {
    try {
      step();
    } catch (const InputError& error) {
      if (std::find(obstacles.begin(), obstacles.end(), error.what()) == obstacles.end())
        obstacles.emplace_back(error.what());
    }
  }

  void add(const InputLayer& layer, Role role) {
    const auto& about = layer.source->about();
    const LayerFinding finding = inspect_layer(layer, role, mapping, std::numeric_limits<std::size_t>::max());
    std::string crs = "no known CRS";
    attempt([&] { crs = crs_of(layer, request.arguments.text("crs")).name(); });
    LayerSettings& own = settings.mapping.layers_of(role).emplace_back(layer.settings);
    own.layer = about.layer;
    // The network itself is named on the command line, so that the settings serve other maps of the same kind.
    const bool on_disk = std::filesystem::exists(path_of(own.source));
    own.source = own.source == request.arguments.text("network") ? ""
                 : on_disk ? std::filesystem::absolute(path_of(own.source)).string()
                           : own.source;

    TextTable table{.header = {"Attribute", "Field", "Values"}};
    Json attributes = Json::object();
    std::vector<std::string> absent;
    for (const AttributeFinding& each : finding.attributes) {
      const std::string name(name_of(each.attribute));
      table.rows.push_back(finding_row(each));
      attributes[name] = {{"field", each.field.empty() ? Json() : Json(each.field)},
                          {"fixed", or_null(each.fixed)},
                          {"missing", each.missing},
                          {"if_missing", vocabulary_of(each.attribute).if_missing},
                          {"values", each.meanings},
                          {"unreadable", each.unreadable}};
      if (each.fixed) own.fixed[name] = *each.fixed;
      if (!each.field.empty() && !each.hinted) own.fields[name] = each.field;
      if (!each.fixed && each.field.empty()) absent.push_back(name);
      for (const auto& value : each.unreadable) unreadable[each.attribute].insert(value.first);
    }
    outcome.document
        .heading(fmt::format("{}: {}, in {}", about.name,
                             count_of(finding.features, role == Role::cables ? "cable" : "site"), crs))
        .table(table);
    if (!finding.unused_fields.empty())
      outcome.document.paragraph("Fields not used: " + list_of(finding.unused_fields, "and") + ".");
    outcome.json[std::string(name_of(role))].push_back({{"layer", about.layer},
                                                        {"features", finding.features},
                                                        {"crs", crs},
                                                        {"attributes", attributes},
                                                        {"unused_fields", finding.unused_fields}});
    if (!absent.empty()) {
      hints +=
          fmt::format("# Layer {} has no field for {}.\n# Add one under [{}.fields], or a value under [{}.fixed].\n",
                      toml_string(about.layer), list_of(absent), name_of(role), name_of(role));
    }
  }

  [[nodiscard]] std::string settings_text() {
    for (const Option& option : settings_options()) {
      if (!option.is_source() && request.arguments.given(option.name))
        settings.options[option.name] = request.arguments.text(option.name);
    }
    for (const char* replaced : {"cable-layers", "site-layers", "sites", "network", "threads"})
      settings.options.erase(replaced);
    for (const auto& entry : unreadable) {
      if (entry.first != Attribute::type) settings.mapping.values[std::string(name_of(entry.first))];
    }
    std::string text = "# Surgeline settings. Use them with: surgeline assess NETWORK --settings THIS_FILE\n" + hints +
                       '\n' + to_toml(settings);
    for (const auto& [attribute, words] : unreadable) {
      const Vocabulary& vocabulary = vocabulary_of(attribute);
      std::string lines;
      for (const std::string& word : words) {
        lines += attribute == Attribute::type
                     ? fmt::format("\n# [catalogue.{}]\n# shield = \"none\"\n", toml_string(word))
                     : fmt::format("# {} = \"\"  # {}\n", toml_string(word),
                                   vocabulary.is_number() ? "a number" : list_of(vocabulary.choice_names()));
      }
      const std::string header = fmt::format("\n[values.{}]\n", name_of(attribute));
      if (attribute == Attribute::type) {
        text += lines;
      } else {
        text = replace_all(text, header, lines.insert(0, header));
      }
    }
    return text;
  }
};

Outcome inspect(const Request& request) {
  const auto output = request.arguments.given("output") ? request.output() : nullptr;
  const std::vector<LayerCensus> census = census_of(request);
  Inspector inspector{request};
  Outcome& outcome = inspector.outcome;
  inspector.settings.mapping.layers = {};
  PlantLayers layers;
  std::vector<std::string> choices;
  inspector.attempt([&] { layers = open_plant(request, &choices); });
  list_layers(census, layers, outcome);
  for (const Role role : {Role::cables, Role::sites}) {
    for (const InputLayer& layer : role == Role::cables ? layers.cables : layers.sites) {
      if (output) output->protect(layer.source->about().files);
      inspector.attempt([&] { inspector.add(layer, role); });
    }
  }
  outcome.json.update({{"lines", Json()},
                       {"exchanges", Json()},
                       {"unfed_parts", Json()},
                       {"problems", Json::array()},
                       {"ledger", Json::array()}});
  if (inspector.obstacles.empty()) inspector.attempt([&] { inspect_topology(request, layers, outcome); });

  choices.insert(choices.end(), inspector.obstacles.begin(), inspector.obstacles.end());
  outcome.json["to_settle"] = choices;
  if (!choices.empty()) outcome.document.heading("To settle before it can be assessed");
  for (const std::string& choice : choices) outcome.document.verbatim(choice);
  if (output) {
    for (const InputLayer& layer : layers.unread) {
      if (!layer.source->about().is_result)
        inspector.hints += fmt::format("# Layer {} is not listed below, so these settings rule it out.\n",
                                       toml_string(layer.source->about().layer));
    }
    output->commit(inspector.settings_text());
  } else {
    outcome.document.paragraph("Give -o settings.toml to get these findings as a settings file to edit.");
  }
  return outcome;
}

}  // namespace

Tool inspect_tool() {
  return {.name = "inspect",
          .title = "Inspect a cable map",
          .group = "Prepare",
          .help =
              "Lists a map's layers, and shows which fields and values are recognised, what would be assumed, and the "
              "faults of the "
              "topology, with likely exchanges and snapping distances. It can write its findings as a settings file to "
              "edit.",
          .example = "inspect routes.shp --sites nodes.shp -o settings.toml",
          .options = plant_options() + output_options("Settings file to edit", {"toml"}, false),
          .figures = {"lines", "unfed_parts"},
          .run = inspect};
}

}  // namespace surgeline
