#include "report/maps/hazard_map.h"

#include "gis/io/overlap.h"
#include "gis/raster/density.h"
#include "gis/style/palette.h"

namespace surgeline {
namespace {

std::vector<float> measure_in(Cell tile, const Frame& frame, const std::array<HazardSource, 2>& hazards,
                              const HazardMeasure& measure) {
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
    values[positions[i]] = static_cast<float>(measure.value({flashes[i], soil[i]}));
  return values;
}

}  // namespace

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
  if (!finest)
    throw InputError("A map needs cells. Give {} or {} as a grid.", Setting::flash_density, Setting::resistivity);
  if (static_cast<double>(finest->columns) * finest->rows > max_raster_cells) {
    throw InputError("The finer grid has {} × {} cells, which is over the limit of {:g}. Clip it to the region.",
                     finest->columns, finest->rows, max_raster_cells);
  }
  return *finest;
}

std::pair<float, float> write_hazard_map(const std::array<HazardSource, 2>& hazards, const Frame& frame,
                                         const HazardMeasure& measure, OutputFile& output, const Feedback& feedback) {
  RasterWriter writer(output, frame, {measure.band});
  const Cell tiles = writer.tiles();
  std::int64_t next = 0;
  float lowest = NAN;
  float highest = NAN;
  struct Tile {
    Cell cell;
    std::vector<float> values;
  };
  overlap<Tile>(
      [&](Tile& tile) {
        feedback.report("Drawing", 0.8 * static_cast<double>(next) / static_cast<double>(tiles.column * tiles.row + 1));
        tile.cell = {next % tiles.column, next / tiles.column};
        return next++ < tiles.column * tiles.row;
      },
      [&](Tile& tile) { tile.values = measure_in(tile.cell, frame, hazards, measure); },
      [&](Tile& tile) {
        for (const float value : tile.values)
          std::tie(lowest, highest) = std::pair(std::fmin(lowest, value), std::fmax(highest, value));
        writer.write(tile.cell, tile.values);
      });
  if (std::isnan(lowest)) {
    throw InputError("{} and {} have no place with data in common. Check their extents and CRS.",
                     Setting::flash_density, Setting::resistivity);
  }
  writer.commit({.classes = rising_classes(round_limits(lowest, highest), measure.legend_unit, measure.high_is_bad)});
  return {lowest, highest};
}

}  // namespace surgeline
