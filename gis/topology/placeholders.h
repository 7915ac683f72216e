#pragma once

#include <functional>

#include "core/network/problem.h"

/// Databases with no null store 0 or -1 for an end that is not known.
namespace surgeline {

/// A name stands for "none" if its cables lie farther apart than this. So do a cable's parts stay unlinked.
inline constexpr double scattered_m = 100;

[[nodiscard]] bool may_be_placeholder(std::string_view node);

/// A copper cable in service that names such a node.
struct NamingCable {
  Index number = 0;
  std::string id;
  Polyline ends;  ///< On the plane, two for each strand.
  Point middle;   ///< Of its first strand, in the cables' CRS.
};

/// The problem to report if the node's cables lie far apart. `sweep(visit)` goes through them, and is run twice.
/// `cite` gives the start of a message about one.
[[nodiscard]] std::optional<Problem> find_placeholder(
    const std::string& node, const std::function<void(const std::function<void(const NamingCable&)>&)>& sweep,
    const std::function<std::string(const NamingCable&)>& cite);

}  // namespace surgeline
