#include "text/encoding.h"

#include <uchardet/uchardet.h>
#include <utf8proc.h>

#include <memory>

#include "core/error.h"
#include "platform/system.h"

namespace surgeline {
namespace {

/// Western text has a few accented letters among plain ones. In other scripts most letters follow another high byte.
bool looks_western(std::string_view bytes) {
  std::size_t high = 0;
  std::size_t paired = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    if (byte < 0x80) continue;
    if (byte < 0xA0 && byte != 0x80 && (byte < 0x91 || byte > 0x97)) return false;  // a DOS or Central European page
    ++high;
    if (i > 0 && static_cast<unsigned char>(bytes[i - 1]) >= 0x80) ++paired;
  }
  return paired * 2 <= high;
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    if (static_cast<unsigned char>(bytes[at]) < 0x80) {
      ++at;
      continue;
    }
    utf8proc_int32_t letter = 0;
    const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(&bytes[at]),
                                       static_cast<utf8proc_ssize_t>(bytes.size() - at), &letter);
    if (size < 0) return false;
    at += static_cast<std::size_t>(size);
  }
  return true;
}

std::string detect_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
  if (is_utf8(bytes)) return "UTF-8";
  // uchardet needs prose; on a few short codes it often takes one Latin code page for another.
  if (looks_western(bytes)) return "WINDOWS-1252";
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), &uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), std::min<std::size_t>(bytes.size(), 1U << 20U));
  uchardet_data_end(detector.get());
  const std::string guess = uchardet_get_charset(detector.get());
  return guess.empty() || guess == "UTF-8" ? "WINDOWS-1252" : guess;
}

std::string to_utf8(std::string_view bytes, const std::string& encoding) {
  std::optional<std::string> text = convert_to_utf8(bytes, encoding);
  if (!text)
    throw InputError("The encoding \"{}\" is not known. Give a name such as UTF-8, CP1252 or ISO-8859-2.", encoding);
  if (text->starts_with("\uFEFF")) text->erase(0, 3);
  return std::move(*text);
}

}  // namespace surgeline
