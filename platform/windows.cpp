#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <map>
#include <random>

#include "platform/system.h"

namespace surgeline {
namespace {

std::atomic<int> noted_signal = 0;

std::error_code last_error() { return {static_cast<int>(GetLastError()), std::system_category()}; }

HANDLE handle_of(std::intptr_t number) { return reinterpret_cast<HANDLE>(number); }

/// Empty if it holds a letter that the code page lacks, or if that is not known.
std::optional<std::string> narrow(std::wstring_view text, UINT code_page) {
  std::string bytes(4 * text.size() + 1, '\0');
  BOOL lacking = FALSE;
  const bool unicode = code_page == CP_UTF8;
  const int count = WideCharToMultiByte(
      code_page, unicode ? 0 : WC_NO_BEST_FIT_CHARS, text.data(), static_cast<int>(text.size()), bytes.data(),
      static_cast<int>(std::min<std::size_t>(bytes.size(), INT_MAX)), nullptr, unicode ? nullptr : &lacking);
  bytes.resize(static_cast<std::size_t>(count));
  return lacking == FALSE && (count > 0 || text.empty()) ? std::optional(bytes) : std::nullopt;
}

std::wstring widen(std::string_view bytes, UINT code_page) {
  std::wstring text(bytes.size(), L'\0');
  const int size = static_cast<int>(bytes.size());
  text.resize(static_cast<std::size_t>(MultiByteToWideChar(code_page, 0, bytes.data(), size, text.data(), size)));
  return text;
}

/// In capitals, and without punctuation.
std::string plain_name(const std::string& code_page) {
  std::string name;
  for (const unsigned char c : code_page) {
    if (std::isalnum(c) != 0) name += static_cast<char>(std::toupper(c));
  }
  return name;
}

/// Windows's number for the name that iconv has for a code page.
std::optional<UINT> number_of(const std::string& code_page) {
  static const std::map<std::string, UINT> named{
      {"UTF8", CP_UTF8}, {"ASCII", 20127},   {"USASCII", 20127},   {"LATIN1", 28591},      {"LATIN2", 28592},
      {"LATIN9", 28605}, {"KOI8R", 20866},   {"KOI8U", 21866},     {"SHIFTJIS", 932},      {"GBK", 936},
      {"GB2312", 936},   {"GB18030", 54936}, {"BIG5", 950},        {"EUCKR", 949},         {"UHC", 949},
      {"EUCJP", 20932},  {"TIS620", 874},    {"MACINTOSH", 10000}, {"MACCYRILLIC", 10007}, {"MACCENTRALEUROPE", 10029}};
  const std::string name = plain_name(code_page);
  if (named.contains(name)) return named.at(name);
  for (const auto& [start, base] :
       {std::pair<std::string_view, UINT>("ISO8859", 28590), {"WINDOWS", 0}, {"CP", 0}, {"IBM", 0}, {"", 0}}) {
    const std::string digits = name.starts_with(start) ? name.substr(start.size()) : "";
    if (digits.empty() || digits.size() > 5 || digits.find_first_not_of("0123456789") != std::string::npos) continue;
    const UINT number = base + static_cast<UINT>(std::stoul(digits));
    if (IsValidCodePage(number) != FALSE) return number;
  }
  return std::nullopt;
}

OVERLAPPED position_at(std::uint64_t offset) {
  OVERLAPPED position{};
  position.Offset = static_cast<DWORD>(offset);
  position.OffsetHigh = static_cast<DWORD>(offset >> 32U);
  return position;
}

DWORD one_transfer(std::size_t bytes) { return static_cast<DWORD>(std::min<std::size_t>(bytes, 1U << 30U)); }

bool is_console(DWORD stream) {
  DWORD mode = 0;
  return GetConsoleMode(GetStdHandle(stream), &mode) != FALSE;
}

}  // namespace

// A folder cannot be locked, so a file in it is held open. It goes when its owner does.
FolderLock::FolderLock(const std::filesystem::path& folder)
    : handle_(reinterpret_cast<std::intptr_t>(CreateFileW((folder / ".lock").c_str(), GENERIC_WRITE, 0, nullptr,
                                                          OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, nullptr))) {}

FolderLock::~FolderLock() {
  if (is_held()) CloseHandle(handle_of(handle_));
}

SharedFile::SharedFile(const std::filesystem::path& path, std::error_code& error)
    : handle_(reinterpret_cast<std::intptr_t>(CreateFileW(path.c_str(), GENERIC_READ | GENERIC_WRITE,
                                                          FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_ALWAYS, 0,
                                                          nullptr))) {
  error = handle_ < 0 ? last_error() : std::error_code();
}

SharedFile::~SharedFile() {
  if (handle_ >= 0) CloseHandle(handle_of(handle_));
}

std::error_code SharedFile::write(std::uint64_t offset, std::string_view bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    OVERLAPPED position = position_at(offset + done);
    DWORD count = 0;
    if (WriteFile(handle_of(handle_), bytes.data() + done, one_transfer(bytes.size() - done), &count, &position) ==
        FALSE)
      return last_error();
    done += count;
  }
  return {};
}

