#include "tools/option/profiles.h"

#include <map>

namespace surgeline {
namespace {

const std::map<std::string_view, std::string_view>& profiles() {
  static const std::map<std::string_view, std::string_view> all{
#include "profiles.inc"
  };
  return all;
}

}  // namespace

std::vector<std::string> profile_names() {
  std::vector<std::string> names;
  for (const auto& profile : profiles()) names.emplace_back(profile.first);
  return names;
}

std::string_view profile_text(std::string_view name) { return profiles().at(name); }

}  // namespace surgeline
