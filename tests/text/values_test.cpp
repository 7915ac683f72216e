#include <gmock/gmock.h>

#include "core/error.h"
#include "text/document.h"
#include "text/numbers.h"
#include "text/secrets.h"
#include "text/vocabulary/reading.h"

namespace surgeline {
namespace {

using testing::HasSubstr;
using State = Reading::State;

double number_in(Attribute attribute, const char* text) {
  return read_value(attribute, std::string(text)).value().value_or(-1);
}

State state_of(Attribute attribute, const char* text) { return read_value(attribute, std::string(text)).state; }

TEST(Values, NumbersAreReadAsPeopleTypeThem) {
  EXPECT_EQ(number_in(Attribute::conductor_mm, "0,5 mm"), 0.5);
  EXPECT_NEAR(number_in(Attribute::conductor_mm, "24 AWG"), 0.5106, 1e-4);
  EXPECT_NEAR(number_in(Attribute::conductor_mm, "AWG 22"), 0.6438, 1e-4);
  EXPECT_NEAR(number_in(Attribute::conductor_mm, "26"), 0.4049, 1e-4);
  EXPECT_EQ(number_in(Attribute::earth_ohm, " 20 Ω"), 20);
  EXPECT_EQ(number_in(Attribute::earth_ohm, "1.234,5 ohms"), 1234.5);
  EXPECT_EQ(number_in(Attribute::earth_ohm, "1\u00a0234.5"), 1234.5);
  EXPECT_EQ(number_in(Attribute::shield_ohm_km, "2,1 Ω/km"), 2.1);
  EXPECT_EQ(number_in(Attribute::withstand_kv, "1,500 V"), 1.5);
  EXPECT_EQ(number_in(Attribute::withstand_kv, "1.5kV"), 1.5);
  EXPECT_EQ(number_in(Attribute::pairs, "1,200"), 1200);
  EXPECT_EQ(number_in(Attribute::pairs, "1.200 pares"), 1200);
  EXPECT_EQ(number_in(Attribute::loss, "1E-03"), 0.001);
}

TEST(Values, WhatCouldMeanTwoThingsIsNotGuessed) {
  EXPECT_EQ(state_of(Attribute::earth_ohm, "1,200"), State::ambiguous);
  EXPECT_EQ(read_value(Attribute::earth_ohm, std::string("1,200"), {}, {.marks = Marks::likely_comma}).value(), 1.2);
  for (const char* text : {"10 20", "10-20", "<20", "20 kV", "20 %", "1.2.3", "ten"}) {
    EXPECT_EQ(state_of(Attribute::earth_ohm, text), State::not_a_number) << text;
  }
  EXPECT_EQ(state_of(Attribute::withstand_kv, "1500"), State::out_of_range);
  EXPECT_EQ(state_of(Attribute::earth_ohm, "-5"), State::out_of_range);
  EXPECT_EQ(state_of(Attribute::shield, "yes"), State::unknown_word);
}

TEST(Values, AZeroShieldResistanceIsMissingAndNotPerfect) {
  EXPECT_EQ(read_value(Attribute::shield_ohm_km, 0.0).state, State::missing);
  EXPECT_EQ(read_value(Attribute::earth_ohm, 0.0).value(), 0);
}

TEST(Values, WordsMatchInSixLanguages) {
  for (const char* word : {"OH", " Pole ", "AÉRIEN", "aéreo", "Freileitung", "palificata"})
    EXPECT_EQ(number_in(Attribute::installation, word), 0) << word;
  for (const char* word : {"U/G", "Duct", "enterré", "subterráneo", "Erdkabel", "interrato"})
    EXPECT_EQ(number_in(Attribute::installation, word), 1) << word;
  for (const char* word : {"Y", "1", "1.0", "TRUE", "oui", "Sí", "sim", "ja"})
    EXPECT_EQ(number_in(Attribute::spd, word), 1) << word;
  EXPECT_EQ(number_in(Attribute::shield, "Pb"), 1);
  EXPECT_EQ(number_in(Attribute::shield, "alumínio"), 2);
  EXPECT_EQ(number_in(Attribute::environment, "High-rise"), 3);
  EXPECT_EQ(state_of(Attribute::installation, "N/A"), State::missing);
}

TEST(Secrets, PasswordsAreMaskedInEveryForm) {
  EXPECT_EQ(redact("PG:dbname=a password=s3 user=b"), "PG:dbname=a password=*** user=b");
  EXPECT_EQ(redact(R"(PG:PASSWORD = 'a \' b' user=b)"), "PG:PASSWORD = *** user=b");
  EXPECT_EQ(redact("postgresql://me:p@ss/x@localhost:5432/db"), "postgresql://me:***@localhost:5432/db");
  EXPECT_EQ(redact("postgresql://localhost:5432/db"), "postgresql://localhost:5432/db");
}

TEST(Documents, UsersTextStaysText) {
  const Document document = Document().paragraph("a\x1b[2Jb").table({.header = {"Id"}, .rows = {{"<b>&'"}}});
  EXPECT_THAT(document.html(), HasSubstr("&lt;b&gt;&amp;&#39;"));
  EXPECT_THAT(document.text(), HasSubstr("a [2Jb"));
}

}  // namespace
}  // namespace surgeline
