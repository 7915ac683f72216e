#include "core/network/routes.h"

namespace surgeline {

Point point_along(std::span<const Point> points, std::span<const double> along_m, double at_m) {
  const auto after = static_cast<std::size_t>(std::upper_bound(along_m.begin(), along_m.end(), at_m) - along_m.begin());
  if (after == 0) return points.front();
  if (after == points.size()) return points.back();
  return between(points[after - 1], points[after], (at_m - along_m[after - 1]) / (along_m[after] - along_m[after - 1]));
}

Point Routes::point_at(Index strand, double at_m) const {
  return point_along(points_of(strand), along_of(strand), at_m);
}

std::pair<Index, Index> Routes::strands_of(Index cable) const {
  const auto [first, end] = std::equal_range(strands.begin(), strands.end(), Strand{.cable = cable},
                                             [](const Strand& a, const Strand& b) { return a.cable < b.cable; });
  return {static_cast<Index>(first - strands.begin()), static_cast<Index>(end - strands.begin())};
}

void Routes::stretch(Index strand, double factor) {
  for (double& at_m : std::span(along_m).subspan(strands[strand].first_point, strands[strand].point_count))
    at_m *= factor;
}

Polyline Routes::drawing(Index strand) const {
  const Strand& part = strands[strand];
  Polyline line;
  line.reserve(part.point_count);
  for (Index i = part.first_point; i < part.first_point + part.point_count; ++i) {
    if (drawn[i]) line.push_back(points[i]);
  }
  if (part.reversed) std::reverse(line.begin(), line.end());
  return line;
}

void Routes::append(const Routes& other, Index first_cable) {
  for (Strand strand : other.strands) {
    strand.cable += first_cable;
    strand.first_point += static_cast<Index>(points.size());
    strands.push_back(strand);
  }
  points.insert(points.end(), other.points.begin(), other.points.end());
  along_m.insert(along_m.end(), other.along_m.begin(), other.along_m.end());
  drawn.insert(drawn.end(), other.drawn.begin(), other.drawn.end());
}

}  // namespace surgeline
