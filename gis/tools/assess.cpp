#include "gis/result/result_writer.h"
#include "gis/result/summary.h"
#include "gis/run/shared_options.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {
namespace {

Outcome assess(const Request& request) {
  const auto output = request.output();
  const auto study = std::make_shared<const Study>(
      prepare_study(request, open_plant(request), output.get(), request.feedback.part(0, 0.55)));
  write_result(*study, *output, request.feedback.part(0.55, 1));
  Outcome outcome = commit_result(*output, request);
  outcome.study = study;
  return outcome;
}

}  // namespace

Option gate_option() {
  return advanced({.name = "fail-on-exceed",
                   .type = OptionType::flag,
                   .help = "Fail unless all the plant is assessed and every line is ok"});
}

Outcome commit_result(OutputFile& output, const Request& request) {
  const Summary summary = summarise(ResultFile(output.draft()));
  request.feedback.report("Saving", 1);
  output.commit();
  return {.json = summary.json(),
          .document = summary.document(),

          .failed_gate = request.arguments.flag("fail-on-exceed") && !summary.passed()};
}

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
      .layers = {{"problems"}, {"nodes"}, {"lines"}, {"sections", false}, {"cables"}, {"run", false}},
      .figures = {"lines", "ok", "exceeding", "no_data"},
      .run = assess};
}

}  // namespace surgeline::gis
