#include "gis/plant/input_records.h"

namespace surgeline {

InputRecords::InputRecords(const std::vector<InputLayer>& layers) : layer_fields_(layers.size()) {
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

void InputRecords::add(std::size_t layer, const Feature& feature) {
  for (const auto& position : layer_fields_[layer]) {
    position ? values_.add(feature.values[*position]) : values_.add(std::nullopt);
  }
  values_.end_row();
  fids_.push_back(feature.fid);
}

void InputRecords::add_blank() {
  for (std::size_t i = 0; i < fields_.size(); ++i) values_.add(std::nullopt);
  values_.end_row();
  fids_.push_back(0);
}

}  // namespace surgeline
