#include "study/result/seal.h"

#include "gis/geopackage/table_reader.h"

namespace surgeline {

std::string Seal::text() const { return fmt::format("{:016x}", digest_.value()); }

void Seal::check(const Database& part, const std::string& layer) const {
  if (!part.has_table("surgeline_seals")) return;
  Statement row = part.prepare("SELECT seal FROM surgeline_seals WHERE layer = ?");
  if (row.bind(layer).next() && row.bytes(0) == text()) return;
  throw InputError("{}: its layer {} has been edited or damaged since it was written. Run that part again.",
                   part.name(), layer);
}

std::vector<std::string> columns_of(const Layer& layer) {
  std::vector<std::string> columns{"geom"};
  for (const Field& field : layer.fields) columns.push_back(field.name);
  return columns;
}

void seal_part(const OutputFile& output, const std::vector<Layer>& layers) {
  const Database part(output.draft().string(), Database::Access::write, output.target());
  std::vector<std::string> seals;
  for (const ResultLayer layer : sealed_layers) {
    Seal seal(layer);
    for (TableReader reader(part, layers[layer].name, columns_of(layers[layer])); reader.next();)
      seal.add(reader.fid(), reader.cells());
    seals.push_back(seal.text());
  }
  part.execute(
      "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; CREATE TABLE surgeline_seals (layer TEXT, seal TEXT)");
  Statement insert = part.prepare("INSERT INTO surgeline_seals VALUES (?, ?)");
  for (std::size_t i = 0; i < seals.size(); ++i) insert.bind(layers[sealed_layers.at(i)].name).bind(seals[i]).next();
}

}  // namespace surgeline
