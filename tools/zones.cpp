#include "report/maps/zones.h"

#include <numbers>

#include "gis/raster/raster_writer.h"
#include "text/words.h"
#include "tools/catalogue.h"
#include "tools/option/shared_options.h"

namespace surgeline {
namespace {

constexpr double max_hexagons = 5e6;

std::vector<Zone> by_polygons(const Request& request, Footprint& footprint, const OutputFile& output) {
  const Arguments& arguments = request.arguments;
  const SourcePtr source = request.layer("zones", Shape::polygon);
  output.protect(source->about().files);
  reproject(footprint, crs_of(*source, arguments.text("crs")));
  std::optional<std::size_t> field;
  for (const char* usual : {"id", "zone", "name"}) {
    if (const auto found = find_field(source->about().fields, usual)) field = found;
  }
  if (arguments.given("zone-field")) field = require_field(*source, arguments.text("zone-field"));
  return polygon_zones(footprint, *source, field);
}

std::vector<Zone> by_hexagons(const Request& request, const Footprint& footprint) {
  const double usual_m = std::max(200.0, 100 * sensible_cell(footprint.extent));
  const double width_m = request.arguments.maybe_number("cell-m").value_or(usual_m);
  double length_m = 0;
  footprint.for_cables([&](const CableTrace& cable) { length_m += plane_length(cable.points); });
  // However much cable there is, it meets no more hexagons than cover its extent.
  const auto& [low, high] = footprint.extent;
  const double covering = ((high.x - low.x) / width_m + 2) * ((high.y - low.y) / width_m * 2 / std::numbers::sqrt3 + 2);
  if (!std::isfinite(length_m) || std::min(length_m / width_m, covering) > max_hexagons) {
    throw InputError("{} {:g} would make an absurd number of hexagons on {} km of cable. Give {} {:g}.",
                     OptionName("cell-m"), width_m, figure(length_m / 1000), OptionName("cell-m"), usual_m);
  }
  return hexagon_zones(footprint, width_m);
}

Outcome sum_up(const std::vector<Zone>& found, const Footprint& footprint) {
  Zone total;
  Outcome outcome{.warnings = footprint.warnings};
  for (const Zone& zone : found) {
    total.lines += zone.lines;
    total.exceeding += zone.exceeding;
    total.no_data += zone.no_data;
    total.damages_per_year += zone.damages_per_year;
    if (zone.rings.empty() && zone.lines > 0) {
      outcome.warnings.push_back("The zones miss " + count_of(zone.lines, "line") +
                                 ", counted in a row with no geometry.");
    }
  }
  if (footprint.unfed_cables > 0) {
    outcome.warnings.emplace_back(
        "Some cables reach no exchange and were not assessed, so no zone counts lines on them. See the result's layer "
        "problems.");
  }
  outcome.json = {{"zones", found.size()},
                  {"lines", total.lines},
                  {"exceeding", total.exceeding},
                  {"no_data", total.no_data},
                  {"damages_per_year", total.damages_per_year}};
  outcome.document.paragraph(count_of(total.lines, "line") + " in " + count_of(found.size(), "zone") + ".")
      .table(zone_table(found, 10, "Zone"));
  return outcome;
}

Outcome zones(const Request& request) {
  const Arguments& arguments = request.arguments;
  const bool own = request.has("zones");
  if (own && (arguments.given("by") || arguments.given("cell-m"))) {
    throw InputError("{} gives the areas, so {} and {} have no meaning. Remove one or the other.", OptionName("zones"),
                     OptionName("by"), OptionName("cell-m"));
  }
  const auto output = request.output();
  Footprint footprint = read_footprint(ResultFile(arguments.text("result")), *output, request.feedback.part(0, 0.5));
  if (!own) reproject_to_metres(footprint);
  const std::vector<Zone> found = own                                  ? by_polygons(request, footprint, *output)
                                  : arguments.text("by") == "exchange" ? exchange_zones(footprint)
                                                                       : by_hexagons(request, footprint);
  write_zones(found, footprint, arguments.text("by") == "exchange", *output);
  request.feedback.report("Saving", 1);
  output->commit();

  return sum_up(found, footprint);
}

}  // namespace

Tool zones_tool() {
  return {
      .name = "zones",
      .title = "Risk by zone",
      .group = "Map and report",
      .help =
          "Ranks hexagons, exchange areas or your own polygons by the lines that exceed in them. A line counts "
          "where it ends, so the totals over the zones equal those over the lines. Lines that could not be "
          "assessed are counted apart.",
      .example = "zones result.gpkg --by exchange -o areas.gpkg",
      .options = Options{result_option(),
                         {.name = "by",
                          .type = OptionType::choice,
                          .help = "Divide by",
                          .fallback = "hexagon",
                          .choices = {"hexagon", "exchange"}},
                         number_option("cell-m", "Hexagon width (m): to suit the region if not given", "", 1e-3, 1e7),
                         {.name = "zones", .type = OptionType::layer, .help = "Or your own polygons"},
                         {.name = "zone-field", .help = "Field that names them: name, zone or id if not given"},
                         crs_option()} +
                 output_options("Zones", {"gpkg"}),
      .layers = {{"zones"}},
      .figures = {"zones", "exceeding"},
      .run = zones};
}

}  // namespace surgeline
