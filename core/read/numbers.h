// Numbers as people and spreadsheets write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/decimal.h"

namespace beadcode {

// The other of the two marks may then separate thousands.
enum class DecimalMark { kPoint, kComma };

struct WrittenNumber {
  Int128 millionths = 0;    // at most 10^30 in size; anything larger stays there
  bool is_rounded = false;  // it had more than six decimal places
  bool is_negative = false;
  bool is_percentage = false;  // already divided by 100

  Decimal value() const;  // with the fewest places
};

// Reads "12", "-0.5", "1.2E+04", "12.5 %", "1/8", "1,234,567", "1 234" and "1'234", also in full-width digits.
std::optional<WrittenNumber> parse_number(std::string_view text, DecimalMark mark);

// With whichever mark fits, the point first.
std::optional<WrittenNumber> parse_number(std::string_view text);

inline bool is_number(std::string_view text) { return parse_number(text).has_value(); }

// Whether the two marks give two different numbers, as with "1.234".
bool depends_on_mark(std::string_view text);

DecimalList with_fewest_places(std::vector<int64_t> millionths);

// Replaces full-width forms, the typographic minus and apostrophe, and every kind of space with their ASCII twins.
std::string fold_to_ascii(std::string_view text);

// Puts counts, given in millionths and not negative, on their coarsest common scale. Refuses them if they are too
// large to stay exact, also on their way through JavaScript's numbers.
DecimalList count_list(const std::vector<Int128>& millionths);

}  // namespace beadcode
