#include "core/network/step.h"

namespace surgeline {

CableKind kind_at(const Model& model, const Step& step, const Changes& changes) {
  CableKind kind = changes.cable(model.plant, cable_at(model, step));
  kind.environment = model.network.edges[step.edge].zone.value_or(kind.environment);
  return kind;
}

Polyline route_of(const Model& model, const Step& step) {
  const Edge& edge = model.network.edges[step.edge];
  const Routes& routes = model.plant.routes;
  const auto along_m = routes.along_of(edge.strand);
  Polyline route{routes.point_at(edge.strand, edge.from_m)};
  for (auto i =
           static_cast<std::size_t>(std::upper_bound(along_m.begin(), along_m.end(), edge.from_m) - along_m.begin());
       i < along_m.size() && along_m[i] < edge.to_m; ++i)
    route.push_back(routes.points_of(edge.strand)[i]);
  route.push_back(routes.point_at(edge.strand, edge.to_m));
  if (!step.forward) std::reverse(route.begin(), route.end());
  return route;
}

std::optional<double> mean_over(const Network& network, std::span<const Index> edges, const HazardField& field) {
  Integral total;
  double length_m = 0;
  for (const Index index : edges) {
    const Edge& edge = network.edges[index];
    total = total + field.profiles.integrate(edge.strand, edge.from_m, edge.to_m);
    length_m += edge.length_m();
  }
  if (total.covered_m == 0) return field.fallback;
  if (field.fallback) return (total.sum + *field.fallback * (length_m - total.covered_m)) / length_m;
  return total.covered_m >= length_m / 2 ? std::optional(total.sum / total.covered_m) : std::nullopt;
}

}  // namespace surgeline
