#include "report/maps/heatmap.h"

#include <map>

#include "gis/io/overlap.h"
#include "gis/style/palette.h"

namespace surgeline {
namespace {

constexpr std::int64_t side = RasterWriter::tile_side;
constexpr std::size_t cells = RasterWriter::tile_cells;

/// A share is drawn in full colour only with this many lines within about a standard deviation.
constexpr double least_solid_lines = 8;
/// With fewer than this, there is no share.
constexpr double faintest_lines = 0.05;
/// Damages fade below this share of their mean over the grid.
constexpr double solid_damages = 0.2;
constexpr float unassessed_mark = -1;

enum BandPosition : std::size_t {
  worst,
  lines,
  exceeding,
  damages,
  lines_no_data,
  cables_no_data,
  share_band,
  caused_band,
  shown_band,
  opacity_band,
  band_count
};

/// The bands of one tile.
struct Bands {
  std::vector<float> values = std::vector<float>(band_count * cells);

  std::span<float> operator[](std::size_t band) { return std::span(values).subspan(band * cells, cells); }
};

class Heatmap {
 public:
  /// What reaches into one tile, as positions in the footprint.
  struct Contents {
    std::vector<Index> routes;
    std::vector<Index> ends;
    std::vector<Cell> stray_sites;
  };

  Heatmap(const Footprint& footprint, const Frame& frame, const HeatmapSpec& spec)
      : footprint_(footprint), frame_(frame), spec_(spec), radius_(smoothing_radius(spec.surface_sigma_cells)) {
    for (const Footprint::Route& route : footprint.routes)
      mean_caused_ += route.caused / cell_km2() / frame.columns / frame.rows;
  }

  [[nodiscard]] std::map<Cell, Contents> sort_into_tiles() const {
    std::map<Cell, Contents> tiles;
    auto last = tiles.end();
    const auto note = [&](Cell cell, std::vector<Index> Contents::*list, Index item) {
      const Cell low = within({cell.column - radius_, cell.row - radius_});
      const Cell high = within({cell.column + radius_, cell.row + radius_});
      for (Cell tile{0, low.row / side}; tile.row <= high.row / side; ++tile.row) {
        for (tile.column = low.column / side; tile.column <= high.column / side; ++tile.column) {
          if (last == tiles.end() || last->first != tile) last = tiles.try_emplace(tile).first;
          std::vector<Index>& items = last->second.*list;
          if (items.empty() || items.back() != item) items.push_back(item);
        }
      }
    };
    for (Index route = 0; route < footprint_.routes.size(); ++route)
      follow(route, [&](Cell cell, double) { note(cell, &Contents::routes, route); });
    for (Index end = 0; end < footprint_.ends.size(); ++end) note(cell_of(end), &Contents::ends, end);
    for (const Point place : footprint_.stray_sites) {
      const Point at = to_cells(place);
      if (at.x < 0 || at.y < 0 || at.x >= frame_.columns || at.y >= frame_.rows) continue;
      const Cell cell{static_cast<std::int64_t>(at.x), static_cast<std::int64_t>(at.y)};
      tiles[{cell.column / side, cell.row / side}].stray_sites.push_back(cell);
    }
    return tiles;
  }

  [[nodiscard]] Bands draw(Cell tile, const Contents& contents) const {
    Bands bands;
    std::ranges::fill(bands[worst], NAN);
    draw_cables(tile, contents.routes, bands);
    draw_counts(tile, contents.ends, bands);
    draw_share(tile, contents.ends, bands);
    for (const Cell cell : contents.stray_sites) bands[shown_band][*position_in(tile, cell)] = unassessed_mark;
    for (std::size_t at = 0; at < cells; ++at) finish(bands, at);
    return bands;
  }

 private:
  [[nodiscard]] double cell_km2() const { return std::pow(frame_.geotransform[1] / 1000, 2); }

  [[nodiscard]] Point to_cells(Point point) const {
    const auto& t = frame_.geotransform;
    return {(point.x - t[0]) / t[1], (point.y - t[3]) / t[5]};
  }

