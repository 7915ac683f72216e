#include "report/maps/heatmap.h"

#include "report/summary/summary.h"
#include "text/numbers.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

/// Unless the planner says otherwise, a surface is smoothed over this share of the plant's width.
constexpr double usual_smoothing = 1.0 / 30;
/// Who chooses fine cells wants detail.
constexpr double most_sigma_of_chosen_cells = 4;

Outcome sum_up(const Footprint& footprint, const Frame& frame, const HeatmapSpec& spec) {
  const double cell_m = frame.geotransform[1];
  const double smooth_m = spec.surface_sigma_cells * cell_m;
  Outcome outcome{.json = {{"cell_m", cell_m},
                           {"smooth_m", smooth_m},
                           {"columns", frame.columns},
                           {"rows", frame.rows},
                           {"lines", footprint.ends.size()},
                           {"crs", footprint.crs.wkt()}},
                  .warnings = footprint.warnings};
  constexpr std::array looks{"the share of lines that exceed, faded where lines are few",
                             "the damages that the cables cause", "the worst line in each cell"};
  outcome.document.paragraph(
      fmt::format("{} in {} × {} cells of {:g} m. It shows {}{}.", count_of(footprint.ends.size(), "line"),
                  frame.columns, frame.rows, cell_m, looks.at(static_cast<std::size_t>(spec.look)),
                  smooth_m > 0 && spec.look != HeatmapLook::worst ? ", smoothed over " + figure(smooth_m) + " m" : ""));
  if (const std::size_t count = footprint.one_reading_lines; count > 0) {
    outcome.warnings.push_back(fmt::format(
        "It counts as passing {} that the cautious reading fails. Assess with {} cautious to count them in.",
        count_of(count, "line"), OptionName("sectioning")));
  }
  if (footprint.unassessed_cables > 0 || footprint.unassessed_lines > 0)
    outcome.warnings.emplace_back("Some plant was not assessed, and is drawn black. Bands 5 and 6 show where.");
  if (!footprint.has_causes)
    outcome.warnings.emplace_back("The result is of an earlier release, so band 8 is empty. Assess again to fill it.");
  return outcome;
}

Outcome heatmap(const Request& request) {
  const Arguments& arguments = request.arguments;
  const auto output = request.output();
  const ResultFile result(arguments.text("result"));
  Footprint footprint = read_footprint(result, *output, request.feedback.part(0, 0.5));
  reproject_to_metres(footprint);

  const HeatmapLook look = *from_name<HeatmapLook>(arguments.text("show"));
  if (look == HeatmapLook::damages) require_causes(result);

  const auto& [low, high] = footprint.extent;
  const double width_m = std::max({high.x - low.x, high.y - low.y, 1.0});
  const double cell_m = arguments.maybe_number("cell-m").value_or(std::max(100.0, round_up(width_m / 400)));
  const auto smooth_m = arguments.maybe_number("smooth-m");
  const double sigma_cells = smooth_m.value_or(0) / cell_m;
  if (sigma_cells > max_smoothing_cells) {
    throw InputError("{} {} is over {:g} cells. Give {} {:g} or more.", OptionName("smooth-m"),
                     arguments.text("smooth-m"), max_smoothing_cells, OptionName("cell-m"),
                     arguments.number("smooth-m") / max_smoothing_cells);
  }
  const double usual_sigma_cells = std::min(
      usual_smoothing * width_m / cell_m, arguments.given("cell-m") ? most_sigma_of_chosen_cells : max_smoothing_cells);
  const HeatmapSpec spec{sigma_cells, smooth_m ? sigma_cells : usual_sigma_cells, look};
  // With only a cell size given, the grid ends at the plant.
  const double margin = smoothing_radius(arguments.given("cell-m") ? sigma_cells : spec.surface_sigma_cells) * cell_m;
  const auto frame =
      frame_around(footprint.crs, {{low.x - margin, low.y - margin}, {high.x + margin, high.y + margin}}, cell_m);
  if (!frame) {
    throw InputError("{}: cells of {:g} m over its {} × {} km would make an absurdly large grid. Give {} {:g}.",
                     result.name(), cell_m, figure((high.x - low.x) / 1000), figure((high.y - low.y) / 1000),
                     OptionName("cell-m"), sensible_cell(footprint.extent));
  }
  write_heatmap(footprint, *frame, spec, *output, request.feedback.part(0.5, 1));

  return sum_up(footprint, *frame, spec);
}

}  // namespace

Tool heatmap_tool() {
  return {.name = "heatmap",
          .title = "Risk heatmap",
          .group = "Map and report",
          .help =
              "Makes a Cloud-Optimised GeoTIFF of a result. It opens as a smooth surface of the share of lines that "
              "exceed. "
              "Its bands also hold the worst risk, the counts of lines, and the damages that are suffered and caused "
              "in each cell.",
          .example = "heatmap result.gpkg -o heatmap.tif",
          .options = Options{result_option(),
                             number_option("cell-m", "Cell size (m): to suit the region if not given", "", 1e-3, 1e7),
                             number_option("smooth-m", "Smoothing (m): to suit the region if not given", "", 0, 1e7),
                             choice_option<HeatmapLook>(
                                 "show", "Show: the share of lines that exceed, the damages caused, or the worst line"),
                             threads_option()} +
                     output_options("Heatmap", {"tif", "tiff"}),
          .layers = {{}},
          .run = heatmap};
}

}  // namespace surgeline
