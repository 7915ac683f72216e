#include "core/network/unique_names.h"

#include <unordered_map>

namespace surgeline {

void make_unique(const std::vector<std::string*>& names) {
  std::unordered_map<std::string_view, unsigned> uses(names.size());
  std::vector<std::string*> repeats;
  for (std::string* name : names) {
    if (!uses.emplace(*name, 1).second) repeats.push_back(name);
  }
  for (std::string* name : repeats) {
    unsigned& count = uses.at(*name);
    std::string numbered;
    do {
      numbered = *name + '#' + std::to_string(++count);
    } while (uses.contains(numbered));
    *name = std::move(numbered);
    uses.emplace(*name, 1);
  }
}

}  // namespace surgeline