  [[nodiscard]] Cell within(Cell cell) const {
    return {std::clamp<std::int64_t>(cell.column, 0, frame_.columns - 1),
            std::clamp<std::int64_t>(cell.row, 0, frame_.rows - 1)};
  }

  [[nodiscard]] Cell cell_of(Index end) const {
    const Point at = to_cells(footprint_.ends[end].place);
    return within({static_cast<std::int64_t>(at.x), static_cast<std::int64_t>(at.y)});
  }

  [[nodiscard]] static std::optional<std::size_t> position_in(Cell tile, Cell cell) {
    if (cell.column / side != tile.column || cell.row / side != tile.row) return std::nullopt;
    return static_cast<std::size_t>(cell.row % side * side + cell.column % side);
  }

  /// Visits the cells that a route runs through, each with what the route causes there.
  template <class Visit>
  void follow(Index route, Visit visit) const {
    footprint_.for_segments(footprint_.routes[route], [&](Point from, Point to, double caused) {
      double behind = 0;
      traverse(to_cells(from), to_cells(to),
               [&](Cell cell, double until) { visit(within(cell), caused * (until - std::exchange(behind, until))); });
    });
  }

  void draw_cables(Cell tile, const std::vector<Index>& routes, Bands& bands) const {
    Blur causes(frame_, tile, spec_.surface_sigma_cells, Blur::Edge::tapered, 1);
    for (const Index index : routes) {
      const Footprint::Route& route = footprint_.routes[index];
      // Rounding to single precision must not bring a ratio down to 1.
      const auto rounded = static_cast<float>(route.risk_ratio);
      const float ratio = route.risk_ratio > 1 ? std::max(rounded, std::nextafter(1.F, 2.F)) : rounded;
      follow(index, [&](Cell cell, double caused) {
        causes.add(cell, 0, caused / cell_km2());
        const auto at = position_in(tile, cell);
        if (!at) return;
        bands[worst][*at] = std::fmax(bands[worst][*at], ratio);
        if (!route.unassessed) return;
        bands[cables_no_data][*at] = 1;
        bands[shown_band][*at] = unassessed_mark;
      });
    }
    causes.spread(0, bands[caused_band]);
  }

  void draw_counts(Cell tile, const std::vector<Index>& ends, Bands& bands) const {
    Blur counts(frame_, tile, spec_.count_sigma_cells, Blur::Edge::cut, cables_no_data);
    for (const Index index : ends) {
      const Footprint::End& end = footprint_.ends[index];
      const Cell cell = cell_of(index);
      counts.add(cell, lines, 1);
      counts.add(cell, damages, end.damages_per_year);
      if (end.status != Status::ok) counts.add(cell, end.status == Status::exceeds ? exceeding : lines_no_data, 1);
      if (const auto at = position_in(tile, cell); at && end.status == Status::no_data)
        bands[shown_band][*at] = unassessed_mark;
    }
    for (std::size_t band = lines; band <= lines_no_data; ++band) counts.spread(band, bands[band]);
  }

  void draw_share(Cell tile, const std::vector<Index>& ends, Bands& bands) const {
    Blur around(frame_, tile, spec_.surface_sigma_cells, Blur::Edge::tapered, 2);
    for (const Index index : ends) {
      const Status status = footprint_.ends[index].status;
      around.add(cell_of(index), 0, status != Status::no_data ? 1 : 0);
      around.add(cell_of(index), 1, status == Status::exceeds ? 1 : 0);
    }
    const auto shares = bands[share_band];
    const auto opacity = bands[opacity_band];
    around.spread(0, opacity);
    around.spread(1, shares);
    const double peak = around.peak();
    // Nor with fewer than there would be if all were spread evenly over the grid.
    const double solid_lines =
        std::max(least_solid_lines, static_cast<double>(footprint_.ends.size()) / frame_.columns / frame_.rows / peak);
    for (std::size_t at = 0; at < cells; ++at) {
      const double nearby = opacity[at] / peak;
      shares[at] = nearby < faintest_lines ? NAN : std::min(1.F, shares[at] / opacity[at]);
      opacity[at] = nearby < faintest_lines
                        ? 0
                        : std::round(static_cast<float>(255 * std::sqrt(std::min(1.0, nearby / solid_lines))));
    }
  }

