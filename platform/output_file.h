#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "platform/system.h"

namespace surgeline {

/// A file that appears whole or not at all. It is written under a hidden name beside its target, and renamed by
/// `commit`. What a killed run leaves behind is removed by the next run with the same target.
class OutputFile {
 public:
  /// Throws InputError if the target exists and is not to be overwritten, is one of the inputs, or cannot be written.
  OutputFile(const std::string& target, bool overwrite, const std::vector<std::string>& inputs = {});
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  /// Throws InputError if the target is one of these files.
  void protect(const std::vector<std::string>& inputs) const;

  /// Where to write. Its folder is free for scratch files.
  [[nodiscard]] std::filesystem::path draft() const { return folder_ / target_.filename(); }
  [[nodiscard]] std::string target() const { return name_.empty() ? target_.string() : name_; }
  /// Gives messages the name that it will have in the end, where its target is only a stop on the way.
  void call(std::string name) { name_ = std::move(name); }

  void commit();
  /// Writes the draft and commits it.
  void commit(std::string_view content);

  /// Writes a file beside the target that has another extension, such as its style. One that is there already is
  /// replaced only if the target may be.
  void commit_companion(const std::string& extension, std::string_view content) const;

  /// The error for a write that failed.
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  void refuse_existing() const;

  std::filesystem::path target_;
  std::filesystem::path folder_;
  std::string name_;
  bool overwrite_;
  std::optional<FolderLock> lock_;
};

}  // namespace surgeline
