#include "report/maps/traces.h"

#include <cmath>

namespace surgeline {
namespace {

/// What comes before a cable's points in its record.
struct CableHead {
  double risk_ratio = 0;
  double caused = 0;
  float caused_per_km = 0;
  Index exchange = 0;
  Index points = 0;
  bool unassessed = false;
};

}  // namespace

double plane_length(std::span<const Point> points) {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
    length += std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
  return length;
}

void pack(const CableTrace& cable, std::string& records) {
  pack(CableHead{cable.risk_ratio, cable.caused, cable.caused_per_km, cable.exchange,
                 static_cast<Index>(cable.points.size()), cable.unassessed},
       records);
  records.append(reinterpret_cast<const char*>(cable.points.data()), cable.points.size() * sizeof(Point));
}

void unpack(std::string_view& records, CableTrace& cable) {
  CableHead head;
  unpack(records, head);
  cable = {head.risk_ratio, head.caused, head.caused_per_km, head.exchange, head.unassessed, std::move(cable.points)};
  cable.points.resize(head.points);
  for (Point& point : cable.points) unpack(records, point);
}

}  // namespace surgeline
