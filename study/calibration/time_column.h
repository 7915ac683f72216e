#pragma once

#include <set>

#include "gis/source/feature_source.h"
#include "text/moment.h"

namespace surgeline {

/// The first field that has one of the names, which are folded words separated by spaces.
[[nodiscard]] std::optional<std::size_t> field_called(const std::vector<Field>& fields, std::string_view names);

/// Adds a warning if a year or more between the days has none, which no season explains.
void warn_of_gap(const std::set<std::int64_t>& days, const std::string& source, std::vector<std::string>& warnings);

/// Where a table has its dates, and any times of day beside them.
class TimeColumn {
 public:
  /// `named` is the field, or empty to find it. It reads all the rows to tell the order of day and month, and throws
  /// InputError if that matters, cannot be told, and is not given.
  TimeColumn(FeatureSource& source, const std::string& named, std::optional<DateOrder> order);

  [[nodiscard]] bool exists() const { return date_.has_value(); }
  [[nodiscard]] std::string text(const Feature& feature) const;
  [[nodiscard]] std::optional<Moment> read(const Feature& feature) const { return parse_moment(text(feature), order_); }

 private:
  void find_order(FeatureSource& source);

  std::optional<std::size_t> date_;
  std::optional<std::size_t> clock_;
  DateOrder order_ = DateOrder::day_first;
};

}  // namespace surgeline
