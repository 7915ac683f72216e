#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

/// All that depends on the operating system. Each system has one file beside this header.
namespace surgeline {

/// A claim on a folder that other processes can see. It goes with its owner, or with the process.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder);
  ~FolderLock();
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;

  /// False if somebody else holds it, or it is no folder.
  [[nodiscard]] bool is_held() const { return handle_ >= 0; }

 private:
  std::intptr_t handle_ = -1;
};

/// A file that many threads may read and write at once, each at its own offset.
class SharedFile {
 public:
  /// Opens it for both, and makes it if it is not there.
  SharedFile(const std::filesystem::path& path, std::error_code& error);
  ~SharedFile();
  SharedFile(const SharedFile&) = delete;
  SharedFile& operator=(const SharedFile&) = delete;

  [[nodiscard]] std::error_code write(std::uint64_t offset, std::string_view bytes) const;
  /// To reach the file's end first is an error.
  [[nodiscard]] std::error_code read(std::uint64_t offset, std::span<char> bytes) const;
  /// Sends what has been written there on its way to the disk, where the system can, so that a later flush has less to
  /// wait for.
  void start_flush(std::uint64_t offset, std::uint64_t size) const;

 private:
  std::intptr_t handle_ = -1;
};

/// Makes a new folder whose name starts as given. Empty, with `error` set, if it cannot.
[[nodiscard]] std::filesystem::path make_unique_folder(const std::filesystem::path& start, std::error_code& error);

/// Waits until a file is on its disk.
[[nodiscard]] std::error_code flush_to_disk(const std::filesystem::path& file);

/// Puts a file in place of another in one step.
[[nodiscard]] std::error_code replace_file(const std::filesystem::path& from, const std::filesystem::path& to);

/// Whether `replace_file` failed because another program holds the file open, as Windows lets it.
[[nodiscard]] bool is_held_open(std::error_code error);

/// The text as UTF-8, with U+FFFD for what the code page lacks. Empty if the code page is not known.
[[nodiscard]] std::optional<std::string> convert_to_utf8(std::string_view bytes, const std::string& code_page);

/// The reverse. Empty too if the code page lacks a letter.
[[nodiscard]] std::optional<std::string> convert_from_utf8(std::string_view text, const std::string& code_page);

/// The folder of PROJ's data that came with the program; empty where it uses the system's libraries.
[[nodiscard]] std::optional<std::filesystem::path> own_proj_data();

/// Makes the console and the standard streams speak UTF-8, and returns the program's arguments in it.
[[nodiscard]] std::vector<std::string> start_console(int argc, const char* const* argv);

/// Returns when standard input ends. It holds no lock meanwhile, so the process may end first.
void wait_for_end_of_input();

/// Empty unless standard output is a terminal.
[[nodiscard]] std::optional<std::size_t> terminal_columns();
[[nodiscard]] bool errors_go_to_terminal();

/// From now on, a first Ctrl-C or request to stop is only noted, and a second ends the process. A full quota shows as a
/// failed write.
void note_stop_signals();
/// The number of the signal that was noted; 0 if there was none.
[[nodiscard]] int stop_signal();

}  // namespace surgeline
