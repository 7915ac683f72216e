#include "tools/run/verdicts.h"

#include "report/summary/summary.h"
#include "tools/option/shared_options.h"

namespace surgeline {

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

}  // namespace surgeline
