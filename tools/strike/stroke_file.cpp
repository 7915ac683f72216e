#include "tools/strike/stroke_file.h"

#include "text/marks.h"
#include "text/vocabulary/vocabulary.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr double max_ka = 1000;

/// The first field whose name, without any unit "ka" at its end, is one of the words.
std::optional<std::size_t> field_among(const std::vector<Field>& fields, std::string_view words) {
  for (const std::string& word : split(words, ' ')) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (const std::string name = fold_word(fields[i].name); name == word || name == word + "ka") return i;
    }
  }
  return std::nullopt;
}

}  // namespace

StrokeFile::StrokeFile(const Request& request, const Crs& crs)
    : source_(request.layer("strokes", Shape::point)),
      to_cables_(crs_of(*source_, request.arguments.text("crs")), crs),
      time_field_(field_among(about().fields, "time datetime timestamp timeutc utc date heure zeit hora ora")),
      to_ka_(request.arguments.text("strokes-unit") == "a" ? 0.001 : 1),
      clouds_(about().fields) {
  const std::string named = request.arguments.text("strokes-field");
  const auto field =
      !named.empty()
          ? require_field(*source_, named)
          : field_among(about().fields,
                        "peak peakcurrent peakcurren current amplitude ip ka intensite intensidad corrente strom");
  if (!field)
    throw InputError("{}: no field is plainly the peak current. Name it with {}.", about().name,
                     OptionName("strokes-field"));
  current_field_ = *field;
  marks_ = source_->habits_of(*field).marks;
}

std::size_t StrokeFile::for_each(const std::function<void(const LocatedStroke&)>& visit) const {
  std::size_t in_cloud = 0;
  source_->rewind();
  for (Feature feature; source_->next(feature);) {
    if (clouds_.is_in_cloud(feature)) {
      ++in_cloud;
      continue;
    }
    const auto refuse = [&](const std::string& cause) {
      return InputError("{}, feature {}: {}", about().name, feature.fid, cause);
    };
    if (feature.shape != Shape::point || feature.parts.size() != 1)
      throw refuse("it has no position. Correct or remove it.");
    const Point place = to_cables_(feature.parts[0][0]);
    if (!std::isfinite(place.x + place.y))
      throw refuse("its position is not on the cables' map. Check the CRS, or remove it.");
    const std::string text = text_of(feature.values[current_field_]);
    auto number = parse_number(text);
    // No stroke has a thousand kiloamperes, so only in amperes can a lone mark group thousands.
    if (number && (number->unit == "a" || (number->unit.empty() && to_ka_ != 1)))
      number = number_in(feature.values[current_field_], marks_);
    if (!number || (!number->unit.empty() && !lists_word("a ka", number->unit))) {
      throw refuse(fmt::format("its peak current \"{}\" cannot be read. Give a number.", text));
    }
    const double peak_ka = number->value * (number->unit.empty() ? to_ka_ : number->unit == "a" ? 0.001 : 1);
    if (std::abs(peak_ka) > max_ka)
      throw refuse(fmt::format("a peak current of {} kA is not possible. If it is in amperes, give {} a.", text,
                               OptionName("strokes-unit")));
    visit({static_cast<std::size_t>(feature.fid), place, peak_ka,
           time_field_ ? text_of(feature.values[*time_field_]) : ""});
  }
  return in_cloud;
}

}  // namespace surgeline
