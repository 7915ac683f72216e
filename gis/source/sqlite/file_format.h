#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

/// The numbers and encodings of SQLite's file format (sqlite.org/fileformat2.html).
namespace surgeline::file_format {

static_assert(std::endian::native == std::endian::little, "Numbers are turned round to be big-endian.");

constexpr std::size_t header_bytes = 100;
constexpr std::size_t page_count_at = 28;

/// The page that holds this byte is kept for locks, and is never used.
constexpr std::uint64_t lock_byte = std::uint64_t{1} << 30U;

// A page of a table starts with its kind. It has its number of cells at byte 3, and where they start at byte 5. One of
// the interior has its last child at byte 8. The header is followed by each cell's place, in two bytes.
constexpr char interior_page = 5;
constexpr char leaf_page = 13;
constexpr std::size_t interior_header_bytes = 12;
constexpr std::size_t leaf_header_bytes = 8;

// A record's header gives each value a serial type. Types 1 to 6 are integers of 1, 2, 3, 4, 6 and 8 bytes.
constexpr unsigned null_type = 0;
constexpr unsigned real_type = 7;
constexpr unsigned zero_type = 8;
constexpr unsigned one_type = 9;
constexpr unsigned blob_type = 12;  ///< Plus twice the size.
constexpr unsigned text_type = 13;  ///< Likewise.

constexpr std::size_t max_varint_bytes = 9;

template <std::size_t Bytes>
void put_big_endian(char* at, std::uint64_t value) {
  value = __builtin_bswap64(value << (64 - 8 * Bytes));
  std::memcpy(at, &value, Bytes);
}

template <std::size_t Bytes>
[[nodiscard]] std::uint64_t big_endian(const char* at) {
  std::uint64_t value = 0;
  std::memcpy(&value, at, Bytes);
  return __builtin_bswap64(value) >> (64 - 8 * Bytes);
}

[[nodiscard]] inline std::size_t varint_bytes(std::uint64_t value) {
  return value >> 56U != 0 ? max_varint_bytes : (static_cast<std::size_t>(std::bit_width(value | 1U)) + 6) / 7;
}

/// Returns its end.
inline char* put_varint(char* at, std::uint64_t value) {
  if (value < 0x80) {
    *at = static_cast<char>(value);
    return at + 1;
  }
  const std::size_t size = varint_bytes(value);
  const bool is_full = size == max_varint_bytes;
  at[size - 1] = static_cast<char>(is_full ? value : value & 0x7FU);
  value >>= is_full ? 8 : 7;
  for (std::size_t i = size - 1; i-- > 0; value >>= 7U) at[i] = static_cast<char>(value | 0x80U);
  return at + size;
}

/// It may read `max_varint_bytes`.
[[nodiscard]] inline std::uint64_t take_varint(const char*& at) {
  std::uint64_t value = static_cast<unsigned char>(*at++);
  if (value < 0x80) return value;
  value &= 0x7FU;
  for (std::size_t i = 2; i < max_varint_bytes; ++i) {
    const auto byte = static_cast<unsigned char>(*at++);
    value = value << 7U | (byte & 0x7FU);
    if (byte < 0x80) return value;
  }
  return value << 8U | static_cast<unsigned char>(*at++);
}

/// How much of a record stays in its leaf. The rest goes to a chain of overflow pages.
[[nodiscard]] inline std::size_t local_bytes(std::size_t record_bytes, std::size_t page_bytes) {
  const std::size_t most = page_bytes - 35;
  if (record_bytes <= most) return record_bytes;
  const std::size_t least = (page_bytes - 12) * 32 / 255 - 23;
  const std::size_t filling = least + (record_bytes - least) % (page_bytes - 4);
  return filling <= most ? filling : least;
}

/// What a file's first `header_bytes` say.
struct Header {
  explicit Header(const char* bytes)
      : page_bytes(big_endian<2>(bytes + 16) == 1 ? 65536 : big_endian<2>(bytes + 16)),
        is_plain(bytes[18] == 1 && bytes[19] == 1 && bytes[20] == 0 && big_endian<4>(bytes + 56) == 1),
        has_pointer_maps(big_endian<4>(bytes + 52) != 0),
        version(static_cast<std::uint32_t>(big_endian<4>(bytes + 24))) {}

  std::size_t page_bytes;
  bool is_plain;  ///< Its text is UTF-8, it has no write-ahead log, and its pages have no reserved bytes.
  bool has_pointer_maps;
  std::uint32_t version;  ///< Counts the changes to a plain file.
};

}  // namespace surgeline::file_format
