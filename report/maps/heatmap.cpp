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
  /// Sorts the footprint by the tiles that it reaches into, on a spool beside the output.
  Heatmap(const Footprint& footprint, const Frame& frame, const HeatmapSpec& spec, const OutputFile& beside)
      : footprint_(footprint),
        frame_(frame),
        spec_(spec),
        radius_(smoothing_radius(spec.surface_sigma_cells)),
        spool_(beside) {
    std::vector<Cell> tiles;
    footprint.for_cables([&](const CableTrace& cable) {
      mean_caused_ += cable.caused / cell_km2() / frame.columns / frame.rows;
      tiles.clear();
      for (std::size_t i = 1; i < cable.points.size(); ++i) {
        traverse(to_cells(cable.points[i - 1]), to_cells(cable.points[i]),
                 [&](Cell cell, double) { add_tiles_around(within(cell), tiles); });
      }
      file_under(tiles, cable_bin, cable);
    });
    footprint.for_ends([&](const LineEnd& end) {
      tiles.clear();
      add_tiles_around(cell_of(end), tiles);
      file_under(tiles, end_bin, end);
    });
    footprint.for_stray_sites([&](Point place) {
      const Point at = to_cells(place);
      if (at.x < 0 || at.y < 0 || at.x >= frame_.columns || at.y >= frame_.rows) return;
      const Cell cell{static_cast<std::int64_t>(at.x), static_cast<std::int64_t>(at.y)};
      file_under({{cell.column / side, cell.row / side}}, stray_bin, cell);
    });
    bins_.flush();
  }

  /// Those that anything reaches into.
  [[nodiscard]] std::vector<Cell> tiles() const {
    std::vector<Cell> tiles;
    tiles.reserve(first_bins_.size());
    for (const auto& entry : first_bins_) tiles.push_back(entry.first);
    return tiles;
  }

  /// Any thread may call it.
  [[nodiscard]] Bands draw(Cell tile) const {
    Bands bands;
    std::ranges::fill(bands[worst], NAN);
    draw_cables(tile, bands);
    draw_counts(tile, bands);
    draw_share(tile, bands);
    read<Cell>(tile, stray_bin, [&](Cell cell) { bands[shown_band][*position_in(tile, cell)] = unassessed_mark; });
    for (std::size_t at = 0; at < cells; ++at) finish(bands, at);
    return bands;
  }

 private:
  enum TileBin : std::size_t { cable_bin, end_bin, stray_bin, bins_of_a_tile };

  /// Adds the tiles that smoothing carries a cell into, unless they are there.
  void add_tiles_around(Cell cell, std::vector<Cell>& tiles) const {
    const Cell low = within({cell.column - radius_, cell.row - radius_});
    const Cell high = within({cell.column + radius_, cell.row + radius_});
    for (Cell tile{0, low.row / side}; tile.row <= high.row / side; ++tile.row) {
      for (tile.column = low.column / side; tile.column <= high.column / side; ++tile.column) {
        if (std::find(tiles.rbegin(), tiles.rend(), tile) == tiles.rend()) tiles.push_back(tile);
      }
    }
  }

  template <class Item>
  void file_under(const std::vector<Cell>& tiles, TileBin bin, const Item& item) {
    record_.clear();
    pack(item, record_);
    for (const Cell tile : tiles)
      bins_.add(first_bins_.try_emplace(tile, first_bins_.size() * bins_of_a_tile).first->second + bin, record_);
  }

  template <class Item, class Visit>
  void read(Cell tile, TileBin bin, Visit visit) const {
    bins_.read(first_bins_.at(tile) + bin, [&](std::string_view records) {
      footprint_.cancellation.throw_if_cancelled();
      for_records<Item>(records, visit);
    });
  }

  [[nodiscard]] double cell_km2() const { return std::pow(frame_.geotransform[1] / 1000, 2); }

  [[nodiscard]] Point to_cells(Point point) const {
    const auto& t = frame_.geotransform;
    return {(point.x - t[0]) / t[1], (point.y - t[3]) / t[5]};
  }

  [[nodiscard]] Cell within(Cell cell) const {
    return {std::clamp<std::int64_t>(cell.column, 0, frame_.columns - 1),
            std::clamp<std::int64_t>(cell.row, 0, frame_.rows - 1)};
  }

  [[nodiscard]] Cell cell_of(const LineEnd& end) const {
    const Point at = to_cells(end.place);
    return within({static_cast<std::int64_t>(at.x), static_cast<std::int64_t>(at.y)});
  }

  [[nodiscard]] static std::optional<std::size_t> position_in(Cell tile, Cell cell) {
    if (cell.column / side != tile.column || cell.row / side != tile.row) return std::nullopt;
    return static_cast<std::size_t>(cell.row % side * side + cell.column % side);
  }

  /// Visits the cells that a cable runs through, each with what it causes there.
  template <class Visit>
  void follow(const CableTrace& cable, Visit visit) const {
    cable.for_segments([&](Point from, Point to, double caused) {
      double behind = 0;
      traverse(to_cells(from), to_cells(to),
               [&](Cell cell, double until) { visit(within(cell), caused * (until - std::exchange(behind, until))); });
    });
  }

  void draw_cables(Cell tile, Bands& bands) const {
    Blur causes(frame_, tile, spec_.surface_sigma_cells, Blur::Edge::tapered, 1);
    read<CableTrace>(tile, cable_bin, [&](const CableTrace& cable) {
      // Rounding to single precision must not bring a ratio down to 1.
      const auto rounded = static_cast<float>(cable.risk_ratio);
      const float ratio = cable.risk_ratio > 1 ? std::max(rounded, std::nextafter(1.F, 2.F)) : rounded;
      follow(cable, [&](Cell cell, double caused) {
        causes.add(cell, 0, caused / cell_km2());
        const auto at = position_in(tile, cell);
        if (!at) return;
        bands[worst][*at] = std::fmax(bands[worst][*at], ratio);
        if (!cable.unassessed) return;
        bands[cables_no_data][*at] = 1;
        bands[shown_band][*at] = unassessed_mark;
      });
    });
    causes.spread(0, bands[caused_band]);
  }

  void draw_counts(Cell tile, Bands& bands) const {
    Blur counts(frame_, tile, spec_.count_sigma_cells, Blur::Edge::cut, cables_no_data);
    read<LineEnd>(tile, end_bin, [&](const LineEnd& end) {
      const Cell cell = cell_of(end);
      counts.add(cell, lines, 1);
      counts.add(cell, damages, end.damages_per_year);
      if (end.status != Status::ok) counts.add(cell, end.status == Status::exceeds ? exceeding : lines_no_data, 1);
      if (const auto at = position_in(tile, cell); at && end.status == Status::no_data)
        bands[shown_band][*at] = unassessed_mark;
    });
    for (std::size_t band = lines; band <= lines_no_data; ++band) counts.spread(band, bands[band]);
  }

  void draw_share(Cell tile, Bands& bands) const {
    Blur around(frame_, tile, spec_.surface_sigma_cells, Blur::Edge::tapered, 2);
    read<LineEnd>(tile, end_bin, [&](const LineEnd& end) {
      around.add(cell_of(end), 0, end.status != Status::no_data ? 1 : 0);
      around.add(cell_of(end), 1, end.status == Status::exceeds ? 1 : 0);
    });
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
  Spool spool_;
  Bins bins_{spool_};
  std::map<Cell, std::size_t> first_bins_;  ///< By tile.
  std::string record_;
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
  const Heatmap heatmap(footprint, frame, spec, output);
  const std::vector<Cell> tiles = heatmap.tiles();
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
    const Cell* place = nullptr;
    std::vector<float> values;
  };
  auto next = tiles.begin();
  double done = 0;
  float most_caused = 0;
  overlap<Tile>([&](Tile& tile) { return next != tiles.end() && (tile.place = &*next++) != nullptr; },
                [&](Tile& tile) { tile.values = heatmap.draw(*tile.place).values; },
                [&](Tile& tile) {
                  for (const float value : std::span(tile.values).subspan(caused_band * cells, cells))
                    most_caused = value > most_caused ? value : most_caused;
                  writer.write(*tile.place, tile.values);
                  feedback.report("Drawing", 0.7 * ++done / static_cast<double>(tiles.size()));
                });
  RasterLook look = look_of(spec.look, most_caused);
  look.note = footprint.note;
  writer.commit(look);
}

}  // namespace surgeline
