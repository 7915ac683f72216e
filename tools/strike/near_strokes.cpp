#include "tools/strike/near_strokes.h"

#include "platform/packing.h"

namespace surgeline {
namespace {

constexpr std::size_t most_held_stroke_bytes = std::size_t{4} << 20U;

/// What comes before a stroke's time in its record.
struct StrokeHead {
  std::size_t number = 0;
  Point place;
  double peak_ka = 0;
  std::size_t time_bytes = 0;
};

struct NumberedStroke {
  transient::Stroke stroke;
  std::size_t number = 0;
};

}  // namespace

void NearStrokes::add(const LocatedStroke& stroke) {
  pack(StrokeHead{stroke.number, stroke.place, stroke.peak_ka, stroke.time.size()}, record_);
  record_ += stroke.time;
  keep_record(0);
}

void NearStrokes::add(Index scene, const transient::Stroke& stroke, std::size_t number) {
  pack(NumberedStroke{stroke, number}, record_);
  keep_record(std::size_t{scene} + 1);
}

void NearStrokes::keep_record(std::size_t bin) {
  if (bins_) {
    bins_->add(bin, record_);
  } else {
    if (bin >= held_.size()) held_.resize(bin + 1);
    held_[bin] += record_;
    held_bytes_ += record_.size();
    if (held_bytes_ > most_held_stroke_bytes) move_to_disk();
  }
  record_.clear();
}

void NearStrokes::move_to_disk() {
  if (output_ == nullptr) {
    std::error_code error;
    const std::filesystem::path folder = std::filesystem::temp_directory_path(error);
    if (error) {
      throw InputError("So many strokes need room on disk, and there is no temporary folder ({}). Give {}.",
                       error.message(), OptionName("output"));
    }
    output_ = &never_written_.emplace((folder / "surgeline-strokes").string(), true);
  }
  bins_.emplace(spool_.emplace(*output_));
  for (std::size_t bin = 0; bin < held_.size(); ++bin) bins_->add(bin, held_[bin]);
  held_.clear();
}

void NearStrokes::finish() {
  if (bins_) bins_->flush();
}

void NearStrokes::read(std::size_t bin, const std::function<void(std::string_view)>& visit) const {
  if (bins_) bins_->read(bin, visit);
  if (bin < held_.size()) visit(held_[bin]);
}

void NearStrokes::for_each(const std::function<void(const LocatedStroke&)>& visit) const {
  read(0, [&](std::string_view records) {
    for (StrokeHead head; !records.empty(); records.remove_prefix(head.time_bytes)) {
      unpack(records, head);
      visit({head.number, head.place, head.peak_ka, std::string(records.substr(0, head.time_bytes))});
    }
  });
}

void NearStrokes::for_each(Index scene, const std::function<void(const transient::Stroke&, std::size_t)>& visit) const {
  read(std::size_t{scene} + 1, [&](std::string_view records) {
    for (NumberedStroke each; !records.empty();) {
      unpack(records, each);
      visit(each.stroke, each.number);
    }
  });
}

}  // namespace surgeline
