#pragma once

#include <span>

#include "core/network/point.h"
#include "core/network/verdict.h"
#include "platform/packing.h"

/// The items that maps are drawn from, and their records on a spool.
namespace surgeline {

/// In the unit of its CRS.
[[nodiscard]] double plane_length(std::span<const Point> points);

/// One part of a cable.
struct CableTrace {
  double risk_ratio = 0;  ///< NaN where it is `unassessed`.
  double caused = 0;      ///< Damages a year.
  float caused_per_km = 0;
  Index exchange = no_index;
  bool unassessed = false;
  Polyline points;

  /// Calls `visit(from, to, caused)` for each segment. What the cable causes is spread evenly along it.
  template <class Visit>
  void for_segments(Visit visit) const {
    const double length = points.size() > 2 ? plane_length(points) : 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
      const double share = length > 0 ? plane_length(std::span(points).subspan(i - 1, 2)) / length
                                      : 1 / static_cast<double>(points.size() - 1);
      visit(points[i - 1], points[i], caused * share);
    }
  }
};

struct LineEnd {
  Point place;
  double damages_per_year = 0;
  double risk_ratio = 0;  ///< NaN where it is not known.
  Index exchange = 0;
  Status status = Status::no_data;
  bool one_reading_only = false;
};

void pack(const CableTrace& cable, std::string& records);
void unpack(std::string_view& records, CableTrace& cable);

/// Calls `visit(item)` for each of some records. The item lasts for the call.
template <class Item, class Visit>
void for_records(std::string_view records, Visit&& visit) {
  for (Item item; !records.empty();) {
    unpack(records, item);
    visit(item);
  }
}

}  // namespace surgeline
