#include "gis/source/stroke_kind.h"

#include <fmt/format.h>

#include "text/numbers.h"
#include "text/vocabulary/reading.h"
#include "text/words.h"

namespace surgeline {

CloudMarks::CloudMarks(const std::vector<Field>& fields) {
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const std::string name = fold_word(fields[i].name);
    if (lists_word("cloud iscloud incloud intracloud icloud cloudindicator cloudindic cloudind cloudflag cloudpulse ic "
                   "isic icflag nuage intranuage wolke nube nuvem",
                   name)) {
      marks_.push_back({i, fields[i].name, Sense::true_for_cloud});
    } else if (lists_word("icheight icheightm cloudheight", name)) {
      marks_.push_back({i, fields[i].name, Sense::height});
    } else if (lists_word("cg iscg cgflag ground isground cloudtoground", name)) {
      marks_.push_back({i, fields[i].name, Sense::true_for_ground});
    } else if (lists_word("type typ tipo kind class category stroketype flashtype pulsetype eventtype striketype "
                          "dischargetype lightningtype classification iccg cgic",
                          name)) {
      marks_.push_back({i, fields[i].name, Sense::names_the_kind});
    }
  }
}

std::optional<bool> CloudMarks::means_cloud(const std::string& text, Sense sense) {
  const std::string word = fold_word(text);
  if (lists_word("ic cc c cloud incloud intracloud intercloud cloudtocloud cloudpulse intranuage nuage intranube nube "
                 "intranuvem wolke wolkenblitz",
                 word))
    return true;
  if (lists_word("cg g ground cloudtoground cloudground nuagesol sol nubetierra nuvemsolo erde erdblitz", word))
    return false;
  // Networks disagree on a numbered type: 1 is in-cloud for some, and to ground for others.
  const auto yes = sense == Sense::names_the_kind ? std::nullopt : read_value(Attribute::spd, text).value();
  if (!yes) return std::nullopt;
  return (*yes == 1) == (sense == Sense::true_for_cloud);
}

bool CloudMarks::is_in_cloud(const Feature& feature) {
  bool cloud = false;
  bool ground = false;
  for (Mark& mark : marks_) {
    if (mark.sense == Sense::height) cloud = cloud || parse_plain_number(text_of(feature.values[mark.field])) > 0;
    if (mark.sense == Sense::height || mark.seen.size() > 1000) continue;
    const auto [entry, added] = mark.seen.try_emplace(text_of(feature.values[mark.field]));
    if (added) entry->second = means_cloud(entry->first, mark.sense);
    if (entry->second) (*entry->second ? cloud : ground) = true;
  }
  return cloud && !ground;
}

std::vector<std::string> CloudMarks::doubts(const std::string& source) const {
  std::vector<std::string> doubts;
  for (const Mark& mark : marks_) {
    const auto unknown = std::find_if(mark.seen.begin(), mark.seen.end(),
                                      [](const auto& value) { return !value.second && !means_missing(value.first); });
    if (unknown == mark.seen.end() || mark.seen.size() < 2) continue;
    doubts.push_back(fmt::format(
        R"({}: the field "{}" may mark in-cloud strokes, but its value "{}" is not known, so such rows count as ground strokes. Write CG and IC in it.)",
        source, mark.name, unknown->first));
  }
  return doubts;
}

std::string in_cloud_text(std::size_t count) {
  return count == 0 ? ""
                    : fmt::format(" {} that the file marks as in-cloud {} left out.", count_of(count, "stroke"),
                                  count == 1 ? "is" : "are");
}

}  // namespace surgeline
