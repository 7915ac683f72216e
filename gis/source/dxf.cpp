#include "gis/source/dxf.h"

#include <ogrsf_frmts.h>

#include <numbers>

#include "core/error.h"
#include "gis/io/limits.h"
#include "text/encoding.h"
#include "text/words.h"

namespace surgeline {
namespace {

/// In the drawing's units. A block that is wider holds plant.
constexpr double widest_symbol = 50;
constexpr int max_block_depth = 20;
constexpr std::size_t max_entities = 20'000'000;

/// From a block's coordinates to the drawing's.
struct Placing : OGRDefaultGeometryVisitor {
  Point origin;
  Point x_axis{1, 0};
  Point y_axis{0, 1};

  [[nodiscard]] Point turned(Point p) const {
    return {p.x * x_axis.x + p.y * y_axis.x, p.x * x_axis.y + p.y * y_axis.y};
  }
  [[nodiscard]] Point placed(Point p) const { return {origin.x + turned(p).x, origin.y + turned(p).y}; }

  using OGRDefaultGeometryVisitor::visit;
  void visit(OGRPoint* point) override {
    const Point moved = placed({point->getX(), point->getY()});
    point->setX(moved.x);
    point->setY(moved.y);
  }
};

using Values = std::vector<std::pair<std::string, std::string>>;

/// The tag and the value of each attribute that a block defines, by block. Later releases of GDAL drop the tag of a
/// constant one.
std::map<std::string, Values> defined_attributes(std::string_view text, const std::string& code_page) {
  const auto next_line = [&text] {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return trim(line);
  };
  const auto decoded = [&](std::string_view bytes) {
    return is_utf8(bytes) ? std::string(bytes) : to_utf8(bytes, code_page);
  };
  std::map<std::string, Values> found;
  std::string block;
  for (std::string_view entity; !text.empty();) {
    const std::string_view code = next_line();
    const std::string_view value = next_line();
    if (code == "0") entity = value;
    if (entity == "SECTION" && value == "ENTITIES") break;
    if (entity == "BLOCK" && code == "2") block = decoded(value);
    if (entity != "ATTDEF") continue;
    if (code == "0") found[block].emplace_back();
    if (code == "2") found[block].back().first = decoded(value);
    if (code == "1") found[block].back().second = decoded(value);
  }
  return found;
}

class DrawingReader {
 public:
  DrawingReader(GDALDataset& dataset, std::string name, std::set<std::string>& notes,
                std::map<std::string, Values> defined)
      : dataset_(dataset), name_(std::move(name)), notes_(notes), defined_(std::move(defined)) {}

  DraftLayer run() && {
    if (OGRLayer* blocks = dataset_.GetLayerByName("blocks")) {
      while (OGRFeatureUniquePtr part{blocks->GetNextFeature()})
        blocks_[field_of(*part, "Block")].push_back(std::move(part));
    }
    for (const auto& entity : *dataset_.GetLayerByName("entities")) {
      field_of(*entity, "PaperSpace") == "1" ? void(++draft_.passed_over["in paper space"])
                                             : add(*entity, {}, {{"Layer", ""}}, 0);
    }
    // Text stands for a site only on a layer that has nothing else.
    for (DraftLayer::Row& text : texts_) {
      drawn_layers_.contains(text.values.front().second) ? void(++draft_.passed_over["annotation"])
                                                         : draft_.rows.push_back(std::move(text));
    }
    return std::move(draft_);
  }

 private:
  static std::string field_of(const OGRFeature& entity, const char* name) {
    return entity.GetFieldIndex(name) < 0 ? "" : entity.GetFieldAsString(name);
  }

  static double number_of(const OGRFeature& entity, const char* name, int position, double otherwise) {
    int count = 0;
    const double* list = entity.GetFieldIndex(name) < 0 ? nullptr : entity.GetFieldAsDoubleList(name, &count);
    return position < count ? list[position] : otherwise;
  }

