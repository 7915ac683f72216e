#include "study/calibration/time_column.h"

#include "core/error.h"
#include "core/setting.h"
#include "text/words.h"

namespace surgeline {

std::optional<std::size_t> field_called(const std::vector<Field>& fields, std::string_view names) {
  for (const std::string& name : split(names, ' ')) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (fold_word(fields[i].name) == name) return i;
    }
  }
  return std::nullopt;
}

void warn_of_gap(const std::set<std::int64_t>& days, const std::string& source, std::vector<std::string>& warnings) {
  const auto gap =
      std::adjacent_find(days.begin(), days.end(), [](std::int64_t a, std::int64_t b) { return b - a >= 365; });
  if (gap == days.end()) return;
  warnings.push_back(fmt::format("{}: for {} days on end it has nothing. If it lacks that time, the factor is too low.",
                                 source, *std::next(gap) - *gap));
}

TimeColumn::TimeColumn(FeatureSource& source, const std::string& named, std::optional<DateOrder> order) {
  const std::vector<Field>& fields = source.about().fields;
  clock_ = field_called(fields, "time timeutc utc heure hora zeit uhrzeit ora");
  date_ = !named.empty() ? require_field(source, named)
                         : field_called(fields,
                                        "datetime timestamp faulttime faultdate date dateutc fecha fechahora data "
                                        "datahora dateheure datum reported reportedat opened day");
  if (!date_) date_ = clock_;
  if (date_ == clock_) clock_.reset();
  order_ = order.value_or(order_);
  if (date_ && !order) find_order(source);
}

std::string TimeColumn::text(const Feature& feature) const {
  const std::string date = date_ ? text_of(feature.values[*date_]) : "";
  const std::string clock = clock_ ? text_of(feature.values[*clock_]) : "";
  const bool is_clock = clock.find_first_of(":h") <= 2;
  return date.empty() || !is_clock || date.find(':') != std::string::npos ? date : date + ' ' + clock;
}

void TimeColumn::find_order(FeatureSource& source) {
  std::array<std::string, 2> only;  // a date that can be read in that order alone
  std::string either;
  source.rewind();
  for (Feature feature; source.next(feature);) {
    const std::string own = text(feature);
    if (own.find_first_not_of("0123456789") >= 4) continue;  // the year comes first
    const auto day_first = parse_moment(own, DateOrder::day_first);
    const auto month_first = parse_moment(own, DateOrder::month_first);
    if (day_first != month_first) (!month_first ? only[0] : !day_first ? only[1] : either) = own;
  }
  const std::string& name = source.about().name;
  if (!only[0].empty() && !only[1].empty())
    throw InputError(R"({}: "{}" has the day first, and "{}" the month. Write all the dates as 2025-03-04.)", name,
                     only[0], only[1]);
  if (only[0].empty() && only[1].empty() && !either.empty())
    throw InputError(R"({}: "{}" may have the day or the month first, and no other date tells. Give {}.)", name, either,
                     Setting::date_order);
  order_ = only[1].empty() ? DateOrder::day_first : DateOrder::month_first;
}

}  // namespace surgeline
