#pragma once

#include <memory>

#include "platform/output_file.h"

namespace surgeline {

/// Files in one folder that appear together, once all are written. The folder is made if it is missing, and is removed
/// again if nothing is committed.
class OutputFolder {
 public:
  /// Throws InputError as an OutputFile does for each of the names.
  OutputFolder(const std::string& folder, std::vector<std::string> names, bool overwrite,
               const std::vector<std::string>& inputs);
  ~OutputFolder();
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;

  /// For scratch files.
  [[nodiscard]] const OutputFile& scratch() const { return *host_; }
  [[nodiscard]] std::string path(std::size_t position) const;

  /// Throws InputError if any of the files is one of these.
  void protect(const std::vector<std::string>& inputs) const;

  /// Where to write and commit the file at that position, which stays hidden.
  [[nodiscard]] std::unique_ptr<OutputFile> open(std::size_t position) const;

  void commit();

 private:
  [[nodiscard]] std::filesystem::path hidden(std::size_t position) const;

  std::filesystem::path folder_;
  std::vector<std::string> names_;
  bool overwrite_;
  bool is_new_ = false;
  std::optional<OutputFile> host_;
};

}  // namespace surgeline
