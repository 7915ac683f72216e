#include "core/k46/risk.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/hazard_maps.h"

namespace surgeline {
namespace {

auto reach_for(const Arguments& arguments) {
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

Outcome sum_up(const HazardRange& km) {
  Outcome outcome{.json = {{"shortest_km", km.lowest}, {"longest_km", km.highest}}, .warnings = km.warnings};
  std::string reach = figure(km.lowest) + " km";
  if (km.frame) {
    outcome.json.update({{"columns", km.frame->columns}, {"rows", km.frame->rows}});
    reach = fmt::format("between {} and {} km, over {} × {} cells", figure(km.lowest), figure(km.highest),
                        km.frame->columns, km.frame->rows);
  }
  outcome.document.paragraph("An unprotected, unshielded line stays within R_Ti up to " + reach + ".");
  return outcome;
}

Outcome reach(const Request& request) {
  return sum_up(map_hazard(request, {reach_for(request.arguments), {"reach_km", "km", Overview::lowest}, "km", false}));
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
