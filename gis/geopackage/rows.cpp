#include "gis/geopackage/rows.h"

#include <ogr_geometry.h>

#include <bit>
#include <cstring>

#include "core/error.h"
#include "gis/io/versions.h"

namespace surgeline {
namespace {

// The encoding is that of OGC GeoPackage 1.3, clause 2.1.3: an 8-byte header, an optional envelope, then WKB.
static_assert(std::endian::native == std::endian::little, "Geometry is written in the machine's byte order.");
constexpr char little_endian = 1;
constexpr char little_endian_with_envelope = 3;
constexpr std::size_t header_bytes = 8;
constexpr std::size_t envelope_bytes = 32;
constexpr std::size_t wkb_header_bytes = 5;
constexpr std::size_t point_bytes = header_bytes + wkb_header_bytes + sizeof(Point);

template <class T>
T take_raw(std::string_view& bytes) {
  T value;
  std::memcpy(&value, bytes.data(), sizeof value);
  bytes.remove_prefix(sizeof value);
  return value;
}

Box box_around(std::span<const Polyline> lines) {
  Box box;
  for (const Polyline& line : lines) {
    for (const Point point : line) box.include(point);
  }
  return box;
}

}  // namespace

Value Datum::value() const {
  if (type == Type::integer) return integer;
  if (type == Type::real) return real;
  return type == Type::text ? Value(std::string(bytes)) : Value();
}

void Rows::add(const Value& value) {
  const auto add_one = [this]<class T>(const T& held) {
    if constexpr (std::is_same_v<T, std::monostate>) {
      add(std::nullopt);
    } else {
      add(held);
    }
  };
  std::visit(add_one, value);
}

void Rows::grow(std::size_t size) {
  // The string doubles its room by itself. Only a little of that is filled at a time, so the rest is never touched.
  constexpr std::size_t step = 4096;
  bytes_.resize(size + std::min(size, step));
}

void Rows::start_geometry(std::size_t wkb_bytes, const std::optional<Box>& envelope) {
  put(Datum::Type::geometry, static_cast<std::uint32_t>(header_bytes + (envelope ? envelope_bytes : 0) + wkb_bytes));
  raw(std::array<char, 4>{'G', 'P', 0, envelope ? little_endian_with_envelope : little_endian});
  raw(srs_id_);
  if (envelope) raw(std::array{envelope->low.x, envelope->high.x, envelope->low.y, envelope->high.y});
}

void Rows::start_wkb(std::uint32_t type) {
  raw(little_endian);
  raw(type);
}

void Rows::add(Point point) {
  start_geometry(wkb_header_bytes + sizeof point, std::nullopt);
  start_wkb(wkbPoint);
  raw(point);
}

void Rows::add_lines(std::span<const Polyline> lines, bool multi) {
  if (lines.empty()) return add(std::nullopt);
  constexpr std::size_t counted_header = wkb_header_bytes + sizeof(std::uint32_t);
  std::size_t size = multi ? counted_header : 0;
  for (const Polyline& line : lines) size += counted_header + line.size() * sizeof(Point);
  start_geometry(size, box_around(lines));
  if (multi) {
    start_wkb(wkbMultiLineString);
    raw(static_cast<std::uint32_t>(lines.size()));
  }
  for (const Polyline& line : lines) {
    start_wkb(wkbLineString);
    raw(static_cast<std::uint32_t>(line.size()));
    add_cells({reinterpret_cast<const char*>(line.data()), line.size() * sizeof(Point)});
  }
}

void Rows::add_polygon(const std::vector<Polyline>& rings) {
  if (rings.empty()) return add(std::nullopt);
  std::vector<std::unique_ptr<OGRGeometry>> polygons;
  for (const Polyline& points : rings) {
    OGRLinearRing ring;
    for (const Point point : points) ring.addPoint(point.x, point.y);
    ring.closeRings();
    auto polygon = std::make_unique<OGRPolygon>();
    polygon->addRing(&ring);
    polygons.push_back(std::move(polygon));
  }
  const std::unique_ptr<OGRGeometry> whole(
      OGRGeometryFactory::forceToMultiPolygon(nested(std::move(polygons)).release()));
  std::string wkb(whole->WkbSize(), '\0');
  whole->exportToWkb(wkbNDR, reinterpret_cast<unsigned char*>(wkb.data()), wkbVariantIso);
  start_geometry(wkb.size(), box_around(rings));
  add_cells(wkb);
}

Feature decode_geometry(std::string_view blob) {
  Feature feature;
  if (blob.empty()) return feature;
  constexpr std::array<std::size_t, 8> envelope_sizes{0, 32, 48, 48, 64};
  const std::size_t start =
      blob.size() < header_bytes ? blob.size() : header_bytes + envelope_sizes[(blob[3] >> 1) & 7];
  if (start < blob.size())
    feature.set_wkb({reinterpret_cast<const unsigned char*>(blob.data()) + start, blob.size() - start});
  if (start >= blob.size() || feature.shape == Shape::unreadable) {
    throw InputError("A geometry in the result is damaged. Run the assessment again.");
  }
  return feature;
}

Box envelope_of(std::string_view blob) {
  if (blob.size() == point_bytes && blob[3] == little_endian && blob[header_bytes] == little_endian) {
    blob.remove_prefix(header_bytes + wkb_header_bytes);
    const auto point = take_raw<Point>(blob);
    return {point, point};
  }
  if (blob.size() > header_bytes + envelope_bytes && blob[3] == little_endian_with_envelope) {
    blob.remove_prefix(header_bytes);
    const auto limits = take_raw<std::array<double, 4>>(blob);
    return {{limits[0], limits[2]}, {limits[1], limits[3]}};
  }
  return box_around(decode_geometry(blob).parts);
}

}  // namespace surgeline
