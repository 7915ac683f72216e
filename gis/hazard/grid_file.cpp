#include "gis/hazard/grid_file.h"

#include <gdal_rat.h>

#include "core/error.h"
#include "text/numbers.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::string_view nasa_annual = "hrfccomfr vhrfclisfrd lrfccomfr";

bool is_alpha(GDALRasterBand& band) { return band.GetColorInterpretation() == GCI_AlphaBand; }

/// A table of nothing but values, counts and colours is a histogram or a style.
void read_table(const GDALRasterAttributeTable& table, GridFacts& facts) {
  const int value = table.GetColOfUsage(GFU_MinMax);
  for (int column = 0; column < table.GetColumnCount(); ++column) {
    const GDALRATFieldUsage usage = table.GetUsageOfCol(column);
    const bool is_plain = lists_word("value count histogram oid objectid rowid red green blue alpha opacity",
                                     fold_word(table.GetNameOfCol(column)));
    if (is_plain || (usage != GFU_Generic && usage != GFU_Name)) continue;
    facts.has_classes = true;
    for (int row = 0; row < table.GetRowCount(); ++row) {
      const int named = value >= 0 ? value : fold_word(table.GetNameOfCol(0)) == "value" ? 0 : -1;
      facts.labels.emplace(named >= 0 ? table.GetValueAsDouble(row, named) : row, table.GetValueAsString(row, column));
    }
  }
}

}  // namespace

std::string variable_of(GDALDataset& dataset) {
  const char* own =
      dataset.GetRasterCount() > 0 ? dataset.GetRasterBand(1)->GetMetadataItem("NETCDF_VARNAME") : nullptr;
  return own != nullptr ? own : "";
}

Dataset open_variable(const std::string& source, const GridChoice& choice, std::vector<std::string>& warnings) {
  Dataset dataset = open_dataset(source, GDAL_OF_RASTER, {}, &warnings);
  const CPLStringList listed(CSLDuplicate(dataset->GetMetadata("SUBDATASETS")));
  const bool is_open = choice.variable.empty() && choice.quantity == Quantity::flash_density;
  std::vector<std::string> names;
  for (int i = 1; const char* path = listed.FetchNameValue(fmt::format("SUBDATASET_{}_NAME", i).c_str()); ++i) {
    const std::string_view whole = path;
    const std::string& name = names.emplace_back(whole.substr(whole.find_last_of(":/") + 1));
    const bool chosen = fold(name) == fold(choice.variable);
    if (!chosen && !(is_open && (name == "density" || lists_word(nasa_annual, fold_word(name))))) continue;
    Dataset variable = open_dataset(path, GDAL_OF_RASTER, {}, &warnings);
    if (chosen || (variable->GetRasterCount() > 0 && product_of(*variable) != Product::other)) return variable;
  }
  if (dataset->GetRasterCount() > 0) {
    const std::string own = variable_of(*dataset);
    if (choice.variable.empty() || fold(own) == fold(choice.variable)) return dataset;
    if (!own.empty()) names.push_back(own);
  }
  if (names.empty())
    throw InputError("{}: it has no such grid or variable. Give a raster with values.", display_name(source));
  throw InputError("{}: choose its variable with {}: {}.", display_name(source), settings_of(choice.quantity).variable,
                   list_of(names));
}

Product product_of(GDALDataset& dataset) {
  GDALRasterBand& band = *dataset.GetRasterBand(1);
  const std::string variable = fold_word(variable_of(dataset).empty() ? band.GetDescription() : variable_of(dataset));
  for (const std::string& family : split("hrfc vhrfc lrfc hrmc vhrmc hrac vhrac hrsc vhrsc lrmts", ' ')) {
    for (const char* sensor : {"com", "lis", "otd"}) {
      if (variable.starts_with(family + sensor)) return Product::nasa_total_flashes;
    }
  }
  if (variable != "density") return Product::other;
  std::string said = attribute_of(band, "units") + attribute_of(band, "long_name");
  const CPLStringList metadata(CSLDuplicate(dataset.GetMetadata()));
  for (int i = 0; i < metadata.size(); ++i) said += metadata[i];
  said = fold_word(said);
  const auto says = [&](const char* word) { return said.find(word) != std::string::npos; };
  const bool by_month = dataset.GetRasterCount() % 12 == 0 && !says("flash");
  return says("stroke") || says("wglc") || says("wwlln") || by_month ? Product::wglc_strokes : Product::other;
}

