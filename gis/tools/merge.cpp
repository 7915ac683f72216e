#include "gis/result/merge.h"

#include "gis/run/shared_options.h"
#include "gis/text/words.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {
namespace {

Outcome merge(const Request& request) {
  const auto output = request.output();
  merge_parts(split(request.arguments.text("parts"), '\n'), *output, request.feedback);
  return commit_result(*output, request);
}

}  // namespace

Tool merge_tool() {
  return {.name = "merge",
          .title = "Merge the parts of a divided run",
          .group = "Assess",
          .help =
              "Joins the results of assess --part K/N into one that equals a single run's. It refuses a part that is "
              "missing, repeated, or made from other inputs or settings.",
          .example = "merge part-1.gpkg part-2.gpkg -o result.gpkg",
          .options = Options{{.name = "parts",
                              .type = OptionType::files,
                              .help = "Parts: the result of each",
                              .choices = {"gpkg"},
                              .required = true,
                              .positional = true},
                             gate_option()} +
                     output_options("Result", {"gpkg"}),
          .layers = assess_tool().layers,
          .figures = assess_tool().figures,
          .run = merge};
}

}  // namespace surgeline::gis
