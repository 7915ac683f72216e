#pragma once

#include "core/network/sectioner.h"
#include "core/network/verdict.h"

namespace surgeline::test {

inline const CableKind bare{};
inline const CableKind bare_buried{.installation = k46::Installation::buried};
inline const CableKind lead{.installation = k46::Installation::buried, .shield_ohm_km = 1, .withstand_kv = 1.5};
inline const CableKind alu{.shield_ohm_km = 2, .withstand_kv = 5};

/// A model drawn cable by cable, with no files. Vertex 0 is the exchange X; N_G is 1 and ρ is 400.
class Sketch {
 public:
  Sketch() {
    model.plant.flash_density.fallback = 1;
    model.plant.resistivity.fallback = 400;
    model.network.vertices.emplace_back();
    site(0, {.id = "X", .kind = SiteKind::exchange});
  }

  /// Returns the vertex at its far end.
  Index cable(Index from, double length_m, const CableKind& kind, std::uint32_t pairs = 0) {
    const auto index = static_cast<Index>(model.plant.cables.size());
    const Point start = model.network.vertices[from];
    const Point end{start.x + length_m, start.y + index * 1e-3};
    model.plant.cables.push_back({.id = "C" + std::to_string(index + 1), .kind = kind, .pairs = pairs});
    model.plant.routes.append({{{0, 0, 2}}, {start, end}, {0, length_m}, {true, true}}, index);
    model.network.edges.push_back({.strand = index, .from = from, .to = index + 1, .to_m = length_m});
    model.network.vertices.push_back(end);
    return index + 1;
  }

  /// Cables end to end from the exchange; the n-th ends at vertex n.
  Sketch& chain(const std::vector<std::pair<double, CableKind>>& cables) {
    Index at = 0;
    for (const auto& [length_m, kind] : cables) at = cable(at, length_m, kind);
    return *this;
  }

  Sketch& site(Index vertex, Site site) {
    site.place = model.network.vertices[vertex];
    model.plant.sites.push_back(std::move(site));
    model.network.site_vertex.push_back(vertex);
    return *this;
  }

  const Model& traced() {
    Problems problems;
    model.network.index_sites();
    model.feed = trace(model.plant, model.network, problems);
    return model;
  }

  /// The line of that id, or else the first.
  SectionedLine line(const std::string& id = "") {
    const Area& area = traced().feed.areas.at(0);
    const auto named = [&](const Ending& ending) { return id.empty() || ending.line_id == id; };
    const auto position = std::find_if(area.endings.begin(), area.endings.end(), named) - area.endings.begin();
    const Changes none;
    return Sectioner(model, area, none).line(area.endings.at(position));
  }

  Verdict verdict(const std::string& id = "") { return assess_line(line(id), model.criteria); }

  Model model;
};

}  // namespace surgeline::test
