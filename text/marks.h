#pragma once

#include <vector>

#include "text/numbers.h"
#include "text/value.h"

namespace surgeline {

/// Finds the decimal mark of each column of a table from all its numbers.
class MarkCensus {
 public:
  void add(std::size_t column, std::string_view text);

  /// By the column's own numbers, or else those of the columns that hold nothing but numbers, or else `otherwise`.
  [[nodiscard]] Marks marks_of(std::size_t column, Marks otherwise) const;

 private:
  struct Column {
    bool point = false;  ///< Some number can only have a decimal point.
    bool comma = false;
    bool has_words = false;
  };
  std::vector<Column> columns_;
};

/// The number's value under those marks; empty if it may be either of two.
[[nodiscard]] std::optional<double> settled(const TypedNumber& number, Marks marks);

/// A cell as a number with its unit; empty if it is none, or may be either of two.
[[nodiscard]] std::optional<TypedNumber> number_in(const Value& value, Marks marks);

}  // namespace surgeline
