#pragma once

#include "core/protection/measure.h"
#include "study/result/result_file.h"
#include "text/json.h"

/// Changes by name and place. `Changes` has positions in one model; these hold in any model of the same plant.
namespace surgeline {

struct CableName {
  std::string id;
  Point start;  ///< As it is drawn. It tells apart cables that share an id.
};

/// Work at one place, or on some cables.
struct WorkItem {
  std::string id;    ///< A measure's; empty for a change that is in no plan.
  std::string name;  ///< Of the site or the new joint.
  Point place;
  bool new_joint = false;
  std::optional<bool> spd;  ///< Empty: as it is.
  bool sets_earth = false;
  std::optional<double> earth_ohm;
  std::vector<CableName> cables;
  bool bury = false;
  bool shield = false;
};

using WorkItems = std::vector<WorkItem>;

struct LocatedWork {
  Changes changes;                ///< Without what the model has already.
  std::vector<std::string> lost;  ///< The places and cables that it lacks.
};

[[nodiscard]] LocatedWork locate(const WorkItems& items, const Model& model);
[[nodiscard]] WorkItems items_of(const Changes& changes, const Model& model);

[[nodiscard]] Json to_json(const WorkItems& items);
[[nodiscard]] WorkItems work_items_from(const Json& list);

/// A row of a plan's layer `measures`.
struct PlannedMeasure {
  WorkItem item;
  double cost = 0;
  std::size_t lines_cured = 0;
  std::size_t spd_pairs = 0;
  double bury_m = 0;
  double shield_m = 0;
};

[[nodiscard]] std::vector<PlannedMeasure> read_measures(const ResultFile& plan);

}  // namespace surgeline
