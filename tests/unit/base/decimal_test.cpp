#include "core/base/decimal.h"

#include <gtest/gtest.h>

#include <cmath>

#include "core/base/message.h"
#include "core/base/number_lists.h"

namespace beadcode {
namespace {

TEST(Decimal, PrintsEveryDigitAndNoTrailingZero) {
  EXPECT_EQ(to_string({0, 3}), "0");
  EXPECT_EQ(to_string({368565, 2}), "3685.65");
  EXPECT_EQ(to_string({423100, 2}), "4231");
  EXPECT_EQ(to_string({-50, 6}), "-0.00005");
  EXPECT_EQ(to_string({Int128{123456789012345678} * 1000 + 901, 12}), "123456789.012345678901");
}

TEST(Decimal, ReadsADoubleAsTheDecimalItStandsFor) {
  EXPECT_EQ(to_string(*to_decimal(1.41)), "1.41");
  EXPECT_EQ(to_string(*to_decimal(0.1 + 0.2)), "0.3");
  EXPECT_EQ(to_string(*to_decimal(999999999.999999)), "999999999.999999");
  EXPECT_FALSE(to_decimal(1.0 / 3));
  EXPECT_FALSE(to_decimal(1e-7));
  EXPECT_FALSE(to_decimal(NAN));
}

TEST(Decimal, PutsAListOnOneScale) {
  const DecimalList costs = exact_costs(std::vector{1.0, 1.5, 0.25});
  EXPECT_EQ(costs.units, (std::vector<int64_t>{100, 150, 25}));
  EXPECT_EQ(costs.places, 2);
  EXPECT_THROW(exact_costs(std::vector{1.0, 0.0}), Error);
  EXPECT_THROW(exact_counts(std::vector{1.0, -1.0}), Error);
}

TEST(Message, LeavesBracesInValuesAlone) { EXPECT_EQ(Message("test", "{0} and {1}", "{1}", 7).english(), "{1} and 7"); }

}  // namespace
}  // namespace beadcode
