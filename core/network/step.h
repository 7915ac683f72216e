#pragma once

#include "core/network/changes.h"
#include "core/network/model.h"

/// What a step runs on.
namespace surgeline {

/// `no_index` for the start of lines.
[[nodiscard]] inline Index cable_at(const Model& model, const Step& step) {
  return step.edge == no_index ? no_index : model.plant.routes.strands[model.network.edges[step.edge].strand].cable;
}

/// The cable of a step that has an edge, in the surroundings that the map gives it there.
[[nodiscard]] CableKind kind_at(const Model& model, const Step& step, const Changes& changes = {});

/// The route of a step that has an edge, in its direction.
[[nodiscard]] Polyline route_of(const Model& model, const Step& step);

/// The point at a distance from the start of a step that has an edge.
[[nodiscard]] inline Point point_on(const Model& model, const Step& step, double along_m) {
  const Edge& edge = model.network.edges[step.edge];
  return model.plant.routes.point_at(edge.strand, step.forward ? edge.from_m + along_m : edge.to_m - along_m);
}

/// A hazard's mean over some edges, with holes filled by its fallback. Empty where under half of them has data.
[[nodiscard]] std::optional<double> mean_over(const Network& network, std::span<const Index> edges,
                                              const HazardField& field);

}  // namespace surgeline
