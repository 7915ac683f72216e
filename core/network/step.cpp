#include "core/network/step.h"

namespace surgeline {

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
