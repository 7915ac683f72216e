#include "study/divide/batch.h"

#include "gis/plant/drops.h"
#include "gis/topology/repeated_ids.h"
#include "study/divide/packed_records.h"

namespace surgeline {
namespace {

struct Rulings {
  using Claim = std::pair<bool, std::string>;  ///< Whether by an area, and the name.

  std::vector<PackedRecord> guests;
  RepeatedIds repeated;
  std::map<Claim, std::vector<std::string>> names;
  std::vector<Index> doubted;
};

Rulings rulings_in(std::string_view bytes) {
  Rulings rulings;
  for (Unpacker unpack(bytes); !unpack.empty();) {
    switch (unpack.next<Ruling>()) {
      case Ruling::guest: unpack(rulings.guests.emplace_back()); break;
      case Ruling::repeated_cable: unpack(rulings.repeated.cables.emplace_back()); break;
      case Ruling::repeated_site: unpack(rulings.repeated.sites.emplace_back()); break;
      case Ruling::names: unpack(rulings.names[unpack.next<Rulings::Claim>()]); break;
      case Ruling::doubted_cable: unpack(rulings.doubted.emplace_back()); break;
    }
  }
  return rulings;
}

/// A plan's new joint takes the name of the line that ends there, which is then no longer free for the next claim.
void give_names(const std::map<Rulings::Claim, std::vector<std::string>>& names, std::span<const NameClaim> claims) {
  std::set<Rulings::Claim> claimed;
  const auto key = [](const NameClaim& claim) {
    return Rulings::Claim(claim.turn == NameClaim::Turn::area, *claim.name);
  };
  for (const NameClaim& claim : claims) {
    if (claim.name->find('#') != std::string::npos) claimed.insert(key(claim));
  }
  std::map<Rulings::Claim, std::size_t> given;
  for (const NameClaim& claim : claims) {
    const auto found = names.find(key(claim));
    if (found == names.end()) continue;
    const auto& [own, list] = *found;
    std::size_t& next = given[own];
    while (next < list.size() && list[next] != own.second && claimed.contains({own.first, list[next]})) ++next;
    if (next < list.size()) *claim.name = list[next++];
  }
}

}  // namespace

BatchLoader::BatchLoader(const DividedPlant& plant, const Surroundings& surroundings, const Snapping& snapping)
    : plant_(plant), surroundings_(surroundings), snapping_(snapping), lay_drop_(drop_layer(plant.crs, surroundings)) {}

ConnectedBatch BatchLoader::load(std::size_t batch, const Feedback& feedback,
                                 const std::function<void(std::span<const NameClaim>)>& claimed) const {
  std::string ruled;
  plant_.rulings.read(batch, [&](std::string_view chunk) { ruled += chunk; });
  Rulings rulings = rulings_in(ruled);

  const Surroundings none;
  PlantBuilder builder(surroundings_, plant_.facts.placeholders);
  PlantBuilder passing(none);
  builder.expect(plant_.batches[batch].features);
  RecordUnpacker unpacker;
  const auto admit_guests = [&] {
    for (const PackedRecord& packed : std::exchange(rulings.guests, {})) {
      CableRecord& guest = unpacker.cable(packed);
      guest.number = no_index;
      (guest.is_copper() ? passing : builder).add(guest);
    }
  };
  plant_.records.read(batch, [&](std::string_view chunk) {
    unpack_each<PackedRecord>(chunk, [&](const PackedRecord& packed) {
      if (packed.role == Role::cables) return builder.add(unpacker.cable(packed));
      admit_guests();
      builder.add(unpacker.site(packed));
    });
  });
  admit_guests();

  ConnectedBatch loaded;
  ReadPlant& read = loaded.read = std::move(builder).finish(plant_.facts);
  loaded.passing = std::move(passing).finish(plant_.facts);
  loaded.tracing.has_exchanges = plant_.facts.has_exchanges;
  if (!rulings.names.empty())
    loaded.tracing.rename = [names = std::move(rulings.names)](auto claims) { give_names(names, claims); };
  loaded.topology =
      connect_batch(read, snapping_, lay_drop_, claimed ? Tracing{plant_.facts.has_exchanges, claimed} : loaded.tracing,
                    read.problems, {.is_cancelled = feedback.is_cancelled});
  for (Repeat& repeat : rulings.repeated.cables) repeat.first = read.cables.position_of(repeat.first);
  for (Repeat& repeat : rulings.repeated.sites) repeat.first = read.sites.position_of(repeat.first);
  report_repeated_ids(read.plant, rulings.repeated, read.problems);
  for (const Index cable : rulings.doubted) read.plant.cables.at(cable).flags.set(Flag::doubtful_route);
  return loaded;
}

}  // namespace surgeline
