#include "core/input/count_list.h"

#include "core/base/limits.h"
#include "core/base/message.h"

namespace beadcode {

DecimalList count_list(const std::vector<Int128>& millionths) {
  // A double keeps fifteen digits of a decimal fraction.
  constexpr int64_t kLargestFraction = 999'999'999'999'999;
  DecimalList list;
  int64_t divisor = power_of_ten(kMaxDecimalPlaces);
  for (const Int128 count : millionths) {
    for (; count % divisor != 0; divisor /= 10) ++list.places;
  }
  list.units.reserve(millionths.size());
  Int128 sum = 0;
  for (const Int128 count : millionths) {
    const Int128 units = count / divisor;
    if (units > (list.places == 0 ? kMaxExactInteger : kLargestFraction) || (sum += units) > kMaxUnits) {
      fail("total-too-large", "The counts are too large for an exact total. Divide them by a common factor.");
    }
    list.units.push_back(static_cast<int64_t>(units));
  }
  return list;
}

}  // namespace beadcode
