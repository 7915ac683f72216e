#include "report/maps/heatmap.h"

#include "report/summary/summary.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

Outcome sum_up(const Footprint& footprint, const Frame& frame, double cell_m) {
  Outcome outcome{.json = {{"cell_m", cell_m},
                           {"columns", frame.columns},
                           {"rows", frame.rows},
                           {"lines", footprint.ends.size()},
                           {"crs", footprint.crs.wkt()}}};
  outcome.document.paragraph(fmt::format("{} in {} × {} cells of {:g} m. Band 1 is the worst risk over R_Ti.",
                                         count_of(footprint.ends.size(), "line"), frame.columns, frame.rows, cell_m));
  if (std::any_of(footprint.routes.begin(), footprint.routes.end(), [](auto& route) { return route.unassessed; })) {
    outcome.warnings.emplace_back("Some plant was not assessed, and band 1 leaves it out. Bands 5 and 6 show where.");
  }
  return outcome;
}

Outcome heatmap(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = request.output();
  const ResultFile result(arguments.text("result"));
  Footprint footprint = read_footprint(result, request.feedback.part(0, 0.5));
  reproject_to_metres(footprint);

  const double cell_m = arguments.maybe_number("cell-m").value_or(std::max(100.0, sensible_cell(footprint.extent)));
  const double sigma_cells = arguments.number("smooth-m") / cell_m;
  if (sigma_cells > max_smoothing_cells) {
    throw InputError("{} {} is over {:g} cells. Give {} {:g} or more.", OptionName("smooth-m"),
                     arguments.text("smooth-m"), max_smoothing_cells, OptionName("cell-m"),
                     arguments.number("smooth-m") / max_smoothing_cells);
  }
  const double margin = smoothing_radius(sigma_cells) * cell_m;
  const auto& [low, high] = footprint.extent;
  const auto frame =
      frame_around(footprint.crs, {{low.x - margin, low.y - margin}, {high.x + margin, high.y + margin}}, cell_m);
  if (!frame) {
    throw InputError("{}: cells of {:g} m over its {} × {} km would make an absurdly large grid. Give {} {:g}.",
                     result.name(), cell_m, figure((high.x - low.x) / 1000), figure((high.y - low.y) / 1000),
                     OptionName("cell-m"), sensible_cell(footprint.extent));
  }
  write_heatmap(footprint, *frame, sigma_cells, *output, request.feedback.part(0.5, 1));

  return sum_up(footprint, *frame, cell_m);
}

}  // namespace

Tool heatmap_tool() {
  return {
      .name = "heatmap",
      .title = "Risk heatmap",
      .group = "Map and report",
      .help =
          "Makes a Cloud-Optimised GeoTIFF of a result. Band 1 is the worst risk ratio of the cables that cross "
          "a cell. The next bands count the lines that end there, those that exceed, and their damages a year. "
          "A cell with no plant has no data.",
      .example = "heatmap result.gpkg --cell-m 200 -o heatmap.tif",
      .options =
          Options{
              result_option(),
              number_option("cell-m", "Cell size (m): 100, or more for a large region, if not given", "", 1e-3, 1e7),
              number_option("smooth-m", "Smoothing (m): a standard deviation, for the counts and damages", "0", 0, 1e7),
              threads_option()} +
          output_options("Heatmap", {"tif", "tiff"}),
      .layers = {{}},
      .run = heatmap};
}

}  // namespace surgeline
