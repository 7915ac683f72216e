#include "report/maps/footprint.h"

#include <ogr_spatialref.h>
#include <tbb/parallel_for.h>

#include <boost/math/constants/constants.hpp>
#include <cmath>
#include <unordered_map>

#include "gis/geopackage/rows.h"

namespace surgeline {

using boost::math::double_constants::degree;

namespace {

void measure_extent(Footprint& footprint) {
  footprint.extent = {};
  const auto include = [&](Point point) {
    if (std::isfinite(point.x) && std::isfinite(point.y)) footprint.extent.include(point);
  };
  for (const Point point : footprint.points) include(point);
  for (const Footprint::End& end : footprint.ends) include(end.place);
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
    footprint.stray_sites.push_back(envelope_of(row.bytes(0)).low);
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

double plane_length(std::span<const Point> points) {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
    length += std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
  return length;
}

Footprint read_footprint(const ResultFile& result, const Feedback& feedback) {
  Footprint footprint{.crs = result.crs()};
  footprint.has_causes = result.has_layer("causes");
  std::unordered_map<std::string, Index> known;
  const auto exchange = [&](const std::string& id) {
    const auto [entry, added] = known.try_emplace(id, static_cast<Index>(known.size()));
    if (added) footprint.exchanges.push_back(id);
    return entry->second;
  };

  const std::string hidden = result.has_two_readings() ? "status = 'ok' AND cautious_risk_ratio > 1" : "0";
  feedback.report("Reading", 0);
  for (Statement row = result.database().prepare("SELECT geom, exchange_id, status, damages_per_year, risk_ratio, " +
                                                 hidden + " FROM lines WHERE geom IS NOT NULL");
       row.next();) {
    footprint.ends.push_back({.place = decode_geometry(row.bytes(0)).parts.at(0).back(),
                              .exchange = exchange(row.text(1)),
                              .status = from_name<Status>(row.bytes(2)).value_or(Status::no_data),
                              .damages_per_year = row.real(3),
                              .risk_ratio = row.maybe_real(4).value_or(NAN),
                              .one_reading_only = row.integer(5) != 0});
  }
  feedback.report("Reading", 0.3);
  for (Statement row = result.database().prepare(
           "SELECT geom, exchange_id, status, risk_ratio, " + hidden +
           (footprint.has_causes ? ", caused_damages_per_km, caused_damages_per_year" : ", 0, 0") +
           " FROM cables WHERE geom IS NOT NULL AND status IS NOT NULL");
       row.next();) {
    feedback.throw_if_cancelled();
    const bool unassessed = from_name<Status>(row.bytes(2)).value_or(Status::no_data) == Status::no_data;
    const std::vector<Polyline> parts = decode_geometry(row.bytes(0)).parts;
    double length = 0;
    for (const Polyline& part : parts) length += parts.size() > 1 ? plane_length(part) : 0;
    for (const Polyline& part : parts) {
      footprint.routes.push_back(
          {.first_point = footprint.points.size(),
           .point_count = static_cast<Index>(part.size()),
           .exchange = row.bytes(1).empty() ? no_index : exchange(row.text(1)),
           .risk_ratio = unassessed ? NAN : row.maybe_real(3).value_or(NAN),
           .unassessed = unassessed,
           .one_reading_only = row.integer(4) != 0,
           .caused_per_km = static_cast<float>(row.real(5)),
           .caused = row.real(6) * (length > 0 ? plane_length(part) / length : 1 / static_cast<double>(parts.size()))});
      footprint.points.insert(footprint.points.end(), part.begin(), part.end());
    }
  }
  if (footprint.points.empty()) {
    throw InputError("{}: it has no copper cable in service to draw. Check its summary, and assess again.",
                     result.name());
  }
  add_omissions(result, footprint);
  measure_extent(footprint);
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
  tbb::parallel_for(tbb::blocked_range<std::size_t>(0, footprint.points.size(), 4096), [&](const auto& range) {
    transform.apply(std::span(footprint.points).subspan(range.begin(), range.size()));
  });
  tbb::parallel_for(std::size_t{0}, footprint.ends.size(),
                    [&](std::size_t i) { footprint.ends[i].place = transform(footprint.ends[i].place); });
  transform.apply(footprint.stray_sites);
  std::erase_if(footprint.stray_sites, [](Point point) { return !std::isfinite(point.x + point.y); });
  footprint.crs = crs;
  measure_extent(footprint);
}

void reproject_to_metres(Footprint& footprint) {
  Polyline places;
  for (std::size_t i = 0; i < footprint.points.size(); i += footprint.points.size() / 200 + 1) {
    places.push_back(footprint.points[i]);
  }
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
