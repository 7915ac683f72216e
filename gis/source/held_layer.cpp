#include "gis/source/held_layer.h"

#include "core/error.h"
#include "gis/source/ogr_source.h"
#include "text/paths.h"
#include "text/secrets.h"
#include "text/words.h"

namespace surgeline {
namespace {

class HeldSource : public FeatureSource {
 public:
  explicit HeldSource(HeldLayer held)
      : held_(std::move(held)), stored_(open_layers(held_.path, {}, held_.layer).front()) {
    stored_->prepare();
    about_ = stored_->about();
    about_.layer = redact(held_.name);
    about_.name = "layer " + about_.layer;
    about_.crs = held_.crs.empty() ? std::nullopt : std::optional(Crs::parse(held_.crs));
    about_.shape = held_.shape;
    about_.zero_is_null = held_.zero_is_null;
    about_.is_filtered = held_.total.has_value();
    if (!held_.own_file.empty()) about_.files.push_back(held_.own_file);
    if (!held_.fid_field.empty()) {
      // The copy's own key goes too.
      about_.fields.resize(require_field(*stored_, held_.fid_field));
      for (std::size_t i = 0; i < std::min(about_.fields.size(), held_.field_names.size()); ++i)
        about_.fields[i].name = held_.field_names[i];
      if (!about_.fields.empty() && about_.fields.back().name == "fid") about_.fields.back().is_key = true;
    }
    for (Field& field : about_.fields) {
      const auto labels = field.codes.empty() ? held_.labels.find(field.name) : held_.labels.end();
      labels_.push_back(labels != held_.labels.end() ? &labels->second : nullptr);
      if (labels_.back() == nullptr) continue;
      field.type = FieldType::text;
      for (const auto& [code, label] : labels->second) field.codes.emplace(label, code);
    }
  }

  void rewind() override { stored_->rewind(); }

  bool next(Feature& feature) override {
    if (!stored_->next(feature)) {
      const Description& read = stored_->about();
      std::tie(about_.count, about_.passed_over, about_.warnings) =
          std::tie(read.count, read.passed_over, read.warnings);
      if (held_.shortfall > 0) account_for_shortfall();
      return false;
    }
    if (const auto* fid =
            held_.fid_field.empty() ? nullptr : std::get_if<std::int64_t>(&feature.values[labels_.size()]))
      feature.fid = *fid;
    feature.values.resize(labels_.size());
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      if (labels_[i] == nullptr) continue;
      if (const auto label = labels_[i]->find(text_of(feature.values[i])); label != labels_[i]->end())
        feature.values[i] = label->second;
    }
    return true;
  }

  std::size_t total() override { return std::max(held_.total.value_or(0), stored_->total()); }

 private:
  /// A shapefile and a MapInfo table count their deleted records. Reading the file itself tells those from damage.
  void account_for_shortfall() {
    std::size_t deleted = 0;
    if (lists_word(".shp .tab", extension_of(held_.own_file))) {
      const SourcePtr own = open_layers(held_.own_file, {}, "").front();
      for (Feature feature; own->next(feature);) continue;
      about_.passed_over = own->about().passed_over;
      for (const auto& entry : about_.passed_over) deleted += entry.second;
    }
    if (deleted >= held_.shortfall) return;
    throw InputError(
        "{}: reading stopped {} short. The source is damaged, has changed or is out of reach; reload the layer.",
        about_.name, count_of(held_.shortfall - deleted, "feature"));
  }

  HeldLayer held_;
  SourcePtr stored_;
  std::vector<const std::map<std::string, std::string>*> labels_;  ///< For each field.
};

}  // namespace

SourcePtr open_held_layer(const HeldLayer& held) { return std::make_shared<HeldSource>(held); }

}  // namespace surgeline
