#include "gis/raster/raster_writer.h"

#include "text/numbers.h"

namespace surgeline {
namespace {

CPLStringList options_of(std::initializer_list<const char*> options) {
  CPLStringList list;
  for (const char* option : options) list.AddString(option);
  return list;
}

}  // namespace

Point Frame::to_world(Point cells) const {
  const auto& t = geotransform;
  return {t[0] + t[1] * cells.x + t[2] * cells.y, t[3] + t[4] * cells.x + t[5] * cells.y};
}

std::optional<Frame> frame_around(const Crs& crs, const Box& box, double cell, Point origin) {
  const Point low{std::floor((box.low.x - origin.x) / cell), std::ceil((box.low.y - origin.y) / cell) - 1};
  const Point high{std::floor((box.high.x - origin.x) / cell) + 1, std::ceil((box.high.y - origin.y) / cell)};
  const Point size{high.x - low.x, high.y - low.y};
  if (!(size.x * size.y <= max_raster_cells && std::max(size.x, size.y) <= 1e6)) return std::nullopt;
  return Frame{crs,
               {origin.x + low.x * cell, cell, 0, origin.y + high.y * cell, 0, -cell},
               static_cast<int>(size.x),
               static_cast<int>(size.y)};
}

double sensible_cell(const Box& box) {
  return round_up(std::max({box.high.x - box.low.x, box.high.y - box.low.y, 1e-6}) / 4000);
}

RasterWriter::RasterWriter(OutputFile& output, const Frame& frame, std::vector<Band> bands)
    : output_(output), bands_(std::move(bands)) {
  const GdalErrors errors;
  GDALDriver& tiff = *GetGDALDriverManager()->GetDriverByName("GTiff");
  const bool has_zstd =
      std::string_view(tiff.GetMetadataItem(GDAL_DMD_CREATIONOPTIONLIST)).find("ZSTD_LEVEL") != std::string_view::npos;
  scratch_.reset(tiff.Create(
      (output.draft().string() + ".tiles.tif").c_str(), frame.columns, frame.rows, static_cast<int>(bands_.size()),
      GDT_Float32,
      options_of({"TILED=YES", "SPARSE_OK=YES", "INTERLEAVE=BAND", has_zstd ? "COMPRESS=ZSTD" : "COMPRESS=DEFLATE",
                  has_zstd ? "ZSTD_LEVEL=1" : "ZLEVEL=1", "BIGTIFF=YES"})));
  if (!scratch_) output.fail(errors.message());
  auto geotransform = frame.geotransform;
  scratch_->SetGeoTransform(geotransform.data());
  scratch_->SetSpatialRef(frame.crs.ogr());
  for (std::size_t i = 0; i < bands_.size(); ++i) {
    GDALRasterBand& band = *scratch_->GetRasterBand(static_cast<int>(i) + 1);
    band.SetNoDataValue(NAN);
    band.SetDescription(bands_[i].name.c_str());
    band.SetUnitType(bands_[i].unit.c_str());
  }
}

Cell RasterWriter::tiles() const {
  return {(scratch_->GetRasterXSize() - 1) / tile_side + 1, (scratch_->GetRasterYSize() - 1) / tile_side + 1};
}

void RasterWriter::transfer(GDALRasterBand& band, GDALRWFlag direction, Cell tile, float* values) const {
  const GdalErrors errors;
  const int left = static_cast<int>(tile.column) * tile_side;
  const int top = static_cast<int>(tile.row) * tile_side;
  const int width = std::min(tile_side, band.GetXSize() - left);
  const int height = std::min(tile_side, band.GetYSize() - top);
  if (band.RasterIO(direction, left, top, width, height, values, width, height, GDT_Float32, 0,
                    GSpacing{tile_side} * sizeof(float), nullptr) != CE_None ||
      errors.failed()) {
    output_.fail(errors.message());
  }
}

void RasterWriter::write(Cell tile, std::span<float> values) {
  written_.insert(tile);
  for (GDALRasterBand* band : scratch_->GetBands()) {
    transfer(*band, GF_Write, tile, values.data());
    values = values.subspan(tile_cells);
  }
}

void RasterWriter::reduce(GDALRasterBand& from, GDALRasterBand& to, Overview overview, Cell tile,
                          const std::set<Cell>& written) const {
  std::vector<float> reduced(tile_cells, NAN);
  std::vector<float> counts(tile_cells);
  for (const Cell quarter : {Cell{0, 0}, Cell{1, 0}, Cell{0, 1}, Cell{1, 1}}) {
    const Cell child{2 * tile.column + quarter.column, 2 * tile.row + quarter.row};
    if (!written.contains(child)) continue;
    std::vector<float> values(tile_cells, NAN);
    transfer(from, GF_Read, child, values.data());
    const auto corner = static_cast<std::size_t>((quarter.row * tile_side + quarter.column) * tile_side / 2);
    for (std::size_t i = 0; i < tile_cells; ++i) {
      if (std::isnan(values[i])) continue;
      const std::size_t at = corner + i / tile_side / 2 * tile_side + i % tile_side / 2;
      float& cell = reduced[at];
      const bool lowest =
          overview == Overview::lowest || (overview == Overview::mean_or_mark && (cell < 0 || values[i] < 0));
      cell = ++counts[at] == 1               ? values[i]
             : overview == Overview::highest ? std::max(cell, values[i])
             : lowest                        ? std::min(cell, values[i])
                                             : cell + (values[i] - cell) / counts[at];
    }
  }
  transfer(to, GF_Write, tile, reduced.data());
}

/// GDAL's own overviews cannot keep the highest value, and would hide a thin line that exceeds when zoomed out.
void RasterWriter::add_overviews() {
  std::vector<int> factors;
  const int side = std::max(scratch_->GetRasterXSize(), scratch_->GetRasterYSize());
  for (int factor = 1; side > tile_side * factor;) factors.push_back(factor *= 2);
  if (factors.empty()) return;
  const CPLConfigOptionSetter same_tiles("GDAL_TIFF_OVR_BLOCKSIZE", "256", false);
  const CPLConfigOptionSetter sparse("SPARSE_OK_OVERVIEW", "ON", false);
  if (scratch_->BuildOverviews("NONE", static_cast<int>(factors.size()), factors.data(), 0, nullptr, nullptr,
                               nullptr) != CE_None)
    return;
  std::set<Cell> below = written_;
  for (int level = 0; level < static_cast<int>(factors.size()); ++level) {
    std::set<Cell> tiles;
    for (const Cell tile : below) tiles.insert({tile.column / 2, tile.row / 2});
    for (GDALRasterBand* band : scratch_->GetBands()) {
      for (const Cell tile : tiles)
        reduce(level == 0 ? *band : *band->GetOverview(level - 1), *band->GetOverview(level),
               bands_[static_cast<std::size_t>(band->GetBand()) - 1].overview, tile, below);
    }
    below = std::move(tiles);
  }
}

void RasterWriter::commit(const RasterLook& look) {
  const GdalErrors errors;
  add_overviews();
  const bool copied = Dataset(GetGDALDriverManager()->GetDriverByName("COG")->CreateCopy(
                          output_.draft().string().c_str(), scratch_.get(), FALSE,
                          options_of({"COMPRESS=DEFLATE", "LEVEL=1", "BLOCKSIZE=256", "SPARSE_OK=YES",
                                      "BIGTIFF=IF_SAFER", "OVERVIEWS=FORCE_USE_EXISTING", "NUM_THREADS=ALL_CPUS"}),
                          nullptr, nullptr)) != nullptr;
  scratch_.reset();
  if (!copied || errors.failed()) output_.fail(errors.message());
  output_.commit();
  output_.commit_companion(".qml", raster_style(look));
}

}  // namespace surgeline
