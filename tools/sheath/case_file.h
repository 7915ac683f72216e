#pragma once

#include <string>

#include "core/sheath/sheath.h"

namespace surgeline {

struct SheathCase {
  double frequency_hz = 50;
  sheath::Stretch cable;  ///< What all the stretches share.
  sheath::Case problem;
};

/// docs/sheath.md gives the form. With `cable_only`, the exposures, the earths and the earth return may be left out.
/// Throws InputError with the line of anything that is wrong.
[[nodiscard]] SheathCase read_sheath_case(const std::string& path, bool cable_only = false);

}  // namespace surgeline
