#include "gis/io/local_plane.h"
#include "gis/io/overlap.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/induction/induction_writer.h"
#include "tools/induction/power_lines.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"
#include "tools/run/tool.h"
#include "tools/run/verdicts.h"
#include "tools/sheath/case_file.h"

namespace surgeline {
namespace {

/// Metres of cable times points of the source.
constexpr double max_coupling_work = 5e10;

sheath::Induction induction_of(const Arguments& arguments) {
  sheath::Induction induction;
  induction.frequency_hz = arguments.number("frequency-hz");
  induction.source_height_m = arguments.number("source-height-m");
  induction.cable_height_m = arguments.number("height-m");
  induction.sheath_radius_m = arguments.number("sheath-radius-mm") / 1000;
  induction.leakage_s_km = arguments.number("leakage-s-km");
  if (!arguments.given("case")) return induction;
  const SheathCase read = read_sheath_case(arguments.text("case"), true);
  if (arguments.given("frequency-hz") && std::abs(read.frequency_hz / induction.frequency_hz - 1) > 0.01) {
    throw InputError("{} was measured at {:g} Hz, and {} is {:g}. Give a case for that frequency.", OptionName("case"),
                     read.frequency_hz, OptionName("frequency-hz"), induction.frequency_hz);
  }
  induction.frequency_hz = read.frequency_hz;
  induction.armour = read.cable;
  if (arguments.given("leakage-s-km")) induction.armour->leakage_s_km = induction.leakage_s_km;
  return induction;
}

Outcome induction(const Request& request) {
  const sheath::Induction settings = induction_of(request.arguments);
  const auto output = request.output();
  const Study study = study_of(request, output.get(), request.feedback.part(0, 0.2));
  const Model& model = study.model;
  const std::vector<sheath::Circuit> circuits = read_circuits(request, study.crs, *output);
  double work = 0;
  for (const Edge& edge : model.network.edges) work += edge.length_m();
  double points = 0;
  for (const sheath::Circuit& circuit : circuits) points += static_cast<double>(circuit.route.size());
  if (work * points > max_coupling_work) {
    throw InputError(
        "{} km of cable beside a source of {:.0f} points is over the limit of {:g} metres times points. Clip or "
        "simplify the source.",
        figure(work / 1000), points, max_coupling_work);
  }

  InductionWriter writer(study, request.arguments.number("limit-v"), request.arguments.number("limit-a"), *output);
  const LocalPlane any_plane(study.crs, circuits.front().route.front());
  double done = 0;
  for (const Area& area : model.feed.areas) {
    request.feedback.report("Solving", 0.2 + 0.75 * done++ / static_cast<double>(model.feed.areas.size()));
    const LocalPlane plane = any_plane.around(model.network.vertices[area.steps.front().vertex]);
    const auto to_metres = [&](Point point) { return plane.to_metres(point); };
    std::vector<sheath::Circuit> nearby = circuits;
    for (sheath::Circuit& circuit : nearby)
      std::transform(circuit.route.begin(), circuit.route.end(), circuit.route.begin(), to_metres);
    writer.add(area, sheath::induce(model, area, nearby, to_metres, settings, request.feedback, on_all_threads));
  }
  Outcome outcome = writer.sum_up();
  output->commit();
  warn_of_errors(study, outcome);
  return outcome;
}

}  // namespace

Tool induction_tool() {
  return {
      .name = "induction",
      .title = "Induction from a power line or railway",
      .group = "Companion methods",
      .help =
          "Derives the e.m.f. along each line from the two geometries, the inducing current and the soil, solves the "
          "line's sheath, and maps its voltage and current against your limits. A case file gives buried "
          "shielded cables a steel armour; without one, the shield is linear.",
      .example = "induction network.gpkg --source railway.gpkg --current-a 400 --resistivity 100 -o induction.gpkg",
      .options =
          plant_options() + resistivity_options() +
          Options{
              {.name = "source", .type = OptionType::layer, .help = "Power lines or railway", .required = true},
              number_option("current-a", "Inducing current (A): the part that returns through the earth", "", 0, 1e6),
              {.name = "source-field", .help = "Or its field: current_a if not given"},
              number_option("frequency-hz", "Frequency (Hz): such as 16.7, 50 or 60", "50", 10, 1000),
              number_option("limit-v", "Voltage limit (V)", "60", 1e-3, 1e6),
              number_option("limit-a", "Sheath current limit (A)", "50", 1e-3, 1e6),
              {.name = "case",
               .type = OptionType::file,
               .help = "Armour of buried cables: a case file of sheath",
               .choices = {"toml"}},
              advanced(number_option("leakage-s-km", "Leakage of a buried shield (S/km): 0 under a plastic jacket", "0",
                                     0, 1000)),
              advanced(number_option("source-height-m", "Height of the source (m)", "10", 0, 200)),
              advanced(number_option("height-m", "Height of aerial cables (m)", "5", 0, 100)),
              advanced(number_option("sheath-radius-mm", "Radius of the sheaths (mm)", "15", 1, 200))} +
          output_options("Map", {"gpkg"}),
      .layers = {{"lines"}, {"voltage"}, {"current", false}},
      .figures = {"lines", "exceeding"},
      .run = induction};
}

}  // namespace surgeline
