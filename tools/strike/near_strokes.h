#pragma once

#include "core/transient/simulator.h"
#include "platform/spool.h"
#include "tools/strike/stroke_file.h"

namespace surgeline {

/// The strokes that fall near the plant, in the file's order, as a whole and for each scene. Past a few megabytes they
/// go to disk: beside the output, or in the system's temporary folder if there is none.
class NearStrokes {
 public:
  /// The output may be null, and must outlive it.
  explicit NearStrokes(const OutputFile* output) : output_(output) {}

  void add(const LocatedStroke& stroke);
  void add(Index scene, const transient::Stroke& stroke, std::size_t number);
  /// Call it before reading.
  void finish();

  void for_each(const std::function<void(const LocatedStroke&)>& visit) const;
  void for_each(Index scene, const std::function<void(const transient::Stroke&, std::size_t number)>& visit) const;

 private:
  void keep_record(std::size_t bin);
  void move_to_disk();
  void read(std::size_t bin, const std::function<void(std::string_view)>& visit) const;

  const OutputFile* output_;
  std::string record_;
  std::vector<std::string> held_;  ///< By bin: the whole, and then each scene.
  std::size_t held_bytes_ = 0;
  std::optional<OutputFile> never_written_;  ///< It lends its hidden folder.
  std::optional<Spool> spool_;
  std::optional<Bins> bins_;
};

}  // namespace surgeline
