#pragma once

#include "study/divide/divided_plant.h"
#include "study/study.h"

namespace surgeline {

struct Fingerprint {
  std::string text;
  bool is_whole = true;  ///< False if it lacks a grid that is in a database or on a server.
};

/// A digest of the plant and the maps of a study, by which the parts of one run know each other.
[[nodiscard]] Fingerprint fingerprint(const DividedPlant& plant, const Surroundings& surroundings);

/// Tells whether two readings of the inputs are of the same plant in the same hazard, whatever the order of the
/// features and wherever they are stored. `settings` are the options that decide a result, as text.
[[nodiscard]] std::string content_fingerprint(const Study& study, std::string_view settings);

/// Of all that is known of one cable or site, but for its key and its position in the input.
[[nodiscard]] std::uint64_t cable_digest(const Study& study, Index index);
[[nodiscard]] std::uint64_t site_digest(const Study& study, Index index);

}  // namespace surgeline
