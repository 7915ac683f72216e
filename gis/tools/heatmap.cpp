#include "gis/maps/heatmap.h"

#include "gis/result/summary.h"
#include "gis/run/shared_options.h"
#include "gis/text/words.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {
namespace {

Outcome heatmap(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = request.output();
  const ResultFile result(arguments.text("result"));
  Footprint footprint = read_footprint(result, request.feedback.part(0, 0.5));
  reproject_to_metres(footprint);

  const double cell_m = arguments.maybe_number("cell-m").value_or(std::max(100.0, sensible_cell(footprint.extent)));
  const double sigma_cells = arguments.number("smooth-m") / cell_m;
  if (sigma_cells > max_smoothing_cells) {
    throw InputError("--smooth-m {} is over {:g} cells. Give --cell-m {:g} or more.", arguments.text("smooth-m"),
                     max_smoothing_cells, arguments.number("smooth-m") / max_smoothing_cells);
  }
  const double margin = smoothing_radius(sigma_cells) * cell_m;
  const auto& [low, high] = footprint.extent;
  const auto frame =
      frame_around(footprint.crs, {{low.x - margin, low.y - margin}, {high.x + margin, high.y + margin}}, cell_m);
  if (!frame) {
    throw InputError("{}: cells of {:g} m over its {} × {} km would make an absurdly large grid. Give --cell-m {:g}.",
                     result.name(), cell_m, figure((high.x - low.x) / 1000), figure((high.y - low.y) / 1000),
                     sensible_cell(footprint.extent));
  }
  write_heatmap(footprint, *frame, sigma_cells, *output, request.feedback.part(0.5, 1));

  Outcome outcome{.json = {{"cell_m", cell_m},
                           {"columns", frame->columns},
                           {"rows", frame->rows},
                           {"lines", footprint.ends.size()},
                           {"crs", footprint.crs.wkt()}}};
  outcome.document.paragraph(fmt::format("{} in {} × {} cells of {:g} m. Band 1 is the worst risk over R_Ti.",
                                         count_of(footprint.ends.size(), "line"), frame->columns, frame->rows, cell_m));
  if (std::any_of(footprint.routes.begin(), footprint.routes.end(), [](auto& route) { return route.unassessed; })) {
    outcome.warnings.emplace_back("Some plant was not assessed, and band 1 leaves it out. Bands 5 and 6 show where.");
  }
  return outcome;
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

}  // namespace surgeline::gis
