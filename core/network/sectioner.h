#pragma once

#include <vector>

#include "core/network/changes.h"
#include "core/network/direct_damages.h"
#include "core/network/sectioned_line.h"

namespace surgeline {

/// The shortest section that K.46 allows (clause 5).
inline constexpr double min_section_m = 200;

/// Cuts the lines of one area into sections and nodes, by the rules of docs/method.md.
///
/// It keeps the route to the last line as a stack. Nodes open from the start onwards whatever the line, and only the
/// last two depend on where it ends, so lines taken in their order share all the work on a common trunk.
class Sectioner {
 public:
  /// The arguments must outlive it.
  Sectioner(const Model& model, const Area& area, const Changes& changes);

  /// Makes it take the more exposed of two cables that run side by side. Call it before anything else.
  void take_rivals() { takes_rivals_ = true; }

  /// The standard's reading.
  [[nodiscard]] SectionedLine line(const Ending& ending);

  /// The cautious reading: the end of the shield is a node, and a section's source is the sum over its cables.
  [[nodiscard]] SectionedLine cautious_line(const Ending& ending);

  /// Whether the standard's reading takes any of the line's cable for another kind. If not, the two are the same.
  [[nodiscard]] bool merges_cables(const Ending& ending);

  /// Those stretches, from the start.
  [[nodiscard]] std::vector<Stretch> merged_stretches(const Ending& ending);

  /// A vertex of a line, before any is made a node.
  struct Station {
    Index step = 0;
    double chainage_m = 0;
    bool has_sites = false;
    Fittings fittings;       ///< Of its sites, and of the equipment that the run assumes.
    Integral flash_density;  ///< From the start.
    Integral resistivity;
  };
  [[nodiscard]] std::vector<Station> stations(const Ending& ending);

  /// Call it after changing the cable of a step, or a site at its end.
  void forget_from(Index step);

  /// How many steps it has worked through.
  [[nodiscard]] std::size_t steps_taken() const { return steps_taken_; }

 private:
  /// Sums from the start of the line.
  struct Totals {
    double chainage_m = 0;
    Integral flash_density;
    Integral resistivity;
    double source_m = 0;  ///< L K_i C_e.
    double direct_damages = 0;
  };
  /// The state at the end of a step.
  struct Reached {
    Totals totals;
    CableKind cable;  ///< The step's cable, after the rule for shield gaps.
    double source_factor = 0;
    double detour = 1;
    Flags flags;
  };
  struct Mark {
    Index depth = 0;
    CableKind after;
    Fittings own;
    Fittings gathered;               ///< With the marks before it, back to the last one that opened a node.
    std::size_t hidden_changes = 0;  ///< Of kind, at this mark and those before it that opened no node.
  };
  struct Opening {
    std::size_t mark = 0;
    CableKind section_before;
  };
  /// What the sites at a vertex give a line.
  struct Sites {
    bool any = false;
    bool start_equipment = false;  ///< An exchange or a remote there has a withstand voltage.
    Fittings fittings;
    Flags flags;
    std::optional<double> tolerable_risk;
    std::optional<double> direct_risk;
  };

  /// A node, and the cable of the section before it.
  struct Cut {
    std::size_t mark = 0;  ///< The number of marks, for the line's end.
    Fittings fittings;
    CableKind section_before;
  };

  void move_to(const Ending& ending);
  [[nodiscard]] std::size_t last_opening() const;
  [[nodiscard]] SectionedLine read(const Ending& ending, bool cautiously);
  [[nodiscard]] bool joins_last_node(std::size_t mark, std::size_t last_mark) const;
  void cut_at_shield_end(const Fittings& at_end);
  [[nodiscard]] Sites sites_before(Index step) const;
  void pop(std::size_t depth);
  void push(Index index);
  void add_mark(Index depth, const CableKind& after, const Fittings& own);
  [[nodiscard]] Sites sites_at(Index vertex, Index own_subscriber) const;
  [[nodiscard]] double mark_m(std::size_t mark) const { return reached_[marks_[mark].depth].totals.chainage_m; }
  [[nodiscard]] CableKind main_cable(std::size_t first_mark, std::size_t end_mark, double end_m) const;
  [[nodiscard]] Totals advance(const Totals& from, const Step& step, double length_m, const Reached& on) const;
  [[nodiscard]] Totals totals_at(double chainage_m) const;
  void add_section(SectionedLine& line, const CableKind& cable, Index from_depth, Index to_depth, const Fittings& end,
                   bool cautiously) const;
  void equip_end(const Ending& ending, Sites& sites) const;
  void add_hazard(SectionedLine& line) const;
  void add_direct_risk(SectionedLine& line) const;

  const Model& model_;
  const Area& area_;
  const Changes& changes_;
  DirectDamages direct_{model_, area_};
  std::vector<Index> path_;
  std::vector<Reached> reached_;
  std::vector<Mark> marks_;
  std::vector<Opening> openings_;
  std::vector<Cut> cuts_;  ///< Of the line being read.
  std::size_t steps_taken_ = 0;
  bool takes_rivals_ = false;
};

}  // namespace surgeline
