#include "core/read/numbers.h"

#include <gtest/gtest.h>

namespace beadcode {
namespace {

std::string parsed(std::string_view text, DecimalMark mark = DecimalMark::kPoint) {
  const std::optional<WrittenNumber> number = parse_number(text, mark);
  return number ? (number->is_rounded ? "about " : "") + to_string(number->value()) : "none";
}

TEST(Numbers, AreExact) {
  EXPECT_EQ(parsed("9007199254740993"), "9007199254740993");
  EXPECT_EQ(parsed("999999999.999999"), "999999999.999999");
  EXPECT_EQ(parsed("1.500000000000000000000000000000000000000"), "1.5");
  EXPECT_EQ(parsed("12345e-6"), "0.012345");
  EXPECT_EQ(parsed("0e9999999999"), "0");
  EXPECT_EQ(parsed("−12.5 %"), "-0.125");
}

TEST(Numbers, SayWhenTheyAreRounded) {
  EXPECT_EQ(parsed("0.0000005"), "about 0.000001");
  EXPECT_EQ(parsed("1e-9999"), "about 0");
  EXPECT_EQ(parsed("2/3"), "about 0.666667");
  EXPECT_EQ(parsed("1.000000000000000000000000000000000000001"), "about 1");
  EXPECT_TRUE(parse_number("-1e-9")->is_negative);
  EXPECT_FALSE(parse_number("-0")->is_negative);
}

TEST(Numbers, HaveThousandsOnlyInGroupsOfThree) {
  EXPECT_EQ(parsed("1,234,567.5"), "1234567.5");
  EXPECT_EQ(parsed("1.234.567,5", DecimalMark::kComma), "1234567.5");
  for (const char* text : {"1,23", "1234,567", "0,123", "1,234 567", "1,2345", "1,"})
    EXPECT_EQ(parsed(text), "none") << text;
}

TEST(Numbers, AreNotGuessedFromOtherText) {
  for (const char* text : {"", "-", ".", "1.", "e5", "1e", "1/0", "0x10", "%", "--1", "1-2", "inf"}) {
    EXPECT_EQ(parsed(text), "none") << text;
  }
}

}  // namespace
}  // namespace beadcode
