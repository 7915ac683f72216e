#include "gis/tools/tool.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include "gis/io/gdal.h"
#include "gis/plan/planning_options.h"
#include "gis/result/summary.h"
#include "gis/run/profiles.h"
#include "gis/run/shared_options.h"
#include "gis/run/study.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {

const std::vector<Tool>& all_tools() {
  static const std::vector<Tool> tools{assess_tool(), explain_tool(), inspect_tool(),   density_tool(),
                                       merge_tool(),  protect_tool(), heatmap_tool(),   zones_tool(),
                                       reach_tool(),  compare_tool(), report_tool(),    shielding_tool(),
                                       loop_tool(),   sheath_tool(),  induction_tool(), strike_tool()};
  return tools;
}

const Tool& tool_named(std::string_view name) {
  for (const Tool& tool : all_tools()) {
    if (tool.name == name) return tool;
  }
  throw std::out_of_range("There is no tool " + std::string(name));
}

void warn_of_errors(const Study& study, Outcome& outcome) {
  for (const auto& [first, count] : kinds_of(study.problems)) {
    if (first.severity != Severity::error) continue;
    outcome.warnings.push_back(
        fmt::format("Some plant is left out ({} of the kind {}). {}", count, first.code, first.message));
  }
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
  for (const Option& option : arguments.options()) {
    if (!option.required || !arguments.text(option.name).empty() || request.layers.contains(option.name)) continue;
    throw InputError("{}{} is missing. Give it: {}.", option.positional ? "The " : "--", option.name, option.help);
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
  if (request.arguments.given("output")) outcome.json["output"] = request.arguments.text("output");
  if (figure && !outcome.figure.empty()) figure->commit(outcome.figure);
  if (figure && outcome.figure.empty())
    outcome.warnings.emplace_back("This run has nothing to draw, so --figure was not written.");
  if (outcome.layers.empty() && request.arguments.given("output")) outcome.layers = tool.layers;
  if (!outcome.warnings.empty()) outcome.json["warnings"] = outcome.warnings;
  return outcome;
}

}  // namespace surgeline::gis
