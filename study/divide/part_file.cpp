#include "study/divide/part_file.h"

#include <tbb/parallel_for.h>

#include "core/digest.h"
#include "gis/geopackage/geopackage.h"
#include "gis/geopackage/table_reader.h"
#include "gis/io/gdal.h"
#include "study/divide/packed_records.h"
#include "study/inputs/inputs.h"

namespace surgeline {
namespace {

enum PartLayer : std::size_t { part_cables, part_sites, part_chunks, part_label };
/// What a row of the table of chunks holds.
enum class Held : std::uint8_t { rulings, problems };

constexpr const char* label_table = "surgeline_part";
constexpr const char* record_field = "surgeline_record";

/// All of a part that is not in its other tables.
struct PartHead {
  std::string crs;
  PlantFacts facts;
  PlantTotals totals;
  std::uint64_t digest = 0;
  std::vector<PartSize> batches;
};
auto members(PartHead& own) { return std::tie(own.crs, own.facts, own.totals, own.digest, own.batches); }

std::vector<Layer> part_layers(const PlantFacts& facts) {
  using enum FieldType;
  const auto with_record = [](const std::vector<Field>& own) {
    std::vector<Field> fields{{record_field, blob, "As Surgeline read it"}};
    append_own_fields(fields, own);
    return fields;
  };
  return {{"cables", facts.multi_part ? Geometry::multi_line : Geometry::line, with_record(facts.cable_fields)},
          {"sites", Geometry::point, with_record(facts.site_fields)},
          {"surgeline_batches", Geometry::none, {{"holds", integer}, {"bin", integer}, {"bytes", blob}}},
          {label_table,
           Geometry::none,
           {{"part_format", integer}, {"part", text}, {"notes", blob}, {"head", blob}, {"seal", text}}}};
}

TableReader reader_of(const Database& database, const Layer& layer) {
  std::vector<std::string> columns;
  if (layer.geometry != Geometry::none) columns.emplace_back("geom");
  for (const Field& field : layer.fields) {
    if (layer.name != label_table || field.name != "seal") columns.push_back(field.name);
  }
  return {database, layer.name, columns};
}

/// Calls `visit(layer, cells)` for every row, and returns a digest of them all.
template <class Visit>
std::string read_sealed(const Database& database, const std::vector<Layer>& layers, Visit visit) {
  Digest digest;
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    for (TableReader reader = reader_of(database, layers[layer]); reader.next();) {
      digest.add_quickly(reader.cells());
      visit(layer, reader.cells());
    }
  }
  return fmt::format("{:016x}", digest.value());
}

PartSize write_batch(const DividedPlant& plant, std::size_t batch, GeoPackage& file) {
  PartSize size;
  RecordUnpacker unpacker;
  plant.records.read(batch, [&](std::string_view chunk) {
    std::array rows{file.rows(), file.rows()};
    unpack_each<PackedRecord>(chunk, [&](const PackedRecord& packed) {
      Rows& own = rows.at(packed.role == Role::cables ? part_cables : part_sites);
      if (packed.role == Role::cables) {
        const CableRecord& cable = unpacker.cable(packed);
        std::vector<Polyline> parts;
        for (Index strand = 0; strand < cable.end_strand; ++strand)
          parts.push_back(cable.survey->routes.drawing(strand));
        own.add_lines(parts, plant.facts.multi_part);
      } else {
        const SiteRecord& site = unpacker.site(packed);
        own.add(site.unplaced ? std::nullopt : std::optional(site.site.place));
      }
      own.add(packed.head);
      own.add_cells(packed.cells);
      own.end_row();
    });
    for (const PartLayer layer : {part_cables, part_sites}) file.insert(layer, rows.at(layer));
    size = {size.cables + rows[part_cables].size(), size.sites + rows[part_sites].size()};
  });
  return size;
}

void write_chunks(const Bins& bins, std::size_t bin, Held kind, std::size_t new_bin, GeoPackage& file) {
  bins.read(bin, [&](std::string_view bytes) {
    Rows row;
    row.add_row(static_cast<int>(kind), new_bin, bytes);
    file.insert(part_chunks, row);
  });
}

[[noreturn]] void refuse_changed(const Database& database) {
  throw InputError(
      "{}: this part has been edited or damaged since it was split off. Edit the network, and split it again.",
      database.name());
}

Database open_part_file(const std::string& path) { return {path, Database::Access::read, display_name(path)}; }

/// Puts the rows of a part back into batches.
class PartFiler {
 public:
  PartFiler(const Database& database, const std::vector<PartSize>& batches, DividedPlant& plant)
      : database_(database), left_(batches), plant_(plant) {}

  void file(std::size_t layer, std::string_view cells) {
    if (layer == part_label) return;
    const Datum first = Datum::take(cells);
    const Datum second = Datum::take(cells);
    if (layer == part_chunks) {
      if (second.integer < 0 || second.integer > std::ssize(left_)) refuse_changed(database_);
      (first.integer == static_cast<int>(Held::rulings) ? plant_.rulings : plant_.problems)
          .add(static_cast<std::size_t>(second.integer), Datum::take(cells).bytes);
      return;
    }
    const auto count = layer == part_cables ? &PartSize::cables : &PartSize::sites;
    std::size_t& batch = next_.at(layer);
    while (batch < left_.size() && left_[batch].*count == 0) ++batch;
    if (batch == left_.size()) refuse_changed(database_);
    --(left_[batch].*count);
    buffer_.clear();
    Packer{buffer_}(PackedRecord{layer == part_cables ? Role::cables : Role::sites, second.bytes, cells});
    plant_.records.add(batch, buffer_);
  }

