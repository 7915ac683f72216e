#pragma once

#include <unordered_map>

#include "gis/io/local_plane.h"
#include "study/result/result_file.h"

namespace surgeline {

/// A line of a result, as fault records are set beside it.
struct RecordedLine {
  LineRow row;
  Point end;
  std::optional<double> predicted;  ///< Damages a year, induced and direct, without any calibration.
  std::string cable;                ///< The kind that most of its length is, such as "aerial unshielded".
};

/// Finds the lines of a result that a name or a place stands for. Lines are known by their position in `lines`.
class LineFinder {
 public:
  /// The result must outlive it.
  explicit LineFinder(const ResultFile& result);

  struct Found {
    std::vector<Index> lines;
    std::optional<Point> place;  ///< In the result's CRS.
  };

  [[nodiscard]] const std::vector<RecordedLine>& lines() const { return lines_; }

  /// From its start to its end.
  [[nodiscard]] Polyline route_of(Index line) const;

  /// An id also matches whatever its case, accents and leading zeros, if only one does.
  [[nodiscard]] Found by_line(const std::string& id) const;
  /// All the lines that run on the middle of each cable with that id.
  [[nodiscard]] Found by_cable(const std::string& id) const;
  /// The line that ends within 30 m, or else all that run on the nearest cable. Neither is farther than `reach_m`.
  [[nodiscard]] Found by_place(Point place, double reach_m) const;

 private:
  /// From ids, exact and loose, to positions.
  class Ids {
   public:
    void add(const std::string& id, std::int64_t position);
    [[nodiscard]] std::vector<std::int64_t> find(const std::string& id) const;

   private:
    std::unordered_multimap<std::string, std::pair<std::string, std::int64_t>> by_loose_;
  };

  /// The fids of the nearest features of a layer within reach, with those that tie. Of lines, only the end counts.
  [[nodiscard]] std::vector<std::int64_t> nearest(const std::string& layer, Point place, double reach_m,
                                                  const std::string& exchange) const;
  [[nodiscard]] std::vector<Index> lines_through(const std::vector<std::int64_t>& sections) const;

  const ResultFile& result_;
  std::vector<RecordedLine> lines_;
  std::optional<LocalPlane> plane_;
  Ids line_names_;
  mutable std::optional<Ids> cable_names_;
  std::unordered_map<std::int64_t, Index> by_fid_;
  std::unordered_multimap<std::int64_t, std::int64_t> next_sections_;
  std::unordered_multimap<std::int64_t, Index> ending_lines_;  ///< By their last section.
};

}  // namespace surgeline
