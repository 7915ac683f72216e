#include "platform/system.h"

#include <fcntl.h>
#include <iconv.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <memory>
#include <utility>

namespace surgeline {

namespace {

std::atomic<int> noted_signal = 0;

std::error_code last_error() { return {errno, std::generic_category()}; }

std::optional<std::string> recode(std::string_view bytes, const std::string& from, const std::string& to) {
  iconv_t opened = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, &iconv_close);
  std::string text;
  std::array<char, 4096> buffer{};
  char* in = const_cast<char*>(bytes.data());  // iconv does not write to its input
  for (std::size_t left = bytes.size(); left > 0;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    const bool stuck = iconv(converter.get(), &in, &left, &out, &room) == std::size_t(-1) && errno != E2BIG;
    text.append(buffer.data(), out);
    if (stuck && to != "UTF-8") return std::nullopt;
    if (stuck) {
      text += "\uFFFD";
      ++in;
      --left;
    }
  }
  return text;
}

}  // namespace

FolderLock::FolderLock(const std::filesystem::path& folder)
    : handle_(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC)) {
  if (is_held() && flock(static_cast<int>(handle_), LOCK_EX | LOCK_NB) != 0)
    close(static_cast<int>(std::exchange(handle_, -1)));
}

FolderLock::~FolderLock() {
  if (is_held()) close(static_cast<int>(handle_));
}

SharedFile::SharedFile(const std::filesystem::path& path, std::error_code& error)
    : handle_(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  error = handle_ < 0 ? last_error() : std::error_code();
}

SharedFile::~SharedFile() {
  if (handle_ >= 0) close(static_cast<int>(handle_));
}

std::error_code SharedFile::write(std::uint64_t offset, std::string_view bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pwrite(static_cast<int>(handle_), bytes.data() + done, bytes.size() - done, static_cast<off_t>(offset + done));
    if (count < 0 && errno != EINTR) return last_error();
    done += count > 0 ? static_cast<std::size_t>(count) : 0;
  }
  return {};
}

std::error_code SharedFile::read(std::uint64_t offset, std::span<char> bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pread(static_cast<int>(handle_), bytes.data() + done, bytes.size() - done, static_cast<off_t>(offset + done));
    if (count == 0) return std::make_error_code(std::errc::io_error);
    if (count < 0 && errno != EINTR) return last_error();
    done += count > 0 ? static_cast<std::size_t>(count) : 0;
  }
  return {};
}

void SharedFile::start_flush([[maybe_unused]] std::uint64_t offset, [[maybe_unused]] std::uint64_t size) const {
#ifdef __linux__
  // A failure shows again in the flush.
  sync_file_range(static_cast<int>(handle_), static_cast<off_t>(offset), static_cast<off_t>(size),
                  SYNC_FILE_RANGE_WRITE);
#endif
}

std::filesystem::path make_unique_folder(const std::filesystem::path& start, std::error_code& error) {
  std::string pattern = start.string() + "XXXXXX";
  if (mkdtemp(pattern.data()) != nullptr) return pattern;
  error = last_error();
  return {};
}

std::error_code flush_to_disk(const std::filesystem::path& file) {
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  const std::error_code error = descriptor < 0 || fsync(descriptor) != 0 ? last_error() : std::error_code();
  if (descriptor >= 0) close(descriptor);
  return error;
}

std::error_code replace_file(const std::filesystem::path& from, const std::filesystem::path& to) {
  return std::rename(from.c_str(), to.c_str()) != 0 ? last_error() : std::error_code();
}

bool is_held_open(std::error_code /*error*/) { return false; }

std::optional<std::string> convert_to_utf8(std::string_view bytes, const std::string& code_page) {
  return recode(bytes, code_page, "UTF-8");
}

std::optional<std::string> convert_from_utf8(std::string_view text, const std::string& code_page) {
  return recode(text, "UTF-8", code_page);
}

std::optional<std::filesystem::path> own_proj_data() { return std::nullopt; }

std::vector<std::string> start_console(int argc, const char* const* argv) { return {argv, argv + argc}; }

void wait_for_end_of_input() {
  std::array<char, 64> ignored{};
  for (ssize_t count = 1; count > 0 || (count < 0 && errno == EINTR);)
    count = read(STDIN_FILENO, ignored.data(), ignored.size());
}

std::optional<std::size_t> terminal_columns() {
  winsize window{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 ? std::optional<std::size_t>(window.ws_col) : std::nullopt;
}

bool errors_go_to_terminal() { return isatty(STDERR_FILENO) != 0; }

void note_stop_signals() {
  struct sigaction action {};
  action.sa_handler = [](int signal) { noted_signal = signal; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
  std::signal(SIGXFSZ, SIG_IGN);
}

int stop_signal() { return noted_signal; }

}  // namespace surgeline
