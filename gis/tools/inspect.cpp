#include <set>

#include "gis/read/inspection.h"
#include "gis/read/plant_reader.h"
#include "gis/result/summary.h"
#include "gis/run/shared_options.h"
#include "gis/run/study.h"
#include "gis/source/ogr_source.h"
#include "gis/text/words.h"
#include "gis/tools/catalogue.h"
#include "gis/topology/advice.h"

namespace surgeline::gis {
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
    const bool on_disk = std::filesystem::exists(own.source);
    own.source = own.source == request.arguments.text("network") ? ""
                 : on_disk                                       ? std::filesystem::absolute(own.source).string()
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

std::string contents_of(const LayerCensus& census) {
  constexpr std::array nouns{"row", "point", "line", "polygon", "unreadable shape"};
  std::vector<std::string> items;
  for (const auto& [shape, count] : census.shapes)
    items.push_back(count_of(count, nouns.at(static_cast<std::size_t>(shape))));
  return items.empty() ? "nothing" : list_of(items, "and");
}

/// Throws InputError for a source that cannot be read at all, which is the one thing that `inspect` refuses.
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

void advise_exchanges(const Study& study, Outcome& outcome) {
  TextTable table{.header = {"Give", "Cables fed", "km", "Why"}};
  outcome.json["likely_exchanges"] = Json::array();
  for (const auto& [id, place, why, cables, length_m] :
       likely_exchanges(study.model, sites_called_exchanges(study.model.plant, study.sites))) {
    const int digits = study.crs.full_turn() ? 7 : 2;
    const std::string option = id.empty() || id.find(',') != std::string::npos
                                   ? fmt::format("--exchange-at {:.{}f},{:.{}f}", place.x, digits, place.y, digits)
                                   : "--exchanges " + shell_quoted(id);
    table.rows.push_back({option, grouped(cables), figure(length_m / 1000), why});
    outcome.json["likely_exchanges"].push_back({{"option", option},
                                                {"id", id},
                                                {"x", place.x},
                                                {"y", place.y},
                                                {"cables", cables},
                                                {"cable_km", length_m / 1000},
                                                {"why", why}});
  }
  if (!table.rows.empty())
    outcome.document.heading("Likely exchanges, for the largest parts that have none").table(table);
}

void advise_snapping(const std::vector<SnapChoice>& choices, Outcome& outcome) {
  TextTable table{.header = {"Give", "Parts", "Cables fed", "Loops"}};
  outcome.json["snap_choices"] = Json::array();
  for (const auto& [snap_m, parts, cables_fed, loops] : choices) {
    table.rows.push_back({fmt::format("--snap-m {:g}{}", snap_m, table.rows.empty() ? " (as now)" : ""), grouped(parts),
                          grouped(cables_fed), grouped(loops)});
    outcome.json["snap_choices"].push_back(
        {{"snap_m", snap_m}, {"parts", parts}, {"cables_fed", cables_fed}, {"loops", loops}});
  }
  if (!choices.empty())
    outcome.document.heading("Snapping distances that the gaps suggest; more loops mean false joins").table(table);
}

void inspect_topology(const Request& request, const PlantLayers& layers, Outcome& outcome) {
  Drawing as_drawn;
  const Study study = prepare_study(request, layers, nullptr, request.feedback.part(0, 0.6), &as_drawn);
  const Feed& feed = study.model.feed;
  std::size_t lines = 0;
  for (const Area& area : feed.areas) lines += area.endings.size();
  std::map<LeftOut, std::size_t> left_out;
  for (const Cable& cable : study.model.plant.cables) {
    if (const auto why = cable.left_out()) ++left_out[*why];
  }
  const auto assumed =
      std::count_if(feed.areas.begin(), feed.areas.end(), [](const Area& area) { return area.assumed; });
  outcome.document.heading("Topology")
      .paragraph(
          study.model.network.edges.empty() && !left_out.empty()
              ? fmt::format(
                    "Nothing can be assessed: every cable is left out ({}), and K.46 covers copper pairs in service.",
                    left_out_text(left_out))
              : fmt::format("{} from {}{}; {} that no exchange feeds.{}", count_of(lines, "line"),
                            count_of(feed.areas.size(), "exchange"),
                            assumed > 0 ? " (assumed, as the data has none)" : "", count_of(feed.unfed.size(), "part"),
                            left_out.empty() ? "" : " Cables left out: " + left_out_text(left_out) + '.'));
  const auto kinds = kinds_of(study.problems);
  outcome.json.update({{"lines", lines},
                       {"exchanges", feed.areas.size()},
                       {"unfed_parts", feed.unfed.size()},
                       {"problems", to_json(kinds)}});
  advise_exchanges(study, outcome);
  const bool in_pieces = !feed.unfed.empty() || assumed > 1;
  advise_snapping(in_pieces ? snap_choices(as_drawn, snapping_of(request.arguments), request.feedback.part(0.6, 1))
                            : std::vector<SnapChoice>(),
                  outcome);
  if (!kinds.empty()) outcome.document.heading("Problems and assumptions").table(problem_table(kinds));
}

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
  outcome.json.update({{"lines", Json()}, {"exchanges", Json()}, {"unfed_parts", Json()}, {"problems", Json::array()}});
  if (inspector.obstacles.empty()) inspector.attempt([&] { inspect_topology(request, layers, outcome); });

  choices.insert(choices.end(), inspector.obstacles.begin(), inspector.obstacles.end());
  outcome.json["to_settle"] = choices;
  if (!choices.empty()) outcome.document.heading("To settle before it can be assessed");
  for (const std::string& choice : choices) outcome.document.verbatim(choice);
  if (output) {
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

}  // namespace surgeline::gis
