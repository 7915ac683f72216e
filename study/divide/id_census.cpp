#include "study/divide/id_census.h"

#include <tbb/parallel_for.h>

#include <mutex>

#include "platform/packing.h"

namespace surgeline {
namespace {

constexpr std::size_t id_bins = 512;

struct CountedId {
  std::size_t key = 0;
  Index feature = 0;
  bool in_service = false;
  std::string_view id;
};
auto members(CountedId& own) { return std::tie(own.key, own.feature, own.in_service, own.id); }

}  // namespace

std::size_t clash_key(std::string_view name) {
  for (const std::string_view start : {"start of ", "drop to "}) {
    if (name.starts_with(start)) name.remove_prefix(start.size());
  }
  for (std::size_t last = name.find_last_not_of("0123456789");
       last < name.size() && last + 1 < name.size() && name[last] == '#'; last = name.find_last_not_of("0123456789"))
    name = name.substr(0, last);
  return std::hash<std::string_view>()(name);
}

void IdCensus::add(const std::string& id, Index feature, bool in_service) {
  const CountedId counted{clash_key(id), feature, in_service, id};
  buffer_.clear();
  Packer{buffer_}(counted);
  ids_.add(counted.key % id_bins, buffer_);
}

void IdCensus::add(const CableRecord& record, Index feature) {
  if (!record.cable.left_out()) add(record.cable.id, feature, true);
}

void IdCensus::add(const SiteRecord& record, Index feature) { add(record.site.id, feature, record.site.in_service()); }

bool IdCensus::count(const PlantFacts& facts, const std::function<void(Repeat)>& repeated) {
  ids_.flush();
  std::mutex reporting;
  std::atomic<bool> may_clash = false;
  tbb::parallel_for(std::size_t{0}, ids_.size(), [&](std::size_t bin) {
    std::string bytes;
    ids_.read(bin, [&](std::string_view chunk) { bytes += chunk; });
    std::vector<CountedId> all;
    unpack_each<CountedId>(bytes, [&](const CountedId& each) {
      if (each.in_service || facts.exchange_ids.contains(std::string(each.id))) all.push_back(each);
    });
    std::sort(all.begin(), all.end(), [](const CountedId& a, const CountedId& b) {
      return a.key != b.key ? a.key < b.key : std::tie(a.id, a.feature) < std::tie(b.id, b.feature);
    });
    for (std::size_t first = 0, end = 1; first < all.size(); first = end++) {
      if (end < all.size() && all[end].key == all[first].key) may_clash = true;
      while (end < all.size() && all[end].key == all[first].key && all[end].id == all[first].id &&
             (all[end].feature < facts.cables) == (all[first].feature < facts.cables))
        ++end;
      if (end == first + 1) continue;
      const std::scoped_lock lock(reporting);
      repeated({all[first].feature, static_cast<Index>(end - first)});
    }
  });
  return may_clash;
}

}  // namespace surgeline
