#pragma once

#include "study/result/schema.h"
#include "study/write/row_digests.h"

namespace surgeline {

/// Where the rows of a result are, by the digests of what they follow from.
struct RowMap {
  struct AreaPlace {
    std::uint64_t digest = 0;
    FidRange lines;
    FidRange nodes;
    FidRange sections;
    FidRange problems;
    FidRange causes;
    FidRange outline;
  };

  std::string path;
  std::uint64_t common = 0;
  std::map<std::string, AreaPlace> areas;                      ///< By exchange.
  std::vector<std::pair<std::uint64_t, std::int64_t>> cables;  ///< Digest and id, in rising order.
  FidRange problems;                                           ///< Those of no area.
};

/// How to make a study's result from an earlier one.
struct Renewal {
  RowMap kept;                                         ///< The rows that still hold.
  std::vector<std::pair<ResultLayer, FidRange>> gone;  ///< All the others.
  Share share;                                         ///< The areas to assess, and the cables to write.
};

/// Empty if so much has changed that a new file is quicker.
[[nodiscard]] std::optional<Renewal> plan_renewal(const Study& study, const RowDigests& digests, const RowMap& earlier);

}  // namespace surgeline
