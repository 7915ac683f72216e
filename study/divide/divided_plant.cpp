#include "study/divide/divided_plant.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <mutex>

#include "core/digest.h"
#include "gis/plant/plant_reader.h"
#include "study/divide/id_census.h"
#include "study/divide/named_links.h"
#include "study/divide/near_links.h"
#include "study/divide/packed_records.h"
#include "study/inputs/inputs.h"

namespace surgeline {
namespace {

/// Few enough that in a map which is stored area by area, most blocks lie in one batch and need no copying.
constexpr Index block_features = 256;
/// A batch above this is worked on alone, with all threads inside it.
constexpr std::size_t large_batch = 100'000;

/// Of what is stored and not of what is measured, which may differ in its last digit between machines.
std::uint64_t record_digest(const CableRecord& record) {
  const Cable& cable = record.cable;
  Digest digest;
  digest.add(record.number).add(cable.id).add_quickly(record.cells).add(cable.flags.text());
  digest.add(packed(cable.kind.installation, cable.kind.environment, cable.kind.shield_ohm_km, cable.kind.withstand_kv,
                    cable.medium, cable.state));
  for (Index strand = record.first_strand; strand < record.end_strand; ++strand) {
    for (const Point point : record.survey->routes.drawing(strand)) digest.add(point.x).add(point.y);
  }
  return digest.value();
}

std::uint64_t record_digest(const SiteRecord& record) {
  const Site& site = record.site;
  Digest digest;
  digest.add(record.number).add(site.id).add_quickly(record.cells).add(site.place.x).add(site.place.y);
  for (const auto& ring : record.outline.rings) {
    for (const Outline::Corner& corner : ring) digest.add(corner.place.x).add(corner.place.y);
  }
  return digest.value();
}

class Divider : public PlantSink {
 public:
  Divider(const StudySpec& spec, const Dividing& dividing, const OutputFile& beside, DividedPlant& plant)
      : spec_(spec),
        dividing_(dividing),
        plant_(plant),
        scratch_(beside),
        sketch_(scratch_, spec.snapping),
        names_(scratch_),
        ids_(scratch_) {}

  void add(const CableRecord& record) override {
    const Index feature =
        file(record, record.first_strand < record.end_strand ? record.on_plane(record.first_strand)[0] : Point());
    sketch_.add(record, feature);
  }

  void add(const SiteRecord& record) override {
    sketch_.add(record, file(record, record.on_plane), !spec_.exchanges.empty());
  }

  void report(const Problem& problem) override { plant_.problems.add(0, packed(problem)); }

  void finish(const Feedback& feedback) {
    feedback.report("Dividing", 0);
    close_block();
    sketch_.finish();
    for (const Problem& problem : names_.drop_placeholders(plant_.facts)) report(problem);
    Links links(districts_.size());
    std::vector<Guest> guests;
    names_.link(plant_.facts, links, guests);
    link_by_position(sketch_, spec_.snapping, plant_.facts.has_exchanges, links, feedback);
    feedback.report("Dividing", 0.6);
    batch_of_ = links.take_groups();
    plant_.batches = make_batches(batch_of_, std::move(districts_), dividing_.parts, dividing_.batch_features);
    find_guests(sketch_, spec_.snapping, spec_.finds_inner_places, batch_of_, links, guests);
    sort_into_batches(std::move(guests), feedback);
    const Index cables = plant_.facts.cables;
    const bool may_clash = ids_.count(plant_.facts, [&](Repeat repeat) {
      plant_.rulings.add(batch_of_[repeat.first],
                         repeat.first < cables
                             ? packed(Ruling::repeated_cable, repeat)
                             : packed(Ruling::repeated_site, Repeat{repeat.first - cables, repeat.count}));
    });
    plant_.may_clash = may_clash && plant_.batches.size() > 1;
    plant_.is_wired = !names_.empty();
    for (Bins* bins : {&plant_.records, &plant_.rulings, &plant_.problems}) bins->flush();
  }

