#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace surgeline {

/// A 64-bit hash (FNV-1a with a final mix) that is the same on every machine and in every release. It tells data
/// apart; it is no defence against forgery.
class Digest {
 public:
  Digest& add(std::string_view bytes) {
    for (const char byte : bytes) absorb(static_cast<unsigned char>(byte));
    return absorb(bytes.size());
  }
  /// For bulk: it takes four bytes at a time, and gives another value than `add`.
  Digest& add_quickly(std::string_view bytes) {
    for (std::uint32_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
      std::memcpy(&word, bytes.data(), sizeof word);
      absorb(word);
      state_ ^= state_ >> 29U;
    }
    return add(bytes);
  }
  Digest& add(double number) {
    const auto bits = std::bit_cast<std::uint64_t>(number);
    return absorb(bits >> 32U).absorb(bits & 0xffffffffU);
  }

  [[nodiscard]] std::uint64_t value() const {
    const std::uint64_t mixed = (state_ ^ (state_ >> 32U)) * 0x9e3779b97f4a7c15U;
    return mixed ^ (mixed >> 32U);
  }

 private:
  Digest& absorb(std::uint64_t word) {
    state_ = (state_ ^ word) * 0x100000001b3U;
    return *this;
  }

  std::uint64_t state_ = 0xcbf29ce484222325U;
};

}  // namespace surgeline
