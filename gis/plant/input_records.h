#pragma once

#include "gis/geopackage/rows.h"
#include "gis/plant/mapping.h"

namespace surgeline {

/// The fields of several layers as one table. Fields of one name and differing types become text.
class JoinedFields {
 public:
  explicit JoinedFields(const std::vector<InputLayer>& layers);

  [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }
  /// Adds a row for a feature of the layer at that position.
  void add_row(std::size_t layer, const Feature& feature, Rows& rows) const;

 private:
  std::vector<Field> fields_;
  std::vector<std::vector<std::optional<std::size_t>>> layer_fields_;  ///< For each layer and each of our fields.
};

/// The input's own features, kept so that results can carry their fields and edits can find them again.
class InputRecords {
 public:
  void set_fields(std::vector<Field> fields) { fields_ = std::move(fields); }
  /// Replaces the cells of every record. Those beyond the last that there was are in no layer.
  void restate(std::vector<Field> fields, Rows values);

  /// `number` is its position among all the input's, and rises. `fid` is 0 for something that is in no layer.
  void add(Index number, std::int64_t fid, std::string_view cells);

  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }
  /// The encoded cells of a feature, one for each field.
  [[nodiscard]] std::string_view cells(std::size_t feature) const { return values_.row(feature); }
  [[nodiscard]] std::int64_t fid(std::size_t feature) const { return fids_[feature]; }
  /// `no_index` for one that `restate` has added.
  [[nodiscard]] Index number(std::size_t feature) const {
    return feature < numbers_.size() ? numbers_[feature] : no_index;
  }
  /// Of the first record that has this number or a higher one.
  [[nodiscard]] Index position_of(Index number) const;

 private:
  std::vector<Field> fields_;
  Rows values_;
  std::vector<std::int64_t> fids_;
  std::vector<Index> numbers_;
};

}  // namespace surgeline
