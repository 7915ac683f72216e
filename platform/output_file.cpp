#include "platform/output_file.h"

#include <cstring>
#include <fstream>

#include "core/error.h"
#include "platform/path.h"

namespace surgeline {
namespace {

namespace fs = std::filesystem;

/// It is not cut inside a letter.
std::string start_of(const std::string& name, std::size_t bytes) {
  while (bytes > 0 && bytes < name.size() && (name[bytes] & 0xC0) == 0x80) --bytes;
  return name.substr(0, bytes);
}

void remove_abandoned(const fs::path& parent, const std::string& prefix) {
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(parent, ignored)) {
    if (!entry.path().filename().string().starts_with(prefix)) continue;
    if (FolderLock(entry.path()).is_held()) fs::remove_all(entry.path(), ignored);
  }
}

}  // namespace

OutputFile::OutputFile(const std::string& target, bool overwrite, const std::vector<std::string>& inputs)
    : target_(path_of(target)), overwrite_(overwrite) {
  protect(inputs);
  refuse_existing();
  const fs::path parent = target_.has_parent_path() ? target_.parent_path() : ".";
  const std::string prefix = "." + start_of(target_.filename().string(), 200) + ".surgeline-";
  remove_abandoned(parent, prefix);
  std::error_code error;
  folder_ = make_unique_folder(parent / path_of(prefix), error);
  if (error) fail(error.message());
  lock_.emplace(folder_);
}

OutputFile::~OutputFile() {
  lock_.reset();
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

void OutputFile::protect(const std::vector<std::string>& inputs) const {
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (fs::equivalent(path_of(input), target_, ignored)) {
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
    throw InputError("{}: the file exists. Choose another name, or give {} to replace it.", target(),
                     Setting::overwrite);
  }
}

void OutputFile::commit() {
  if (const auto error = flush_to_disk(draft())) fail(error.message());
  refuse_existing();
  const auto error = replace_file(draft(), target_);
  if (is_held_open(error)) {
    throw InputError(
        "{}: another program has it open, or it is read-only, so it is left as it was. Close it there, or remove its "
        "layers from QGIS, or choose another name.",
        target());
  }
  if (error) fail(error.message());
  // These describe the old file. SQLite would replay its log into the new one, and GDAL would show its statistics.
  for (const char* suffix : {"-wal", "-shm", "-journal", ".aux.xml"}) {
    std::error_code ignored;
    fs::remove(path_of(target_.string() + suffix), ignored);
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
  if (overwrite_ || !fs::exists(path, ignored)) OutputFile(path.string(), true).commit(content);
}

void OutputFile::fail(std::string_view cause) const {
  throw InputError("{}: it cannot be written ({}). Check that the folder exists, may be written to and has room.",
                   target(), cause);
}

}  // namespace surgeline
