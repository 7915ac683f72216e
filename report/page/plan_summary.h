#pragma once

#include "report/summary/summary.h"

namespace surgeline {

/// Whether a result was written by `protect`.
[[nodiscard]] bool is_plan(const ResultFile& result);

struct PlanSummary {
  Json json;
  Document document;
  std::string figure;  ///< Lines cured against money spent.
};

/// Lists up to `at_most` measures, and as many uncured lines. `with_scope` adds what the verdicts cover.
[[nodiscard]] PlanSummary summarise_plan(const ResultFile& plan, std::size_t at_most, bool with_scope = true);

/// A sum of money, such as "12,345", or "12.50" where it is small.
[[nodiscard]] std::string money(double sum);

}  // namespace surgeline
