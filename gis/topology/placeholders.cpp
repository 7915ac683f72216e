#include "gis/topology/placeholders.h"

#include <cmath>

#include "gis/topology/plane.h"
#include "text/words.h"

namespace surgeline {

bool may_be_placeholder(std::string_view node) {
  return !node.empty() && lists_word("0 -1 -9999 9999 99999 none", fold(node));
}

std::optional<Problem> find_placeholder(
    const std::string& node, const std::function<void(const std::function<void(const NamingCable&)>&)>& sweep,
    const std::function<std::string(const NamingCable&)>& cite) {
  const auto rank = [](const NamingCable& cable) { return std::tie(cable.ends[0], cable.ends[1], cable.id); };
  NamingCable first;
  std::size_t count = 0;
  sweep([&](const NamingCable& cable) {
    if (count++ == 0 || rank(cable) < rank(first)) first = cable;
  });
  bool scattered = false;
  sweep([&](const NamingCable& cable) {
    double gap_m = INFINITY;
    for (const Point end : first.ends)
      gap_m = std::min({gap_m, apart_m(cable.ends.front(), end), apart_m(cable.ends.back(), end)});
    scattered = scattered || gap_m > scattered_m;
  });
  if (!scattered) return std::nullopt;
  return Problem{.code = "placeholder_node",
                 .feature_id = first.id,
                 .message = fmt::format("{}: the node {} is named by {} that lie far apart, so it is taken to mean "
                                        "no node, and those ends join as they are drawn. Fill them in, or empty them.",
                                        cite(first), node, count_of(count, "cable")),
                 .place = first.middle,
                 .count = count};
}

}  // namespace surgeline
