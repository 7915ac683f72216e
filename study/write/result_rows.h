#pragma once

#include "study/result/schema.h"
#include "study/write/area_rows.h"

/// The rows of a result that follow from a whole study or a batch, and not from one area.
namespace surgeline {

/// The input's own fields that go into the layer `cables`. Its `id` is left out where ours repeats it.
[[nodiscard]] std::vector<Field> carried_fields(std::vector<Field> fields, bool id_field_is_id);

/// Assesses some areas of a study on all threads, and sums them up by cable.
class StudyRows {
 public:
  /// The references must outlive it. `empty` is a buffer of the file that the rows are for, and `full_turn` is that of
  /// the CRS.
  StudyRows(const Study& study, const Share& share, Rows empty, std::optional<double> full_turn);

  /// Calls `take(area, rows)` on this thread, in the order of the areas.
  void assess(const Feedback& feedback, const std::function<void(Index, const AreaRows&)>& take);

  /// Then calls `take(cables, rows)` likewise, for the share's cables. With `numbered`, a row's id is its cable's
  /// number in the input, from 1.
  void list_cables(bool numbered, const std::function<void(std::span<const Index>, const Rows&)>& take) const;

  [[nodiscard]] double longest_line_m() const { return longest_line_m_; }

 private:
  struct CableTotal {
    Tally tally;
    double length_m = 0;
    Index area = no_index;
    double caused = 0;           ///< Damages a year.
    double caused_by_drops = 0;  ///< Assumed ones that hang from it, which have no row of their own.
  };

  void tally(Index area, const std::vector<CableResult>& results);
  void complete_cables();
  void add_cable(Rows& rows, Index cable) const;

  const Study& study_;
  const Share& share_;
  const Model& model_;
  Rows empty_;
  std::optional<double> full_turn_;
  std::optional<std::size_t> skipped_field_;
  std::vector<CableTotal> cables_;
  double longest_line_m_ = 0;
};

/// Fills the tables `run` and `ledger`.
void write_record(GeoPackage& file, const RunRecord& record, const Ledger& ledger);

/// Adds a cable's geometry as it was drawn.
void add_cable_geometry(Rows& rows, const Routes& routes, Index cable, bool multi_part);

}  // namespace surgeline
