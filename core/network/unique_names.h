#pragma once

#include <string>
#include <vector>

namespace surgeline {

/// Keeps the first of each name, and adds "#2", "#3" and so on to its repeats, avoiding names that are in use.
void make_unique(const std::vector<std::string*>& names);

}  // namespace surgeline
