#pragma once

#include "gis/hazard/surroundings.h"
#include "gis/plant/records.h"
#include "gis/topology/drawing.h"

namespace surgeline {

struct ReadPlant : Drawing {
  InputRecords cables;
  InputRecords sites;
  Problems problems;
};

/// Holds records in memory as a drawing: all those of a plant, or any of them in their order.
class PlantBuilder : public PlantSink {
 public:
  /// `placeholders` are the names of nodes that are already known to mean none. The surroundings must outlive it.
  explicit PlantBuilder(const Surroundings& surroundings, std::set<std::string> placeholders = {});

  /// Makes room for about that many cables.
  void expect(std::size_t cables) { expected_ = cables; }

  void add(const CableRecord& record) override;
  void add(const SiteRecord& record) override;
  void report(const Problem& problem) override { read_.problems.push_back(problem); }

  /// The environment is sampled. The maps of hazard are left to `sample_hazard`, once it is known where to look.
  [[nodiscard]] ReadPlant finish(const PlantFacts& facts) &&;

 private:
  void make_room();

  const Surroundings& surroundings_;
  std::set<std::string> placeholders_;
  std::size_t expected_ = 0;
  ReadPlant read_;
};

}  // namespace surgeline
