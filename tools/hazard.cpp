#include <cmath>

#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"
#include "tools/run/hazard_maps.h"

namespace surgeline {
namespace {

Outcome sum_up_hazard(const HazardRange& range) {
  Outcome outcome{.json = {{"lowest", range.lowest}, {"highest", range.highest}}, .warnings = range.warnings};
  std::string text = "The hazard N_G √ρ is " + figure(range.lowest) + ".";
  if (range.frame) {
    outcome.json.update({{"columns", range.frame->columns}, {"rows", range.frame->rows}});
    text = fmt::format("The hazard N_G √ρ runs from {} to {}. A line's damages grow in proportion to it.",
                       figure(range.lowest), figure(range.highest));
  }
  outcome.document.paragraph(text);
  return outcome;
}

Outcome run_hazard(const Request& request) {
  const auto value = [](const k46::Hazard& at) { return at.flash_density * std::sqrt(at.resistivity_ohm_m); };
  return sum_up_hazard(map_hazard(request, {value, {"hazard", "1/km2/year sqrt(ohm m)"}, "(N_G √ρ)"}));
}

}  // namespace

Tool hazard_tool() {
  return {.name = "hazard",
          .title = "Hazard of the land",
          .group = "Map and report",
          .help =
              "Maps the flash density times the square root of the soil's resistivity, on the finer of the two grids. "
              "The same line has twice the damages where this is twice as high, so it tells bad land from bad plant.",
          .example = "hazard --flash-density lightning.tif --resistivity soil.tif -o hazard.tif",
          .options = flash_options() + resistivity_options() + Options{crs_option(), threads_option()} +
                     output_options("Hazard", {"tif", "tiff"}, false),
          .layers = {{}},
          .figures = {"lowest", "highest"},
          .run = run_hazard};
}

}  // namespace surgeline
