#include <gmock/gmock.h>

#include "core/error.h"
#include "report/summary/summary.h"
#include "tools/run/tool.h"

namespace surgeline {
namespace {

using testing::HasSubstr;

TEST(Documents, ARatioJustOverOneNeverShowsAsOne) { EXPECT_EQ(ratio_text(1.0004), "1.0004"); }

std::string settings_error(const std::string& text) {
  try {
    std::ignore = parse_settings(text, "s.toml", settings_options());
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(SettingsFile, AnUnknownKeySuggestsTheNearest) {
  EXPECT_EQ(settings_error("\ntolerabel_risk = 1e-4"),
            R"(s.toml, line 2: the key "tolerabel_risk" is not known. Did you mean "tolerable_risk"?)");
  EXPECT_THAT(settings_error("[catalogue.A]\nsheild = 'lead'"), HasSubstr(R"(Did you mean "shield"?)"));
  EXPECT_THAT(settings_error("[values.installation]\nX = 'floating'"), HasSubstr("Give aerial or buried"));
  EXPECT_THAT(settings_error("snap_m = -1"), HasSubstr("line 1, snap_m: -1 is out of range"));
  EXPECT_THAT(settings_error(std::string(5'000'000, '\n')), HasSubstr("over the limit"));
}

TEST(SettingsFile, WhatIsWrittenReadsBackTheSame) {
  Settings settings{.options = {{"snap-m", "2.5"}, {"flash-field", "007"}, {"hazard", "section"}}};
  settings.mapping.values["installation"]["O'Neil \"x\"\n\\"] = "buried";
  settings.mapping.catalogue["10x0.5"] = {{"shield", "lead"}};
  settings.mapping.layers_of(Role::cables) = {{.layer = "a", .fixed = {{"installation", "aerial"}}}, {.layer = "b"}};
  const Settings read = parse_settings(to_toml(settings), "s.toml", settings_options());
  EXPECT_EQ(read.options, settings.options);
  EXPECT_EQ(read.mapping.values, settings.mapping.values);
  EXPECT_EQ(read.mapping.catalogue, settings.mapping.catalogue);
  EXPECT_EQ(read.mapping.layers_of(Role::cables).at(0).fixed.at("installation"), "aerial");
}

}  // namespace
}  // namespace surgeline
