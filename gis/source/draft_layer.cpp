#include "gis/source/draft_layer.h"

#include <ogrsf_frmts.h>

#include <charconv>

#include "gis/io/versions.h"

namespace surgeline {
namespace {

template <class Number>
bool is_wholly(const std::string& text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size();
}

}  // namespace

Dataset to_memory(DraftLayer& draft, const std::optional<Crs>& crs) {
  std::vector<std::pair<std::string, OGRFieldType>> fields;
  std::map<std::string, int> positions;
  const auto field_named = [&](const std::string& name) -> OGRFieldType& {
    const auto [entry, added] = positions.try_emplace(name, static_cast<int>(fields.size()));
    if (added) fields.emplace_back(name, draft.numeric.contains(name) ? OFTInteger64 : OFTString);
    return fields[static_cast<std::size_t>(entry->second)].second;
  };
  for (const std::string& name : draft.fields) field_named(name);
  for (const DraftLayer::Row& row : draft.rows) {
    for (const auto& [name, text] : row.values) {
      OGRFieldType& type = field_named(name);
      if (type == OFTInteger64 && !text.empty() && !is_wholly<std::int64_t>(text)) type = OFTReal;
      if (type == OFTReal && !text.empty() && !is_wholly<double>(text)) type = OFTString;
    }
  }

  start_gdal();
  Dataset dataset(memory_driver().Create("", 0, 0, 0, GDT_Unknown, nullptr));
  CPLStringList options;
  options.AddString("ADVERTIZE_UTF8=YES");
  OGRLayer& layer = *dataset->CreateLayer(draft.name.c_str(), crs ? crs->ogr() : nullptr, wkbUnknown, options.List());
  for (const auto& [name, type] : fields) {
    OGRFieldDefn field(name.c_str(), type);
    std::ignore = layer.CreateField(&field);
  }
  for (DraftLayer::Row& row : draft.rows) {
    OGRFeature feature(layer.GetLayerDefn());
    feature.SetFID(row.fid);
    for (const auto& [name, text] : row.values) {
      if (const int at = positions.at(name); !text.empty() && feature.IsFieldSet(at) == 0)
        feature.SetField(at, text.c_str());
    }
    if (row.unreadable) feature.SetNativeData(std::string(unreadable_mark).c_str());
    feature.SetGeometryDirectly(row.geometry.release());
    std::ignore = layer.SetFeature(&feature);
  }
  return dataset;
}

}  // namespace surgeline