std::vector<int> choose_bands(GDALDataset& dataset, const std::string& name, const GridChoice& choice,
                              Product product) {
  std::vector<int> bands;
  for (GDALRasterBand* band : dataset.GetBands()) {
    if (!is_alpha(*band)) bands.push_back(band->GetBand());
  }
  if (bands.empty()) throw InputError("{}: it has no band of values. Give another raster.", name);
  const bool whole_years = product == Product::wglc_strokes && bands.size() % 12 == 0;
  if (fold(choice.band) == "mean" || (choice.band.empty() && (bands.size() == 1 || whole_years))) return bands;
  const double number = parse_plain_number(choice.band).value_or(0);
  if (number < 1 || number > static_cast<double>(bands.size()) || number != std::round(number)) {
    const bool picture = dataset.GetRasterBand(bands.front())->GetColorInterpretation() == GCI_RedBand;
    throw InputError("{0}: it has {1}{3}. Choose one with {2} 1, or average them with {2} mean.", name,
                     count_of(bands.size(), "band"), settings_of(choice.quantity).band,
                     picture ? " of colour. A picture of a map gives no values, so go on only if these do" : "");
  }
  return {bands[static_cast<std::size_t>(number) - 1]};
}

GridFacts facts_of(GDALRasterBand& band, bool palette_is_style) {
  GridFacts facts{.unit = band.GetUnitType(), .product = product_of(*band.GetDataset())};
  for (const char* key : {"units", "unit"}) {
    if (facts.unit.empty()) facts.unit = attribute_of(band, key);
  }
  facts.description = fmt::format("{} {} {} {}", variable_of(*band.GetDataset()), band.GetDescription(),
                                  attribute_of(band, "long_name"), attribute_of(band, "standard_name"));
  const CPLStringList categories(CSLDuplicate(band.GetCategoryNames()));
  for (int i = 0; i < categories.size(); ++i) {
    if (*categories[i] != '\0') facts.labels.emplace(i, categories[i]);
  }
  const std::vector<double> flags = numbers_in(attribute_of(band, "flag_values"));
  const std::vector<std::string> meanings = split(attribute_of(band, "flag_meanings"), ' ');
  for (std::size_t i = 0; i < flags.size(); ++i) facts.labels.emplace(flags[i], i < meanings.size() ? meanings[i] : "");
  facts.has_classes = !facts.labels.empty() || (band.GetColorTable() != nullptr && !palette_is_style);
  if (const GDALRasterAttributeTable* table = band.GetDefaultRAT()) read_table(*table, facts);
  return facts;
}

std::string attribute_of(GDALRasterBand& band, const std::string& name) {
  const char* value = band.GetMetadataItem(name.c_str());
  if (value == nullptr)
    value = band.GetDataset()->GetMetadataItem((variable_of(*band.GetDataset()) + '#' + name).c_str());
  if (value == nullptr) value = band.GetDataset()->GetMetadataItem(name.c_str());
  return value != nullptr ? value : "";
}

std::vector<double> numbers_in(const std::string& attribute) {
  std::vector<double> numbers;
  for (const std::string& piece :
       split(replace_all(replace_all(replace_all(attribute, "{", ""), "}", ""), " ", ","), ',')) {
    if (const auto number = parse_number(piece);
        number && lists_word("f d s b", number->unit.empty() ? "f" : number->unit))
      numbers.push_back(number->value);
  }
  return numbers;
}

}  // namespace surgeline
