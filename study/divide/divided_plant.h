#pragma once

#include <memory>

#include "core/feedback.h"
#include "platform/spool.h"
#include "study/divide/batching.h"
#include "study/inputs/spec.h"

namespace surgeline {

/// What a batch is told about itself, that only the whole plant shows.
enum class Ruling : std::uint8_t {
  guest,           ///< A `PackedRecord` of a cable that joins nothing in it.
  repeated_cable,  ///< A `Repeat`, by the cable's number.
  repeated_site,
  names,          ///< Whether of areas, a name that they claim, and the names that they get, in order.
  doubted_cable,  ///< Its position in the batch.
};

/// What all of a plant has, once it is connected.
struct PlantTotals {
  std::uint64_t areas = 0;
  std::uint64_t lines = 0;
  std::uint64_t cables = 0;  ///< With the assumed drops.
};

/// A plant on a spool, in batches that can each be connected and assessed alone. A batch has whole connected parts, and
/// gives exactly what they would give in the whole plant.
struct DividedPlant {
  /// The output must outlive it.
  DividedPlant(Crs own_crs, const OutputFile& beside)
      : crs(std::move(own_crs)),
        spool(std::make_unique<Spool>(beside)),
        records(*spool, std::size_t{48} << 20U),
        rulings(*spool),
        problems(*spool) {}

  /// Frees the disk, once only the facts are still needed.
  void discard_batches() { spool.reset(); }

  Crs crs;
  PlantFacts facts;
  std::vector<BatchSize> batches;
  std::unique_ptr<Spool> spool;
  Bins records;   ///< For each batch, its `PackedRecord`s in the order of reading.
  Bins rulings;   ///< For each batch.
  Bins problems;  ///< Those of reading, and then for each batch those of its strays.
  /// Either lets batches bear on each other's rows, so that `survey` must come before any is assessed.
  bool may_clash = false;             ///< Lines or areas in different batches might have one name.
  bool is_wired = false;              ///< Cables state their ends.
  std::optional<PlantTotals> totals;  ///< Once it has been surveyed.
  std::uint64_t digest = 0;           ///< Of all its features, if that was asked for.
};

struct Dividing {
  unsigned parts = 1;
  /// Batches this small stay in the processor's cache, and are many enough to keep all threads busy.
  std::size_t batch_features = 8000;
  bool with_digest = false;
  bool is_for_parts = false;  ///< Whether a map will give the environment is not known yet.
};

/// Reads the plant once. It holds about 13 bytes for each cable and site. Reports progress from 0 to 1.
[[nodiscard]] DividedPlant divide_plant(const StudySpec& spec, const Crs& crs, const Dividing& dividing,
                                        const OutputFile& beside, const Feedback& feedback);

/// Calls `work(batch)` for each batch, several at once unless they are large. Reports progress from 0 to 1.
void for_each_batch(std::span<const BatchSize> batches, std::string_view stage, const Feedback& feedback,
                    const std::function<void(std::size_t)>& work);

}  // namespace surgeline
