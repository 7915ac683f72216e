#include "gis/source/kml_placemark.h"

#include <charconv>

#include "text/words.h"

namespace surgeline {
namespace {

using KmlValues = std::vector<std::pair<std::string, std::string>>;

/// Tuples of two or three numbers, with commas inside them and white space between. Empty if it is anything else.
std::optional<Polyline> parse_tuples(std::string_view text) {
  Polyline points;
  for (text = trim(text); !text.empty();) {
    std::vector<double> tuple;
    for (bool more = true; more;) {
      if (text.starts_with('+')) text.remove_prefix(1);
      const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), tuple.emplace_back());
      if (error != std::errc()) return std::nullopt;
      text = trim(text.substr(static_cast<std::size_t>(end - text.data())));
      more = text.starts_with(',');
      if (more) text = trim(text.substr(1));
      more = more && tuple.size() < 3 && !text.empty();
    }
    if (tuple.size() < 2) return std::nullopt;
    points.push_back({tuple[0], tuple[1]});
  }
  return points;
}

template <class Curve>
std::unique_ptr<Curve> curve_of(const CPLXMLNode& element, bool& unreadable) {
  std::string text = text_in(CPLGetXMLNode(&element, "coordinates"));
  for (const CPLXMLNode* node : elements_of(element)) {
    if (std::string_view(node->pszValue) == "coord") text += ' ' + replace_all(text_in(node), " ", ",");
  }
  const auto points = parse_tuples(text);
  unreadable = unreadable || !points;
  auto curve = std::make_unique<Curve>();
  for (const Point point : points.value_or(Polyline())) curve->addPoint(point.x, point.y);
  return curve;
}

void add_shapes(const CPLXMLNode& parent, OGRGeometryCollection& all, bool& unreadable) {
  for (const CPLXMLNode* node : elements_of(parent)) {
    const std::string_view tag = node->pszValue;
    if (lists_word("MultiGeometry MultiTrack", tag)) add_shapes(*node, all, unreadable);
    if (lists_word("LineString LinearRing Track", tag))
      all.addGeometryDirectly(curve_of<OGRLineString>(*node, unreadable).release());
    if (tag == "Point") {
      const auto places = curve_of<OGRLineString>(*node, unreadable);
      for (const OGRPoint& point : *places) all.addGeometry(&point);
    }
    if (tag == "Model") {
      const auto place = parse_tuples(text_in(CPLGetXMLNode(node, "Location.longitude")) + ',' +
                                      text_in(CPLGetXMLNode(node, "Location.latitude")));
      place ? void(all.addGeometryDirectly(new OGRPoint(place->front().x, place->front().y))) : void(unreadable = true);
    }
    if (tag != "Polygon") continue;
    OGRPolygon polygon;
    for (const std::string_view side : {"outerBoundaryIs", "innerBoundaryIs"}) {
      for (const CPLXMLNode* boundary : elements_of(*node)) {
        if (boundary->pszValue != side) continue;
        for (const CPLXMLNode* ring : elements_of(*boundary))
          polygon.addRingDirectly(curve_of<OGRLinearRing>(*ring, unreadable).release());
      }
    }
    all.addGeometry(&polygon);
  }
}

std::string without_entities(const std::string& html) {
  std::string text = replace_all(html, "&nbsp;", " ");
  for (std::size_t at = text.find('&'); at != std::string::npos; at = text.find('&', at + 1)) {
    const std::size_t length = std::string_view(text).substr(at, 10).find(';') + 1;
    const std::unique_ptr<char, decltype(&VSIFree)> plain(
        CPLUnescapeString(text.substr(at, length).c_str(), nullptr, CPLES_XML), &VSIFree);
    if (*plain != '\0') text.replace(at, length, plain.get());
  }
  return std::string(trim(text));
}

/// ArcGIS and others write a feature's fields as an HTML table, which need not be well formed.
void add_table(std::string_view html, KmlValues& values) {
  std::vector<std::string> cells;
  const auto end_row = [&] {
    for (std::string& cell : cells) cell = without_entities(cell);
    if (cells.size() == 2 && cells[0].ends_with(':')) cells[0].pop_back();
    if (cells.size() == 2 && !cells[0].empty()) values.emplace_back(cells[0], cells[1]);
    cells.clear();
  };
  for (std::size_t open = html.find('<'); open != std::string_view::npos; open = html.find('<')) {
    const std::size_t close = std::min(html.find('>', open), html.size() - 1);
    const std::string tag =
        fold(html.substr(open + 1, std::min(html.find_first_of(" \t\r\n>", open), close) - open - 1));
    const bool is_markup = !tag.empty() && tag != "null";
    if (!cells.empty()) cells.back() += html.substr(0, is_markup ? open : close + 1);
    if (lists_word("tr /tr /table", tag)) end_row();
    if (tag == "td" || tag == "th") cells.emplace_back();
    html.remove_prefix(close + 1);
  }
  end_row();
}

void add_data(const CPLXMLNode& parent, KmlValues& values) {
  for (const CPLXMLNode* node : elements_of(parent)) {
    const std::string_view tag = node->pszValue;
    if (tag == "SchemaData") {
      add_data(*node, values);
    } else {
      values.emplace_back(CPLGetXMLValue(node, "name", node->pszValue),
                          text_in(tag == "Data" ? CPLGetXMLNode(node, "value") : node));
    }
  }
}

}  // namespace

std::vector<const CPLXMLNode*> elements_of(const CPLXMLNode& parent) {
  std::vector<const CPLXMLNode*> found;
  for (const CPLXMLNode* node = parent.psChild; node != nullptr; node = node->psNext) {
    if (node->eType == CXT_Element) found.push_back(node);
  }
  return found;
}

std::string text_in(const CPLXMLNode* element) {
  std::string text;
  for (const CPLXMLNode* node = element != nullptr ? element->psChild : nullptr; node != nullptr; node = node->psNext) {
    if (node->eType == CXT_Text) text += node->pszValue;
    if (node->eType == CXT_Element)
      text.append("<")
          .append(node->pszValue)
          .append(">")
          .append(text_in(node))
          .append("</")
          .append(node->pszValue)
          .append(">");
  }
  return std::string(trim(text));
}

DraftLayer::Row read_placemark(const CPLXMLNode& placemark) {
  DraftLayer::Row row;
  if (const CPLXMLNode* data = CPLGetXMLNode(&placemark, "ExtendedData")) add_data(*data, row.values);
  const std::string description = text_in(CPLGetXMLNode(&placemark, "description"));
  add_table(description, row.values);
  for (auto& value : row.values) {
    if (fold(value.first) == "name") value.first = "Name";
  }
  const std::string name = text_in(CPLGetXMLNode(&placemark, "name"));
  // Later releases of GDAL store a field "id" as the placemark's own, and otherwise make one up, such as "cables.12".
  const std::string id = CPLGetXMLValue(&placemark, "id", "");
  const std::size_t before_number = id.find_last_not_of("0123456789");
  const bool is_made_up = before_number != std::string::npos && id[before_number] == '.';
  if (name.empty() && !id.empty() && !is_made_up &&
      std::none_of(row.values.begin(), row.values.end(), [](const auto& value) { return fold(value.first) == "id"; }))
    row.values.emplace_back("id", id);
  row.values.insert(row.values.begin(), {{"Name", name}, {"description", description}});
  auto shapes = std::make_unique<OGRGeometryCollection>();
  add_shapes(placemark, *shapes, row.unreadable);
  row.geometry = std::move(shapes);
  return row;
}

}  // namespace surgeline
