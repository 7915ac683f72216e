// The least that any assessment must do: read the input through OGR, and write the result's rows with no index.
// The rows are in memory before the clock starts, and go through SQLite's prepared inserts, many rows to a statement,
// so this floor is well below what writing through OGR would take. It is a fixed yardstick, and uses neither the
// product's reader nor its writer of pages. Prints the seconds.

#include <fmt/format.h>
#include <ogrsf_frmts.h>

#include <chrono>

#include "gis/geopackage/geopackage.h"
#include "gis/geopackage/row_inserter.h"
#include "gis/io/gdal.h"
#include "gis/source/ogr_source.h"
#include "study/result/result_file.h"

namespace {

using namespace surgeline;

void insert_all(const OutputFile& output, const std::vector<Layer>& layers, const std::vector<Rows>& rows) {
  const Database database(output.draft().string(), Database::Access::write, output.target());
  database.execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE; BEGIN");
  std::string drops;
  for (Statement found = database.prepare("SELECT name FROM sqlite_master WHERE type = 'trigger'"); found.next();) {
    drops += "DROP TRIGGER " + quote_name(found.text(0)) + ";";
  }
  database.execute(drops);
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    std::vector<NumberedRow> numbered(rows[layer].size());
    for (std::size_t i = 0; i < numbered.size(); ++i)
      numbered[i] = {static_cast<std::int64_t>(i + 1), rows[layer].row(i)};
    RowInserter(database, layers[layer].name, false, layers[layer].fields).insert(numbered);
  }
  database.execute("COMMIT");
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3) {
    std::fputs("Usage: bench_floor NETWORK RESULT COPY\n", stderr);
    return 2;
  }
  const ResultFile result(arguments[1]);
  std::vector<Layer> layers;
  std::vector<Rows> rows;
  for (const char* name : {"lines", "nodes", "sections", "cables", "problems"}) {
    // As a plain column, the geometry gets no index.
    Layer& layer =
        layers.emplace_back(Layer{.name = name, .fields = open_layers(arguments[1], {}, name).front()->about().fields});
    layer.fields.insert(layer.fields.begin(), {"shape", FieldType::blob});
    Rows& own = rows.emplace_back();
    for (Statement row = result.database().prepare(fmt::format("SELECT * FROM {}", name)); row.next(); own.end_row()) {
      for (int column = 1; column < row.columns(); ++column) own.add(row.value(column));
    }
  }

  const auto start = std::chrono::steady_clock::now();
  const Dataset network = open_dataset(arguments[0], GDAL_OF_VECTOR);
  for (OGRLayer* layer : network->GetLayers()) {
    while (OGRFeatureUniquePtr(layer->GetNextFeature())) {
    }
  }
  OutputFile output(arguments[2], true);
  GeoPackage(output, result.crs(), layers).finish();
  insert_all(output, layers, rows);
  output.commit();
  fmt::print("{}\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
