#include "gis/source/stored_values.h"

#include <cpl_time.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ogrsf_frmts.h>

#include "text/json.h"
#include "text/words.h"

namespace surgeline {
namespace {

struct PointCounter : OGRDefaultConstGeometryVisitor {
  std::size_t count = 0;
  using OGRDefaultConstGeometryVisitor::visit;
  void visit(const OGRPoint* point) override { count += point->IsEmpty() != 0 ? 0 : 1; }
};

std::size_t positions_in(const Json& node) {
  if (node.is_object())
    return positions_in(node.contains("geometries")    ? node["geometries"]
                        : node.contains("coordinates") ? node["coordinates"]
                                                       : Json(0));
  if (!node.is_array()) return 1;
  if (!node.empty() && node.front().is_primitive() && !node.front().is_null()) return 1;
  std::size_t count = 0;
  for (const Json& item : node) count += positions_in(item);
  return count;
}

}  // namespace

StrayValues stray_values(GDALDataset& dataset, OGRLayer& layer) {
  const std::string_view driver = dataset.GetDriverName();
  if ((driver != "GPKG" && driver != "SQLite") || *layer.GetFIDColumn() == '\0') return {};
  std::vector<std::string> names;
  std::vector<std::string> tests;
  std::string columns;
  for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i) {
    const OGRFieldDefn& field = *layer.GetLayerDefn()->GetFieldDefn(i);
    if (field.GetType() != OFTReal && field.GetType() != OFTInteger && field.GetType() != OFTInteger64) continue;
    const std::string name = quote_name(names.emplace_back(field.GetNameRef()));
    tests.push_back(fmt::format("typeof({}) IN ('text'{})", name, field.GetType() == OFTReal ? "" : ", 'real'"));
    columns += fmt::format(", CASE WHEN {} THEN 'v' || {} END AS c{}", tests.back(), name, i);
  }
  if (names.empty()) return {};
  const std::string sql = fmt::format("SELECT '' || {} AS k{} FROM {} WHERE {}", quote_name(layer.GetFIDColumn()),
                                      columns, quote_name(layer.GetName()), fmt::join(tests, " OR "));
  StrayValues found;
  OGRLayer* rows = dataset.ExecuteSQL(sql.c_str(), nullptr, nullptr);
  if (rows == nullptr) return found;
  for (const auto& row : *rows) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string_view marked = row->GetFieldAsString(static_cast<int>(i) + 1);
      if (!marked.empty()) found[row->GetFieldAsInteger64(0)][names[i]] = marked.substr(1);
    }
  }
  dataset.ReleaseResultSet(rows);
  return found;
}

std::map<std::string, std::string> labels_of(const GDALDataset& dataset, const OGRFieldDefn& field) {
  std::map<std::string, std::string> labels;
  const OGRFieldDomain* domain =
      field.GetDomainName().empty() ? nullptr : dataset.GetFieldDomain(field.GetDomainName());
  const auto* coded = dynamic_cast<const OGRCodedFieldDomain*>(domain);
  if (coded == nullptr) return labels;
  for (const OGRCodedValue* each = coded->GetEnumeration(); each->pszCode != nullptr; ++each) {
    const std::string code = field.GetType() == OFTString ? each->pszCode : text_of(CPLAtof(each->pszCode));
    if (each->pszValue != nullptr && *each->pszValue != '\0') labels.emplace(code, each->pszValue);
  }
  return labels;
}

bool is_partly_read(const OGRFeature& feature) {
  const Json native = Json::parse(feature.GetNativeData(), nullptr, false);
  if (!native.is_object() || !native.contains("geometry") || native["geometry"].is_null()) return false;
  PointCounter read;
  if (feature.GetGeometryRef() != nullptr) feature.GetGeometryRef()->accept(&read);
  return read.count < positions_in(native["geometry"]);
}

std::string list_text(const OGRFeature& feature, int field) {
  const std::unique_ptr<char, decltype(&VSIFree)> text(feature.GetFieldAsSerializedJSon(field), &VSIFree);
  return text ? text.get() : "";
}

std::string geopackage_time(const std::string& iso) {
  // A feature's field is the one reader of times that GDAL has in public.
  static OGRFeatureDefn* const one_time = [] {
    auto* made = new OGRFeatureDefn;
    OGRFieldDefn field("time", OFTDateTime);
    made->AddFieldDefn(&field);
    made->Reference();
    return made;
  }();
  OGRFeature parsed(one_time);
  parsed.SetField(0, iso.c_str());
  if (!parsed.IsFieldSetAndNotNull(0)) return iso;
  const auto& date = parsed.GetRawFieldRef(0)->Date;
  std::tm time{};
  time.tm_year = date.Year - 1900;
  time.tm_mon = date.Month - 1;
  time.tm_mday = date.Day;
  time.tm_hour = date.Hour;
  time.tm_min = date.Minute;
  const int quarters_east = date.TZFlag > 1 ? date.TZFlag - 100 : 0;
  CPLUnixTimeToYMDHMS(CPLYMDHMSToUnixTime(&time) - GIntBig{900} * quarters_east, &time);
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:06.3f}Z", time.tm_year + 1900, time.tm_mon + 1, time.tm_mday,
                     time.tm_hour, time.tm_min, std::min(date.Second, 59.999F));
}

}  // namespace surgeline
