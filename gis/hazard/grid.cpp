#include "gis/hazard/grid.h"

#include <numeric>

#include "core/error.h"
#include "gis/io/versions.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr int tile_side = 128;
constexpr std::size_t max_tiles = 192;  // 24 MiB

}  // namespace

Grid::Grid(const std::string& source, const GridChoice& choice, Decode decode)
    : name_(display_name(source)), dataset_(open_dataset(source, GDAL_OF_RASTER)), decode_(std::move(decode)) {
  const GdalErrors quiet;
  files_ = files_of(*dataset_);
  choose_variable(choice);
  choose_bands(choice);
  place(choice);
}

void Grid::choose_variable(const GridChoice& choice) {
  const CPLStringList listed(CSLDuplicate(dataset_->GetMetadata("SUBDATASETS")));
  std::vector<std::string> names;
  for (int i = 1; const char* path = listed.FetchNameValue(fmt::format("SUBDATASET_{}_NAME", i).c_str()); ++i) {
    const std::string_view whole = path;
    names.emplace_back(whole.substr(whole.find_last_of(":/") + 1));
    if (fold(names.back()) == fold(choice.variable)) {
      dataset_ = open_dataset(path, GDAL_OF_RASTER);
      return;
    }
  }
  if (dataset_->GetRasterCount() > 0) {
    const char* own = dataset_->GetRasterBand(1)->GetMetadataItem("NETCDF_VARNAME");
    if (choice.variable.empty() || (own != nullptr && fold(own) == fold(choice.variable))) return;
    if (own != nullptr) names.emplace_back(own);
  }
  if (names.empty()) throw InputError("{}: it has no such grid or variable. Give a raster with values.", name_);
  throw InputError("{}: choose its variable with {}: {}.", name_, settings_of(choice.quantity).variable,
                   list_of(names));
}

void Grid::choose_bands(const GridChoice& choice) {
  for (GDALRasterBand* band : dataset_->GetBands()) {
    if (band->GetColorInterpretation() != GCI_AlphaBand) bands_.push_back(band);
  }
  if (bands_.empty()) throw InputError("{}: it has no band of values. Give another raster.", name_);
  if (fold(choice.band) == "mean" || (choice.band.empty() && bands_.size() == 1)) return;
  const double number = parse_plain_number(choice.band).value_or(0);
  if (number < 1 || number > static_cast<double>(bands_.size()) || number != std::round(number)) {
    throw InputError("{0}: it has {1}. Choose one with {2} 1, or average them with {2} mean.", name_,
                     count_of(bands_.size(), "band"), settings_of(choice.quantity).band);
  }
  bands_ = {bands_[static_cast<std::size_t>(number) - 1]};
}

void Grid::place(const GridChoice& choice) {
  columns_ = dataset_->GetRasterXSize();
  rows_ = dataset_->GetRasterYSize();
  to_world_ = geotransform_of(*dataset_).value_or(to_world_);
  if (GDALInvGeoTransform(to_world_.data(), to_cells_.data()) == 0) {
    throw InputError("{}: it does not say where its cells are. Georeference it, or warp it to a regular grid.", name_);
  }
  crs_ = Crs::of(dataset_->GetSpatialRef());
  // NetCDF marks longitude and latitude by the units of its axes, and often gives no datum.
  const CPLStringList metadata(CSLDuplicate(dataset_->GetMetadata()));
  for (int i = 0; i < metadata.size() && !crs_; ++i) {
    if (fold_word(metadata[i]).find("unitsdegree") != std::string::npos) crs_ = Crs::wgs84();
  }
  if (!crs_ && choice.fallback_crs.empty()) {
    throw InputError("{}: it has no coordinate system. Give its CRS with {}, for example {} EPSG:4326.", name_,
                     Setting::crs, Setting::crs);
  }
  if (!crs_) crs_ = Crs::parse(choice.fallback_crs);
  full_turn_ = crs_->full_turn();
  if (full_turn_) {
    const double columns = *full_turn_ / std::abs(to_world_[1]);
    if (std::abs(columns - columns_) < 0.5) columns_per_turn_ = columns_;
  }
}

Point Grid::to_cells(Point point) const {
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

Point Grid::near(Point point, double longitude) const {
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
  for (GDALRasterBand* band : bands_) {
    read(*band, values);
    const bool masked = band->GetMaskFlags() != GMF_ALL_VALID;
    if (masked) read(*band->GetMaskBand(), mask);
    const double scale = band->GetScale();
    const double offset = band->GetOffset();
    for (std::size_t i = 0; i < cells; ++i) {
      const double value = values[i] * scale + offset;
      mean[i] += (masked && mask[i] == 0) || value < 0 ? NAN : value / static_cast<double>(bands_.size());
    }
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
  const Point cells = grid_.to_cells(grid_.near(point, grid_.middle_x()));
  if (!(std::abs(cells.x) < 1e12 && std::abs(cells.y) < 1e12)) return NAN;
  return value({static_cast<std::int64_t>(std::floor(cells.x)), static_cast<std::int64_t>(std::floor(cells.y))});
}

}  // namespace surgeline
