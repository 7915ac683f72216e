#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "text/value.h"
#include "text/words.h"

struct sqlite3;
struct sqlite3_stmt;

namespace surgeline {

class Statement;

/// An SQLite file, for one thread at a time. Every failure throws InputError.
class Database {
 public:
  enum class Access : std::uint8_t { read, write };

  /// `name` is how messages call the file.
  Database(const std::string& path, Access access, std::string name);
  struct InMemory {};
  Database(InMemory, std::string name);

  void execute(const std::string& sql) const;
  /// The statement must not outlive the database. Users' text goes in by `bind`, never into `sql`.
  [[nodiscard]] Statement prepare(const std::string& sql) const;
  /// How many rows there are in a table. `rows` is SQL of our own that follows FROM.
  [[nodiscard]] std::size_t count(const std::string& rows) const;
  [[nodiscard]] bool has_table(const std::string& table) const;
  /// Where a table's b-tree starts. 0 if there is no such table, or it is a view or virtual.
  [[nodiscard]] std::uint32_t root_page(const std::string& table) const;
  /// Bytes of the file itself. False if they cannot all be read. Only a transaction keeps them from changing.
  [[nodiscard]] bool read_bytes(std::uint64_t offset, std::span<char> bytes) const;
  [[nodiscard]] const std::string& name() const { return name_; }
  [[noreturn]] void fail() const;
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
  Access access_;
  std::string name_;
};

class Statement {
 public:
  Statement(const Database& database, sqlite3_stmt* handle);

  /// Each call binds the next parameter. Text and blobs are not copied, and must live until the statement has run.
  Statement& bind(std::int64_t number);
  Statement& bind(double number);
  Statement& bind(std::string_view text);
  Statement& bind(std::nullopt_t);
  Statement& bind_blob(std::string_view bytes);

  /// Steps to the next row. At the end it returns false, and the statement is ready to be bound again.
  bool next();
  /// Makes it ready to be bound again before the end.
  void reset();

  [[nodiscard]] int columns() const;
  [[nodiscard]] std::string column_name(int column) const;
  [[nodiscard]] std::int64_t integer(int column) const;
  [[nodiscard]] double real(int column) const;
  [[nodiscard]] std::optional<double> maybe_real(int column) const;
  /// Text or a blob; valid until the next step.
  [[nodiscard]] std::string_view bytes(int column) const;
  [[nodiscard]] std::string text(int column) const { return std::string(bytes(column)); }
  [[nodiscard]] Value value(int column) const;

 private:
  Statement& bound(int status);

  const Database* database_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
  int parameter_ = 0;
};

}  // namespace surgeline
