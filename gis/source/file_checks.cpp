#include "gis/source/file_checks.h"

#include <ogrsf_frmts.h>

#include <filesystem>

#include "core/error.h"
#include "gis/io/gdal.h"
#include "gis/io/limits.h"
#include "platform/path.h"
#include "text/words.h"

namespace surgeline {
namespace {

std::string part_of(const std::string& file, std::string_view extension, const std::vector<std::string>& files) {
  const auto found = std::find_if(files.begin(), files.end(), [&](const std::string& other) {
    return extension_of(other) == extension &&
           fold(path_of(other).stem().string()) == fold(path_of(file).stem().string());
  });
  return found == files.end() ? "" : *found;
}

std::vector<std::string> files_in(const std::string& folder) {
  const GdalErrors quiet;
  const CPLStringList entries(VSIReadDir(folder.c_str()));
  std::vector<std::string> files;
  for (int i = 0; i < entries.size(); ++i) {
    if (entries[i][0] != '.') files.push_back((path_of(folder) / path_of(entries[i])).string());
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::uint32_t word_at(const std::string& file, vsi_l_offset offset) {
  std::uint32_t word = 0;
  if (VSILFILE* opened = VSIFOpenL(file.c_str(), "rb")) {
    if (VSIFSeekL(opened, offset, SEEK_SET) != 0 || VSIFReadL(&word, sizeof word, 1, opened) != 1) word = 0;
    VSIFCloseL(opened);
  }
  return word;
}

void check_shapefile(const std::string& file, const std::vector<std::string>& files) {
  const std::string table = part_of(file, ".dbf", files);
  const std::string index = part_of(file, ".shx", files);
  if (table.empty())
    throw InputError("{}: its .dbf file is missing or damaged. Copy all the shapefile's parts.", display_name(file));
  // The index states its length in 16-bit words: 50 of header, and 4 for each shape.
  const std::size_t shapes = (std::max<std::uint32_t>(CPL_MSBWORD32(word_at(index, 24)), 50) - 50) / 4;
  const std::size_t records = CPL_LSBWORD32(word_at(table, 4));
  if (!index.empty() && shapes != records) {
    throw InputError("{}: it has {} but its .dbf file has {}, so they are not of one export. Export it again.",
                     display_name(file), count_of(shapes, "shape"), count_of(records, "record"));
  }
}

void check_interchange(const std::string& file) {
  const std::string table =
      part_of(file, ".mid", files_in(std::filesystem::absolute(path_of(file)).parent_path().string()));
  const std::string rows = read_whole(table, limits::table_file_bytes).value_or("");
  const Dataset dataset = open_dataset(file, GDAL_OF_VECTOR);
  const GdalErrors quiet;
  OGRLayer& layer = *dataset->GetLayer(0);
  const auto shapes = static_cast<std::size_t>(layer.GetFeatureCount());
  const std::size_t records = split(replace_all(replace_all(rows, "\x1A", ""), "\r", "\n"), '\n').size();
  if (records > shapes || (table.empty() && layer.GetLayerDefn()->GetFieldCount() > 0)) {
    throw InputError("{}: it has {} but its .mid file has {}, so one is cut short or missing. Copy or export it again.",
                     display_name(file), count_of(shapes, "shape"), count_of(records, "row"));
  }
}

}  // namespace

void check_parts(const std::string& source, const std::vector<std::string>& files) {
  const std::vector<std::string> beside = files_in(source);
  for (const std::string& file : beside) {
    for (const auto& [part, main] : {std::pair(".shx", ".shp"),
                                     {".shp", ".shx"},
                                     {".mid", ".mif"},
                                     {".map", ".tab"},
                                     {".id", ".map"},
                                     {".gdbtablx", ".gdbtable"}}) {
      if (extension_of(file) == part && part_of(file, main, beside).empty()) {
        throw InputError("{}: {} has no {} file beside it. Copy all its parts, or remove what is left of it.",
                         display_name(source), display_name(file), main);
      }
    }
  }
  for (const std::string& file : files) {
    if (extension_of(file) == ".shp") check_shapefile(file, files);
    if (extension_of(file) == ".mif") check_interchange(file);
    if (extension_of(file) == ".id" && part_of(file, ".map", files).empty())
      throw InputError("{}: its .map file, which holds the shapes, is missing. Copy all its parts.",
                       display_name(source));
  }
}

std::vector<std::string> other_maps_in(const std::string& source, const std::vector<std::string>& files) {
  const GdalErrors quiet;
  const std::string root = extension_of(source) == ".zip" && on_disk(source) ? "/vsizip/{" + source + "}"
                           : source.ends_with('\\')                          ? inside_archive(source)
                                                                             : source;
  const CPLStringList entries(on_disk(source) || source.starts_with("/vsizip/") ? VSIReadDirRecursive(root.c_str())
                                                                                : nullptr);
  std::vector<std::string> others;
  for (int i = 0; i < entries.size(); ++i) {
    const std::string entry = entries[i];
    if (!entry.starts_with("__MACOSX") && !entry.starts_with('.'))
      others.push_back(root + '/' + (entry.ends_with('/') ? entry.substr(0, entry.size() - 1) : entry));
  }
  std::sort(others.begin(), others.end());
  const auto plain = [](const std::string& path) {
    return path_of(replace_all(replace_all(path, "{", ""), "}", "")).lexically_normal();
  };
  std::erase_if(others, [&](const std::string& file) {
    const auto is_it = [&](const std::string& opened) {
      return plain(opened) == plain(file) ||
             (fold(plain(opened).string()) == fold(plain(file).string()) && is_same_source(opened, file));
    };
    return !lists_word(
               ".shp .tab .mif .geojson .json .kml .kmz .dxf .gpkg .gdb .csv .xlsx .ods .xls .gml .fgb .sqlite .gpx "
               ".dwg .dgn .zip",
               extension_of(file)) ||
           is_it(inside_archive(source)) || std::any_of(files.begin(), files.end(), is_it);
  });
  return others;
}

}  // namespace surgeline