  static Placing placing_of(const OGRFeature& insert, const Placing& outer) {
    const double angle = insert.GetFieldAsDouble("BlockAngle") * std::numbers::pi / 180;
    const double side = number_of(insert, "BlockOCSNormal", 2, 1) < 0 ? -1 : 1;
    const double x = number_of(insert, "BlockScale", 0, 1);
    const double y = number_of(insert, "BlockScale", 1, 1);
    const OGRPoint& at = *insert.GetGeometryRef()->toPoint();
    Placing own;
    own.origin = outer.placed({at.getX(), at.getY()});
    own.x_axis = outer.turned({side * x * std::cos(angle), x * std::sin(angle)});
    own.y_axis = outer.turned({-side * y * std::sin(angle), y * std::cos(angle)});
    return own;
  }

  static bool is_insert(const OGRFeature& entity) {
    const OGRGeometry* shape = entity.GetGeometryRef();
    return !field_of(entity, "BlockName").empty() && shape != nullptr &&
           wkbFlatten(shape->getGeometryType()) == wkbPoint;
  }

  static bool is_text(const OGRFeature& entity) {
    return entity.GetStyleString() != nullptr && std::string_view(entity.GetStyleString()).starts_with("LABEL");
  }

  /// In its own units, with the blocks inside it.
  double width_of(const std::string& block) {
    if (const auto [entry, added] = widths_.try_emplace(block, 0); !added) return entry->second;
    OGREnvelope all;
    double width = 0;
    for (const OGRFeatureUniquePtr& part : blocks_[block]) {
      if (part->GetGeometryRef() == nullptr || is_text(*part)) continue;
      OGREnvelope own;
      part->GetGeometryRef()->getEnvelope(&own);
      all.Merge(own);
      width = std::max({width, all.MaxX - all.MinX, all.MaxY - all.MinY});
      if (is_insert(*part))
        width =
            std::max(width, width_of(field_of(*part, "BlockName")) * std::abs(number_of(*part, "BlockScale", 0, 1)));
    }
    return widths_[block] = width;
  }

  /// An entity on the layer 0 of a block is on the layer of the block's insertion, and has its attributes, which
  /// follow the layer in `outer`.
  void add(const OGRFeature& entity, Placing placing, const Values& outer, int depth) {
    if (depth > max_block_depth || ++seen_ > max_entities)
      throw InputError("{}: its blocks hold themselves, or too much. Explode them, and export it again.", name_);
    const std::string classes = field_of(entity, "SubClasses");
    for (const char* mark : {"Dimension", "Leader", "Hatch"}) {
      if (classes.find(mark) != std::string::npos) return void(++draft_.passed_over["annotation"]);
    }
    const std::string layer =
        depth > 0 && field_of(entity, "Layer") == "0" ? outer.front().second : field_of(entity, "Layer");
    DraftLayer::Row row{.fid = depth == 0 ? entity.GetFID() : first_inner_fid + static_cast<std::int64_t>(seen_),
                        .values = {{"Layer", layer}}};
    for (const char* field : {"SubClasses", "Linetype", "EntityHandle", "Text"})
      row.values.emplace_back(field, field_of(entity, field));
    if (!field_of(entity, "AttributeTag").empty()) return;
    if (entity.GetGeometryRef() != nullptr) row.geometry.reset(entity.GetGeometryRef()->clone());
    if (row.geometry && depth > 0) row.geometry->accept(&placing);
    if (is_insert(entity) && !add_block(entity, placing_of(entity, placing), row, depth)) return;
    if (!is_insert(entity)) row.values.insert(row.values.end(), outer.begin() + 1, outer.end());
    if (is_text(entity)) return texts_.push_back(std::move(row));
    drawn_layers_.insert(layer);
    draft_.rows.push_back(std::move(row));
  }

