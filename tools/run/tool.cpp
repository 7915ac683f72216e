#include "tools/run/tool.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include "gis/io/gdal.h"
#include "study/result/result_file.h"
#include "tools/option/parameters.h"
#include "tools/option/planning_options.h"
#include "tools/option/profiles.h"
#include "tools/option/shared_options.h"
#include "tools/option/wording.h"
#include "tools/run/split_part.h"

namespace surgeline {

namespace {

/// A plan's cables are wired and measured as they were when it was made, unless the user says otherwise.
Settings settings_of_plan(const std::string& network) {
  Settings settings;
  if (extension_of(network) != ".gpkg" || !on_disk(network)) return settings;
  try {
    const ResultFile plan(network);
    for (const char* name : {"snap-m", "site-snap-m", "drop-m", "length-field"}) {
      const std::string value = plan.setting(replace_all(name, "-", "_"));
      if (!value.empty() && plan.database().has_table("plan")) settings.options[name] = value;
    }
  } catch (const InputError&) {
    return {};  // it is an ordinary map
  }
  return settings;
}

/// The default depends on another option, and a result records the value that held.
void settle_tolerable_risk(Arguments& arguments) {
  if (arguments.find("tolerable-risk") == nullptr) return;
  const bool calculated =
      from_name<direct::Method>(arguments.text("direct")).value_or(direct::Method::none) != direct::Method::none;
  if (calculated && arguments.number("direct-risk") > 0) {
    throw InputError(
        "{} calculates what {} gives. Remove one or the other; a site's own direct_risk counts with either.",
        OptionName("direct"), OptionName("direct-risk"));
  }
  // The parts of a split may yet be given the other option.
  if (!arguments.given("tolerable-risk") && arguments.find("parts") == nullptr)
    arguments.set("tolerable-risk", fmt::format("{}", calculated ? direct::tolerable_risk : Criteria().tolerable_risk));
}

}  // namespace

void Outcome::reword(const Wording& wording) {
  document.reword(wording);
  std::transform(warnings.begin(), warnings.end(), warnings.begin(), wording);
  for (std::vector<Json*> open{&json}; !open.empty();) {
    Json& value = *open.back();
    open.pop_back();
    if (value.is_string()) value = wording(value.get_ref<const std::string&>());
    if (!value.is_structured()) continue;
    for (Json& inner : value) open.push_back(&inner);
  }
}

void Outcome::reword_for_processing() {
  Outcome for_programs{.json = std::move(json)};
  for_programs.reword(with_flags);
  reword([](std::string_view message) { return with_parameters(without_flags(message)); });
  json = std::move(for_programs.json);
}

Options settings_options() {
  Options options = study_options() + planning_options();
  std::erase_if(options, [](const Option& option) { return option.name == "settings"; });
  return options;
}

void complete(Request& request) {
  Arguments& arguments = request.arguments;
  const auto fill = [&] {
    for (const auto& [name, value] : request.settings.options) {
      if (arguments.find(name) != nullptr && !arguments.given(name) && !request.layers.contains(name))
        arguments.set(name, value);
    }
  };
  if (arguments.given("settings"))
    request.settings.inherit(read_settings(arguments.text("settings"), settings_options()));
  fill();
  if (const std::string profile = arguments.text("profile"); !profile.empty()) {
    request.settings.inherit(parse_settings(profile_text(profile), "profile " + profile, settings_options()));
    fill();
  }
  const bool runs_parts =
      !request.keeps_study && (arguments.find("part") != nullptr || arguments.find("strategy") != nullptr);
  const auto part = runs_parts ? split_part_of(request) : std::nullopt;
  if (part) check_new_maps(request, *part);
  request.settings.inherit(part ? part->settings() : settings_of_plan(arguments.text("network")));
  fill();
  settle_tolerable_risk(arguments);
  for (const Option& option : arguments.options()) {
    if (!option.required || !arguments.text(option.name).empty() || request.layers.contains(option.name)) continue;
    throw InputError("{} is missing. Give it: {}.",
                     option.positional ? "The " + option.name : fmt::format("{}", OptionName(option.name)),
                     option.help);
  }
}

Outcome run_tool(const Tool& tool, Request request) {
  start_gdal();
  const GdalErrors quiet;
  complete(request);
  const auto figure = request.arguments.given("figure") ? request.output("figure") : nullptr;
  const auto threads = request.arguments.maybe_number("threads");
  std::optional<tbb::global_control> allowance;
  if (threads > tbb::this_task_arena::max_concurrency()) {
    allowance.emplace(tbb::global_control::max_allowed_parallelism, static_cast<std::size_t>(*threads));
  }
  Outcome outcome = tbb::task_arena(threads ? static_cast<int>(*threads) : tbb::task_arena::automatic).execute([&] {
    return tool.run(request);
  });
  for (const SourcePtr& source : request.opened)
    outcome.warn(warnings_of(source->about().name, source->about().warnings));
  if (request.arguments.given("output")) outcome.json["output"] = request.arguments.text("output");
  if (figure && !outcome.figure.empty()) figure->commit(outcome.figure);
  if (figure && outcome.figure.empty())
    outcome.warnings.emplace_back(
        fmt::format("This run has nothing to draw, so {} was not written.", OptionName("figure")));
  if (outcome.layers.empty() && request.arguments.given("output")) outcome.layers = tool.layers;
  if (!outcome.warnings.empty()) outcome.json["warnings"] = outcome.warnings;
  return outcome;
}

}  // namespace surgeline
