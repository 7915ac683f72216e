#include "study/merge/merge.h"

#include "report/page/plan_summary.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/run_record.h"
#include "tools/run/verdicts.h"

namespace surgeline {
namespace {

Outcome merge(const Request& request) {
  const auto output = request.output();
  merge_parts(split(request.arguments.text("parts"), '\n'), run_fields(protect_tool().options), *output,
              request.feedback);
  if (!is_plan(ResultFile(output->draft().string()))) return commit_result(*output, request);
  Outcome outcome = commit_plan(*output, request);
  outcome.layers = protect_tool().layers;
  return outcome;
}

}  // namespace

Tool merge_tool() {
  return {
      .name = "merge",
      .title = "Merge the parts of a divided run",
      .group = "Assess",
      .help =
          "Joins the results or the plans of a divided run's parts into one that equals a single run's. It refuses a "
          "part that is missing, repeated, or made from other inputs or settings.",
      .example = "merge result-1.gpkg result-2.gpkg -o result.gpkg",
      .options = Options{{.name = "parts",
                          .type = OptionType::files,
                          .help = "Parts: the result of each",
                          .choices = {"gpkg"},
                          .required = true,
                          .positional = true},
                         gate_option(),
                         figure_option()} +
                 output_options("Result", {"gpkg"}),
      .layers = assess_tool().layers,
      .figures = assess_tool().figures,
      .run = merge};
}

}  // namespace surgeline
