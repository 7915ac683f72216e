#include "core/protection/what_if.h"

#include <cmath>

#include "core/network/step.h"

namespace surgeline {

std::vector<Index> areas_touched(const Model& model, const Changes& changes) {
  std::vector<bool> changed(model.network.vertices.size());
  for (const auto& site : changes.sites) changed[model.network.site_vertex[site.first]] = true;
  for (const auto& joint : changes.joints) changed[joint.first] = true;
  const auto touched = [&](const Step& step) {
    if (step.vertex != no_index && changed[step.vertex]) return true;
    return step.edge != no_index && !changes.cables.empty() && changes.cables.contains(cable_at(model, step));
  };
  std::vector<Index> areas;
  for (Index area = 0; area < model.feed.areas.size(); ++area) {
    const std::vector<Step>& steps = model.feed.areas[area].steps;
    if (std::any_of(steps.begin(), steps.end(), touched)) areas.push_back(area);
  }
  return areas;
}

std::vector<Effect> effects_of(const Model& model, const Changes& changes) {
  std::vector<Effect> effects;
  for (const Index area : areas_touched(model, changes)) {
    AreaAssessment before = assess_area(model, model.feed.areas[area]);
    AreaAssessment after = assess_area(model, model.feed.areas[area], changes);
    for (Index line = 0; line < before.lines.size(); ++line) {
      const auto moved = [&](std::optional<double> LineResult::*ratio) {
        const double was = (before.lines[line].*ratio).value_or(0);
        return std::abs((after.lines[line].*ratio).value_or(0) - was) > 1e-9 * was;
      };
      if (moved(&LineResult::standard_risk_ratio) || moved(&LineResult::cautious_risk_ratio) ||
          before.lines[line].status != after.lines[line].status) {
        effects.push_back({area, line, std::move(before.lines[line]), std::move(after.lines[line])});
      }
    }
  }
  return effects;
}

}  // namespace surgeline
