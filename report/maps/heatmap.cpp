#include "report/maps/heatmap.h"

#include <map>
#include <numeric>

#include "gis/io/overlap.h"
#include "gis/style/palette.h"

namespace surgeline {
namespace {

constexpr std::int64_t side = RasterWriter::tile_side;
constexpr std::size_t cells = RasterWriter::tile_cells;

enum BandPosition : std::size_t { worst, lines, exceeding, damages, lines_no_data, cables_no_data, band_count };

class Heatmap {
 public:
  /// What reaches into one tile, as positions in the footprint.
  struct Contents {
    std::vector<Index> routes;
    std::vector<Index> ends;
  };

  Heatmap(const Footprint& footprint, const Frame& frame, double sigma_cells)
      : footprint_(footprint), frame_(frame), radius_(smoothing_radius(sigma_cells)) {
    for (std::int64_t i = -radius_; i <= radius_; ++i) {
      kernel_.push_back(i == 0 ? 1 : std::exp(-std::pow(static_cast<double>(i) / sigma_cells, 2) / 2));
    }
    const double sum = std::accumulate(kernel_.begin(), kernel_.end(), 0.0);
    for (double& weight : kernel_) weight /= sum;
  }

  [[nodiscard]] std::map<Cell, Contents> sort_into_tiles() const {
    std::map<Cell, Contents> tiles;
    for (Index route = 0; route < footprint_.routes.size(); ++route) {
      follow(route, side, [&](Cell tile) {
        std::vector<Index>& routes = tiles[tile].routes;
        if (routes.empty() || routes.back() != route) routes.push_back(route);
      });
    }
    for (Index end = 0; end < footprint_.ends.size(); ++end) {
      const Cell cell = cell_of(end);
      for (auto row = (cell.row - radius_) / side; row <= (cell.row + radius_) / side; ++row) {
        for (auto column = (cell.column - radius_) / side; column <= (cell.column + radius_) / side; ++column) {
          tiles[{column, row}].ends.push_back(end);
        }
      }
    }
    std::erase_if(tiles, [this](const auto& tile) {
      return tile.first.column * side >= frame_.columns || tile.first.row * side >= frame_.rows;
    });
    return tiles;
  }

  [[nodiscard]] std::vector<float> draw(Cell tile, const Contents& contents) const {
    std::vector<float> values(band_count * cells, NAN);
    const auto add = [&](std::size_t at, std::size_t band, double amount) {
      if (std::isnan(values[lines * cells + at])) {
        for (std::size_t each = lines; each < band_count; ++each) values[each * cells + at] = 0;
      }
      values[band * cells + at] += static_cast<float>(amount);
    };
    for (const Index index : contents.routes) {
      const Footprint::Route& route = footprint_.routes[index];
      // Rounding to single precision must not bring a ratio down to 1.
      const auto rounded = static_cast<float>(route.risk_ratio);
      const float ratio = route.risk_ratio > 1 ? std::max(rounded, std::nextafter(1.F, 2.F)) : rounded;
      follow(index, 1, [&](Cell cell) {
        if (cell.column / side != tile.column || cell.row / side != tile.row) return;
        const auto at = static_cast<std::size_t>(cell.row % side * side + cell.column % side);
        add(at, lines, 0);
        values[worst * cells + at] = std::fmax(values[worst * cells + at], ratio);
        if (route.unassessed) values[cables_no_data * cells + at] = 1;
      });
    }
    spread(tile, contents.ends, add);
    return values;
  }

 private:
  [[nodiscard]] Point to_cells(Point point, double size = 1) const {
    const auto& t = frame_.geotransform;
    return {(point.x - t[0]) / t[1] / size, (point.y - t[3]) / t[5] / size};
  }

  [[nodiscard]] Cell cell_of(Index end) const {
    const Point at = to_cells(footprint_.ends[end].place);
    return {std::clamp<std::int64_t>(static_cast<std::int64_t>(at.x), radius_, frame_.columns - 1 - radius_),
            std::clamp<std::int64_t>(static_cast<std::int64_t>(at.y), radius_, frame_.rows - 1 - radius_)};
  }

  /// Visits the squares of `size` cells that a route runs through.
  template <class Visit>
  void follow(Index route, double size, Visit visit) const {
    const auto points = footprint_.points_of(footprint_.routes[route]);
    for (std::size_t i = 1; i < points.size(); ++i) {
      traverse(to_cells(points[i - 1], size), to_cells(points[i], size), [&](Cell cell, double) {
        if (cell.column >= 0 && cell.row >= 0) visit(cell);
      });
    }
  }

  /// The kernel is separable: each end is spread along its row, and each of those cells down its column.
  template <class Add>
  void spread(Cell tile, const std::vector<Index>& ends, Add add) const {
    const auto reach = [this](std::int64_t centre, auto visit) {
      for (auto i = std::max<std::int64_t>(0, centre - radius_); i <= std::min(side - 1, centre + radius_); ++i) {
        visit(static_cast<std::size_t>(i), kernel_[static_cast<std::size_t>(i - centre + radius_)]);
      }
    };
    std::map<std::int64_t, std::vector<std::array<double, band_count>>> rows;
    for (const Index index : ends) {
      const Footprint::End& end = footprint_.ends[index];
      const Cell cell = cell_of(index);
      auto& row = rows.try_emplace(cell.row - tile.row * side, side).first->second;
      reach(cell.column - tile.column * side, [&](std::size_t column, double weight) {
        row[column][lines] += weight;
        row[column][damages] += weight * end.damages_per_year;
        if (end.status != Status::ok) row[column][end.status == Status::exceeds ? exceeding : lines_no_data] += weight;
      });
    }
    for (const auto& entry : rows) {
      for (std::size_t column = 0; column < side; ++column) {
        const auto& sums = entry.second[column];
        if (sums[lines] == 0) continue;
        reach(entry.first, [&](std::size_t row, double weight) {
          for (std::size_t band = lines; band <= lines_no_data; ++band)
            add(row * side + column, band, weight * sums[band]);
        });
      }
    }
  }

  const Footprint& footprint_;
  const Frame& frame_;
  std::int64_t radius_;
  std::vector<double> kernel_;
};

}  // namespace

int smoothing_radius(double sigma_cells) { return static_cast<int>(std::ceil(3 * sigma_cells)); }

void write_heatmap(const Footprint& footprint, const Frame& frame, double sigma_cells, OutputFile& output,
                   const Feedback& feedback) {
  const Heatmap heatmap(footprint, frame, sigma_cells);
  const auto tiles = heatmap.sort_into_tiles();
  RasterWriter writer(output, frame,
                      {{"risk_ratio", "× R_Ti"},
                       {"lines", "lines"},
                       {"lines_exceeding", "lines"},
                       {"damages_per_year", "/year"},
                       {"lines_no_data", "lines"},
                       {"cables_no_data", "1 where one crosses"}},
                      Overview::highest);
  struct Tile {
    decltype(tiles)::const_pointer entry = nullptr;
    std::vector<float> values;
  };
  auto next = tiles.begin();
  double done = 0;
  overlap<Tile>([&](Tile& tile) { return next != tiles.end() && (tile.entry = &*next++) != nullptr; },
                [&](Tile& tile) { tile.values = heatmap.draw(tile.entry->first, tile.entry->second); },
                [&](Tile& tile) {
                  writer.write(tile.entry->first, tile.values);
                  feedback.report("Drawing", 0.7 * ++done / static_cast<double>(tiles.size()));
                });
  writer.commit(ratio_classes());
}

}  // namespace surgeline
