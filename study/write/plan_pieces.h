#pragma once

#include <deque>

#include "study/result/result_file.h"
#include "study/result/schema.h"
#include "study/write/sorted_rows.h"

namespace surgeline {

/// What a plan says of its money.
struct Pricing {
  bool illustrative = true;
  std::string currency;              ///< May be empty.
  std::optional<double> fault_cost;  ///< Of one damage.
};

/// Damages avoided a year, the saving a year, and the years until that has paid for the cost.
void add_return(Rows& rows, double cost, double damages_avoided, const Pricing& pricing);

/// Measures of one area that are bought together. Where a row has the measure's priority, it holds a link to position
/// 0.
struct StagePiece {
  struct Item {
    std::string measure;
    std::vector<std::string> stretches;
    std::vector<std::string> reliances;
  };
  bool is_on_curve = false;
  double cost = 0;
  std::uint64_t cured = 0;
  std::vector<Item> items;
};
inline auto members(StagePiece::Item& own) { return std::tie(own.measure, own.stretches, own.reliances); }
inline auto members(StagePiece& own) { return std::tie(own.is_on_curve, own.cost, own.cured, own.items); }

/// What one area adds to a plan's totals.
struct AreaPiece {
  struct Billed {
    std::string item;
    std::string unit;
    double quantity = 0;
    double cost = 0;
  };
  std::string exchange_id;
  double cost = 0;
  double accepted_cost = 0;
  double standard_cost = 0;
  std::optional<double> lower_bound;  ///< If it has a measure.
  std::uint64_t exceeding_before = 0;
  std::uint64_t failing_before = 0;
  std::int64_t cured_by_accepted = 0;
  double damages_avoided = 0;
  bool proved_cheapest = true;
  std::vector<Billed> bill;
};
inline auto members(AreaPiece::Billed& own) { return std::tie(own.item, own.unit, own.quantity, own.cost); }
inline auto members(AreaPiece& own) {
  return std::tie(own.exchange_id, own.cost, own.accepted_cost, own.standard_cost, own.lower_bound,
                  own.exceeding_before, own.failing_before, own.cured_by_accepted, own.damages_avoided,
                  own.proved_cheapest, own.bill);
}

/// A plan's own layers, as its batches give them. The plan of a part keeps them, so that `merge` has the same to go on.
class PlanPieces {
 public:
  enum Kind : std::size_t { sites, stages, areas, uncured, direct_lines, kind_count };

  /// The output must outlive it.
  explicit PlanPieces(const OutputFile& beside);

  [[nodiscard]] SortedRows& of(Kind kind) { return kinds_[kind]; }

  /// Fills the layers of `plan_layers`.
  void write(GeoPackage& file, bool is_part, const Feedback& feedback) const;

  /// Adds those of a part's plan. Throws InputError if it has none.
  void add_part(const ResultFile& part);

  Pricing pricing;
  bool has_accepted = false;
  /// The measures and places that the planner has named and that were not found, each with its complaint.
  std::optional<std::vector<std::string>> complaints;

 private:
  void store(GeoPackage& file) const;

  Spool spool_;
  std::deque<SortedRows> kinds_;
};

/// They follow the layers of a result.
[[nodiscard]] std::vector<Layer> plan_layers(const std::vector<Field>& site_fields, bool is_part);

}  // namespace surgeline
