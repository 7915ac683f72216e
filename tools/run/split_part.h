#pragma once

#include "study/divide/part_file.h"
#include "tools/run/request.h"

/// A part of a split network remembers the options and settings that it was split with.
namespace surgeline {

struct SplitPart {
  std::string path;
  PartLabel label;

  /// Empty if it has none of that name.
  [[nodiscard]] std::string note(const std::string& name) const;
  /// Those of the split, for whatever a run of the part leaves open.
  [[nodiscard]] Settings settings() const;
  /// What the split was given for an option that names a file of the plant.
  [[nodiscard]] std::string source(const std::string& option) const { return note("source " + option); }
};

/// The part that a request's network is, if it is one.
[[nodiscard]] std::optional<SplitPart> split_part_of(const Request& request);

/// What the parts of a split are to remember.
[[nodiscard]] TextMap notes_of_split(const Request& request, const StudySpec& spec);

/// Throws InputError if a request replaces a map of the split, and leaves open how the old one was to be read. Call it
/// before the request takes on the part's settings.
void check_new_maps(const Request& request, const SplitPart& part);

/// Throws InputError if a request would read or connect the plant in another way than the split did.
void check_fits_split(const Request& request, const StudySpec& spec, const SplitPart& part);

}  // namespace surgeline
