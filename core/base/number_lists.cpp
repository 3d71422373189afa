#include "core/base/number_lists.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/base/message.h"

namespace beadcode {
namespace {

[[noreturn]] void refuse_large_counts() {
  fail("total-too-large", "The counts are too large for an exact total. Divide them by a common factor.");
}

// `numbers` lie between 0 and 2^53. Calls `refuse` with the position of one that has too many places.
DecimalList on_one_scale(std::span<const double> numbers, void (*refuse)(size_t)) {
  DecimalList list;
  list.units.resize(numbers.size());
  bool all_whole = true;
  for (size_t index = 0; index < numbers.size(); ++index) {
    list.units[index] = static_cast<int64_t>(numbers[index]);
    all_whole &= static_cast<double>(list.units[index]) == numbers[index];
  }
  if (all_whole) return list;

  std::vector<uint8_t> places(numbers.size());
  for (size_t index = 0; index < numbers.size(); ++index) {
    const std::optional<Decimal> number = to_decimal(numbers[index]);
    if (!number) refuse(index + 1);
    if (number->units > kMaxUnits) refuse_large_counts();
    list.units[index] = static_cast<int64_t>(number->units);
    places[index] = static_cast<uint8_t>(number->places);
    list.places = std::max(list.places, number->places);
  }
  for (size_t index = 0; index < numbers.size(); ++index) {
    const int64_t factor = power_of_ten(list.places - places[index]);
    if (list.units[index] > kMaxUnits / factor) refuse_large_counts();
    list.units[index] *= factor;
  }
  return list;
}

}  // namespace

DecimalList exact_costs(std::span<const double> costs) {
  if (costs.empty()) fail("no-costs", "There are no costs. Give one for each letter.");
  if (costs.size() > kMaxLetters) {
    fail("too-many-letters", "There are {0} letters; the limit is {1}.", costs.size(), kMaxLetters);
  }
  for (size_t index = 0; index < costs.size(); ++index) {
    if (!(costs[index] > 0)) fail("bad-cost", "Cost number {0} must be a number above zero.", index + 1);
    if (costs[index] > kMaxCost)
      fail("cost-too-large", "Cost number {0} is above the limit of {1}.", index + 1, kMaxCost);
  }
  return on_one_scale(costs, [](size_t position) {
    fail("too-many-places", "Cost number {0} has more than six decimal places.", position);
  });
}

DecimalList exact_counts(std::span<const double> counts) {
  if (counts.size() > kMaxSymbols) {
    fail("too-many-symbols", "There are {0} different symbols; the limit is {1}.", counts.size(), kMaxSymbols);
  }
  for (size_t index = 0; index < counts.size(); ++index) {
    if (!(counts[index] >= 0)) fail("bad-count", "Weight number {0} must be a number and not negative.", index + 1);
    if (counts[index] > static_cast<double>(kMaxExactInteger)) refuse_large_counts();
  }
  DecimalList list = on_one_scale(counts, [](size_t position) {
    fail("too-many-places", "Weight number {0} has more than six decimal places.", position);
  });
  int64_t sum = 0;
  for (const int64_t units : list.units) {
    if ((sum += units) > kMaxUnits) refuse_large_counts();
  }
  return list;
}

}  // namespace beadcode
