#pragma once

#include <array>
#include <cstring>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "core/error.h"
#include "core/network/point.h"

/// Values as bytes, for scratch files. A struct takes part through a function `members(value)` beside it, which ties
/// its members. No padding is written, so equal values give equal bytes.
namespace surgeline {

template <class T>
concept PlainBytes = std::is_arithmetic_v<T> || std::is_same_v<T, Point> ||
    (std::has_unique_object_representations_v<T> && !requires(T value) { value.data(); });

class Packer {
 public:
  /// It appends to the bytes.
  explicit Packer(std::string& bytes) : bytes_(bytes) {}

  template <class... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }

 private:
  template <class T>
  void put(const T& value) {
    if constexpr (PlainBytes<T>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (requires { members(std::declval<T&>()); }) {
      std::apply(*this, members(const_cast<T&>(value)));  // they are only read
    } else if constexpr (requires { std::tuple_size<T>::value; }) {
      std::apply(*this, value);
    } else if constexpr (requires { value.has_value(); }) {
      put(value.has_value());
      if (value) put(*value);
    } else {
      put(static_cast<std::uint32_t>(value.size()));
      if constexpr (requires { value.data(); } && PlainBytes<typename T::value_type>) {
        if (!value.empty()) bytes_.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof value[0]);
      } else {
        for (const auto& item : value) put(item);
      }
    }
  }

  std::string& bytes_;
};

template <class... Values>
[[nodiscard]] std::string packed(const Values&... values) {
  std::string bytes;
  Packer pack(bytes);
  pack(values...);
  return bytes;
}

/// Reads what a `Packer` wrote. A `string_view` points into the bytes.
class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : bytes_(bytes) {}

  template <class... Values>
  void operator()(Values&... values) {
    (get(values), ...);
  }
  template <class T>
  [[nodiscard]] T next() {
    T value{};
    get(value);
    return value;
  }

  [[nodiscard]] bool empty() const { return bytes_.empty(); }
  [[nodiscard]] std::string_view rest() const { return bytes_; }

  std::string_view take(std::size_t size) {
    if (size > bytes_.size()) throw InputError("A stored record is cut short. Make its file again.");
    const std::string_view taken = bytes_.substr(0, size);
    bytes_.remove_prefix(size);
    return taken;
  }

 private:
  template <class T>
  void get(T& value) {
    if constexpr (PlainBytes<T>) {
      std::memcpy(static_cast<void*>(&value), take(sizeof value).data(), sizeof value);
    } else if constexpr (requires { members(value); }) {
      std::apply([this](auto&... each) { (*this)(each...); }, members(value));
    } else if constexpr (requires { std::tuple_size<T>::value; }) {
      std::apply([this](auto&... each) { (*this)(each...); }, value);
    } else if constexpr (requires { value.has_value(); }) {
      value = next<bool>() ? T(next<typename T::value_type>()) : std::nullopt;
    } else {
      get_items(value, next<std::uint32_t>());
    }
  }

  void get_items(std::string_view& text, std::size_t size) { text = take(size); }
  void get_items(std::string& text, std::size_t size) { text = take(size); }
  template <class T>
  void get_items(std::vector<T>& list, std::size_t count) {
    if constexpr (PlainBytes<T>) {
      const std::string_view bytes = take(count * sizeof(T));
      list.resize(count);
      if (count > 0) std::memcpy(static_cast<void*>(list.data()), bytes.data(), bytes.size());
    } else {
      for (list.clear(); list.size() < count;) get(list.emplace_back());
    }
  }
  template <class T>
  void get_items(std::set<T>& set, std::size_t count) {
    for (set.clear(); count-- > 0;) set.insert(next<T>());
  }
  template <class Key, class T, class Less>
  void get_items(std::map<Key, T, Less>& map, std::size_t count) {
    for (map.clear(); count-- > 0;) map.insert(next<std::pair<Key, T>>());
  }

  std::string_view bytes_;
};

/// A plain struct whole, with its padding: quicker, for records that only the run that packs them reads.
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

/// Calls `visit(value)` for each of the values of one type that some bytes hold.
template <class T, class Visit>
void unpack_each(std::string_view bytes, Visit visit) {
  for (Unpacker unpack(bytes); !unpack.empty();) visit(unpack.next<T>());
}

}  // namespace surgeline
