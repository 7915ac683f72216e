#include "core/k46/risk.h"
#include "report/maps/reach_map.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/study_spec.h"

namespace surgeline {
namespace {

Reach reach_for(const Arguments& arguments) {
  const double tolerable_risk = arguments.number("tolerable-risk") - arguments.number("direct-risk");
  if (tolerable_risk <= 0) {
    throw InputError("{} uses up all of {}, so no line is short enough. Check both.", OptionName("direct-risk"),
                     OptionName("tolerable-risk"));
  }
  return [installation = *from_name<k46::Installation>(arguments.text("installation")),
          environment = *from_name<k46::Environment>(arguments.text("environment")),
          withstand_kv = arguments.number("withstand-kv"),
          damages = tolerable_risk / arguments.number("loss")](const k46::Hazard& hazard) {
    return k46::reach_km(hazard, installation, environment, withstand_kv, damages);
  };
}

Outcome sum_up(float shortest, float longest, const Frame& frame) {
  Outcome outcome{
      .json = {{"shortest_km", shortest}, {"longest_km", longest}, {"columns", frame.columns}, {"rows", frame.rows}}};
  outcome.document.paragraph(
      fmt::format("An unprotected, unshielded line stays within R_Ti up to between {} and {} km, over {} × {} cells.",
                  figure(shortest), figure(longest), frame.columns, frame.rows));
  return outcome;
}

Outcome reach(const Request& request) {
  const Reach reach = reach_for(request.arguments);
  const auto open = [&](const Crs& crs) {
    return std::array{open_hazard(flash_density_of(request), crs), open_hazard(resistivity_of(request), crs)};
  };
  auto hazards = open(Crs::wgs84());
  if (hazards[0].from_cables || hazards[1].from_cables) {
    throw InputError("{} and {} are both needed. Give a number, a grid or polygons for each.",
                     OptionName("flash-density"), OptionName("resistivity"));
  }
  if (!request.arguments.given("output")) {
    if (hazards[0].sampler || hazards[1].sampler)
      throw InputError("{} is missing. Give a .tif file for the map.", OptionName("output"));
    const double km = reach({*hazards[0].fallback, *hazards[1].fallback});
    Outcome outcome{.json = {{"shortest_km", km}, {"longest_km", km}}};
    outcome.document.paragraph(
        fmt::format("An unprotected, unshielded line stays within R_Ti up to {} km.", figure(km)));
    return outcome;
  }

  const auto output = request.output();
  const Frame frame = finer_frame(hazards);
  hazards = open(frame.crs);
  for (const HazardSource& hazard : hazards) output->protect(hazard.files);
  const auto [shortest, longest] = write_reach(hazards, frame, reach, *output, request.feedback);
  Outcome outcome = sum_up(shortest, longest, frame);
  for (const HazardSource& hazard : hazards) {
    if (hazard.sampler) outcome.warn(hazard.sampler->warnings());
  }
  return outcome;
}

}  // namespace

Tool reach_tool() {
  return {
      .name = "reach",
      .title = "Longest unprotected line",
      .group = "Map and report",
      .help =
          "For land with no plant yet, maps the longest unprotected, unshielded line that stays within R_Ti "
          "(K.46 Appendix III), on the finer of the two grids. With two numbers and no output, it gives the one "
          "length.",
      .example =
          "reach --flash-density lightning.tif --resistivity soil.tif --withstand-kv 1.5 --installation aerial "
          "-o reach.tif",
      .options = flash_options() + resistivity_options() +
                 Options{required(number_option("withstand-kv", "Withstand voltage at the ends (kV)", "", 1e-3, 1000)),
                         choice_option<k46::Installation>("installation", "Installation"),
                         choice_option<k46::Environment>("environment", "Environment")} +
                 risk_options() + Options{crs_option(), threads_option()} +
                 output_options("Reach", {"tif", "tiff"}, false),
      .layers = {{}},
      .figures = {"shortest_km", "longest_km"},
      .run = reach};
}

}  // namespace surgeline
