#pragma once

#include <cstring>
#include <string>
#include <type_traits>

/// Plain values as records for a spool. Only the run that packs them reads them, so their layout is the compiler's.
namespace surgeline {

template <class Plain>
requires std::is_trivially_copyable_v<Plain>
void pack(const Plain& value, std::string& records) {
  records.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// Removes the first value from the records, which must hold one.
template <class Plain>
requires std::is_trivially_copyable_v<Plain>
void unpack(std::string_view& records, Plain& value) {
  std::memcpy(&value, records.data(), sizeof value);
  records.remove_prefix(sizeof value);
}

}  // namespace surgeline
