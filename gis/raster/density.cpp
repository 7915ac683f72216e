#include "gis/raster/density.h"

#include "gis/source/stroke_kind.h"
#include "gis/style/palette.h"
#include "text/marks.h"
#include "text/numbers.h"
#include "text/vocabulary/vocabulary.h"
#include "text/words.h"

namespace surgeline {
namespace {

std::optional<std::size_t> find_count_field(const FeatureSource& source, const std::string& name) {
  if (!name.empty()) return require_field(source, name);
  for (const std::string& usual : split("total_count count counts strikes flashes flash_count strike_count", ' ')) {
    if (const auto field = find_field(source.about().fields, usual)) return field;
  }
  return std::nullopt;
}

double count_at(const FeatureSource& source, const Feature& feature, std::size_t field, Marks marks) {
  // A count is whole, so a lone comma that nothing explains groups thousands.
  const auto number = number_in(feature.values[field], marks == Marks::usual ? Marks::decimal_point : marks);
  if (!number || !number->unit.empty() || number->value < 0) {
    throw InputError("{}, feature {}: the count \"{}\" is not plainly a number of 0 or more. Correct it.",
                     source.about().name, feature.fid, text_of(feature.values[field]));
  }
  return number->value;
}

}  // namespace

Observed read_observed(FeatureSource& source, const std::string& count_field, std::optional<double> full_turn,
                       const Feedback& feedback) {
  const auto field = find_count_field(source, count_field);
  Observed observed{.by_cell = field.has_value()};
  const Marks marks = field ? source.habits_of(*field).marks : Marks::usual;
  CloudMarks clouds(source.about().fields);
  source.rewind();
  for (Feature feature; source.next(feature);) {
    if (observed.rows++ % 4096 == 0) feedback.report("Reading", 0);
    const auto on_earth = [&](const Polyline& part) {
      return std::isfinite(part[0].x + part[0].y) && (!full_turn || std::abs(part[0].y) <= *full_turn / 4);
    };
    if (feature.shape != Shape::point || !std::all_of(feature.parts.begin(), feature.parts.end(), on_earth)) {
      throw InputError("{}, feature {}: it has no position on the earth. Correct or remove it.", source.about().name,
                       feature.fid);
    }
    const double count = field ? count_at(source, feature, *field, marks) : 1;
    const bool in_cloud = clouds.is_in_cloud(feature);
    for (const Polyline& part : feature.parts) {
      Point place = part.front();
      // Data that straddles the antimeridian stays in one piece.
      if (full_turn && !observed.extent.empty()) {
        place.x -= *full_turn * std::round((place.x - observed.extent.centre().x) / *full_turn);
      }
      observed.counts.emplace_back(place, in_cloud ? 0 : count);
      (in_cloud ? observed.in_cloud : observed.total) += count;
      observed.extent.include(place);
    }
  }
  if (observed.counts.empty())
    throw InputError("{}: it has no strokes. Check that it is the right file.", source.about().name);
  if (observed.total == 0 && observed.in_cloud > 0)
    throw InputError("{}: all its strokes are marked as in-cloud. Give a file with ground strokes.",
                     source.about().name);
  observed.warnings = clouds.doubts(source.about().name);
  return observed;
}

std::optional<double> lattice_step(const Observed& observed) {
  const Box& box = observed.extent;
  const double span = std::max(box.high.x - box.low.x, box.high.y - box.low.y);
  double step = INFINITY;
  for (double Point::*axis : {&Point::x, &Point::y}) {
    std::vector<double> values;
    values.reserve(observed.counts.size());
    for (const auto& count : observed.counts) values.push_back(count.first.*axis);
    std::sort(values.begin(), values.end());
    for (std::size_t i = 1; i < values.size(); ++i) {
      if (values[i] - values[i - 1] > span * 1e-7) step = std::min(step, values[i] - values[i - 1]);
    }
  }
  if (!std::isfinite(step)) return std::nullopt;
  step = parse_plain_number(fmt::format("{:.9g}", span / std::round(span / step))).value_or(step);
  const auto on_lattice = [&](const auto& count) {
    return std::abs(std::remainder(count.first.x - box.low.x, step)) < step / 20 &&
           std::abs(std::remainder(count.first.y - box.low.y, step)) < step / 20;
  };
  return std::all_of(observed.counts.begin(), observed.counts.end(), on_lattice) ? std::optional(step) : std::nullopt;
}

double cell_area_km2(const Frame& frame, const Transform& to_degrees, const geod_geodesic& ellipsoid, Cell cell) {
  // A parallel is no geodesic, so each side is followed in steps.
  constexpr int steps = 16;
  const Point low{static_cast<double>(cell.column), static_cast<double>(cell.row)};
  const std::array<Point, 5> corners{low, {low.x + 1, low.y}, {low.x + 1, low.y + 1}, {low.x, low.y + 1}, low};
  Polyline outline;
  for (std::size_t side = 0; side < 4; ++side) {
    for (int i = 0; i < steps; ++i)
      outline.push_back(frame.to_world(between(corners[side], corners[side + 1], double(i) / steps)));
  }
  to_degrees.apply(outline);
  geod_polygon polygon{};
  geod_polygon_init(&polygon, 0);
  for (const Point point : outline)
    geod_polygon_addpoint(&ellipsoid, &polygon, std::clamp(point.y, -90.0, 90.0), point.x);
  double area_m2 = 0;
  geod_polygon_compute(&ellipsoid, &polygon, 0, 1, &area_m2, nullptr);
  return std::abs(area_m2) / 1e6;
}

DensityFigures write_density(const Observed& observed, const Frame& frame, double per_count, OutputFile& output,
                             const Feedback& feedback) {
  constexpr int side = RasterWriter::tile_side;
  const auto& to_world = frame.geotransform;
  std::map<Cell, std::map<Cell, double>> tiles;
  for (const auto& [place, count] : observed.counts) {
    const Cell cell{
        std::clamp<std::int64_t>(static_cast<std::int64_t>((place.x - to_world[0]) / to_world[1]), 0,
                                 frame.columns - 1),
        std::clamp<std::int64_t>(static_cast<std::int64_t>((place.y - to_world[3]) / to_world[5]), 0, frame.rows - 1)};
    tiles[{cell.column / side, cell.row / side}][cell] += count;
  }
  const Transform to_degrees(frame.crs, frame.crs.geographic());
  const geod_geodesic ellipsoid = frame.crs.ellipsoid();
  const bool same_along_rows = frame.crs.full_turn().has_value();
  std::map<Cell, double> areas_km2;
  RasterWriter raster(output, frame, {{"flash_density", "1/km2/year"}});
  DensityFigures figures;
  for (Cell tile; tile.row < raster.tiles().row; ++tile.row) {
    feedback.report("Writing", static_cast<double>(tile.row) / static_cast<double>(raster.tiles().row));
    for (tile.column = 0; tile.column < raster.tiles().column; ++tile.column) {
      std::vector<float> values(RasterWriter::tile_cells);
      for (const auto& [cell, count] : tiles[tile]) {
        const auto [area, added] = areas_km2.try_emplace({same_along_rows ? 0 : cell.column, cell.row});
        if (added) area->second = cell_area_km2(frame, to_degrees, ellipsoid, cell);
        const double density = count * per_count / area->second;
        values[static_cast<std::size_t>(cell.row % side * side + cell.column % side)] = static_cast<float>(density);
        figures.cells_hit += count > 0 ? 1 : 0;
        figures.highest = std::max(figures.highest, density);
      }
      raster.write(tile, values);
    }
  }
  raster.commit({rising_classes({0.1, 0.5, 1, 2, 5, 10}, "flashes per km² a year")});
  return figures;
}

}  // namespace surgeline
