#pragma once

#include <span>

#include "core/feedback.h"
#include "study/result/result_file.h"

namespace surgeline {

/// What a result's maps are made from: where its cables run, and where its lines end.
struct Footprint {
  struct Route {
    std::size_t first_point = 0;
    Index point_count = 0;
    Index exchange = no_index;
    double risk_ratio = 0;  ///< NaN where it is `unassessed`.
    bool unassessed = false;
    bool one_reading_only = false;
    float caused_per_km = 0;
    double caused = 0;  ///< Damages a year.
  };
  struct End {
    Point place;
    Index exchange = 0;
    Status status = Status::no_data;
    double damages_per_year = 0;
    double risk_ratio = 0;  ///< NaN where it is not known.
    bool one_reading_only = false;
  };

  Crs crs;
  bool has_causes = false;  ///< A result of an earlier release has none.
  Box extent;
  Polyline points;
  std::vector<Route> routes;
  std::vector<End> ends;
  std::vector<std::string> exchanges;
  /// Subscribers and other sites that reach no cable, and so have no line. They do not count for the extent.
  Polyline stray_sites;
  /// What a map of it cannot show: that it is one part of a run, or that errors leave plant out.
  std::vector<std::string> warnings;
  std::string note;  ///< For the legend: that it is calibrated.
  /// Cables that are no copper, and those that are not in service. They count for nothing, not even the extent.
  std::array<std::vector<Polyline>, 2> left_out;

  [[nodiscard]] std::span<const Point> points_of(const Route& route) const {
    return std::span(points).subspan(route.first_point, route.point_count);
  }

  /// Calls `visit(from, to, caused)` for each segment of a route. What it causes is spread evenly along it.
  template <class Visit>
  void for_segments(const Route& route, Visit visit) const;
};

/// In the unit of its CRS.
[[nodiscard]] double plane_length(std::span<const Point> points);

template <class Visit>
void Footprint::for_segments(const Route& route, Visit visit) const {
  const auto own = points_of(route);
  const double length = own.size() > 2 ? plane_length(own) : 0;
  for (std::size_t i = 1; i < own.size(); ++i) {
    const double share =
        length > 0 ? plane_length(own.subspan(i - 1, 2)) / length : 1 / static_cast<double>(own.size() - 1);
    visit(own[i - 1], own[i], route.caused * share);
  }
}

/// In the result's own CRS. Throws InputError if the result has no cable with a geometry.
[[nodiscard]] Footprint read_footprint(const ResultFile& result, const Feedback& feedback);

/// Adds the cables that are left out, in the CRS that it has now; or none, if they have over `max_points`.
void read_left_out(const ResultFile& result, std::size_t max_points, Footprint& footprint);

/// Moves it to another CRS. A point that has no place there becomes infinite, and is left out of the extent.
void reproject(Footprint& footprint, const Crs& crs);

/// Moves it to a CRS whose unit is a true metre. Its own is kept if that is true to 0.5 % all over the plant; otherwise
/// it gets an equal-area plane centred on the plant.
void reproject_to_metres(Footprint& footprint);

}  // namespace surgeline
