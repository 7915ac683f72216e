#include "study/divide/named_links.h"

#include <tbb/parallel_for.h>

#include <mutex>

#include "gis/topology/placeholders.h"
#include "gis/topology/stated_ends.h"
#include "platform/packing.h"

namespace surgeline {

auto members(NamingCable& own) { return std::tie(own.number, own.id, own.ends, own.middle); }

namespace {

constexpr std::size_t name_bins = 512;

struct Mention {
  enum class By : std::uint8_t { copper, lit_fibre, other_cable, site_node, site_id };
  std::size_t key = 0;       ///< The same for all spellings.
  std::size_t spelling = 0;  ///< Two that clash only link too much, or seat a site once in 10¹⁹ times.
  By by = By::copper;
  Index feature = 0;
  bool is_remote = false;
  std::string id;  ///< Of a cable that is left out.

  [[nodiscard]] bool by_site() const { return by >= By::site_node; }
};
auto members(Mention& own) { return std::tie(own.key, own.spelling, own.by, own.feature, own.is_remote, own.id); }

std::size_t spelling_of(const std::string& name) { return std::hash<std::string>()(name); }

void add_mention(Bins& bins, const std::string& name, Mention mention) {
  if (name.empty()) return;
  mention.key = spelling_key(name);
  mention.spelling = spelling_of(name);
  bins.add(mention.key % name_bins, packed(mention));
}

/// Calls `visit` with all the mentions of each node, on all threads. The cables come first, by spelling.
template <class Visit>
void for_each_node(const Bins& bins, Visit visit) {
  tbb::parallel_for(std::size_t{0}, bins.size(), [&](std::size_t bin) {
    std::vector<Mention> all;
    bins.read(bin, [&](std::string_view bytes) {
      unpack_each<Mention>(bytes, [&](Mention&& mention) { all.push_back(std::move(mention)); });
    });
    std::sort(all.begin(), all.end(), [](const Mention& a, const Mention& b) {
      if (a.key != b.key || a.by_site() != b.by_site())
        return std::pair(a.key, a.by_site()) < std::pair(b.key, b.by_site());
      return std::tie(a.spelling, a.by, a.id, a.feature) < std::tie(b.spelling, b.by, b.id, b.feature);
    });
    for (auto first = all.begin(), end = first; first != all.end(); first = end) {
      end = std::find_if(first, all.end(), [&](const Mention& each) { return each.key != first->key; });
      const auto sites = std::find_if(first, end, [](const Mention& each) { return each.by_site(); });
      // Of cables that are alike here, only the one with the lowest id is ever asked for.
      std::vector<const Mention*> kinds;
      for (auto cable = first; cable != sites; ++cable) {
        if (kinds.empty() || kinds.back()->spelling != cable->spelling || kinds.back()->by != cable->by)
          kinds.push_back(&*cable);
      }
      visit(std::span(first, sites), kinds, std::span(sites, end));
    }
  });
}

}  // namespace

void NamedLinks::add(const CableRecord& record, Index feature) {
  const Cable& cable = record.cable;
  const bool lit = cable.medium == Medium::fibre && cable.state == ServiceState::in_service;
  for (std::size_t end = 0; end < 2; ++end) {
    const std::string& name = record.nodes.at(end);
    if (name.empty() || (end == 1 && name == record.nodes[0])) continue;
    empty_ = false;
    if (!record.is_copper()) {
      // Copper with no length is on no node, but its name counts. It must not hide a cable that is left out.
      add_mention(mentions_, name,
                  {.by = lit ? Mention::By::lit_fibre : Mention::By::other_cable,
                   .feature = feature,
                   .id = (cable.left_out() ? "a" : "b") + cable.id});
    } else if (!may_be_placeholder(name)) {
      add_mention(mentions_, name, {.feature = feature});
    } else {
      NamingCable naming{feature, cable.id, {}, record.survey->routes.middle(record.first_strand)};
      for (Index strand = record.first_strand; strand < record.end_strand; ++strand)
        naming.ends.insert(naming.ends.end(), {record.on_plane(strand).front(), record.on_plane(strand).back()});
      doubtful_.add(doubtful_bin_.try_emplace(name, doubtful_bin_.size()).first->second, packed(naming));
    }
  }
}

void NamedLinks::add(const SiteRecord& record, Index feature) {
  if (empty_) return;
  const bool remote = record.site.kind == SiteKind::remote;
  add_mention(mentions_, record.node, {.by = Mention::By::site_node, .feature = feature, .is_remote = remote});
  add_mention(mentions_, record.stated_id, {.by = Mention::By::site_id, .feature = feature, .is_remote = remote});
}

Problems NamedLinks::drop_placeholders(PlantFacts& facts) {
  doubtful_.flush();
  Plane plane{.seam = facts.seam};
  Problems problems;
  for (const auto& entry : doubtful_bin_) {
    const std::string& name = entry.first;
    const auto sweep = [&](const std::function<void(const NamingCable&)>& visit) {
      doubtful_.read(entry.second, [&](std::string_view bytes) {
        unpack_each<NamingCable>(bytes, [&](NamingCable&& cable) {
          for (Point& end : cable.ends) end = plane.beside(end);
          visit(cable);
        });
      });
    };
    const auto cite = [&](const NamingCable& cable) {
      Plant alone{.cables = {{.id = cable.id}}};
      for (const Origin& origin : facts.cable_origins) {
        if (origin.first <= cable.number) alone.cable_origins = {{origin.name, 0}};
      }
      return alone.cite_cable(0);
    };
    if (const auto problem = find_placeholder(name, sweep, cite)) {
      problems.push_back(*problem);
      facts.placeholders.insert(name);
    } else {
      sweep([&](const NamingCable& cable) { add_mention(mentions_, name, {.feature = cable.number}); });
    }
  }
  mentions_.flush();
  return problems;
}

void NamedLinks::link(const PlantFacts& facts, Links& links, std::vector<Guest>& guests) const {
  using Mentions = std::span<Mention>;
  using Kinds = std::vector<const Mention*>;
  std::set<std::size_t> placeholders;
  for (const std::string& name : facts.placeholders) placeholders.insert(spelling_of(name));
  // A site's id counts only if no cable has the node that it names.
  std::vector<std::uint8_t> has_its_node(empty_ ? 0 : facts.sites);
  for_each_node(mentions_, [&](Mentions, const Kinds& kinds, Mentions sites) {
    for (const Mention& site : sites) {
      const auto is_spelt_so = [&](const Mention* cable) { return cable->spelling == site.spelling; };
      if (site.by == Mention::By::site_node &&
          (placeholders.contains(site.spelling) || std::ranges::any_of(kinds, is_spelt_so)))
        has_its_node[site.feature - facts.cables] = 1;
    }
  });
  std::mutex adding;
  for_each_node(mentions_, [&](Mentions cables, const Kinds& kinds, Mentions sites) {
    Index copper = no_index;
    for (const Mention& cable : cables) {
      if (cable.by != Mention::By::copper) continue;
      copper == no_index ? void(copper = cable.feature) : links.join(copper, cable.feature);
    }
    // Where spellings differ, the one that is kept goes into a plan for the cables that are left out too.
    const auto is_spelt_apart = [&](const Mention& each) { return each.spelling != cables.front().spelling; };
    if (copper != no_index &&
        (std::ranges::any_of(cables, is_spelt_apart) || std::ranges::any_of(sites, is_spelt_apart))) {
      for (const Mention& cable : cables) links.join(copper, cable.feature);
    }
    for (const Mention& site : sites) {
      if (site.by == Mention::By::site_id && has_its_node[site.feature - facts.cables] != 0) continue;
      if (copper != no_index) links.join(copper, site.feature);
      const bool seated = std::ranges::any_of(kinds, [&](const Mention* cable) {
        return cable->by == Mention::By::copper && cable->spelling == site.spelling;
      });
      if (seated) links.seat(site.feature);
      for (const Mention* cable : kinds) {
        if (cable->by == Mention::By::copper || (seated && !site.is_remote)) continue;
        const std::scoped_lock lock(adding);
        guests.push_back({cable->feature, site.feature});
      }
    }
  });
}

}  // namespace surgeline
