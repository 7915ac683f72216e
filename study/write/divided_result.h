#pragma once

#include <deque>

#include "study/divide/divided_study.h"
#include "study/result/schema.h"
#include "study/write/sorted_rows.h"

namespace surgeline {

/// The result of a divided study. Its batches' rows wait on a spool, and go into the file in the order of a whole run:
/// cables as in the input, and the rest by exchange.
class DividedResult {
 public:
  /// The study and the output must outlive it. `cable_fields` are those that its batches will have, and `more` are
  /// layers to go after the result's own.
  DividedResult(DividedStudy& study, const std::vector<Field>& cable_fields, const std::vector<Layer>& more,
                OutputFile& output);

  [[nodiscard]] GeoPackage& file() { return file_; }

  /// Assesses a batch. Any thread may call it.
  void add(Study& batch, const Feedback& feedback);

  /// Writes the file, but does not commit it. `fill_more` runs beside that. Reports progress from 0 to 1.
  void finish(
      const Feedback& feedback, const std::function<void()>& fill_more = [] {});

 private:
  void add_sorted(const Problems& problems);
  void add_remaining_problems();

  DividedStudy& study_;
  std::optional<double> full_turn_;
  OutputFile& output_;
  std::vector<Layer> schema_;
  GeoPackage file_;
  std::optional<Spool> spool_;
  std::deque<SortedRows> layers_;
  std::mutex mutex_;
  double longest_line_m_ = 0;
  std::size_t rows_ = 0;
};

/// Assesses every batch, and writes the result. Does not commit the output. Reports progress from 0 to 1.
void write_result(DividedStudy& study, OutputFile& output, const Feedback& feedback);

}  // namespace surgeline
