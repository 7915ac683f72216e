#include "gis/source/sqlite/database.h"

#include <sqlite3.h>

#include <filesystem>

#include "core/error.h"
#include "platform/path.h"
#include "text/words.h"

namespace surgeline {

Database::Database(const std::string& path, Access access, std::string name)
    : handle_(nullptr, &sqlite3_close_v2), access_(access), name_(std::move(name)) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path_of(path), ignored))
    throw InputError("{}: there is no such file. Check the path.", path);
  sqlite3* opened = nullptr;
  const int flags = SQLITE_OPEN_NOMUTEX | (access == Access::read ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE);
  const int status =
      sqlite3_open_v2(std::filesystem::absolute(path_of(path)).string().c_str(), &opened, flags, nullptr);
  handle_.reset(opened);
  if (status != SQLITE_OK) fail();
  sqlite3_busy_timeout(opened, 5000);
}

Database::Database(InMemory, std::string name)
    : handle_(nullptr, &sqlite3_close_v2), access_(Access::write), name_(std::move(name)) {
  sqlite3* opened = nullptr;
  const int status = sqlite3_open_v2(":memory:", &opened, SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_READWRITE, nullptr);
  handle_.reset(opened);
  if (status != SQLITE_OK) fail();
}

void Database::fail() const { fail(sqlite3_errmsg(handle_.get())); }

void Database::fail(std::string_view cause) const {
  if (access_ == Access::write) {
    throw InputError("{}: it cannot be written ({}). Check that the disk has room.", name_, cause);
  }
  throw InputError("{}: it cannot be read as a Surgeline result ({}). Give a whole file that surgeline assess wrote.",
                   name_, cause);
}

void Database::execute(const std::string& sql) const {
  if (sqlite3_exec(handle_.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) fail();
}

Statement Database::prepare(const std::string& sql) const {
  sqlite3_stmt* prepared = nullptr;
  if (sqlite3_prepare_v2(handle_.get(), sql.c_str(), -1, &prepared, nullptr) != SQLITE_OK) fail();
  return {*this, prepared};
}

std::size_t Database::count(const std::string& rows) const {
  Statement counted = prepare("SELECT count(*) FROM " + rows);
  return static_cast<std::size_t>(counted.next() ? counted.integer(0) : 0);
}

bool Database::has_table(const std::string& table) const {
  return prepare("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?").bind(table).next();
}

std::uint32_t Database::root_page(const std::string& table) const {
  Statement found = prepare("SELECT rootpage FROM sqlite_master WHERE type = 'table' AND name = ?");
  return found.bind(table).next() ? static_cast<std::uint32_t>(found.integer(0)) : 0;
}

bool Database::read_bytes(std::uint64_t offset, std::span<char> bytes) const {
  // To close a handle of our own would release SQLite's locks on a POSIX system.
  sqlite3_file* file = nullptr;
  sqlite3_file_control(handle_.get(), "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file));
  return file != nullptr && file->pMethods != nullptr &&
         file->pMethods->xRead(file, bytes.data(), static_cast<int>(bytes.size()),
                               static_cast<sqlite3_int64>(offset)) == SQLITE_OK;
}

Statement::Statement(const Database& database, sqlite3_stmt* handle)
    : database_(&database), handle_(handle, &sqlite3_finalize) {}

Statement& Statement::bound(int status) {
  if (status != SQLITE_OK) database_->fail();
  return *this;
}

Statement& Statement::bind(std::int64_t number) {
  return bound(sqlite3_bind_int64(handle_.get(), ++parameter_, number));
}

Statement& Statement::bind(double number) { return bound(sqlite3_bind_double(handle_.get(), ++parameter_, number)); }

Statement& Statement::bind(std::nullopt_t) { return bound(sqlite3_bind_null(handle_.get(), ++parameter_)); }

Statement& Statement::bind(std::string_view text) {
  return bound(sqlite3_bind_text(handle_.get(), ++parameter_, text.empty() ? "" : text.data(),
                                 static_cast<int>(text.size()), SQLITE_STATIC));
}

Statement& Statement::bind_blob(std::string_view bytes) {
  return bound(sqlite3_bind_blob64(handle_.get(), ++parameter_, bytes.data(), bytes.size(), SQLITE_STATIC));
}

bool Statement::next() {
  const int status = sqlite3_step(handle_.get());
  if (status == SQLITE_ROW) return true;
  if (status != SQLITE_DONE) database_->fail();
  reset();
  return false;
}

void Statement::reset() {
  sqlite3_reset(handle_.get());
  parameter_ = 0;
}

int Statement::columns() const { return sqlite3_column_count(handle_.get()); }

std::string Statement::column_name(int column) const { return sqlite3_column_name(handle_.get(), column); }

std::int64_t Statement::integer(int column) const { return sqlite3_column_int64(handle_.get(), column); }

double Statement::real(int column) const { return sqlite3_column_double(handle_.get(), column); }

std::optional<double> Statement::maybe_real(int column) const {
  return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL ? std::nullopt : std::optional(real(column));
}

std::string_view Statement::bytes(int column) const {
  const auto* data = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column));
  return data == nullptr
             ? ""
             : std::string_view(data, static_cast<std::size_t>(sqlite3_column_bytes(handle_.get(), column)));
}

Value Statement::value(int column) const {
  switch (sqlite3_column_type(handle_.get(), column)) {
    case SQLITE_NULL: return {};
    case SQLITE_INTEGER: return integer(column);
    case SQLITE_FLOAT: return real(column);
    default: return text(column);
  }
}

}  // namespace surgeline
