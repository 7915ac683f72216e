#include "gis/plant/input_records.h"

namespace surgeline {

JoinedFields::JoinedFields(const std::vector<InputLayer>& layers) : layer_fields_(layers.size()) {
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    const std::vector<Field>& own = layers[layer].source->about().fields;
    auto& positions = layer_fields_[layer];
    positions.resize(fields_.size());
    for (std::size_t i = 0; i < own.size(); ++i) {
      std::size_t at = 0;
      while (at < fields_.size() && (fields_[at].name != own[i].name || positions[at])) ++at;
      if (at == fields_.size()) {
        fields_.push_back(own[i]);
        positions.emplace_back();
      }
      if (fields_[at].type != own[i].type) fields_[at].type = FieldType::text;
      positions[at] = i;
    }
  }
  for (auto& positions : layer_fields_) positions.resize(fields_.size());
}

void JoinedFields::add_row(std::size_t layer, const Feature& feature, Rows& rows) const {
  for (const auto& position : layer_fields_[layer]) {
    position ? rows.add(feature.values[*position]) : rows.add(std::nullopt);
  }
  rows.end_row();
}

void InputRecords::restate(std::vector<Field> fields, Rows values) {
  fields_ = std::move(fields);
  values_ = std::move(values);
  fids_.resize(values_.size());
}

void InputRecords::add(Index number, std::int64_t fid, std::string_view cells) {
  values_.add_cells(cells);
  values_.end_row();
  fids_.push_back(fid);
  numbers_.push_back(number);
}

Index InputRecords::position_of(Index number) const {
  return static_cast<Index>(std::lower_bound(numbers_.begin(), numbers_.end(), number) - numbers_.begin());
}

}  // namespace surgeline
