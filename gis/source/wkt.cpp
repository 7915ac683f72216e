#include "gis/source/wkt.h"

#include <ogr_geometry.h>

#include "gis/io/gdal.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// The SRID, which is empty if there is none, and the geometry.
std::pair<std::string, std::string_view> split_srid(std::string_view cell) {
  cell = trim(cell);
  const std::size_t end = cell.substr(0, 20).find(';');
  if (end == std::string_view::npos || !fold(cell.substr(0, end)).starts_with("srid=")) return {"", cell};
  const std::string srid = fold(cell.substr(0, end)).substr(5);
  return {srid == "0" || srid == "-1" ? "" : srid, trim(cell.substr(end + 1))};
}

}  // namespace

bool looks_like_wkt(const std::string& cell) {
  const std::string_view text = split_srid(cell).second;
  const std::size_t open = text.substr(0, 30).find('(');
  if (open == std::string_view::npos || !text.ends_with(')')) return false;
  std::string word = fold(text.substr(0, open));
  while (word.ends_with('z') || word.ends_with('m')) word.pop_back();
  return lists_word(
      "point multipoint linestring multilinestring polygon multipolygon geometrycollection circularstring "
      "compoundcurve multicurve",
      word);
}

std::optional<Crs> WktReader::adopt_crs(const std::string& cell) {
  srid_ = split_srid(cell).first;
  return srid_.empty() ? std::nullopt : std::optional(Crs::parse("EPSG:" + srid_));
}

void WktReader::read(const std::string& cell, Feature& feature) {
  const auto [srid, text] = split_srid(cell);
  const GdalErrors quiet;
  const std::string wkt(text);
  const char* rest = wkt.c_str();
  OGRGeometry* geometry = nullptr;
  if (!wkt.empty()) OGRGeometryFactory::createFromWkt(&rest, nullptr, &geometry);
  feature.set_geometry(std::unique_ptr<OGRGeometry>(geometry).get());
  bool whole = wkt.empty() || (geometry != nullptr && trim(rest).empty());
  if (!srid.empty() && srid != srid_) {
    if (!to_column_.contains(srid))
      to_column_.emplace(srid, Transform(Crs::parse("EPSG:" + srid), Crs::parse("EPSG:" + srid_)));
    for (Polyline& part : feature.parts) whole = to_column_.at(srid).apply(part) && whole;
    for (Polyline& ring : feature.rings) whole = to_column_.at(srid).apply(ring) && whole;
  }
  if (whole) return;
  feature.set_geometry(nullptr);
  feature.shape = Shape::unreadable;
}

}  // namespace surgeline
