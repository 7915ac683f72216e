#include "gis/geopackage/record_encoder.h"

#include <charconv>
#include <cmath>

#include "gis/source/sqlite/file_format.h"

namespace surgeline {
namespace {

/// No number takes more bytes, even as text.
constexpr std::size_t max_number_bytes = 32;

/// The ends of a record's two parts, which must have room.
struct RecordEnds {
  char* types;
  char* values;

  void null() { *types++ = file_format::null_type; }

  void bytes(std::string_view bytes, unsigned type) {
    types = file_format::put_varint(types, type + 2 * bytes.size());
    values += bytes.copy(values, bytes.size());
  }

  void integer(std::int64_t number) {
    if (number == 0 || number == 1) {
      *types++ = static_cast<char>(file_format::zero_type + number);
      return;
    }
    constexpr std::array<char, 8> type_for_bytes{1, 2, 3, 4, 5, 5, 6, 6};
    constexpr std::array<unsigned, 8> stored_bytes{1, 2, 3, 4, 6, 6, 8, 8};
    const auto bits = static_cast<std::uint64_t>(number);
    const auto extra = static_cast<std::size_t>(std::bit_width(number < 0 ? ~bits : bits)) / 8;
    *types++ = type_for_bytes[extra];
    file_format::put_big_endian<8>(values, bits << (64 - 8 * stored_bytes[extra]));
    values += stored_bytes[extra];
  }

  void real(double number) {
    *types++ = file_format::real_type;
    file_format::put_big_endian<8>(values, std::bit_cast<std::uint64_t>(number));
    values += 8;
  }

  /// A whole number is stored as an integer. A column of reals does so only to save room, and gives it back as a real.
  void number(double number, bool is_real_column) {
    const double limit = is_real_column ? 0x1p47 : 0x1p63;
    const bool is_whole = std::abs(number) < limit && static_cast<double>(static_cast<std::int64_t>(number)) == number;
    is_whole ? integer(static_cast<std::int64_t>(number)) : real(number);
  }
};

/// False only of text that SQLite surely keeps as it is in a column of numbers, such as a word or a date.
bool may_be_number(std::string_view text) {
  bool has_digit = false;
  char before = ' ';
  for (const char letter : text) {
    if (letter == '\0') break;
    if (letter >= '0' && letter <= '9') {
      has_digit = true;
    } else if (std::string_view("+-.eE \t\n\v\f\r").find(letter) == std::string_view::npos ||
               (letter == '-' && before >= '0' && before <= '9')) {
      return false;
    }
    before = letter;
  }
  return has_digit;
}

}  // namespace

RecordEncoder::RecordEncoder(std::string table, bool has_geometry, const std::vector<Field>& fields)
    : table_(std::move(table)) {
  if (has_geometry) columns_.push_back(Column::geometry);
  for (const Field& field : fields) {
    columns_.push_back(field.type == FieldType::text   ? Column::text
                       : field.type == FieldType::real ? Column::real
                       : field.type == FieldType::blob ? Column::blob
                                                       : Column::numeric);
  }
  types_.resize((columns_.size() + 2) * file_format::max_varint_bytes);
}

Value RecordEncoder::converted(const Datum& datum, Column column) {
  if (!scratch_) {
    scratch_ = std::make_unique<Database>(Database::InMemory{}, table_);
    scratch_->execute(
        "PRAGMA journal_mode = OFF; BEGIN; CREATE TABLE one (a TEXT, b NUMERIC, c REAL); "
        "INSERT INTO one DEFAULT VALUES");
    store_ = scratch_->prepare("UPDATE one SET a = ?1, b = ?1, c = ?1");
    fetch_ = scratch_->prepare("SELECT a, b, c FROM one");
  }
  (datum.type == Datum::Type::real ? store_->bind(datum.real) : store_->bind(datum.bytes)).next();
  fetch_->next();
  Value value = fetch_->value(static_cast<int>(column));
  fetch_->reset();
  return value;
}

std::string_view RecordEncoder::encode(std::string_view cells, std::int64_t first_linked_fid) {
  using Type = Datum::Type;
  using file_format::blob_type;
  using file_format::text_type;
  const std::size_t room = types_.size() + cells.size() + columns_.size() * max_number_bytes;
  if (record_.size() < room) record_.resize(room);
  char* const values = record_.data() + types_.size();
  RecordEnds ends{types_.data(), values};
  ends.null();  // the id is the cell's key
  for (const Column column : columns_) {
    if (cells.empty()) throw std::logic_error("A row of " + table_ + " is too short.");
    const Datum datum = Datum::take(cells);
    if (column == Column::geometry) {
      datum.type == Type::geometry || datum.type == Type::text ? ends.bytes(datum.bytes, blob_type) : ends.null();
    } else if (datum.type == Type::real && !std::isnan(datum.real)) {
      if (column == Column::text) {
        ends.bytes(std::get<std::string>(converted(datum, column)), text_type);
      } else {
        column == Column::blob ? ends.real(datum.real) : ends.number(datum.real, column == Column::real);
      }
    } else if (datum.type == Type::text) {
      if (column == Column::text || column == Column::blob || !may_be_number(datum.bytes)) {
        ends.bytes(datum.bytes, column == Column::blob ? blob_type : text_type);
      } else if (const Value value = converted(datum, column); const auto* whole = std::get_if<std::int64_t>(&value)) {
        ends.integer(*whole);
      } else if (const auto* real = std::get_if<double>(&value)) {
        column == Column::real ? ends.number(*real, true) : ends.real(*real);
      } else {
        ends.bytes(datum.bytes, text_type);
      }
    } else if (datum.type == Type::integer || datum.type == Type::link) {
      const std::int64_t number = datum.integer + (datum.type == Type::link ? first_linked_fid : 0);
      if (column == Column::text) {
        std::array<char, max_number_bytes> digits{};
        ends.bytes({digits.data(), std::to_chars(digits.data(), &digits.back(), number).ptr}, text_type);
      } else {
        column == Column::real ? ends.number(static_cast<double>(number), true) : ends.integer(number);
      }
    } else {
      ends.null();
    }
  }
  if (!cells.empty()) throw std::logic_error("A row of " + table_ + " is too long.");

  // The header starts with its size, which counts itself.
  const auto types = static_cast<std::size_t>(ends.types - types_.data());
  const std::size_t header = types + file_format::varint_bytes(types + file_format::varint_bytes(types));
  std::memcpy(file_format::put_varint(values - header, header), types_.data(), types);
  return {values - header, ends.values};
}

}  // namespace surgeline
