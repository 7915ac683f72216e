#include "report/maps/footprint.h"

#include <ogr_spatialref.h>

#include <boost/math/constants/constants.hpp>
#include <cmath>
#include <unordered_map>

#include "gis/geopackage/rows.h"

namespace surgeline {

using boost::math::double_constants::degree;

namespace {

void widen_extent(Box& extent, Point point) {
  if (std::isfinite(point.x) && std::isfinite(point.y)) extent.include(point);
}

/// The parts of a GeoPackage geometry. A result's plain line is read here, which is several times quicker than by OGR.
void read_parts(std::string_view blob, std::vector<Polyline>& parts) {
  using namespace std::string_view_literals;
  constexpr std::string_view line = "\1\2\0\0\0"sv;
  constexpr std::string_view multi_line_of_one = "\1\5\0\0\0\1\0\0\0"sv;
  constexpr std::size_t header_and_envelope = 40;
  constexpr char little_endian_with_xy_envelope = 3;
  std::string_view wkb = blob.substr(std::min(blob.size(), header_and_envelope));
  if (wkb.starts_with(multi_line_of_one)) wkb.remove_prefix(multi_line_of_one.size());
  std::uint32_t count = 0;
  if (wkb.starts_with(line) && wkb.size() > line.size() + sizeof count && blob[3] == little_endian_with_xy_envelope) {
    wkb.remove_prefix(line.size());
    unpack(wkb, count);
  }
  if (count == 0 || wkb.size() != count * sizeof(Point)) {
    parts = decode_geometry(blob).parts;
    return;
  }
  parts.resize(1);
  parts.front().resize(count);
  for (Point& point : parts.front()) unpack(wkb, point);
}

/// Numbers the exchanges as they are met.
class ExchangeNumbers {
 public:
  explicit ExchangeNumbers(std::vector<std::string>& ids) : ids_(ids) {}

  Index operator()(std::string_view id) {
    if (last_ != no_index && ids_[last_] == id) return last_;
    const auto [entry, added] = known_.try_emplace(std::string(id), static_cast<Index>(ids_.size()));
    if (added) ids_.emplace_back(id);
    return last_ = entry->second;
  }

 private:
  std::vector<std::string>& ids_;
  std::unordered_map<std::string, Index> known_;
  Index last_ = no_index;
};

/// Reports the share of a table that has been read, from the id of the row in hand.
class TableProgress {
 public:
  TableProgress(const ResultFile& result, const std::string& table, Feedback feedback)
      : feedback_(std::move(feedback)) {
    if (Statement last = result.database().prepare("SELECT max(fid) FROM " + table); last.next())
      last_fid_ = std::max(1.0, last.real(0));
  }

  void reach(const Statement& row, int fid_column) {
    if (rows_++ % 4096 == 0) feedback_.report("Reading", row.real(fid_column) / last_fid_);
  }

