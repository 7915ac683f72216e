#include "gis/io/overlap.h"

#include "report/page/plan_summary.h"
#include "study/write/plan_writer.h"
#include "tools/catalogue.h"
#include "tools/option/planning_options.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"
#include "tools/run/verdicts.h"

namespace surgeline {
namespace {

/// Reading the map, checking the plan and writing it, for each cable and each line on a modest machine.
constexpr double seconds_a_feature = 4e-5;

/// What the time limit leaves for the planning itself. It is reckoned, so that the plan is the same on every machine.
double seconds_left(const Planning& planning, const Model& model) {
  std::size_t features = model.plant.cables.size();
  for (const Area& area : model.feed.areas) features += area.endings.size();
  return std::max(0.0, seconds_allowed(planning, model) - 0.2 - seconds_a_feature * static_cast<double>(features));
}

std::vector<std::string> places_worked_anyway(const Plan& plan, const Rules& rules) {
  std::vector<std::string> warnings;
  for (const Measure& measure : plan.measures) {
    const auto rejected = rules.rejected.lower_bound(measure.name + ':');
    if (rejected == rules.rejected.end() || !rejected->starts_with(measure.name + ':')) continue;
    warnings.push_back(fmt::format("{} is rejected, and the plan has {} instead. To rule out all work there, give {}.",
                                   *rejected, measure.id(), OptionName("forbid-at")));
  }
  return warnings;
}

Outcome protect(const Request& request) {
  Planning planning = planning_of(request.arguments);
  const auto output = request.output();
  Study study = study_of(request, output.get(), request.feedback.part(0, 0.1));
  divide_edges(study.inner_places, study.model);
  planning.time_limit_s = seconds_left(planning, study.model);
  check_forbidden_places(planning.rules, study.model);
  const Plan plan = plan_protection(study.model, planning, request.feedback.part(0.1, 0.9), on_all_threads);
  write_plan(plan, planning, pricing_of(request.arguments), study, *output, request.feedback.part(0.9, 1));

  PlanSummary summary = summarise_plan(ResultFile(output->draft().string()), 10);
  output->commit();
  const bool failed = request.arguments.flag("fail-on-exceed") && summary.json["passed"] == false;
  return {.json = std::move(summary.json),
          .document = summary.document,
          .warnings = places_worked_anyway(plan, planning.rules),
          .figure = summary.figure,
          .failed_gate = failed};
}

}  // namespace

Tool protect_tool() {
  return {
      .name = "protect",
      .title = "Plan the cheapest protection",
      .group = "Assess",
      .help =
          "Chooses SPDs, earths, and stretches to bury or shield, so that every line is within R_Ti on both readings "
          "at the least "
          "total cost, and gives a cost that no plan can beat. The plan is checked by a full reassessment. It holds "
          "the measures, a bill of materials, and "
          "the protected cables and sites, which assess can read. The default prices are illustrative.",
      .example = "protect network.gpkg --flash-density lightning.tif --resistivity 400 -o plan.gpkg",
      .options =
          study_options() +
          Options{
              choice_option<Strategy>("strategy", "Strategy: the least total cost, or the loop of K.46 Appendix II"),
              number_option("budget", "Budget: cure as many lines as this sum allows", "", 0, 1e15),
              number_option("time-limit-s",
                            "Time limit of the run (s): 10, or 0.5 for each exchange area, if not given", "", 0, 1e6),
              advanced(
                  {.name = "accept",
                   .help =
                       "Accepted measures: their measure_id, separated by commas; the rest is planned around them"}),
              advanced({.name = "reject", .help = "Rejected measures: their measure_id, separated by commas"})} +
          planning_options() + Options{gate_option(), figure_option()} + output_options("Plan", {"gpkg"}),
      .layers = {{"measures"}, {"uncured"}, {"stretches"}, {"lines"}, {"cables"}, {"areas"}, {"bill", false}},
      .figures = {"cost", "exceeding_before", "exceeding_after", "lower_bound", "gap"},
      .run = protect};
}

}  // namespace surgeline
