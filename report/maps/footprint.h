#pragma once

#include <cmath>

#include "report/maps/shelf.h"
#include "study/result/result_file.h"

namespace surgeline {

/// What a result's maps are made from: where its cables run, and where its lines end. Those are kept on disk, in the
/// result's order, so its memory follows only the number of exchanges.
struct Footprint {
  Footprint(Crs own_crs, const OutputFile& beside)
      : crs(std::move(own_crs)), cables(beside), ends(beside), stray_sites(beside) {}

  Crs crs;
  Feedback cancellation;  ///< Any pass over it may be cancelled. It reports no progress.
  Shelf<CableTrace> cables;
  Shelf<LineEnd> ends;
  /// Subscribers and other sites that reach no cable, and so have no line. They do not count for the extent.
  Shelf<Point> stray_sites;

  bool has_causes = false;  ///< A result of an earlier release has none.
  Box extent;
  std::size_t points = 0;  ///< Of all the cables.
  std::size_t unassessed_cables = 0;
  std::size_t unfed_cables = 0;  ///< They reach no exchange.
  std::size_t unassessed_lines = 0;
  std::size_t one_reading_lines = 0;
  std::vector<std::string> exchanges;
  /// What a map of it cannot show: that it is one part of a run, or that errors leave plant out.
  std::vector<std::string> warnings;
  std::string note;  ///< For the legend: that it is calibrated.
  /// Cables that are no copper, and those that are not in service. They count for nothing, not even the extent.
  std::array<std::vector<Polyline>, 2> left_out;

  template <class Visit>
  void for_cables(Visit visit) const {
    cables.for_each(cancellation, visit);
  }
  template <class Visit>
  void for_ends(Visit visit) const {
    ends.for_each(cancellation, visit);
  }
  /// Passes over those that have no place in its CRS.
  template <class Visit>
  void for_stray_sites(Visit visit) const {
    stray_sites.for_each(cancellation, [&](Point place) {
      if (std::isfinite(place.x + place.y)) visit(place);
    });
  }
};

/// In the result's own CRS. Its scratch files are beside the output, which must outlive it. Throws InputError if the
/// result has no cable with a geometry.
[[nodiscard]] Footprint read_footprint(const ResultFile& result, const OutputFile& beside, const Feedback& feedback);

/// Adds the cables that are left out, in the CRS that it has now; or none, if they have over `max_points`.
void read_left_out(const ResultFile& result, std::size_t max_points, Footprint& footprint);

/// Moves it to another CRS. A point that has no place there becomes infinite, and is left out of the extent.
void reproject(Footprint& footprint, const Crs& crs);

/// Moves it to a CRS whose unit is a true metre. Its own is kept if that is true to 0.5 % all over the plant; otherwise
/// it gets an equal-area plane centred on the plant.
void reproject_to_metres(Footprint& footprint);

}  // namespace surgeline
