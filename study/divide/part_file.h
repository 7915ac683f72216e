#pragma once

#include "study/divide/divided_study.h"

/// A part of a split network. It is a GeoPackage with the part's own cables and sites, each with what it was read as,
/// and with all that its batches must know of the rest.
namespace surgeline {

/// A part is made again from its network and never migrated, so one of any other format is refused.
inline constexpr std::int64_t part_format = 1;

struct PartLabel {
  Part part;
  TextMap notes;  ///< What the tool that split it wants to know again.
};

struct PartSize {
  std::size_t cables = 0;
  std::size_t sites = 0;
};

/// Writes and commits each part, from 1, of a plant that has been surveyed. Reports progress from 0 to 1.
std::vector<PartSize> write_parts(const DividedPlant& plant, const TextMap& notes,
                                  const std::function<std::unique_ptr<OutputFile>(unsigned)>& output_for,
                                  unsigned parts, const Feedback& feedback);

[[nodiscard]] bool is_part_file(const std::string& path);

/// Empty for anything that is no part. Throws InputError for a part of another format.
[[nodiscard]] std::optional<PartLabel> read_part_label(const std::string& path);

/// Opens the maps, and reads nothing else but the part. Throws InputError if it has been edited or damaged.
[[nodiscard]] DividedStudy open_part(const std::string& path, StudySpec spec, const OutputFile& output,
                                     const Feedback& feedback);

}  // namespace surgeline
