#include <fmt/format.h>

#include "gis/topology/strays.h"
#include "text/words.h"

namespace surgeline {
namespace {

std::string explain_gap(const LostPart::Gap& gap, const LostPart& part, const Snapping& snapping) {
  const NearCable& other = gap.other;
  const std::string by_fibre =
      part.has_remote
          ? fmt::format("if fibre feeds its remote, draw that fibre or name the remote in {}", Setting::exchanges)
          : "if the part is fed by fibre, give it a site of kind exchange";
  if (!part.nodes.empty() && other.states_ends) {
    const auto distance = [&](const auto& node) {
      return std::hypot(node.first.x - gap.place.x, node.first.y - gap.place.y);
    };
    return fmt::format(
        "No cable that has an exchange names its node {}; the nearest is {}, {:.1f} m away. Correct the name, add "
        "the cable that is missing, or, {}.",
        std::ranges::min(part.nodes, {}, distance).second, other.id, other.distance_m, by_fibre);
  }
  if (other.distance_m <= snapping.cable_m) {
    return fmt::format(
        "It crosses cable {}, and cables that only cross do not join. If they are spliced there, split one of them "
        "at the crossing.",
        other.id);
  }
  return fmt::format("The nearest gap is {:.1f} m wide, to cable {}. Close it, raise {}, or, {}.", other.distance_m,
                     other.id, Setting::snap_distance, by_fibre);
}

Problem lost_part_problem(const LostPart& part, bool has_exchanges, const Snapping& snapping) {
  LostPart::Gap gap = part.from_segment.other.distance_m < part.from_point.other.distance_m - snap_slack_m
                          ? part.from_segment
                          : part.from_point;
  std::string cause;
  if (std::isfinite(gap.other.distance_m)) {
    cause = "it reaches no exchange. " + explain_gap(gap, part, snapping);
  } else {
    gap = {.place = part.routes.middle(0)};
    cause = has_exchanges
                ? fmt::format("no exchange is attached to any cable. Move the exchange to its cables, or raise {}.",
                              Setting::site_distance)
                : fmt::format(
                      "the data has no exchange, and the direction of drawing shows no single start. Add a site of "
                      "kind exchange, name one with {}, or place one with {}.",
                      Setting::exchanges, Setting::exchange_places);
  }
  return {.code = has_exchanges ? "disconnected" : "no_exchange",
          .severity = Severity::error,
          .feature_id = part.names[gap.strand].id,
          .message = fmt::format("{} (in a part of {}, not assessed): {}", part.names[gap.strand].cited,
                                 count_of(part.cables, "cable"), cause),
          .place = gap.place,
          .count = part.cables};
}

/// A part that only runs beside the fed plant, and serves nobody, is no continuation of it.
void doubt_free_ends(const LostPart& part, const Snapping& snapping, std::vector<NearCable>& doubted,
                     Problems& problems) {
  const auto is_beside = &LostPart::LooseEnd::is_beside;
  if (!part.has_subscriber && std::ranges::all_of(part.ends, is_beside)) return;
  // A free end that the part touches explains it. Only a part that touches nothing looks farther.
  const double reach_m =
      part.has_subscriber && std::ranges::none_of(part.ends, is_beside) ? lost_part_m : snapping.site_m;
  std::set<std::pair<Index, Index>> seen;
  for (const LostPart::LooseEnd& end : part.ends) {
    const NearCable& other = end.free_end;
    if (other.distance_m > reach_m + snap_slack_m || other.doubted || !seen.emplace(other.drawing, other.cable).second)
      continue;
    doubted.push_back(other);
    problems.push_back({.code = "loose_node",
                        .severity = Severity::error,
                        .feature_id = part.names[end.strand].id,
                        .message = fmt::format(
                            "{0}: no other cable names its node {1}, and it may go on from the free end of cable {2}, "
                            "so no line on {2} can be ok. Give the two ends one name, or add the cable between them.",
                            part.names[end.strand].cited, end.node, other.id),
                        .place = end.place});
  }
}

Problem lone_site_problem(const LoneSite& site, const Snapping& snapping) {
  Problem problem = site.problem;
  if (site.is_explained) return problem;
  const bool subscribes = site.kind == SiteKind::subscriber && snapping.drop_m > snapping.site_m;
  problem.message +=
      fmt::format(": no cable is within {:g} m of this {}, so it is left out. {}Move it, draw its cable, or raise {}.",
                  subscribes ? snapping.drop_m : snapping.site_m, name_of(site.kind),
                  std::isfinite(site.nearest.distance_m)
                      ? fmt::format("The nearest is {}, {} m away. ", site.nearest.id, figure(site.nearest.distance_m))
                      : "",
                  subscribes ? Setting::longest_drop : Setting::site_distance);
  return problem;
}

}  // namespace

std::vector<NearCable> report_strays(const Strays& strays, bool has_exchanges, const Snapping& snapping,
                                     Problems& problems) {
  std::vector<NearCable> doubted;
  for (const LoneSite& site : strays.sites) problems.push_back(lone_site_problem(site, snapping));
  for (const LostPart& part : strays.parts) {
    problems.push_back(lost_part_problem(part, has_exchanges, snapping));
    doubt_free_ends(part, snapping, doubted, problems);
  }
  return doubted;
}

}  // namespace surgeline
