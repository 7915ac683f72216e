#include "tools/run/verdicts.h"

#include "gis/plant/layer_search.h"
#include "report/page/plan_summary.h"
#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/option/shared_options.h"

namespace surgeline {

namespace {

std::vector<std::string> places_worked_anyway(const ResultFile& plan) {
  std::vector<std::string> warnings;
  std::map<std::string, std::string> rejected;  // by place
  for (const std::string& id : split_names(plan.setting("reject"))) rejected.emplace(id.substr(0, id.rfind(':')), id);
  for (Statement row = plan.database().prepare("SELECT place, measure_id FROM measures ORDER BY fid");
       !rejected.empty() && row.next();) {
    if (const auto found = rejected.find(row.text(0)); found != rejected.end()) {
      warnings.push_back(
          fmt::format("{} is rejected, and the plan has {} instead. To rule out all work there, give {}.",
                      found->second, row.text(1), OptionName("forbid-at")));
    }
  }
  return warnings;
}

}  // namespace

void warn_of_errors(const Study& study, Outcome& outcome) {
  for (const Problem& problem : study.problems) {
    if (problem.code == "reader_warning") outcome.warnings.push_back(problem.message);
  }
  for (const auto& [first, count] : kinds_of(study.problems)) {
    if (first.severity != Severity::error) continue;
    outcome.warnings.push_back(
        fmt::format("Some plant is left out ({} of the kind {}). {}", count, first.code, first.message));
  }
}

Option gate_option() {
  return advanced({.name = "fail-on-exceed",
                   .type = OptionType::flag,
                   .help = "Fail unless all the plant is assessed and every line is ok"});
}

Outcome commit_result(OutputFile& output, const Request& request) {
  const Summary summary = summarise(ResultFile(output.draft().string()));
  request.feedback.report("Saving", 1);
  output.commit();
  return {.json = summary.json(),
          .document = summary.document(),
          .failed_gate = request.arguments.flag("fail-on-exceed") && !summary.passed()};
}

Outcome commit_plan(OutputFile& output, const Request& request) {
  Outcome outcome;
  {
    const ResultFile plan(output.draft().string());
    PlanSummary summary = summarise_plan(plan, {.lists_all = request.wants_json});
    outcome.failed_gate = request.arguments.flag("fail-on-exceed") && summary.json["passed"] == false;
    outcome.json = std::move(summary.json);
    outcome.document = summary.document;
    outcome.figure = summary.figure;
    outcome.warnings = places_worked_anyway(plan);
  }
  output.commit();
  return outcome;
}

}  // namespace surgeline
