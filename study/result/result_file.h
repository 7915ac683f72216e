#pragma once

#include "core/network/problem.h"
#include "core/network/readings.h"
#include "gis/plant/ledger.h"
#include "gis/source/sqlite/database.h"

namespace surgeline {

/// The headline figures of a stored line.
struct LineRow {
  std::int64_t fid = 0;
  std::string line_id;
  std::string start_id;
  std::string exchange_id;
  Status status = Status::no_data;
  std::optional<double> risk_ratio;
  std::optional<double> damages_per_year;
  double length_m = 0;
  std::string reason;
  Flags flags;
  std::optional<double> exceed_probability;
  std::optional<double> standard_risk_ratio;  ///< These are empty in a result of a release that read lines once.
  std::optional<double> cautious_risk_ratio;
  std::optional<HiddenStretch> difference;
};

/// A line as it was assessed, rebuilt from the result alone.
struct StoredLine {
  LineRow row;
  SectionedLine line;
  Criteria criteria;
  std::vector<Polyline> routes;  ///< For each section.
};

/// Empty for a factor of 1.
[[nodiscard]] std::string calibration_note(double factor);

/// A stretch of like cable, with the damages that it causes.
struct CauseRow {
  std::string exchange_id;
  std::string first_cable;
  std::string last_cable;
  std::string cable;  ///< Its kind, in words.
  double length_m = 0;
  std::size_t lines = 0;
  std::size_t exceeding = 0;
  double damages_per_year = 0;
  Polyline route;

  /// For example "C12 to C30".
  [[nodiscard]] std::string name() const {
    return first_cable + (last_cable == first_cable ? "" : " to " + last_cable);
  }
};

/// A result of `assess`, open for reading.
class ResultFile {
 public:
  /// Throws InputError if the file is not a result, or is of a later format.
  explicit ResultFile(const std::string& path);

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const std::string& name() const { return database_.name(); }
  [[nodiscard]] const Database& database() const { return database_; }
  [[nodiscard]] Crs crs() const;

  /// Results of earlier releases lack some.
  [[nodiscard]] bool has_field(const std::string& table, const std::string& field) const;
  [[nodiscard]] bool has_layer(const std::string& name) const { return has_field(name, "fid"); }

  /// The fields of the table `run`, in their order.
  [[nodiscard]] const std::vector<std::pair<std::string, Value>>& run() const { return run_; }
  /// One of them as text; empty if it is null or absent.
  [[nodiscard]] std::string setting(std::string_view name) const;

  /// Those that a stored line needs.
  [[nodiscard]] Criteria criteria() const;
  /// The sentence that all that is made from a calibrated result must carry; empty for any other.
  [[nodiscard]] std::string calibration_note() const { return surgeline::calibration_note(criteria().calibration); }

  /// The day on which it was written, in UTC, such as "2026-03-01".
  [[nodiscard]] std::string date() const;

  /// `clause` is SQL of our own that follows "FROM lines".
  [[nodiscard]] std::vector<LineRow> lines(const std::string& clause = "") const;
  /// The lines that exceed, the worst first.
  [[nodiscard]] std::vector<LineRow> worst_lines(std::size_t count) const;
  /// The lines that pass on the standard's reading alone, the worst first.
  [[nodiscard]] std::vector<LineRow> one_reading_lines(std::size_t count) const;
  [[nodiscard]] bool has_two_readings() const { return has_two_readings_; }
  /// Throws InputError, with the nearest id, if there is no such line.
  [[nodiscard]] StoredLine line(const std::string& line_id) const;
  [[nodiscard]] StoredLine line_by_fid(std::int64_t fid) const;
  /// The stretches that cause most damage, the worst first. None in a result of a release that kept none.
  [[nodiscard]] std::vector<CauseRow> causes(std::size_t at_most) const;
  /// The gravest first.
  [[nodiscard]] Problems problems(std::size_t at_most) const;
  /// Empty for a result of a release that kept none.
  [[nodiscard]] Ledger ledger() const;

 private:
  [[nodiscard]] double number(std::string_view name) const;
  void add_sections(StoredLine& stored, std::int64_t last_section) const;

  std::string path_;
  Database database_;
  std::vector<std::pair<std::string, Value>> run_;
  bool has_two_readings_ = false;
  bool has_direct_damages_ = false;
};

}  // namespace surgeline
