#include "report/summary/summary.h"
#include "study/write/divided_result.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"
#include "tools/run/verdicts.h"

namespace surgeline {
namespace {

Outcome assess(const Request& request) {
  const auto output = request.output();
  DividedStudy study = divided_study_of(request, {}, *output, request.feedback.part(0, 0.35));
  write_result(study, *output, request.feedback.part(0.35, 1));
  return commit_result(*output, request);
}

}  // namespace

Tool assess_tool() {
  return {
      .name = "assess",
      .title = "Assess lightning risk (K.46)",
      .group = "Assess",
      .help =
          "Cuts each line of a cable map into sections, samples flash density and soil resistivity along it, and "
          "applies ITU-T K.46. Writes a styled GeoPackage that shows which lines exceed the tolerable risk, and "
          "why. Only the cables' geometry is required; each assumption is listed in the layer problems.",
      .example = "assess network.gpkg --flash-density lightning.tif --resistivity 400 -o result.gpkg",
      .options =
          study_options() +
          Options{advanced({.name = "part", .help = "Part: K/N assesses the K-th of N shares of the exchange areas"}),
                  gate_option()} +
          output_options("Result", {"gpkg"}),
      .layers = {{"problems"},
                 {"nodes"},
                 {"lines"},
                 {"sections", false},
                 {"cables"},
                 {"causes", false},
                 {"areas"},
                 {"run", false},
                 {"ledger", false}},
      .figures = {"lines", "ok", "exceeding", "no_data", "one_reading_only"},
      .run = assess};
}

}  // namespace surgeline
