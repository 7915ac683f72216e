#include "study/write/protected_plant.h"

#include "gis/plant/plant_schema.h"

namespace surgeline {
namespace {

/// What was assumed stays empty, so that it is assumed and flagged again.
template <class Word>
std::optional<std::string_view> unless(bool assumed, Word word) {
  return assumed ? std::nullopt : std::optional<std::string_view>(word);
}

/// The fields of `plant_layer`. A feature that had a bad value gets one again, so that its lines cannot pass.
void add_make(Rows& rows, const Cable& cable) {
  if (cable.left_out()) {
    rows.add(cable.id);
    for (int field = 0; field < 8; ++field) rows.add(std::nullopt);
    return;
  }
  const CableKind& kind = cable.kind;
  const bool paper = kind.withstand_kv < 5;
  const std::string_view insulation = cable.flags.has(Flag::bad_input) ? "unreadable in the input"
                                      : paper                          ? "paper"
                                                                       : "plastic";
  rows.add_all(cable.id, unless(cable.flags.has(Flag::assumed_installation), name_of(kind.installation)),
               unless(cable.flags.has(Flag::assumed_shield) || kind.shield_ohm_km, "none"),
               unless(cable.flags.has(Flag::assumed_insulation) && insulation == "plastic", insulation),
               cable.pairs > 0 ? std::optional(cable.pairs) : std::nullopt, std::nullopt, std::nullopt,
               kind.shield_ohm_km, unless(cable.flags.has(Flag::assumed_environment), name_of(kind.environment)));
}

void add_cable(Rows& rows, const Cable& cable, Wiring::Ends ends, const Wiring& wiring) {
  add_make(rows, cable);
  rows.add_all(name_of(cable.medium), name_of(cable.state));
  for (const Index node : ends) rows.add(unless(node == no_index, wiring.name_of(node)));
}

void add_site(Rows& rows, const Site& site, std::string_view node) {
  rows.add_all(site.id, unless(site.flags.has(Flag::assumed_site_kind), name_of(site.kind)), site.earth_ohm, site.spd,
               site.withstand_kv, site.flags.has(Flag::bad_input) ? -1 : site.loss, site.tolerable_risk,
               site.direct_risk, name_of(site.state), unless(node.empty(), node));
}

template <class Add>
void restate(Role role, InputRecords& own, std::size_t own_count, std::size_t count, Add add) {
  Rows rows;
  for (std::size_t i = 0; i < count; ++i) {
    add(rows, i);
    if (i < own_count) rows.add_cells(own.cells(i));
    for (std::size_t field = 0; i >= own_count && field < own.fields().size(); ++field) rows.add(std::nullopt);
    rows.end_row();
  }
  own.restate(restated_fields(role, own.fields()), std::move(rows));
}

}  // namespace

std::vector<Field> restated_fields(Role role, const std::vector<Field>& own) {
  std::vector<Field> fields = plant_layer(role).fields;
  append_own_fields(fields, own);
  return fields;
}

void carry_out(const Changes& changes, Study& study) {
  Model& model = study.model;
  Plant& plant = model.plant;
  const std::size_t mapped_sites = plant.sites.size();
  for (const auto& [index, kind] : changes.cables) {
    Cable& cable = plant.cables[index];
    if (kind.installation != cable.kind.installation) cable.flags.clear(Flag::assumed_installation);
    if (kind.shield_ohm_km != cable.kind.shield_ohm_km) cable.flags.clear(Flag::assumed_shield);
    cable.kind = kind;
  }
  for (const auto& [index, site] : changes.sites) plant.sites[index] = site;
  plant.site_origins.push_back({"the plan", static_cast<Index>(mapped_sites)});
  for (const auto& [vertex, joint] : changes.joints) {
    plant.sites.push_back(joint);
    model.network.site_vertex.push_back(vertex);
  }
  model.network.index_sites();
  Problems reported_before;
  model.feed = trace(plant, model.network, study.tracing, reported_before);
  study.share = share_of(model, study.part);

  const Wiring& wiring = study.wiring;
  restate(Role::cables, study.cables, study.cables.size(), study.cables.size(), [&](Rows& rows, std::size_t i) {
    add_cable(rows, plant.cables[i], wiring.ends_of(static_cast<Index>(i)), wiring);
  });
  // A site that was attached by position is left to be so again. A new joint may share its pole with other cables.
  restate(Role::sites, study.sites, mapped_sites, plant.sites.size(), [&](Rows& rows, std::size_t i) {
    const std::string_view node = model.network.node_name(model.network.site_vertex[i]);
    add_site(rows, plant.sites[i],
             i >= mapped_sites || node == wiring.name_of(wiring.node_of(static_cast<Index>(i))) ? node : "");
  });
  study.id_field_is_id = true;
}

}  // namespace surgeline
