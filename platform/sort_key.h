#pragma once

#include <bit>
#include <cstdint>
#include <string>

namespace surgeline {

inline void add_to_key(std::string& key, std::uint32_t number) {
  for (const unsigned shift : {24U, 16U, 8U, 0U}) key += static_cast<char>(number >> shift);
}

inline void add_to_key(std::string& key, double number) {
  const auto bits = std::bit_cast<std::uint64_t>(number);
  const std::uint64_t rising = bits >> 63U != 0 ? ~bits : bits | std::uint64_t{1} << 63U;
  add_to_key(key, static_cast<std::uint32_t>(rising >> 32U));
  add_to_key(key, static_cast<std::uint32_t>(rising));
}

inline void add_to_key(std::string& key, std::string_view text) { key.append(text).push_back('\0'); }

/// Bytes that compare as the values do, one after the other.
template <class... Values>
[[nodiscard]] std::string sort_key(const Values&... values) {
  std::string key;
  (add_to_key(key, values), ...);
  return key;
}

}  // namespace surgeline
