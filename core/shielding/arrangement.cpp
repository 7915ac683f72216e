#include "core/shielding/arrangement.h"

#include <Eigen/LU>
#include <cmath>
#include <numbers>

#include "core/error.h"

namespace surgeline::shielding {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double wall_elements = 160;

struct Element {
  std::size_t conductor = 0;
  Point centre;
  double radius = 0;
};

double apart(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

Polyline wall_of(const Conductor& conductor) {
  Polyline wall = conductor.profile;
  for (int i = 0; conductor.hollow && i <= wall_elements; ++i) {
    wall.push_back({conductor.centre.x + conductor.radius * std::cos(turn * i / wall_elements),
                    conductor.centre.y + conductor.radius * std::sin(turn * i / wall_elements)});
  }
  return wall;
}

/// A row of cylinders a distance w apart acts as a sheet when their radius is w / 2π.
std::vector<Element> elements_of(const Arrangement& arrangement) {
  std::vector<Element> elements;
  for (std::size_t index = 0; index < arrangement.size() && elements.size() <= max_elements; ++index) {
    const Polyline wall = wall_of(arrangement[index]);
    if (wall.empty()) elements.push_back({index, arrangement[index].centre, arrangement[index].radius});
    double length = 0;
    for (std::size_t i = 1; i < wall.size(); ++i) length += apart(wall[i - 1], wall[i]);
    for (std::size_t i = 1; i < wall.size() && length > 0; ++i) {
      const double side = apart(wall[i - 1], wall[i]);
      const int count = static_cast<int>(std::ceil(wall_elements * side / length - 1e-6));
      for (int n = 0; n < count; ++n)
        elements.push_back({index, between(wall[i - 1], wall[i], (n + 0.5) / count), side / count / turn});
    }
  }
  if (elements.size() > max_elements) {
    throw InputError("The conductors need more than {} elements, at about {:g} for each profile or tube. Give fewer.",
                     max_elements, wall_elements);
  }
  return elements;
}

bool crosses(Point a, Point b, Point c, Point d) {
  const auto side = [](Point p, Point q, Point r) { return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x); };
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

bool overlap(const Conductor& first, const Conductor& second) {
  constexpr double touching = 1 - 1e-6;
  if (first.profile.empty() && second.profile.empty()) {
    const double distance = apart(first.centre, second.centre);
    const auto holds = [&](const Conductor& tube, const Conductor& other) {
      return tube.hollow && other.radius < tube.radius && (distance + other.radius) * touching <= tube.radius;
    };
    return distance < (first.radius + second.radius) * touching && !holds(first, second) && !holds(second, first);
  }
  const Polyline& wall = first.profile.empty() ? second.profile : first.profile;
  const Conductor& other = first.profile.empty() ? first : second;
  const Polyline other_wall = wall_of(other);
  for (std::size_t i = 1; i < wall.size(); ++i) {
    const double distance = std::sqrt(nearest_on_segment(wall[i - 1], wall[i], other.centre).second);
    if (other_wall.empty() && distance < other.radius * touching) return true;
    for (std::size_t j = 1; j < other_wall.size(); ++j) {
      if (crosses(wall[i - 1], wall[i], other_wall[j - 1], other_wall[j])) return true;
    }
  }
  return false;
}

/// ln(1/d) between elements, and ln(1/r) on the diagonal.
Eigen::MatrixXd linkage(const Arrangement& arrangement, const std::vector<Element>& elements) {
  const auto count = static_cast<Eigen::Index>(elements.size());
  return Eigen::MatrixXd::NullaryExpr(count, count, [&](Eigen::Index row, Eigen::Index column) {
    const Element& a = elements[static_cast<std::size_t>(row)];
    const Element& b = elements[static_cast<std::size_t>(column)];
    const double distance = row == column ? a.radius : apart(a.centre, b.centre);
    if (distance < std::max(a.radius, b.radius) / 2) {
      throw InputError("The {} and the {} overlap. Check their positions and sizes.", arrangement[a.conductor].name,
                       arrangement[b.conductor].name);
    }
    return -std::log(distance);
  });
}

/// The shares, and the common flux linkage.
std::pair<std::vector<double>, double> solve(const Arrangement& arrangement) {
  const std::vector<Element> elements = elements_of(arrangement);
  const auto count = static_cast<Eigen::Index>(elements.size());
  Eigen::MatrixXd system = Eigen::MatrixXd::Ones(count + 1, count + 1);
  system.topLeftCorner(count, count) = linkage(arrangement, elements);
  system(count, count) = 0;
  const Eigen::VectorXd solution = system.partialPivLu().solve(Eigen::VectorXd::Unit(count + 1, count));
  std::vector<double> shares(arrangement.size());
  for (Eigen::Index i = 0; i < count; ++i) shares[elements[static_cast<std::size_t>(i)].conductor] += solution[i];
  return {shares, -solution[count]};
}

}  // namespace

void check(const Arrangement& arrangement) {
  if (arrangement.empty()) throw InputError("There is no conductor. Give at least one.");
  for (const Conductor& each : arrangement) {
    const bool has_length =
        std::adjacent_find(each.profile.begin(), each.profile.end(), std::not_equal_to()) != each.profile.end();
    if (each.profile.empty() ? !(each.radius > 0) : !has_length)
      throw InputError("The {} has no size. Give it one above 0.", each.name);
  }
  std::ignore = elements_of(arrangement);
  for (auto first = arrangement.begin(); first != arrangement.end(); ++first) {
    const auto second =
        std::find_if(first + 1, arrangement.end(), [&](const Conductor& other) { return overlap(*first, other); });
    if (second == arrangement.end()) continue;
    throw InputError("The {} and the {} overlap. Check their radii, and that distances run from axis to axis.",
                     first->name, second->name);
  }
}

std::vector<double> current_shares(const Arrangement& arrangement) {
  check(arrangement);
  return solve(arrangement).first;
}

double geometric_mean_radius(const Arrangement& arrangement) {
  check(arrangement);
  // A profile counts as the cylinder of the same inductance, at the middle of its bounds.
  std::vector<Element> cylinders;
  for (const Conductor& each : arrangement) {
    Box bounds;
    for (const Point point : each.profile) bounds.include(point);
    cylinders.push_back(each.profile.empty()
                            ? Element{cylinders.size(), each.centre, each.radius}
                            : Element{cylinders.size(), bounds.centre(), std::exp(-solve({each}).second)});
  }
  return std::exp(-linkage(arrangement, cylinders).mean());
}

Arrangement pair_of(double cable_radius, const std::string& name, double radius, double distance) {
  return {{"cable", {}, cable_radius}, {name, {distance, 0}, radius}};
}

Arrangement arrangement_of(const LatticeTower& tower) {
  Arrangement all{{"cable", {0, tower.leg_distance - tower.offset}, tower.cable_radius}};
  for (int leg = 0; leg < tower.legs; ++leg) {
    const double angle = turn * leg / tower.legs;
    all.push_back({fmt::format("leg {}", leg + 1),
                   {tower.leg_distance * std::sin(angle), tower.leg_distance * std::cos(angle)},
                   tower.leg_radius});
  }
  return all;
}

Arrangement tray_of(double bar_radius, double cable_radius, double offset) {
  return {{"cable", {}, cable_radius}, {"left bar", {-offset, 0}, bar_radius}, {"right bar", {offset, 0}, bar_radius}};
}

}  // namespace surgeline::shielding
