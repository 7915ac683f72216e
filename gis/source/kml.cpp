#include "gis/source/kml.h"

#include <cpl_minixml.h>

#include <filesystem>

#include "core/error.h"
#include "gis/io/limits.h"
#include "gis/source/kml_placemark.h"
#include "platform/path.h"
#include "text/encoding.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_folder_depth = 100;

class KmlReader {
 public:
  KmlReader(const std::string& path, std::string name) : path_(path), name_(std::move(name)) {
    if (extension_of(path) == ".kmz") archive_ = "/vsizip/{" + path + "}/";
  }

  std::vector<DraftLayer> run() && {
    if (archive_.empty()) read_file(path_, {});
    const GdalErrors quiet;
    const CPLStringList entries(
        archive_.empty() ? nullptr : VSIReadDirRecursive(archive_.substr(0, archive_.size() - 1).c_str()));
    std::vector<std::string> files;
    for (int i = 0; i < entries.size(); ++i) {
      if (extension_of(entries[i]) == ".kml" && !std::string_view(entries[i]).starts_with("__MACOSX"))
        files.emplace_back(entries[i]);
    }
    if (!archive_.empty() && files.empty()) refuse("it is no archive of KML");
    std::stable_partition(files.begin(), files.end(), [](const std::string& file) { return fold(file) == "doc.kml"; });
    for (const std::string& file : files) read_file(file, {});
    std::erase_if(layers_, [](const DraftLayer& layer) { return layer.rows.empty(); });
    for (DraftLayer& layer : layers_) layer.numeric = numeric_;
    return std::move(layers_);
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw InputError(
        "{}: it cannot be read as a map ({}). Check that it is whole and of that kind, or export it again.", name_,
        cause);
  }

  void read_file(const std::string& file, const std::vector<std::string>& folders) {
    if (!files_read_.insert(file).second) return;
    const auto bytes = read_whole(archive_ + file, limits::table_file_bytes);
    if (!bytes)
      refuse((files_read_.size() > 1 ? "the linked file " : "") + display_name(file) +
             " is missing, damaged or too large");
    const GdalErrors errors;
    const CPLXMLTreeCloser tree(CPLParseXMLString(to_utf8(*bytes, encoding_of(*bytes)).c_str()));
    if (!tree || errors.failed()) refuse(errors.message());
    CPLStripXMLNamespace(tree.get(), nullptr, TRUE);
    const CPLXMLNode* root = CPLGetXMLNode(tree.get(), "=kml");
    if (root == nullptr) refuse("it has no element kml");
    read_folder(*root, path_of(file).stem().string(), folders, file, true);
  }

  static std::string encoding_of(const std::string& bytes) {
    std::string detected = detect_encoding(bytes);
    const std::size_t stated = bytes.substr(0, 100).find("encoding=");
    if (detected.starts_with("UTF") || stated == std::string::npos) return detected;
    const std::string own = bytes.substr(stated + 10, bytes.find_first_of("\"'", stated + 10) - stated - 10);
    return fold(own).starts_with("utf") ? detected : own;
  }

  void read_folder(const CPLXMLNode& folder, const std::string& name, std::vector<std::string> folders,
                   const std::string& file, bool is_root = false) {
    if (folders.size() > max_folder_depth) refuse("its folders are nested too deeply");
    const std::size_t own = layers_.size();
    layers_.push_back({.name = name, .folders = folders, .fields = {"Name", "description"}});
    if (!is_root) folders.push_back(name);
    for (const CPLXMLNode* node : elements_of(folder)) {
      const std::string_view tag = node->pszValue;
      if (tag == "Placemark") {
        layers_[own].rows.push_back(read_placemark(*node));
        layers_[own].rows.back().fid = ++last_fid_[name];
      } else if (tag == "Folder" || tag == "Document") {
        const std::string inner = text_in(CPLGetXMLNode(node, "name"));
        read_folder(*node, inner.empty() ? name : inner, folders, file);
      } else if (tag == "NetworkLink") {
        follow(*node, folders, file);
      } else if (tag == "Schema") {
        for (const CPLXMLNode* field : elements_of(*node)) {
          if (lists_word("int uint short ushort float double", CPLGetXMLValue(field, "type", "")))
            numeric_.emplace(CPLGetXMLValue(field, "name", ""));
        }
      }
    }
  }

  void follow(const CPLXMLNode& link, const std::vector<std::string>& folders, const std::string& file) {
    const std::string href(trim(CPLGetXMLValue(&link, "Link.href", CPLGetXMLValue(&link, "Url.href", ""))));
    if (href.empty()) return;
    const std::string relative = replace_all(replace_all(href, "%20", " "), "\\", "/");
    const std::string target = (path_of(file).parent_path() / path_of(relative)).lexically_normal().generic_string();
    if (archive_.empty() || href.find(':') != std::string::npos || target.starts_with('/') ||
        target.starts_with("..")) {
      throw InputError(
          "{}: it has a link to {}, which is outside the file and is not followed. Save the map with the linked places "
          "inside it, or remove the link.",
          name_, display_name(href));
    }
    read_file(target, folders);
  }

  std::string path_;
  std::string name_;
  std::string archive_;
  std::vector<DraftLayer> layers_;
  std::set<std::string> files_read_;
  std::set<std::string> numeric_;
  std::map<std::string, std::int64_t> last_fid_;  ///< By the folder's name, so that namesakes share no id.
};

}  // namespace

std::vector<DraftLayer> read_kml(const std::string& path, const std::string& name) {
  return KmlReader(path, name).run();
}

}  // namespace surgeline
