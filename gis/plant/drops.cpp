#include "gis/plant/drops.h"

#include "gis/plant/surveyor.h"

namespace surgeline {
namespace {

/// A hazard that is a field of the cables is taken from the cable that the drop leaves.
void sample_drop(const HazardSource& hazard, const Routes& drop, const Drop& wanted, Profiles& profiles) {
  if (!hazard.from_cables || profiles.empty()) return;
  const double value = profiles.runs(wanted.strand).front().value;
  profiles.extend(drop.length_m(0), value);
  profiles.close_strand();
}

}  // namespace

LayDrop drop_layer(const Crs& crs, const Surroundings& surroundings) {
  return [surveyor = std::make_shared<const Surveyor>(crs, crs), &around = surroundings](const Drop& drop,
                                                                                         Drawing& drawing) {
    Plant& plant = drawing.plant;
    std::vector<Polyline> parts{{drop.from, plant.sites[drop.site].place}};
    Survey survey;
    if (!surveyor->add_cable(parts, 0, survey) || survey.routes.strands.empty()) return false;
    if (around.environment) plant.environment.append(around.environment->sample(survey.routes, 0, 1));
    sample_drop(around.flash_density, survey.routes, drop, plant.flash_density.profiles);
    sample_drop(around.resistivity, survey.routes, drop, plant.resistivity.profiles);
    plant.routes.append(survey.routes, static_cast<Index>(plant.cables.size()));
    plant.cables.push_back({.id = "drop to " + plant.sites[drop.site].id});
    plant.cables.back().flags.set(Flag::assumed_drop);
    for (const Point point : survey.plane) drawing.plane.points.push_back(drawing.plane.beside(point));
    return true;
  };
}

}  // namespace surgeline
