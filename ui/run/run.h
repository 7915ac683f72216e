#pragma once

#include <qgscoordinatereferencesystem.h>

#include "report/summary/summary.h"

namespace surgeline::ui {

/// Tells the content of one result or plan from another's, wherever the file is. Throws InputError if it is neither.
[[nodiscard]] std::string stamp_of(const QString& path);

/// One result, as the pages show it. It never changes, and needs nothing but its file. A line's sections are read
/// when they are asked for.
struct Run {
  /// Throws InputError if the file is no result. Any thread may call it.
  explicit Run(QString file);

  QString path;
  std::string stamp;
  std::string commit_mark;  ///< Changes with any edit that is saved in the file.
  Summary summary;
  std::vector<LineRow> lines;  ///< By their fid.
  Problems problems;
  std::vector<CauseRow> causes;  ///< The worst.
  bool has_causes = false;       ///< A result of an earlier release has none.
  QgsCoordinateReferenceSystem crs;

  [[nodiscard]] ResultFile file() const { return ResultFile(path.toStdString()); }
  /// Whether its file is still there, and has had no edit since it was opened.
  [[nodiscard]] bool is_as_written() const;
  [[nodiscard]] std::optional<std::size_t> line_named(const std::string& id) const;
  /// The worst line on the section nearest to a point, within `reach` in the units of the CRS.
  [[nodiscard]] std::optional<std::size_t> line_near(Point point, double reach) const;
};

}  // namespace surgeline::ui