std::error_code SharedFile::read(std::uint64_t offset, std::span<char> bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    OVERLAPPED position = position_at(offset + done);
    DWORD count = 0;
    if (ReadFile(handle_of(handle_), bytes.data() + done, one_transfer(bytes.size() - done), &count, &position) ==
        FALSE)
      return last_error();
    if (count == 0) return std::make_error_code(std::errc::io_error);
    done += count;
  }
  return {};
}

// Windows starts to write within a second by itself.
void SharedFile::start_flush(std::uint64_t /*offset*/, std::uint64_t /*size*/) const {}

std::filesystem::path make_unique_folder(const std::filesystem::path& start, std::error_code& error) {
  std::random_device random;
  for (;;) {
    std::filesystem::path folder = start;
    folder += std::to_string(random() % 1'000'000);
    if (CreateDirectoryW(folder.c_str(), nullptr) != FALSE) {
      SetFileAttributesW(folder.c_str(), FILE_ATTRIBUTE_HIDDEN);
      return folder;
    }
    if (GetLastError() == ERROR_ALREADY_EXISTS) continue;
    error = last_error();
    return {};
  }
}

std::error_code flush_to_disk(const std::filesystem::path& file) {
  HANDLE opened = CreateFileW(file.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                              nullptr, OPEN_EXISTING, 0, nullptr);
  if (opened == INVALID_HANDLE_VALUE) return last_error();
  const std::error_code error = FlushFileBuffers(opened) == FALSE ? last_error() : std::error_code();
  CloseHandle(opened);
  return error;
}

std::error_code replace_file(const std::filesystem::path& from, const std::filesystem::path& to) {
  std::error_code error;
  // A virus scanner or an indexer holds a new file for a moment.
  for (int attempt = 0; attempt < 10; ++attempt) {
    if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != FALSE) return {};
    error = last_error();
    if (!is_held_open(error)) break;
    Sleep(100);
  }
  return error;
}

bool is_held_open(std::error_code error) {
  return error.category() == std::system_category() &&
         (error.value() == ERROR_SHARING_VIOLATION || error.value() == ERROR_ACCESS_DENIED);
}

std::optional<std::string> convert_to_utf8(std::string_view bytes, const std::string& code_page) {
  if (const std::string name = plain_name(code_page); name.starts_with("UTF16")) {
    const bool high_first = name == "UTF16BE" || bytes.starts_with("\xFE\xFF");
    std::wstring text(bytes.size() / 2, L'\0');
    for (std::size_t i = 0; i < text.size(); ++i) {
      text[i] = static_cast<wchar_t>(static_cast<unsigned char>(bytes[2 * i + (high_first ? 0 : 1)]) << 8U |
                                     static_cast<unsigned char>(bytes[2 * i + (high_first ? 1 : 0)]));
    }
    return narrow(text, CP_UTF8);
  }
  const auto number = number_of(code_page);
  return number ? narrow(widen(bytes, *number), CP_UTF8) : std::nullopt;
}

std::optional<std::string> convert_from_utf8(std::string_view text, const std::string& code_page) {
  const auto number = number_of(code_page);
  return number ? narrow(widen(text, CP_UTF8), *number) : std::nullopt;
}

std::optional<std::filesystem::path> own_proj_data() {
  std::wstring program(32768, L'\0');
  program.resize(GetModuleFileNameW(nullptr, program.data(), static_cast<DWORD>(program.size())));
  return std::filesystem::path(program).parent_path() / "proj";
}

std::vector<std::string> start_console(int /*argc*/, const char* const* /*argv*/) {
  // The code page belongs to the console, which outlives the program.
  static const UINT before = GetConsoleOutputCP();
  if (SetConsoleOutputCP(CP_UTF8) != FALSE) std::atexit([] { SetConsoleOutputCP(before); });
  for (const auto& [stream, file] : {std::pair(STD_OUTPUT_HANDLE, stdout), {STD_ERROR_HANDLE, stderr}}) {
    if (!is_console(stream)) _setmode(_fileno(file), _O_BINARY);
  }
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int i = 0; i < count; ++i) arguments.push_back(narrow(wide[i], CP_UTF8).value_or(""));
  LocalFree(wide);
  return arguments;
}

void wait_for_end_of_input() {
  // A read that waits would block every other call on the handle, so the pipe is polled.
  while (PeekNamedPipe(GetStdHandle(STD_INPUT_HANDLE), nullptr, 0, nullptr, nullptr, nullptr) != FALSE) Sleep(50);
}

std::optional<std::size_t> terminal_columns() {
  CONSOLE_SCREEN_BUFFER_INFO screen{};
  if (GetConsoleScreenBufferInfo(GetStdHandle(STD_OUTPUT_HANDLE), &screen) == FALSE) return std::nullopt;
  return screen.srWindow.Right - screen.srWindow.Left + 1;
}

bool errors_go_to_terminal() { return is_console(STD_ERROR_HANDLE); }

void note_stop_signals() {
  SetConsoleCtrlHandler(
      [](DWORD event) -> BOOL {
        return event <= CTRL_BREAK_EVENT && noted_signal.exchange(SIGINT) == 0 ? TRUE : FALSE;
      },
      TRUE);
}

int stop_signal() { return noted_signal; }

}  // namespace surgeline