  /// Turns what has nothing into no data, and fills the bands for the style.
  void finish(Bands& bands, std::size_t at) const {
    const bool has_plant = !std::isnan(bands[worst][at]) || bands[cables_no_data][at] > 0 || bands[lines][at] > 0;
    for (std::size_t band = lines; !has_plant && band <= cables_no_data; ++band) bands[band][at] = NAN;
    float& caused = bands[caused_band][at];
    if (!footprint_.has_causes || (caused == 0 && std::isnan(bands[worst][at]))) caused = NAN;
    float& shown = bands[shown_band][at];
    float& opacity = bands[opacity_band][at];
    if (shown == unassessed_mark) {
      opacity = 255;
    } else if (spec_.look == HeatmapLook::share) {
      shown = bands[share_band][at];
    } else if (spec_.look == HeatmapLook::damages) {
      shown = caused;
      opacity = static_cast<float>(std::round(255 * std::fmin(1, caused / (solid_damages * mean_caused_))));
    } else {
      // QGIS draws no infinite value.
      shown = std::isinf(bands[worst][at]) ? std::numeric_limits<float>::max() : bands[worst][at];
      opacity = 255;
    }
    if (std::isnan(shown)) opacity = NAN;
  }

  const Footprint& footprint_;
  const Frame& frame_;
  HeatmapSpec spec_;
  std::int64_t radius_;
  double mean_caused_ = 0;
};

RasterLook look_of(HeatmapLook look, float highest) {
  std::vector<ColourClass> classes = look == HeatmapLook::share   ? share_classes()
                                     : look == HeatmapLook::worst ? ratio_classes()
                                                                  : cause_density_classes(highest);
  classes.insert(classes.begin(), {unassessed_mark / 2, "#1a1a1a", "Plant that was not assessed"});
  return {classes, shown_band + 1, opacity_band + 1, look != HeatmapLook::worst};
}

}  // namespace

void write_heatmap(const Footprint& footprint, const Frame& frame, const HeatmapSpec& spec, OutputFile& output,
                   const Feedback& feedback) {
  const Heatmap heatmap(footprint, frame, spec);
  const auto tiles = heatmap.sort_into_tiles();
  constexpr Overview highest = Overview::highest;
  RasterWriter writer(
      output, frame,
      {{"risk_ratio", "× R_Ti", highest},
       {"lines", "lines", highest},
       {"lines_exceeding", "lines", highest},
       {"damages_per_year", "/year", highest},
       {"lines_no_data", "lines", highest},
       {"cables_no_data", "1 where one crosses", highest},
       {"share_exceeding", "of assessed lines"},
       {"caused_damages_per_km2", "/km2/year"},
       {"shown", "-1 where plant was not assessed", spec.look == HeatmapLook::worst ? highest : Overview::mean_or_mark},
       {"opacity", "of 255"}});
  struct Tile {
    decltype(tiles)::const_pointer entry = nullptr;
    std::vector<float> values;
  };
  auto next = tiles.begin();
  double done = 0;
  float most_caused = 0;
  overlap<Tile>([&](Tile& tile) { return next != tiles.end() && (tile.entry = &*next++) != nullptr; },
                [&](Tile& tile) { tile.values = heatmap.draw(tile.entry->first, tile.entry->second).values; },
                [&](Tile& tile) {
                  for (const float value : std::span(tile.values).subspan(caused_band * cells, cells))
                    most_caused = value > most_caused ? value : most_caused;
                  writer.write(tile.entry->first, tile.values);
                  feedback.report("Drawing", 0.7 * ++done / static_cast<double>(tiles.size()));
                });
  RasterLook look = look_of(spec.look, most_caused);
  look.note = footprint.note;
  writer.commit(look);
}

}  // namespace surgeline
