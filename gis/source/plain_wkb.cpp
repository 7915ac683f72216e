#include "gis/source/plain_wkb.h"

#include <ogr_core.h>

#include <bit>
#include <cmath>
#include <cstring>

namespace surgeline {
namespace {

static_assert(std::endian::native == std::endian::little, "Geometry is read in the machine's byte order.");

bool take_wkb_number(std::string_view& wkb, std::uint32_t& number) {
  if (wkb.size() < sizeof number) return false;
  std::memcpy(&number, wkb.data(), sizeof number);
  wkb.remove_prefix(sizeof number);
  return true;
}

bool take_wkb_type(std::string_view& wkb, std::uint32_t& type) {
  if (wkb.empty() || wkb.front() != wkbNDR) return false;
  wkb.remove_prefix(1);
  return take_wkb_number(wkb, type);
}

Point wkb_point_at(const char* bytes) {
  Point point;
  std::memcpy(&point, bytes, sizeof point);
  return point;
}

/// Calls `visit(shape, first point's bytes, points, bytes for each)` for each part that is not empty.
template <class Visit>
bool walk_plain_wkb(std::string_view wkb, Visit visit) {
  std::uint32_t type = 0;
  if (!take_wkb_type(wkb, type)) return false;
  // ISO adds 1000 for heights, 2000 for measures and 3000 for both.
  const std::uint32_t extras = type / 1000;
  const bool is_multiple = type % 1000 == wkbMultiPoint || type % 1000 == wkbMultiLineString;
  const std::uint32_t part_type = is_multiple ? type - (wkbMultiPoint - wkbPoint) : type;
  const bool is_line = part_type % 1000 == wkbLineString;
  if (extras > 3 || (!is_line && part_type % 1000 != wkbPoint)) return false;
  const std::size_t stride = sizeof(double) * (2 + std::popcount(extras));
  std::uint32_t parts = 1;
  if (is_multiple && !take_wkb_number(wkb, parts)) return false;
  for (; parts > 0; --parts) {
    if (is_multiple && (!take_wkb_type(wkb, type) || type != part_type)) return false;
    std::uint32_t points = 1;
    if ((is_line && !take_wkb_number(wkb, points)) || std::uint64_t{points} * stride > wkb.size()) return false;
    // GDAL's releases differ on which such points are empty.
    if (!is_line && std::isnan(wkb_point_at(wkb.data()).x + wkb_point_at(wkb.data()).y)) return false;
    if (points > 0) visit(is_line ? Shape::line : Shape::point, wkb.data(), points, stride);
    wkb.remove_prefix(points * stride);
  }
  return wkb.empty();
}

}  // namespace

bool is_plain_wkb(std::string_view wkb) {
  return walk_plain_wkb(wkb, [](Shape, const char*, std::size_t, std::size_t) {});
}

bool read_plain_wkb(std::string_view wkb, Feature& feature) {
  feature.shape = Shape::none;
  feature.rings.clear();
  feature.holes.clear();
  std::size_t parts = 0;
  const bool is_plain =
      walk_plain_wkb(wkb, [&](Shape shape, const char* bytes, std::size_t points, std::size_t stride) {
        feature.shape = shape;
        if (parts == feature.parts.size()) feature.parts.emplace_back();
        Polyline& part = feature.parts[parts++];
        part.resize(points);
        for (std::size_t i = 0; i < points; ++i) part[i] = wkb_point_at(bytes + i * stride);
      });
  feature.parts.resize(parts);
  return is_plain;
}

}  // namespace surgeline
