#include "gis/io/gdal.h"
#include "study/write/divided_plan.h"
#include "tools/catalogue.h"
#include "tools/option/planning_options.h"
#include "tools/option/shared_options.h"
#include "tools/run/split_part.h"
#include "tools/run/study_spec.h"
#include "tools/run/verdicts.h"

namespace surgeline {
namespace {

/// One for each place and measure that the planner has named, and that the study lacks.
std::vector<std::string> complaints_about(const Rules& rules, DividedStudy& study, const Feedback& feedback) {
  std::set<std::string> places = named_places(rules);
  std::set<std::string> measures = rules.accepted;
  if (places.empty() && measures.empty()) return {};
  std::mutex noting;
  for_each_study(study, "Finding what is named", feedback, [&](Study& batch, std::size_t) {
    const Model& model = batch.model;
    divide_edges(batch.inner_places, batch.model);
    std::vector<std::string> offered;
    const std::vector<bool> replaceable = replaceable_cables(model);
    for (Index area = 0; area < model.feed.areas.size() && !rules.accepted.empty(); ++area) {
      for (const Slot& slot : find_slots(model, area, rules, replaceable)) {
        if (slot.measures.front().accepted) offered.push_back(slot.measures.front().id());
      }
    }
    const std::scoped_lock lock(noting);
    for (const std::string& id : offered) measures.erase(id);
    erase_known_places(model, places);
  });
  std::vector<std::string> complaints;
  complaints.reserve(places.size() + measures.size());
  for (const std::string& place : places) complaints.push_back(no_such_place(rules, place));
  for (const std::string& id : measures) complaints.push_back(no_candidate(rules, id));
  return complaints;
}

Outcome protect(const Request& request) {
  const Planning planning = planning_of(request.arguments);
  const auto part = split_part_of(request);
  if (part && planning.budget) {
    throw InputError(
        "{}: it is one part, and {} is shared out over a whole network. Give the network itself, or plan each part "
        "without it.",
        display_name(part->path), Setting::budget);
  }
  const auto output = request.output();
  Dividing dividing;
  if (planning.budget) dividing.batch_features = budget_batch_features;
  DividedStudy study = divided_study_of(request, dividing, *output, request.feedback.part(0, 0.08));
  {
    PlanPieces pieces(*output);
    pieces.pricing = pricing_of(request.arguments);
    // What a part lacks may be in another, which only their merging shows.
    pieces.complaints = complaints_about(planning.rules, study, request.feedback.part(0.08, 0.1));
    if (!part && !pieces.complaints->empty()) throw InputError("{}", pieces.complaints->front());
    write_plan(study, planning, pieces, *output, request.feedback.part(0.1, 1));
  }
  return commit_plan(*output, request);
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
