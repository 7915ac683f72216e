#pragma once

#include "gis/plant/records.h"
#include "platform/spool.h"
#include "study/divide/links.h"

namespace surgeline {

/// The nodes that cables and sites name, sorted by name on a spool.
class NamedLinks {
 public:
  /// The spool must outlive it.
  explicit NamedLinks(Spool& spool) : mentions_(spool), doubtful_(spool) {}

  void add(const CableRecord& record, Index feature);
  void add(const SiteRecord& record, Index feature);

  /// Whether no cable states an end.
  [[nodiscard]] bool empty() const { return empty_; }

  /// Finds the names that mean no node, and notes them in the facts. Call it once, before `link`.
  [[nodiscard]] Problems drop_placeholders(PlantFacts& facts);

  /// Links the copper that names one node, in any spelling, and the sites at it.
  void link(const PlantFacts& facts, Links& links, std::vector<Guest>& guests) const;

 private:
  Bins mentions_;
  Bins doubtful_;                                    ///< The copper that names a node which may be a placeholder.
  std::map<std::string, std::size_t> doubtful_bin_;  ///< By name.
  bool empty_ = true;
};

}  // namespace surgeline
