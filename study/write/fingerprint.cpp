#include "study/write/fingerprint.h"

#include <cmath>

#include "core/digest.h"
#include "platform/packing.h"

namespace surgeline {

namespace {

/// Without the key, which saving gives to a new feature.
void add_record(Digest& digest, const InputRecords& records, std::size_t feature) {
  std::string_view cells = feature < records.size() ? records.cells(feature) : "";
  for (auto field = records.fields().begin(); !cells.empty(); ++field) {
    const std::string_view before = cells;
    const bool is_null = Datum::take(cells).type == Datum::Type::null;
    if (!is_null && !field->is_key && field->name != "fid")
      digest.add(field->name).add(before.substr(0, before.size() - cells.size()));
  }
}

}  // namespace

std::uint64_t cable_digest(const Study& study, Index index) {
  const Plant& plant = study.model.plant;
  const Cable& cable = plant.cables[index];
  Digest digest;
  add_record(digest, study.cables, index);
  digest.add(cable.id).add(cable.flags.text()).add(cable.pairs).add(name_of(cable.medium)).add(name_of(cable.state));
  digest.add(name_of(cable.kind.installation)).add(name_of(cable.kind.environment));
  digest.add(cable.kind.shield_ohm_km.value_or(-1)).add(cable.kind.withstand_kv);
  for (const Index node : study.wiring.ends_of(index)) digest.add(study.wiring.name_of(node));
  for (auto [strand, end] = plant.routes.strands_of(index); strand < end; ++strand) {
    digest.add(plant.routes.length_m(strand)).add(plant.routes.strands[strand].reversed ? 1 : 0);
    for (const Point point : plant.routes.points_of(strand)) digest.add(point.x).add(point.y);
    for (const Profiles* profiles : {&plant.flash_density.profiles, &plant.resistivity.profiles, &plant.environment}) {
      for (const Run& run : profiles->empty() ? std::span<const Run>() : profiles->runs(strand))
        digest.add(run.end_m).add(std::isnan(run.value) ? -1 : run.value);
      digest.add("");
    }
  }
  return digest.value();
}

std::uint64_t site_digest(const Study& study, Index index) {
  const Site& site = study.model.plant.sites[index];
  Digest digest;
  add_record(digest, study.sites, index);
  digest.add(site.id).add(site.flags.text()).add(name_of(site.kind)).add(name_of(site.state)).add(site.spd ? 1 : 0);
  digest.add(site.place.x).add(site.place.y).add(study.wiring.name_of(study.wiring.node_of(index)));
  for (const auto number : {site.earth_ohm, site.withstand_kv, site.loss, site.tolerable_risk, site.direct_risk})
    digest.add(number.value_or(-1));
  const Network& network = study.model.network;
  if (const Index vertex = network.site_vertex[index]; vertex != no_index)
    digest.add(network.vertices[vertex].x).add(network.vertices[vertex].y);
  return digest.value();
}

std::string content_fingerprint(const Study& study, std::string_view settings) {
  const Plant& plant = study.model.plant;
  std::uint64_t sum = Digest()
                          .add(settings)
                          .add(study.crs.name())
                          .add(plant.flash_density.fallback.value_or(-1))
                          .add(plant.resistivity.fallback.value_or(-1))
                          .value();
  for (Index cable = 0; cable < plant.cables.size(); ++cable) sum += cable_digest(study, cable);
  for (Index site = 0; site < plant.sites.size(); ++site) sum += site_digest(study, site);
  for (const Problem& problem : study.problems)
    sum += Digest().add(problem.code).add(static_cast<double>(problem.count)).value();
  return fmt::format("{:016x}", sum);
}

Fingerprint fingerprint(const DividedPlant& plant, const Surroundings& surroundings) {
  Digest digest;
  digest.add(packed(plant.digest, surroundings.flash_density.fallback, surroundings.resistivity.fallback));
  bool is_whole = true;
  for (const auto& sampler :
       {surroundings.flash_density.sampler, surroundings.resistivity.sampler, surroundings.environment}) {
    const auto own = sampler ? sampler->digest() : std::optional<std::uint64_t>(0);
    is_whole = is_whole && own;
    digest.add(packed(own));
  }
  return {fmt::format("{:016x}", digest.value()), is_whole};
}

}  // namespace surgeline
