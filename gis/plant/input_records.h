#pragma once

#include "gis/geopackage/rows.h"
#include "gis/plant/mapping.h"

namespace surgeline {

/// The input's own features, kept so that results can carry their fields and edits can find them again.
class InputRecords {
 public:
  InputRecords() = default;
  /// Its fields are those of all the layers. Fields of one name and differing types become text.
  explicit InputRecords(const std::vector<InputLayer>& layers);

  /// Records that come from no layer, and so have no `fid`.
  InputRecords(std::vector<Field> fields, Rows values) : fields_(std::move(fields)), values_(std::move(values)) {}

  /// Adds a feature of the layer at that position.
  void add(std::size_t layer, const Feature& feature);

  /// Adds a record for something that is in no layer. Its fields are empty.
  void add_blank();

  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }
  /// The encoded cells of a feature, one for each field.
  [[nodiscard]] std::string_view cells(std::size_t feature) const { return values_.row(feature); }
  [[nodiscard]] std::int64_t fid(std::size_t feature) const { return fids_[feature]; }

 private:
  std::vector<Field> fields_;
  std::vector<std::vector<std::optional<std::size_t>>> layer_fields_;  ///< For each layer and each of our fields.
  Rows values_;
  std::vector<std::int64_t> fids_;
};

}  // namespace surgeline
