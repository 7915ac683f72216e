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

Outcome protect(const Request& request) {
  const Planning planning = planning_of(request.arguments);
  const auto output = request.output();
  Study study = study_of(request, output.get(), request.feedback.part(0, 0.1));
  check_forbidden_places(planning.rules, study.model);
  const auto plan = std::make_shared<const Plan>(
      plan_protection(study.model, planning, request.feedback.part(0.1, 0.9), on_all_threads));
  write_plan(*plan, planning, prices_are_illustrative(request.arguments), study, *output,
             request.feedback.part(0.9, 1));

  PlanSummary summary = summarise_plan(ResultFile(output->draft()), 10);
  output->commit();
  const bool failed = request.arguments.flag("fail-on-exceed") && summary.json["passed"] == false;
  return {.json = std::move(summary.json),
          .document = summary.document,
          .figure = summary.figure,
          .failed_gate = failed,
          .plan = plan};
}

}  // namespace

Tool protect_tool() {
  return {
      .name = "protect",
      .title = "Plan the cheapest protection",
      .group = "Assess",
      .help =
          "Chooses SPDs, earths, and stretches to bury or shield, so that every line is within R_Ti at the least "
          "total cost. The plan is checked by a full reassessment. It holds the measures, a bill of materials, and "
          "the protected cables and sites, which assess can read. The default prices are illustrative.",
      .example = "protect network.gpkg --flash-density lightning.tif --resistivity 400 -o plan.gpkg",
      .options = study_options() +
                 Options{choice_option<Strategy>("strategy",
                                                 "Strategy: the least total cost, or the loop of K.46 Appendix II"),
                         number_option("budget", "Budget: cure as many lines as this sum allows", "", 0, 1e15),
                         number_option("time-limit-s",
                                       "Time limit of the search (s): 10, or 0.5 for each exchange area, if not given",
                                       "", 0, 1e6)} +
                 planning_options() + Options{gate_option(), figure_option()} + output_options("Plan", {"gpkg"}),
      .layers = {{"measures"}, {"uncured"}, {"stretches"}, {"cables"}, {"bill", false}},
      .figures = {"cost", "exceeding_before", "exceeding_after"},
      .run = protect};
}

}  // namespace surgeline