  /// Returns whether the insertion is a site.
  bool add_block(const OGRFeature& insert, const Placing& placing, DraftLayer::Row& row, int depth) {
    const std::string block = field_of(insert, "BlockName");
    const CPLStringList attributes(CSLDuplicate(insert.GetFieldAsStringList("BlockAttributes")));
    Values own{row.values.front()};
    for (int i = 0; i < attributes.size(); ++i) {
      const std::string text = is_utf8(attributes[i]) ? attributes[i] : to_utf8(attributes[i], "CP1252");
      const std::size_t space = std::min(text.find(' '), text.size());
      own.emplace_back(text.substr(0, space), trim(std::string_view(text).substr(space)));
    }
    // A constant attribute is stored with the block alone.
    for (const OGRFeatureUniquePtr& part : blocks_[block]) {
      if (const std::string tag = field_of(*part, "AttributeTag"); !tag.empty())
        own.emplace_back(tag, field_of(*part, "Text"));
    }
    for (const auto& attribute : defined_[block]) {
      if (std::none_of(own.begin() + 1, own.end(), [&](const auto& each) { return each.first == attribute.first; }))
        own.push_back(attribute);
    }
    row.values.emplace_back("Block", block);
    row.values.insert(row.values.end(), own.begin() + 1, own.end());
    if (blocks_[block].empty() && attributes.empty()) {
      row.unreadable = true;
      notes_.insert(fmt::format("the block {} has nothing in it, and may be an external reference; bind it", block));
    }
    const double scale =
        std::max(std::hypot(placing.x_axis.x, placing.x_axis.y), std::hypot(placing.y_axis.x, placing.y_axis.y));
    if (width_of(block) * scale <= widest_symbol) return true;
    notes_.insert(
        fmt::format("the block {} is over {:g} units wide, so its lines are read as cables", block, widest_symbol));
    for (const OGRFeatureUniquePtr& part : blocks_[block]) add(*part, placing, own, depth + 1);
    const auto is_of_sites = [](const auto& value) {
      return lists_word("kind withstandkv earthohm spd", fold_word(value.first));
    };
    return std::any_of(own.begin(), own.end(), is_of_sites);
  }

  static constexpr std::int64_t first_inner_fid = 1'000'000'000;

  GDALDataset& dataset_;
  std::string name_;
  std::set<std::string>& notes_;
  std::map<std::string, Values> defined_;
  DraftLayer draft_{.name = "entities", .fields = {"Layer"}};
  std::map<std::string, std::vector<OGRFeatureUniquePtr>> blocks_;
  std::map<std::string, double> widths_;
  std::vector<DraftLayer::Row> texts_;
  std::set<std::string> drawn_layers_;
  std::size_t seen_ = 0;
};

/// GDAL passes in silence over the objects of a CAD add-on, which may be cables.
void add_proxies(const std::string& text, DraftLayer& draft, std::set<std::string>& notes) {
  constexpr std::string_view proxy = "\nACAD_PROXY_ENTITY";
  constexpr std::int64_t first_proxy_fid = 2'000'000'000;
  for (std::size_t at = text.find(proxy, text.find("\nENTITIES")); at != std::string::npos;
       at = text.find(proxy, at + 1)) {
    const std::vector<std::string> lines = split(std::string_view(text).substr(at, 400), '\n');
    std::string layer;
    for (std::size_t i = 1; i + 1 < lines.size() && layer.empty(); i += 2)
      layer = lines[i] == "8" && is_utf8(lines[i + 1]) ? lines[i + 1] : "";
    draft.rows.push_back(
        {.fid = first_proxy_fid + std::ssize(draft.rows), .values = {{"Layer", layer}}, .unreadable = true});
    notes.insert("it has proxy objects, which only their own CAD program can read; explode them");
  }
}

}  // namespace

DraftLayer read_dxf(const std::string& path, const std::string& name, const std::string& encoding,
                    std::vector<std::string>& warnings) {
  const CPLConfigOptionSetter blocks("DXF_INLINE_BLOCKS", "FALSE", false);
  const CPLConfigOptionSetter code_page("DXF_ENCODING", encoding.empty() ? nullptr : encoding.c_str(), false);
  const Dataset dataset = open_dataset(path, GDAL_OF_VECTOR, {}, &warnings);
  const GdalErrors errors;
  if (dataset->GetLayerByName("entities") == nullptr)
    throw InputError("{}: it is no DXF drawing. Export it again.", name);
  std::set<std::string> notes;
  const std::string text = read_whole(path, limits::table_file_bytes).value_or("");
  DraftLayer draft =
      DrawingReader(*dataset, name, notes, defined_attributes(text, encoding.empty() ? "CP1252" : encoding)).run();
  add_proxies(text, draft, notes);
  warnings.insert(warnings.end(), notes.begin(), notes.end());
  if (errors.failed())
    throw InputError("{}: reading failed ({}). The source is cut short or damaged; copy or export it again.", name,
                     errors.message());
  warnings.insert(warnings.end(), errors.warnings().begin(), errors.warnings().end());
  return draft;
}

}  // namespace surgeline
