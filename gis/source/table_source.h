#pragma once

#include "gis/source/feature_source.h"

namespace surgeline {

/// Whether the name is that of delimited text (gzipped or not) or of a workbook.
[[nodiscard]] bool is_table_file(const std::string& path);

/// The sheets that have a WKT column or a pair of coordinate columns. The header is the first row that names them, so
/// titles above it and empty rows are passed over. A feature's id is its number among the data rows, from 1.
/// Throws InputError if there is no such sheet. With `plain_too`, the other sheets are layers with no shapes.
[[nodiscard]] std::vector<SourcePtr> open_tables(const std::string& path, const std::string& encoding, bool plain_too);

/// A layer with no shapes, which gets them from its WKT or coordinate fields. If it has none, it stays as it is where
/// it `may_be_plain`, and otherwise that throws InputError.
[[nodiscard]] SourcePtr placed_by_fields(const SourcePtr& table, bool may_be_plain = false);

}  // namespace surgeline
