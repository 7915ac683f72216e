#pragma once

#include "core/network/readings.h"
#include "core/protection/candidates.h"

namespace surgeline {

/// Costs are in whole hundredths, so any real saving is more than this.
inline constexpr double least_saving = 0.005;

/// A measure of a slot, or `no_index` for none.
struct Pick {
  Index slot = 0;
  Index measure = no_index;
};
using Picks = std::vector<Pick>;

/// One area with a choice of its candidate measures in place. Every question about a line is answered by sectioning and
/// assessing that line again in full, since a measure can move nodes and can raise a risk.
class Trial {
 public:
  /// The model must outlive it. Accepted measures are put in place for good, and their slots are set apart.
  Trial(const Model& model, Index area, std::vector<Slot> slots);
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;

  [[nodiscard]] const std::vector<Slot>& slots() const { return slots_; }
  [[nodiscard]] Index lines() const { return static_cast<Index>(before_.size()); }
  /// The line's verdict on the higher reading, with no measure but the accepted ones.
  [[nodiscard]] Status before(Index line) const { return before_[line]; }
  /// The slots on a line, from its end back to its start.
  [[nodiscard]] std::vector<Index> slots_on(Index line) const;
  [[nodiscard]] Index last_slot(Index line) const { return last_slot_[line]; }

  /// Returns the pick that undoes it.
  Pick set(Pick pick);
  /// Sets the picks from the last to the first, and leaves none.
  void undo(Picks& picks);
  /// Removes every measure, and then sets these.
  void reset(const Picks& picks = {});
  /// Slot to measure, for the slots that have one.
  [[nodiscard]] const std::map<Index, Index>& chosen() const { return chosen_; }
  [[nodiscard]] Picks picks() const;
  [[nodiscard]] double cost_of(Pick pick) const {
    return pick.measure == no_index ? 0 : slots_[pick.slot].measures[pick.measure].cost;
  }
  [[nodiscard]] Pick pick_at(Index slot) const;
  /// Without the accepted measures.
  [[nodiscard]] double cost() const { return static_cast<double>(cost_cents_) / 100; }

  struct Look {
    SectionedLine line;  ///< The reading that counts.
    Verdict verdict;
    /// It exceeds, or a new SPD leans on an earth that is assumed and that nobody pays for.
    bool fails = false;
    /// It passed at first, on both readings or on the standard's, and no longer does.
    bool harmed = false;
  };
  [[nodiscard]] Look look(Index line);
  /// A line that could not be assessed never fails here: no measure can help or harm it.
  [[nodiscard]] bool fails(Index line) { return before_[line] != Status::no_data && look(line).fails; }
  /// Whether a line that must pass fails, or any other is harmed.
  [[nodiscard]] bool violates(Index line, bool must_pass) {
    return must_pass ? fails(line) : passed_standard_[line] && look(line).harmed;
  }

  /// While it is on, a line that did not pass both readings at first is held to the standard's alone.
  void hold_to_standard(bool on) { standard_only_ = on && model_.criteria.sectioning == Sectioning::standard; }

  [[nodiscard]] const std::vector<Slot>& accepted() const { return accepted_; }
  /// Takes an accepted measure away, or puts it back.
  void set_accepted(std::size_t position, bool in_place);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Area& area() const { return area_; }
  [[nodiscard]] const Changes& changes() const { return changes_; }

  /// Counts work that was done elsewhere.
  void charge(std::size_t effort) { effort_ += effort; }
  /// A count of the steps and nodes worked through so far. It stands in for time, and is the same on every machine.
  [[nodiscard]] std::size_t effort() const { return effort_ + 2 * reader_.steps_taken(); }

 private:
  const Model& model_;
  const Area& area_;
  std::vector<Slot> slots_;
  std::vector<Index> last_slot_;
  std::vector<Status> before_;
  std::vector<std::size_t> assumed_earths_;
  std::map<Index, Index> chosen_;
  Changes changes_;
  LineReader reader_;
  std::vector<Slot> accepted_;
  std::vector<bool> passed_standard_;
  bool standard_only_ = false;
  std::int64_t cost_cents_ = 0;
  std::size_t effort_ = 0;
};

}  // namespace surgeline
