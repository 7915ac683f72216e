#include "text/moment.h"

#include <gmock/gmock.h>

namespace surgeline {
namespace {

/// 4 March 2025 is day 20,151 of the Unix epoch.
constexpr double fourth_of_march = 20'151 * 24.0;

TEST(Moment, DatesAsPeopleWriteThem) {
  for (const char* text : {"2025-03-04", "2025/3/4", "20250304", "04/03/2025", "4.3.25", " 4 Mar 2025", "04-mars-2025"})
    EXPECT_EQ(parse_moment(text, DateOrder::day_first), Moment{fourth_of_march}) << text;
  EXPECT_EQ(parse_moment("3/4/2025", DateOrder::month_first), Moment{fourth_of_march});
}

TEST(Moment, ClocksAndZones) {
  for (const char* text :
       {"2025-03-04T15:30:00.000Z", "2025/03/04 15:30:00+00", "4/3/2025 3:30 PM", "04/03/2025 15h30", "1741102200"})
    EXPECT_EQ(parse_moment(text, DateOrder::day_first), (Moment{fourth_of_march + 15.5, true})) << text;
  EXPECT_EQ(parse_moment("2025-03-04T00:15-03:30", DateOrder::day_first), (Moment{fourth_of_march + 0.25, true, -3.5}));
  EXPECT_EQ(parse_moment("2025-03-04 12:15 am", DateOrder::day_first), (Moment{fourth_of_march + 0.25, true}));
}

TEST(Moment, WhatIsNoDateIsNotGuessed) {
  for (const char* text :
       {"", "2025-02-30", "13/13/2025", "45720", "15:30", "2025-03-04 25:00", "2025-03-04 noon", "4 Foo 2025"})
    EXPECT_FALSE(parse_moment(text, DateOrder::day_first)) << text;
}

}  // namespace
}  // namespace surgeline
