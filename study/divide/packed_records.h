#pragma once

#include "gis/plant/records.h"
#include "platform/packing.h"

/// The plant's records as bytes. A part of a split network stores these, so a change raises `part_format`.
namespace surgeline {

inline auto members(Problem& own) {
  return std::tie(own.code, own.severity, own.feature_id, own.message, own.place, own.count);
}
inline auto members(Field& own) { return std::tie(own.name, own.type, own.alias, own.is_key); }
inline auto members(Origin& own) { return std::tie(own.name, own.first); }
inline auto members(LedgerEntry& own) {
  return std::tie(own.source, own.layer, own.role, own.fate, own.reason, own.features);
}
inline auto members(PlantFacts& own) {
  return std::tie(own.cable_fields, own.site_fields, own.cable_origins, own.site_origins, own.cables, own.sites,
                  own.ledger, own.seam, own.exchange_ids, own.placeholders, own.has_exchanges, own.multi_part,
                  own.id_field_is_id);
}

/// One cable or site, still packed.
struct PackedRecord {
  Role role = Role::cables;
  std::string_view head;  ///< All but its cells.
  std::string_view cells;
};
inline auto members(PackedRecord& own) { return std::tie(own.role, own.head, own.cells); }

/// Each appends a `PackedRecord`.
void pack_record(const CableRecord& record, std::string& bytes);
void pack_record(const SiteRecord& record, std::string& bytes);

/// What it returns lasts until its next call, and points into the packed bytes.
class RecordUnpacker {
 public:
  [[nodiscard]] CableRecord& cable(const PackedRecord& packed);
  [[nodiscard]] SiteRecord& site(const PackedRecord& packed);

 private:
  Survey survey_;
  CableRecord cable_;
  SiteRecord site_;
};

}  // namespace surgeline
