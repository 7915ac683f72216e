#include "study/result/result_file.h"

#include "core/error.h"
#include "gis/geopackage/rows.h"
#include "gis/io/gdal.h"
#include "gis/source/ogr_source.h"
#include "study/result/schema.h"
#include "text/words.h"

namespace surgeline {
namespace {

template <class Enum>
Enum word_at(const Statement& row, int column, const Database& database) {
  if (const auto value = from_name<Enum>(row.bytes(column))) return *value;
  throw InputError("{}: {} \"{}\" is not one that Surgeline writes. Run the assessment again.", database.name(),
                   row.column_name(column), row.text(column));
}

Fittings fittings_at(const Statement& row, int first) {
  return {.earth_ohm = row.maybe_real(first),
          .spd = row.integer(first + 1) != 0,
          .withstand_kv = row.real(first + 2),
          .loss = row.maybe_real(first + 3)};
}

}  // namespace

std::string calibration_note(double factor) {
  return factor == 1 ? "" : fmt::format("Calibrated by a factor of {:g}: this departs from ITU-T K.46.", factor);
}

ResultFile::ResultFile(const std::string& path)
    : path_(path), database_(path, Database::Access::read, display_name(path)) {
  Statement run = database_.prepare("SELECT * FROM run");
  if (run.next()) {
    for (int i = 1; i < run.columns(); ++i) run_.emplace_back(run.column_name(i), run.value(i));
  }
  if (number("format_version") > format_version) {
    throw InputError("{}: it has format {}, from Surgeline {}, and this version reads up to {}. Update Surgeline.",
                     name(), setting("format_version"), setting("program_version"), format_version);
  }
  has_two_readings_ = has_field("lines", "cautious_risk_ratio");
  has_direct_damages_ = has_field("lines", "direct_damages_per_year");
}

Crs ResultFile::crs() const { return crs_of(*open_layers(path_, {}, "problems").front(), ""); }

bool ResultFile::has_field(const std::string& table, const std::string& field) const {
  return database_.prepare("SELECT 1 FROM pragma_table_info(?) WHERE name = ?").bind(table).bind(field).next();
}

std::string ResultFile::setting(std::string_view name) const {
  const auto found = std::find_if(run_.begin(), run_.end(), [&](const auto& field) { return field.first == name; });
  return found == run_.end() ? "" : text_of(found->second);
}

std::string ResultFile::date() const {
  Statement row = database_.prepare("SELECT substr(last_change, 1, 10) FROM gpkg_contents WHERE table_name = 'run'");
  return row.next() ? row.text(0) : "";
}

std::vector<CauseRow> ResultFile::causes(std::size_t at_most) const {
  std::vector<CauseRow> found;
  if (!has_layer("causes")) return found;
  Statement row = database_.prepare(
      "SELECT exchange_id, first_cable, last_cable, cable, length_m, lines, lines_exceeding, caused_damages_per_year, "
      "geom FROM causes ORDER BY caused_damages_per_year DESC, exchange_id, area_rank LIMIT ?");
  for (row.bind(static_cast<std::int64_t>(at_most)); row.next();) {
    std::vector<Polyline> parts = decode_geometry(row.bytes(8)).parts;
    parts.resize(1);
    found.push_back({row.text(0), row.text(1), row.text(2), row.text(3), row.real(4),
                     static_cast<std::size_t>(row.integer(5)), static_cast<std::size_t>(row.integer(6)), row.real(7),
                     std::move(parts.front())});
  }
  return found;
}

double ResultFile::number(std::string_view field) const {
  for (const auto& [key, value] : run_) {
    if (key == field && std::holds_alternative<double>(value)) return std::get<double>(value);
    if (key == field && std::holds_alternative<std::int64_t>(value))
      return static_cast<double>(std::get<std::int64_t>(value));
  }
  throw InputError("{}: its table run has no {}. Give a result of surgeline assess.", name(), field);
}

Criteria ResultFile::criteria() const {
  return {.tolerable_risk = number("tolerable_risk"),
          .direct_risk = number("direct_risk"),
          .loss = number("loss"),
          .spd_earth_ohm = number("spd_earth_ohm"),
          .hazard = from_name<HazardMode>(setting("hazard")).value_or(HazardMode::line),
          .uncertainty = {number("flash_uncertainty"), number("resistivity_uncertainty")},
          .sectioning = from_name<Sectioning>(setting("sectioning")).value_or(Sectioning::standard),
          .direct = from_name<direct::Method>(setting("direct")).value_or(direct::Method::none),
          .direct_loss = setting("direct_loss").empty() ? Criteria().direct_loss : number("direct_loss"),
          .calibration = setting("calibration").empty() ? 1 : number("calibration")};
}

std::vector<LineRow> ResultFile::lines(const std::string& clause) const {
  std::vector<LineRow> rows;
  const std::string_view second =
      has_two_readings_ ? "standard_risk_ratio, cautious_risk_ratio, cautious_from_m, cautious_to_m, cautious_reason"
                        : "NULL, NULL, NULL, NULL, NULL";
  for (Statement row = database_.prepare(
           fmt::format("SELECT fid, line_id, start_id, exchange_id, status, risk_ratio, damages_per_year, length_m, "
                       "reason, flags, exceed_probability, {} FROM lines {}",
                       second, clause));
       row.next();) {
    rows.push_back({row.integer(0), row.text(1), row.text(2), row.text(3), word_at<Status>(row, 4, database_),
                    row.maybe_real(5), row.maybe_real(6), row.real(7), row.text(8), Flags::parse(row.bytes(9)),
                    row.maybe_real(10), row.maybe_real(11), row.maybe_real(12)});
    if (row.maybe_real(13)) rows.back().difference = {row.real(13), row.real(14), row.text(15)};
  }
  return rows;
}

std::vector<LineRow> ResultFile::worst_lines(std::size_t count) const {
  return lines(fmt::format("WHERE status = 'exceeds' ORDER BY risk_ratio DESC, {}fid LIMIT {}",
                           has_direct_damages_ ? "direct_risk / total_tolerable_risk DESC, " : "", count));
}

std::vector<LineRow> ResultFile::one_reading_lines(std::size_t count) const {
  if (!has_two_readings_) return {};
  return lines(fmt::format(
      "WHERE status = 'ok' AND cautious_risk_ratio > 1 ORDER BY cautious_risk_ratio DESC, fid LIMIT {}", count));
}

StoredLine ResultFile::line(const std::string& line_id) const {
  if (Statement found = database_.prepare("SELECT fid FROM lines WHERE line_id = ?"); found.bind(line_id).next()) {
    return line_by_fid(found.integer(0));
  }
  std::vector<std::string> ids;
  Statement some = database_.prepare("SELECT line_id FROM lines ORDER BY line_id <> ? COLLATE NOCASE LIMIT 5000");
  for (some.bind(line_id); some.next();) ids.push_back(some.text(0));
  throw InputError("{}: it has no line \"{}\". Give a line_id from its layer lines{}.", name(), line_id,
                   ids.empty() ? "" : fmt::format(", such as \"{}\"", nearest_word(line_id, ids)));
}

StoredLine ResultFile::line_by_fid(std::int64_t fid) const {
  Statement row = database_.prepare(fmt::format(
      "SELECT last_section, flash_density, resistivity_ohm_m, total_tolerable_risk, direct_risk, end_earth_ohm, "
      "end_spd, end_withstand_kv, end_loss, {} FROM lines WHERE fid = ?",
      has_direct_damages_ ? "direct_damages_per_year IS NOT NULL" : "0"));
  if (!row.bind(fid).next()) throw InputError("{}: line {} is gone. Run the assessment again.", name(), fid);
  StoredLine stored{.row = lines(fmt::format("WHERE fid = {}", fid)).front(), .criteria = criteria()};
  stored.line = {.nodes = {{.chainage_m = stored.row.length_m, .fittings = fittings_at(row, 5)}},
                 .flash_density = row.maybe_real(1),
                 .resistivity_ohm_m = row.maybe_real(2),
                 .total_risk = row.real(3),
                 .direct_risk = row.real(4),
                 .flags = stored.row.flags,
                 .direct_is_calculated = row.integer(9) != 0};
  add_sections(stored, row.integer(0));
  return stored;
}

void ResultFile::add_sections(StoredLine& stored, std::int64_t last_section) const {
  Statement row = database_.prepare(fmt::format(
      "SELECT previous_section, geom, length_m, installation, environment, shield_ohm_km, withstand_kv, flash_density, "
      "resistivity_ohm_m, start_m, start_earth_ohm, start_spd, start_withstand_kv, start_loss, {}, {} FROM sections "
      "WHERE fid = ? AND coalesce(previous_section, 0) < fid AND geom IS NOT NULL",
      has_two_readings_ ? "source_weight" : "1", has_direct_damages_ ? "direct_damages_per_year" : "0"));
  std::int64_t fid = last_section;
  do {
    if (!row.bind(fid).next()) {
      throw InputError("{}: a section of line {} has been removed or renumbered. Run the assessment again.", name(),
                       stored.row.line_id);
    }
    stored.routes.push_back(decode_geometry(row.bytes(1)).parts.at(0));
    stored.line.sections.push_back(
        {.length_m = row.real(2),
         .cable = {word_at<k46::Installation>(row, 3, database_), word_at<k46::Environment>(row, 4, database_),
                   row.maybe_real(5), row.real(6)},
         .flash_density = row.maybe_real(7),
         .resistivity_ohm_m = row.maybe_real(8),
         .source_weight = row.real(14),
         .direct_damages = row.real(15)});
    stored.line.nodes.push_back({.chainage_m = row.real(9), .fittings = fittings_at(row, 10)});
    fid = row.integer(0);
    row.reset();
  } while (fid != 0);
  std::reverse(stored.routes.begin(), stored.routes.end());
  std::reverse(stored.line.sections.begin(), stored.line.sections.end());
  std::reverse(stored.line.nodes.begin(), stored.line.nodes.end());
}

Ledger ResultFile::ledger() const {
  Ledger ledger;
  if (!has_field("ledger", "outcome")) return ledger;
  for (Statement row = database_.prepare(
           "SELECT source, layer, used_as, outcome, reason, coalesce(features, -1) FROM ledger ORDER BY fid");
       row.next();) {
    ledger.push_back({row.text(0), row.text(1), from_name<Role>(row.bytes(2)),
                      from_name<Fate>(row.bytes(3)).value_or(Fate::error), row.text(4),
                      row.integer(5) < 0 ? std::nullopt : std::optional<std::size_t>(row.integer(5))});
  }
  return ledger;
}

Problems ResultFile::problems(std::size_t at_most) const {
  Problems problems;
  Statement row = database_.prepare(
      "SELECT code, severity, feature_id, message, geom, count FROM problems "
      "ORDER BY severity <> 'error', severity <> 'warning', fid LIMIT ?");
  for (row.bind(static_cast<std::int64_t>(at_most)); row.next();) {
    const Box place = envelope_of(row.bytes(4));
    problems.push_back({row.text(0), word_at<Severity>(row, 1, database_), row.text(2), row.text(3),
                        place.empty() ? std::nullopt : std::optional(place.low),
                        static_cast<std::size_t>(row.integer(5))});
  }
  return problems;
}

}  // namespace surgeline
