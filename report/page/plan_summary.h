#pragma once

#include "report/summary/summary.h"

namespace surgeline {

/// Whether a result was written by `protect`.
[[nodiscard]] bool is_plan(const ResultFile& result);

struct PlanDetail {
  std::size_t at_most = 10;  ///< Rows in each table.
  bool with_scope = true;    ///< Says what the verdicts cover.
  bool lists_all = false;    ///< The JSON has every line that is not cured, which takes memory for each.
};

struct PlanSummary {
  Json json;
  Document document;
  std::string figure;  ///< Lines cured against money spent.
};

[[nodiscard]] PlanSummary summarise_plan(const ResultFile& plan, const PlanDetail& detail);

/// A sum of money, such as "12,345", or "12.50" where it is small.
[[nodiscard]] std::string money(double sum);

/// The row of a plan's table `plan`. One of an earlier release has no bound and no return.
struct PlanTotals {
  double cost = 0;
  double standard_cost = 0;
  std::size_t exceeding_before = 0;
  bool proved_cheapest = false;
  bool illustrative = false;
  std::size_t failing_before = 0;  ///< On either reading.
  std::optional<double> lower_bound;
  std::optional<double> gap;
  std::string currency;
  std::optional<double> damages_avoided;
  std::optional<double> saving;
  std::optional<double> payback_years;

  /// `money`, with the currency.
  [[nodiscard]] std::string priced(double sum) const;
};

[[nodiscard]] PlanTotals plan_totals(const ResultFile& plan);

/// For example "2.5 years".
[[nodiscard]] std::string years_text(double years);

}  // namespace surgeline
