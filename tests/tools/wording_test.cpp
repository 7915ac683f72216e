#include "tools/option/wording.h"

#include <gmock/gmock.h>

#include <set>

#include "tools/catalogue.h"

namespace surgeline {
namespace {

TEST(Options, TheListOfNamesIsThatOfTheDeclarations) {
  std::set<std::string> declared{"help"};
  for (const Tool& tool : all_tools()) {
    for (const Option& option : tool.options) declared.insert(option.name);
  }
  EXPECT_EQ(declared, std::set<std::string>(option_names.begin(), option_names.end()));
}

TEST(Wording, EachRemedyHasAnOptionOfItsOwn) {
  std::set<std::string> flags;
  for (const std::string_view phrase : names_of(Setting{}))
    flags.insert(with_flags(fmt::format("{}", *from_name<Setting>(phrase))));
  EXPECT_EQ(flags.size(), names_of(Setting{}).size());
  EXPECT_THAT(flags, testing::Each(testing::StartsWith("--")));
}

TEST(Wording, AFrontEndNamesTheRemedyAndLeavesTheUsersTextAlone) {
  const std::string message =
      fmt::format("cable ⟦7⟧ A--crs ⟧: raise {} or {}.", Setting::snap_distance, OptionName("at"));
  EXPECT_EQ(with_flags(message), "cable ⟦7⟧ A--crs ⟧: raise --snap-m or --at.");
  const auto bracketed = [](const std::string& name) { return '<' + name + '>'; };
  EXPECT_EQ(worded(without_flags(with_flags(message)), bracketed), "cable ⟦7⟧ A--crs ⟧: raise <snap-m> or <at>.");
}

}  // namespace
}  // namespace surgeline
