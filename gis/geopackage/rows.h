#pragma once

#include <concepts>
#include <cstring>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "gis/source/feature_source.h"

namespace surgeline {

/// A row's id, given as its first cell. Without one, a row gets the id after the last.
struct Fid {
  std::int64_t value = 0;
};

/// The position of another row, which the writer turns into that row's id. `no_index` is null.
struct RowLink {
  Index position = no_index;
};

/// Geometry that is already in GeoPackage's encoding.
struct GeometryBlob {
  std::string_view bytes;
};

/// One cell, as `Rows` gives it back.
struct Datum {
  enum class Type : char { null, integer, real, text, geometry, fid, link };
  Type type = Type::null;
  std::int64_t integer = 0;
  double real = 0;
  std::string_view bytes;

  /// Removes the first cell from an encoded row.
  [[nodiscard]] static Datum take(std::string_view& cells);
  [[nodiscard]] Value value() const;
};

inline Datum Datum::take(std::string_view& cells) {
  const auto take_into = [&cells](auto& value) {
    std::memcpy(&value, cells.data(), sizeof value);
    cells.remove_prefix(sizeof value);
  };
  Datum datum;
  take_into(datum.type);
  if (datum.type == Type::real) {
    take_into(datum.real);
  } else if (datum.type == Type::text || datum.type == Type::geometry) {
    std::uint32_t size = 0;
    take_into(size);
    datum.bytes = cells.substr(0, size);
    cells.remove_prefix(size);
  } else if (datum.type != Type::null) {
    take_into(datum.integer);
  }
  return datum;
}

/// Table rows packed into one buffer, so that any thread can prepare them and one thread can insert them quickly.
class Rows {
 public:
  explicit Rows(std::int32_t srs_id = 0) : srs_id_(srs_id) {}

  void add(std::nullopt_t) { raw(Datum::Type::null); }
  void add(std::integral auto number) { put(Datum::Type::integer, static_cast<std::int64_t>(number)); }
  void add(double number) { put(Datum::Type::real, number); }
  void add(std::string_view text) { put_bytes(Datum::Type::text, text); }
  void add(const std::string& text) { add(std::string_view(text)); }
  void add(const char* text) { add(std::string_view(text)); }
  void add(const Value& value);
  void add(Fid fid) { put(Datum::Type::fid, fid.value); }
  void add(RowLink link) {
    link.position == no_index ? add(std::nullopt) : put(Datum::Type::link, std::int64_t{link.position});
  }
  void add(GeometryBlob blob) { put_bytes(Datum::Type::geometry, blob.bytes); }
  void add(Point point);
  void add(const Polyline& line) { add_lines({&line, 1}, false); }
  template <class T>
  void add(const std::optional<T>& value) {
    value ? add(*value) : add(std::nullopt);
  }

  /// A multi-line, or else the one line. No lines are null.
  void add_lines(std::span<const Polyline> lines, bool multi);
  /// A multi-polygon from its rings, outer and inner in any order.
  void add_polygon(const std::vector<Polyline>& rings);
  /// Cells from `row` of another buffer.
  void add_cells(std::string_view cells) {
    if (!cells.empty()) std::memcpy(extend(cells.size()), cells.data(), cells.size());
  }

  template <class... Cells>
  void add_all(const Cells&... cells) {
    (add(cells), ...);
  }
  template <class... Cells>
  void add_row(const Cells&... cells) {
    add_all(cells...);
    end_row();
  }
  void end_row() { ends_.push_back(used_); }
  /// Takes out all the rows, and keeps their room.
  void clear() {
    used_ = 0;
    ends_.clear();
  }

  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] std::string_view row(std::size_t i) const {
    const std::size_t start = i == 0 ? 0 : ends_[i - 1];
    return std::string_view(bytes_).substr(start, ends_[i] - start);
  }

 private:
  /// A string's own `append` would be a call for each few bytes.
  char* extend(std::size_t size) {
    if (used_ + size > bytes_.size()) grow(used_ + size);
    return bytes_.data() + std::exchange(used_, used_ + size);
  }
  void grow(std::size_t size);
  template <class T>
  void raw(const T& value) {
    std::memcpy(extend(sizeof value), &value, sizeof value);
  }
  template <class T>
  void put(Datum::Type type, T value) {
    raw(type);
    raw(value);
  }
  void put_bytes(Datum::Type type, std::string_view bytes) {
    put(type, static_cast<std::uint32_t>(bytes.size()));
    add_cells(bytes);
  }
  void start_geometry(std::size_t wkb_bytes, const std::optional<Box>& envelope);
  void start_wkb(std::uint32_t type);

  std::int32_t srs_id_;
  std::string bytes_;  ///< With room to spare.
  std::size_t used_ = 0;
  std::vector<std::size_t> ends_;
};

/// The feature that a GeoPackage geometry holds, without values. Throws InputError if it is damaged.
[[nodiscard]] Feature decode_geometry(std::string_view blob);

/// The envelope of a GeoPackage geometry.
[[nodiscard]] Box envelope_of(std::string_view blob);

}  // namespace surgeline
