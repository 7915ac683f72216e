#include "study/merge/layer_merge.h"

#include <tbb/parallel_invoke.h>

#include <cstring>
#include <deque>

#include "gis/geopackage/table_reader.h"
#include "gis/topology/problem_order.h"
#include "platform/packing.h"
#include "platform/sort_key.h"
#include "study/result/seal.h"
#include "study/write/sorted_rows.h"

namespace surgeline {
namespace {

/// Each thread opens every part again. With more parts than this, that could pass the limit on open files.
constexpr std::size_t most_parts_reopened = 100;

/// Among a row's cells, of which the first is its geometry.
std::size_t cell_of(const Layer& layer, std::string_view field) {
  return 1 + static_cast<std::size_t>(std::ranges::find(layer.fields, field, &Field::name) - layer.fields.begin());
}

std::string_view from_cell(std::string_view cells, std::size_t position) {
  while (position-- > 0) std::ignore = Datum::take(cells);
  return cells;
}

Datum cell_at(std::string_view cells, std::size_t position) {
  cells = from_cell(cells, position);
  return Datum::take(cells);
}

class PartCursor {
 public:
  PartCursor(const Database& database, ResultLayer which, const Layer& layer)
      : database_(&database),
        layer_(&layer),
        seal_(which),
        which_(which),
        exchange_(cell_of(layer, "exchange_id")),
        reader_(database, layer.name, columns_of(layer)) {}

  bool next() {
    if (!reader_.next()) {
      seal_.check(*database_, layer_->name);
      return false;
    }
    seal_.add(reader_.fid(), reader_.cells());
    if (which_ == cables_layer) {
      key_ = sort_key(static_cast<std::uint32_t>(reader_.fid()));
      return true;
    }
    std::string_view cells = reader_.cells();
    if (const Datum exchange = cell_at(cells, exchange_);
        exchange.type != Datum::Type::null || which_ != problems_layer) {
      if (key_.empty() || std::string_view(key_).substr(1) != exchange.bytes) key_ = area_key(exchange.bytes);
      return true;
    }
    std::array<Datum, 5> first;  // its place, code, severity, feature and message
    for (Datum& datum : first) datum = Datum::take(cells);
    const Box place = envelope_of(first[0].bytes);
    key_ = problem_key(first[1].bytes, first[3].bytes, place.empty() ? std::nullopt : std::optional(place.low),
                       first[4].bytes);
    return true;
  }

  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] const TableReader& row() const { return reader_; }

 private:
  const Database* database_;
  const Layer* layer_;
  Seal seal_;
  ResultLayer which_;
  std::size_t exchange_;
  TableReader reader_;
  std::string key_;
};

class LayerMerger {
 public:
  LayerMerger(const std::vector<const ResultFile*>& parts, const std::vector<Layer>& layers, GeoPackage& file,
              const Feedback& feedback)
      : parts_(parts), layers_(layers), file_(file), feedback_(feedback) {}

  PlantSize run() {
    const auto linked = [this] { copy_sections_and_lines(); };
    const auto cables = [this] { copy_cables(); };
    const auto others = [this] { copy_others(); };
    if (parts_.size() > most_parts_reopened) {
      linked();
      cables();
      others();
    } else {
      tbb::parallel_invoke(linked, cables, others);
    }
    return size_;
  }

 private:
  template <class Visit>
  void merge(ResultLayer layer, Visit visit) {
    std::deque<Database> reopened;
    std::vector<PartCursor> cursors;
    cursors.reserve(parts_.size());
    for (const ResultFile* part : parts_) {
      cursors.emplace_back(parts_.size() > most_parts_reopened
                               ? part->database()
                               : reopened.emplace_back(part->path(), Database::Access::read, part->name()),
                           layer, layers_[layer]);
    }
    std::size_t count = 0;
    merge_sorted(std::span(cursors), [&](const PartCursor& cursor) {
      if (++count % 4096 == 0) feedback_.throw_if_cancelled();
      visit(cursor, &cursor == cursors.data());
    });
    const std::scoped_lock lock(reporting_);
    feedback_.report("Merging", ++layers_done_ / 7);
  }

  /// With its link to a section moved by as much as its area's sections were.
  void copy_linked(ResultLayer layer, std::size_t link, std::string_view cells, std::int64_t shift) {
    linked_row_ = cells;
    std::string_view rest = from_cell(cells, link);
    if (const Datum section = Datum::take(rest); section.type == Datum::Type::integer) {
      const std::int64_t moved = section.integer + shift;
      std::memcpy(&linked_row_[cells.size() - rest.size() - sizeof moved], &moved, sizeof moved);
    }
    file_.insert_row(layer, linked_row_);
  }

  void copy_sections_and_lines() {
    std::map<std::string, std::int64_t, std::less<>> shifts;
    auto area = shifts.end();
    const auto find = [&](std::string_view key, std::int64_t shift) {
      if (area == shifts.end() || area->first != key) area = shifts.try_emplace(std::string(key), shift).first;
      return area->second;
    };
    const std::size_t previous = cell_of(layers_[sections_layer], "previous_section");
    merge(sections_layer, [&](const PartCursor& cursor, bool) {
      copy_linked(sections_layer, previous, cursor.row().cells(),
                  find(cursor.key(), file_.next_fid(sections_layer) - cursor.row().fid()));
    });
    const std::size_t last = cell_of(layers_[lines_layer], "last_section");
    const std::size_t length = cell_of(layers_[lines_layer], "length_m");
    merge(lines_layer, [&](const PartCursor& cursor, bool) {
      copy_linked(lines_layer, last, cursor.row().cells(), find(cursor.key(), 0));
      size_.longest_line_m = std::max(size_.longest_line_m, cell_at(cursor.row().cells(), length).real);
    });
  }

  void copy_cables() {
    std::string row;
    merge(cables_layer, [&](const PartCursor& cursor, bool) {
      if (cursor.row().fid() < file_.next_fid(cables_layer))
        throw InputError("Two parts have the cable with the fid {}. One has been edited; run it again.",
                         cursor.row().fid());
      row.clear();
      Packer{row}(Datum::Type::fid, cursor.row().fid());
      file_.insert_row(cables_layer, row.append(cursor.row().cells()));
      ++size_.cables;
    });
  }

  void copy_others() {
    // Every part repeats what GDAL has said of the maps.
    std::set<std::string, std::less<>> warnings;
    merge(problems_layer, [&](const PartCursor& cursor, bool is_first) {
      const std::string_view cells = cursor.row().cells();
      if (cell_at(cells, 1).bytes != "reader_warning" || warnings.emplace(cells).second || is_first)
        file_.insert_row(problems_layer, cells);
    });
    for (const ResultLayer layer : {nodes_layer, causes_layer, areas_layer}) {
      if (layer < layers_.size())
        merge(layer, [&](const PartCursor& cursor, bool) { file_.insert_row(layer, cursor.row().cells()); });
    }
  }

  const std::vector<const ResultFile*>& parts_;
  const std::vector<Layer>& layers_;
  GeoPackage& file_;
  const Feedback& feedback_;
  std::mutex reporting_;
  double layers_done_ = 0;
  std::string linked_row_;
  PlantSize size_;
};

}  // namespace

PlantSize merge_layers(const std::vector<const ResultFile*>& parts, const std::vector<Layer>& layers, GeoPackage& file,
                       const Feedback& feedback) {
  return LayerMerger(parts, layers, file, feedback).run();
}

}  // namespace surgeline
