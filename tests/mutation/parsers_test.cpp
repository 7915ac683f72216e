// Built with AddressSanitizer and UndefinedBehaviorSanitizer.

#include <gtest/gtest.h>

#include <random>

#include "core/error.h"
#include "text/secrets.h"
#include "tools/option/settings.h"
#include "tools/run/tool.h"

namespace surgeline {
namespace {

constexpr const char* sample_settings = R"(tolerable_risk = 1e-4
hazard = "section"
cable_layers = ["a", "b"]
[[cables]]
source = "routes.shp"
fixed = { installation = "overhead", pairs = 50 }
[fields.sites]
earth_ohm = "R terre"
[values.installation]
"Conduite é" = "buried"
[catalogue."AL 50x0,5"]
shield = "Al"
conductor_mm = "24 AWG"
)";

std::string mutate(std::string text, std::mt19937& random) {
  const std::vector<std::string> pieces{",",   ".",   "e",    "e999", "-",
                                        "'",   "\"",  "[",    "]",    "=",
                                        "\n",  " ",   "\xff", "\xc3", "Ω",
                                        "nan", "inf", "{",    "0",    "000",
                                        "awg", "\\",  "@",    "://",  std::string(1, '\0')};
  for (unsigned edits = 1 + random() % 3; edits > 0; --edits) {
    const std::size_t at = random() % (text.size() + 1);
    switch (random() % 4) {
      case 0: text.erase(at, 1 + random() % 4); break;
      case 1: text.insert(at, pieces[random() % pieces.size()]); break;
      case 2: text.insert(at, text.substr(random() % (text.size() + 1), random() % 20)); break;
      default: text.replace(at, 1, 1, static_cast<char>(random()));
    }
  }
  return text;
}

TEST(Mutation, SettingsAreRefusedOrSurviveARoundTrip) {
  std::mt19937 random(3);
  const Options known = settings_options();
  int accepted = 0;
  for (int trial = 0; trial < 2500; ++trial) {
    std::optional<Settings> settings;
    try {
      settings = parse_settings(mutate(sample_settings, random), "s.toml", known);
    } catch (const InputError& error) {
      ASSERT_TRUE(std::string_view(error.what()).starts_with("s.toml")) << error.what();
      continue;
    }
    ++accepted;
    ASSERT_EQ(to_toml(parse_settings(to_toml(*settings), "s.toml", known)), to_toml(*settings));
  }
  EXPECT_GT(accepted, 50);
}

TEST(Mutation, AValueThatIsReadIsInRange) {
  std::mt19937 random(4);
  const std::vector<std::string> seeds{"0,5 mm", "24 AWG", "1 234,5 Ω", "1.5e3 V", "Aérien", "1,200", "yes", ""};
  int accepted = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const auto attribute = static_cast<Attribute>(random() % attribute_count);
    const Vocabulary& vocabulary = vocabulary_of(attribute);
    const std::string text = mutate(seeds[random() % seeds.size()], random);
    if (const auto value = read_value(attribute, text).value()) {
      ++accepted;
      ASSERT_GE(*value, vocabulary.min) << text;
      ASSERT_LE(*value, vocabulary.is_number() ? vocabulary.max : double(vocabulary.choices.size()) - 1) << text;
    }
  }
  EXPECT_GT(accepted, 200);
}

TEST(Mutation, APasswordStaysMaskedWhateverFollowsIt) {
  std::mt19937 random(5);
  for (int trial = 0; trial < 5000; ++trial) {
    const std::string text = "PG:password=s3cret" + mutate(" user='a b' pwd=x postgresql://u:p@localhost/db", random);
    ASSERT_EQ(redact(text).find("s3cret"), std::string::npos) << text;
  }
}

}  // namespace
}  // namespace surgeline
