#include "text/paths.h"

#include <filesystem>

#include "platform/path.h"
#include "text/secrets.h"
#include "text/words.h"

namespace surgeline {

bool on_disk(const std::string& source) {
  std::error_code ignored;
  return std::filesystem::exists(path_of(source), ignored);
}

std::string display_name(const std::string& source) {
  if (!on_disk(source)) return redact(source);
  const std::filesystem::path path = path_of(source);
  return (path.has_filename() ? path : path.parent_path()).filename().string();
}

std::string extension_of(const std::string& path) { return fold(path_of(path).extension().string()); }

bool is_same_source(const std::string& a, const std::string& b) {
  std::error_code ignored;
  return a == b || std::filesystem::equivalent(path_of(a), path_of(b), ignored);
}

}  // namespace surgeline
