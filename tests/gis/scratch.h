#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <random>

#include "gis/geopackage/geopackage.h"

namespace surgeline {

/// A folder that goes with its owner.
class Scratch {
 public:
  Scratch() {
    std::error_code error;
    folder_ = make_unique_folder(std::filesystem::temp_directory_path() / "surgeline-test-", error);
    if (error) throw std::system_error(error);
  }
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  [[nodiscard]] std::string path(const std::string& name) const { return (folder_ / name).string(); }

 private:
  std::filesystem::path folder_;
};

inline Crs metric_crs() { return Crs::parse("EPSG:2154"); }

/// The first value of the first row.
inline std::string answer(const Database& database, const std::string& sql) {
  Statement row = database.prepare(sql);
  return row.next() ? row.text(0) : "no row";
}

/// Each row as SQL literals, which show the types.
inline std::vector<std::string> dump(const Database& database, const std::string& table) {
  std::string sql = "SELECT ''";
  const Statement all = database.prepare("SELECT * FROM " + table);
  for (int i = 0; i < all.columns(); ++i) {
    const std::string name = quote_name(all.column_name(i));
    sql += fmt::format(", typeof({0}) || iif(typeof({0}) = 'real', quote({0}), hex({0}))", name);
  }
  std::vector<std::string> rows;
  for (Statement row = database.prepare(fmt::format("{} FROM {}", sql, table)); row.next();) {
    std::string& text = rows.emplace_back();
    for (int i = 1; i < row.columns(); ++i) text += row.text(i) + ' ';
  }
  return rows;
}

/// Values at which SQLite's storage or its conversions change.
inline Value awkward_value(std::mt19937_64& random) {
  static const std::vector<double> reals{0.0,       -0.0,    1.0,     0.1,    -2.5,       1e15,      1e16, 1e300,
                                         5e-324,    0x1p47,  -0x1p47, 0x1p63, -0x1p63,    0x1p62,    NAN,  INFINITY,
                                         -INFINITY, 1.0 / 3, 150.0,   0x1p51, 0x1p53 + 2, 0x1p47 - 1};
  static const std::vector<std::string> texts{"",
                                              "0",
                                              "-0",
                                              "12",
                                              " 12 ",
                                              "+7",
                                              "1.0",
                                              "1.50",
                                              ".5",
                                              "5.",
                                              "1e3",
                                              "1E-3",
                                              "1e999",
                                              "1e",
                                              "-",
                                              "0x10",
                                              "1-2",
                                              "1,5",
                                              "150 V",
                                              "é",
                                              "inf",
                                              "NaN",
                                              "2024-01-31",
                                              "007",
                                              "\t3\n",
                                              "-0.0",
                                              "1e18",
                                              "9223372036854775807",
                                              "9223372036854775808",
                                              "-9223372036854775808",
                                              "140737488355329",
                                              {"12\0x", 4}};
  switch (random() % 6) {
    case 0: return {};
    case 1: {
      const std::uint64_t bits = (std::uint64_t{1} << random() % 64) + random() % 3 - 1;
      return static_cast<std::int64_t>(random() % 2 == 0 ? bits : ~bits);
    }
    case 2: return reals[random() % reals.size()];
    case 3: return std::bit_cast<double>(random());
    case 4: return texts[random() % texts.size()];
    default: return std::string(random() % 130, static_cast<char>('a' + random() % 26));
  }
}

inline std::vector<Field> fields_of_every_type(std::size_t count) {
  std::vector<Field> fields;
  for (std::size_t i = 0; i < count; ++i) fields.push_back({"f" + std::to_string(i), static_cast<FieldType>(i % 7)});
  return fields;
}

/// Text in which no two pages are alike.
inline std::string noise(std::size_t size, std::mt19937_64& random) {
  std::string text(size, 'x');
  for (std::size_t i = 0; i < size; i += 1 + size / 64) text[i] = static_cast<char>('a' + random() % 26);
  return text;
}

inline void write_file(const std::string& path, const std::vector<Layer>& layers, const std::vector<Rows>& rows) {
  OutputFile output(path, true);
  GeoPackage file(output, metric_crs(), layers);
  for (std::size_t layer = 0; layer < rows.size(); ++layer) file.insert(layer, rows[layer], 1000);
  file.finish();
  output.commit();
}

}  // namespace surgeline
