#include "gis/hazard/grid.h"

#include <numeric>

#include "core/error.h"
#include "gis/hazard/grid_length.h"
#include "gis/io/versions.h"
#include "gis/source/ogr_source.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr int tile_side = 128;
constexpr std::size_t max_tiles = 192;  // 24 MiB
constexpr std::size_t max_grid_warnings = 20;

}  // namespace

Grid::Grid(const std::string& source, const GridChoice& choice, const std::function<Decode(const GridFacts&)>& decoding)
    : zero_is_hole_(choice.quantity == Quantity::resistivity) {
  const SourceAddress address = address_in(source);
  name_ = display_name(address.path);
  std::vector<std::string> said;
  dataset_ = open_variable(address.path, choice, said);
  const GdalErrors errors;
  files_ = files_of(*dataset_);
  if (dataset_->GetRasterCount() == 0) throw InputError("{}: it has no band of values. Give another raster.", name_);
  check_grid_length(*dataset_, name_);
  laid_out_ = lay_out(*dataset_, name_);
  GDALDataset& cells = laid_out_ ? *laid_out_->cells : *dataset_;
  const std::vector<int> chosen = choose_bands(cells, name_, choice, product_of(*dataset_));
  for (const int number : chosen) {
    // A variable has the same attributes in all its bands.
    bands_.emplace_back(cells.GetRasterBand(number),
                        BandRules(*dataset_->GetRasterBand(laid_out_ ? 1 : number), address.no_data));
  }
  for (GDALRasterBand* band : cells.GetBands()) {
    if (band->GetColorInterpretation() == GCI_AlphaBand) alphas_.push_back(band);
  }
  decode_ = decoding(facts_of(*dataset_->GetRasterBand(laid_out_ ? 1 : chosen.front()), !choice.band.empty()));
  place(address.crs, choice.fallback_crs);
  said.insert(said.end(), errors.warnings().begin(), errors.warnings().end());
  for (const std::string& warning : said) {
    // What GDAL says of axes that it cannot follow does not hold for those that are laid out here.
    const auto words = words_in(warning);
    const auto is_of_axes = [](const std::string& word) {
      return lists_word("dimension spaced spacing geotransform", word);
    };
    if (!laid_out_ || std::none_of(words.begin(), words.end(), is_of_axes)) ++warnings_[warning];
  }
}

std::vector<std::string> Grid::warnings() const {
  const std::scoped_lock lock(mutex_);
  return warnings_of(name_, warnings_);
}

void Grid::place(const std::string& own_crs, const std::string& fallback_crs) {
  columns_ = bands_.front().first->GetXSize();
  rows_ = bands_.front().first->GetYSize();
  to_world_ = geotransform_of(*dataset_).value_or(to_world_);
  if (laid_out_) {
    const std::vector<double>& x = laid_out_->x.edges;
    const std::vector<double>& y = laid_out_->y.edges;
    to_world_ = {x.front(), (x.back() - x.front()) / columns_, 0, y.front(), 0, (y.back() - y.front()) / rows_};
    uneven_ = !laid_out_->x.is_even() || !laid_out_->y.is_even();
  }
  if (GDALInvGeoTransform(to_world_.data(), to_cells_.data()) == 0) {
    throw InputError("{}: it does not say where its cells are. Georeference it, or warp it to a regular grid.", name_);
  }
  crs_ = !own_crs.empty() ? Crs::parse(own_crs) : Crs::of(dataset_->GetSpatialRef());
  if (!crs_ && laid_out_) crs_ = laid_out_->crs;
  // NetCDF marks longitude and latitude by the units of its axes, and often gives no datum.
  const CPLStringList metadata(CSLDuplicate(dataset_->GetMetadata()));
  for (int i = 0; i < metadata.size() && !crs_; ++i) {
    if (fold_word(metadata[i]).find("unitsdegree") != std::string::npos) crs_ = Crs::wgs84();
  }
  if (!crs_ && fallback_crs.empty()) {
    throw InputError("{}: it has no coordinate system. Give its CRS with {}, for example {} EPSG:4326.", name_,
                     Setting::crs, Setting::crs);
  }
  if (!crs_) crs_ = Crs::parse(fallback_crs);
  full_turn_ = crs_->full_turn();
  if (full_turn_) {
    const double columns = *full_turn_ / std::abs(to_world_[1]);
    if (std::abs(columns - columns_) < 0.5) columns_per_turn_ = columns_;
  }
}

Point Grid::to_cells(Point point) const {
  if (uneven_) return {laid_out_->x.position(point.x), laid_out_->y.position(point.y)};
  // Dividing keeps a point that lies on a cell's edge exactly on it; the inverse transform would round.
  if (to_world_[2] == 0 && to_world_[4] == 0) {
    return {(point.x - to_world_[0]) / to_world_[1], (point.y - to_world_[3]) / to_world_[5]};
  }
  return {to_cells_[0] + to_cells_[1] * point.x + to_cells_[2] * point.y,
          to_cells_[3] + to_cells_[4] * point.x + to_cells_[5] * point.y};
}

