#include "gis/hazard/netcdf_axes.h"

#include <cmath>

#include "core/error.h"
#include "gis/hazard/grid_file.h"
#include "gis/io/versions.h"
#include "text/words.h"

namespace surgeline {
namespace {

using Array = std::shared_ptr<GDALMDArray>;

std::string text_attribute(const Array& array, const std::string& name) {
  const auto attribute = array ? array->GetAttribute(name) : nullptr;
  const char* text = attribute ? attribute->ReadAsString() : nullptr;
  return text != nullptr ? text : "";
}

/// 'x', 'y', or 0 for another dimension.
char direction_of(const GDALDimension& dimension, const Array& values) {
  const std::string unit = values ? fold_word(values->GetUnit()) : "";
  const std::string said = fold_word(text_attribute(values, "standard_name"));
  const std::string name = fold_word(dimension.GetName());
  const std::string axis = fold_word(text_attribute(values, "axis"));
  if (lists_word("degreeseast degreeeast degreese degreee", unit) || axis == "x" ||
      lists_word("longitude projectionxcoordinate", said))
    return 'x';
  if (lists_word("degreesnorth degreenorth degreesn degreen", unit) || axis == "y" ||
      lists_word("latitude projectionycoordinate", said))
    return 'y';
  if (lists_word("lon long longitude x easting", name)) return 'x';
  return lists_word("lat latitude y northing", name) ? 'y' : 0;
}

std::vector<double> read_all(const Array& array) {
  std::vector<double> values(array->GetTotalElementsCount());
  std::vector<std::size_t> counts;
  for (const auto& dimension : array->GetDimensions()) counts.push_back(dimension->GetSize());
  const std::vector<GUInt64> start(counts.size());
  if (!array->Read(start.data(), counts.data(), nullptr, nullptr, GDALExtendedDataType::Create(GDT_Float64),
                   values.data()))
    values.clear();
  return values;
}

/// By the cells' stated bounds, or else half way between their centres.
CellEdges axis_of(const Array& values, const GDALGroup& root, const std::string& name) {
  const Array unpacked = values->GetUnscaled();
  const std::vector<double> centres = read_all(unpacked ? unpacked : values);
  const std::size_t count = centres.size();
  const bool rising = count > 1 && centres[1] > centres[0];
  const auto turns = [rising](double a, double b) { return !(rising ? b > a : b < a); };
  if (count < 2 || std::adjacent_find(centres.begin(), centres.end(), turns) != centres.end()) {
    throw InputError("{}: its axis {} does not rise or fall throughout. Sort it, or warp the grid to a regular one.",
                     name, values->GetName());
  }
  CellEdges axis{{centres[0] - (centres[1] - centres[0]) / 2}};
  for (std::size_t i = 1; i < count; ++i) axis.edges.push_back((centres[i - 1] + centres[i]) / 2);
  axis.edges.push_back(centres.back() + (centres.back() - centres[count - 2]) / 2);
  const std::string stated = text_attribute(values, "bounds");
  const Array array = stated.empty() ? nullptr : root.OpenMDArray(stated);
  const std::vector<double> bounds = array ? read_all(array) : std::vector<double>();
  for (std::size_t i = 0; i < count && bounds.size() == 2 * count; ++i) {
    const auto [low, high] = std::minmax(bounds[2 * i], bounds[2 * i + 1]);
    if (low <= centres[i] && centres[i] <= high && low < high)
      std::tie(axis.edges[i], axis.edges[i + 1]) = rising ? std::pair(low, high) : std::pair(high, low);
  }
  return axis;
}

}  // namespace

double CellEdges::position(double coordinate) const {
  const bool rising = edges.back() > edges.front();
  const auto after = std::partition_point(edges.begin() + 1, edges.end() - 1, [&](double edge) {
    return rising ? edge <= coordinate : edge >= coordinate;
  });
  return static_cast<double>(after - edges.begin() - 1) + (coordinate - after[-1]) / (after[0] - after[-1]);
}

bool CellEdges::is_even() const {
  const double step = (edges.back() - edges.front()) / static_cast<double>(edges.size() - 1);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    // Coordinates are often stored in single precision.
    if (std::abs(edges[i] - edges.front() - step * static_cast<double>(i)) > std::abs(step) / 100) return false;
  }
  return true;
}

std::optional<LaidOut> lay_out(GDALDataset& variable, const std::string& name) {
  const std::vector<std::string> files = files_of(variable);
  if (std::string_view(variable.GetDriverName()) != "netCDF" || files.empty()) return std::nullopt;
  const GdalErrors quiet;
  LaidOut laid{Dataset(GDALDataset::Open(files.front().c_str(), GDAL_OF_MULTIDIM_RASTER))};
  const auto root = laid.file ? laid.file->GetRootGroup() : nullptr;
  const Array array = root ? root->ResolveMDArray(variable_of(variable), "/") : nullptr;
  if (!array) return std::nullopt;
  const auto& dimensions = array->GetDimensions();
  std::map<char, std::pair<std::size_t, Array>> found;
  for (std::size_t i = 0; i < dimensions.size(); ++i) {
    const Array values = dimensions[i]->GetIndexingVariable();
    if (values && values->GetDimensionCount() == 1 && dimensions[i]->GetSize() > 1)
      found[direction_of(*dimensions[i], values)] = {i, values};
  }
  if (!found.contains('x') || !found.contains('y')) return std::nullopt;
  laid.x = axis_of(found['x'].second, *root, name);
  laid.y = axis_of(found['y'].second, *root, name);
  const bool usual = found['x'].first == dimensions.size() - 1 && found['y'].first == dimensions.size() - 2;
  if (usual && laid.x.is_even() && laid.y.is_even() && geotransform_of(variable)) return std::nullopt;
  laid.cells.reset(array->AsClassicDataset(found['x'].first, found['y'].first));
  if (!laid.cells)
    throw InputError("{}: its axes cannot be read ({}). Warp it to a regular grid.", name, quiet.message());
  laid.crs = Crs::of(array->GetSpatialRef().get());
  const bool in_degrees = fold_word(found['x'].second->GetUnit()).starts_with("degree") ||
                          fold_word(dimensions[found['x'].first]->GetName()).starts_with("lon");
  if (!laid.crs && in_degrees) laid.crs = Crs::wgs84();
  return laid;
}

}  // namespace surgeline
