#pragma once

#include <cpl_vsi.h>

#include <memory>
#include <string>

namespace surgeline {

/// The bytes of a file, gzipped or not, a block at a time. Every failure throws InputError.
class FileBlocks {
 public:
  explicit FileBlocks(std::string path);
  /// The same file from its start.
  [[nodiscard]] FileBlocks again() const { return {path_, stamp_}; }

  /// Appends the next block, or returns false at the end. A file that changes after it is first seen is refused.
  bool read(std::string& bytes);

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  /// Its size and time.
  using Stamp = std::pair<std::int64_t, std::int64_t>;

  FileBlocks(std::string path, Stamp stamp) : path_(std::move(path)), stamp_(std::move(stamp)) {}
  [[nodiscard]] static Stamp stamp_of(const std::string& path);

  std::string path_;
  Stamp stamp_;
  std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file_{nullptr, &VSIFCloseL};
  bool ended_ = false;
};

/// A text file of any size as UTF-8, a piece at a time, without a byte-order mark or DOS's end-of-file marks.
class TextFile {
 public:
  /// Reads it through, to find its encoding. `encoding` is for one that is not plainly Unicode, and may be empty.
  /// Throws InputError if it cannot be read, or is not text.
  TextFile(const std::string& path, const std::string& encoding);
  /// The same text from its start.
  [[nodiscard]] TextFile again() const { return {blocks_.again(), coding_}; }

  /// Appends the next piece, which may end within a letter, or returns false at the end.
  bool read(std::string& text);

  /// Empty if the encoding was certain, or given.
  [[nodiscard]] std::string guessed_encoding() const { return coding_.guessed ? coding_.name : ""; }

 private:
  /// Where bytes may be parted, so that each part can be converted alone.
  enum class Parting : std::uint8_t { not_converted, after_lines, low_byte_first, high_byte_first, nowhere };
  struct Coding {
    std::string name;
    Parting parting = Parting::not_converted;
    bool guessed = false;
  };

  TextFile(FileBlocks blocks, Coding coding) : blocks_(std::move(blocks)), coding_(std::move(coding)) {}
  [[nodiscard]] static Coding coding_of(FileBlocks blocks, const std::string& encoding);
  [[nodiscard]] std::size_t whole_bytes(std::size_t fresh_from) const;
  bool convert(std::string& piece);

  FileBlocks blocks_;
  Coding coding_;
  std::string bytes_;          ///< Read, and not yet converted.
  std::size_t end_marks_ = 0;  ///< Held back until text follows them.
  bool started_ = false;
};

}  // namespace surgeline
