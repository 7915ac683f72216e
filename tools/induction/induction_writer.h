#pragma once

#include "core/sheath/induction.h"
#include "gis/geopackage/geopackage.h"
#include "study/study.h"
#include "tools/run/tool.h"

namespace surgeline {

/// Writes the layers of an induction study, an exchange area at a time.
class InductionWriter {
 public:
  InductionWriter(const Study& study, double limit_v, double limit_a, OutputFile& output);
  void add(const Area& area, const sheath::InducedArea& induced);
  /// Closes the file, which the caller commits.
  Outcome sum_up();

 private:
  struct Ranked {
    double ratio = 0;
    std::string id;
    sheath::InducedLine line;
  };

  const Model& model_;
  double limit_v_;
  double limit_a_;
  GeoPackage file_;
  std::vector<Ranked> solved_;
  std::size_t no_data_ = 0;
};

}  // namespace surgeline
