#pragma once

#include "gis/source/feature_source.h"

namespace surgeline {

/// Tells the strokes that a lightning-location export marks as in-cloud. They do not reach the ground.
class CloudMarks {
 public:
  explicit CloudMarks(const std::vector<Field>& fields);

  [[nodiscard]] bool is_in_cloud(const Feature& feature);

  /// What the user should know after the rows have been read: a field that may mark them, in a code that is not known.
  [[nodiscard]] std::vector<std::string> doubts(const std::string& source) const;

 private:
  enum class Sense : std::uint8_t { names_the_kind, true_for_cloud, true_for_ground, height };
  struct Mark {
    std::size_t field = 0;
    std::string name;
    Sense sense = Sense::names_the_kind;
    std::map<std::string, std::optional<bool>> seen;  ///< Whether each value means cloud, where that is known.
  };

  [[nodiscard]] static std::optional<bool> means_cloud(const std::string& text, Sense sense);

  std::vector<Mark> marks_;
};

/// For example " 12 strokes that the file marks as in-cloud are left out."; empty for none.
[[nodiscard]] std::string in_cloud_text(std::size_t count);

}  // namespace surgeline
