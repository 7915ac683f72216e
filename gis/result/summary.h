#pragma once

#include "gis/result/result_file.h"
#include "gis/text/document.h"
#include "gis/text/json.h"

namespace surgeline::gis {

/// The problems of one code.
struct ProblemKind {
  Problem first;
  std::size_t count = 0;  ///< Of features or lines.
};

[[nodiscard]] std::vector<ProblemKind> kinds_of(const Problems& problems);
[[nodiscard]] TextTable problem_table(const std::vector<ProblemKind>& kinds);
[[nodiscard]] Json to_json(const std::vector<ProblemKind>& kinds);

struct Summary {
  std::size_t ok = 0;
  std::size_t exceeding = 0;
  std::size_t no_data = 0;
  std::size_t cables = 0;
  std::size_t cables_no_data = 0;  ///< Not counting those that have no geometry.
  double cable_km = 0;             ///< Each metre once, however many lines run on it.
  double line_km = 0;
  double damages_per_year = 0;
  std::vector<LineRow> worst;
  std::vector<ProblemKind> problems;

  [[nodiscard]] std::size_t lines() const { return ok + exceeding + no_data; }
  /// Some plant was left without a verdict.
  [[nodiscard]] bool incomplete() const;
  [[nodiscard]] bool passed() const { return exceeding == 0 && !incomplete(); }
  /// The verdict in a sentence or two.
  [[nodiscard]] std::string headline() const;
  [[nodiscard]] Document document() const;
  [[nodiscard]] Json json() const;
};

[[nodiscard]] Summary summarise(const ResultFile& result);

[[nodiscard]] TextTable line_table(const std::vector<LineRow>& lines);

/// A figure, or a dash for none.
[[nodiscard]] std::string figure_or_dash(std::optional<double> number, int digits = 3);

/// A risk ratio with enough digits that one above 1 never shows as 1.
[[nodiscard]] std::string ratio_text(std::optional<double> ratio);

}  // namespace surgeline::gis