 private:
  const Database& database_;
  std::vector<PartSize> left_;
  DividedPlant& plant_;
  std::array<std::size_t, 2> next_{};
  std::string buffer_;
};

}  // namespace

std::vector<PartSize> write_parts(const DividedPlant& plant, const TextMap& notes,
                                  const std::function<std::unique_ptr<OutputFile>(unsigned)>& output_for,
                                  unsigned parts, const Feedback& feedback) {
  const std::vector<Layer> layers = part_layers(plant.facts);
  const PartHead common{plant.crs.wkt(), plant.facts, plant.totals.value(), plant.digest};
  std::vector<PartSize> sizes(parts);
  std::mutex one_at_a_time;
  double done = 0;
  const auto write = [&](unsigned number) {
    std::unique_lock lock(one_at_a_time);  // only one thread may use a CRS
    const GdalErrors quiet;
    const auto output = output_for(number);
    GeoPackage file(*output, plant.crs, layers);
    lock.unlock();
    PartHead head = common;
    if (number == 1) write_chunks(plant.problems, 0, Held::problems, 0, file);
    for (std::size_t batch = 0; batch < plant.batches.size(); ++batch) {
      if (plant.batches[batch].part != number) continue;
      feedback.throw_if_cancelled();
      write_chunks(plant.rulings, batch, Held::rulings, head.batches.size(), file);
      write_chunks(plant.problems, 1 + batch, Held::problems, 1 + head.batches.size(), file);
      const PartSize size = head.batches.emplace_back(write_batch(plant, batch, file));
      sizes[number - 1] = {sizes[number - 1].cables + size.cables, sizes[number - 1].sites + size.sites};
    }
    Rows label;
    label.add_row(part_format, fmt::format("{}/{}", number, parts), packed(notes), packed(head), "");
    file.insert(part_label, label);
    file.finish();
    {
      const Database written(output->draft().string(), Database::Access::write, output->target());
      const std::string seal = read_sealed(written, layers, [](std::size_t, std::string_view) {});
      written.prepare(fmt::format("UPDATE {} SET seal = ?", label_table)).bind(seal).next();
    }
    output->commit();
    lock.lock();
    feedback.report("Writing", ++done / parts);
  };
  tbb::parallel_for(
      1U, parts + 1, [&](unsigned number) { tbb::this_task_arena::isolate([&] { write(number); }); },
      tbb::simple_partitioner());
  return sizes;
}

bool is_part_file(const std::string& path) {
  try {
    return extension_of(path) == ".gpkg" && open_part_file(path).has_table(label_table);
  } catch (const InputError&) {
    return false;  // the reader of maps says what is wrong with it
  }
}

std::optional<PartLabel> read_part_label(const std::string& path) {
  if (!is_part_file(path)) return std::nullopt;
  const Database database = open_part_file(path);
  Statement row = database.prepare(fmt::format("SELECT * FROM {}", label_table));
  if (!row.next()) refuse_changed(database);
  if (row.integer(1) != part_format)
    throw InputError("{}: another version of Surgeline made this part. Split the network again.", database.name());
  try {
    return PartLabel{parse_part(row.text(2)), Unpacker(row.bytes(3)).next<TextMap>()};
  } catch (const InputError&) {
    refuse_changed(database);
  }
}

DividedStudy open_part(const std::string& path, StudySpec spec, const OutputFile& output, const Feedback& feedback) {
  const Database database = open_part_file(path);
  Statement row = database.prepare(fmt::format("SELECT head, seal, part FROM {}", label_table));
  PartHead head;
  try {
    if (row.next()) Unpacker{row.bytes(0)}(head);
  } catch (const InputError&) {
    refuse_changed(database);
  }
  const std::vector<Layer> layers = part_layers(head.facts);
  for (const Layer& layer : layers) {
    Statement column = database.prepare("SELECT name FROM pragma_table_info(?) WHERE name NOT IN ('fid', 'geom')");
    column.bind(layer.name);
    if (!std::ranges::all_of(layer.fields,
                             [&](const Field& field) { return column.next() && column.bytes(0) == field.name; }) ||
        column.next())
      refuse_changed(database);
  }
  if (database.count("gpkg_contents WHERE data_type = 'features'") != 2) refuse_changed(database);
  DividedPlant plant(Crs::parse(head.crs), output);
  Surroundings surroundings = open_surroundings(spec, plant.crs);
  output.protect(surroundings.files);

  feedback.report("Reading", 0);
  PartFiler filer(database, head.batches, plant);
  const std::string seal = read_sealed(database, layers, [&](std::size_t layer, std::string_view cells) {
    feedback.throw_if_cancelled();
    filer.file(layer, cells);
  });
  if (seal != row.bytes(1)) refuse_changed(database);
  for (Bins* bins : {&plant.records, &plant.rulings, &plant.problems}) bins->flush();
  for (const PartSize& size : head.batches) plant.batches.push_back({size.cables + size.sites});
  plant.facts = std::move(head.facts);
  plant.totals = head.totals;
  plant.digest = head.digest;
  return {std::move(spec), std::move(surroundings), std::move(plant)};
}

}  // namespace surgeline
