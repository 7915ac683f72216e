#include "report/figure/svg.h"

#include <fmt/format.h>

#include "text/words.h"

namespace surgeline {
namespace {

std::string path_of(const Polyline& points) {
  std::string path;
  for (const Point point : points) path += fmt::format("{}{:.1f} {:.1f}", path.empty() ? 'M' : 'L', point.x, point.y);
  return path;
}

}  // namespace

Svg::Svg(Point size, std::string_view title)
    : xml_(fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0:.0f} {1:.0f}" width="{0:.0f}" )"
                       R"(height="{1:.0f}" font-family="sans-serif" font-size="11" role="img"><title>{2}</title>)",
                       size.x, size.y, escape_markup(title))) {}

void Svg::line(const Polyline& points, const Stroke& stroke) { lines({points}, stroke); }

void Svg::lines(const std::vector<Polyline>& parts, const Stroke& stroke) {
  std::string path;
  for (const Polyline& part : parts) path += path_of(part);
  if (path.empty()) return;
  xml_ += fmt::format(R"(<path d="{}" fill="none" stroke="{}" stroke-width="{:g}" stroke-linejoin="round"{}/>)", path,
                      stroke.colour, stroke.width, stroke.dashed ? R"( stroke-dasharray="5,3")" : "");
}

void Svg::polygon(const Polyline& points, std::string_view fill, std::string_view outline) {
  xml_ += fmt::format(R"(<path d="{}Z" fill="{}" stroke="{}"/>)", path_of(points), fill, outline);
}

void Svg::box(Point corner, Point opposite, std::string_view fill, std::string_view outline) {
  polygon({corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}}, fill, outline);
}

void Svg::circle(Point centre, double radius, std::string_view fill, std::string_view outline) {
  xml_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" fill="{}" stroke="{}"/>)", centre.x, centre.y,
                      radius, fill, outline);
}

void Svg::text(Point at, std::string_view text, Align align, std::string_view colour, bool upright) {
  constexpr std::array anchors{"start", "middle", "end"};
  xml_ += fmt::format(R"svg(<text transform="translate({:.1f},{:.1f}){}" text-anchor="{}" fill="{}">{}</text>)svg",
                      at.x, at.y, upright ? "" : " rotate(-90)", anchors.at(static_cast<std::size_t>(align)), colour,
                      escape_markup(text));
}

double Svg::width_of(std::string_view text) {
  return 6.3 * static_cast<double>(std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

}  // namespace surgeline
