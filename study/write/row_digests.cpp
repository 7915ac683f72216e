#include "study/write/row_digests.h"

#include "core/digest.h"
#include "core/network/step.h"
#include "study/write/fingerprint.h"

namespace surgeline {
namespace {

/// A digest's bits may be no number, but they are only hashed.
double as_bits(std::uint64_t digest) { return std::bit_cast<double>(digest); }

std::uint64_t common_digest(const Study& study) {
  const Plant& plant = study.model.plant;
  Digest digest;
  digest.add(study.crs.wkt()).add(study.id_field_is_id).add(study.multi_part);
  digest.add(plant.flash_density.fallback.value_or(-1)).add(plant.resistivity.fallback.value_or(-1));
  for (const Field& field : study.cables.fields()) digest.add(field.name).add(static_cast<int>(field.type));
  for (std::size_t i = 0; i < study.record.fields.size(); ++i) {
    if (study.record.fields[i].name != "fingerprint") digest.add(text_of(study.record.values[i]));
  }
  return digest.value();
}

void add_edge(Digest& digest, const Model& model, Index index, std::span<const std::uint64_t> cables) {
  const Edge& edge = model.network.edges[index];
  const Index cable = model.plant.routes.strands[edge.strand].cable;
  digest.add(as_bits(cables[cable])).add(edge.strand - model.plant.routes.strands_of(cable).first);
  digest.add(edge.from_m).add(edge.to_m).add(edge.zone ? name_of(*edge.zone) : "");
  if (const auto found = model.feed.rivals.find(index); found != model.feed.rivals.end()) {
    const Rival& rival = found->second;
    digest.add(rival.detour).add(rival.cable != no_index ? as_bits(cables[rival.cable]) : 0);
  }
}

std::uint64_t area_digest(const Study& study, const Area& area, std::span<const std::uint64_t> cables) {
  const Model& model = study.model;
  Digest digest;
  digest.add(area.exchange_id).add(area.assumed);
  for (const Step& step : area.steps) {
    digest.add(step.parent).add(step.forward).add(step.branches).add(step.ambiguous);
    if (step.edge != no_index) add_edge(digest, model, step.edge, cables);
    if (step.vertex != no_index)
      digest.add(model.network.vertices[step.vertex].x).add(model.network.vertices[step.vertex].y);
    for (const Index site : model.network.sites_at[step.vertex]) digest.add(as_bits(site_digest(study, site)));
    digest.add("");
  }
  for (const Ending& ending : area.endings) {
    digest.add(ending.start).add(ending.step).add(ending.line_id).add(ending.start_id);
    digest.add(ending.site != no_index ? as_bits(site_digest(study, ending.site)) : 0);
  }
  return digest.value();
}

/// A cable that is drawn twice takes the tally of the other.
Groups areas_by_cable(const Model& model) {
  const std::vector<Strand>& strands = model.plant.routes.strands;
  std::multimap<Index, Index> copies;
  for (const Twin& twin : model.network.twins) copies.emplace(strands[twin.original].cable, strands[twin.copy].cable);
  return {model.plant.cables.size(), [&](auto add) {
            for (Index area = 0; area < model.feed.areas.size(); ++area) {
              for (const Step& step : model.feed.areas[area].steps) {
                if (step.edge == no_index) continue;
                add(cable_at(model, step), area);
                for (auto [copy, end] = copies.equal_range(cable_at(model, step)); copy != end; ++copy)
                  add(copy->second, area);
              }
            }
          }};
}

}  // namespace

RowDigests digests_of(const Study& study) {
  const Model& model = study.model;
  const std::vector<Strand>& strands = model.plant.routes.strands;
  RowDigests digests{.common = common_digest(study), .areas_of = areas_by_cable(model)};
  std::vector<std::uint64_t> own(model.plant.cables.size());
  for (Index cable = 0; cable < own.size(); ++cable) own[cable] = cable_digest(study, cable);
  for (const Area& area : model.feed.areas) digests.areas.push_back(area_digest(study, area, own));

  std::vector<Index> unfed(own.size());
  for (const auto& part : model.feed.unfed) {
    for (const Index edge : part) ++unfed[strands[model.network.edges[edge].strand].cable];
  }
  std::vector<std::uint64_t> twinned(own.size());
  for (const Twin& twin : model.network.twins) {
    const Index original = strands[twin.original].cable;
    twinned[strands[twin.copy].cable] += own[original] + unfed[original];
  }
  for (Index cable = 0; cable < study.cables.size(); ++cable) {
    Digest digest;
    digest.add(as_bits(own[cable])).add(study.cables.cells(cable)).add(unfed[cable]).add(as_bits(twinned[cable]));
    for (const Index area : digests.areas_of[cable]) digest.add(as_bits(digests.areas[area]));
    digests.cables.push_back(digest.value());
  }
  return digests;
}

}  // namespace surgeline
