#pragma once

#include <nlohmann/json.hpp>
#include <optional>

namespace surgeline {

using Json = nlohmann::ordered_json;

/// A negative indent gives one line. Text that is not UTF-8, such as an odd file name, is mended and not refused.
[[nodiscard]] inline std::string json_text(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

template <class T>
[[nodiscard]] Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

}  // namespace surgeline
