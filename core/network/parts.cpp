#include "core/network/parts.h"

#include "core/digest.h"

namespace surgeline {

Share share_of(const Model& model, Part part) {
  const std::vector<Area>& areas = model.feed.areas;
  const std::vector<Strand>& strands = model.plant.routes.strands;
  std::vector<Index> cable_area(model.plant.cables.size(), no_index);
  DisjointSets linked(areas.size());
  const auto claim = [&](Index cable, Index area) {
    if (cable_area[cable] != no_index) linked.join(cable_area[cable], area);
    cable_area[cable] = area;
  };
  if (part.count > 1) {
    for (Index area = 0; area < areas.size(); ++area) {
      for (const Step& step : areas[area].steps) {
        if (step.edge != no_index) claim(strands[model.network.edges[step.edge].strand].cable, area);
      }
    }
    for (const Twin& twin : model.network.twins) {
      const Index area = cable_area[strands[twin.original].cable];
      if (area != no_index) claim(strands[twin.copy].cable, area);
    }
  }

  std::vector<bool> owned(areas.size());
  Share share;
  for (Index area = 0; area < areas.size(); ++area) {
    owned[area] = Digest().add(areas[linked.find(area)].exchange_id).value() % part.count + 1 == part.number;
    if (owned[area]) share.areas.push_back(area);
  }
  share.cables.reserve(cable_area.size());
  for (const Index area : cable_area) share.cables.push_back(area == no_index ? part.number == 1 : owned[area]);
  return share;
}

}  // namespace surgeline
