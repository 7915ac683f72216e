#include "gis/io/output_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstring>
#include <fstream>

#include "core/error.h"

namespace surgeline::gis {
namespace {

namespace fs = std::filesystem;

/// A descriptor that holds the folder's lock, or -1. The lock goes when its process does.
int lock_folder(const fs::path& folder) {
  const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (descriptor < 0 || flock(descriptor, LOCK_EX | LOCK_NB) == 0) return descriptor;
  close(descriptor);
  return -1;
}

void remove_abandoned(const fs::path& parent, const std::string& prefix) {
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(parent, ignored)) {
    if (!entry.path().filename().string().starts_with(prefix)) continue;
    if (const int lock = lock_folder(entry.path()); lock >= 0) {
      fs::remove_all(entry.path(), ignored);
      close(lock);
    }
  }
}

}  // namespace

OutputFile::OutputFile(const std::string& target, bool overwrite, const std::vector<std::string>& inputs)
    : target_(target), overwrite_(overwrite) {
  protect(inputs);
  refuse_existing();
  const fs::path parent = target_.has_parent_path() ? target_.parent_path() : ".";
  const std::string prefix = "." + target_.filename().string().substr(0, 200) + ".surgeline-";
  remove_abandoned(parent, prefix);
  std::string pattern = parent / (prefix + "XXXXXX");
  if (mkdtemp(pattern.data()) == nullptr) fail(std::strerror(errno));
  folder_ = pattern;
  lock_ = lock_folder(folder_);
}

OutputFile::~OutputFile() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
  if (lock_ >= 0) close(lock_);
}

void OutputFile::protect(const std::vector<std::string>& inputs) const {
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (fs::equivalent(input, target_, ignored)) {
      throw InputError("{}: it is an input, and inputs are never replaced. Choose another output name.", target());
    }
  }
}

void OutputFile::refuse_existing() const {
  std::error_code ignored;
  if (!target_.has_filename() || (fs::exists(target_, ignored) && !fs::is_regular_file(target_, ignored))) {
    throw InputError("{}: it is not an ordinary file. Give the name of a file to write.", target());
  }
  if (!overwrite_ && fs::exists(target_, ignored)) {
    throw InputError("{}: the file exists. Choose another name, or give --overwrite to replace it.", target());
  }
}

void OutputFile::commit() {
  const int descriptor = open(draft().c_str(), O_RDONLY | O_CLOEXEC);
  const int error = descriptor < 0 || fsync(descriptor) != 0 ? errno : 0;
  if (descriptor >= 0) close(descriptor);
  if (error != 0) fail(std::strerror(error));
  refuse_existing();
  if (std::rename(draft().c_str(), target_.c_str()) != 0) fail(std::strerror(errno));
  // These describe the old file. SQLite would replay its log into the new one, and GDAL would show its statistics.
  for (const char* suffix : {"-wal", "-shm", "-journal", ".aux.xml"}) {
    std::error_code ignored;
    fs::remove(target() + suffix, ignored);
  }
}

void OutputFile::commit(std::string_view content) {
  std::ofstream file(draft(), std::ios::binary);
  file << content;
  file.close();
  if (!file) fail(std::strerror(errno));
  commit();
}

void OutputFile::commit_companion(const std::string& extension, std::string_view content) const {
  const fs::path path = fs::path(target_).replace_extension(extension);
  std::error_code ignored;
  if (overwrite_ || !fs::exists(path, ignored)) OutputFile(path, true).commit(content);
}

void OutputFile::fail(std::string_view cause) const {
  throw InputError("{}: it cannot be written ({}). Check that the folder exists, may be written to and has room.",
                   target(), cause);
}

}  // namespace surgeline::gis
