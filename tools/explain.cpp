#include "report/figure/line_profile.h"
#include "report/summary/worksheet.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

Outcome explain(const Request& request) {
  const StoredLine line = ResultFile(request.arguments.text("result")).line(request.arguments.text("line-id"));
  return {.json = worksheet_json(line),
          .document = worksheet(line),
          .figure = line_profile(line.line, line.criteria, {720, 290}, nullptr, line.row.difference).svg};
}

}  // namespace

Tool explain_tool() {
  return {.name = "explain",
          .title = "Explain a line",
          .group = "Assess",
          .help =
              "Gives a line's worksheet: each section, node and factor with the clause of K.46 that it comes from, so "
              "that the verdict can be redone by hand. It needs only the result.",
          .example = "explain result.gpkg S14",
          .options = {result_option(),
                      {.name = "line-id", .help = "Line: its line_id", .required = true, .positional = true},
                      figure_option(),
                      overwrite_option()},
          .figures = {"risk_ratio", "damages_per_year"},
          .run = explain};
}

}  // namespace surgeline
