#include "platform/output_folder.h"

#include "core/error.h"
#include "platform/path.h"

namespace surgeline {

OutputFolder::OutputFolder(const std::string& folder, std::vector<std::string> names, bool overwrite,
                           const std::vector<std::string>& inputs)
    : folder_(path_of(folder)), names_(std::move(names)), overwrite_(overwrite) {
  std::error_code error;
  is_new_ = std::filesystem::create_directory(folder_, error);
  if (error || !std::filesystem::is_directory(folder_, error)) {
    throw InputError("{}: it is no folder, and cannot be made one. Give a folder, or a new name in one that exists.",
                     folder);
  }
  for (std::size_t position = 0; position < names_.size(); ++position) host_.emplace(path(position), overwrite, inputs);
  // The first name is in every set of files, so the next run finds what a killed one leaves.
  host_.emplace(path(0), overwrite);
}

OutputFolder::~OutputFolder() {
  host_.reset();
  std::error_code not_empty;
  if (is_new_) std::filesystem::remove(folder_, not_empty);
}

std::string OutputFolder::path(std::size_t position) const { return (folder_ / path_of(names_.at(position))).string(); }

std::filesystem::path OutputFolder::hidden(std::size_t position) const {
  return host_->draft().parent_path() / path_of(names_.at(position));
}

void OutputFolder::protect(const std::vector<std::string>& inputs) const {
  for (std::size_t position = 0; position < names_.size(); ++position) OutputFile(path(position), true, inputs);
}

std::unique_ptr<OutputFile> OutputFolder::open(std::size_t position) const {
  auto file = std::make_unique<OutputFile>(hidden(position).string(), false);
  file->call(path(position));
  return file;
}

void OutputFolder::commit() {
  for (std::size_t position = 0; position < names_.size(); ++position) {
    OutputFile file(path(position), overwrite_);
    if (const auto error = replace_file(hidden(position), file.draft())) file.fail(error.message());
    file.commit();
  }
}

}  // namespace surgeline
