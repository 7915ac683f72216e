#include <fmt/format.h>

#include <cmath>

#include "gis/plant/field_search.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// Each is "from:to". A word for a node goes before or after them.
constexpr std::string_view directions =
    "from:to start:end begin:end a:b a:z 1:2 f:t source:target origin:destination upstream:downstream "
    "amont:aval depart:arrivee debut:fin origine:extremite origine:destination "
    "origen:destino inicio:fin inicio:final inicial:final ini:fin desde:hasta "
    "origem:destino inicio:fim de:para von:nach von:bis start:ziel anfang:ende anfangs:end "
    "da:a partenza:arrivo origine:destinazione inizio:fine iniziale:finale";
constexpr std::string_view nodes =
    "node node_id nodeid noeud nd nodo no knoten joint splice junction end point ponto punto pac";
/// These could as well hold dates, house numbers or the ends of a whole route.
constexpr std::string_view places = "id site structure pole location loc";

struct Evidence {
  int touching = 0;  ///< Cables that share a name with an earlier cable, and are drawn to an end of it.
  int apart = 0;
};

std::array<Point, 2> tips_of(const Feature& cable) { return {cable.parts.front().front(), cable.parts.back().back()}; }

/// The CRS may not be known yet, so "near" is a share of the cables' own span.
bool touch(const Feature& a, const Feature& b) {
  const auto distance = [](Point p, Point q) { return std::hypot(p.x - q.x, p.y - q.y); };
  const auto [a0, a1] = tips_of(a);
  const auto [b0, b1] = tips_of(b);
  return std::min({distance(a0, b0), distance(a0, b1), distance(a1, b0), distance(a1, b1)}) <=
         std::max(distance(a0, a1), distance(b0, b1)) / 4;
}

Evidence weigh(FieldSearch& search, std::size_t from, std::size_t to) {
  std::map<std::string, const Feature*> first_named;
  std::map<std::pair<std::string, std::string>, const Feature*> first_between;
  Evidence evidence;
  for (const Feature& cable : search.sample()) {
    if (cable.shape != Shape::line) continue;
    const std::pair ends(text_of(cable.values[from]), text_of(cable.values[to]));
    // The spans of one route, each named for the route's ends, do touch; but they do not run between the same points.
    if (const auto [first, added] = first_between.emplace(ends, &cable); !added && !means_missing(ends.first)) {
      const auto [a0, a1] = tips_of(cable);
      const auto [b0, b1] = tips_of(*first->second);
      const double span = std::hypot(a0.x - a1.x, a0.y - a1.y);
      if (std::hypot(a0.x + a1.x - b0.x - b1.x, a0.y + a1.y - b0.y - b1.y) > span / 2) {
        evidence.apart += 2;
        continue;
      }
    }
    for (const std::string& name : {ends.first, ends.second}) {
      if (means_missing(name) || name == "0") continue;
      const auto [first, added] = first_named.emplace(name, &cable);
      if (!added) ++(touch(cable, *first->second) ? evidence.touching : evidence.apart);
    }
  }
  return evidence;
}

/// `sure`: the names leave no doubt that the fields are about nodes.
void try_pair(FieldSearch& search, const std::string& from_name, const std::string& to_name, bool sure) {
  for (const bool cut : {false, true}) {
    const std::vector<std::size_t> from = search.named(from_name, cut);
    std::vector<std::size_t> to = search.named(to_name, cut);
    if (to.empty()) to = search.named(to_name);
    if (search.is_settled(Attribute::from_node) || from.empty() || to.empty() || from[0] == to[0]) continue;
    if (!search.has_values(from[0]) && !search.has_values(to[0])) continue;
    const auto [touching, apart] = weigh(search, from[0], to[0]);
    if (touching >= 2 * apart && (sure || touching > 0)) {
      search.bind(Attribute::from_node, from[0]);
      search.bind(Attribute::to_node, to[0]);
      search.bindings()[Attribute::from_node].doubt.clear();
    } else if (sure) {
      search.bindings()[Attribute::from_node].doubt = fmt::format(
          R"(the fields "{}" and "{}" are not taken for the cables' ends, since cables that share a name are often )"
          "drawn apart. If they are the ends, name them as from_node and to_node under [fields.cables] in the settings "
          "file.",
          search.about().fields[from[0]].name, search.about().fields[to[0]].name);
    }
  }
}

}  // namespace

void find_end_fields(FieldSearch& search) {
  if (search.is_settled(Attribute::from_node) || search.is_settled(Attribute::to_node)) return;
  for (const bool sure : {true, false}) {
    std::vector<std::string> nouns = split(sure ? nodes : places, ' ');
    if (!sure) nouns.emplace_back();
    for (const std::string& direction : split(directions, ' ')) {
      const std::vector<std::string> ends = split(direction, ':');
      for (const std::string& noun : nouns) {
        try_pair(search, ends[0] + '_' + noun, ends[1] + '_' + noun, sure);
        try_pair(search, noun + '_' + ends[0], noun + '_' + ends[1], sure);
      }
    }
  }
}

}  // namespace surgeline
