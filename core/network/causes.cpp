#include "core/network/causes.h"

#include "core/network/step.h"

namespace surgeline {
namespace {

bool is_assumed_drop(const Model& model, const Step& step) {
  return step.edge != no_index && model.plant.cables[cable_at(model, step)].flags.has(Flag::assumed_drop);
}

bool is_like_cable(const Model& model, const Step& a, const Step& b) {
  const auto traits = [&](const Step& step) {
    const CableKind& kind = model.plant.cables[cable_at(model, step)].kind;
    return std::tuple(kind.installation, kind.shield_ohm_km.has_value(), is_assumed_drop(model, step));
  };
  return a.edge != no_index && b.edge != no_index && traits(a) == traits(b);
}

/// For each step, the one that its stretch goes on with.
std::vector<Index> successors(const Model& model, const Area& area, std::vector<double> onwards) {
  std::vector<Index> next(area.steps.size(), no_index);
  for (auto i = static_cast<Index>(area.steps.size()); i-- > 0;) {
    const Index parent = area.steps[i].parent;
    if (next[i] != no_index) onwards[i] += onwards[next[i]];
    if (parent == no_index || onwards[i] == 0 || !is_like_cable(model, area.steps[parent], area.steps[i])) continue;
    const auto claim = [&](Index step) {
      return std::pair(cable_at(model, area.steps[step]) == cable_at(model, area.steps[parent]), onwards[step]);
    };
    if (next[parent] == no_index || claim(i) >= claim(next[parent])) next[parent] = i;
  }
  return next;
}

}  // namespace

std::vector<Cause> main_causes(const Model& model, const Area& area, const AreaAssessment& assessed,
                               std::size_t at_most) {
  std::vector<double> caused(area.steps.size());
  for (const CableResult& cable : assessed.cables) caused[cable.step] = cable.caused_damages_per_year;
  std::vector<Index> next = successors(model, area, caused);

  std::vector<Cause> causes;
  std::vector<bool> taken(area.steps.size());
  for (Index first = 0; first < area.steps.size(); ++first) {
    if (taken[first] || caused[first] == 0) continue;
    Cause& cause = causes.emplace_back();
    for (Index step = first; step != no_index && caused[step] > 0; step = next[step]) {
      const Step& own = area.steps[step];
      // A millimetre, so that rounding in the geometry decides nothing.
      if (cause.length_m > cause_length_m - 0.001 && cable_at(model, own) != cable_at(model, area.steps[own.parent]))
        break;
      taken[step] = true;
      cause.steps.push_back(step);
      cause.length_m += model.network.edges[own.edge].length_m();
      cause.damages_per_year += caused[step];
    }
  }
  std::stable_sort(causes.begin(), causes.end(),
                   [](const Cause& a, const Cause& b) { return a.damages_per_year > b.damages_per_year; });
  causes.resize(std::min(causes.size(), at_most));
  return causes;
}

Index host_of_drop(const Model& model, const Area& area, Index step) {
  if (!is_assumed_drop(model, area.steps[step])) return no_index;
  const Step* pole = &area.steps[step];
  while (is_assumed_drop(model, *pole)) pole = &area.steps[pole->parent];
  if (pole->edge != no_index) return cable_at(model, *pole);
  // It leaves an exchange or a remote, where it met the end of a cable.
  for (const Step& other : area.steps) {
    if (other.edge != no_index && !is_assumed_drop(model, other) &&
        (other.vertex == pole->vertex || area.steps[other.parent].vertex == pole->vertex))
      return cable_at(model, other);
  }
  return no_index;
}

}  // namespace surgeline
