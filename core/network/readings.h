#pragma once

#include "core/network/sectioner.h"
#include "core/network/verdict.h"

namespace surgeline {

/// A line cut into sections in one way, and K.46 applied to it.
struct LineReading {
  SectionedLine line;
  Verdict verdict;
};

/// A line read as the standard does, and cautiously (docs/method.md).
struct Readings {
  LineReading standard;
  std::optional<LineReading> second;  ///< Only where its risk is the higher.
  bool by_rival = false;              ///< `second` runs on the more exposed of two cables side by side.

  [[nodiscard]] const LineReading& higher() const { return second ? *second : standard; }
  [[nodiscard]] const LineReading& chosen(Sectioning sectioning) const {
    return sectioning == Sectioning::cautious ? higher() : standard;
  }
};

/// What makes a line's cautious risk higher than the standard's.
struct HiddenStretch {
  double from_m = 0;
  double to_m = 0;
  std::string text;  ///< For example "30 m of aerial unshielded cable, which the standard counts as buried shielded".
};

/// Reads the lines of one area both ways. Like a `Sectioner`, it is quickest when they are taken in their order.
class LineReader {
 public:
  /// The arguments must outlive it.
  LineReader(const Model& model, const Area& area, const Changes& changes);

  /// Both verdicts have the flag `one_reading_only` if the standard's passes and the other does not.
  [[nodiscard]] Readings read(const Ending& ending);

  /// The stretch that counts most towards the second reading's worst node. Empty if there is no second reading.
  [[nodiscard]] std::optional<HiddenStretch> difference(const Ending& ending, const Readings& readings);

  [[nodiscard]] Sectioner& sectioner() { return sectioner_; }
  /// As for a `Sectioner`.
  void forget_from(Index step);
  [[nodiscard]] std::size_t steps_taken() const { return sectioner_.steps_taken() + with_rivals_.steps_taken(); }

 private:
  [[nodiscard]] HiddenStretch rival_difference(const Ending& ending) const;

  const Model& model_;
  const Area& area_;
  Sectioner sectioner_;
  Sectioner with_rivals_;
};

}  // namespace surgeline
