#include "study/plan/work_items.h"

#include "gis/geopackage/rows.h"

namespace surgeline {
namespace {

Point drawn_start(const Routes& routes, Index cable) {
  const auto [first, end] = routes.strands_of(cable);
  return first < end ? routes.drawing(first).front() : Point();
}

struct StepOfArea {
  const Area* area = nullptr;
  Index step = 0;
};

/// Several vertices may share a position, where cables that are not joined share a pole.
std::optional<Place> place_named(const WorkItem& item, const std::vector<StepOfArea>& candidates, const Model& model) {
  for (const auto& [area, step] : candidates) {
    for (const Ending& ending : area->endings) {
      if (ending.step == step && ending.site != no_index && ending.line_id == item.name)
        return Place{area->steps[step].vertex, ending.site};
    }
  }
  for (const auto& [area, step] : candidates) {
    const Index vertex = area->steps[step].vertex;
    for (const Index site : model.network.sites_at[vertex]) {
      if (model.plant.sites[site].id == item.name) return Place{vertex, site};
    }
    if (item.new_joint && (candidates.size() == 1 || joint_name(model, *area, step) == item.name)) return Place{vertex};
  }
  return std::nullopt;
}

void locate_places(const WorkItems& items, const Model& model, LocatedWork& located) {
  std::map<Point, std::vector<StepOfArea>> steps_at;
  for (const WorkItem& item : items) {
    if (item.cables.empty()) steps_at[item.place];
  }
  for (const Area& area : model.feed.areas) {
    for (Index step = 0; step < area.steps.size() && !steps_at.empty(); ++step) {
      const Index vertex = area.steps[step].vertex;
      const auto found = vertex == no_index ? steps_at.end() : steps_at.find(model.network.vertices[vertex]);
      if (found != steps_at.end()) found->second.push_back({&area, step});
    }
  }
  for (const WorkItem& item : items) {
    if (!item.cables.empty()) continue;
    const auto place = place_named(item, steps_at[item.place], model);
    if (!place) {
      located.lost.push_back(item.name);
      continue;
    }
    const Site before = site_at(model, located.changes, *place);
    Site site = before;
    if (place->site == no_index) site.id = item.name;
    site.spd = item.spd.value_or(site.spd);
    if (item.sets_earth) site.earth_ohm = item.earth_ohm;
    if (site.spd != before.spd || site.earth_ohm != before.earth_ohm) put_site(located.changes, *place, site);
  }
}

void locate_cables(const WorkItems& items, const Plant& plant, LocatedWork& located) {
  std::map<std::string_view, std::vector<Index>> by_id;
  for (const WorkItem& item : items) {
    for (const CableName& cable : item.cables) by_id[cable.id];
  }
  for (Index i = 0; i < plant.cables.size() && !by_id.empty(); ++i) {
    const auto found = by_id.find(plant.cables[i].id);
    if (found != by_id.end() && !plant.cables[i].left_out()) found->second.push_back(i);
  }
  for (const WorkItem& item : items) {
    for (const CableName& name : item.cables) {
      std::vector<Index> named = by_id[name.id];
      std::erase_if(named, [&](Index cable) { return drawn_start(plant.routes, cable) != name.start; });
      if (named.size() != 1) {
        located.lost.push_back(name.id);
        continue;
      }
      const Cable& cable = plant.cables[named.front()];
      CableKind kind = located.changes.cable(plant, named.front());
      if (item.bury) kind = buried(kind);
      if (item.shield) kind = shielded(kind, cable.pairs);
      if (kind != cable.kind) located.changes.cables[named.front()] = kind;
    }
  }
}

}  // namespace

LocatedWork locate(const WorkItems& items, const Model& model) {
  LocatedWork located;
  locate_places(items, model, located);
  locate_cables(items, model.plant, located);
  return located;
}

WorkItems items_of(const Changes& changes, const Model& model) {
  WorkItems items;
  const auto add = [&](const Site& before, const Site& after, Index vertex, bool new_joint) {
    items.push_back({.name = after.id,
                     .place = model.network.vertices[vertex],
                     .new_joint = new_joint,
                     .spd = after.spd != before.spd ? std::optional(after.spd) : std::nullopt,
                     .sets_earth = after.earth_ohm != before.earth_ohm,
                     .earth_ohm = after.earth_ohm});
  };
  for (const auto& [index, site] : changes.sites) {
    add(model.plant.sites[index], site, model.network.site_vertex[index], false);
    // Subscribers of one id in one building are told apart by their lines.
    for (const Area& area : model.feed.areas) {
      for (const Ending& ending : area.endings) {
        if (ending.site == index) items.back().name = ending.line_id;
      }
    }
  }
  for (const auto& [vertex, joint] : changes.joints) add({}, joint, vertex, true);
  for (const auto& [index, kind] : changes.cables) {
    const Cable& cable = model.plant.cables[index];
    items.push_back({.name = cable.id,
                     .cables = {{cable.id, drawn_start(model.plant.routes, index)}},
                     .bury = kind.installation != cable.kind.installation,
                     .shield = kind.shield_ohm_km != cable.kind.shield_ohm_km});
  }
  return items;
}

Json to_json(const WorkItems& items) {
  Json list = Json::array();
  for (const WorkItem& item : items) {
    Json cables = Json::array();
    for (const auto& [id, start] : item.cables) cables.push_back({{"id", id}, {"x", start.x}, {"y", start.y}});
    Json& own = list.emplace_back(Json{{"id", item.id},
                                       {"name", item.name},
                                       {"x", item.place.x},
                                       {"y", item.place.y},
                                       {"new_joint", item.new_joint},
                                       {"cables", cables},
                                       {"bury", item.bury},
                                       {"shield", item.shield}});
    if (item.spd) own["spd"] = *item.spd;
    if (item.sets_earth) own["earth_ohm"] = or_null(item.earth_ohm);
  }
  return list;
}

WorkItems work_items_from(const Json& list) {
  WorkItems items;
  for (const Json& own : list) {
    WorkItem& item = items.emplace_back();
    item.id = own.at("id");
    item.name = own.at("name");
    item.place = {own.at("x"), own.at("y")};
    item.new_joint = own.at("new_joint");
    item.bury = own.at("bury");
    item.shield = own.at("shield");
    if (own.contains("spd")) item.spd = own["spd"].get<bool>();
    item.sets_earth = own.contains("earth_ohm");
    if (item.sets_earth && own["earth_ohm"].is_number()) item.earth_ohm = own["earth_ohm"].get<double>();
    for (const Json& cable : own.at("cables")) item.cables.push_back({cable.at("id"), {cable.at("x"), cable.at("y")}});
  }
  return items;
}

std::vector<PlannedMeasure> read_measures(const ResultFile& plan) {
  std::vector<PlannedMeasure> measures;
  std::map<std::int64_t, std::size_t> by_priority;
  for (Statement row =
           plan.database().prepare("SELECT priority, geom, place, measure, new_joint, pairs, earth_ohm, bury_m, "
                                   "shield_m, cost, lines_cured FROM measures ORDER BY priority");
       row.next();) {
    by_priority[row.integer(0)] = measures.size();
    measures.push_back({.item = {.id = row.text(2) + ':' + row.text(3),
                                 .name = row.text(2),
                                 .place = envelope_of(row.bytes(1)).low,
                                 .new_joint = row.integer(4) != 0,
                                 .spd = row.integer(5) > 0 ? std::optional(true) : std::nullopt,
                                 .sets_earth = row.maybe_real(6).has_value(),
                                 .earth_ohm = row.maybe_real(6),
                                 .bury = row.real(7) > 0,
                                 .shield = row.real(8) > 0},
                        .cost = row.real(9),
                        .lines_cured = static_cast<std::size_t>(row.integer(10)),
                        .spd_pairs = static_cast<std::size_t>(row.integer(5)),
                        .bury_m = row.real(7),
                        .shield_m = row.real(8)});
  }
  for (Statement row = plan.database().prepare("SELECT priority, cable_id, geom FROM stretches ORDER BY fid");
       row.next();) {
    const auto measure = by_priority.find(row.integer(0));
    const Feature drawn = decode_geometry(row.bytes(2));
    if (measure != by_priority.end() && !drawn.parts.empty())
      measures[measure->second].item.cables.push_back({row.text(1), drawn.parts.front().front()});
  }
  return measures;
}

}  // namespace surgeline
