#pragma once

#include <array>
#include <cmath>
#include <set>

#include "core/network/plant.h"
#include "core/network/problem.h"
#include "gis/plant/input_records.h"
#include "gis/plant/ledger.h"
#include "gis/plant/site_place.h"

/// The plant as it leaves the reader, one feature at a time.
namespace surgeline {

/// What it points to lasts only for the call that it is given to.
struct CableRecord {
  Index number = 0;  ///< Its position among all the input's cables.
  std::int64_t fid = 0;
  Cable cable;
  std::array<std::string, 2> nodes;  ///< From and to; empty where it states none.
  double flash_density = NAN;        ///< As its own fields give them, where those are asked for.
  double resistivity = NAN;
  const Survey* survey = nullptr;
  Index first_strand = 0;  ///< In the survey.
  Index end_strand = 0;
  std::string_view cells;  ///< One for each of the cables' fields.

  [[nodiscard]] bool is_copper() const { return !cable.left_out() && first_strand < end_strand; }
  [[nodiscard]] std::span<const Point> on_plane(Index strand) const {
    const Strand& own = survey->routes.strands[strand];
    return std::span(survey->plane).subspan(own.first_point, own.point_count);
  }
};

struct SiteRecord {
  Index number = 0;  ///< Its position among all the sites.
  std::int64_t fid = 0;
  Site site;
  Point on_plane;
  Outline outline;
  std::string node;       ///< The one that it names.
  std::string stated_id;  ///< Empty where its id stands in for a missing one.
  bool unknown_kind = false;
  bool unplaced = false;  ///< It has no position but its node's.
  std::string_view cells;
};

/// Takes the cables in their order, and then the sites. It is called by one thread at a time.
class PlantSink {
 public:
  virtual ~PlantSink() = default;
  virtual void add(const CableRecord& record) = 0;
  virtual void add(const SiteRecord& record) = 0;
  virtual void report(const Problem& problem) = 0;
};

/// What is known of a plant only when all of it has been read.
struct PlantFacts {
  std::vector<Field> cable_fields;
  std::vector<Field> site_fields;
  std::vector<Origin> cable_origins;
  std::vector<Origin> site_origins;
  Index cables = 0;
  Index sites = 0;
  Ledger ledger;
  std::optional<double> seam;
  std::set<std::string> exchange_ids;  ///< Of the sites that the planner has named as exchanges.
  std::set<std::string> placeholders;  ///< Names of nodes that are known to mean none.
  bool has_exchanges = false;
  bool multi_part = false;      ///< Some cable has several strands.
  bool id_field_is_id = false;  ///< On every cable layer that has a field named `id`, that field is the id.
};

}  // namespace surgeline
