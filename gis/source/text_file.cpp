#include "gis/source/text_file.h"

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/io/limits.h"
#include "platform/system.h"
#include "text/encoding.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t text_block_bytes = std::size_t{1} << 18U;
constexpr char dos_end_mark = '\x1A';

bool is_high_byte(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

/// What shows a file's encoding: its first MiB, and the later runs of bytes outside ASCII. Past 8 MiB it adds only a
/// run that disproves UTF-8, so one such run anywhere in the file does so.
std::string encoding_evidence(FileBlocks blocks) {
  constexpr std::size_t verbatim_bytes = std::size_t{1} << 20U;
  constexpr std::size_t most_bytes = std::size_t{8} << 20U;
  std::string bytes;
  while (bytes.size() < verbatim_bytes && blocks.read(bytes)) {
  }
  std::string evidence(bytes.begin(), std::find_if_not(bytes.rbegin(), bytes.rend(), is_high_byte).base());
  bytes.erase(0, evidence.size());
  bool disproved = false;
  for (bool more = true; more && !disproved;) {
    more = blocks.read(bytes);
    // A run at the end of the block may go on in the next.
    const auto end = more && bytes.size() < most_bytes
                         ? std::find_if_not(bytes.rbegin(), bytes.rend(), is_high_byte).base()
                         : bytes.end();
    for (auto run = std::find_if(bytes.begin(), end, is_high_byte); run != end && !disproved;) {
      const auto after = std::find_if_not(run, end, is_high_byte);
      const std::string_view own(run, after);
      disproved = evidence.size() >= most_bytes && !is_utf8(own);
      if (evidence.size() < most_bytes || disproved) evidence.append(own) += ' ';
      run = std::find_if(after, end, is_high_byte);
    }
    bytes.erase(bytes.begin(), end);
  }
  return evidence;
}

}  // namespace

FileBlocks::FileBlocks(std::string path) : path_(std::move(path)), stamp_(stamp_of(path_)) {}

FileBlocks::Stamp FileBlocks::stamp_of(const std::string& path) {
  VSIStatBufL file{};
  if (VSIStatL(path.c_str(), &file) != 0) throw InputError("{}: there is no such file. Check the path.", path);
  return {file.st_size, file.st_mtime};
}

bool FileBlocks::read(std::string& bytes) {
  if (ended_) return false;
  const GdalErrors errors;
  const bool gzipped = extension_of(path_) == ".gz";
  if (!file_) file_.reset(VSIFOpenL((gzipped ? "/vsigzip/" + path_ : path_).c_str(), "rb"));
  const std::size_t before = bytes.size();
  bytes.resize(before + text_block_bytes);
  const std::size_t count = file_ ? VSIFReadL(&bytes[before], 1, text_block_bytes, file_.get()) : 0;
  bytes.resize(before + count);
  ended_ = count < text_block_bytes;
  if (ended_ && stamp_of(path_) != stamp_)
    throw InputError("{}: it changed while it was being read. Run again once it is saved.", display_name(path_));
  if (!file_ || errors.failed() || (ended_ && !gzipped && std::cmp_not_equal(VSIFTellL(file_.get()), stamp_.first)))
    throw InputError("{}: it cannot be read. Copy or export it again.", display_name(path_));
  if (ended_) file_.reset();
  return count > 0;
}

TextFile::TextFile(const std::string& path, const std::string& encoding)
    : blocks_(path), coding_(coding_of(blocks_.again(), encoding)) {
  TextFile whole = again();
  for (std::string piece; whole.read(piece); piece.clear()) {
    if (piece.find('\0') == std::string::npos) continue;
    throw InputError("{}: it holds binary data, so it is damaged or is not text. Export it again.", display_name(path));
  }
}

TextFile::Coding TextFile::coding_of(FileBlocks blocks, const std::string& encoding) {
  const std::string detected = detect_encoding(encoding_evidence(std::move(blocks)));
  if (detected == "UTF-8") return {detected, Parting::not_converted};
  if (detected == "UTF-16LE") return {detected, Parting::low_byte_first};
  if (detected == "UTF-16BE") return {detected, Parting::high_byte_first};
  const bool certain = detected.starts_with("UTF");
  const std::string& name = certain || encoding.empty() ? detected : encoding;
  // Only where the line breaks are ASCII's can they be found before converting.
  return {name, to_utf8("\r\n", name) == "\r\n" ? Parting::after_lines : Parting::nowhere,
          !certain && encoding.empty()};
}

std::size_t TextFile::whole_bytes(std::size_t fresh_from) const {
  if (coding_.parting == Parting::nowhere) return 0;
  if (coding_.parting == Parting::after_lines) {
    const std::size_t last = std::string_view(bytes_).substr(fresh_from).find_last_of("\r\n");
    return last == std::string_view::npos ? 0 : fresh_from + last + 1;
  }
  const std::size_t even = bytes_.size() / 2 * 2;
  if (even == 0) return 0;
  const auto high = static_cast<unsigned char>(bytes_[even - (coding_.parting == Parting::low_byte_first ? 1 : 2)]);
  const bool opens_a_pair = high >= 0xD8 && high <= 0xDB;
  return opens_a_pair ? even - 2 : even;
}

bool TextFile::convert(std::string& piece) {
  piece.clear();
  if (coding_.parting == Parting::not_converted) return blocks_.read(piece);
  std::size_t whole = 0;
  for (bool more = true; more && whole == 0;) {
    const std::size_t before = bytes_.size();
    if (before > limits::table_row_bytes) {
      throw InputError("{}: no line break is found in {} bytes of it. Export it again, as UTF-8.",
                       display_name(blocks_.path()), grouped(limits::table_row_bytes));
    }
    more = blocks_.read(bytes_);
    whole = more ? whole_bytes(before) : bytes_.size();
  }
  if (whole == 0) return false;
  std::optional<std::string> text = convert_to_utf8(std::string_view(bytes_).substr(0, whole), coding_.name);
  if (!text)
    throw InputError("{}: it cannot be read as {}. Export it as UTF-8.", display_name(blocks_.path()), coding_.name);
  piece = std::move(*text);
  bytes_.erase(0, whole);
  return true;
}

bool TextFile::read(std::string& text) {
  for (std::string piece; convert(piece);) {
    if (!std::exchange(started_, true) && piece.starts_with("\uFEFF")) piece.erase(0, 3);
    const std::size_t kept = piece.find_last_not_of(dos_end_mark) + 1;
    if (kept > 0) text.append(std::exchange(end_marks_, 0), dos_end_mark).append(piece, 0, kept);
    end_marks_ += piece.size() - kept;
    if (kept > 0) return true;
  }
  return false;
}

}  // namespace surgeline