 private:
  template <class Record>
  Index file(const Record& record, Point on_plane) {
    const auto feature = static_cast<Index>(districts_.size());
    districts_.push_back(district_of(on_plane));
    pack_record(record, block_);
    if (districts_.size() % block_features == 0) close_block();
    names_.add(record, feature);
    ids_.add(record, feature);
    if (dividing_.with_digest) plant_.digest += record_digest(record);
    return feature;
  }

  void close_block() {
    if (!block_.empty()) blocks_.push_back(plant_.spool->put(block_));
    block_.clear();
  }

  void sort_into_batches(std::vector<Guest> guests, const Feedback& feedback) {
    std::erase_if(guests, [&](Guest guest) { return batch_of_[guest.cable] == batch_of_[guest.host]; });
    const auto key = [&](Guest guest) { return std::pair(guest.cable, batch_of_[guest.host]); };
    std::ranges::sort(guests, {}, key);
    const auto same = [&](Guest a, Guest b) { return key(a) == key(b); };
    guests.erase(std::unique(guests.begin(), guests.end(), same), guests.end());
    auto guest = guests.begin();
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
      feedback.throw_if_cancelled();
      std::size_t feature = block * block_features;
      const auto own =
          std::span(batch_of_).subspan(feature, std::min<std::size_t>(block_features, batch_of_.size() - feature));
      if (std::ranges::count(own, own[0]) == std::ssize(own) &&
          (guest == guests.end() || guest->cable >= feature + own.size())) {
        plant_.records.adopt(own[0], blocks_[block]);
        continue;
      }
      plant_.spool->get(blocks_[block], block_);
      for (Unpacker unpack(block_); !unpack.empty(); ++feature) {
        const std::string_view rest = unpack.rest();
        const auto record = unpack.next<PackedRecord>();
        plant_.records.add(batch_of_[feature], rest.substr(0, rest.size() - unpack.rest().size()));
        for (; guest != guests.end() && guest->cable == feature; ++guest)
          plant_.rulings.add(batch_of_[guest->host], packed(Ruling::guest, record));
      }
    }
  }

  const StudySpec& spec_;
  Dividing dividing_;
  DividedPlant& plant_;
  Spool scratch_;
  Sketch sketch_;
  NamedLinks names_;
  IdCensus ids_;
  std::string block_;
  std::vector<Extent> blocks_;
  std::vector<std::uint32_t> districts_;  ///< For each feature.
  std::vector<Index> batch_of_;           ///< Likewise.
};

}  // namespace

DividedPlant divide_plant(const StudySpec& spec, const Crs& crs, const Dividing& dividing, const OutputFile& beside,
                          const Feedback& feedback) {
  DividedPlant plant(crs, beside);
  Divider divider(spec, dividing, beside, plant);
  ReadOptions reading = reading_of(spec);
  reading.zoned = reading.zoned && !dividing.is_for_parts;
  plant.facts = read_plant(spec.layers, crs, spec.mapping, reading, divider, feedback.part(0, 0.85));
  divider.finish(feedback.part(0.85, 1));
  return plant;
}

void for_each_batch(std::span<const BatchSize> batches, std::string_view stage, const Feedback& feedback,
                    const std::function<void(std::size_t)>& work) {
  double all = 0;
  for (const BatchSize& batch : batches) all += static_cast<double>(batch.features);
  std::mutex reporting;
  double done = 0;
  const auto run = [&](std::size_t batch) {
    feedback.throw_if_cancelled();
    // A thread that waits inside one batch must not take up another, or any number could be in memory.
    tbb::this_task_arena::isolate([&] { work(batch); });
    const std::scoped_lock lock(reporting);
    feedback.report(stage, (done += static_cast<double>(batches[batch].features)) / all);
  };
  feedback.report(stage, 0);
  std::vector<std::size_t> small;
  for (std::size_t batch = 0; batch < batches.size(); ++batch)
    batches[batch].features > large_batch ? run(batch) : small.push_back(batch);
  // Taken in order, neighbours follow each other and share the maps' tiles.
  std::atomic<std::size_t> next = 0;
  tbb::parallel_for(
      std::size_t{0}, small.size(), [&](std::size_t) { run(small[next++]); }, tbb::simple_partitioner());
}

}  // namespace surgeline
