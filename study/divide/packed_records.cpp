#include "study/divide/packed_records.h"

namespace surgeline {

auto members(Outline::Corner& own) { return std::tie(own.place, own.on_plane); }

namespace {

template <class Record>
auto cable_members(Record& record) {
  auto& cable = record.cable;
  return std::tie(record.number, record.fid, cable.id, cable.kind.installation, cable.kind.environment,
                  cable.kind.shield_ohm_km, cable.kind.withstand_kv, cable.flags, cable.pairs, cable.medium,
                  cable.state, record.nodes, record.flash_density, record.resistivity);
}

template <class Record>
auto site_members(Record& record) {
  auto& site = record.site;
  return std::tie(record.number, record.fid, site.id, site.place, site.kind, site.spd, site.flags, site.earth_ohm,
                  site.withstand_kv, site.loss, site.tolerable_risk, site.direct_risk, site.state, record.on_plane,
                  record.outline.rings, record.node, record.stated_id, record.unknown_kind, record.unplaced);
}

/// The head's size is filled in once it is known.
template <class Fill>
void pack_with_head(Role role, std::string_view cells, std::string& bytes, Fill fill) {
  Packer pack(bytes);
  pack(role, std::uint32_t{0});
  const std::size_t start = bytes.size();
  fill(pack);
  const auto size = static_cast<std::uint32_t>(bytes.size() - start);
  std::memcpy(&bytes[start - sizeof size], &size, sizeof size);
  pack(cells);
}

template <class T>
void append_unpacked(Unpacker& unpack, std::vector<T>& list) {
  const auto count = unpack.next<std::uint32_t>();
  const std::string_view bytes = unpack.take(count * sizeof(T));
  list.resize(list.size() + count);
  std::memcpy(static_cast<void*>(list.data() + list.size() - count), bytes.data(), bytes.size());
}

}  // namespace

void pack_record(const CableRecord& record, std::string& bytes) {
  pack_with_head(Role::cables, record.cells, bytes, [&](Packer& pack) {
    pack(cable_members(record));
    const Routes& routes = record.survey->routes;
    for (Index strand = record.first_strand; strand < record.end_strand; ++strand) {
      const Strand& own = routes.strands[strand];
      pack(own.reversed, routes.points_of(strand), routes.along_of(strand), record.on_plane(strand));
      for (Index i = 0; i < own.point_count; ++i) bytes += static_cast<char>(routes.drawn[own.first_point + i]);
    }
  });
}

void pack_record(const SiteRecord& record, std::string& bytes) {
  pack_with_head(Role::sites, record.cells, bytes, [&](Packer& pack) { pack(site_members(record)); });
}

CableRecord& RecordUnpacker::cable(const PackedRecord& packed) {
  Unpacker unpack(packed.head);
  auto fixed = cable_members(cable_);
  unpack(fixed);
  Routes& routes = survey_.routes;
  routes.strands.clear();
  routes.points.clear();
  routes.along_m.clear();
  routes.drawn.clear();
  survey_.plane.clear();
  while (!unpack.empty()) {
    Strand strand{.first_point = static_cast<Index>(routes.points.size()), .reversed = unpack.next<bool>()};
    append_unpacked(unpack, routes.points);
    append_unpacked(unpack, routes.along_m);
    append_unpacked(unpack, survey_.plane);
    strand.point_count = static_cast<Index>(routes.points.size()) - strand.first_point;
    for (const char drawn : unpack.take(strand.point_count)) routes.drawn.push_back(drawn != 0);
    routes.strands.push_back(strand);
  }
  cable_.survey = &survey_;
  cable_.end_strand = static_cast<Index>(routes.strands.size());
  cable_.cells = packed.cells;
  return cable_;
}

SiteRecord& RecordUnpacker::site(const PackedRecord& packed) {
  Unpacker unpack(packed.head);
  auto fixed = site_members(site_);
  unpack(fixed);
  site_.cells = packed.cells;
  return site_;
}

}  // namespace surgeline
