#pragma once

#include <cstddef>

/// The sizes past which input is refused. docs/inputs.md states them.
namespace surgeline::limits {

inline constexpr std::size_t features = 500'000'000;
inline constexpr std::size_t vertices = 4'000'000'000;
inline constexpr std::size_t vertices_per_feature = 5'000'000;
inline constexpr std::size_t table_file_bytes = 2'000'000'000;  ///< Of a file that is read whole, such as KML or DXF.
inline constexpr std::size_t table_row_bytes = 250'000'000;
inline constexpr double building_m = 500;
inline constexpr double segment_m = 1'000'000;

}  // namespace surgeline::limits