Point Grid::to_world(Point cells) const {
  return {to_world_[0] + to_world_[1] * cells.x + to_world_[2] * cells.y,
          to_world_[3] + to_world_[4] * cells.x + to_world_[5] * cells.y};
}

std::vector<double> Grid::crossings(Point from, Point to) const {
  std::vector<double> shares{1};
  for (const auto& [axis, along] : {std::pair(&laid_out_->x, &Point::x), {&laid_out_->y, &Point::y}}) {
    const auto last = static_cast<double>(axis->edges.size() - 1);
    const double a = std::clamp(axis->position(from.*along), 0.0, last);
    const double b = std::clamp(axis->position(to.*along), 0.0, last);
    for (auto edge = static_cast<std::size_t>(std::min(a, b)); static_cast<double>(edge) <= std::max(a, b); ++edge) {
      const double share = (axis->edges[edge] - from.*along) / (to.*along - from.*along);
      if (share > 0 && share < 1) shares.push_back(share);
    }
  }
  std::sort(shares.begin(), shares.end());
  return shares;
}

Point Grid::beside(Point point, double longitude) const {
  if (full_turn_) point.x -= *full_turn_ * std::round((point.x - longitude) / *full_turn_);
  return point;
}

std::vector<double> Grid::read_tile(Cell key) const {
  const int left = static_cast<int>(key.column) * tile_side;
  const int top = static_cast<int>(key.row) * tile_side;
  const int width = std::min(tile_side, columns_ - left);
  const int height = std::min(tile_side, rows_ - top);
  constexpr std::size_t cells = std::size_t{tile_side} * tile_side;
  std::vector<double> mean(cells);
  std::vector<double> values(cells);
  std::vector<double> mask(cells);
  const GdalErrors errors;
  const auto read = [&](GDALRasterBand& band, std::vector<double>& into) {
    if (band.RasterIO(GF_Read, left, top, width, height, into.data(), width, height, GDT_Float64, 0,
                      GSpacing{tile_side} * sizeof(double), nullptr) != CE_None ||
        errors.failed()) {
      throw InputError("{}: reading failed ({}). The grid is cut short or damaged; copy or export it again.", name_,
                       errors.message());
    }
  };
  const auto cut_holes = [&](GDALRasterBand& band) {
    read(band, mask);
    for (std::size_t i = 0; i < cells; ++i) mean[i] = mask[i] > 0 ? mean[i] : NAN;
  };
  for (const auto& [band, rules] : bands_) {
    read(*band, values);
    for (std::size_t i = 0; i < cells; ++i) {
      const double value = rules.value(values[i]);
      mean[i] += value < 0 || (value == 0 && zero_is_hole_) ? NAN : value / static_cast<double>(bands_.size());
    }
    if (const int flags = band->GetMaskFlags(); flags != GMF_ALL_VALID && flags != GMF_NODATA)
      cut_holes(*band->GetMaskBand());
  }
  for (GDALRasterBand* alpha : alphas_) cut_holes(*alpha);
  for (const std::string& warning : errors.warnings()) {
    if (warnings_.size() < max_grid_warnings) ++warnings_[warning];
  }
  // The tile's cells beyond the grid's edge hold nothing.
  for (std::size_t i = 0; i < cells && (width < tile_side || height < tile_side); ++i) {
    if (std::cmp_greater_equal(i % tile_side, width) || std::cmp_greater_equal(i / tile_side, height)) mean[i] = NAN;
  }
  std::transform(mean.begin(), mean.end(), mean.begin(), decode_);
  return mean;
}

Grid::Tile Grid::tile(Cell key) const {
  const std::scoped_lock lock(mutex_);
  if (const auto found = cached_.find(key); found != cached_.end()) {
    recent_.splice(recent_.begin(), recent_, found->second);
  } else {
    recent_.emplace_front(key, std::make_shared<const std::vector<double>>(read_tile(key)));
    cached_.emplace(key, recent_.begin());
    if (recent_.size() > max_tiles) {
      cached_.erase(recent_.back().first);
      recent_.pop_back();
    }
  }
  return recent_.front().second;
}

double Grid::Reader::value(Cell cell) {
  if (const std::int64_t turn = grid_.columns_per_turn_; turn > 0) cell.column = (cell.column % turn + turn) % turn;
  if (cell.column < 0 || cell.row < 0 || cell.column >= grid_.columns_ || cell.row >= grid_.rows_) return NAN;
  if (const Cell key{cell.column / tile_side, cell.row / tile_side}; key != key_) {
    tile_ = grid_.tile(key);
    key_ = key;
  }
  return (*tile_)[static_cast<std::size_t>(cell.row % tile_side * tile_side + cell.column % tile_side)];
}

double Grid::Reader::value_at(Point point) {
  const Point cells = grid_.to_cells(grid_.beside(point, grid_.middle_x()));
  if (!(std::abs(cells.x) < 1e12 && std::abs(cells.y) < 1e12)) return NAN;
  return value({static_cast<std::int64_t>(std::floor(cells.x)), static_cast<std::int64_t>(std::floor(cells.y))});
}

}  // namespace surgeline
