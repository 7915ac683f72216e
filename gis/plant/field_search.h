#pragma once

#include "gis/plant/recognition.h"

namespace surgeline {

/// A layer's fields while they are being matched with attributes.
class FieldSearch {
 public:
  /// The references must outlive it.
  FieldSearch(const InputLayer& layer, Role role, const Mapping& mapping);

  [[nodiscard]] const FeatureSource::Description& about() const { return layer_.source->about(); }
  [[nodiscard]] Role role() const { return role_; }
  [[nodiscard]] const Mapping& mapping() const { return mapping_; }
  [[nodiscard]] Bindings& bindings() { return bindings_; }

  [[nodiscard]] bool is_taken(std::size_t field) const { return taken_[field]; }
  /// Whether the attribute needs no further search.
  [[nodiscard]] bool is_settled(Attribute attribute) const { return settled_.at(static_cast<std::size_t>(attribute)); }
  void settle(Attribute attribute) { settled_.at(static_cast<std::size_t>(attribute)) = true; }
  void bind(Attribute attribute, std::size_t field);
  /// The planner's words for an attribute, as they apply to a field. Its coded values are read as their labels, so a
  /// label takes the meaning that is mapped to its code, or that its code has if it has none of its own.
  [[nodiscard]] TextMap words_for(Attribute attribute, std::size_t field) const;
  [[nodiscard]] Habits habits_for(Attribute attribute, std::size_t field) const;

  /// The fields that are not taken and have one of some names, which are separated by spaces. With `cut`, it looks for
  /// the names as a shapefile shortens them.
  [[nodiscard]] std::vector<std::size_t> named(std::string_view names, bool cut = false) const;
  /// The fields that are not taken and have one of an attribute's names before one of its units, as in "Earth (ohm)".
  [[nodiscard]] std::vector<std::size_t> named_with_unit(Attribute attribute) const;
  /// Whether a field has a name such as `type` or DXF's `Layer`, under which it might hold anything.
  [[nodiscard]] bool is_general(std::size_t field) const;

  /// The first features that have the role's shape.
  [[nodiscard]] const std::vector<Feature>& sample();
  /// False for a field that is known to be empty throughout, as KML's `Name` often is.
  [[nodiscard]] bool has_values(std::size_t field);

  /// Throws the InputError for two fields that fit equally well.
  [[noreturn]] void refuse_both(Attribute attribute, std::size_t first, std::size_t second) const;

 private:
  /// The factor of the unit that ends a field's name, after one of the attribute's names.
  [[nodiscard]] std::optional<double> unit_in_name(Attribute attribute, std::size_t field) const;

  const InputLayer& layer_;
  Role role_;
  const Mapping& mapping_;
  std::vector<std::string> folded_;
  std::vector<bool> taken_;
  std::array<bool, attribute_count> settled_{};
  Bindings bindings_;
  std::optional<std::vector<Feature>> sample_;
  bool sampled_all_ = false;
};

/// Finds `from_node` and `to_node` under their usual names, where the drawing bears out that they name nodes.
void find_end_fields(FieldSearch& search);

/// Finds `medium` or `state`. Their usual names, such as `status`, often hold something else, so the values decide.
void find_service_field(FieldSearch& search, Attribute attribute);

}  // namespace surgeline
