#pragma once

#include <map>

#include <span>
#include "core/network/service.h"
#include "study/result/result_file.h"
#include "text/document.h"
#include "text/json.h"

namespace surgeline {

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
  std::map<LeftOut, std::size_t> left_out;  ///< Cables, by their reason.
  std::map<Flag, std::size_t> flagged;      ///< Lines, for the flags that `scope` speaks of.
  std::optional<double> subscriber_withstand_kv;
  std::optional<double> exchange_withstand_kv;
  bool is_part = false;  ///< Of a divided run, where a share may rightly be empty.
  std::vector<LineRow> worst;
  std::vector<ProblemKind> problems;
  Ledger ledger;
  std::size_t one_reading_only = 0;   ///< Lines that pass on the standard's reading alone.
  bool follows_cautious = false;      ///< They count as exceeding, and otherwise as ok.
  std::vector<LineRow> worst_hidden;  ///< Of those that count as ok.
  std::vector<CauseRow> causes;       ///< The ten worst.
  Criteria criteria;
  double direct_damages_per_year = 0;  ///< Where they are calculated.

  [[nodiscard]] std::size_t lines() const { return ok + exceeding + no_data; }
  /// The lines that exceed on either reading.
  [[nodiscard]] std::size_t failing() const { return exceeding + (follows_cautious ? 0 : one_reading_only); }
  /// Some plant was left without a verdict.
  [[nodiscard]] bool incomplete() const;
  [[nodiscard]] bool passed() const { return exceeding == 0 && !incomplete() && (lines() > 0 || is_part); }
  /// The verdict in a sentence or two.
  [[nodiscard]] std::string headline() const;
  /// What the verdict covers: the plant that is left out, the equipment that counts, and the routes that are assumed.
  [[nodiscard]] std::vector<std::string> scope() const;
  [[nodiscard]] Document document() const;
  [[nodiscard]] Json json() const;
};

/// For example "12 fibre and 3 abandoned".
[[nodiscard]] std::string left_out_text(const std::map<LeftOut, std::size_t>& counts);

[[nodiscard]] Summary summarise(const ResultFile& result);

[[nodiscard]] TextTable line_table(const std::vector<LineRow>& lines);

/// For lines that pass on one reading only: both ratios, and the stretch that makes the difference.
[[nodiscard]] TextTable readings_table(const std::vector<LineRow>& lines);

/// `total` is the damages a year of all lines.
[[nodiscard]] TextTable cause_table(std::span<const CauseRow> causes, double total);

/// Throws InputError if the result is of a release that did not find where damage comes from.
void require_causes(const ResultFile& result);

/// For example "27 %". Only nothing shows as 0, and only all as 100.
[[nodiscard]] std::string share_text(std::optional<double> share);

/// A figure, or a dash for none.
[[nodiscard]] std::string figure_or_dash(std::optional<double> number, int digits = 3);

/// A risk ratio with enough digits that one above 1 never shows as 1.
[[nodiscard]] std::string ratio_text(std::optional<double> ratio);

}  // namespace surgeline
