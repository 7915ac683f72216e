#pragma once

#include <map>

#include "core/setting.h"
#include "gis/io/gdal.h"

namespace surgeline {

/// The choices that the user has for one map, for messages to name.
struct MapSettings {
  Setting source;
  Setting field;
  Setting variable;
  Setting band;
};

enum class Quantity : std::uint8_t { flash_density, resistivity, environment };

[[nodiscard]] constexpr MapSettings settings_of(Quantity quantity) {
  using enum Setting;
  if (quantity == Quantity::flash_density) return {flash_density, flash_field, flash_variable, flash_band};
  if (quantity == Quantity::resistivity)
    return {resistivity, resistivity_field, resistivity_variable, resistivity_band};
  return {environment, environment_field, environment_variable, environment_band};
}

struct GridChoice {
  std::string variable;  ///< Of a NetCDF or HDF file that has several.
  std::string band;      ///< A number from 1, or "mean". Needed where there are several.
  std::string fallback_crs;
  Quantity quantity = Quantity::flash_density;
};

/// The public lightning climatologies, which are known by their variables.
enum class Product : std::uint8_t { other, nasa_total_flashes, wglc_strokes };

/// What a grid says of its values.
struct GridFacts {
  std::string unit;
  std::string description;  ///< Its variable's names.
  Product product = Product::other;
  bool has_classes = false;
  std::map<double, std::string> labels;  ///< Of its classes, where it has any.
};

/// The variable of a file that the user means, or else the only one or a known product's. Throws InputError if the
/// choice is open. What GDAL warns of is added to `warnings`.
[[nodiscard]] Dataset open_variable(const std::string& source, const GridChoice& choice,
                                    std::vector<std::string>& warnings);

/// Empty if it is not a variable of a NetCDF file.
[[nodiscard]] std::string variable_of(GDALDataset& dataset);

/// `dataset` has at least one band.
[[nodiscard]] Product product_of(GDALDataset& dataset);

/// The numbers, from 1, of the bands whose mean is the grid. Throws InputError if the choice is open.
[[nodiscard]] std::vector<int> choose_bands(GDALDataset& dataset, const std::string& name, const GridChoice& choice,
                                            Product product);

/// With `palette_is_style`, a colour table alone does not make a band one of classes.
[[nodiscard]] GridFacts facts_of(GDALRasterBand& band, bool palette_is_style);

/// A band's attribute, under its own name or after its variable's. Empty if it has none.
[[nodiscard]] std::string attribute_of(GDALRasterBand& band, const std::string& name);

/// The numbers of an attribute such as "{0,100}".
[[nodiscard]] std::vector<double> numbers_in(const std::string& attribute);

}  // namespace surgeline