 private:
  Feedback feedback_;
  double last_fid_ = 1;
  std::size_t rows_ = 0;
};

void read_ends(const ResultFile& result, ExchangeNumbers& exchange, Footprint& footprint, const Feedback& feedback) {
  const std::string hidden = result.has_two_readings() ? "status = 'ok' AND cautious_risk_ratio > 1" : "0";
  TableProgress progress(result, "lines", feedback);
  std::vector<Polyline> parts;
  for (Statement row = result.database().prepare("SELECT geom, exchange_id, status, damages_per_year, risk_ratio, " +
                                                 hidden + ", fid FROM lines WHERE geom IS NOT NULL");
       row.next();) {
    progress.reach(row, 6);
    read_parts(row.bytes(0), parts);
    const LineEnd end{.place = parts.at(0).back(),
                      .damages_per_year = row.real(3),
                      .risk_ratio = row.maybe_real(4).value_or(NAN),
                      .exchange = exchange(row.bytes(1)),
                      .status = from_name<Status>(row.bytes(2)).value_or(Status::no_data),
                      .one_reading_only = row.integer(5) != 0};
    footprint.ends.add(end);
    widen_extent(footprint.extent, end.place);
    footprint.unassessed_lines += end.status == Status::no_data ? 1 : 0;
    footprint.one_reading_lines += end.one_reading_only ? 1 : 0;
  }
}

void read_traces(const ResultFile& result, ExchangeNumbers& exchange, Footprint& footprint, const Feedback& feedback) {
  const std::string causes = footprint.has_causes ? "caused_damages_per_km, caused_damages_per_year" : "0, 0";
  TableProgress progress(result, "cables", feedback);
  std::vector<Polyline> parts;
  CableTrace cable;
  for (Statement row = result.database().prepare("SELECT geom, exchange_id, status, risk_ratio, " + causes +
                                                 ", fid FROM cables WHERE geom IS NOT NULL AND status IS NOT NULL");
       row.next();) {
    progress.reach(row, 6);
    read_parts(row.bytes(0), parts);
    if (parts.empty()) continue;
    const std::string_view exchange_id = row.bytes(1);
    cable.exchange = exchange_id.empty() ? no_index : exchange(exchange_id);
    cable.unassessed = from_name<Status>(row.bytes(2)).value_or(Status::no_data) == Status::no_data;
    cable.risk_ratio = cable.unassessed ? NAN : row.maybe_real(3).value_or(NAN);
    cable.caused_per_km = static_cast<float>(row.real(4));
    footprint.unassessed_cables += cable.unassessed ? 1 : 0;
    footprint.unfed_cables += cable.exchange == no_index ? 1 : 0;
    double length = 0;
    for (const Polyline& part : parts) length += parts.size() > 1 ? plane_length(part) : 0;
    for (const Polyline& part : parts) {
      cable.caused = row.real(5) * (length > 0 ? plane_length(part) / length : 1 / static_cast<double>(parts.size()));
      cable.points = part;
      footprint.cables.add(cable);
      footprint.points += part.size();
      for (const Point point : part) widen_extent(footprint.extent, point);
    }
  }
}

void add_omissions(const ResultFile& result, Footprint& footprint) {
  footprint.note = result.calibration_note();
  if (!footprint.note.empty()) footprint.warnings.push_back(footprint.note);
  if (const std::string part = result.setting("part"); !part.empty())
    footprint.warnings.push_back("This is only part " + part + " of the network. Merge the parts to map it all.");
  if (result.database().count("problems WHERE severity = 'error'") > 0)
    footprint.warnings.emplace_back(
        "Errors in the input leave some plant without a verdict. See the result's layer problems.");
  for (Statement row = result.database().prepare(
           "SELECT geom FROM problems WHERE severity = 'error' AND code = 'site_unattached' AND geom IS NOT NULL");
       row.next();)
    footprint.stray_sites.add(envelope_of(row.bytes(0)).low);
}

bool is_true_to_scale(const Crs& crs, const Polyline& places) {
  if (crs.full_turn() || crs.ogr()->GetLinearUnits() != 1) return false;
  const Transform to_degrees(crs, crs.geographic());
  const geod_geodesic ellipsoid = crs.ellipsoid();
  return std::all_of(places.begin(), places.end(), [&](Point at) {
    const auto is_true = [&](Point to) {
      return std::abs(distance_m(ellipsoid, to_degrees(at), to_degrees(to)) - 100) < 0.5;
    };
    return is_true({at.x + 100, at.y}) && is_true({at.x, at.y + 100});
  });
}

}  // namespace

Footprint read_footprint(const ResultFile& result, const OutputFile& beside, const Feedback& feedback) {
  Footprint footprint(result.crs(), beside);
  footprint.cancellation.is_cancelled = feedback.is_cancelled;
  footprint.has_causes = result.has_layer("causes");
  ExchangeNumbers exchange(footprint.exchanges);
  read_ends(result, exchange, footprint, feedback.part(0, 0.3));
  read_traces(result, exchange, footprint, feedback.part(0.3, 1));
  if (footprint.points == 0) {
    throw InputError("{}: it has no copper cable in service to draw. Check its summary, and assess again.",
                     result.name());
  }
  add_omissions(result, footprint);
  return footprint;
}

void read_left_out(const ResultFile& result, std::size_t max_points, Footprint& footprint) {
  if (!result.has_field("cables", "left_out")) return;
  const Transform transform(result.crs(), footprint.crs);
  std::size_t points = 0;
  for (Statement row = result.database().prepare(
           "SELECT geom, left_out IN ('abandoned', 'planned') FROM cables WHERE status IS NULL AND geom IS NOT NULL");
       row.next();) {
    for (Polyline& part : decode_geometry(row.bytes(0)).parts) {
      points += part.size();
      if (transform.apply(part)) footprint.left_out.at(row.integer(1) != 0 ? 1 : 0).push_back(std::move(part));
    }
    if (points <= max_points) continue;
    footprint.left_out = {};
    return;
  }
}

void reproject(Footprint& footprint, const Crs& crs) {
  const Transform transform(footprint.crs, crs);
  const Feedback& cancellation = footprint.cancellation;
  if (footprint.crs.ogr()->IsSame(crs.ogr()) == 0) {
    footprint.cables.rewrite(cancellation, [&](CableTrace& cable) { transform.apply(cable.points); });
    footprint.ends.rewrite(cancellation, [&](LineEnd& end) { end.place = transform(end.place); });
    footprint.stray_sites.rewrite(cancellation, [&](Point& place) { place = transform(place); });
    footprint.extent = {};
    footprint.for_cables([&](const CableTrace& cable) {
      for (const Point point : cable.points) widen_extent(footprint.extent, point);
    });
    footprint.for_ends([&](const LineEnd& end) { widen_extent(footprint.extent, end.place); });
  }
  footprint.crs = crs;
}

void reproject_to_metres(Footprint& footprint) {
  const std::size_t stride = footprint.points / 200 + 1;
  Polyline places;
  std::size_t next = 0;
  footprint.for_cables([&](const CableTrace& cable) {
    for (; next < cable.points.size(); next += stride) places.push_back(cable.points[next]);
    next -= cable.points.size();
  });
  if (is_true_to_scale(footprint.crs, places)) return;

  // Longitudes are averaged as directions, which also holds across the antimeridian.
  Transform(footprint.crs, Crs::wgs84()).apply(places);
  Point direction;
  double latitude = 0;
  for (const Point place : places) {
    direction = {direction.x + std::cos(place.x * degree), direction.y + std::sin(place.x * degree)};
    latitude += place.y / static_cast<double>(places.size());
  }
  reproject(footprint, Crs::parse(fmt::format("+proj=laea +lat_0={:.1f} +lon_0={:.1f} +datum=WGS84 +units=m", latitude,
                                              std::atan2(direction.y, direction.x) / degree)));
}

}  // namespace surgeline
