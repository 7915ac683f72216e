#pragma once

#include "gis/plant/records.h"
#include "gis/topology/repeated_ids.h"
#include "platform/spool.h"

namespace surgeline {

/// The same for all names that could clash once repeats are numbered, as "C1", "C1#2" and "start of C1" can.
[[nodiscard]] std::size_t clash_key(std::string_view name);

/// Finds the ids that repeat, on a spool.
class IdCensus {
 public:
  /// The spool must outlive it.
  explicit IdCensus(Spool& spool) : ids_(spool) {}

  void add(const CableRecord& record, Index feature);
  void add(const SiteRecord& record, Index feature);

  /// Calls `repeated` for each id that several cables, or several sites, have: one call at a time, in any order.
  /// Returns whether lines or areas might have the same name.
  bool count(const PlantFacts& facts, const std::function<void(Repeat)>& repeated);

 private:
  void add(const std::string& id, Index feature, bool in_service);

  Bins ids_;
  std::string buffer_;
};

}  // namespace surgeline
