#include "core/k46/risk.h"
#include "gis/hazard/density.h"
#include "gis/io/overlap.h"
#include "gis/run/shared_options.h"
#include "gis/run/study.h"
#include "gis/style/palette.h"
#include "gis/text/words.h"
#include "gis/tools/catalogue.h"

namespace surgeline::gis {
namespace {

/// The reach in km for a hazard.
using Reach = std::function<double(const k46::Hazard&)>;

Reach reach_for(const Arguments& arguments) {
  const double tolerable_risk = arguments.number("tolerable-risk") - arguments.number("direct-risk");
  if (tolerable_risk <= 0) {
    throw InputError("--direct-risk uses up all of --tolerable-risk, so no line is short enough. Check both.");
  }
  return [installation = *from_name<k46::Installation>(arguments.text("installation")),
          environment = *from_name<k46::Environment>(arguments.text("environment")),
          withstand_kv = arguments.number("withstand-kv"),
          damages = tolerable_risk / arguments.number("loss")](const k46::Hazard& hazard) {
    return k46::reach_km(hazard, installation, environment, withstand_kv, damages);
  };
}

/// The frame of the grid whose cells are smaller on the ground.
Frame finer_frame(const std::array<HazardSource, 2>& hazards) {
  std::optional<Frame> finest;
  double finest_km2 = INFINITY;
  for (const HazardSource& hazard : hazards) {
    if (!hazard.grid) continue;
    const Frame frame{hazard.grid->crs(), hazard.grid->geotransform(), hazard.grid->columns(), hazard.grid->rows()};
    const double km2 = cell_area_km2(frame, Transform(frame.crs, frame.crs.geographic()), frame.crs.ellipsoid(),
                                     {frame.columns / 2, frame.rows / 2});
    if (!finest || km2 < finest_km2) std::tie(finest, finest_km2) = std::pair(frame, km2);
  }
  if (!finest) throw InputError("A map needs cells. Give --flash-density or --resistivity as a grid.");
  if (static_cast<double>(finest->columns) * finest->rows > max_raster_cells) {
    throw InputError("The finer grid has {} × {} cells, which is over the limit of {:g}. Clip it to the region.",
                     finest->columns, finest->rows, max_raster_cells);
  }
  return *finest;
}

std::vector<float> reach_in(Cell tile, const Frame& frame, const std::array<HazardSource, 2>& hazards,
                            const Reach& reach) {
  constexpr std::int64_t side = RasterWriter::tile_side;
  Polyline centres;
  std::vector<std::size_t> positions;
  for (auto row = tile.row * side; row < std::min<std::int64_t>((tile.row + 1) * side, frame.rows); ++row) {
    for (auto column = tile.column * side; column < std::min<std::int64_t>((tile.column + 1) * side, frame.columns);
         ++column) {
      centres.push_back(frame.to_world({static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5}));
      positions.push_back(static_cast<std::size_t>(row % side * side + column % side));
    }
  }
  const std::vector<double> flashes = hazards[0].values_at(centres);
  const std::vector<double> soil = hazards[1].values_at(centres);
  std::vector<float> values(RasterWriter::tile_cells, NAN);
  for (std::size_t i = 0; i < centres.size(); ++i)
    values[positions[i]] = static_cast<float>(reach({flashes[i], soil[i]}));
  return values;
}

Outcome reach(const Request& request) {
  const Reach reach = reach_for(request.arguments);
  const auto open = [&](const Crs& crs) {
    return std::array{open_flash_density(request, crs), open_resistivity(request, crs)};
  };
  auto hazards = open(Crs::wgs84());
  if (hazards[0].from_cables || hazards[1].from_cables) {
    throw InputError("--flash-density and --resistivity are both needed. Give a number, a grid or polygons for each.");
  }
  if (!request.arguments.given("output")) {
    if (hazards[0].sampler || hazards[1].sampler)
      throw InputError("--output is missing. Give a .tif file for the map.");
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
  RasterWriter writer(*output, frame, {{"reach_km", "km"}}, Overview::lowest);
  const Cell tiles = writer.tiles();
  std::int64_t next = 0;
  float shortest = NAN;
  float longest = NAN;
  struct Tile {
    Cell cell;
    std::vector<float> values;
  };
  overlap<Tile>(
      [&](Tile& tile) {
        request.feedback.report("Drawing",
                                0.8 * static_cast<double>(next) / static_cast<double>(tiles.column * tiles.row + 1));
        tile.cell = {next % tiles.column, next / tiles.column};
        return next++ < tiles.column * tiles.row;
      },
      [&](Tile& tile) { tile.values = reach_in(tile.cell, frame, hazards, reach); },
      [&](Tile& tile) {
        for (const float km : tile.values)
          std::tie(shortest, longest) = std::pair(std::fmin(shortest, km), std::fmax(longest, km));
        writer.write(tile.cell, tile.values);
      });
  if (std::isnan(shortest)) {
    throw InputError(
        "--flash-density and --resistivity have no place with data in common. Check their extents and CRS.");
  }
  writer.commit(rising_classes(round_limits(shortest, longest), "km", false));

  Outcome outcome{
      .json = {{"shortest_km", shortest}, {"longest_km", longest}, {"columns", frame.columns}, {"rows", frame.rows}}};
  outcome.document.paragraph(
      fmt::format("An unprotected, unshielded line stays within R_Ti up to between {} and {} km, over {} × {} cells.",
                  figure(shortest), figure(longest), frame.columns, frame.rows));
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

}  // namespace surgeline::gis
